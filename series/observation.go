package series

import "time"

// Observation is one vintage of one period's value.
type Observation struct {
	// Period is the start of the period, in UTC.
	Period time.Time
	Value  float64
	// Withdrawn marks a vintage that takes the period's value back.
	Withdrawn bool
	// KnownAt is when this vintage was published, or zero if the source does not say.
	KnownAt time.Time
	// Version numbers the message that stored it, counting from 1 within its
	// series. Observations that arrived together share one. It is 0 until stored.
	Version int64
}

// Series is a named run of observations, in order of period and, within a
// period, from the oldest vintage to the newest.
type Series struct {
	Name         string
	Frequency    Frequency
	Observations []Observation
}

// Current returns the series with only the newest vintage of each period, and
// without the periods that stand withdrawn.
func (s Series) Current() Series {
	all := s.Observations
	s.Observations = make([]Observation, 0, len(all))
	for i, o := range all {
		newest := i+1 == len(all) || !all[i+1].Period.Equal(o.Period)
		if newest && !o.Withdrawn {
			s.Observations = append(s.Observations, o)
		}
	}
	return s
}
