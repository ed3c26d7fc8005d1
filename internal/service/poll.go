package service

import (
	"context"
	"crypto/sha256"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"
	"time"

	"github.com/goccy/go-yaml"
	"github.com/riverqueue/river"

	"github.com/cyclewatch/cyclewatch/alerts"
	"github.com/cyclewatch/cyclewatch/ingest"
	"github.com/cyclewatch/cyclewatch/ingest/feed"
	"github.com/cyclewatch/cyclewatch/internal/config"
	"github.com/cyclewatch/cyclewatch/internal/store"
	"github.com/cyclewatch/cyclewatch/series"
)

const (
	// fewFaults is the most series of a source that fail one by one. With more, the source does.
	fewFaults = 5
	// standIn takes the place of * in the series that raises failing for a source
	// that has never given one. No name from a file starts with _.
	standIn = "_source"
)

// standsIn reports whether a series is only there to raise failing for its source.
func (p *plan) standsIn(r store.Registration) bool {
	e, _ := p.Lookup(r.Name)
	return r.Empty && e.Source != nil && e.Match != "" && r.Name == e.Member(standIn)
}

// sourceDigest changes when a feed's config does, which voids the state it kept.
func sourceDigest(e config.Series) (string, error) {
	source, err := yaml.Marshal(e.Source)
	sum := sha256.Sum256(source)
	return fmt.Sprintf("%x", sum[:8]), err
}

// polling is one poll of a config entry's source.
type polling struct {
	*Service
	plan   *plan
	entry  config.Series
	source store.Source
	// faults has the reason for each series that could not be stored.
	faults map[string]error
	notes  []store.Note
}

// poll fetches a source and stores what changed. It writes to Postgres itself, so
// that it knows what was refused before it keeps the state that says what is dealt with.
func (s *Service) poll(ctx context.Context, job *river.Job[store.PollJob]) error {
	source, err := s.store.QueuedSource(ctx, job.Args.Source)
	if err != nil {
		return err
	}
	p := polling{Service: s, plan: s.plan.Load(), source: source, faults: make(map[string]error)}
	if p.entry = p.plan.Entry(source.Entry); p.entry.Source == nil {
		return again(10 * time.Second) // Another process has a newer config.
	}
	var result feed.Result
	var storeFault error
	failure := guarded(ctx, func(ctx context.Context) (err error) {
		result, err = feed.FetchEach(ctx, *p.entry.Source, p.entry.Frequency, source.State, func(batch []feed.Series) error {
			storeFault = errors.Join(storeFault, p.keep(ctx, batch))
			return storeFault
		})
		return err
	})
	if ctx.Err() != nil {
		return ctx.Err()
	}
	if errors.Is(storeFault, store.ErrNotFound) {
		return storeFault
	}
	for _, text := range result.Notes {
		s.log.Info("feed note", "series", source.Entry, "note", text)
	}
	s.logNotes("feed note", p.notes)

	outcome := store.Poll{State: source.State, Next: p.entry.Poll.Next(source.Now), Failed: failure != nil || len(p.faults) > 0}
	if result.State != nil && storeFault == nil {
		outcome.State = result.State
	}
	label := "ok"
	if outcome.Failed {
		label = "failed"
		s.log.Warn("poll failed", "series", source.Entry, "source", p.entry.Source.String(), "error", errors.Join(failure, p.summary()))
		outcome.Next = retryPoll(time.Now(), outcome.Next, source.Failures+1, feed.RetryAfter(failure))
		outcome.Faults, outcome.Down, err = p.blame(ctx, failure)
	}
	s.metrics.polls.WithLabelValues(label).Inc()
	if err == nil && source.Down && !outcome.Down {
		err = p.dropStandIn(ctx)
	}
	if err != nil {
		return err
	}
	return s.store.Polled(ctx, source, outcome)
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

// keep stores a batch of the source's series, and marks those that it cannot.
func (p *polling) keep(ctx context.Context, batch []feed.Series) error {
	var messages []ingest.Message
	var kept []*feed.Series
	labels := make(map[string]string, len(batch))
	received := time.Now().Truncate(time.Microsecond)
	for i := range batch {
		in, name := &batch[i], p.entry.Member(batch[i].Token)
		if err := series.CheckName(name); err != nil {
			in.Err, p.faults[name] = err, err
			continue
		}
		own, _ := p.plan.Lookup(name)
		if !p.entry.Feeds(own) {
			continue
		}
		if own.Frequency != p.entry.Frequency && in.Err == nil {
			in.Err = fmt.Errorf("wrong frequency: its source gives %s periods, but its own entry says %s; make them agree", p.entry.Frequency, own.Frequency)
		}
		kept, labels[name] = append(kept, in), in.Label
		messages = append(messages, ingest.Message{
			PublishedAt: received, Rejected: in.Err,
			Series: series.Series{Name: name, Frequency: own.Frequency, Observations: in.Observations},
		})
	}
	appended, err := p.store.AppendFetched(ctx, p.source.ID, messages, labels, p.plan.Limits.MaxSeries)
	if err != nil {
		return fmt.Errorf("storing what was fetched: %w", err)
	}
	for i, m := range messages {
		if kept[i].Err = m.Rejected; m.Rejected != nil {
			p.faults[m.Series.Name] = m.Rejected
		}
	}
	// A feed reads its whole history each time, which says nothing of the traffic.
	appended.Unchanged = 0
	p.countObservations(appended.Tally)
	p.notes = append(p.notes, appended.Notes...)
	return nil
}

// summary sums up the series' faults, or is nil.
func (p *polling) summary() error {
	names := slices.Sorted(maps.Keys(p.faults))
	switch {
	case len(names) == 0:
		return nil
	case p.entry.Match == "":
		return p.faults[names[0]]
	case len(names) == 1:
		return fmt.Errorf("%s cannot be stored: %w", names[0], p.faults[names[0]])
	}
	return fmt.Errorf("%d series cannot be stored, among them %s; the first: %w",
		len(names), strings.Join(names[:min(len(names), fewFaults)], ", "), p.faults[names[0]])
}

// blame says which series are to show a failed poll. A few bad series each show
// their own fault. A source that is down shows on one series alone, whose name
// takes the alert to the channels and silences of all the others.
func (p *polling) blame(ctx context.Context, failure error) (faults map[string]error, down bool, err error) {
	failure, many := errors.Join(failure, p.summary()), failure != nil || len(p.faults) > fewFaults
	if p.entry.Match == "" {
		return map[string]error{p.entry.Name: failure}, false, nil
	}
	fed, err := p.store.Fed(ctx, p.source.ID)
	if err != nil {
		return nil, false, err
	}
	fed = slices.DeleteFunc(fed, func(name string) bool {
		own, _ := p.plan.Lookup(name)
		return !own.Rules.Watches(alerts.Failing)
	})
	for name := range p.faults {
		many = many || !slices.Contains(fed, name) // As when there is no room for it.
	}
	if !many {
		return p.faults, false, nil
	}
	if len(fed) == 0 {
		if p.source.Failures+1 < failingAfter {
			return nil, true, nil
		}
		fed = []string{p.entry.Member(standIn)}
		if err := p.keep(ctx, []feed.Series{{Token: standIn, Label: "The source of " + p.entry.Match}}); err != nil {
			return nil, false, err
		}
	}
	return map[string]error{fed[0]: fmt.Errorf("%w (this alert stands for every series of %s)", failure, p.entry.Match)}, true, nil
}

// dropStandIn removes the series that stood for the source, if there is one, which resolves its alert.
func (p *polling) dropStandIn(ctx context.Context) error {
	stored, err := p.store.Named(ctx, p.entry.Member(standIn))
	if err != nil || len(stored) == 0 || !stored[0].Empty {
		return err
	}
	if _, err = p.store.Delete(ctx, stored[0].Name); errors.Is(err, store.ErrNotFound) {
		return nil
	}
	return err
}
