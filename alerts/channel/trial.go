package channel

import (
	"cmp"
	"context"
	"crypto/rand"
	"encoding/json"
	"time"

	"github.com/nats-io/nats.go/jetstream"

	"github.com/cyclewatch/cyclewatch/alerts"
)

// Try sends one alert that is plainly marked as a test to the channel that c
// describes, whatever its routing. It has the lowest severity the channel takes.
func Try(ctx context.Context, c Config, js jetstream.JetStream) error {
	c.Series, c.Kinds = nil, nil
	ch, err := New(c, js)
	if err != nil {
		return err
	}
	a := trialAlert(c.Name, cmp.Or(c.MinSeverity, alerts.Warning))
	if r, ok := ch.(Refresher); ok {
		// Send is content with one instance. A test should name each that is down.
		return r.Refresh(ctx, []alerts.Alert{a})
	}
	return ch.Send(ctx, a)
}

func trialAlert(channel string, severity alerts.Severity) alerts.Alert {
	// A fresh ID, or receivers would drop a second test as a repeat.
	id, now := "test-"+rand.Text(), time.Now().UTC()
	return alerts.Alert{
		ID: id, Episode: id, Series: "cyclewatch.test", Kind: alerts.Failing,
		Severity: severity, State: alerts.Firing, Period: now.Format(time.DateOnly),
		Summary:  "TEST: this is a test of the Cyclewatch channel " + channel + ". Nothing is wrong and nothing needs doing.",
		Evidence: json.RawMessage(`{"test":true}`), At: now, Since: now,
	}
}
