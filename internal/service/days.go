package service

import (
	"context"
	"slices"
	"time"

	"github.com/cyclewatch/cyclewatch/internal/store"
	"github.com/cyclewatch/cyclewatch/rolling"
	"github.com/cyclewatch/cyclewatch/series"
)

const (
	// openDays is how many of a series' newest days are read as ticks: its last, and the five that show when trading ends.
	openDays = 6
	// tickPage is how many ticks are measured at a time, unless a few days hold more.
	tickPage = 100_000
)

// loadTicks gives an input the measures of a series' past days and the ticks of its
// last few. Days are measured once, a page at a time, so memory does not grow with the history.
func (s *Service) loadTicks(ctx context.Context, e *entry, from store.Progress, version int64, in *rolling.Input) (err error) {
	method := e.DayMethod()
	if in.Days, err = s.store.Days(ctx, from, method); err != nil {
		return err
	}
	for page := tickPage; ; {
		// The page begins with a day that is already measured, which shows what is usual for the next.
		tail := store.Tail{Version: version, Limit: page}
		if n := len(in.Days); n > 0 {
			tail.From = in.Days[n-1].Since
		}
		if in.Series.Observations, err = s.store.History(ctx, from.ID, tail); err != nil {
			return err
		}
		days, err := e.Days(*in)
		if err != nil {
			return err
		}
		if fresh := days[len(in.Days):max(len(days)-openDays, len(in.Days))]; len(fresh) > 0 {
			if err := s.store.KeepDays(ctx, from.ID, version, method, fresh); err != nil {
				return err
			}
			in.Days = append(in.Days, fresh...)
		} else if len(in.Series.Observations) == page {
			page *= 2
			continue
		}
		if len(in.Series.Observations) < tail.Limit {
			in.Series.Observations = ticksSince(in.Series.Observations, in.Days)
			return nil
		}
	}
}

// ticksSince drops the ticks before the last of the days.
func ticksSince(ticks []series.Observation, days []series.Cell) []series.Observation {
	if len(days) == 0 {
		return ticks
	}
	first, _ := slices.BinarySearchFunc(ticks, days[len(days)-1].Since, func(o series.Observation, t time.Time) int { return o.Period.Compare(t) })
	return ticks[first:]
}
