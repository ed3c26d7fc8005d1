package service

import (
	"context"
	"time"

	"github.com/robfig/cron/v3"

	"github.com/cyclewatch/cyclewatch/internal/config"
)

// setClock ticks once for each distinct schedule in the plan, however many series share it.
func (s *Service) setClock(p *plan) {
	if s.clock != nil {
		s.clock.Stop()
	}
	// Recover comes inside, or a panic would leave the tick "still running" for good.
	s.clock = cron.New(cron.WithLocation(time.UTC), cron.WithChain(cron.SkipIfStillRunning(cron.DiscardLogger), cron.Recover(cron.DefaultLogger)))
	scheduled := make(map[string]bool)
	for _, e := range p.Series {
		if spec := e.Schedule.String(); !scheduled[spec] {
			scheduled[spec] = true
			// A tick that fails is a missed one, which makeUpTicks finds and reports.
			s.clock.Schedule(e.Schedule, cron.FuncJob(func() { _ = s.tick(s.life, spec) }))
		}
	}
	s.clock.Start()
}

func (s *Service) tick(ctx context.Context, spec string) error {
	if err := s.registerUnseen(ctx); err != nil {
		return err
	}
	_, err := s.store.Tick(ctx, spec)
	return err
}

func (s *Service) registerUnseen(ctx context.Context) error {
	// Registering an input may add a derived series, which is unseen in its turn.
	for range 4 {
		unseen, err := s.store.Unseen(ctx)
		if err != nil || len(unseen) == 0 {
			return err
		}
		if err := s.register(ctx, s.plan.Load(), unseen); err != nil {
			return err
		}
	}
	return nil
}

// makeUpTicks ticks, once, each schedule that should have ticked since one of its
// series fell due. That covers downtime, failed ticks, series that were busy at
// their tick, and imported series, whose schedules are in no config file.
// Series that are urgent get their jobs here too.
func (s *Service) makeUpTicks(ctx context.Context) error {
	if err := s.registerUnseen(ctx); err != nil {
		return err
	}
	if _, err := s.store.TickUrgent(ctx); err != nil {
		return err
	}
	waiting, err := s.store.Waiting(ctx)
	if err != nil {
		return err
	}
	for _, w := range waiting {
		var schedule config.Schedule
		if err := schedule.UnmarshalText([]byte(w.Schedule)); err != nil {
			return err
		}
		if schedule.Next(w.Since).After(w.Now) {
			continue
		}
		if _, err := s.store.Tick(ctx, w.Schedule); err != nil {
			return err
		}
	}
	return nil
}
