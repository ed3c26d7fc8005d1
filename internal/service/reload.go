package service

import (
	"context"
	"errors"
	"fmt"

	"github.com/cyclewatch/cyclewatch/internal/config"
	"github.com/cyclewatch/cyclewatch/internal/store"
)

// Reload puts the config that load returns in force. If it cannot be loaded or
// does not fit the stored series, the old one stays and the reason is logged and returned.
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
	if s.roles.Ingest || s.roles.Evaluate {
		if err := s.checkFrequencies(ctx, p); err != nil {
			return err
		}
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

// checkFrequencies refuses a config that would read stored periods as other ones.
func (s *Service) checkFrequencies(ctx context.Context, p *plan) error {
	stored, err := s.store.Registrations(ctx)
	if err != nil {
		return err
	}
	for _, r := range stored {
		if listed, ok := p.Lookup(r.Name); ok && !r.Empty && listed.Frequency != r.Frequency {
			return fmt.Errorf("series %s is stored as %s, but the config says %s; give it an entry with its own frequency, "+
				"and the %[3]s data another name", r.Name, r.Frequency, listed.Frequency)
		}
	}
	return nil
}

// record writes to the database the part of the config that this process's roles answer for.
func (s *Service) record(ctx context.Context, p *plan) error {
	if !s.roles.Ingest && !s.roles.Evaluate {
		return nil
	}
	if len(p.Series) == 0 {
		// A forgotten --config must not switch a whole deployment's series off.
		if recorded, err := s.store.Patterns(ctx); err != nil || len(recorded) > 0 {
			s.log.Warn("this database was last run with series in its config; they are stored, but not evaluated or polled without it")
			return err
		}
	}
	var named, patterns []store.CatalogEntry
	sources := make(map[string]string)
	for _, e := range p.Series {
		if e.Name == "" {
			patterns = append(patterns, store.CatalogEntry{Pattern: e.Match, Frequency: e.Frequency})
		} else {
			named = append(named, store.CatalogEntry{Pattern: e.Name, Frequency: e.Frequency})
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
		}
		if !r.Seen || r.Entry != was {
			changed = append(changed, r)
		}
	}
	return s.store.Register(ctx, changed)
}
