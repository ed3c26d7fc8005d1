package service

import (
	"context"
	"errors"
	"fmt"
	"maps"
	"time"

	"github.com/nats-io/nats.go/jetstream"

	"github.com/cyclewatch/cyclewatch/ingest"
	"github.com/cyclewatch/cyclewatch/internal/local"
	"github.com/cyclewatch/cyclewatch/internal/store"
	"github.com/cyclewatch/cyclewatch/series"
)

func observationStream(n local.NATS) ingest.Stream {
	return ingest.Stream{MaxBytes: int64(n.MaxBytes), Replicas: n.Replicas}
}

// EnsureAlertStream creates the stream that the NATS channel publishes to. Postgres
// has every alert for good, so this one may drop its oldest. Limits that an
// operator has changed are left as they are.
func EnsureAlertStream(ctx context.Context, js jetstream.JetStream, n local.NATS) error {
	want := jetstream.StreamConfig{
		Name:     "MONITOR_ALERTS",
		Subjects: []string{"monitor.alerts.>"},
		Storage:  jetstream.FileStorage,
		MaxBytes: 256 << 20,
		Replicas: max(n.Replicas, 1),
		// Long enough to absorb the repeat that a crash between sending and recording causes.
		Duplicates: time.Hour,
	}
	stream, err := js.Stream(ctx, want.Name)
	if errors.Is(err, jetstream.ErrStreamNotFound) {
		_, err = js.CreateStream(ctx, want)
	} else if err == nil && stream.CachedInfo().Config.Replicas != want.Replicas {
		have := stream.CachedInfo().Config
		have.Replicas = want.Replicas
		_, err = js.UpdateStream(ctx, have)
	}
	if err != nil {
		return fmt.Errorf("setting up the JetStream stream %s: %w", want.Name, err)
	}
	return nil
}

// awaitStreams sets up both streams. A cluster that is choosing a leader cannot
// answer for a while, so only a refusal that lasts is an error.
func (s *Service) awaitStreams(ctx context.Context, n local.NATS) error {
	for deadline := time.Now().Add(30 * time.Second); ; {
		err := observationStream(n).Ensure(ctx, s.js)
		if err == nil {
			err = EnsureAlertStream(ctx, s.js, n)
		}
		if err == nil || time.Now().After(deadline) {
			return err
		}
		s.log.Warn("waiting for JetStream", "error", err)
		select {
		case <-ctx.Done():
			return err
		case <-time.After(2 * time.Second):
		}
	}
}

// intake is the store as ingest sees it.
type intake struct{ *Service }

func (s intake) Frequencies(ctx context.Context, names []string) (map[string]series.Frequency, error) {
	p := s.plan.Load()
	frequencies := make(map[string]series.Frequency, len(names))
	var unlisted []string
	for _, name := range names {
		if entry, ok := p.Lookup(name); ok {
			frequencies[name] = entry.Frequency
		} else {
			unlisted = append(unlisted, name)
		}
	}
	if len(unlisted) == 0 {
		return frequencies, nil
	}
	// Another process may already have a newer config.
	described, err := s.store.Described(ctx, unlisted)
	maps.Copy(frequencies, described)
	return frequencies, err
}

func (s intake) Append(ctx context.Context, stream string,
	next func(context.Context, ingest.Position) ([]ingest.Message, ingest.Position, error),
) error {
	start := time.Now()
	appended, err := s.store.Append(ctx, stream, s.plan.Load().Limits.MaxSeries, next)
	if err == nil {
		s.counted(appended, time.Since(start))
	}
	return err
}

func (s intake) counted(a store.Appended, took time.Duration) {
	s.countObservations(a.Tally)
	s.metrics.rejects.Add(float64(a.Rejected))
	s.metrics.durations.WithLabelValues("ingest").Observe(took.Seconds())
	if a.Rejected > 0 {
		s.log.Warn("messages were rejected; monitor rejects lists the reasons", "count", a.Rejected)
	}
	s.logNotes("ingest note", a.Notes)
}

func (s *Service) countObservations(t store.Tally) {
	s.metrics.observations.WithLabelValues("new").Add(float64(t.New))
	s.metrics.observations.WithLabelValues("revised").Add(float64(t.Revised))
	s.metrics.observations.WithLabelValues("unchanged").Add(float64(t.Unchanged))
}

// logNotes logs the first few notes, since a file's projections give one for each of its series.
func (s *Service) logNotes(message string, notes []store.Note) {
	const most = 20
	for _, note := range notes[:min(len(notes), most)] {
		s.log.Warn(message, "series", note.Series, "note", note.Text)
	}
	if len(notes) > most {
		s.log.Warn(message, "note", fmt.Sprintf("and %d more such notes", len(notes)-most))
	}
}
