package star

import (
	"math"
	"testing"

	"pgregory.net/rapid"

	"github.com/cyclewatch/cyclewatch/internal/sample"
	"github.com/cyclewatch/cyclewatch/stats/resample"
)

// twoRegimes is a process whose regimes differ clearly and are both visited often.
func twoRegimes(curve Curve) *Model {
	curve.Slope, curve.Scale = max(curve.Slope, 1), 1
	return &Model{Curve: curve, Order: 1, Delay: 1, Phi: []float64{1, 0.7}, Theta: []float64{-2.5, -0.5}}
}

// oneRegime is the autoregression with the given lag coefficients.
func oneRegime(lags ...float64) *Model {
	return &Model{
		Curve: Curve{Slope: 1, Scale: 1}, Order: len(lags), Delay: 1,
		Phi: append([]float64{0}, lags...), Theta: make([]float64, len(lags)+1),
	}
}

// simulate draws n values of a process with standard normal shocks.
func simulate(m *Model, n int, seed uint64) []float64 {
	const burnIn = 100
	source := resample.New(seed, "process")
	y := make([]float64, n+burnIn)
	for t := max(m.Order, m.Delay); t < len(y); t++ {
		mean, _ := m.Predict(y[:t], y[t-m.Delay])
		y[t] = mean + source.NormFloat64()
	}
	return y[burnIn:]
}

// changes returns a bundled column's differences at a lag, or with growth set, 100
// times those of its logarithm.
func changes(t testing.TB, file, column string, lag int, growth bool) []float64 {
	t.Helper()
	_, x, err := sample.Column(file, column)
	if err != nil {
		t.Fatal(err)
	}
	y := make([]float64, len(x)-lag)
	for i := range y {
		if y[i] = x[i+lag] - x[i]; growth {
			y[i] = 100 * (math.Log(x[i+lag]) - math.Log(x[i]))
		}
	}
	return y
}

func mustFit(t rapid.TB, y []float64, options Options) *Model {
	t.Helper()
	m, err := Fit(y, options)
	if err != nil {
		t.Fatal(err)
	}
	return m
}

func checkNear(t testing.TB, what string, got, want, tolerance float64) {
	t.Helper()
	if !(math.Abs(got-want) <= tolerance) {
		t.Errorf("%s = %.10g, want %.10g within %.2g", what, got, want, tolerance)
	}
}

var allForms = []Form{Logistic, TwoLocation, Exponential}
