package service

import (
	"context"
	"errors"
	"time"

	"github.com/riverqueue/river"

	"github.com/cyclewatch/cyclewatch/internal/store"
	"github.com/cyclewatch/cyclewatch/rolling"
)

// backfillTurn is how long a backfill keeps its worker before it goes to the back
// of the queue, and so about the longest that a fresh window waits for one.
const backfillTurn = 500 * time.Millisecond

// backfill evaluates the older windows that are due, newest first. It raises no alert.
func (s *Service) backfill(ctx context.Context, job *river.Job[store.BackfillJob]) error {
	p := s.plan.Load()
	from, err := s.store.Progress(ctx, job.Args.Series)
	if err != nil || from.FillFrom.IsZero() {
		return err
	}
	e, err := p.judged(from)
	if errors.Is(err, errUnwatched) {
		return again(5 * time.Second)
	}
	if err != nil {
		return err
	}
	if !from.Cursor.Under(e.Settings) {
		return again(5 * time.Second) // The newest window meets new settings first.
	}
	tail := store.Tail{From: from.FillFrom, Version: from.Cursor.Settled}
	tail.Span, tail.Periods = e.Reach(1)
	input, err := s.input(ctx, p, e, from, tail)
	if err != nil {
		return err
	}
	stored, err := s.store.EvaluatedKeys(ctx, from)
	if err != nil {
		return err
	}

	var evaluations []rolling.Evaluation
	var last bool
	err = guarded(ctx, func(ctx context.Context) (err error) {
		evaluations, last, err = fillTurn(ctx, e.Settings, input, from, stored)
		return err
	})
	if err != nil && ctx.Err() == nil {
		s.metrics.evaluations.WithLabelValues("failed").Inc()
		s.log.Error("backfill failed", "series", from.Name, "error", err)
		return again(10 * time.Minute)
	}
	if err != nil {
		return err
	}
	frequency, err := e.Transform.Yields(from.Frequency)
	if err != nil {
		return err
	}
	over, err := s.store.Fill(ctx, from, frequency, evaluations, last)
	if err != nil {
		return err
	}
	if s.metrics.evaluations.WithLabelValues("backfill").Add(float64(len(evaluations))); !over {
		return again(0)
	}
	return nil
}

// fillTurn evaluates for one turn the windows that are due and whose keys are
// not stored. It reports whether that was the last of them.
func fillTurn(ctx context.Context, settings rolling.Settings, input rolling.Input, from store.Progress, stored map[string]bool) ([]rolling.Evaluation, bool, error) {
	windows, err := from.Cursor.Backfill(settings, input, from.FillFrom)
	if err != nil {
		return nil, false, err
	}
	var evaluations []rolling.Evaluation
	start := time.Now()
	for _, w := range windows {
		if stored[w.Key()] {
			continue
		}
		if len(evaluations) > 0 && time.Since(start) > backfillTurn {
			return evaluations, false, nil
		}
		evaluation, err := rolling.Evaluate(ctx, settings, w)
		if err != nil {
			return nil, false, err
		}
		evaluations = append(evaluations, evaluation)
	}
	return evaluations, true, nil
}
