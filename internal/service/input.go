package service

import (
	"context"
	"fmt"
	"time"

	"github.com/cyclewatch/cyclewatch/internal/store"
	"github.com/cyclewatch/cyclewatch/rolling"
	"github.com/cyclewatch/cyclewatch/series"
)

const (
	// chartPeriods is how much of a series is transformed for its chart and for
	// scoring when its history is first seen or changes.
	chartPeriods = 3000
	// maxNewPeriods bounds the memory of one evaluation. More than this at once is
	// a load of history, of which only the end is evaluated anyway.
	maxNewPeriods = 200_000
)

// liveTail selects what Advance needs. While periods are only being added, that
// is one window before the cursor, however long the series has grown.
func liveTail(e *entry, from store.Progress, rewritten bool) store.Tail {
	tail := store.Tail{From: from.Cursor.Period, MaxAfter: maxNewPeriods, Version: from.Version}
	if tail.From.IsZero() || from.LastPeriod.Before(tail.From) {
		tail.From = from.LastPeriod
	}
	tail.Span, tail.Periods = e.Reach(1)
	if rewritten {
		tail.Span, tail.Periods = e.Reach(e.Backfill + 1)
		tail.Periods = max(tail.Periods, chartPeriods)
	}
	return tail
}

// input loads the tail of a series, and of its transition series if it has one.
func (s *Service) input(ctx context.Context, p *plan, e *entry, from store.Progress, tail store.Tail) (rolling.Input, error) {
	in, err := s.own(ctx, e, from, tail)
	if err == nil && e.Transition != "" && len(in.Series.Observations) > 0 {
		since := in.Series.Observations[0].Period
		if len(in.Days) > 0 {
			since = in.Days[0].Period
		}
		in.Transition, err = s.transition(ctx, p, e.Transition, since)
	}
	return in, err
}

// own loads the tail of a series alone.
func (s *Service) own(ctx context.Context, e *entry, from store.Progress, tail store.Tail) (in rolling.Input, err error) {
	in = rolling.Input{Series: series.Series{Name: from.Name, Frequency: from.Frequency}, Now: from.Now, Title: from.Title}
	switch {
	case tail.Version == 0:
	case e.byTradingDay() && from.Derived == nil:
		err = s.loadTicks(ctx, e, from, tail.Version, &in)
	default:
		in.Series.Observations, err = s.store.History(ctx, from.ID, tail)
		if from.Derived != nil {
			in.Series.Observations = from.Derived.Judged(in.Series.Observations, from.Cursor.Version, from.Revised, tail.Version)
		}
	}
	return in, err
}

// transition gives a series, under its own transform, from the given period on.
// One with no data yet gives nothing, and the tests that need it say so.
func (s *Service) transition(ctx context.Context, p *plan, name string, since time.Time) ([]series.Point, error) {
	stored, err := s.store.Named(ctx, name)
	if err != nil || len(stored) == 0 || !stored[0].Seen {
		return nil, err
	}
	e, err := p.entry(name, stored[0].Definition)
	if err != nil {
		return nil, fmt.Errorf("the transition series %s: %w", name, err)
	}
	driver, err := s.store.Progress(ctx, stored[0].ID)
	if err != nil {
		return nil, err
	}
	tail := store.Tail{From: since, Version: driver.Version}
	tail.Span, tail.Periods = e.Reach(1)
	in, err := s.own(ctx, e, driver, tail)
	if err != nil {
		return nil, err
	}
	transformed, err := e.Transformed(in)
	return transformed.Points(), err
}
