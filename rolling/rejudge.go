package rolling

import (
	"context"
	"slices"
	"time"

	"github.com/cyclewatch/cyclewatch/alerts"
	"github.com/cyclewatch/cyclewatch/internal/detect"
	"github.com/cyclewatch/cyclewatch/series"
)

// lookBack bounds the periods that alerts are judged again from.
func (s Settings) lookBack() int { return s.Rules.WarmUp() + min(s.Window, 250) }

// settle judges the alerts again if what they rest on has changed: the first
// known moments of the timeline, the settings or the transition series.
func (f *follower) settle(ctx context.Context, t *timeline, known int) ([]alerts.Alert, error) {
	c := &f.Cursor
	if c.Period.IsZero() {
		return nil, nil
	}
	revised := slices.ContainsFunc(t.input.Series.Observations, func(o series.Observation) bool {
		return o.Version > c.Settled && !t.PeriodOf(o.Period).After(c.Period)
	})
	if !revised && known > 0 && t.moments[known-1].digest() == c.Stepped {
		return nil, nil
	}
	if known == len(t.moments) && f.waits(t) {
		return nil, nil
	}
	rebased := known > 0 && t.moments[known-1].rebasedSince(c.Settled)
	if (rebased || t.newSeam(*c, true) != nil) && !f.settings.Transform.UnitFree() {
		c.Basis++
	}
	f.loaded = f.loaded || t.ofTicks() && !revised // The revised ticks may be too old to be in the input.
	before, quiet := c.Alerts, rebased && c.Unwatched == "" && c.Stepped != ""
	events, err := f.rejudge(ctx, t, known, alerts.Past{Revision: revised || c.Stepped != "" && f.settings.Transition == ""})
	if quiet && len(events) > 0 {
		// New rounding can tip a verdict that stands near the line. That is not news.
		c.Alerts, events = before, nil
	}
	return events, err
}

func (m moment) rebasedSince(version int64) bool {
	first := m.of.Levels[max(m.at+1-m.of.settings.Window, 0)]
	return m.of.input.Series.RebasedSince(version, first.Since, m.period())
}

// newSeam returns a seam that alerts have not yet met, or nil.
func (t *timeline) newSeam(c Cursor, certain bool) *series.Seam {
	i := slices.IndexFunc(t.Seams, func(seam series.Seam) bool { return seam.Version > c.Settled && (seam.Certain || !certain) })
	if i < 0 {
		return nil
	}
	return &t.Seams[i]
}

// waits reports whether alerts should wait to see if revisions go on into a whole
// rebase. Its first message or two look like any large revision.
func (f *follower) waits(t *timeline) bool {
	c, now := &f.Cursor, t.input.Now
	if t.newSeam(*c, false) == nil {
		return false
	}
	if c.Recheck.IsZero() {
		c.Recheck = now.Add(f.settings.RebaseWait).UTC()
	}
	return now.Before(c.Recheck)
}

// rejudge moves the cursor to the last of the first n moments, with the alerts
// that stepping through them all would leave.
func (f *follower) rejudge(ctx context.Context, t *timeline, n int, past alerts.Past) ([]alerts.Alert, error) {
	c := &f.Cursor
	var newest weighing
	past.Length = min(n, f.settings.lookBack())
	past.Cut = n > past.Length && c.Stepped != "" // What was told under other settings is no guide.
	past.Window = func(back int) (alerts.Window, error) {
		w := weighAsSeen(ctx, t.moments[n-1-back], outlook{})
		if back == 0 {
			newest = w
		}
		return w.forAlerts(w.found), w.err
	}
	if cause := t.emptied(); cause != nil {
		var w alerts.Window
		newest.found, w = t.weighEmpty(cause)
		past.Length, past.Window = 1, func(int) (alerts.Window, error) { return w, nil }
	}
	status, events, err := c.Alerts.Rejudge(f.settings.watched(), past)
	if err != nil {
		return nil, err
	}
	if c.Alerts = status; n == 0 {
		c.Period, c.Unwatched, c.Recheck = time.Time{}, newest.found.unwatched(), time.Time{}
		return events, nil
	}
	f.moveTo(newest)
	c.Stepped = t.moments[n-1].digest()
	return events, nil
}

// upgrade brings in a cursor from before the kinds that decide their own level.
// Only those of them that stand are announced, and the rest stay as they were told.
func (f *follower) upgrade(ctx context.Context, t *timeline) error {
	c := &f.Cursor
	n := len(t.moments)
	for n > 0 && t.moments[n-1].version() > c.Version && t.moments[n-1].period().After(c.Period) {
		n--
	}
	var past alerts.Past
	for _, d := range detect.All {
		if d.Needs == detect.OfWindow && f.settings.Rules.Watches(alerts.Kind(d.Kind)) && n > 0 && t.moments[n-1].period().Equal(c.Period) {
			past.Keep = append(past.Keep, alerts.Kind(d.Kind))
		}
	}
	events, err := f.rejudge(ctx, t, n, past)
	f.Events, f.Notify, f.loaded = append(f.Events, events...), append(f.Notify, events...), true
	return err
}
