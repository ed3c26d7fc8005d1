package service

import (
	"context"
	"errors"
	"fmt"
	"sync"

	"github.com/cyclewatch/cyclewatch/alerts/channel"
)

// refresh repeats alerts to the channels that would forget them.
func (s *Service) refresh(ctx context.Context) error {
	var group sync.WaitGroup
	p := s.plan.Load()
	failures := make([]error, len(p.routes))
	for i, route := range p.routes {
		if refresher, ok := p.channels[route.Name].(channel.Refresher); ok {
			group.Go(func() {
				if err := s.refreshOne(ctx, route.Name, refresher); err != nil {
					failures[i] = fmt.Errorf("channel %s: %w", route.Name, err)
				}
			})
		}
	}
	group.Wait()
	return errors.Join(failures...)
}

func (s *Service) refreshOne(ctx context.Context, name string, refresher channel.Refresher) error {
	repeat, err := s.store.Resolutions(ctx, name, channel.RepeatEndsFor)
	if err != nil {
		return err
	}
	standing, err := s.store.Firing(ctx, name)
	if err != nil {
		return err
	}
	silences, err := s.store.ActiveSilences(ctx)
	if err != nil {
		return err
	}
	for _, f := range standing {
		// Letting a silenced alert lapse would tell the receiver that it had ended.
		if !silences.Cover(f.Alert.Series, f.Alert.Kind) {
			repeat = append(repeat, f.Alert)
		} else if firing(f.Told) {
			repeat = append(repeat, *f.Told)
		}
	}
	return refresher.Refresh(ctx, repeat)
}
