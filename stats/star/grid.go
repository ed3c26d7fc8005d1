package star

import (
	"fmt"
	"slices"

	"gonum.org/v1/gonum/floats"

	"github.com/cyclewatch/cyclewatch/stats"
	"github.com/cyclewatch/cyclewatch/stats/star/internal/lanes"
)

const locationCount = 201

// locations returns a curve for each value of c on the grid, or for the
// TwoLocation form each pair of values.
func (d *design) locations() (curves []Curve) {
	count, pairCount := locationCount, 21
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

// gridSearch scores the shapes of a family at any location, and keeps the best points:
// of all, and of those that have the same shape on both sides.
type gridSearch struct {
	free, symmetric shortlist

	family             family
	summer             *summer
	plan               *lanes.Plan
	above, below, work moments
}

func (d *design) newGridSearch(f family) (*gridSearch, error) {
	summer, err := newSummer(d, f)
	plan := gainPlan(len(d.z))
	return &gridSearch{
		family: f, summer: summer, plan: plan,
		above: make(moments, plan.Len()), below: make(moments, plan.Len()), work: make(moments, plan.Len()),
	}, err
}

// peak is the greatest gain at one location, of all shapes and of the symmetric ones.
type peak struct{ free, symmetric float64 }

// score tries every shape at a location. Slopes are not paired, as a curve has only one.
func (g *gridSearch) score(location Curve) (p peak) {
	losses := g.work[len(g.work)-1][:shapes]
	offer := func(list *shortlist, greatest *float64, upper, lower int) {
		gain := -losses[lower]
		if gain > *greatest {
			*greatest = gain
		}
		if gain > list.floor {
			list.add(g.family.shape(location, upper, lower), gain)
		}
	}
	if g.family == bySlope {
		g.summer.sum(location, g.below, g.below)
		g.plan.Run(g.work, g.below, g.above, 0)
		for l := range shapes {
			offer(&g.symmetric, &p.symmetric, l, l)
		}
		return p
	}
	g.summer.sum(location, g.above, g.below)
	for upper := range shapes {
		g.plan.Run(g.work, g.below, g.above, upper)
		for lower := range shapes {
			offer(&g.free, &p.free, upper, lower)
		}
		offer(&g.symmetric, &p.symmetric, upper, upper)
	}
	return p
}

// search finds the best points of a family's grid.
func (d *design) search(f family) (*gridSearch, error) {
	g, err := d.newGridSearch(f)
	if err != nil {
		return nil, err
	}
	locations := d.locations()
	// A steep logistic, or a coarse step in c, can put a peak on a single location.
	if f == byGamma && d.Form == Logistic && len(locations) == locationCount && locations[1].C-locations[0].C < smoothStep*locations[0].Scale {
		g.bisect(locations)
		return g, nil
	}
	for _, location := range locations {
		g.score(location)
	}
	return g, nil
}

// smoothStep is the step in c, in units of Scale, below which a GSTAR's gain changes
// little from one location to the next. Its G then moves by under 0.04 a step.
const smoothStep = 0.025

// bisect scores every eighth location, and then the middle of each stretch with an
// end near the best gain so far. That takes a third of the locations. The margins are
// not a proof: they missed no best point in 2,415 real and simulated windows, where
// margins half as wide missed one.
func (g *gridSearch) bisect(locations []Curve) {
	peaks := make([]*peak, len(locations))
	var best peak
	score := func(i int) {
		p := g.score(locations[i])
		peaks[i], best = &p, peak{max(best.free, p.free), max(best.symmetric, p.symmetric)}
	}
	width := 8
	for i := 0; i < len(locations); i += width {
		score(i)
	}
	for _, margin := range []float64{0.12, 0.05, 0.015} {
		near := func(p *peak) bool {
			return p.free >= (1-margin)*best.free || p.symmetric >= (1-margin)*best.symmetric
		}
		for i := 0; i+width < len(locations); i += width {
			if from, to := peaks[i], peaks[i+width]; from != nil && to != nil && (near(from) || near(to)) {
				score(i + width/2)
			}
		}
		width /= 2
	}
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
