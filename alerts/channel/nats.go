package channel

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"time"

	"github.com/nats-io/nats.go/jetstream"

	"github.com/cyclewatch/cyclewatch/alerts"
	"github.com/cyclewatch/cyclewatch/internal/outbound"
)

// NATS publishes each alert as JSON to monitor.alerts.<kind>.<series> on the
// service's own JetStream, with the alert's ID as Nats-Msg-Id. It has no settings.
type NATS struct{}

func (*NATS) problems() outbound.Problems { return nil }

func (*NATS) open(c Config, js jetstream.JetStream) (Channel, error) {
	if js == nil {
		return nil, fmt.Errorf("channel %q needs a connection to NATS", c.Name)
	}
	return natsChannel{js, c.Timeout}, nil
}

type natsChannel struct {
	js      jetstream.JetStream
	timeout time.Duration
}

func (n natsChannel) Send(ctx context.Context, a alerts.Alert) error {
	body, err := json.Marshal(a)
	if err != nil {
		return err
	}
	ctx, cancel := context.WithTimeout(ctx, n.timeout)
	defer cancel()
	_, err = n.js.Publish(ctx, fmt.Sprintf("monitor.alerts.%s.%s", a.Kind, a.Series), body, jetstream.WithMsgID(a.ID))
	if errors.Is(err, jetstream.ErrNoStreamResponse) {
		return fmt.Errorf("no stream takes monitor.alerts.>; monitor run creates it: %w", err)
	}
	if err != nil {
		return outbound.Secrets{}.Fail("NATS", err)
	}
	return nil
}
