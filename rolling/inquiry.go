package rolling

import (
	"context"
	"math"
	"slices"
	"sync"

	"github.com/cyclewatch/cyclewatch/stats/resample"
	"github.com/cyclewatch/cyclewatch/stats/reversibility"
	"github.com/cyclewatch/cyclewatch/stats/star"
	"github.com/cyclewatch/cyclewatch/stats/symmetry"
)

// inquiry is one window under evaluation, with the work that its tests share.
// Each shared piece is computed when first asked for.
type inquiry struct {
	Settings
	window Window
	values []float64
	seed   uint64
	// subject names the series tested, for sentences.
	subject string

	sieve         func() (symmetry.SieveTests, error)
	reversibility func() (reversibility.Report, error)
	linearity     func() (star.LinearityTest, error)
	gstar, lstar  func() (*star.Model, error)
	evidence      func() (evidence, error)
}

func newInquiry(ctx context.Context, s Settings, w Window) *inquiry {
	q := &inquiry{Settings: s, window: w, values: w.values(), subject: s.Transform.Noun()}
	if periods, years := s.Transform.Lags(); periods+years > 0 {
		flattenNoise(q.values)
	}
	q.seed = resample.Seed(q.values) ^ s.Seed
	q.sieve = sync.OnceValues(func() (symmetry.SieveTests, error) { return symmetry.Sieve(q.values, q.symmetryOptions()) })
	q.reversibility = sync.OnceValues(func() (reversibility.Report, error) { return reversibility.Run(q.values, q.reversibilityOptions()) })
	q.linearity = shareRegimes(q, star.Linearity)
	q.gstar, q.lstar = shareRegimes(q, star.Fit), shareRegimes(q, star.FitLSTAR)
	q.evidence = sync.OnceValues(func() (evidence, error) { return q.weigh(ctx) })
	return q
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

func shareRegimes[T star.LinearityTest | *star.Model](q *inquiry, run func([]float64, star.Options) (T, error)) func() (T, error) {
	return sync.OnceValues(func() (result T, err error) {
		options, err := q.starOptions()
		if err != nil {
			return result, err
		}
		return run(q.values, options)
	})
}

func (q *inquiry) starOptions() (star.Options, error) {
	transition, err := q.window.transition()
	return star.Options{Order: q.Order, Delay: q.Delay, Form: q.Form, Transition: transition, Unscaled: q.Scale == unscaled}, err
}
