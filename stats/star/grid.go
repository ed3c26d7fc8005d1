package star

import (
	"fmt"
	"slices"

	"gonum.org/v1/gonum/floats"

	"github.com/cyclewatch/cyclewatch/stats"
)

// locations returns a curve for each value of c on the grid, or for the
// TwoLocation form each pair of values.
func (d *design) locations() (curves []Curve) {
	count, pairCount := 201, 21
	if d.Coarse {
		count, pairCount = 11, 5
	}
	curve := Curve{Form: d.Form, Slope: 1, Scale: d.standard.SD}
	if d.Unscaled {
		curve.Scale = 1
	}
	if d.Form == TwoLocation {
		count = pairCount
	}
	values := floats.Span(make([]float64, count), d.lowest, d.highest)
	values[count-1] = d.highest // Exactly, or refining would not see it as a bound.
	for i, c := range values {
		curve.C = c
		if d.Form != TwoLocation {
			curves = append(curves, curve)
			continue
		}
		for _, c2 := range values[i+1:] {
			curve.C2 = c2
			curves = append(curves, curve)
		}
	}
	return slices.Compact(curves) // Heavy ties can make the percentiles equal.
}

// gridSearch holds the best points of a grid: of all, and of those that have the
// same shape on both sides.
type gridSearch struct{ free, symmetric shortlist }

// search scores every point of a family's grid. Slopes are not paired, as a
// curve has only one.
func (d *design) search(f family) (*gridSearch, error) {
	summer, err := newSummer(d, f)
	if err != nil {
		return nil, err
	}
	plan := gainPlan(len(d.z))
	above, below, work := make(moments, plan.Len()), make(moments, plan.Len()), make(moments, plan.Len())
	result, losses := &gridSearch{}, work[plan.Len()-1][:shapes]
	for _, location := range d.locations() {
		if f == bySlope {
			summer.sum(location, below, below)
			plan.Run(work, below, above, 0)
			for l, loss := range losses {
				if -loss > result.symmetric.floor {
					result.symmetric.add(f.shape(location, l, l), -loss)
				}
			}
			continue
		}
		summer.sum(location, above, below)
		for upper := range shapes {
			plan.Run(work, below, above, upper)
			for lower, loss := range losses {
				if -loss > result.free.floor {
					result.free.add(f.shape(location, upper, lower), -loss)
				}
			}
			if gain := -losses[upper]; gain > result.symmetric.floor {
				result.symmetric.add(f.shape(location, upper, upper), gain)
			}
		}
	}
	return result, nil
}

// shortlist keeps the curves with the greatest gains, best first. The gains come
// from a table and from normal equations, so the last word among these goes to
// exact regressions.
type shortlist struct {
	entries []entry
	// floor is the gain that a curve must pass to get on the list.
	floor float64
}

type entry struct {
	curve Curve
	gain  float64
}

const shortlistLength = 8

func (l *shortlist) add(curve Curve, gain float64) {
	at := len(l.entries)
	for at > 0 && l.entries[at-1].gain < gain {
		at--
	}
	l.entries = slices.Insert(l.entries, at, entry{curve, gain})
	if len(l.entries) >= shortlistLength {
		l.entries = l.entries[:shortlistLength]
		l.floor = l.entries[shortlistLength-1].gain
	}
}

// best returns the exact fit with the least sum of squares on a shortlist.
func (d *design) best(l shortlist) (best estimate, err error) {
	// No gain is out by this share of itself, unless its regression is singular.
	const accuracy = 1e-4
	var bestGain float64
	for _, candidate := range l.entries {
		if candidate.gain < bestGain*(1-accuracy) {
			break
		}
		if e, err := d.estimate(candidate.curve); err == nil && (bestGain == 0 || e.SSR < best.SSR) {
			best, bestGain = e, candidate.gain
		}
	}
	if bestGain == 0 {
		return best, fmt.Errorf("%w: no transition separates two regimes, as when a series takes very few values or an unscaled one is tiny", stats.ErrSingular)
	}
	return best, nil
}
