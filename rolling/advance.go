package rolling

import (
	"context"
	"slices"
	"time"

	"github.com/cyclewatch/cyclewatch/alerts"
)

// Advance follows a series from a cursor to its newest data.
//
// It steps alerts through every new period in order, each as it stood after the
// message that brought it, so the events do not depend on when it is called. Of
// one message's events only the net change is to be notified. A first load, or a
// message that brings more than a window's length, is history: only the alerts
// that stand at its end are recorded. Revised data and new settings have the
// alerts judged again at once; a rebase raises nothing.
func Advance(ctx context.Context, s Settings, in Input, from Cursor) (Outcome, error) {
	begun, setAside := in.begun()
	begun.EventsOnly = false
	f := follower{settings: s, Outcome: Outcome{Cursor: from}}
	t, err := f.follow(ctx, begun)
	if err != nil {
		return Outcome{}, err
	}
	c := &f.Cursor
	for _, o := range in.Series.Observations {
		c.Version = max(c.Version, o.Version)
	}
	if c.Rebasing = !c.Recheck.IsZero(); !c.Rebasing {
		c.Settled, f.Phases = c.Version, t.phases()
	}
	// Forecasts on the old base must not be scored against the first part of the new.
	if f.Unsettled = c.Rebasing && !s.Transform.UnitFree(); !f.Unsettled {
		f.Points = t.Points()
	}
	f.Frequency, f.Held, f.Note = t.Frequency, t.held, t.note(setAside)
	for _, w := range t.windows {
		f.Ends = append(f.Ends, w.End)
	}
	w, exists := t.newestWindow()
	seam := t.newSeam(*c, true)
	switch {
	case seam != nil && c.Rebasing:
		f.Held = seam.Cause(t.Source)
	case !exists || w.Key() == from.Evaluated:
	case in.Busy && !c.Rebasing:
		c.Evaluated, f.deferred = w.Key(), true
	default:
		evaluation, err := evaluate(ctx, s, w, f.weighed[w.moment])
		if err != nil {
			return Outcome{}, err
		}
		f.Evaluation, c.Evaluated = &evaluation, evaluation.Key
	}
	f.FillFrom = f.fillFrom(t, from)
	return f.Outcome, nil
}

// follower carries an Outcome through one Advance, or through a whole replay.
type follower struct {
	Outcome
	settings Settings
	// watch, if set, is shown every moment that the cursor stops at, and none is passed over as history.
	watch func(moment, findings)

	// weighed holds the findings of the moment that the cursor is at.
	weighed map[moment]findings
	// firstStepped is the first new period, and loaded is set if history came in.
	firstStepped time.Time
	loaded       bool
	// deferred is set if the newest window is left to the backfill.
	deferred bool
}

// maxViewed bounds the observations transformed in one Advance. Past it, the
// oldest messages that changed the past are taken together.
const maxViewed = 5_000_000

// follow steps alerts through the input and returns its timeline.
func (f *follower) follow(ctx context.Context, in Input) (*timeline, error) {
	t, err := newTimeline(f.settings, in)
	if err != nil {
		return nil, err
	}
	c := &f.Cursor
	if !c.Under(f.settings) {
		if c.Transform != f.settings.Transform && (c.Settings != "" || !c.Period.IsZero()) {
			c.Basis++
		}
		c.Settings, c.Transform, c.Stepped = t.digest, f.settings.Transform, ""
	}
	due := batches(in.Series, c.Version)
	if len(due) == 0 {
		due = []batch{{last: c.Version}} // The settings, the transition series or the time may have moved.
	}
	if f.watch == nil && (c.Period.IsZero() || len(t.Levels) > 0 && t.Levels[0].Period.After(c.Period)) {
		if n := len(t.moments); n > 0 && c.Settled > 0 && !f.settings.Transform.UnitFree() && t.moments[n-1].rebasedSince(c.Settled) {
			c.Basis++ // It was rebased while it was not being followed.
		}
		c.Version = due[len(due)-1].last
		return t, f.load(ctx, t, len(t.moments))
	}
	due = due[max(len(due)-1-maxViewed/(len(in.Series.Observations)+1), 0):]
	for _, b := range due[:len(due)-1] {
		earlier := in
		earlier.Series = in.Series.AsOf(b.last)
		then, err := newTimeline(f.settings, earlier)
		if err != nil {
			return nil, err
		}
		if err := f.take(ctx, then, b); err != nil {
			return nil, err
		}
	}
	return t, f.take(ctx, t, due[len(due)-1])
}

// take follows one batch of messages on the timeline that they left.
func (f *follower) take(ctx context.Context, t *timeline, b batch) error {
	c := &f.Cursor
	known := t.through(c.Period)
	if c.Period.IsZero() {
		known = t.firstJudged()
	} else if c.Rules == "" {
		if err := f.upgrade(ctx, t); err != nil {
			return err
		}
		known = t.through(c.Period)
	}
	if b.last > c.Version {
		c.Version, c.Recheck = b.last, time.Time{}
	}
	messages := b.byMessage(t.moments[known:])
	before := c.Alerts
	events, err := f.settle(ctx, t, known)
	if err != nil {
		return err
	}
	for i, moments := range slices.Backward(messages) {
		if f.watch == nil && len(moments) > f.settings.Window {
			c.Alerts = before // History makes the revision old news.
			if err := f.load(ctx, t, t.through(moments[len(moments)-1].period())); err != nil {
				return err
			}
			messages, events, before = messages[i+1:], nil, c.Alerts
			break
		}
	}
	for _, moments := range messages {
		stepped, err := f.step(ctx, moments)
		if err != nil {
			return err
		}
		events = append(events, stepped...)
		f.Events, f.Notify = append(f.Events, events...), append(f.Notify, alerts.Net(before, events)...)
		events, before = nil, c.Alerts
		if f.firstStepped.IsZero() && len(moments) > 0 {
			f.firstStepped = moments[0].period()
		}
	}
	return nil
}

// load takes the first n moments in as history.
func (f *follower) load(ctx context.Context, t *timeline, n int) error {
	events, err := f.rejudge(ctx, t, n, alerts.Past{})
	f.Events, f.Notify, f.loaded = append(f.Events, events...), append(f.Notify, events...), true
	if n <= t.firstJudged() {
		f.Cursor.Period = time.Time{} // What comes next may be more history.
	}
	return err
}

// step moves alerts through new moments.
func (f *follower) step(ctx context.Context, moments []moment) ([]alerts.Alert, error) {
	var all []alerts.Alert
	for w := range weighAll(ctx, moments, f.Cursor.Alerts, f.watch != nil) {
		status, events := w.step(ctx, f.Cursor.Alerts)
		if w.err != nil {
			return nil, w.err
		}
		f.Cursor.Alerts, all = status, append(all, events...)
		f.moveTo(w)
	}
	if n := len(moments); n > 0 {
		f.Cursor.Stepped = moments[n-1].digest()
	}
	return all, nil
}

func (f *follower) moveTo(w weighing) {
	c := &f.Cursor
	c.Period, c.Unwatched, c.Settled, c.Recheck = w.period(), w.found.unwatched(), c.Version, time.Time{}
	if c.Rules == "" || c.Stepped == "" {
		c.Rules = f.settings.rulesDigest()
	}
	f.weighed = map[moment]findings{w.moment: w.found}
	if f.watch != nil {
		f.watch(w.moment, w.found)
	}
}
