package service

import (
	"context"
	"time"

	"github.com/cyclewatch/cyclewatch/internal/store"
	"github.com/cyclewatch/cyclewatch/series"
)

// byTradingDay reports whether the series is intraday prices that are tested as one value a day.
func (e *entry) byTradingDay() bool {
	tested, err := e.Transform.Yields(e.Frequency)
	return err == nil && e.Frequency == series.Intraday && tested != series.Intraday
}

// midnightAfter is the end of t's day at the series' exchange.
func (e *entry) midnightAfter(t time.Time) time.Time {
	zone, err := time.LoadLocation(e.Zone)
	if err != nil {
		zone = time.UTC // The config has been checked.
	}
	year, month, day := t.In(zone).Date()
	return time.Date(year, month, day+1, 0, 0, 0, 0, zone)
}

// midDay reports whether all that a series of prices has gained is part of an
// unfinished day. The last few days tell, and spare loading a whole window of ticks.
func (s *Service) midDay(ctx context.Context, e *entry, from store.Progress) (bool, error) {
	c := from.Cursor
	if !e.byTradingDay() || e.Transition != "" || c.Period.IsZero() || from.Revised > c.Version || !c.Recheck.IsZero() || !c.Under(e.Settings) {
		return false, nil
	}
	const lookBack = 14 * 24 * time.Hour // A day's end is judged by the five trading days before it.
	recent, err := s.store.History(ctx, from.ID, store.Tail{From: from.LastPeriod, Span: lookBack, Version: from.Version})
	if err != nil {
		return false, err
	}
	days, err := e.Apply(series.Series{Name: from.Name, Frequency: from.Frequency, Observations: recent}, from.Now)
	return err == nil && len(days.Cells) > 0 && days.Cells[len(days.Cells)-1].Period.Equal(c.Period), nil
}
