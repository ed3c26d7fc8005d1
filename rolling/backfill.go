package rolling

import (
	"time"

	"github.com/cyclewatch/cyclewatch/series"
)

// fillFrom returns the end of the oldest window that is due for backfill, or zero.
func (f *follower) fillFrom(t *timeline, from Cursor) time.Time {
	if len(t.windows) == 0 {
		return time.Time{}
	}
	newest := t.windows[len(t.windows)-1]
	limit := t.backfillLimit(newest, f.settings.Backfill)
	due := f.firstStepped // Every window stepped live is due, however many there were.
	earlier := func(period time.Time) {
		if period.Before(limit) {
			period = limit
		}
		if due.IsZero() || period.Before(due) {
			due = period
		}
	}
	if f.loaded || f.Cursor.Settings != from.Settings {
		earlier(limit)
	} else if f.Cursor.Settled > from.Settled {
		for _, o := range t.source.Observations {
			if o.Version > from.Settled {
				earlier(t.periodOf(o.Period))
				break
			}
		}
	}
	if i, _ := t.find(due); i == len(t.windows) || i == len(t.windows)-1 && t.held == "" {
		return time.Time{}
	}
	return due
}

// backfillLimit is the period n places before a window's end. Beyond the loaded
// tail it goes by the calendar.
func (t *timeline) backfillLimit(w Window, n int) time.Time {
	i := w.to - 1 - n
	if i >= 0 {
		return t.Cells[i].Period
	}
	if t.Frequency == series.Daily {
		i = i * 366 / series.Daily.PerYear()
	}
	limit := t.Frequency.Add(t.Cells[0].Period, i)
	if earliest := (time.Time{}).Add(time.Microsecond); limit.Before(earliest) {
		return earliest
	}
	return limit
}
