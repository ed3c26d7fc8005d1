package robust

import (
	"math"
	"slices"
	"testing"

	"gonum.org/v1/gonum/floats"

	"github.com/cyclewatch/cyclewatch/internal/simulate"
	"github.com/cyclewatch/cyclewatch/stats"
	"github.com/cyclewatch/cyclewatch/stats/linear"
	"github.com/cyclewatch/cyclewatch/stats/resample"
)

// plainMultiplier is Wooldridge's statistic as he gives it: the explained sum of
// squares from regressing ones on the products of shocks and partialled regressors.
func plainMultiplier(t *testing.T, shocks []float64, kept, tested [][]float64) float64 {
	scores := linear.Partial(kept, tested)
	for _, score := range scores {
		floats.Mul(score, shocks)
	}
	fit, err := linear.Regress(slices.Repeat([]float64{1}, len(shocks)), scores)
	if err != nil {
		t.Fatal(err)
	}
	return float64(len(shocks)) - fit.SSR
}

func TestReplicateStatisticsMatchPlainRegressions(t *testing.T) {
	const n, delay, lane = 150, 3, 11
	s, err := newSieve(simulate.AR(simulate.Gaussian(), 0.9, -0.4).Path(1, n), Options{Delay: delay})
	if err != nil {
		t.Fatal(err)
	}
	p := pool{sieves: []*sieve{s}, signs: make([]uint16, len(s.signs))}
	p.drawSigns(resample.New(1, "test"))
	s.takeSigns(p.signs)
	s.rebuild()

	shocks, values := make([]float64, n), make([]float64, n)
	for i := range values {
		shocks[i] = float64(s.seeds[i]) * float64(1-2*int(s.signs[i]>>lane&1))
		values[i] = shocks[i]
		if i >= len(s.phi) {
			shocks[i] += float64(s.drift)
			values[i] = shocks[i]
			for j, c := range s.phi {
				values[i] += float64(c) * values[i-1-j]
			}
		}
	}
	window, _ := stats.Standardize(values, 2)
	column := func(f func(t int) float64) (c []float64) {
		for t := s.first; t < n; t++ {
			c = append(c, f(t))
		}
		return c
	}
	z := window.Z
	ones, previous := column(func(int) float64 { return 1 }), z[s.first-1:n-1]
	times := func(a, b []float64) []float64 { return floats.MulTo(make([]float64, len(a)), a, b) }
	g := column(func(t int) float64 { return z[t-delay] / math.Hypot(z[t-delay], regimeKnee) })
	line := column(func(t int) float64 { return float64(t) / n })
	arc := times(line, line)
	detrended := linear.Partial([][]float64{ones, line, arc}, [][]float64{previous})[0]

	for name, c := range map[string]struct {
		got          measurement
		kept, tested [][]float64
	}{
		"nonlinearity": {p.nonlinearity(), [][]float64{ones, previous, z[s.first-delay : n-delay]}, [][]float64{g, times(g, previous)}},
		"instability":  {s.instability(), [][]float64{ones, previous, line, arc}, [][]float64{times(line, detrended), times(arc, detrended)}},
	} {
		if want := plainMultiplier(t, shocks[s.first:], c.kept, c.tested); math.Abs(c.got[lane].value/want-1) > 0.01 {
			t.Errorf("%s: got %v, want %v", name, c.got[lane].value, want)
		}
	}
}
