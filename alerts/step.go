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
	limits := w.limits(rules)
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
			c.Now = c.Before.after(rules, limits, reading, s.kinds[Kind(kind.detector().Leans)].Now.Level)
		}
		switch {
		case !rules.Watches(kind):
			events = append(events, c.dismiss(w, "the rules no longer watch that kind")...)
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

func (w Window) limits(rules Rules) Thresholds {
	if w.Thresholds != nil {
		return *w.Thresholds
	}
	return rules.Thresholds(w.Size)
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
		tell(Resolved, c.Last.Severity, c.Last.Direction, r.ending(c.Last.name(), level))
	}
	switch {
	case level == "":
	case !c.firing(), c.Now.Side != "" && direction != c.Last.Direction, r.Occasion != c.Occasion:
		tell(Firing, level, direction, r.Finding)
	case level != c.Last.Severity:
		tell(Firing, level, direction, r.Finding+". The warning is now critical")
	}
	c.Occasion = r.Occasion
	return events
}

// ending words the resolution of the named alert, which may give way to a lesser one.
func (r Reading) ending(name string, level Severity) string {
	switch {
	case level != "" && r.Headline:
		return fmt.Sprintf("now has only a warning, so the %s is over", name)
	case level != "":
		return fmt.Sprintf("the %s is over, and a warning takes its place", name)
	case r.Headline:
		return fmt.Sprintf("%s. The %s is over", cmp.Or(r.Ending, r.Finding), name)
	}
	return fmt.Sprintf("the %s is over: %s", name, cmp.Or(r.Ending, r.Finding))
}

// name is how a sentence refers to the alert, such as "regime shift warning".
func (a Alert) name() string {
	kind := strings.ReplaceAll(string(a.Kind), "_", " ")
	if a.Severity == Critical {
		return "critical " + kind + " alert"
	}
	return kind + " warning"
}

func (w Window) alert(r Reading, state State, severity Severity, sentence string) Alert {
	a := Alert{
		Series: w.Series, Title: w.Title, Kind: r.Kind, Severity: severity, State: state, Period: w.Period,
		Direction: r.Direction, Evidence: r.Evidence,
		Summary: fmt.Sprintf("%s, %s: %s.", cmp.Or(w.Title, w.Series), w.Period, sentence),
	}
	if w.Period == "" {
		a.Summary = fmt.Sprintf("%s: %s.", cmp.Or(w.Title, w.Series), sentence)
	}
	if r.Headline {
		a.Summary = fmt.Sprintf("%s %s.", cmp.Or(w.Title, w.Series), sentence)
	}
	if life := r.Kind.detector().Life; life == detect.Significance || life == detect.Crossing {
		a.PValue = &r.PValue
	}
	if a.Evidence == nil {
		a.Evidence = noEvidence()
	}
	return a
}
