// Package channel sends alerts to NATS, webhooks, Slack, email and Alertmanager.
//
// A Channel makes one attempt. Retries, order and silences are the caller's.
// Errors never hold a password, a token or more of an address than its host, so
// they may be logged and stored.
package channel

import (
	"cmp"
	"context"
	"fmt"
	"time"

	"github.com/nats-io/nats.go/jetstream"

	"github.com/cyclewatch/cyclewatch/alerts"
	"github.com/cyclewatch/cyclewatch/internal/outbound"
)

// Channel is somewhere that alerts go. It is safe for concurrent use.
type Channel interface {
	// Send makes one attempt to deliver an event, within the channel's timeout.
	// Every attempt carries the event's ID, so that receivers can drop repeats.
	Send(ctx context.Context, a alerts.Alert) error
}

// Refresher is a Channel whose receiver forgets an alert that is not repeated.
type Refresher interface {
	Channel
	// Refresh repeats those of the firing alerts that are routed to the channel, and
	// any resolutions among them that are no older than RepeatEndsFor. Call it every minute.
	Refresh(ctx context.Context, firing []alerts.Alert) error
}

// RepeatEndsFor is how long a Refresher repeats the end of an alert, for a receiver that was restarting.
const RepeatEndsFor = 5 * time.Minute

// Digester is a Channel that people read, and that can put several events in one message.
type Digester interface {
	Channel
	// SendDigest is Send for events given oldest first. The message has the worst
	// first, and one event alone reads as it does from Send.
	SendDigest(ctx context.Context, events []alerts.Alert) error
}

// destination is the config of one type of channel. A new type is a file that
// implements it, and its entry in Config.
type destination interface {
	problems() outbound.Problems
	open(Config, jetstream.JetStream) (Channel, error)
}

// New returns the channel that c describes, without contacting it. Only a NATS
// channel needs js. Keep the channel between sends: it remembers its pace.
func New(c Config, js jetstream.JetStream) (Channel, error) {
	if err := outbound.Problems(c.Problems()).Err(); err != nil {
		return nil, fmt.Errorf("channel %.70q: %w", c.Name, err)
	}
	d, err := c.chosen()
	if err != nil {
		return nil, err
	}
	c.Timeout = cmp.Or(c.Timeout, 10*time.Second)
	return d.open(c, js)
}

// RetryAfter returns how long the receiver behind an error from Send asked to be
// left alone, up to an hour, or 0 if it did not say.
func RetryAfter(err error) time.Duration { return outbound.RetryAfter(err) }
