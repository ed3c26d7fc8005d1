package rolling

import (
	"maps"
	"slices"
	"time"

	"github.com/cyclewatch/cyclewatch/series"
)

// batch is the messages that can be followed on one view of a series: either a
// run of messages that only add newer periods, and so leave earlier windows as
// they were, or one message that changes the past.
type batch struct {
	first, last int64 // Versions.
	appends     bool
	// newest is the latest period known once the batch is in.
	newest time.Time
}

// batches groups the messages that came after a version, oldest first.
func batches(data series.Series, after int64) []batch {
	type extent struct{ first, last time.Time }
	var newest time.Time
	messages := map[int64]extent{}
	for _, o := range data.Observations {
		if o.Version <= after {
			newest = o.Period
		} else if e, ok := messages[o.Version]; ok {
			messages[o.Version] = extent{e.first, o.Period}
		} else {
			messages[o.Version] = extent{o.Period, o.Period}
		}
	}
	var all []batch
	for _, version := range slices.Sorted(maps.Keys(messages)) {
		e := messages[version]
		appends := e.first.After(newest)
		if e.last.After(newest) {
			newest = e.last
		}
		if n := len(all); appends && n > 0 && all[n-1].appends {
			all[n-1].last, all[n-1].newest = version, newest
		} else {
			all = append(all, batch{version, version, appends, newest})
		}
	}
	return all
}

// byMessage splits a batch's new moments by the message that brought each.
// There is always at least one group, though it may be empty.
func (b batch) byMessage(moments []moment) [][]moment {
	var groups [][]moment
	start := 0
	for i := 1; i < len(moments) && b.appends; i++ {
		if moments[i].version() != moments[start].version() {
			groups, start = append(groups, moments[start:i]), i
		}
	}
	return append(groups, moments[start:])
}
