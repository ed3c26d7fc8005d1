package store

import (
	"cmp"
	"slices"
	"time"

	"github.com/cyclewatch/cyclewatch/series"
)

// zoneLead is the allowance of series.Observation.Early, for SQL.
const zoneLead = 14 * time.Hour

// premature reports whether a stored vintage was known before its period began.
func premature(o series.Observation) bool { return o.Early(o.KnownAt) }

// sender says where observations come from, which decides what sending a value again means.
type sender int

const (
	// fromPublisher is a message or a file, in which every value is sent on purpose.
	fromPublisher sender = iota
	// fromFeed is a source that is read whole at each poll, changed or not.
	fromFeed
	// fromOperator is a correction by hand.
	fromOperator
)

// vintages is what is known of one period.
type vintages struct {
	// stored is in order of known_at, then of arrival.
	stored []series.Observation
	// repeat is the newest dated observation that changed nothing, if there was one.
	repeat *series.Observation
	// published is the publisher's vintage that a correction stands in for, if one does.
	published *series.Observation
	// These mark the two as yet to be written.
	repeatChanged, publishedChanged bool
}

// inForce is the newest vintage. A period with none counts as withdrawn.
func (v *vintages) inForce() series.Observation {
	if len(v.stored) == 0 {
		return series.Observation{Withdrawn: true}
	}
	return v.stored[len(v.stored)-1]
}

// take merges what one message says of the period, oldest vintage first, and
// appends to added the vintages that this makes new. It counts the observations that changed nothing.
func (v *vintages) take(sent []series.Observation, from sender, received time.Time, added []series.Observation) (_ []series.Observation, unchanged int) {
	before, overruled := v.inForce(), false
	for _, o := range sent {
		n := len(added)
		o.KnownAt = o.KnownAt.Truncate(time.Microsecond)
		switch {
		case from == fromOperator:
			v.noteCorrection(o)
			added = v.merge(o, received, added)
		case v.published != nil && !v.precedesPublished(o) && sameValue(o, *v.published):
		case v.published != nil && !v.precedesPublished(o):
			v.published, v.publishedChanged, overruled = nil, true, true
			added = v.merge(o, received, added)
		case from == fromFeed && o.KnownAt.IsZero() && sameValue(o, v.inForce()):
			// A projection that is still in the file when its period begins is no outcome.
		default:
			added = v.merge(o, received, added)
		}
		if len(added) == n {
			unchanged++
		}
	}
	// The publisher's change ends a correction even if it is dated before it.
	if last := sent[len(sent)-1]; overruled && !sameValue(last, v.inForce()) {
		last.KnownAt = before.KnownAt
		added = v.merge(last, received, added)
	}
	return added, unchanged
}

// noteCorrection remembers the publisher's value that o is about to replace.
func (v *vintages) noteCorrection(o series.Observation) {
	published := cmp.Or(v.published, new(v.inForce()))
	if sameValue(o, *published) {
		published = nil
	}
	v.published, v.publishedChanged = published, true
}

// precedesPublished reports whether o is a vintage from before the one that was corrected.
func (v *vintages) precedesPublished(o series.Observation) bool {
	return !o.KnownAt.IsZero() && v.withinDay(o).Before(v.published.KnownAt)
}

// merge takes in one observation, received at the given time, and appends to
// added the vintages that this makes new. A value is new if it differs from the
// one in force when it became known, so the order of arrival does not matter.
func (v *vintages) merge(o series.Observation, received time.Time, added []series.Observation) []series.Observation {
	dated := !o.KnownAt.IsZero()
	if dated {
		o.KnownAt = v.withinDay(o)
	} else {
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

// withinDay gives a time to an observation that has only a date. It follows the
// other vintages of that day, unless it is one of them sent again.
func (v *vintages) withinDay(o series.Observation) time.Time {
	const day = 24 * time.Hour
	if !o.KnownAt.Equal(o.KnownAt.Truncate(day)) {
		return o.KnownAt
	}
	at := o.KnownAt
	for i := v.knownBy(o.KnownAt.Add(day-time.Microsecond)) - 1; i >= 0 && !v.stored[i].KnownAt.Before(o.KnownAt); i-- {
		switch s := v.stored[i]; {
		case s.KnownAt.After(at):
			at = s.KnownAt
		case s.KnownAt.Before(at) && sameValue(s, o):
			return s.KnownAt
		}
	}
	return at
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

// changedBy reports whether o says more than the first n vintages do. A value
// that confirms a premature one does.
func (v *vintages) changedBy(o series.Observation, n int) bool {
	if n == 0 {
		return !o.Withdrawn
	}
	last := v.stored[n-1]
	return !sameValue(o, last) || !o.Withdrawn && premature(last) && !premature(o)
}

func sameValue(a, b series.Observation) bool {
	return a.Withdrawn == b.Withdrawn && (a.Withdrawn || a.Value == b.Value)
}

// lastOfEach puts observations in order, and drops those that a later one in the
// same message, for the same period and known_at, overrules. Storing both would
// make every resend of the message two more revisions.
func lastOfEach(observations []series.Observation) []series.Observation {
	byVintage := func(a, b series.Observation) int {
		if order := a.Period.Compare(b.Period); order != 0 || a.KnownAt.IsZero() == b.KnownAt.IsZero() {
			return cmp.Or(order, a.KnownAt.Compare(b.KnownAt))
		}
		// An undated observation is the newest of its period.
		return b.KnownAt.Compare(a.KnownAt)
	}
	ordered := 1
	for ordered < len(observations) && byVintage(observations[ordered-1], observations[ordered]) < 0 {
		ordered++
	}
	if ordered >= len(observations) {
		return observations
	}
	sorted := slices.Clone(observations)
	slices.Reverse(sorted)
	slices.SortStableFunc(sorted, byVintage)
	return slices.CompactFunc(sorted, func(a, b series.Observation) bool { return byVintage(a, b) == 0 })
}
