package ingest

import (
	"errors"
	"fmt"
	"math"
	"time"

	"github.com/cyclewatch/cyclewatch/series"
)

const (
	// maxValue keeps squares and cubes of values finite.
	maxValue = 1e100
	// clockSlack allows for a publisher's clock and zone. A known_at further
	// ahead would outrank every honest revision until that day.
	clockSlack = 24 * time.Hour
)

// Check says why the observations of a series, received at the given time, cannot
// be stored, or returns nil. Messages, files and feeds all have to pass it.
func Check(s series.Series, received time.Time) error {
	for _, o := range s.Observations {
		if err := check(o, received); err != nil {
			return fmt.Errorf("%s: %w", s.Frequency.Format(o.Period), err)
		}
	}
	return nil
}

func check(o series.Observation, received time.Time) error {
	switch {
	case !o.KnownAt.IsZero() && o.KnownAt.After(received.Add(clockSlack)):
		return fmt.Errorf("known_at %s lies in the future; give the date on which the value was published, or none",
			o.KnownAt.UTC().Format(time.RFC3339))
	case o.Withdrawn:
	case math.IsNaN(o.Value) || math.IsInf(o.Value, 0):
		return errors.New("the value is not finite; give a number, or withdraw the period")
	case math.Abs(o.Value) > maxValue:
		return fmt.Errorf("value %g is past the limit of %g; change its units", o.Value, maxValue)
	}
	return nil
}
