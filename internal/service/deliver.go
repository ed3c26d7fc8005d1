package service

import (
	"context"
	"errors"
	"fmt"
	"sync"
	"time"

	"github.com/nats-io/nats.go/jetstream"
	"github.com/riverqueue/river"

	"github.com/cyclewatch/cyclewatch/alerts"
	"github.com/cyclewatch/cyclewatch/alerts/channel"
	"github.com/cyclewatch/cyclewatch/internal/store"
)

const maxBackoff = 5 * time.Minute

// backoff is the wait after the given number of failures in a row: first, doubled each time.
func backoff(first time.Duration, failures int) time.Duration {
	return min(first<<min(failures-1, 16), maxBackoff)
}

// deliver makes one attempt to send an event, once those before it are settled.
func (s *Service) deliver(ctx context.Context, job *river.Job[store.DeliverJob]) error {
	d, err := s.store.Delivery(ctx, job.Args.Delivery)
	if err != nil || d.State != store.Pending {
		return err
	}
	silences, err := s.store.ActiveSilences(ctx)
	if err != nil {
		return err
	}
	p := s.plan.Load()
	switch {
	case silences.Cover(d.Alert.Series, d.Alert.Kind):
		return s.settle(ctx, d, store.Silenced)
	case d.Behind:
		return again(max(d.Wait, 100*time.Millisecond))
	case !isNews(d):
		return s.settle(ctx, d, store.Muted)
	case p.channels[d.Channel] == nil:
		return s.retry(ctx, d, errors.New("the config no longer has this channel; the alert waits in case it returns"))
	}
	if err := p.channels[d.Channel].Send(ctx, d.Alert); err != nil {
		if errors.Is(err, jetstream.ErrNoStreamResponse) {
			err = errors.Join(err, EnsureAlertStream(ctx, s.js, p.NATS))
		}
		return s.retry(ctx, d, err)
	}
	// It was sent, so a shutdown must not keep that from being recorded.
	return s.settle(context.WithoutCancel(ctx), d, store.Delivered)
}

// isNews is false for the end of an alert that the channel never heard of, and
// for a start that was overtaken while a silence held it.
func isNews(d store.Delivery) bool {
	if d.Alert.State == alerts.Resolved {
		return firing(d.Told)
	}
	return !d.WasSilenced || !d.Overtaken
}

func firing(a *alerts.Alert) bool { return a != nil && a.State == alerts.Firing }

func (s *Service) settle(ctx context.Context, d store.Delivery, state store.DeliveryState) error {
	if err := s.store.Settle(ctx, d.ID, state); err != nil {
		return err
	}
	s.metrics.deliveries.WithLabelValues(d.Channel, string(state)).Inc()
	return nil
}

func (s *Service) retry(ctx context.Context, d store.Delivery, cause error) error {
	if ctx.Err() != nil {
		return ctx.Err()
	}
	wait := max(backoff(time.Second, d.Attempts+1), channel.RetryAfter(cause))
	s.metrics.deliveries.WithLabelValues(d.Channel, "failed").Inc()
	s.log.Warn("delivery failed", "channel", d.Channel, "series", d.Alert.Series, "id", d.Alert.ID, "retry_in", wait, "error", cause)
	if err := s.store.Undelivered(ctx, d.ID, cause, wait); err != nil {
		return err
	}
	return again(wait)
}

// releaseHeld lets go the deliveries whose silence has ended.
func (s *Service) releaseHeld(ctx context.Context) error {
	held, err := s.store.Held(ctx)
	if err != nil || len(held) == 0 {
		return err
	}
	silences, err := s.store.ActiveSilences(ctx)
	if err != nil {
		return err
	}
	var free []int64
	for _, h := range held {
		if !silences.Cover(h.Series, h.Kind) {
			free = append(free, h.ID)
		}
	}
	if len(free) == 0 {
		return nil
	}
	return s.store.Release(ctx, free)
}

// refresh repeats the firing alerts to the channels that would forget them.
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
	standing, err := s.store.Firing(ctx, name)
	if err != nil {
		return err
	}
	silences, err := s.store.ActiveSilences(ctx)
	if err != nil {
		return err
	}
	var repeat []alerts.Alert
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
