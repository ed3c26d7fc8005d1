package forecast

import (
	"encoding/json"
	"errors"
	"fmt"
	"math"
	"reflect"
	"slices"
	"strings"
	"testing"

	"gonum.org/v1/gonum/floats"
	"pgregory.net/rapid"

	"github.com/cyclewatch/cyclewatch/internal/sample"
	"github.com/cyclewatch/cyclewatch/stats"
	"github.com/cyclewatch/cyclewatch/stats/resample"
	"github.com/cyclewatch/cyclewatch/stats/star"
)

// generate returns n values, each made from the one before and a normal shock.
func generate(n int, seed uint64, next func(t int, last, shock float64) float64) []float64 {
	source, y := resample.New(seed, "test"), make([]float64, n)
	for t := range y {
		y[t] = next(t, y[max(t-1, 0)], source.NormFloat64())
	}
	return y
}

func persistent(_ int, last, shock float64) float64 { return 0.8*last + shock }

func overshooting(_ int, last, shock float64) float64 {
	return 0.6*last - math.Copysign(2, last) + shock
}

func run(t rapid.TB, y []float64, options Options) map[Model]Forecast {
	t.Helper()
	forecasts, err := Run(y, options)
	if err != nil {
		t.Fatal(err)
	}
	byModel := map[Model]Forecast{}
	for _, f := range forecasts {
		byModel[f.Model] = f
	}
	return byModel
}

func checkNear(t rapid.TB, what string, got, want, tolerance float64) {
	t.Helper()
	if !(math.Abs(got-want) <= tolerance) {
		t.Errorf("%s = %.8g, want %.8g within %.2g", what, got, want, tolerance)
	}
}

func TestLinearForecastsMatchTheory(t *testing.T) {
	y := append(generate(5000, 1, persistent), 3)
	forecasts := run(t, y, Options{Horizon: 8, Paths: 4000, Models: []Model{Naive, AR}})
	for i, step := range forecasts[AR].Steps {
		decay := math.Pow(0.8, float64(i+1))
		sd := math.Sqrt((1 - decay*decay) / (1 - 0.64))
		checkNear(t, "ar mean", step.Mean, 3*decay, 0.2)
		checkNear(t, "ar 80% width", step.Upper80-step.Lower80, 2*1.2816*sd, 0.2*sd)
		checkNear(t, "ar 95% width", step.Upper95-step.Lower95, 2*1.96*sd, 0.3*sd)
		checkNear(t, "naive mean", forecasts[Naive].Steps[i].Mean, 3, 0.02)
	}
}

func TestBandsFollowRecentVolatility(t *testing.T) {
	width := func(early, late float64) float64 {
		y := generate(200, 1, func(t int, last, shock float64) float64 {
			return 0.5*last + shock*[]float64{early, late}[t/100]
		})
		step := run(t, y, Options{Horizon: 1, Models: []Model{AR}})[AR].Steps[0]
		return step.Upper80 - step.Lower80
	}
	if calm, stormy := width(5, 1), width(1, 5); stormy < 3*calm {
		t.Errorf("the band is %.2f wide after a calm and %.2f after a storm five times as strong", calm, stormy)
	}
}

// A jump in the level stays in year-on-year growth for a year and then drops out.
func TestYearOnYearForecastsDropAnOldJump(t *testing.T) {
	for _, season := range []int{4, 12} {
		level := generate(200, 1, randomWalk)
		floats.AddConst(8, level[198:])
		y := floats.SubTo(make([]float64, 200-season), level[season:], level[:200-season])
		forecasts := run(t, y, Options{Horizon: season, Season: season})
		for model, tolerance := range map[Model]float64{AR: 4, ETS: 2, Combined: 2} {
			steps := forecasts[model].Steps
			checkNear(t, fmt.Sprintf("%s: the drop, with season %d", model, season), steps[season-3].Mean-steps[season-2].Mean, level[198]-level[197], tolerance)
		}
	}
}

func TestCombinedLeansOnRegimesOnlyWithEvidence(t *testing.T) {
	weight := func(next func(int, float64, float64) float64) (mean float64) {
		for seed := range uint64(10) {
			f := run(t, generate(200, seed, next), Options{Horizon: 4, Star: star.Options{Coarse: true}})[Combined]
			mean += (f.Weights[LSTAR] + f.Weights[GSTAR]) / 10
		}
		return mean
	}
	if linear, regimes := weight(persistent), weight(overshooting); linear > 0.15 || regimes < 0.8 {
		t.Errorf("the nonlinear weight is %.2f on linear series and %.2f on ones with regimes", linear, regimes)
	}
}

func TestRegimeChances(t *testing.T) {
	y := append(generate(400, 1, overshooting), 1)
	forecasts := run(t, y, Options{Horizon: 2, Star: star.Options{Order: 1, Delay: 1}})
	for _, model := range []Model{LSTAR, GSTAR, Combined} {
		steps := forecasts[model].Steps
		checkNear(t, "the next mean", steps[0].Mean, -1.4, 0.3)
		checkNear(t, "the next regime, which is known", *steps[0].UpperRegime, 1, 0)
	}
	// GSTAR has no slope to make a step of, and fits one with c off to a side.
	for _, model := range []Model{LSTAR, Combined} {
		checkNear(t, string(model)+": the regime after, P(N(-1.4, 1) > 0)", *forecasts[model].Steps[1].UpperRegime, 0.081, 0.05)
	}
	if forecasts[AR].Steps[0].UpperRegime != nil {
		t.Error("ar has a regime")
	}
}

func TestOutsideTransitionIsSimulatedToo(t *testing.T) {
	driver := append(generate(399, 2, persistent), 3)
	y := generate(400, 1, func(t int, last, shock float64) float64 {
		return 0.3*last + math.Copysign(2, driver[max(t-1, 0)]) + shock
	})
	f := run(t, y, Options{Horizon: 30, Star: star.Options{Order: 1, Delay: 1, Transition: driver}})[LSTAR]
	if f.Fallback != "" {
		t.Fatal(f.Fallback)
	}
	checkNear(t, "the next regime", *f.Steps[0].UpperRegime, 1, 0)
	checkNear(t, "a distant regime", *f.Steps[29].UpperRegime, 0.5, 0.2)
}

func TestGuardsFallBackAndSayWhy(t *testing.T) {
	y := append(generate(150, 1, persistent), 0)
	above := func(c float64, theta ...float64) *star.Model {
		return &star.Model{Curve: star.Curve{C: c, Slope: 100, Scale: 1}, Order: 1, Delay: 1, Phi: []float64{0, 0.8}, Theta: theta}
	}
	// This one jumps only from the last value, which no earlier value comes near.
	jumpy := above(0, 0, 0)
	jumpy.Curve, jumpy.Phi, jumpy.Theta = star.Curve{Form: star.Exponential, Slope: 1, Scale: 1e-6}, []float64{7, 0}, []float64{-7, 0.8}
	for reason, fit := range map[string]*star.Model{
		"unstable":        above(-1, 0.5, 0.5),
		"simulated paths": above(2.5, 0, 1),
		"extrapolates":    jumpy,
		"not one of this": {Order: 3, Delay: 1},
	} {
		forecasts := run(t, y, Options{Horizon: 12, GSTAR: fit})
		f := forecasts[GSTAR]
		if !strings.Contains(f.Fallback, reason) || !reflect.DeepEqual(f.Steps, forecasts[AR].Steps) || forecasts[Combined].Weights[GSTAR] != 0 {
			t.Errorf("want ar and no weight, because of %q; got %q and weights %v", reason, f.Fallback, forecasts[Combined].Weights)
		}
	}

	f := run(t, y, Options{Horizon: 12, GSTAR: above(slices.Max(y)+0.5, 0, 50)})[GSTAR]
	if !slices.ContainsFunc(f.Paths, func(path []float64) bool { return slices.Max(path[:11]) > slices.Max(y)+0.5 }) {
		t.Error("no path reached the explosive regime")
	}
	for _, path := range f.Paths {
		if f.Fallback != "" || slices.Max(path) > 30 {
			t.Fatalf("a rare runaway should be replaced and the model kept; got %q and %v", f.Fallback, path)
		}
	}
}

// Unemployment rose ten points in April 2020, some fifty standard deviations.
func TestAFreakIsNotExtrapolated(t *testing.T) {
	months, rate, err := sample.Column("us-unemployment.csv", "value")
	if err != nil {
		t.Fatal(err)
	}
	first := slices.Index(months, "2020-04") + 1
	for end := first; end < first+6; end++ {
		y := floats.SubTo(make([]float64, 240), rate[end-240:end], rate[end-252:end-12])
		for model, f := range run(t, y, Options{Horizon: 8, Paths: 200, Season: 12, Star: star.Options{Coarse: true}}) {
			checkNear(t, fmt.Sprintf("%s from %s", model, months[end-1]), f.Steps[7].Mean, y[239], 15)
		}
	}
}

func TestNaiveStandsInForARunawayAR(t *testing.T) {
	y := generate(100, 1, func(t int, _, shock float64) float64 { return math.Pow(1.8, float64(t-88)) + shock })
	forecasts := run(t, y, Options{Horizon: 12})
	if f := forecasts[AR]; !strings.Contains(f.Fallback, "naive") || !reflect.DeepEqual(f.Steps, forecasts[Naive].Steps) {
		t.Errorf("ar forecasts %g from %g, with fallback %q", f.Steps[11].Mean, y[99], f.Fallback)
	}
}

func TestForecastsDoNotDependOnWhatElseIsAsked(t *testing.T) {
	y := generate(120, 1, overshooting)
	all := run(t, y, Options{Horizon: 4})
	fit, err := star.Fit(y, star.Options{})
	if err != nil {
		t.Fatal(err)
	}
	for _, model := range Models() {
		if alone := run(t, y, Options{Horizon: 4, Models: []Model{model}, GSTAR: fit}); !reflect.DeepEqual(alone[model], all[model]) {
			t.Errorf("%s differs when asked for alone", model)
		}
	}
	if other := run(t, y, Options{Horizon: 4, Seed: 1}); reflect.DeepEqual(other[AR], all[AR]) {
		t.Error("the seed has no effect")
	}
}

func TestUnitsDoNotMatter(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		y := generate(rapid.IntRange(40, 120).Draw(t, "n"), rapid.Uint64().Draw(t, "seed"), persistent)
		factor, shift := rapid.SampledFrom([]float64{1e-8, 3, 1e12}).Draw(t, "factor"), rapid.Float64Range(-50, 50).Draw(t, "shift")
		options := Options{Horizon: 4, Paths: 100, Season: 4, Star: star.Options{Coarse: true}}
		want := run(t, y, options)
		floats.AddConst(shift, y)
		floats.Scale(factor, y)
		for model, f := range run(t, y, options) {
			checkNear(t, string(model)+" mean", f.Steps[3].Mean/factor-shift, want[model].Steps[3].Mean, 1e-3)
			checkNear(t, string(model)+" bound", f.Steps[3].Upper95/factor-shift, want[model].Steps[3].Upper95, 1e-3)
		}
	})
}

func TestAwkwardWindowsStayInBounds(t *testing.T) {
	for name, next := range map[string]func(int, float64, float64) float64{
		"tied":        func(_ int, _, e float64) float64 { return math.Round(e / 2) },
		"mostly zero": func(_ int, _, e float64) float64 { return max(e-1.2, 0) },
		"trending":    func(t int, _, e float64) float64 { return float64(t) + e },
		"exploding":   func(_ int, last, e float64) float64 { return 1.05*last + 1 + e },
		"one step":    func(t int, _, _ float64) float64 { return float64(min(t/10, 1)) },
		"far away":    func(_ int, _, e float64) float64 { return 1e12 + e },
		"outliers":    func(_ int, _, e float64) float64 { return math.Pow(e, 9) },
	} {
		for _, n := range []int{MinLength, 16, 20, 35, 120} {
			for _, season := range []int{0, 4, 12, math.MaxInt} {
				y := generate(n, 1, next)
				forecasts, err := Run(y, Options{Horizon: 24, Paths: 200, Season: season, Period: season, Star: star.Options{Coarse: true}})
				if errors.Is(err, stats.ErrSingular) && name == "one step" {
					continue
				}
				if _, encodeErr := json.Marshal(forecasts); err != nil || encodeErr != nil {
					t.Errorf("%s, n = %d, season %d: %v, %v", name, n, season, err, encodeErr)
				}
				for _, f := range forecasts {
					checkNear(t, fmt.Sprintf("%s, n = %d, season %d: %s", name, n, season, f.Model), f.Steps[23].Mean, y[n-1], 5*(slices.Max(y)-slices.Min(y)))
				}
			}
		}
	}
}

func TestBadInputHasANamedReason(t *testing.T) {
	y := generate(100, 1, persistent)
	for name, c := range map[string]struct {
		y       []float64
		options Options
		want    error
	}{
		"short":         {y[:5], Options{Horizon: 1}, stats.ErrTooShort},
		"constant":      {make([]float64, 100), Options{Horizon: 1}, stats.ErrConstant},
		"infinite":      {append(y[:99:99], math.Inf(1)), Options{Horizon: 1}, stats.ErrNotFinite},
		"straight line": {floats.Span(make([]float64, 100), 0, 7), Options{Horizon: 1}, stats.ErrSingular},
		"no horizon":    {y, Options{}, stats.ErrOption},
		"far horizon":   {y, Options{Horizon: MaxHorizon + 1}, stats.ErrOption},
		"few paths":     {y, Options{Horizon: 1, Paths: 3}, stats.ErrOption},
		"bad season":    {y, Options{Horizon: 1, Season: -4}, stats.ErrOption},
		"unknown model": {y, Options{Horizon: 1, Models: []Model{"arima"}}, stats.ErrOption},
	} {
		if _, err := Run(c.y, c.options); !errors.Is(err, c.want) {
			t.Errorf("%s: got %v, want %v", name, err, c.want)
		}
	}
}

func BenchmarkRun(b *testing.B) {
	for _, n := range []int{100, 1250, 12500} {
		y := generate(n, 1, overshooting)
		gstar, gstarErr := star.Fit(y, star.Options{})
		lstar, lstarErr := star.FitLSTAR(y, star.Options{})
		if err := errors.Join(gstarErr, lstarErr); err != nil {
			b.Fatal(err)
		}
		b.Run(fmt.Sprintf("n=%d", n), func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				run(b, y, Options{Horizon: 8, Season: 4, GSTAR: gstar, LSTAR: lstar})
			}
		})
	}
}
