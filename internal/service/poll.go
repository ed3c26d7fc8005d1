package service

import (
	"context"
	"crypto/sha256"
	"errors"
	"fmt"
	"time"

	"github.com/goccy/go-yaml"
	"github.com/riverqueue/river"

	"github.com/cyclewatch/cyclewatch/ingest"
	"github.com/cyclewatch/cyclewatch/ingest/feed"
	"github.com/cyclewatch/cyclewatch/internal/config"
	"github.com/cyclewatch/cyclewatch/internal/store"
	"github.com/cyclewatch/cyclewatch/series"
)

// sourceDigest changes when a feed's config does, which voids the state it kept.
func sourceDigest(e config.Series) (string, error) {
	source, err := yaml.Marshal(e.Source)
	sum := sha256.Sum256(source)
	return fmt.Sprintf("%x", sum[:8]), err
}

// poll fetches a series' source and publishes what changed.
func (s *Service) poll(ctx context.Context, job *river.Job[store.PollJob]) error {
	f, err := s.store.QueuedFeed(ctx, job.Args.Series)
	if err != nil {
		return err
	}
	e, _ := s.plan.Load().Lookup(f.Name)
	if e.Source == nil {
		return again(10 * time.Second) // Another process has a newer config.
	}
	var result feed.Result
	failure := guarded(ctx, func(ctx context.Context) (err error) {
		result, err = feed.Fetch(ctx, *e.Source, e.Frequency, f.State)
		return err
	})
	if ctx.Err() != nil {
		return ctx.Err()
	}
	// The state says what has been dealt with, so it moves on only once that is published.
	if err := s.publishChanges(ctx, f, e.Frequency, result.Observations); err != nil {
		failure = errors.Join(failure, err)
	} else if result.State != nil {
		f.State = result.State
	}
	for _, note := range result.Notes {
		s.log.Info("feed note", "series", f.Name, "note", note)
	}

	next, outcome := e.Poll.Next(f.Now), "ok"
	if failure != nil {
		outcome = "failed"
		s.log.Warn("poll failed", "series", f.Name, "source", e.Source.String(), "error", failure)
		next = retryPoll(time.Now(), next, f.Failures+1, feed.RetryAfter(failure))
	}
	s.metrics.polls.WithLabelValues(outcome).Inc()
	return s.store.Polled(ctx, f, failure, next)
}

// retryPoll brings a failed feed's next poll forward, until it counts as failing
// and then to within the hour, but never to before the source asked.
func retryPoll(now, scheduled time.Time, failures int, asked time.Duration) time.Time {
	wait := time.Hour
	if failures < failingAfter {
		wait = backoff(time.Minute, failures)
	}
	return now.Add(max(min(wait, scheduled.Sub(now)), asked))
}

func (s *Service) publishChanges(ctx context.Context, f store.Feed, frequency series.Frequency, fetched []series.Observation) error {
	if len(fetched) == 0 {
		return nil
	}
	stored, err := s.store.History(ctx, f.Series, store.Tail{From: fetched[0].Period})
	if err != nil {
		return err
	}
	return ingest.Publish(ctx, s.js, series.Series{Name: f.Name, Frequency: frequency, Observations: feed.Changes(stored, fetched)})
}
