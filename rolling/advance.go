package rolling

import (
	"context"
	"slices"
	"time"

	"github.com/cyclewatch/cyclewatch/alerts"
)

// Advance follows a series from a cursor to its newest data.
//
// It steps alerts through every new window in order, each as it stood after the
// message that completed it, so the events do not depend on when it is called.
// Of one message's events only the net change is to be notified. A first load,
// or a message that brings more than a window's length, is history: alerts warm
// up on its newest windows and only their net state is recorded. Revised data
// steps the last window again; a rebase raises nothing.
func Advance(ctx context.Context, s Settings, in Input, from Cursor) (Outcome, error) {
	f := follower{settings: s, Outcome: Outcome{Cursor: from}}
	t, err := f.follow(ctx, in)
	if err != nil {
		return Outcome{}, err
	}
	f.Points, f.Frequency, f.Held = t.Points(), t.Frequency, t.held
	f.Cursor.Rebasing = !f.Cursor.Recheck.IsZero() || len(t.Cells) > 0 && t.mixedSeam(t.ending(len(t.Cells)-1)) != nil
	if t.held == "" {
		w := t.windows[len(t.windows)-1]
		if key := w.Key(); key != from.Evaluated {
			evaluation, err := evaluate(ctx, s, w, f.weighed[w.digest(nil)])
			if err != nil {
				return Outcome{}, err
			}
			f.Evaluation, f.Cursor.Evaluated = &evaluation, key
		}
	}
	f.FillFrom = f.fillFrom(t, from)
	return f.Outcome, nil
}

// follower carries an Outcome through one Advance, or through a whole replay.
type follower struct {
	Outcome
	settings Settings
	// watch, if set, is shown every window weighed, and none is passed over as history.
	watch func(Window, findings)

	// weighed holds the evidence of the window last weighed, under its digest.
	weighed map[string]findings
	// firstStepped ends the first new window, and loaded is set if history came in.
	firstStepped time.Time
	loaded       bool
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
	if c.Settings != t.digest {
		if c.Settings != "" && c.Transform != f.settings.Transform {
			c.Basis++
		}
		c.Settings, c.Transform, c.Stepped = t.digest, f.settings.Transform, ""
	}
	due := batches(in.Series, c.Version)
	if len(due) == 0 {
		due = []batch{{last: c.Version}} // The settings, the transition series or the time may have moved.
	}
	if f.watch == nil && (c.Period.IsZero() || len(t.Cells) > 0 && t.Cells[0].Period.After(c.Period)) {
		c.Version = due[len(due)-1].last
		return t, f.load(ctx, t, t.after(c.Period))
	}
	due = due[max(len(due)-1-maxViewed/(len(in.Series.Observations)+1), 0):]
	for _, b := range due[:len(due)-1] {
		then, err := newTimeline(f.settings, Input{in.Series.AsOf(b.last), in.Transition, in.Now})
		if err != nil {
			return nil, err
		}
		if err := f.take(ctx, then, b, in.Now); err != nil {
			return nil, err
		}
	}
	return t, f.take(ctx, t, due[len(due)-1], in.Now)
}

// take follows one batch of messages on the timeline that they left.
func (f *follower) take(ctx context.Context, t *timeline, b batch, now time.Time) error {
	c := &f.Cursor
	if b.last > c.Version {
		c.Version, c.Recheck = b.last, time.Time{}
	}
	fresh := t.after(c.Period)
	revised := f.settle(t, len(fresh) > 0, now)
	messages := b.byMessage(fresh)
	for i, windows := range slices.Backward(messages) {
		if f.watch == nil && len(windows) > f.settings.Window {
			loaded := len(fresh) - len(slices.Concat(messages[i+1:]...))
			if err := f.load(ctx, t, fresh[:loaded]); err != nil {
				return err
			}
			messages, revised = messages[i+1:], nil
			break
		}
	}
	for _, windows := range messages {
		before := c.Alerts
		events, err := f.revise(ctx, revised)
		if err != nil {
			return err
		}
		stepped, err := f.step(ctx, windows)
		if err != nil {
			return err
		}
		events, revised = append(events, stepped...), nil
		f.Events, f.Notify = append(f.Events, events...), append(f.Notify, alerts.Net(before, events)...)
		if f.firstStepped.IsZero() && len(windows) > 0 {
			f.firstStepped = windows[0].End
		}
	}
	return nil
}

// load takes windows in as history.
func (f *follower) load(ctx context.Context, t *timeline, windows []Window) error {
	if len(windows) == 0 {
		return nil
	}
	f.loaded = true
	last := windows[len(windows)-1]
	if t.held != "" && last.End.Equal(t.windows[len(t.windows)-1].End) {
		// These windows end before a gap, so none of them is the present state.
		if !f.Cursor.Period.IsZero() {
			f.moveTo(last)
		}
		return nil
	}
	before := f.Cursor.Alerts
	events, err := f.step(ctx, windows[max(len(windows)-f.settings.Rules.WarmUp(), 0):])
	net := alerts.Net(before, events)
	f.Events, f.Notify = append(f.Events, net...), append(f.Notify, net...)
	return err
}

// step moves alerts through new windows.
func (f *follower) step(ctx context.Context, windows []Window) ([]alerts.Alert, error) {
	var all []alerts.Alert
	for _, w := range windows {
		read, err := f.read(ctx, w)
		if err != nil {
			return nil, err
		}
		status, events := f.Cursor.Alerts.Step(f.settings.Rules, read)
		f.Cursor.Alerts, all = status, append(all, events...)
		f.moveTo(w)
	}
	return all, nil
}

func (f *follower) moveTo(w Window) {
	c := &f.Cursor
	c.Period, c.Stepped, c.Settled, c.Recheck = w.End, w.digest(nil), c.Version, time.Time{}
}

// read weighs a window's evidence for the state machine.
func (f *follower) read(ctx context.Context, w Window) (alerts.Window, error) {
	found, err := weigh(ctx, f.settings, w)
	if err != nil {
		return alerts.Window{}, err
	}
	f.weighed = map[string]findings{w.digest(nil): found}
	if f.watch != nil {
		f.watch(w, found)
	}
	return alerts.Window{Series: w.of.source.Name, Period: w.Frequency().Format(w.End), Size: w.to - w.from, Readings: found.readings()}, nil
}
