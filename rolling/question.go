package rolling

import (
	"context"
	"math"
	"slices"

	"github.com/cyclewatch/cyclewatch/internal/detect"
	"github.com/cyclewatch/cyclewatch/internal/published"
	"github.com/cyclewatch/cyclewatch/stats/resample"
	"github.com/cyclewatch/cyclewatch/stats/reversibility"
	"github.com/cyclewatch/cyclewatch/stats/star"
)

// values returns a copy of the window's values, and the seed of its simulations.
func (w Window) values(s Settings) ([]float64, uint64) {
	values := make([]float64, w.to-w.from)
	for i, c := range w.cells() {
		values[i] = c.Value
	}
	if periods, years := s.Transform.Lags(); periods+years > 0 {
		flattenNoise(values)
	}
	return values, resample.Seed(values) ^ s.Seed
}

// flattenNoise makes values equal that differ only by the rounding error of a
// subtraction, as the growth rates of a steady trend do. Tests would find
// patterns in that error.
func flattenNoise(values []float64) {
	if low, high := slices.Min(values), slices.Max(values); high-low <= 1e-10*math.Abs(high) {
		for i := range values {
			values[i] = high
		}
	}
}

// forPublished puts the window to the published tests and the forecasts.
func (w Window) forPublished(s Settings) *published.Window {
	q := published.Question{
		Frequency: w.Frequency(), End: w.End, Subject: s.Transform.Noun(), Driver: s.Transition,
		Star:       star.Options{Order: s.Order, Delay: s.Delay, Form: s.Form, Unscaled: s.Scale == unscaled},
		Replicates: s.Replicates, FirstLag: s.FirstLag, Lags: s.Lags, SerialLags: s.SerialLags,
		Alpha: s.Rules.Alpha, Interval: s.Interval, Unscaled: s.Scale == unscaled, Centre: s.Centre, Powers: s.Powers,
		BDS: reversibility.BDSOptions{Dimension: s.BDS.Dimension, Distance: s.BDS.Distance, Raw: s.BDS.Raw},
	}
	q.Values, q.Seed = w.values(s)
	q.Star.Transition, q.Uncovered = w.transition()
	for _, c := range w.cells() {
		if c.Interpolated {
			q.Interpolated = append(q.Interpolated, w.Frequency().Format(c.Period))
		}
	}
	return published.NewWindow(q)
}

// forDetectors puts the window to the detectors.
func (w Window) forDetectors(ctx context.Context, s Settings) *detect.Window {
	q := detect.Question{
		Delay: s.Delay, Subject: s.Transform.Noun(), Unit: w.Frequency().Unit(),
		Limits: detect.Limits(s.Rules.Thresholds(w.to - w.from)), Alpha: s.Rules.Alpha, Breach: s.Rules.Breach, For: s.Rules.For,
	}
	q.Values, q.Seed = w.values(s)
	q.Transition, q.Uncovered = w.transition()
	return detect.NewWindow(ctx, q)
}
