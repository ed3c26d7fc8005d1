// Package alerts turns the evidence of successive windows into alerts: the rules
// that say what is significant, and the state machine that keeps a verdict near
// the line from flapping. It reads no clock and keeps no state of its own.
package alerts

import (
	"encoding/json"
	"time"

	"github.com/cyclewatch/cyclewatch/internal/detect"
)

// Kind names what an alert is about.
type Kind string

// Some of the kinds. Kinds lists them all.
const (
	Asymmetry        Kind = "asymmetry"         // Peaks and troughs are unequal.
	Irreversibility  Kind = "irreversibility"   // Rises and falls differ in speed.
	Nonlinearity     Kind = "nonlinearity"      // The series has regimes.
	DynamicAsymmetry Kind = "dynamic_asymmetry" // The way into a regime is unlike the way out.
	Instability      Kind = "instability"       // The model's parameters moved within the window.
	RegimeShift      Kind = "regime_shift"      // The newest observations crossed into the other regime.
	ForecastBreach   Kind = "forecast_breach"   // An observation fell far outside its forecast.
	Stale            Kind = "stale"             // A release is overdue.
	Failing          Kind = "failing"           // A feed or an evaluation keeps failing.
)

// Kinds lists every kind.
func Kinds() []Kind {
	kinds := make([]Kind, len(detect.All))
	for i, d := range detect.All {
		kinds[i] = Kind(d.Kind)
	}
	return kinds
}

func (k Kind) detector() detect.Detector {
	d, _ := detect.Named(string(k))
	return d
}

// Severity says how strong the evidence is.
type Severity string

// The severities.
const (
	Warning  Severity = "warning"  // Significant in this window, or the onset of a turn.
	Critical Severity = "critical" // Significant even though the question is asked at every observation, or a confirmed turn.
)

// State is where an alert stands in its life.
type State string

// The states. Only Firing and Resolved are ever sent.
const (
	Pending  State = "pending"  // Significant, but not yet for long enough.
	Firing   State = "firing"   // Raised, or escalated from warning to critical.
	Resolved State = "resolved" // No longer significant.
)

// Alert is one event in the life of an alert, as NATS, webhooks and replay give it.
type Alert struct {
	// ID names this event. It derives from the event alone, so every process and
	// every repeated delivery gives the same one.
	ID string `json:"id"`
	// Episode is the ID of the event that first raised the alert.
	Episode string `json:"episode"`
	Series  string `json:"series"`
	// Title is the series' name for people, if it has one.
	Title    string   `json:"title,omitempty"`
	Kind     Kind     `json:"kind"`
	Severity Severity `json:"severity"`
	State    State    `json:"state"`
	// Period spells the observation at which this happened, such as 2024-Q1.
	Period string `json:"period"`
	// Direction says which way the finding points, such as falls_faster.
	Direction string `json:"direction,omitempty"`
	// PValue is nil for the kinds that are not tests.
	PValue *float64 `json:"p_value"`
	// Summary is a plain sentence that leads with the title, or else the series.
	Summary string `json:"summary"`
	// Evidence is a JSON object with the figures behind the verdict.
	Evidence json.RawMessage `json:"evidence"`
	// Revision is set when revised data, not a new observation, changed the verdict.
	Revision bool `json:"revision"`

	// The service sets the rest when it records the event.

	// Link is the series' page on the dashboard.
	Link string `json:"link,omitempty"`
	// At is when the event was recorded, and Since when its episode's first was.
	At    time.Time `json:"at,omitzero"`
	Since time.Time `json:"since,omitzero"`
}
