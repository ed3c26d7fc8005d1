package alerts

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/cyclewatch/cyclewatch/internal/detect"
)

// Step moves the alerts on by one new observation, given the window that ends
// at it, and returns the events in the order of Kinds.
func (s Status) Step(rules Rules, w Window) (Status, []Alert) {
	return s.step(rules, w, false)
}

// Revise takes back the newest Step and makes it again on revised data, so a
// revision never counts as another observation. It returns an event, marked as
// a revision, wherever the outcome differs from what people were last told.
func (s Status) Revise(rules Rules, w Window) (Status, []Alert) {
	return s.step(rules, w, true)
}

func (s Status) step(rules Rules, w Window, revision bool) (Status, []Alert) {
	s = s.clone()
	limits := rules.Thresholds(w.Size)
	var events []Alert
	for _, kind := range Kinds() {
		if kind.detector().Life == detect.Flag {
			continue
		}
		c := s.kinds[kind]
		if !revision {
			c.Before = c.Now
		}
		reading, measured := w.reading(kind)
		if measured {
			// An unwatched kind is followed too: regime shifts lean on nonlinearity.
			c.Now = s.follow(c.Before, rules, limits, reading)
		}
		switch {
		case !rules.Watches(kind):
			events = append(events, c.dismiss(w)...)
		case measured:
			events = append(events, c.announce(rules, w, reading, revision)...)
		}
		s.set(kind, c)
	}
	return s, events
}

func (w Window) reading(kind Kind) (Reading, bool) {
	i := slices.IndexFunc(w.Readings, func(r Reading) bool { return r.Kind == kind })
	if i < 0 || math.IsNaN(w.Readings[i].PValue) || math.IsNaN(w.Readings[i].Miss) {
		return Reading{}, false
	}
	return w.Readings[i], true
}

func (s Status) follow(t track, rules Rules, limits Thresholds, r Reading) track {
	switch d := r.Kind.detector(); d.Life {
	case detect.Crossing:
		return t.afterRegime(rules, s.kinds[Kind(d.Leans)].Now.Level, r)
	case detect.Breach:
		return t.afterForecast(rules, r)
	default:
		return t.afterTest(rules, limits, r.PValue)
	}
}

// announce brings what people were told into line with the track.
func (c *course) announce(rules Rules, w Window, r Reading, revision bool) []Alert {
	c.Pending = nil
	if c.Now.pending() {
		pending := w.alert(r, Pending, Warning,
			fmt.Sprintf("%s. Seen at %d of the %d observations in a row that raise an alert", r.Finding, c.Now.Warning, rules.For))
		pending.ID = identify(pending, c.Events)
		c.Pending = &pending
	}

	var events []Alert
	tell := func(state State, severity Severity, direction, sentence string) {
		event := w.alert(r, state, severity, sentence)
		event.Direction, event.Revision = direction, revision
		if revision {
			event.Summary += " This comes from a revision of the data, not from a new observation."
		}
		events = append(events, c.record(event))
	}
	level, direction := c.Now.Level, cmp.Or(c.Now.Side, r.Direction)
	// An episode never steps down: a channel that takes only critical alerts
	// has to hear that one ended.
	if c.firing() && (level == "" || level == Warning && c.Last.Severity == Critical) {
		tell(Resolved, c.Last.Severity, c.Last.Direction, fmt.Sprintf("the %s is over: %s", c.Last.name(), r.Finding))
	}
	switch {
	case level == "":
	case !c.firing(), c.Now.Side != "" && direction != c.Last.Direction:
		tell(Firing, level, direction, r.Finding)
	case level != c.Last.Severity:
		tell(Firing, level, direction, r.Finding+". The warning is now critical")
	}
	return events
}

// name is how a sentence refers to the alert, such as "regime shift warning".
func (a Alert) name() string {
	kind := strings.ReplaceAll(string(a.Kind), "_", " ")
	if a.Severity == Critical {
		return "critical " + kind + " alert"
	}
	return kind + " warning"
}

// dismiss resolves an alert whose kind the rules no longer watch.
func (c *course) dismiss(w Window) []Alert {
	c.Pending = nil
	if !c.firing() {
		return nil
	}
	last := c.Last
	event := w.alert(Reading{Kind: last.Kind, Direction: last.Direction}, Resolved, last.Severity,
		fmt.Sprintf("the %s is over because the rules no longer watch that kind", last.name()))
	event.PValue = nil
	return []Alert{c.record(event)}
}

func (w Window) alert(r Reading, state State, severity Severity, sentence string) Alert {
	a := Alert{
		Series: w.Series, Kind: r.Kind, Severity: severity, State: state, Period: w.Period,
		Direction: r.Direction, Evidence: r.Evidence,
		Summary: fmt.Sprintf("%s, %s: %s.", w.Series, w.Period, sentence),
	}
	if life := r.Kind.detector().Life; life == detect.Significance || life == detect.Crossing {
		a.PValue = &r.PValue
	}
	if a.Evidence == nil {
		a.Evidence = noEvidence()
	}
	return a
}
