package rolling

import (
	"context"
	"slices"
	"time"

	"github.com/cyclewatch/cyclewatch/alerts"
	"github.com/cyclewatch/cyclewatch/series"
)

// revised is the last stepped window after its data changed.
type revised struct {
	Window
	rebased bool
}

// settle looks at what became of the last stepped window, and returns it if it
// is to be stepped again. moving says that newer windows are about to be stepped.
func (f *follower) settle(t *timeline, moving bool, now time.Time) *revised {
	c := &f.Cursor
	at := t.cellAt(c.Period)
	if c.Period.IsZero() || at < 0 {
		return nil
	}
	w := t.ending(at)
	rebased := func() bool { return t.source.RebasedSince(c.Settled, w.cells()[0].Since, w.End) }

	if _, complete := t.find(c.Period); !complete {
		// It is held or withdrawn, and missing data changes no alert. Windows that
		// start beyond a seam are on the new base.
		if moving && (t.mixedSeam(w) != nil || rebased()) {
			f.changeBasis()
		}
		c.Recheck = time.Time{}
		return nil
	}
	switch {
	case c.Stepped == "" || c.Stepped == w.digest(nil):
		f.moveTo(w)
		return nil
	case !moving && f.waits(t, w, now):
		return nil
	case rebased():
		f.changeBasis()
		return &revised{w, true}
	}
	return &revised{w, false}
}

func (f *follower) changeBasis() {
	if !f.settings.Transform.UnitFree() {
		f.Cursor.Basis++
	}
}

// waits reports whether alerts should wait to see if the revisions to w go on
// into a rebase. Its first message or two look like any large revision.
func (f *follower) waits(t *timeline, w Window, now time.Time) bool {
	c := &f.Cursor
	doubtful := func(seam series.Seam) bool { return seam.Version > c.Settled && t.spans(w, seam) }
	if !slices.ContainsFunc(t.seams, doubtful) {
		return false
	}
	if c.Recheck.IsZero() {
		c.Recheck = now.Add(f.settings.RebaseWait).UTC()
	}
	return now.Before(c.Recheck)
}

// revise steps the last window again, if there is a revision.
func (f *follower) revise(ctx context.Context, r *revised) ([]alerts.Alert, error) {
	if r == nil {
		return nil, nil
	}
	read, err := f.read(ctx, r.Window)
	if err != nil {
		return nil, err
	}
	f.moveTo(r.Window)
	status, events := f.Cursor.Alerts.Revise(f.settings.Rules, read)
	if r.rebased && len(events) > 0 {
		// New rounding can tip a verdict that stands near the line. That is not news.
		return nil, nil
	}
	f.Cursor.Alerts = status
	return events, nil
}
