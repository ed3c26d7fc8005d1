package rolling

import (
	"context"
	"iter"
	"maps"
	"runtime"
	"slices"

	"github.com/cyclewatch/cyclewatch/alerts"
	"github.com/cyclewatch/cyclewatch/internal/detect"
)

// weighing is a moment as it was seen, and what the detectors found at it.
type weighing struct {
	moment
	found findings
	outlook
	err error
}

// outlook is what is known of the alerts around a moment, which lets its p-values be rough: only
// fine enough to move the alerts. Its fields are those of detect.Question, and nil for exact p-values.
type outlook struct {
	standing map[string]string
	around   map[string][2]float64
}

// outlookFrom is that of a moment before which the alerts stand as given.
func (m moment) outlookFrom(status alerts.Status) outlook {
	standing := severities(&status)
	for _, d := range detect.All {
		if d.Leans != "" && !m.of.settings.Rules.Watches(alerts.Kind(d.Leans)) {
			standing[d.Leans] = detect.Untold // It is followed all the same.
		}
	}
	return outlook{standing: standing}
}

// serves reports whether p-values fine enough for one outlook are so for another.
// A critical alert asks no more of them than a warning.
func (o outlook) serves(actual outlook) bool {
	return maps.EqualFunc(o.standing, actual.standing, func(assumed, is string) bool {
		return assumed == is || assumed == string(alerts.Warning)
	})
}

func weighAsSeen(ctx context.Context, m moment, o outlook) (w weighing) {
	w.outlook = o
	if w.moment, w.err = m.asSeen(); w.err == nil {
		w.found, w.err = w.weigh(ctx, nil, o)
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
		switch d, _ := detect.Named(string(a.Kind)); {
		case d.Life == detect.Significance && a.State == alerts.Firing:
			standing[d.Kind] = string(a.Severity)
		case d.Life == detect.Crossing && a.State != alerts.Resolved:
			standing[d.Kind] = detect.Untold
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
	after, events := w.stepRoughly(ctx, before)
	if w.standing != nil && quotesP(events) {
		*w = weighAsSeen(ctx, w.moment, outlook{})
		return w.stepRoughly(ctx, before)
	}
	return after, events
}

// stepRoughly moves alerts through the moment, which is weighed again if they do not stand as it assumed.
func (w *weighing) stepRoughly(ctx context.Context, before alerts.Status) (alerts.Status, []alerts.Alert) {
	if w.err == nil && w.standing != nil {
		if actual := w.outlookFrom(before); !w.serves(actual) {
			*w = weighAsSeen(ctx, w.moment, actual)
		}
	}
	if w.err != nil {
		return before, nil
	}
	return before.Step(w.of.settings.watched(), w.forAlerts(w.found))
}

// weighAll weighs moments in order, from alerts that stand as given. With shared
// set, runs of them are weighed on all cores.
func weighAll(ctx context.Context, moments []moment, status alerts.Status, shared bool) iter.Seq[weighing] {
	const run = 300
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
				// A later run starts with no alert, and step mends the moments at which that was wrong.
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
	add := func(w weighing) {
		if w.standing != nil {
			status, _ = w.stepRoughly(ctx, status)
		}
		weighed = append(weighed, w)
	}
	for len(weighed) < len(moments) {
		i := len(weighed)
		m := moments[i]
		if !m.of.input.EventsOnly {
			add(weighAsSeen(ctx, m, outlook{}))
			continue
		}
		o, rules := m.outlookFrom(status), m.of.settings.Rules
		if i == 0 || i+1 == len(moments) || min(rules.For, rules.ResolveAfter) < 2 {
			add(weighAsSeen(ctx, m, o))
			continue
		}
		// Most thresholds cannot matter between two moments that agree, so the later goes first.
		next := weighAsSeen(ctx, moments[i+1], o)
		o.around = around(weighed[i-1], next)
		add(weighAsSeen(ctx, m, o))
		add(next)
	}
	return weighed
}

// around pairs the p-values of two moments, for the kinds that both move.
func around(before, after weighing) map[string][2]float64 {
	pairs := map[string][2]float64{}
	if before.err != nil || after.err != nil || len(before.stretch().Cells) != len(after.stretch().Cells) {
		return pairs // Windows of other lengths have other thresholds.
	}
	for _, d := range detect.All {
		if a, b := before.found[d.Kind], after.found[d.Kind]; a.PValue != nil && b.PValue != nil && d.Moves(a) && d.Moves(b) {
			pairs[d.Kind] = [2]float64{*a.PValue, *b.PValue}
		}
	}
	return pairs
}
