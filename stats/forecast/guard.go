package forecast

import (
	"errors"
	"fmt"
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"
)

const (
	// mostRunaways is the share of paths that may run away, and be replaced by the
	// benchmark's, before the model itself is distrusted.
	mostRunaways = 0.02
	// settlingSteps is how far a model is followed without shocks. An explosive fit
	// can look tame over a short horizon.
	settlingSteps = 40
)

var errRunaway = errors.New("the mean of the simulated paths ran far outside the window's range")

// standIn returns the benchmark's forecast under the name of a model that failed.
func (o *origin) standIn(model Model, reason error) Forecast {
	f := o.benchmark
	f.Model, f.Fallback = model, "ar stands in, because "+reason.Error()
	if o.benchmark.Fallback != "" {
		f.Fallback += "; " + o.benchmark.Fallback
	}
	return f
}

// unlessRunaway returns the forecast of a linear model's paths, if they are believable.
func (o *origin) unlessRunaway(model Model, paths [][]float64) Forecast {
	if o.runsAway(paths) {
		return o.standIn(model, errRunaway)
	}
	return newForecast(model, paths)
}

// corridor is where a believable path stays.
type corridor struct{ low, high float64 }

// corridor spans the window's values and the benchmark's 95% bands, and as much
// again on each side.
func (o *origin) corridor() corridor {
	low, high := slices.Min(o.y), slices.Max(o.y)
	for _, step := range o.benchmark.Steps {
		low, high = min(low, step.Lower95), max(high, step.Upper95)
	}
	return corridor{low - (high - low), high + (high - low)}
}

// runsAway reports whether the mean of a model's paths gets further from the
// window's range than that range is wide, plus what a trend would add by then.
func (o *origin) runsAway(paths [][]float64) bool {
	low, high := slices.Min(o.y), slices.Max(o.y)
	means := make([]float64, o.Horizon)
	for _, path := range paths {
		for h, v := range path {
			means[h] += v
		}
	}
	floats.Scale(1/float64(len(paths)), means)
	for h, mean := range means {
		margin := (high - low) * (1 + 2*float64(h)/float64(len(o.y)))
		if (corridor{low - margin, high + margin}).excludes(mean) {
			return true
		}
	}
	return false
}

// excludes is true of NaN as well.
func (c corridor) excludes(v float64) bool { return !(v >= c.low && v <= c.high) }

// guard returns the reason, if any, not to trust a nonlinear model's paths.
// Otherwise it replaces the few that ran away.
func (o *origin) guard(r *regimeForecast, paths [][]float64) error {
	bounds := o.corridor()
	if slices.ContainsFunc(o.skeleton(r), bounds.excludes) {
		return errors.New("the fit is unstable: even without shocks it runs far outside the window's range")
	}
	runaways, next := 0, 0.0
	for i, path := range paths {
		next += path[0] / float64(len(paths))
		if slices.ContainsFunc(path, bounds.excludes) {
			paths[i] = o.benchmark.Paths[i]
			runaways++
		}
	}
	if share := float64(runaways) / float64(len(paths)); share > mostRunaways {
		return fmt.Errorf("%.1f%% of the simulated paths ran far outside the window's range", 100*share)
	}
	if o.runsAway(paths) { // The corridor is wide when the benchmark's bands are.
		return errRunaway
	}
	// A regime fitted to a few rows can jump when the newest values are unlike them.
	if first := o.benchmark.Steps[0]; math.Abs(next-first.Mean) > first.Upper95-first.Lower95 {
		return errors.New("the fit extrapolates: its next value is further from ar's than the whole width of ar's 95% band")
	}
	return nil
}

// skeleton follows a model from the window's end with no shocks. An outside
// transition series stays at its last value.
func (o *origin) skeleton(r *regimeForecast) []float64 {
	y, n := slices.Clone(o.y), len(o.y)
	for t := n; t < n+settlingSteps; t++ {
		s := y[t-r.fit.Delay]
		if r.fit.Outside {
			s = r.driver[min(t-r.fit.Delay, n-1)]
		}
		mean, _ := r.fit.Predict(y, s)
		y = append(y, mean)
	}
	return y[n:]
}
