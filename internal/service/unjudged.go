package service

import (
	"cmp"
	"errors"
	"fmt"

	"github.com/cyclewatch/cyclewatch/alerts"
	"github.com/cyclewatch/cyclewatch/internal/detect"
	"github.com/cyclewatch/cyclewatch/internal/store"
)

// judged returns the entry to judge a series by, or errUnwatched if it is not to be judged as things stand.
func (p *plan) judged(now store.Progress) (*entry, error) {
	e, err := p.entry(now.Name, now.Definition)
	if err == nil && (now.Halted != "" || now.Unlisted || misread(e, now) || lacksInput(now) || awaitsRebase(now)) {
		return nil, errUnwatched
	}
	return e, err
}

// misread reports whether the config would take the stored periods for other ones.
func misread(e *entry, now store.Progress) bool {
	return e.Group == nil && now.Version > 0 && now.Frequency != e.Frequency
}

func awaitsRebase(now store.Progress) bool {
	return now.Derived != nil && now.Derived.WaitUntil.After(now.Now)
}

func lacksInput(now store.Progress) bool { return now.Derived != nil && now.Derived.Problem != "" }

// reviewed is where a series stands for all that can be told without its data.
func (p *plan) reviewed(now store.Progress, done bool) (store.Change, error) {
	c := store.Change{Cursor: now.Cursor, Failures: now.Evaluation}
	switch e, err := p.entry(now.Name, now.Definition); {
	case now.Halted != "": // The command has resolved its alerts.
	case now.Unlisted:
		c = now.Closed("the config no longer describes the series")
		p.announceOwn(&c)
	case errors.Is(err, errUnwatched):
		// A process that is about to get a newer config has nothing to report.
		if c.Unknown = true; p.blank() {
			c.Cursor.Settings = ""
			p.flagUnwatched(&c, now, "the service is running without the config that describes it; start it with --config", true)
		}
	case err != nil:
		return c, err
	case misread(e, now):
		cause := fmt.Sprintf("it is stored as %s, but the config says %s; correct the config's frequency, "+
			"or free the name with monitor series rename or monitor series delete", now.Frequency, e.Frequency)
		if now.Cursor.Unwatched != cause {
			c = now.Closed("the config gives the series another frequency")
			p.announceOwn(&c)
		}
		p.flagUnwatched(&c, now, cause, e.Rules.Watches(detect.Unwatched))
	case awaitsRebase(now):
		p.checkHealth(&c, e, now)
		reviewBy(&c, now.Derived.WaitUntil)
	case lacksInput(now):
		c.Forget()
		p.flagUnwatched(&c, now, now.Derived.Problem, e.Rules.Watches(detect.Unwatched))
		p.checkHealth(&c, e, now)
	default:
		// Its last day may have ended by the clock, or the wait for its input or its members.
		c.Due = !done && (e.byTradingDay() || e.Group != nil || now.Derived != nil && !now.Derived.WaitUntil.IsZero())
		p.checkHealth(&c, e, now)
	}
	c.Done = done
	return c, nil
}

// announceOwn announces the events that a change came with.
func (p *plan) announceOwn(c *store.Change) {
	events := c.Events
	c.Events = nil
	p.announce(c, events, events)
}

// flagUnwatched records a cause that lies outside the series' data. The next evaluation ends it.
func (p *plan) flagUnwatched(c *store.Change, now store.Progress, cause string, alert bool) {
	var events []alerts.Alert
	c.Cursor.Unwatched = cause
	c.Cursor.Alerts, events = c.Cursor.Alerts.Flag(now.Name, detect.Unwatched, now.Newest(), alert, cmp.Or(now.Title, now.Name)+" is not being watched: "+cause+".")
	p.announce(c, events, events)
}
