package rolling

import (
	"context"
	"iter"
	"runtime"
	"slices"

	"github.com/cyclewatch/cyclewatch/alerts"
)

// weighing is a moment as it was seen, and what the detectors found at it.
type weighing struct {
	moment
	found findings
	// rough is set if the p-values are only fine enough to move the alerts.
	rough bool
	err   error
}

// weighAsSeen weighs a moment exactly, or roughly if given the alerts as they stand before it.
func weighAsSeen(ctx context.Context, m moment, before *alerts.Status) (w weighing) {
	w.rough = before != nil
	if w.moment, w.err = m.asSeen(); w.err == nil {
		w.found, w.err = w.weigh(ctx, nil, severities(before))
	}
	return w
}

// severities gives detect.Question its Standing, or nil for exact p-values if the status is.
func severities(status *alerts.Status) map[string]string {
	if status == nil {
		return nil
	}
	standing := map[string]string{}
	for _, a := range status.Standing() {
		if a.State == alerts.Firing {
			standing[string(a.Kind)] = string(a.Severity)
		}
	}
	return standing
}

func quotesP(events []alerts.Alert) bool {
	return slices.ContainsFunc(events, func(a alerts.Alert) bool { return a.PValue != nil })
}

// step moves alerts through the moment. An event quotes its p-value, so a rough
// weighing that gives one is made again exactly.
func (w *weighing) step(ctx context.Context, before alerts.Status) (alerts.Status, []alerts.Alert) {
	if w.err != nil {
		return before, nil
	}
	after, events := before.Step(w.of.settings.watched(), w.forAlerts(w.found))
	if w.rough && quotesP(events) {
		*w = weighAsSeen(ctx, w.moment, nil)
		return w.step(ctx, before)
	}
	return after, events
}

// weighAll weighs moments in order, from alerts that stand as given. With shared
// set, runs of them are weighed on all cores.
func weighAll(ctx context.Context, moments []moment, status alerts.Status, shared bool) iter.Seq[weighing] {
	const run = 200
	return func(yield func(weighing) bool) {
		ctx, cancel := context.WithCancel(ctx)
		defer cancel()
		workers := 1
		if shared {
			workers = runtime.GOMAXPROCS(0)
		}
		queue, turns := make(chan chan []weighing, 2*workers), make(chan struct{}, workers)
		go func() {
			defer close(queue)
			for part := range slices.Chunk(moments, run) {
				done, from := make(chan []weighing, 1), status
				select {
				case queue <- done:
				case <-ctx.Done():
					return
				}
				turns <- struct{}{}
				go func() {
					defer func() { <-turns }()
					done <- weighRun(ctx, part, from)
				}()
				// A later run starts with no alert. That asks no less of a p-value than the true state would.
				status = alerts.Status{}
			}
		}()
		for done := range queue {
			for _, w := range <-done {
				if !yield(w) {
					return
				}
			}
		}
		if err := ctx.Err(); err != nil {
			yield(weighing{err: err})
		}
	}
}

func weighRun(ctx context.Context, moments []moment, status alerts.Status) (weighed []weighing) {
	defer recovering(func(reason error) { weighed = append(weighed, weighing{err: reason}) })
	for _, m := range moments {
		if !m.of.input.EventsOnly {
			weighed = append(weighed, weighAsSeen(ctx, m, nil))
			continue
		}
		w := weighAsSeen(ctx, m, &status)
		status, _ = w.step(ctx, status)
		weighed = append(weighed, w)
	}
	return weighed
}
