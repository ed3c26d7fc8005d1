// Package series describes economic time series: calendar periods, observations
// and their vintages, gaps, and the transforms applied before testing.
//
// A period is held as the time.Time of its start in UTC. Its length comes from
// the Frequency of the series it belongs to.
package series

import (
	"fmt"
	"time"
)

// Frequency is the length of a series' periods.
type Frequency string

// The frequencies a series can have. Weeks are ISO weeks, which start on Monday.
// Daily and intraday series run on their trading days.
const (
	Annual     Frequency = "annual"
	Semiannual Frequency = "semiannual"
	Quarterly  Frequency = "quarterly"
	Monthly    Frequency = "monthly"
	Weekly     Frequency = "weekly"
	Daily      Frequency = "daily"
	Intraday   Frequency = "intraday"
)

// UnmarshalText accepts the name of a frequency, and "yearly" for Annual.
func (f *Frequency) UnmarshalText(text []byte) error {
	switch name := Frequency(text); name {
	case "yearly":
		*f = Annual
	case Annual, Semiannual, Quarterly, Monthly, Weekly, Daily, Intraday:
		*f = name
	default:
		return fmt.Errorf("unknown frequency %q; use annual, semiannual, quarterly, monthly, weekly, daily or intraday", text)
	}
	return nil
}

// months is the length of a period in months, or 0 when it is shorter than one.
func (f Frequency) months() int {
	switch f {
	case Annual:
		return 12
	case Semiannual:
		return 6
	case Quarterly:
		return 3
	case Monthly:
		return 1
	}
	return 0
}

// Start returns the start, in UTC, of the period that holds t. A calendar period
// goes by the date in t's own zone. An instant is kept to the microsecond.
func (f Frequency) Start(t time.Time) time.Time {
	if f == Intraday {
		return t.UTC().Truncate(time.Microsecond)
	}
	year, month, day := t.Date()
	if n := time.Month(f.months()); n > 0 {
		month, day = month-(month-1)%n, 1
	} else if f == Weekly {
		day -= (int(t.Weekday()) + 6) % 7
	}
	return time.Date(year, month, day, 0, 0, 0, 0, time.UTC)
}

// Add moves a period n calendar periods on. Instants have no length, so
// Intraday leaves it where it is.
func (f Frequency) Add(period time.Time, n int) time.Time {
	switch f {
	case Intraday:
		return period
	case Daily:
		return period.AddDate(0, 0, n)
	case Weekly:
		return period.AddDate(0, 0, 7*n)
	}
	return period.AddDate(0, n*f.months(), 0)
}
