package service

import (
	"context"
	"errors"
	"time"

	"github.com/nats-io/nats.go/jetstream"
	"github.com/riverqueue/river"

	"github.com/cyclewatch/cyclewatch/alerts"
	"github.com/cyclewatch/cyclewatch/alerts/channel"
	"github.com/cyclewatch/cyclewatch/internal/outbound"
	"github.com/cyclewatch/cyclewatch/internal/store"
)

const maxBackoff = 5 * time.Minute

// backoff is the wait after the given number of failures in a row: first, doubled each time.
func backoff(first time.Duration, failures int) time.Duration {
	return min(first<<min(failures-1, 16), maxBackoff)
}

// startDelivery starts the loops that look after the channels. It comes before the
// jobs, so that a channel is on record before any event that this process raises.
func (s *Service) startDelivery(ctx context.Context) error {
	if !s.roles.Evaluate && !s.roles.Deliver {
		return nil
	}
	if err := s.keepChannels(ctx); err != nil {
		return err
	}
	s.every(heartbeat, "recording the channels", s.keepChannels)
	if s.roles.Deliver {
		s.every(time.Second, "ending silences", s.store.ReleaseSilenced)
		s.every(heartbeat, "telling channels what they missed", (&catchUp{Service: s}).step)
		s.every(time.Minute, "repeating alerts", s.refresh)
	}
	return nil
}

// deliver makes one attempt to send an event, once those before it are settled.
func (s *Service) deliver(ctx context.Context, job *river.Job[store.DeliverJob]) error {
	d, err := s.store.Delivery(ctx, job.Args.Delivery)
	if err != nil || d.State != store.Pending {
		return err
	}
	to, ok := s.plan.Load().outlet(d.Channel)
	switch {
	case !ok:
		return again(heartbeat) // Another process has the channel, or keepChannels will drop the delivery.
	case d.Gone == to.record().Address:
		return again(heartbeat) // keepChannels will end it.
	case to.Wait() > 0:
		return s.deliverDigest(ctx, to, d)
	}
	news, err := s.sift(ctx, []store.Delivery{d})
	if err != nil {
		return err
	}
	if err := s.send(ctx, to, news.send); err != nil {
		return err
	}
	if news.waiting > 0 {
		return again(max(d.Wait, 100*time.Millisecond))
	}
	return nil
}

// sifted is what is left of some deliveries once the silenced and muted are settled.
type sifted struct {
	send []store.Delivery
	// waiting counts those that are behind an event which is not among them.
	waiting int
}

// sift takes pending deliveries of one channel, in the order of their events.
func (s *Service) sift(ctx context.Context, pending []store.Delivery) (sifted, error) {
	silences, err := s.store.ActiveSilences(ctx)
	if err != nil {
		return sifted{}, err
	}
	var left sifted
	var muted []store.Delivery
	silenced := make(map[int64][]store.Delivery)
	// told has what the channel will last have heard, in the lanes that are under way.
	told := make(map[store.Lane]*alerts.Alert)
	for _, d := range pending {
		if last, ok := told[d.Lane]; ok {
			d.Told, d.Behind = last, false
		}
		switch silence := silences.Covering(d.Name, d.Kind); {
		case silence != 0:
			silenced[silence] = append(silenced[silence], d)
		case d.BehindSilence: // That silence has just ended, or the series was renamed from under it.
			left.waiting++
			err = errors.Join(err, s.store.ReleaseLane(ctx, d.Channel, d.Lane))
		case d.Behind:
			left.waiting++
		case isNews(d):
			left.send, told[d.Lane] = append(left.send, d), &d.Alert
		default:
			muted, told[d.Lane] = append(muted, d), d.Told
		}
	}
	for silence, held := range silenced {
		err = errors.Join(err, s.store.SilenceDeliveries(ctx, deliveryIDs(held), silence))
		s.count(held, string(store.Silenced))
	}
	return left, errors.Join(err, s.settle(ctx, muted, store.Muted))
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

// send makes one attempt at one message, and records how it went.
func (s *Service) send(ctx context.Context, to outlet, batch []store.Delivery) error {
	if len(batch) == 0 {
		return nil
	}
	err := to.send(ctx, batch)
	if err == nil {
		// It was sent, so a shutdown must not keep that from being recorded.
		return s.settle(context.WithoutCancel(ctx), batch, store.Delivered)
	}
	if errors.Is(err, jetstream.ErrNoStreamResponse) {
		err = errors.Join(err, EnsureAlertStream(ctx, s.js, s.plan.Load().NATS))
	}
	if ctx.Err() != nil {
		return ctx.Err()
	}
	return s.undelivered(ctx, to, batch, err)
}

func (s *Service) undelivered(ctx context.Context, to outlet, batch []store.Delivery, cause error) error {
	first := batch[0]
	wait := max(backoff(time.Second, first.Attempts+1), channel.RetryAfter(cause))
	s.count(batch, "failed")
	if err := s.store.Undelivered(ctx, deliveryIDs(batch), cause, wait); err != nil {
		return err
	}
	if outbound.Gone(cause) && to.address() != "" {
		s.log.Error("a channel is dead and gets no more alerts; give it another address, or run monitor channels revive "+to.Name,
			"channel", to.Name, "error", cause)
		return s.store.MarkChannelDead(ctx, to.record(), cause)
	}
	s.log.Warn("delivery failed", "channel", to.Name, "series", first.Alert.Series, "id", first.Alert.ID, "alerts", len(batch), "retry_in", wait, "error", cause)
	return again(wait)
}

func (s *Service) settle(ctx context.Context, batch []store.Delivery, state store.DeliveryState) error {
	if len(batch) == 0 {
		return nil
	}
	if err := s.store.Settle(ctx, deliveryIDs(batch), state); err != nil {
		return err
	}
	s.count(batch, string(state))
	return nil
}

func (s *Service) count(batch []store.Delivery, outcome string) {
	s.metrics.deliveries.WithLabelValues(batch[0].Channel, outcome).Add(float64(len(batch)))
}

func deliveryIDs(batch []store.Delivery) []int64 {
	ids := make([]int64, len(batch))
	for i, d := range batch {
		ids[i] = d.ID
	}
	return ids
}
