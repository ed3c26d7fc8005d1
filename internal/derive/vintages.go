package derive

import (
	"iter"
	"slices"
	"time"

	"github.com/cyclewatch/cyclewatch/series"
)

// vintages are the observations of one period, oldest first.
type vintages = []series.Observation

// value is what a period holds at some moment: a number, or nothing.
type value struct {
	number float64
	set    bool
}

func valueOf(o series.Observation) value {
	if o.Withdrawn {
		return value{}
	}
	return value{o.Value, true}
}

func (v value) vintage(period, knownAt time.Time) series.Observation {
	return series.Observation{Period: period, Value: v.number, Withdrawn: !v.set, KnownAt: knownAt}
}

// cut takes a period's vintages off the front of a series' observations.
func cut(all []series.Observation, period time.Time) (_ vintages, rest []series.Observation) {
	n := 0
	for n < len(all) && all[n].Period.Equal(period) {
		n++
	}
	return all[:n], all[n:]
}

// pairs yields each period that either series has, with the vintages of both.
func pairs(a, b []series.Observation) iter.Seq2[time.Time, [2]vintages] {
	return func(yield func(time.Time, [2]vintages) bool) {
		for len(a)+len(b) > 0 {
			first := a
			if len(a) == 0 || len(b) > 0 && b[0].Period.Before(a[0].Period) {
				first = b
			}
			var both [2]vintages
			both[0], a = cut(a, first[0].Period)
			both[1], b = cut(b, first[0].Period)
			if !yield(first[0].Period, both) {
				return
			}
		}
	}
}

// moments yields each time at which one of the sources has a vintage, with what
// every source then holds. It uses the sources up.
func moments(sources []vintages) iter.Seq2[time.Time, []value] {
	return func(yield func(time.Time, []value) bool) {
		known := make([]value, len(sources))
		for {
			first := slices.IndexFunc(sources, func(v vintages) bool { return len(v) > 0 })
			if first < 0 {
				return
			}
			at := sources[first][0].KnownAt
			for _, v := range sources {
				if len(v) > 0 && v[0].KnownAt.Before(at) {
					at = v[0].KnownAt
				}
			}
			for i := range sources {
				for ; len(sources[i]) > 0 && sources[i][0].KnownAt.Equal(at); sources[i] = sources[i][1:] {
					known[i] = valueOf(sources[i][0])
				}
			}
			if !yield(at, known) {
				return
			}
		}
	}
}

// follow appends to out a vintage of the period for each change in what compute makes of the sources.
func follow(out []series.Observation, period time.Time, sources []vintages, compute func([]value) value) []series.Observation {
	var last value
	for at, known := range moments(sources) {
		if now := compute(known); now != last {
			out, last = append(out, now.vintage(period, at)), now
		}
	}
	return out
}

// Changes returns the vintages to append to those stored, so that each period
// reads at every moment as it does in wanted. Of two vintages known at the same
// time the later stored counts, which is how one that an input's late history has
// made wrong is overruled.
func Changes(stored, wanted []series.Observation) []series.Observation {
	var changes []series.Observation
	for period, both := range pairs(stored, wanted) {
		var reads value
		own := both[0]
		for at, known := range moments(both[:]) {
			for ; len(own) > 0 && own[0].KnownAt.Equal(at); own = own[1:] {
				reads = valueOf(own[0])
			}
			if reads != known[1] {
				changes, reads = append(changes, known[1].vintage(period, at)), known[1]
			}
		}
	}
	return changes
}
