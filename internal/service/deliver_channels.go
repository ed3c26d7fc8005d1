package service

import (
	"context"
	"crypto/sha256"
	"fmt"
	"slices"
	"time"

	"github.com/prometheus/client_golang/prometheus"

	"github.com/cyclewatch/cyclewatch/alerts"
	"github.com/cyclewatch/cyclewatch/alerts/channel"
	"github.com/cyclewatch/cyclewatch/internal/store"
)

// outlet is an open channel with its config.
type outlet struct {
	channel.Config
	channel.Channel
}

func (p *plan) outlet(name string) (outlet, bool) {
	i := slices.IndexFunc(p.routes, func(c channel.Config) bool { return c.Name == name })
	if i < 0 {
		return outlet{}, false
	}
	return outlet{p.routes[i], p.channels[name]}, true
}

func (o outlet) send(ctx context.Context, batch []store.Delivery) error {
	events := make([]alerts.Alert, len(batch))
	for i, d := range batch {
		events[i] = d.Alert
	}
	if digester, ok := o.Channel.(channel.Digester); ok {
		return digester.SendDigest(ctx, events)
	}
	return o.Send(ctx, events[0]) // Only a Digester has a group_wait, and so a batch of more.
}

// address is empty for the channels that cannot die by a 410.
func (o outlet) address() string {
	switch {
	case o.Webhook != nil:
		return o.Webhook.URL
	case o.Slack != nil:
		return o.Slack.URL
	}
	return ""
}

// record is what the database knows of the channel. Its address is a secret, and so is hashed.
func (o outlet) record() store.ConfiguredChannel {
	sum := sha256.Sum256([]byte(o.address()))
	return store.ConfiguredChannel{Name: o.Name, Address: fmt.Sprintf("%x", sum[:4]), Routing: fmt.Sprintf("%q %s %s", o.Series, o.Kinds, o.MinSeverity)}
}

// keepChannels says which channels this process has. A channel is removed only
// when no process has it, so one with an older config drops nothing of a newer one's.
func (s *Service) keepChannels(ctx context.Context) error {
	p := s.plan.Load()
	if forgotten, err := s.configForgotten(ctx, p); err != nil || forgotten {
		return err
	}
	var configured []store.ConfiguredChannel
	for _, route := range p.routes {
		configured = append(configured, outlet{Config: route}.record())
	}
	removed, err := s.store.KeepChannels(ctx, configured, lostAfter)
	for _, name := range removed {
		s.log.Info("a channel has left the config, and what it was owed is dropped", "channel", name)
	}
	return err
}

// configForgotten reports whether this process has no config, on a database that was last run with one.
func (s *Service) configForgotten(ctx context.Context, p *plan) (bool, error) {
	if len(p.Series) > 0 || len(p.Channels) > 0 {
		return false, nil
	}
	recorded, err := s.store.Patterns(ctx)
	return len(recorded) > 0, err
}

var channelDesc = prometheus.NewDesc("monitor_channel_state", "1 for the state that a channel is in: ok, failing or dead.", []string{"channel", "state"}, nil)

// channelStates reads the channels' states at each scrape.
type channelStates struct{ *Service }

func (channelStates) Describe(descs chan<- *prometheus.Desc) { descs <- channelDesc }

func (c channelStates) Collect(out chan<- prometheus.Metric) {
	ctx, cancel := context.WithTimeout(c.life, 3*time.Second)
	defer cancel()
	channels, _ := c.store.Channels(ctx) // monitor_dependency_up reports a failure.
	for _, ch := range channels {
		for _, state := range []store.ChannelState{store.ChannelOK, store.ChannelFailing, store.ChannelDead} {
			value := 0.0
			if ch.State == state {
				value = 1
			}
			out <- prometheus.MustNewConstMetric(channelDesc, prometheus.GaugeValue, value, ch.Name, string(state))
		}
	}
}
