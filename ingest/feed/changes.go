package feed

import (
	"slices"
	"time"

	"github.com/cyclewatch/cyclewatch/series"
)

// Changes returns the fetched observations that say something the stored ones do
// not. Both are in the order of a series.Series, and stored holds every vintage.
//
// An observation is compared with the value in force at its KnownAt, or with the
// newest if it has none. So a vintage is sent once, the same value under a later
// date is nothing, and a return to an earlier value is a change. A period that
// fetched leaves out is never withdrawn.
func Changes(stored, fetched []series.Observation) []series.Observation {
	var changes, vintages []series.Observation
	for i, o := range fetched {
		if i == 0 || !o.Period.Equal(fetched[i-1].Period) {
			vintages = vintages[:0]
			for ; len(stored) > 0 && !stored[0].Period.After(o.Period); stored = stored[1:] {
				if stored[0].Period.Equal(o.Period) {
					vintages = append(vintages, stored[0])
				}
			}
		}
		n := knownBy(vintages, o.KnownAt)
		inForce := series.Observation{Withdrawn: true}
		if n > 0 {
			inForce = vintages[n-1]
		}
		if o.Withdrawn != inForce.Withdrawn || !o.Withdrawn && o.Value != inForce.Value {
			changes = append(changes, o)
			vintages = slices.Insert(vintages, n, o)
		}
	}
	return changes
}

// knownBy counts the vintages that were known at a time; the zero time is now.
func knownBy(vintages []series.Observation, at time.Time) int {
	n := len(vintages)
	for n > 0 && !at.IsZero() && vintages[n-1].KnownAt.After(at) {
		n--
	}
	return n
}
