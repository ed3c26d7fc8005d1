package forecast

import (
	"fmt"
	"math"
	"reflect"
	"strings"
	"testing"

	"gonum.org/v1/gonum/floats"

	"github.com/cyclewatch/cyclewatch/stats"
	"github.com/cyclewatch/cyclewatch/stats/star"
)

func randomWalk(_ int, last, shock float64) float64 { return last + shock }

// The forecasts of a local level with alpha = 0.35 are flat, and their variance is
// 1 + (h-1) alpha^2 (Hyndman, Koehler, Ord and Snyder 2008, class 1).
func TestETSMatchesALocalLevel(t *testing.T) {
	t.Parallel()
	level := 0.0
	y := generate(3000, 1, func(_ int, _, shock float64) float64 {
		value := level + shock
		level += 0.35 * shock
		return value
	})
	for h, step := range run(t, y, Options{Horizon: 12, Paths: 4000, Models: []Model{ETS}})[ETS].Steps {
		sd := math.Sqrt(1 + float64(h)*0.35*0.35)
		checkNear(t, "mean", step.Mean, level, 0.05)
		checkNear(t, "80% width", step.Upper80-step.Lower80, 2*1.2816*sd, 0.2*sd)
	}
}

func TestETSDampsATrend(t *testing.T) {
	t.Parallel()
	growth := append(generate(3000, 1, persistent), 3)
	y := floats.CumSum(make([]float64, len(growth)), growth)
	want := y[len(y)-1]
	for h, step := range run(t, y, Options{Horizon: 12, Models: []Model{ETS}})[ETS].Steps {
		want += 3 * math.Pow(0.8, float64(h+1))
		checkNear(t, "mean", step.Mean, want, 0.2)
	}
}

func TestASeasonIsUsedOnlyWhereThereIsOne(t *testing.T) {
	t.Parallel()
	for _, period := range []int{4, 7, 12} {
		// 121 values leave the window part way through a year.
		walk := generate(121, 1, randomWalk)
		season := func(t int) float64 { return 3 * float64(t%period) }
		y := make([]float64, len(walk))
		for t := range y {
			y[t] = walk[t] + season(t)
		}
		options := Options{Horizon: period, Period: period, Models: []Model{ETS, Combined}, Star: star.Options{Coarse: true}}
		for model, f := range run(t, y, options) {
			for h, step := range f.Steps {
				checkNear(t, fmt.Sprintf("%s, period %d, step %d", model, period, h+1), step.Mean, walk[120]+season(121+h), 2)
			}
		}
		found := 0
		for seed := range uint64(20) {
			walk = generate(121, seed, randomWalk)
			options := Options{Horizon: 1, Paths: MinPaths, Models: []Model{ETS}}
			without := run(t, walk, options)
			if options.Period = period; !reflect.DeepEqual(run(t, walk, options), without) {
				found++
			}
		}
		if found > 5 { // AIC takes three idle parameters 11% of the time.
			t.Errorf("a season of %d was found in %d of 20 random walks", period, found)
		}
	}
}

func TestYearOnYearGrowthFadesToZeroUnlessItIsSteady(t *testing.T) {
	t.Parallel()
	for _, c := range []struct {
		drift      float64
		yearOnYear bool
		// low and high bound the distant forecast, as a share of the mean growth.
		low, high float64
	}{{0.5, true, 0, 0.5}, {0.5, false, 0.9, 1.1}, {20, true, 0.8, 1.1}} {
		changes := generate(204, 1, persistent)
		stats.Center(changes, changes)
		floats.AddConst(c.drift, changes)
		level := floats.CumSum(changes, changes)
		y := floats.SubTo(make([]float64, 200), level[4:], level[:200])
		f := run(t, y, Options{Horizon: 100, Paths: 4000, Season: 4, YearOnYear: c.yearOnYear, Models: []Model{ETS}})[ETS]
		if share := f.Steps[99].Mean / (floats.Sum(y) / 200); share < c.low || share > c.high {
			t.Errorf("%+v: the forecast is %.2f of the mean growth", c, share)
		}
	}
}

func TestHARMatchesItsProcess(t *testing.T) {
	t.Parallel()
	for period, spans := range map[int][3]int{0: {1, 5, 22}, 12: {1, 3, 12}} {
		next := func(y []float64) (mean float64) {
			for i, weight := range []float64{0.3, 0.35, 0.25} {
				mean += weight * floats.Sum(y[len(y)-spans[i]:]) / float64(spans[i])
			}
			return mean
		}
		y := make([]float64, 22)
		for _, shock := range generate(8000, 1, func(_ int, _, shock float64) float64 { return shock }) {
			y = append(y, next(y)+shock)
		}
		y = append(y, 2, 3, 4)
		for _, step := range run(t, y, Options{Horizon: 10, Period: period, Models: []Model{HAR}})[HAR].Steps {
			y = append(y, next(y))
			checkNear(t, fmt.Sprintf("mean with spans %v", spans), step.Mean, y[len(y)-1], 0.15)
		}
	}
}

func TestEveryModelForecastsAShortSeries(t *testing.T) {
	t.Parallel()
	for n := MinLength; n <= 20; n++ {
		for _, options := range []Options{{}, {Season: 4}, {Season: 12}, {Period: 4}, {Period: 12}, {Period: 1}} {
			y := generate(n, uint64(n), persistent)
			options.Horizon, options.Paths = 8, MinPaths
			forecasts := run(t, y, options)
			for _, model := range Models() {
				f, needsMore := forecasts[model], model == HAR || model == LSTAR || model == GSTAR
				if step := f.Steps[7]; !(step.Lower95 < step.Mean && step.Mean < step.Upper95) {
					t.Errorf("%s from %d values with %+v: %+v", model, n, options, step)
				}
				if strings.Contains(f.Fallback, "too short") != needsMore {
					t.Errorf("%s from %d values with %+v has the fallback %q", model, n, options, f.Fallback)
				}
			}
		}
	}
}
