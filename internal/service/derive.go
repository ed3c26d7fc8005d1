package service

import (
	"context"
	"slices"
	"time"

	"github.com/cyclewatch/cyclewatch/internal/config"
	"github.com/cyclewatch/cyclewatch/internal/store"
)

const (
	deriveInterval = 250 * time.Millisecond
	// deriveBatch is how many series are derived in one transaction, and so held in memory.
	deriveBatch = 25
)

// followInputs passes each change of a series on to those that read it, down a
// whole chain of derived series.
func (s *Service) followInputs(ctx context.Context) error {
	for {
		if err := s.store.MarkDependents(ctx); err != nil {
			return err
		}
		if n, err := s.store.Derive(ctx, deriveBatch); err != nil || n == 0 {
			return err
		}
	}
}

// addOffspring makes the series that patterns derive from the given ones, where their other inputs are stored too.
func (s *Service) addOffspring(ctx context.Context, p *plan, inputs []store.Registration) error {
	var offspring []config.Offspring
	var needed []string
	for _, r := range inputs {
		if p.standsIn(r) {
			continue // What was derived from it would outlast it.
		}
		for _, o := range p.OffspringOf(r.Name) {
			offspring, needed = append(offspring, o), append(needed, o.Needs...)
		}
	}
	if len(offspring) == 0 {
		return nil
	}
	stored, err := s.store.Named(ctx, needed...)
	if err != nil {
		return err
	}
	labels := make(map[string]string, len(stored))
	for _, r := range stored {
		labels[r.Name] = r.Label
	}
	var ready []store.NewDerived
	for _, o := range offspring {
		if !slices.ContainsFunc(o.Needs, func(name string) bool { _, found := labels[name]; return !found }) {
			ready = append(ready, store.NewDerived{Name: o.Name, Frequency: o.Frequency, Label: labels[o.Needs[0]]})
		}
	}
	return s.store.AddDerived(ctx, ready)
}
