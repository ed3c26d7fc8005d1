package detect

import (
	"encoding/json"
	"fmt"
	"unicode"
	"unicode/utf8"
)

// Moment is a series at one period: all that a finding may depend on.
type Moment struct {
	Window *Window
}

// Finding is a detector's answer at one moment.
type Finding struct {
	// Skipped says why there is none. The alert then keeps its state.
	Skipped error
	// Statistic and PValue are nil where the kind has none.
	Statistic, PValue *float64
	// Moot marks a question about regimes in a window that shows none. Its figures
	// are not its own, but unlike a skipped test it lets an alert resolve.
	Moot bool
	// Direction, Spell and Miss are those of alerts.Reading.
	Direction string
	Spell     int
	Miss      float64
	// Clause is the verdict without a capital or a full stop, and Caveat says when to doubt it.
	Clause, Caveat string
	// Evidence is a JSON object with the figures behind the verdict.
	Evidence json.RawMessage
}

// Read returns the detector's finding. It must not be OfService.
func (d Detector) Read(m *Moment) Finding { return d.read(m) }

// Verdict is the finding as a sentence.
func (f Finding) Verdict() string {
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
