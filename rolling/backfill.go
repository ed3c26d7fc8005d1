package rolling

import (
	"slices"
	"time"

	"github.com/cyclewatch/cyclewatch/series"
)

// Backfill returns the windows that end at a period or later and are for the
// backfill to evaluate, newest first. The input must be as of version Settled.
func (c Cursor) Backfill(s Settings, in Input, from time.Time) ([]Window, error) {
	windows, err := Windows(s, in)
	slices.Reverse(windows)
	return slices.DeleteFunc(windows, func(w Window) bool {
		// While a rebase is in doubt, the newest window has been evaluated on newer data than this.
		return w.End.Before(from) || c.Rebasing && !w.End.Before(c.Period)
	}), err
}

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
		for _, o := range t.input.Series.Observations {
			if o.Version > from.Settled {
				earlier(t.PeriodOf(o.Period))
				break
			}
		}
	}
	if f.deferred {
		earlier(newest.End)
	}
	// The newest period's window has been evaluated, unless it was deferred.
	pending := func(w Window) bool { return !w.End.Before(due) && (f.deferred || w.moment.at < len(t.Levels)-1) }
	if !slices.ContainsFunc(t.windows, pending) {
		return time.Time{}
	}
	return due
}

// backfillLimit is the period n places before a window's end. Beyond the loaded
// tail it goes by the calendar.
func (t *timeline) backfillLimit(w Window, n int) time.Time {
	i := w.place() - n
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
