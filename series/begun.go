package series

import (
	"slices"
	"time"
)

// earliestZone is how long before UTC a day can begin.
const earliestZone = 14 * time.Hour

// Early reports whether the period had not begun when the vintage became known,
// or at the given time if that is not recorded. It is then a projection or a
// mistyped period, and stays one when the period comes.
func (o Observation) Early(now time.Time) bool {
	if !o.KnownAt.IsZero() {
		now = o.KnownAt
	}
	return !now.IsZero() && o.Period.After(now.Add(earliestZone))
}

// Begun returns the series without its Early vintages, and those of them that
// nothing has replaced or withdrawn.
func (s Series) Begun(now time.Time) (begun Series, setAside []Observation) {
	early := func(o Observation) bool { return o.Early(now) }
	if !slices.ContainsFunc(s.Observations, early) {
		return s, nil
	}
	setAside = slices.DeleteFunc(s.Current().Observations, func(o Observation) bool { return !early(o) })
	s.Observations = slices.DeleteFunc(slices.Clone(s.Observations), early)
	return s, setAside
}
