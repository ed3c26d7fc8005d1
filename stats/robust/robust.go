// Package robust tests a window for asymmetry, time irreversibility,
// nonlinearity and instability, in ways that stay valid under fat tails,
// clustered volatility and long memory.
//
// The four tests share one null hypothesis: the window is a stable linear
// process whose shocks are as likely to be negative as positive. They share one
// set of replicates too, from a wild sieve bootstrap. An autoregression is
// fitted, each residual keeps its size and its place in time but takes a random
// sign, and the series is rebuilt. Every statistic is studentised, and none
// depends on the data's units.
package robust

import (
	"context"
	"math"
	"slices"

	"github.com/cyclewatch/cyclewatch/stats"
	"github.com/cyclewatch/cyclewatch/stats/resample"
	"github.com/cyclewatch/cyclewatch/stats/robust/internal/lanes"
)

// MinWindow is the fewest values that Run accepts.
const MinWindow = 30

// Options tune Run. The zero value is usable.
type Options struct {
	// Replicates is the most that a test may draw, which sets the smallest
	// p-value it can give. Zero means resample.DefaultReplicates.
	Replicates int
	// Seed is mixed with a seed taken from the window's shape.
	Seed uint64
	// Delay is the lag of the variable that sets the regime. Zero tries 1 to 4.
	Delay int
	// Transition, if not nil, is that variable, aligned with the window. By
	// default it is the series itself.
	Transition []float64
	// Sides lets a test stop early.
	Sides Sides
}

// Sides lists thresholds for each test. One whose list is not nil stops once it is certain
// on which side of each its p-value would fall, and gives an upper bound on the same sides.
type Sides struct {
	Asymmetry, Irreversibility, Nonlinearity, Instability []float64
	// Transition is for CompareSides.
	Transition []float64
}

// Test is the outcome of one test.
type Test struct {
	stats.Test
	// Lag is where the evidence is strongest, for the tests that try several.
	Lag int
	// Replicates counts those drawn before the verdict was clear.
	Replicates int
}

// Report holds the four tests of a window. Each p-value allows for its own
// search over lags, but not for the other three tests.
type Report struct {
	// Asymmetry is a t statistic for the skewness of the values. It is positive
	// when peaks stand further from the mean than troughs.
	Asymmetry Test
	// Irreversibility is a t statistic for the skewness of the changes over Lag
	// periods. It is positive when the series rises faster than it falls.
	Irreversibility Test
	// Nonlinearity is an LM statistic against an intercept and a persistence
	// that depend on the transition variable Lag periods earlier.
	Nonlinearity Test
	// Instability is an LM statistic against a persistence that moves with time.
	Instability Test
	// Order is that of the sieve autoregression.
	Order int
}

// enough is how many replicates must reach the observed statistic for a test to
// stop early (Besag and Clifford 1991). The p-value is then good to about a
// third of itself, and an unremarkable window costs a few dozen replicates.
const enough = 12

// Run tests the window x. Unless it is ctx's, an error wraps one of the reasons
// in package stats, ErrTied or ErrTrending.
func Run(ctx context.Context, x []float64, o Options) (Report, error) {
	s, err := newSieve(x, o)
	if err != nil {
		return Report{}, err
	}
	p := pool{sieves: []*sieve{s}, signs: make([]uint16, len(x))}
	defer p.release()

	report := Report{Order: len(s.phi)}
	races := []race{
		{test: &report.Asymmetry, measure: p.asymmetry, sides: o.Sides.Asymmetry, tempered: true},
		{test: &report.Irreversibility, measure: p.irreversibility, sides: o.Sides.Irreversibility, tempered: true},
		{test: &report.Nonlinearity, measure: p.nonlinearity, sides: o.Sides.Nonlinearity},
		{test: &report.Instability, measure: s.instability, sides: o.Sides.Instability},
	}
	source := resample.New(o.Seed^resample.New(resample.Seed(x), "window").Uint64(), "robust")
	if err := p.run(ctx, races, o.Replicates, source); err != nil {
		return Report{}, err
	}
	report.Asymmetry.temper()
	report.Irreversibility.temper()
	return report, nil
}

// measurement is a statistic of each replicate: its value, the score by which
// replicates are ranked, and the lag that gave them.
type measurement [lanes.Width]struct {
	value, score float64
	lag          int
}

// race counts the replicates that match or beat the observed score.
type race struct {
	test    *Test
	measure func() measurement
	sides   []float64
	// tempered is set if the p-value will be tempered by the statistic as it is.
	tempered bool
	observed float64
	beaten   int
	done     bool
}

// start measures the window itself, and reports whether that gave a number.
func (r *race) start() bool {
	m := r.measure()[0]
	r.test.Statistic, r.test.Lag = m.value, m.lag
	r.observed = m.score * (1 - 1e-5) // A tie up to rounding counts against the window.
	return math.Abs(m.value) < math.MaxFloat64
}

// advance looks at the current replicates and reports whether it needs more.
func (r *race) advance(limit int) bool {
	if r.done {
		return false
	}
	for _, m := range r.measure() {
		r.test.Replicates++
		if !(m.score < r.observed) { // So does a replicate that overflowed.
			r.beaten++
		}
		switch {
		case r.beaten == enough:
			r.test.PValue = enough / float64(r.test.Replicates)
		case r.test.Replicates == limit:
			r.test.PValue = resample.PValue(r.beaten, limit)
		default:
			continue
		}
		r.done = true
		break
	}
	r.settle(limit)
	return !r.done
}

// settle ends the race if the p-value's side of each threshold is certain.
func (r *race) settle(limit int) {
	if r.done || r.sides == nil {
		return
	}
	// At best no later replicate beats it, and at worst the next ones all do.
	least := min(resample.PValue(r.beaten, limit), enough/float64(limit))
	if r.tempered {
		least = max(least, r.test.leastPValue())
	}
	most := max(enough/float64(r.test.Replicates+enough-r.beaten), resample.PValue(enough-1, limit))
	if !slices.ContainsFunc(r.sides, func(side float64) bool { return least <= side && side < most }) {
		r.test.PValue, r.done = most, true
	}
}
