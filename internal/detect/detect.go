// Package detect holds the kinds of alert, a file for each: what it needs, how it
// is read, its sentences and its label. Everything else takes its kinds from All.
package detect

import (
	"slices"

	"github.com/cyclewatch/cyclewatch/series"
)

// All lists every kind, in the order in which events and results are given.
// A kind comes after those whose findings it reads.
var All = []Detector{
	breadth,
	downturn,
	volatilitySurge,
	exuberance,
	asymmetry,
	irreversibility,
	nonlinearity,
	dynamicAsymmetry,
	instability,
	regimeShift,
	forecastBreach,
	suspectValue,
	unwatched,
	stale,
	failing,
}

// Detector is one kind of alert.
type Detector struct {
	// Kind is its name in configs, SQL and JSON, and Label its name for people.
	Kind, Label string
	Needs       Need
	Life        Life
	// Measures, if not nil, lists the only ones that the kind applies to.
	Measures []series.Measure
	// Vital kinds are those without which a series is unwatched.
	Vital bool
	// Pooled kinds are also tested on a group's members together.
	Pooled bool
	// Prompt kinds may warn of a value that is not yet confirmed. The others wait for the next.
	Prompt bool
	// Phase names the phase that a series is in while the kind stands, and Depth
	// completes "12% ..." for how far it has gone.
	Phase, Depth string
	// Leans names the kind whose severity a Crossing takes.
	Leans string
	// Asks is set for a kind that is also a test, with a result for each window.
	// Found completes "The series ...", by the direction of the evidence.
	Asks  string
	Found map[string]string

	read func(*Moment) Finding
	// phase is set with Phase.
	phase func(l *Levels, at int) phaseReading
}

// Need is what a detector looks at.
type Need int

// The needs.
const (
	OfService Need = iota // The clock or a count of failures, which only the service has.
	OfWindow              // A window of transformed values.
	OfLevels              // The whole history in its own units.
	OfGroup               // The phases of a group's members.
	OfData                // The state of the data, and what the other kinds could make of it.
)

// Life says how findings raise and resolve an alert. Package alerts has the rules.
type Life int

// The lives.
const (
	Flag         Life = iota // The service raises and resolves it.
	Significance             // It follows a p-value, with thresholds and hysteresis.
	Crossing                 // It announces a move between regimes, and soon resolves.
	Breach                   // It announces one large miss, and soon resolves.
	Condition                // It stands at whatever level the finding says.
	Incident                 // The same, and each new occasion of it is announced.
)

// Named returns the detector of a kind.
func Named(kind string) (Detector, bool) {
	for i := range All { // By index, since copying each detector shows in a replay's time.
		if All[i].Kind == kind {
			return All[i], true
		}
	}
	return Detector{}, false
}

// Suits reports whether the kind applies to a single series that measures m.
func (d Detector) Suits(m series.Measure) bool {
	return d.Needs != OfGroup && (d.Measures == nil || slices.Contains(d.Measures, m))
}

// OfGroups reports whether the kind is read of a group.
func (d Detector) OfGroups() bool { return d.Needs == OfGroup || d.Pooled || d.Kind == Unwatched }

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
