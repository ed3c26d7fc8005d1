package alerts

import (
	"crypto/sha256"
	"encoding/hex"
	"encoding/json"
	"fmt"
	"maps"
)

// Status is the state of one series' alerts. The zero value is the start. Its
// methods return a new Status and leave the old one as it was. Its JSON form is
// stable, to be stored between runs.
type Status struct {
	kinds map[Kind]course
}

// course is the life of one kind of alert on one series.
type course struct {
	// Before is the track as it stood before the newest window, from which a
	// revision of that window starts again.
	Now    track `json:"now,omitzero"`
	Before track `json:"before,omitzero"`
	// Events counts the events so far. It keeps IDs apart when revisions flip
	// one period's verdict back and forth.
	Events int `json:"events,omitempty"`
	// Occasion is that of the reading last announced.
	Occasion string `json:"occasion,omitempty"`
	// Last is the newest event, and Pending the alert that is about to fire.
	Last    *Alert `json:"last,omitempty"`
	Pending *Alert `json:"pending,omitempty"`
}

func (c course) firing() bool { return c.Last != nil && c.Last.State == Firing }

// record makes an event of a and returns it with its ID and episode.
func (c *course) record(a Alert) Alert {
	c.Events++
	a.ID = identify(a, c.Events)
	a.Episode = a.ID
	if c.firing() {
		a.Episode = c.Last.Episode
	}
	c.Last = &a
	return a
}

func identify(a Alert, serial int) string {
	sum := sha256.Sum256(fmt.Appendf(nil, "%q %s %q %s %s %d", a.Series, a.Kind, a.Period, a.State, a.Severity, serial))
	return hex.EncodeToString(sum[:16])
}

func (s Status) clone() Status {
	kinds := make(map[Kind]course, len(s.kinds))
	maps.Copy(kinds, s.kinds)
	return Status{kinds}
}

func (s Status) set(kind Kind, c course) {
	if c == (course{}) {
		delete(s.kinds, kind)
		return
	}
	s.kinds[kind] = c
}

// Standing returns the present state of each kind, in the order of Kinds: its
// pending alert if it has one, or else its newest event, firing or resolved. A
// kind that has neither is left out.
func (s Status) Standing() []Alert {
	var standing []Alert
	for _, kind := range Kinds() {
		switch c := s.kinds[kind]; {
		case c.Pending != nil:
			standing = append(standing, *c.Pending)
		case c.Last != nil:
			standing = append(standing, *c.Last)
		}
	}
	return standing
}

// Flag raises or resolves a warning that no window decides, Stale or Failing.
// It returns an event only if active differs from the present state. The
// summary is used as it is.
func (s Status) Flag(series string, kind Kind, period string, active bool, summary string) (Status, []Alert) {
	c := s.kinds[kind]
	if c.firing() == active {
		return s, nil
	}
	state := Resolved
	if active {
		state = Firing
	}
	event := c.record(Alert{
		Series: series, Kind: kind, Severity: Warning, State: state,
		Period: period, Summary: summary, Evidence: noEvidence(),
	})
	s = s.clone()
	s.set(kind, c)
	return s, []Alert{event}
}

func noEvidence() json.RawMessage { return json.RawMessage("{}") }

type storedStatus struct {
	Kinds map[Kind]course `json:"kinds,omitempty"`
}

// MarshalJSON implements json.Marshaler.
func (s Status) MarshalJSON() ([]byte, error) { return json.Marshal(storedStatus{s.kinds}) }

// UnmarshalJSON implements json.Unmarshaler.
func (s *Status) UnmarshalJSON(data []byte) error {
	var stored storedStatus
	if err := json.Unmarshal(data, &stored); err != nil {
		return fmt.Errorf("reading the state of alerts: %w", err)
	}
	s.kinds = stored.Kinds
	return nil
}
