package robust_test

import (
	"context"
	"errors"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/cyclewatch/cyclewatch/internal/simulate"
	"github.com/cyclewatch/cyclewatch/stats"
	"github.com/cyclewatch/cyclewatch/stats/robust"
)

var (
	gaussian = simulate.Gaussian()
	calm     = simulate.AR(gaussian, 0.5)
)

func run(t rapid.TB, x []float64, o robust.Options) robust.Report {
	t.Helper()
	report, err := robust.Run(context.Background(), x, o)
	if err != nil {
		t.Fatal(err)
	}
	return report
}

func tests(r robust.Report) []robust.Test {
	return []robust.Test{r.Asymmetry, r.Irreversibility, r.Nonlinearity, r.Instability}
}

func mapped(x []float64, f func(t int, v float64) float64) []float64 {
	y := make([]float64, len(x))
	for t, v := range x {
		y[t] = f(t, v)
	}
	return y
}

// withOutlier adds 30 to one of the last hundred values.
func withOutlier(p simulate.Process) simulate.Process {
	return func(r *rand.Rand, n int) []float64 {
		x := p(r, n)
		x[n-1-r.IntN(min(n, 100))] += 30
		return x
	}
}

func TestSizeOnAwkwardNulls(t *testing.T) {
	// At 5% of 400 paths a test should reject 20 times, give or take 4.4.
	const paths, most = 400, 38
	for name, process := range map[string]simulate.Process{
		"t(3)":         simulate.AR(simulate.StudentT(3), 0.5),
		"GARCH":        simulate.AR(simulate.GARCH(0.15, 0.80), 0.5),
		"long memory":  simulate.LongMemory(0.4),
		"year on year": simulate.YearOnYear(gaussian, 12),
		"random walk":  simulate.AR(gaussian, 1),
		"rounded":      simulate.Rounded(calm, 1),
		"stray value":  withOutlier(calm),
		"huge shock":   simulate.AR(withOutlier(gaussian), 0.7),
	} {
		var rejections [4]int
		for seed := range uint64(paths) {
			report, err := robust.Run(t.Context(), process.Path(seed, 120), robust.Options{Replicates: 299})
			if errors.Is(err, robust.ErrTrending) {
				continue
			} else if err != nil {
				t.Fatal(name, err)
			}
			for i, test := range tests(report) {
				if test.PValue <= 0.05 {
					rejections[i]++
				}
			}
		}
		if slices.Max(rejections[:]) > most {
			t.Errorf("%s: rejections of %d paths are %v", name, paths, rejections)
		}
	}
}

func TestEachTestFindsItsOwnDeparture(t *testing.T) {
	for i, process := range []simulate.Process{
		simulate.Exponential(),
		simulate.Noisy(simulate.Sawtooth(10), gaussian, 0.05),
		simulate.TurningThreshold(1000),
		simulate.Turning(gaussian, simulate.AR(gaussian, 0.7), 500),
	} {
		if got := tests(run(t, process.Path(1, 1000), robust.Options{}))[i]; got.PValue != 0.001 || got.Replicates != 999 {
			t.Errorf("test %d gave %+v", i, got)
		}
	}
}

func TestSigns(t *testing.T) {
	x := simulate.AR(simulate.Exponential(), 0.5).Path(1, 400) // Jumps up and decays.
	forward := run(t, x, robust.Options{})
	negated := run(t, mapped(x, func(_ int, v float64) float64 { return -v }), robust.Options{})
	slices.Reverse(x)
	backward := run(t, x, robust.Options{})
	a, r := forward.Asymmetry.Statistic, forward.Irreversibility.Statistic
	got := []float64{negated.Asymmetry.Statistic, negated.Irreversibility.Statistic, backward.Asymmetry.Statistic, backward.Irreversibility.Statistic}
	near := func(a, b float64) bool { return math.Abs(a-b) < 1e-3 }
	if want := []float64{-a, -r, a, -r}; a <= 0 || r <= 0 || !slices.EqualFunc(got, want, near) {
		t.Errorf("forward %v and %v; negated and reversed %v, want %v", a, r, got, want)
	}
}

func TestUnitsDoNotMatter(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		process := rapid.SampledFrom([]simulate.Process{calm, simulate.Rounded(calm, 0.5)}).Draw(t, "process")
		x := process.Path(rapid.Uint64().Draw(t, "seed"), rapid.IntRange(60, 150).Draw(t, "n"))
		scale := rapid.SampledFrom([]float64{1e-8, 0.37, 100, 1e12}).Draw(t, "scale")
		shift := rapid.Float64Range(-100, 100).Draw(t, "shift")
		want := tests(run(t, x, robust.Options{}))
		for i, got := range tests(run(t, mapped(x, func(_ int, v float64) float64 { return scale * (v + shift) }), robust.Options{})) {
			if math.Abs(got.PValue/want[i].PValue-1) > 1e-3 || math.Abs(got.Statistic-want[i].Statistic) > 1e-3 {
				t.Fatalf("test %d went from %+v to %+v", i, want[i], got)
			}
		}
	})
}

func TestRefusals(t *testing.T) {
	noise := gaussian.Path(1, 120)
	shaped := func(f func(t int, v float64) float64) []float64 { return mapped(noise, f) }
	for name, c := range map[string]struct {
		x       []float64
		options robust.Options
		want    error
	}{
		"empty":            {want: stats.ErrTooShort},
		"short":            {x: noise[:29], want: stats.ErrTooShort},
		"constant":         {x: make([]float64, 120), want: stats.ErrConstant},
		"missing":          {x: append(noise[:50:50], math.NaN()), want: stats.ErrNotFinite},
		"mostly zero":      {x: simulate.Rounded(gaussian, 2).Path(1, 120), want: robust.ErrTied},
		"steps":            {x: shaped(func(t int, _ float64) float64 { return noise[t/6] }), want: robust.ErrTied},
		"line":             {x: shaped(func(t int, v float64) float64 { return v - float64(t) }), want: robust.ErrTrending},
		"compound growth":  {x: shaped(func(t int, v float64) float64 { return math.Exp(float64(t)/20 + v/10) }), want: robust.ErrTrending},
		"alternating":      {x: shaped(func(t int, _ float64) float64 { return float64(t % 2) }), want: stats.ErrSingular},
		"long delay":       {x: noise, options: robust.Options{Delay: 31}, want: stats.ErrOption},
		"short transition": {x: noise, options: robust.Options{Transition: noise[1:]}, want: stats.ErrOption},
		"flat transition":  {x: noise, options: robust.Options{Transition: make([]float64, 120)}, want: stats.ErrConstant},
	} {
		if _, err := robust.Run(t.Context(), c.x, c.options); !errors.Is(err, c.want) {
			t.Errorf("%s: got %v, want %v", name, err, c.want)
		}
	}
}

func TestAnyWindowGivesNumbersOrAReason(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		pool := rapid.SliceOfN(rapid.Float64(), 2, 40).Draw(t, "pool")
		x := rapid.SliceOfN(rapid.SampledFrom(pool), 30, 90).Draw(t, "x")
		report, err := robust.Run(context.Background(), x, robust.Options{})
		for _, test := range tests(report) {
			if err == nil && !(test.PValue > 0 && test.PValue <= 1 && math.Abs(test.Statistic) < math.MaxFloat64) {
				t.Fatalf("got %+v", report)
			}
		}
	})
}

func TestOutsideTransition(t *testing.T) {
	driver, x := calm.Path(1, 300), gaussian.Path(2, 300)
	for t := 3; t < len(x); t++ {
		x[t] += math.Copysign(0.7, driver[t-3]) * x[t-1]
	}
	if got := run(t, x, robust.Options{Transition: driver}).Nonlinearity; got.PValue > 0.001 || got.Lag != 3 {
		t.Errorf("got %+v, want a rejection at lag 3", got)
	}
}

func TestCancellation(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := robust.Run(ctx, calm.Path(1, 120), robust.Options{}); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}
