// Package rolling decides which windows of a series are due, evaluates one, and
// carries alerts from window to window. It is pure, so the service, analyze and
// replay share it and give the same numbers.
package rolling

import (
	"encoding/json"
	"time"
)

// Evaluation is everything computed for one window.
type Evaluation struct {
	// Start and End are the window's first and last period.
	Start, End time.Time
	// N counts the window's values.
	N int
	// Key is a digest of the window's periods and values and of the settings.
	// Evaluations with the same key have the same numbers.
	Key       string
	Results   []Result
	Forecasts []Forecast
}

// Result is the outcome of one test on one window.
type Result struct {
	Test string `json:"test"`
	// Statistic and PValue are nil where the test has none.
	Statistic *float64 `json:"statistic"`
	PValue    *float64 `json:"p_value"`
	// Details is a JSON object whose keys depend on the test.
	Details json.RawMessage `json:"details,omitempty"`
	// Verdict is the finding in a plain sentence, and Caveat says when to doubt it.
	Verdict string `json:"verdict,omitempty"`
	Caveat  string `json:"caveat,omitempty"`
	// Skipped gives the reason when the test could not run on this window.
	Skipped string `json:"skipped,omitempty"`
}

// Band summarises the simulated paths at one horizon.
type Band struct {
	Mean    float64 `json:"mean"`
	Median  float64 `json:"median"`
	Lower80 float64 `json:"lower_80"`
	Upper80 float64 `json:"upper_80"`
	Lower95 float64 `json:"lower_95"`
	Upper95 float64 `json:"upper_95"`
}

// Forecast is one model's view of one period after a window's end.
type Forecast struct {
	Model   string `json:"model"`
	Horizon int    `json:"horizon"`
	// Period is the period forecast. For a series on trading days it is an
	// estimate, and the forecast is scored against the Horizon-th value to come.
	Period time.Time `json:"period"`
	// Band is on the transformed scale.
	Band
	// Level is in the series' own units, or nil if the transform cannot be undone.
	Level *Band `json:"level,omitempty"`
	// UpperRegime is the chance of the upper regime, for models that have regimes.
	UpperRegime *float64 `json:"upper_regime_probability,omitempty"`
	// Fall is the chance that the series then stands below its last value, in its
	// own units, and TransformedFall the same on the transformed scale. Where the
	// transform cannot be undone, both are on that scale.
	Fall            float64 `json:"fall_probability"`
	TransformedFall float64 `json:"transformed_fall_probability"`
	// Fallback says why a simpler model stood in for this one, if one did.
	Fallback string `json:"fallback,omitempty"`
}
