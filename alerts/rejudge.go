package alerts

import (
	"fmt"
	"slices"

	"github.com/cyclewatch/cyclewatch/internal/detect"
)

// Past is a series' windows as the present data and settings give them.
type Past struct {
	// Window returns the one so many observations before the newest. There are Length of them.
	Window func(back int) (Window, error)
	Length int
	// Cut says that older ones exist. An alert that they alone could decide keeps its severity.
	Cut bool
	// Revision marks the events as coming from revised data.
	Revision bool
	// Keep lists kinds to leave as they stand.
	Keep []Kind
}

// Rejudge puts the alerts where stepping through the whole past would leave them,
// and returns an event wherever that differs from what people were last told.
//
// It reads back only as far as matters: from there, starting with no alert and
// starting with every alert critical lead to the same place.
func (s Status) Rejudge(rules Rules, past Past) (Status, []Alert, error) {
	var windows []Window // Newest first.
	var calm, alarmed trail
	for depth := rules.WarmUp(); ; depth *= 2 {
		for len(windows) < min(depth, past.Length) {
			w, err := past.Window(len(windows))
			if err != nil {
				return s, nil, err
			}
			windows = append(windows, w)
		}
		calm, alarmed = follow(rules, windows, track{}), follow(rules, windows, track{Level: Critical, Warning: rules.For, Critical: rules.For})
		undecided := func(kind Kind) bool { return !slices.Contains(past.Keep, kind) && calm[kind].now != alarmed[kind].now }
		if len(windows) == past.Length || !slices.ContainsFunc(rules.Kinds, undecided) {
			break
		}
	}

	s = s.clone()
	var events []Alert
	for _, kind := range Kinds() {
		if kind.detector().Life == detect.Flag || slices.Contains(past.Keep, kind) {
			continue
		}
		c, end := s.kinds[kind], calm[kind]
		if other := alarmed[kind]; past.Cut && c.firing() && other.now.Level == c.Last.Severity && other.now.Level != end.now.Level {
			end = other
		}
		c.Now, c.Before = end.now, end.before
		switch {
		case !rules.Watches(kind):
			events = append(events, c.dismiss(newest(windows, c), "the rules no longer watch that kind")...)
		case end.cause != nil:
			events = append(events, c.announce(rules, *end.cause, end.reading, past.Revision)...)
		case c.Now.Level == "":
			events = append(events, c.dismiss(newest(windows, c), "nothing in the present data and settings bears it out")...)
		}
		s.set(kind, c)
	}
	return s, events, nil
}

// newest is the window to date a dismissal by.
func newest(windows []Window, c course) Window {
	switch {
	case len(windows) > 0:
		return windows[0]
	case c.Last != nil:
		return Window{Series: c.Last.Series, Title: c.Last.Title, Period: c.Last.Period}
	}
	return Window{}
}

// trail is where some windows leave each kind.
type trail map[Kind]trailEnd

type trailEnd struct {
	now, before track
	// cause is the window whose reading is the one to tell: that which raised the
	// alert, or else the newest. It is nil if the kind was never measured.
	cause   *Window
	reading Reading
}

// follow steps from one track for every kind through windows given newest first.
func follow(rules Rules, windows []Window, start track) trail {
	ends := trail{}
	for _, kind := range Kinds() {
		if kind.detector().Life != detect.Flag {
			ends[kind] = trailEnd{now: start}
		}
	}
	for i := len(windows) - 1; i >= 0; i-- {
		w := &windows[i]
		limits := w.limits(rules)
		for _, kind := range Kinds() {
			end, followed := ends[kind]
			if !followed {
				continue
			}
			end.before = end.now
			if r, measured := w.reading(kind); measured {
				d := kind.detector()
				end.now = end.before.after(rules, limits, r, ends[Kind(d.Leans)].now.Level)
				lingers := end.now.Level != "" && end.now.Level == end.before.Level && end.now.Side == end.before.Side
				if !lingers || r.Level != "" {
					end.cause, end.reading = w, r
				}
			}
			ends[kind] = end
		}
	}
	return ends
}

// Close resolves every alert that fires, and forgets what led up to them. why
// completes "the alert is over because", and period spells the newest observation.
func (s Status) Close(series, period, why string) (Status, []Alert) {
	s = s.clone()
	var events []Alert
	for _, kind := range Kinds() {
		c := s.kinds[kind]
		w := newest(nil, c)
		w.Series, w.Period, c.Now, c.Before = series, period, track{}, track{}
		events = append(events, c.dismiss(w, why)...)
		s.set(kind, c)
	}
	return s, events
}

// dismiss resolves an alert for a reason other than a reading.
func (c *course) dismiss(w Window, why string) []Alert {
	c.Pending = nil
	if !c.firing() {
		return nil
	}
	last := c.Last
	event := w.alert(Reading{Kind: last.Kind, Direction: last.Direction}, Resolved, last.Severity, fmt.Sprintf("the %s is over because %s", last.name(), why))
	event.PValue = nil
	return []Alert{c.record(event)}
}
