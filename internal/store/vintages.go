package store

import (
	"cmp"
	"slices"
	"time"

	"github.com/cyclewatch/cyclewatch/series"
)

// vintages is what is known of one period.
type vintages struct {
	// stored is in order of known_at, then of arrival.
	stored []series.Observation
	// repeat is the newest dated observation that changed nothing, if there was one.
	repeat *series.Observation
	// repeatChanged marks a repeat that is yet to be written.
	repeatChanged bool
}

// merge takes in one observation, received at the given time, and appends to
// added the vintages that this makes new. A value is new if it differs from the
// one in force when it became known, so the order of arrival does not matter.
func (v *vintages) merge(o series.Observation, received time.Time, added []series.Observation) []series.Observation {
	dated := !o.KnownAt.IsZero()
	if !dated {
		o.KnownAt = v.afterNewest(received)
	}
	at := v.knownBy(o.KnownAt)
	if !v.changedBy(o, at) {
		newer := at == 0 || o.KnownAt.After(v.stored[at-1].KnownAt)
		if dated && newer && (v.repeat == nil || o.KnownAt.After(v.repeat.KnownAt)) {
			repeat := o
			v.repeat, v.repeatChanged = &repeat, true
		}
		return added
	}
	v.stored = slices.Insert(v.stored, at, o)
	added = append(added, o)

	// What only repeated the old value now revises the one that came between.
	if v.repeat != nil && v.repeat.KnownAt.After(o.KnownAt) {
		if at := v.knownBy(v.repeat.KnownAt); v.changedBy(*v.repeat, at) && v.repeat.KnownAt.After(v.stored[at-1].KnownAt) {
			v.stored = slices.Insert(v.stored, at, *v.repeat)
			added = append(added, *v.repeat)
		}
	}
	return added
}

// afterNewest makes an undated observation the newest, whatever the clocks say.
func (v *vintages) afterNewest(t time.Time) time.Time {
	if n := len(v.stored); n > 0 && !v.stored[n-1].KnownAt.Before(t) {
		t = v.stored[n-1].KnownAt.Add(time.Microsecond)
	}
	if v.repeat != nil && !v.repeat.KnownAt.Before(t) {
		t = v.repeat.KnownAt.Add(time.Microsecond)
	}
	return t
}

// knownBy counts the vintages known at or before t.
func (v *vintages) knownBy(t time.Time) int {
	n := len(v.stored)
	for n > 0 && v.stored[n-1].KnownAt.After(t) {
		n--
	}
	return n
}

// changedBy reports whether o differs from what the first n vintages leave in force.
func (v *vintages) changedBy(o series.Observation, n int) bool {
	if n == 0 {
		return !o.Withdrawn
	}
	inForce := v.stored[n-1]
	return o.Withdrawn != inForce.Withdrawn || !o.Withdrawn && o.Value != inForce.Value
}

// lastOfEach drops the observations that a later one in the same message, for
// the same period and known_at, overrules. Storing both would make every resend
// of the message two more revisions.
func lastOfEach(observations []series.Observation) []series.Observation {
	byVintage := func(a, b series.Observation) int {
		if order := a.Period.Compare(b.Period); order != 0 || a.KnownAt.IsZero() == b.KnownAt.IsZero() {
			return cmp.Or(order, a.KnownAt.Compare(b.KnownAt))
		}
		// An undated observation is the newest of its period.
		return b.KnownAt.Compare(a.KnownAt)
	}
	if len(observations) < 2 {
		return observations
	}
	sorted := slices.Clone(observations)
	slices.Reverse(sorted)
	slices.SortStableFunc(sorted, byVintage)
	return slices.CompactFunc(sorted, func(a, b series.Observation) bool { return byVintage(a, b) == 0 })
}
