package service

import (
	"context"
	"errors"
	"fmt"
	"time"

	"github.com/cyclewatch/cyclewatch/internal/store"
	"github.com/cyclewatch/cyclewatch/rolling"
)

const (
	// A group waits for a release to pass through all its members, which fall due
	// within releaseSpread of each other, but for no longer than releaseLimit.
	releaseSpread = 10 * time.Second
	releaseLimit  = 2 * time.Minute
	// firstMembers is how long a new group may have no member with data before that is an alert.
	firstMembers = 10 * time.Minute
)

// enrol records which groups the given series are members of.
func (s *Service) enrol(ctx context.Context, p *plan, stored []store.Registration) error {
	if len(stored) == 0 {
		return nil
	}
	ids := make([]int64, len(stored))
	var memberships []store.Membership
	for i, r := range stored {
		ids[i] = r.ID
		for _, group := range p.GroupsOf(r.Name) {
			memberships = append(memberships, store.Membership{Series: r.ID, Group: group})
		}
	}
	return s.store.SetMemberships(ctx, ids, memberships)
}

// evaluateGroup is evaluate for the series that a group alerts as.
func (s *Service) evaluateGroup(ctx context.Context, p *plan, e *entry, from store.Progress, queued time.Time) error {
	moving, err := s.store.MembersMoving(ctx, from.ID, releaseSpread)
	if err != nil {
		return err
	}
	if moving && from.Now.Sub(queued) < releaseLimit {
		return again(loadQuiet)
	}
	members, err := s.store.Members(ctx, from.ID)
	if err != nil {
		return err
	}
	if len(members) == 0 && awaitsMembers(e, from) {
		return s.review(ctx, from.ID, true)
	}
	g := rolling.Group{Name: e.Group.Name, Title: e.Title, Share: e.Group.Share, Rules: e.Rules}
	for _, m := range members {
		m.Load = func() (rolling.Settings, rolling.Input, error) { return s.memberInput(ctx, p, m.ID) }
		g.Members = append(g.Members, m.Member)
	}
	var outcome rolling.Outcome
	err = guarded(ctx, func(ctx context.Context) (err error) {
		outcome, err = rolling.AdvanceGroup(ctx, g, from.Cursor)
		return err
	})
	if err != nil {
		return s.failed(ctx, p, e, from, fmt.Errorf("%w: %w", errUnloaded, err))
	}
	if err = s.store.PostShares(ctx, from.Name, outcome.Frequency, outcome.Points); err == nil {
		err = s.commit(ctx, p, e, from, &store.Evaluated{Outcome: outcome, Settings: e.settings, Entry: e.digest, Rewritten: true, Whole: true})
	}
	if store.Refused(err) {
		return s.failed(ctx, p, e, from, err)
	}
	return err
}

// awaitsMembers is true of a new group whose members' first data may be on its way.
func awaitsMembers(e *entry, now store.Progress) bool {
	return e.Group != nil && now.Version == 0 && now.Now.Sub(now.AdvancedAt) < firstMembers
}

// memberInput loads a member as it was last judged. One that is not being judged gives no data.
func (s *Service) memberInput(ctx context.Context, p *plan, id int64) (rolling.Settings, rolling.Input, error) {
	from, err := s.store.Progress(ctx, id)
	if err != nil {
		return rolling.Settings{}, rolling.Input{}, err
	}
	e, err := p.judged(from)
	if errors.Is(err, errUnwatched) {
		return rolling.Defaults(from.Frequency), rolling.Input{}, nil
	}
	if err != nil {
		return rolling.Settings{}, rolling.Input{}, err
	}
	tail := store.Tail{From: from.Cursor.Period, Version: from.Cursor.Settled}
	tail.Span, tail.Periods = e.Reach(1)
	in, err := s.own(ctx, e, from, tail)
	return e.Settings, in, err
}
