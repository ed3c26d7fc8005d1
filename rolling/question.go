package rolling

import (
	"context"
	"math"
	"slices"

	"github.com/cyclewatch/cyclewatch/internal/detect"
	"github.com/cyclewatch/cyclewatch/internal/published"
	"github.com/cyclewatch/cyclewatch/series"
	"github.com/cyclewatch/cyclewatch/stats/resample"
	"github.com/cyclewatch/cyclewatch/stats/reversibility"
	"github.com/cyclewatch/cyclewatch/stats/star"
)

// valuesOf returns a copy of some cells' values, and the seed of their simulations.
func valuesOf(s Settings, cells []series.Cell) ([]float64, uint64) {
	values := make([]float64, len(cells))
	for i, c := range cells {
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
	q.Values, q.Seed = valuesOf(s, w.cells())
	q.Star.Transition, q.Uncovered = w.moment.transition(w.cells())
	for _, c := range w.cells() {
		if c.Interpolated {
			q.Interpolated = append(q.Interpolated, w.Frequency().Format(c.Period))
		}
	}
	return published.NewWindow(q)
}

// forDetectors puts the window that ends at the moment to the detectors.
func (m moment) forDetectors(ctx context.Context, o outlook) *detect.Window {
	s, cells := m.of.settings, m.stretch().Cells
	q := detect.Question{
		Standing: o.standing, Around: o.around, Delay: s.Delay, Subject: s.Transform.Noun(), Unit: m.of.Frequency.Unit(), PerYear: m.of.Frequency.PerYear(),
		Limits: detect.Limits(s.thresholds(len(cells))), Alpha: s.Rules.Alpha, Breach: s.Rules.Breach, For: s.Rules.For,
	}
	if steps := s.Transform.Steps(); len(steps) > 0 && steps[len(steps)-1].Measure() == series.Price {
		q.Symbol = "%"
	}
	calm, jumps := m.of.WithoutEchoes(cells)
	for _, jump := range jumps {
		q.Jumps = append(q.Jumps, m.of.Frequency.Format(jump))
	}
	q.Actual, q.OwnMove = cells[len(cells)-1].Value, new(m.of.OwnMove(m.period()))
	q.Values, q.Seed = valuesOf(s, calm)
	q.Transition, q.Uncovered = m.transition(cells)
	return detect.NewWindow(ctx, q)
}
