package service

import (
	"context"
	"errors"

	"github.com/cyclewatch/cyclewatch/internal/config"
	"github.com/cyclewatch/cyclewatch/internal/store"
)

// Reload puts the config that load returns in force. If it cannot be loaded,
// the old one stays and the reason is logged, recorded and returned.
func (s *Service) Reload(ctx context.Context, load func() (*config.Config, error)) error {
	old := s.plan.Load()
	c, err := load()
	if err == nil {
		err = s.apply(ctx, c)
	}
	if err != nil {
		s.metrics.reloadOK.Set(0)
		s.log.Error("the new config was refused; the old one stays in force", "error", err)
		return errors.Join(err, s.store.RefuseReload(ctx, err))
	}
	s.metrics.reloadOK.Set(1)
	if c.NATS != old.NATS || c.Postgres != old.Postgres || c.Workers != old.Workers || c.HTTP.Listen != old.HTTP.Listen {
		s.log.Warn("changes to nats, postgres, workers and http.listen take effect at the next start")
	}
	s.log.Info("config reloaded", "series_entries", len(c.Series), "channels", len(c.Channels))
	return nil
}

func (s *Service) apply(ctx context.Context, c *config.Config) error {
	s.reloading.Lock()
	defer s.reloading.Unlock()
	p, err := s.newPlan(c)
	if err != nil {
		return err
	}
	// The plan goes first: a series that record marks due must meet its new settings.
	old := s.plan.Swap(p)
	if err := s.record(ctx, p); err != nil {
		if old != nil {
			s.plan.Store(old)
			err = errors.Join(err, s.record(ctx, old))
		}
		return err
	}
	if s.roles.Evaluate {
		s.setClock(p)
	}
	if err := s.store.AcceptConfig(ctx); err != nil {
		return err
	}
	return s.addChannelQueues(p)
}

// record writes to the database the part of the config that this process's roles answer for.
func (s *Service) record(ctx context.Context, p *plan) error {
	if !s.roles.Ingest && !s.roles.Evaluate {
		return nil
	}
	if p.blank() {
		// A forgotten --config must not switch a whole deployment's series off.
		if recorded, err := s.store.Patterns(ctx); err != nil || len(recorded) > 0 {
			s.log.Warn("this database was last run with series in its config; they are stored, but not evaluated or polled without it. " +
				"If they are meant to go, write series: [] in the config")
			return err
		}
	}
	var named, patterns []store.CatalogEntry
	sources := make(map[string]string)
	for _, e := range p.Series {
		if e.Name == "" {
			patterns = append(patterns, store.CatalogEntry{Pattern: e.Match, Frequency: e.Frequency, Derived: e.Derived()})
		} else {
			named = append(named, store.CatalogEntry{Pattern: e.Name, Frequency: e.Frequency, Derived: e.Derived() || e.Group != nil})
		}
		if e.Source != nil {
			var err error
			if sources[e.Name+e.Match], err = sourceDigest(e); err != nil {
				return err
			}
		}
	}
	if err := s.store.SetCatalog(ctx, named, patterns); err != nil {
		return err
	}
	if s.roles.Evaluate {
		stored, err := s.store.Registrations(ctx)
		if err != nil {
			return err
		}
		if err := s.register(ctx, p, stored); err != nil {
			return err
		}
	}
	if s.roles.Ingest {
		return s.store.SetFeeds(ctx, sources)
	}
	return nil
}

// register ties stored series to their config entries. Those whose entry is new
// fall due, and those whose entry has changed are judged again at once.
func (s *Service) register(ctx context.Context, p *plan, stored []store.Registration) error {
	// The offspring go first: were this process to die in between, nothing would look at their inputs again.
	if err := s.addOffspring(ctx, p, stored); err != nil {
		return err
	}
	if err := s.enrol(ctx, p, stored); err != nil {
		return err
	}
	var changed []store.Registration
	for _, r := range stored {
		was := r.Entry
		switch e, err := p.entry(r.Name, r.Definition); {
		case errors.Is(err, errUnwatched):
			r.Schedule, r.Entry = "", ""
		case err != nil:
			return err
		default:
			r.Frequency, r.Title, r.Schedule, r.Entry = e.Frequency, e.TitleOf(r.Label), e.Schedule.String(), e.digest
			r.Formula, r.RebaseWait, r.Transition = e.Formula(r.Name), e.RebaseWait, e.Transition
			if e.Derived() && e.Title == "" && r.Label != "" {
				r.Title += " (" + r.Formula.String() + ")" // The label alone is its input's title.
			}
		}
		if !r.Seen || r.Entry != was {
			changed = append(changed, r)
		}
	}
	return s.store.Register(ctx, changed)
}
