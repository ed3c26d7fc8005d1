package service

import (
	"context"
	"time"

	"github.com/cyclewatch/cyclewatch/alerts"
	"github.com/cyclewatch/cyclewatch/internal/store"
)

// catchUp tells each channel what is firing that it does not know of, and the end
// of what it takes to be firing. It goes by the deliveries on record, so nothing
// is told twice. Its fields only spare it reading all events each time.
//
// It keeps looking at new events, since an evaluator with an older config routes
// none to a channel that it lacks.
type catchUp struct {
	*Service
	checkedFor *plan
	checked    map[string]store.ActiveChannel
}

// commitLag is how long after its time an event may come into view.
const commitLag = time.Minute

func (c *catchUp) step(ctx context.Context) error {
	if p := c.plan.Load(); p != c.checkedFor {
		c.checkedFor, c.checked = p, make(map[string]store.ActiveChannel)
	}
	active, err := c.store.ActiveChannels(ctx)
	if err != nil {
		return err
	}
	for _, now := range active {
		to, ok := c.checkedFor.outlet(now.Name)
		if !ok {
			continue
		}
		var since time.Time
		if last := c.checked[now.Name]; last.Since.Equal(now.Since) {
			since = last.Now.Add(-commitLag)
		}
		if err := c.fill(ctx, to, since); err != nil {
			return err
		}
		c.checked[now.Name] = now
	}
	return nil
}

func (c *catchUp) fill(ctx context.Context, to outlet, since time.Time) error {
	gaps, err := c.store.Gaps(ctx, to.Name, since)
	if err != nil {
		return err
	}
	var events []int64
	for _, gap := range gaps {
		events = append(events, owed(gap, to.Routes(gap.Alert))...)
	}
	n, err := c.store.Notify(ctx, to.Name, events)
	if n > 0 {
		c.log.Info("telling a channel what it has missed", "channel", to.Name, "alerts", n)
	}
	return err
}

// owed lists the events that bring a channel up to date in one lane. As in
// alerts.Net, an alert that ended and began again is not ended unless it is now lesser.
func owed(g store.Gap, routed bool) (events []int64) {
	stands := routed && g.Alert.State == alerts.Firing
	lesser := g.Believed == alerts.Critical && g.Alert.Severity == alerts.Warning
	if g.Believed != "" && g.End != 0 && (!stands || lesser) {
		events = append(events, g.End)
	}
	if stands && !g.Unannounced && (g.Missed || g.Believed != g.Alert.Severity) {
		events = append(events, g.Event)
	}
	return events
}
