package detect

import (
	"encoding/json"
	"errors"
	"fmt"
	"time"
	"unicode"
	"unicode/utf8"

	"github.com/cyclewatch/cyclewatch/series"
)

// Moment is a series at one period: all that a finding may depend on.
type Moment struct {
	// Period is the moment's, of the given Frequency.
	Period    time.Time
	Frequency series.Frequency
	// Window is nil if NoWindow says why.
	Window   *Window
	NoWindow error
	// Levels is nil unless the series is a price or a volatility.
	Levels *Levels
	// Group is nil unless the series is one.
	Group *Breadth
	// Data tells of the values that are in doubt.
	Data Data
	// Vitals holds the findings so far of the watched kinds that are Vital.
	Vitals []Vital
}

// Vital is the finding of a Vital kind.
type Vital struct {
	Detector
	Finding
}

// Waiting wraps a reason to skip that is no fault, such as a series too young to test.
type Waiting struct{ error }

// Wait returns a Waiting with the given reason.
func Wait(reason error) error { return Waiting{reason} }

// The levels of a Condition, which are the severities of package alerts.
const (
	warning  = "warning"
	critical = "critical"
)

// Finding is a detector's answer at one moment.
type Finding struct {
	// Skipped says why there is none. The alert then keeps its state.
	Skipped error
	// Statistic and PValue are nil where the kind has none.
	Statistic, PValue *float64
	// Moot marks a question about regimes in a window that shows none. Its figures
	// are not its own, but unlike a skipped test it lets an alert resolve.
	Moot bool
	// Held marks a finding that rests on an unconfirmed value. It is shown, but moves no alert.
	Held bool
	// These are the fields of alerts.Reading.
	Direction, Level, Occasion, Ending string
	Headline                           bool
	Spell                              int
	Miss                               float64
	// Clause is the verdict without a capital or a full stop, and Caveat says when to doubt it.
	Clause, Caveat string
	// Evidence is a JSON object with the figures behind the verdict.
	Evidence json.RawMessage
}

// Read returns the detector's finding. It must not be OfService.
func (d Detector) Read(m *Moment) Finding {
	switch {
	case d.Needs == OfWindow && m.Window == nil:
		return Finding{Skipped: m.NoWindow}
	case d.Needs == OfLevels && (m.Levels == nil || !d.Suits(m.Levels.Measure)):
		return Finding{Skipped: fmt.Errorf("%s is for another kind of series; if this is one, set measures to %s", d.Kind, d.Measures[0])}
	}
	f := d.read(m)
	if s := m.Data.Unconfirmed; s != nil && d.Needs != OfData {
		f.Held = s.Slipped || !d.Prompt
	}
	return f
}

// Moves reports whether a finding can move the detector's alert. A condition that
// has yet to start counts as absent.
func (d Detector) Moves(f Finding) bool {
	_, waiting := errors.AsType[Waiting](f.Skipped)
	return !f.Held && (f.Skipped == nil || waiting && d.Life == Condition)
}

// Verdict is the finding as a sentence.
func (f Finding) Verdict() string {
	if f.Headline {
		return "The series " + f.Clause + "."
	}
	initial, size := utf8.DecodeRuneInString(f.Clause)
	return string(unicode.ToUpper(initial)) + f.Clause[size:] + "."
}

// with attaches the outcome of marshalling a finding's evidence.
func (f Finding) with(evidence []byte, err error) Finding {
	if err != nil {
		return Finding{Skipped: fmt.Errorf("the test gave a figure that is not finite: %w", err)}
	}
	f.Evidence = evidence
	return f
}
