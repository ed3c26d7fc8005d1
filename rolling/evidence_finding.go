package rolling

import (
	"encoding/json"
	"fmt"
	"math"
	"slices"
	"strconv"
	"unicode"
	"unicode/utf8"

	"github.com/cyclewatch/cyclewatch/alerts"
	"github.com/cyclewatch/cyclewatch/stats"
)

// finding is one alerting test's answer, before it is given its two forms.
type finding struct {
	kind         alerts.Kind
	statistic, p float64
	// clause is the verdict, without a capital or a full stop.
	clause, caveat string
	details        findingDetails
	// moot marks a question about regimes in a window that shows none. It has
	// no p-value of its own, but unlike a skipped test it lets an alert resolve.
	moot    bool
	skipped error
}

// findingDetails is a result's details and an alert's evidence.
type findingDetails struct {
	alerts.Thresholds
	Direction       string    `json:"direction,omitempty"`
	Lag             int       `json:"lag,omitempty"`
	Delay           int       `json:"delay,omitempty"`
	Replicates      int       `json:"replicates,omitempty"`
	Autocorrelation []float64 `json:"autocorrelation_by_third,omitempty"`
	Gamma1          *float64  `json:"gamma1,omitempty"`
	Gamma2          *float64  `json:"gamma2,omitempty"`
	Regime          string    `json:"regime,omitempty"`
	G               *float64  `json:"g,omitempty"`
	Threshold       *float64  `json:"threshold,omitempty"`
	Margin          float64   `json:"margin,omitempty"`
	Spell           int       `json:"spell,omitempty"`
}

func (e *evidence) add(f finding, limits alerts.Thresholds) {
	f.details.Thresholds = limits
	details, err := json.Marshal(f.details)
	if f.skipped == nil && err != nil {
		f.skipped = fmt.Errorf("the test gave a figure that is not finite: %w", err)
	}
	if f.skipped != nil {
		e.Results = append(e.Results, Result{Test: string(f.kind), Skipped: f.skipped.Error()})
		return
	}
	initial, size := utf8.DecodeRuneInString(f.clause)
	result := Result{
		Test: string(f.kind), Details: details, Caveat: f.caveat,
		Verdict: string(unicode.ToUpper(initial)) + f.clause[size:] + ".",
	}
	if !f.moot {
		result.Statistic, result.PValue = &f.statistic, &f.p
	}
	e.Results = append(e.Results, result)
	e.Readings = append(e.Readings, alerts.Reading{
		Kind: f.kind, PValue: f.p, Direction: f.details.Direction, Spell: f.details.Spell,
		Finding: f.clause, Evidence: details,
	})
}

// findingWriter turns the tests of one window into findings.
type findingWriter struct {
	question
	limits alerts.Thresholds
}

// verdict words a p-value, given what rejecting the null claims and the name of
// the thing tested for.
func (w findingWriter) verdict(p float64, claim, topic string) string {
	switch {
	case !w.hints(p):
		claim = w.Subject + " shows no sign of " + topic
	case p > w.limits.Warning:
		claim = "there is weak evidence, too little for a warning, that " + claim
	}
	return w.cite(claim, p)
}

// outlierCaveat warns when one shock dominates the window, or else is empty. Its
// sign is as good as a coin's toss to these tests, and it drowns the other values.
func (w findingWriter) outlierCaveat() string {
	const gross = 6
	window, err := stats.Standardize(w.Values, 2)
	if err != nil {
		return ""
	}
	size := max(slices.Max(window.Z), -slices.Min(window.Z))
	if size < gross {
		return ""
	}
	return fmt.Sprintf("One value lies %.0f standard deviations from the mean. While it is in the window, this test can miss a pattern in the rest.", size)
}

// hints reports whether a reader would take p for evidence, if only on its own.
func (w findingWriter) hints(p float64) bool { return p <= max(w.Rules.Alpha, w.limits.Clear) }

func (w findingWriter) cite(claim string, p float64) string {
	return fmt.Sprintf("%s (p = %s, last %d %s)", claim, findingNumber(p, 2), len(w.Values), w.Unit)
}

// findingNumber rounds v to so many significant digits, and spells it without
// an exponent unless that would be long.
func findingNumber(v float64, digits int) string {
	short := strconv.FormatFloat(v, 'g', digits, 64)
	rounded, err := strconv.ParseFloat(short, 64)
	if size := math.Abs(v); err != nil || size < 1e-6 || size >= 1e9 {
		return short
	}
	return strconv.FormatFloat(rounded, 'f', -1, 64)
}
