package service

import (
	"context"
	"errors"
	"fmt"
	"strings"
	"time"

	"github.com/riverqueue/river"

	"github.com/cyclewatch/cyclewatch/internal/store"
	"github.com/cyclewatch/cyclewatch/rolling"
)

const (
	// History sent one observation at a time must not be taken for live data, or it
	// would page for the past. So a series' first window waits until nothing has
	// arrived for loadQuiet, though no longer than loadLimit.
	loadQuiet = 500 * time.Millisecond
	loadLimit = 10 * time.Second
	// evaluationLimit ends an evaluation that would never end by itself.
	evaluationLimit = 30 * time.Minute
	// busyAfter is the wait in the queue past which alerts go first, and tests and forecasts follow.
	busyAfter = 2 * time.Second
)

var errUnloaded = errors.New("its data cannot be loaded")

// evaluate steps a series' alerts through its new windows and evaluates the
// newest. It computes without a lock, and commits only if nobody else has
// changed the series' progress meanwhile.
func (s *Service) evaluate(ctx context.Context, job *river.Job[store.EvaluateJob]) error {
	p := s.plan.Load()
	from, err := s.store.Progress(ctx, job.Args.Series)
	if err != nil {
		return err
	}
	e, err := p.judged(from)
	if errors.Is(err, errUnwatched) {
		return s.review(ctx, from.ID, true)
	}
	if err != nil {
		return err
	}
	if e.Group != nil {
		return s.evaluateGroup(ctx, p, e, from, job.CreatedAt)
	}
	if loading, err := s.loading(ctx, from, job.CreatedAt); err != nil {
		return err
	} else if loading {
		return again(loadQuiet / 2)
	}
	if idle, err := s.midDay(ctx, e, from); err != nil {
		return err
	} else if idle {
		return s.review(ctx, from.ID, true)
	}

	rewritten := from.Cursor.Period.IsZero() || from.Revised > from.Cursor.Settled || !from.Cursor.Under(e.Settings)
	input, err := s.input(ctx, p, e, from, liveTail(e, from, rewritten))
	if err != nil {
		return s.failed(ctx, p, e, from, fmt.Errorf("%w: %w", errUnloaded, err))
	}
	input.Busy = from.Now.Sub(job.ScheduledAt) > busyAfter
	settings := e.Settings
	if from.Corrected {
		settings.RebaseWait = 0 // However large, it is not the start of a rebase.
	}
	var outcome rolling.Outcome
	failure := guarded(ctx, func(ctx context.Context) (err error) {
		outcome, err = rolling.Advance(ctx, settings, input, from.Cursor)
		return err
	})
	if failure == nil {
		whole := len(input.Days) > 0 || len(input.Series.Observations) == 0 || !input.Series.Observations[0].Period.After(from.FirstPeriod)
		failure = s.commit(ctx, p, e, from, &store.Evaluated{Outcome: outcome, Settings: e.settings, Entry: e.digest, Rewritten: rewritten, Whole: whole})
		if !store.Refused(failure) {
			return failure
		}
	}
	return s.failed(ctx, p, e, from, failure)
}

// loading reports whether a series' history may still be arriving, itself or in its inputs.
func (s *Service) loading(ctx context.Context, from store.Progress, queued time.Time) (bool, error) {
	switch {
	case !from.Cursor.Period.IsZero() || from.Now.Sub(queued) >= loadLimit:
		return false, nil
	case from.Now.Sub(from.ReceivedAt) < loadQuiet:
		return true, nil
	case from.Derived != nil:
		return s.store.InputsMoving(ctx, from.ID, loadQuiet)
	}
	return false, nil
}

// guarded keeps one series' panic or endless loop from stopping the others.
func guarded(ctx context.Context, compute func(context.Context) error) (err error) {
	defer func() {
		if cause := recover(); cause != nil {
			err = fmt.Errorf("internal error: %v", cause)
		}
	}()
	ctx, cancel := context.WithTimeout(ctx, evaluationLimit)
	defer cancel()
	return compute(ctx)
}

func (s *Service) commit(ctx context.Context, p *plan, e *entry, from store.Progress, evaluated *store.Evaluated) error {
	var change store.Change
	err := s.store.Change(ctx, from.ID, func(now store.Progress) (store.Change, error) {
		if now.Generation != from.Generation {
			return store.Change{}, again(0)
		}
		change = store.Change{Cursor: evaluated.Cursor, Evaluated: evaluated, Failures: testFailures(now.Evaluation, evaluated.Outcome), Done: true}
		p.announce(&change, evaluated.Events, evaluated.Notify)
		p.checkHealth(&change, e, now)
		return change, nil
	})
	if err != nil {
		return err
	}
	if evaluated.Evaluation != nil {
		s.metrics.evaluations.WithLabelValues("fresh").Inc()
	}
	s.reported(change)
	return nil
}

// testFailures carries a run of failures on through an outcome. A test that broke
// stops no other, but it must not go unnoticed if it breaks on window after window.
func testFailures(run store.Failures, o rolling.Outcome) store.Failures {
	if o.Evaluation == nil && o.Held == "" && strings.Contains(run.Last, rolling.InternalError) {
		return run
	}
	if o.Evaluation != nil {
		for _, r := range o.Evaluation.Results {
			if strings.HasPrefix(r.Skipped, rolling.InternalError) {
				return store.Failures{Count: run.Count + 1, Last: r.Test + ": " + r.Skipped}
			}
		}
	}
	return store.Failures{}
}

// failed records an evaluation's failure under its series' name. It is tried
// again soon until it counts as failing, and then whenever the series is next due.
// What keeps its data from loading may mend with no new data, so that is tried for ever.
func (s *Service) failed(ctx context.Context, p *plan, e *entry, from store.Progress, failure error) error {
	if ctx.Err() != nil {
		return ctx.Err()
	}
	s.metrics.evaluations.WithLabelValues("failed").Inc()
	s.log.Error("evaluation failed", "series", from.Name, "error", failure)
	var change store.Change
	err := s.store.Change(ctx, from.ID, func(now store.Progress) (store.Change, error) {
		change = store.Change{Cursor: now.Cursor, Failures: store.Failures{Count: now.Evaluation.Count + 1, Last: failure.Error()}}
		change.Done = change.Failures.Count >= failingAfter && !errors.Is(failure, errUnloaded)
		p.checkHealth(&change, e, now)
		return change, nil
	})
	if err != nil {
		return err
	}
	if s.reported(change); !change.Done {
		return again(min(backoff(faultPause, change.Failures.Count), time.Minute))
	}
	return nil
}

// reported logs and counts the events of a committed change.
func (s *Service) reported(c store.Change) {
	for _, event := range c.Events {
		s.metrics.events.WithLabelValues(string(event.Kind), string(event.Severity), string(event.State)).Inc()
		s.log.Info("alert "+string(event.State), "series", event.Series, "kind", event.Kind, "severity", event.Severity, "period", event.Period)
	}
}
