// Package detect holds the kinds of alert, a file for each: what it needs, how it
// is read, its sentences and its label. Everything else takes its kinds from All.
package detect

import "slices"

// All lists every kind, in the order in which events and results are given.
var All = []Detector{
	asymmetry,
	irreversibility,
	nonlinearity,
	dynamicAsymmetry,
	instability,
	regimeShift,
	forecastBreach,
	stale,
	failing,
}

// Detector is one kind of alert.
type Detector struct {
	// Kind is its name in configs, SQL and JSON, and Label its name for people.
	Kind, Label string
	Needs       Need
	Life        Life
	// Leans names the kind whose severity a Crossing takes.
	Leans string
	// Asks is set for a kind that is also a test, with a result for each window.
	// Found completes "The series ...", by the direction of the evidence.
	Asks  string
	Found map[string]string

	read func(*Moment) Finding
}

// Need is what a detector looks at.
type Need int

// The needs.
const (
	OfService Need = iota // The clock or a count of failures, which only the service has.
	OfWindow              // A window of transformed values.
)

// Life says how findings raise and resolve an alert. Package alerts has the rules.
type Life int

// The lives.
const (
	Flag         Life = iota // The service raises and resolves it.
	Significance             // It follows a p-value, with thresholds and hysteresis.
	Crossing                 // It announces a move between regimes, and soon resolves.
	Breach                   // It announces one large miss, and soon resolves.
)

// Named returns the detector of a kind.
func Named(kind string) (Detector, bool) {
	i := slices.IndexFunc(All, func(d Detector) bool { return d.Kind == kind })
	if i < 0 {
		return Detector{}, false
	}
	return All[i], true
}

// IsTest reports whether the kind has a result for each window.
func (d Detector) IsTest() bool { return d.Asks != "" }

// Tests names the kinds that have a result for each window.
func Tests() []string {
	var names []string
	for _, d := range All {
		if d.IsTest() {
			names = append(names, d.Kind)
		}
	}
	return names
}
