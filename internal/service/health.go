package service

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"time"

	"github.com/cyclewatch/cyclewatch/alerts"
	"github.com/cyclewatch/cyclewatch/internal/store"
	"github.com/cyclewatch/cyclewatch/series"
)

// failingAfter is how many failures in a row raise failing.
const failingAfter = 3

// reviewDue looks at the series on which something has fallen due with no new
// data: a release is overdue, a feed's health changed, or a wait is over.
func (s *Service) reviewDue(ctx context.Context) error {
	ids, err := s.store.ToReview(ctx, 1000)
	for _, id := range ids {
		err = errors.Join(err, s.review(ctx, id, false))
	}
	return err
}

// review checks a series' health without looking at its data. With done set, that ends its job.
func (s *Service) review(ctx context.Context, id int64, done bool) error {
	p := s.plan.Load()
	var change store.Change
	err := s.store.Change(ctx, id, func(now store.Progress) (_ store.Change, err error) {
		change, err = p.reviewed(now, done)
		return change, err
	})
	if err == nil {
		s.reported(change)
	}
	return err
}

// checkHealth raises or resolves stale and failing in a change, and sets when the
// series must next be looked at if no data comes.
func (p *plan) checkHealth(c *store.Change, e *entry, now store.Progress) {
	if now.Halted != "" {
		return
	}
	period := now.Newest()
	flag := func(kind alerts.Kind, active bool, finding string) {
		var events []alerts.Alert
		c.Cursor.Alerts, events = c.Cursor.Alerts.Flag(now.Name, kind, period, active && e.Rules.Watches(kind), cmp.Or(now.Title, now.Name)+": "+finding+".")
		p.announce(c, events, events)
	}

	switch deadline := staleAt(e, now); {
	case deadline.IsZero():
		flag(alerts.Stale, false, "overdue releases are no longer reported")
	case e.byTradingDay() && !c.Cursor.Period.IsZero() && now.LastPeriod.Sub(c.Cursor.Period) > time.Duration(e.StaleAfter)+24*time.Hour:
		flag(alerts.Stale, true, fmt.Sprintf("ticks arrive, but have made no whole trading day since %s; check session and zone",
			series.Daily.Format(c.Cursor.Period)))
	case deadline.After(now.Now):
		c.ReviewAt = deadline
		flag(alerts.Stale, false, "no release is overdue any longer")
	case now.SourceDown: // The source's one failing alert says why nothing arrives.
	case period == "":
		flag(alerts.Stale, true, "no observation has arrived, and the first was due by "+minute(deadline))
	default:
		flag(alerts.Stale, true, fmt.Sprintf("the observation after %s was due by %s and has not arrived; other alerts keep their state", period, minute(deadline)))
	}

	switch {
	case c.Failures.Count >= failingAfter:
		flag(alerts.Failing, true, fmt.Sprintf("its evaluation has failed %d times in a row: %s", c.Failures.Count, c.Failures.Last))
	case now.Feed.Count >= failingAfter:
		flag(alerts.Failing, true, fmt.Sprintf("its feed has failed %d times in a row: %s", now.Feed.Count, now.Feed.Last))
	default:
		flag(alerts.Failing, false, "nothing is failing any longer")
	}

	switch recheck := c.Cursor.Recheck; {
	case recheck.IsZero():
	case !recheck.After(now.Now):
		c.Due = c.Due || c.Failures.Count < failingAfter
	default:
		reviewBy(c, recheck)
	}
	if awaitsMembers(e, now) {
		reviewBy(c, now.AdvancedAt.Add(firstMembers))
	}
	if e.byTradingDay() {
		if midnight := e.midnightAfter(now.LastPeriod); midnight.After(now.Now) {
			reviewBy(c, midnight)
		}
	}
}

func reviewBy(c *store.Change, t time.Time) {
	if c.ReviewAt.IsZero() || t.Before(c.ReviewAt) {
		c.ReviewAt = t
	}
}

// staleAt is when the next observation is overdue, or zero if it never is. It
// counts from the end of the newest period, or from its arrival if that was
// later, so that loading an old file is not itself an alarm. A period that has not
// begun is more likely mistyped than early, and buys no time.
func staleAt(e *entry, now store.Progress) time.Time {
	if e.StaleAfter == 0 {
		return time.Time{}
	}
	since := now.AdvancedAt
	if end := now.Frequency.Add(now.LastPeriod, 1); end.After(since) && !now.LastPeriod.After(now.Now) {
		since = end
	}
	return since.Add(time.Duration(e.StaleAfter))
}

func minute(t time.Time) string { return t.UTC().Format("2006-01-02 15:04 UTC") }
