package derive

import (
	"fmt"
	"slices"
	"time"

	"github.com/cyclewatch/cyclewatch/series"
)

const day = 24 * time.Hour

// Coarser returns whichever frequency has the longer periods.
func Coarser(a, b series.Frequency) series.Frequency {
	if b.PerYear() > 0 && (a.PerYear() == 0 || b.PerYear() < a.PerYear()) {
		return b
	}
	return a
}

// Fits says why a series of the given frequency cannot be an input at another, if it cannot.
func Fits(name string, own, to series.Frequency) error {
	switch {
	case own == to:
		return nil
	case own == series.Intraday:
		return fmt.Errorf("%s is intraday, and instants fill no period; use a series of daily values", name)
	case Coarser(own, to) == own:
		return fmt.Errorf("%s is %s, and cannot be split into %s values; derive at its frequency", name, own, to)
	}
	return nil
}

// Holding returns the period of a coarser frequency that a period counts towards.
// A week goes with its Thursday, as it does for its ISO year.
func Holding(period time.Time, own, to series.Frequency) time.Time {
	if own == series.Weekly {
		period = period.Add(3 * day)
	}
	return to.Start(period)
}

// Average brings a series to a frequency that it Fits. A period has a value, the
// mean of its parts, only while it is whole.
func Average(s series.Series, to series.Frequency) series.Series {
	if s.Frequency == to {
		return s
	}
	mean := series.Series{Name: s.Name, Frequency: to}
	var before []series.Observation
	for rest := s.Observations; len(rest) > 0; {
		period := Holding(rest[0].Period, s.Frequency, to)
		var parts []vintages
		all := rest
		for len(rest) > 0 && Holding(rest[0].Period, s.Frequency, to).Equal(period) {
			var part vintages
			part, rest = cut(rest, rest[0].Period)
			parts = append(parts, part)
		}
		if s.Frequency == series.Daily {
			mean.Observations = averageDays(mean.Observations, period, to, parts, before, rest)
		} else if len(parts) == countParts(period, s.Frequency, to) {
			mean.Observations = follow(mean.Observations, period, parts, func(known []value) value {
				if slices.Contains(known, value{}) {
					return value{}
				}
				return meanOf(known)
			})
		}
		before = all[:len(all)-len(rest)]
	}
	return mean
}

func countParts(period time.Time, own, to series.Frequency) (n int) {
	for part, end := own.Start(period), to.Add(period, 1); part.Before(end); part = own.Add(part, 1) {
		if Holding(part, own, to).Equal(period) {
			n++
		}
	}
	return n
}

func meanOf(known []value) value {
	var sum, n float64
	for _, v := range known {
		if v.set {
			sum, n = sum+v.number, n+1
		}
	}
	return value{sum / n, true}
}

// averageDays appends a period's mean of trading days. Holidays cannot be told from
// missing days, so the period is whole when the series reaches both of its ends, or
// into the periods beyond them, and has no gap in it longer than a holiday.
func averageDays(out []series.Observation, period time.Time, to series.Frequency, parts []vintages, before, after []series.Observation) []series.Observation {
	end := to.Add(period, 1)
	days := make([]time.Time, len(parts))
	for i, part := range parts {
		days[i] = part[0].Period
	}
	sources := append(parts, firstKnown(before, to.Add(period, -1), period), firstKnown(after, end, to.Add(end, 1)))
	return follow(out, period, sources, func(known []value) value {
		earlier, later := known[len(days)].set, known[len(days)+1].set
		next, seen, weekends := period, false, false
		for i, date := range days {
			if !known[i].set {
				continue
			}
			// A series that starts with a year starts after a holiday.
			if missing := weekdays(next, date); missing > series.HolidayRun || !seen && !earlier && missing > 1 {
				return value{}
			}
			next, seen, weekends = date.Add(day), true, weekends || weekdays(date, date.Add(day)) == 0
		}
		missing := weekdays(next, end)
		if reaches := next.Equal(end) || missing == 0 && !weekends; !seen || missing > series.HolidayRun || !reaches && !later {
			return value{}
		}
		return meanOf(known[:len(days)])
	})
}

// firstKnown gives the vintage that first showed a value in a span of periods, if any did.
func firstKnown(observations []series.Observation, from, until time.Time) (first vintages) {
	observations = Since(observations, from)
	for i, o := range observations {
		if !o.Period.Before(until) {
			break
		}
		if !o.Withdrawn && (first == nil || o.KnownAt.Before(first[0].KnownAt)) {
			first = observations[i : i+1]
		}
	}
	return first
}

func weekdays(from, until time.Time) (n int) {
	for ; from.Before(until); from = from.Add(day) {
		if d := from.Weekday(); d != time.Saturday && d != time.Sunday {
			n++
		}
	}
	return n
}
