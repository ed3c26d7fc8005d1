package simulate

import (
	"math"
	"slices"
	"testing"

	"gonum.org/v1/gonum/stat"

	"github.com/cyclewatch/cyclewatch/stats/linear"
)

// The expected figures are the textbook moments of each process.
func TestMoments(t *testing.T) {
	for name, c := range map[string]struct {
		process                             Process
		variance, autocorrelation, skewness float64
	}{
		"uniform":      {Uniform(), 1, 0, 0},
		"exponential":  {Exponential(), 1, 0, 2},
		"t(10)":        {StudentT(10), 1, 0, 0},
		"GARCH":        {GARCH(0.05, 0.80), 1, 0, 0},
		"AR":           {AR(Gaussian(), 0.5), 4.0 / 3, 0.5, 0},
		"year on year": {YearOnYear(Gaussian(), 4), 4, 0.75, 0},
		"spells":       {Spells(4), 1, 0.5, 0},
	} {
		x := c.process.Path(1, 100_000)
		covariance := linear.Autocovariance(x, 1)
		got := []float64{covariance[0] / c.variance, covariance[1] / covariance[0], stat.Skew(x, nil)}
		if want := []float64{1, c.autocorrelation, c.skewness}; !slices.EqualFunc(got, want, func(a, b float64) bool { return math.Abs(a-b) < 0.06 }) {
			t.Errorf("%s: relative variance, autocorrelation and skewness are %.3f, want %.3f", name, got, want)
		}
	}
}

func TestLongMemoryDecaysSlowly(t *testing.T) {
	const d, lag, paths = 0.4, 20, 5000
	first, later := make([]float64, paths), make([]float64, paths)
	for i := range first {
		x := LongMemory(d).Path(uint64(i), lag+1)
		first[i], later[i] = x[0], x[lag]
	}
	want := math.Gamma(lag+d) * math.Gamma(1-d) / math.Gamma(lag+1-d) / math.Gamma(d) // Hosking (1981).
	if got := stat.Correlation(first, later, nil); math.Abs(got-want) > 0.04 {
		t.Errorf("autocorrelation at lag %d is %.3f, want %.3f", lag, got, want)
	}
}

func TestChangesTouchOnlyTheLastValues(t *testing.T) {
	for name, changed := range map[string]Process{
		"shocks":    AR(Turning(Gaussian(), Exponential(), 50), 0.4),
		"threshold": TurningThreshold(50),
	} {
		got, plain := changed.Path(1, 80), AR(Gaussian(), 0.4).Path(1, 80)
		if !slices.Equal(got[:30], plain[:30]) || slices.Equal(got[30:], plain[30:]) {
			t.Errorf("%s: the change is not in the last 50 values", name)
		}
	}
}
