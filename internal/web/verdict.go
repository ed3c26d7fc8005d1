package web

import (
	"cmp"
	"encoding/json"
	"slices"
	"strings"

	"github.com/cyclewatch/cyclewatch/alerts"
	"github.com/cyclewatch/cyclewatch/internal/detect"
	"github.com/cyclewatch/cyclewatch/rolling"
)

// verdict is one test's result, as the pages show it.
type verdict struct {
	rolling.Result
	// Question is empty for the published tests, which raise no alerts.
	Question string
	// Answer is a word or two, and Level the class that colours it.
	Answer, Level string
	// Finding completes "The series ...", if the test found something.
	Finding string
	// Fading is true if only an alert from an earlier window upholds the finding.
	Fading bool
	Trail  *figure

	evidence evidence
}

// evidence is what the pages need of an alerting test's details.
type evidence struct {
	alerts.Thresholds
	Direction string `json:"direction"`
	// Onset is set while a condition, such as a boom, stands.
	Onset string `json:"onset"`
	// The rest belong to regime_shift.
	Regime    string  `json:"regime"`
	Spell     int     `json:"spell"`
	Threshold float64 `json:"threshold"`
	Margin    float64 `json:"margin"`
}

// judge reads a result against its thresholds. An alert outlasts the p-value
// that raised it, and the verdict must not seem to contradict it meanwhile.
func judge(r rolling.Result, standing []alerts.Alert) verdict {
	q, _ := detect.Named(r.Test)
	v := verdict{Result: r, Question: q.Asks}
	if q.Asks == "" {
		return v
	}
	_ = json.Unmarshal(r.Details, &v.evidence) // Skipped tests have no details, and retention drops old ones.
	firing := slices.IndexFunc(standing, func(a alerts.Alert) bool { return string(a.Kind) == r.Test && a.State == alerts.Firing })
	direction := v.evidence.Direction
	switch {
	case r.Skipped != "":
		v.Answer = "Not tested"
	case len(r.Details) == 0:
		// The thresholds went with the details, so the sentence stands alone.
	case q.Life == detect.Condition && v.evidence.Onset != "":
		v.Answer, v.Level = "Yes", "warning"
	case q.Life == detect.Condition:
		v.Answer = "No"
	case r.PValue == nil:
		v.Answer = "Does not apply"
	case q.Found == nil:
		v.Answer = words(v.evidence.Regime)
		if firing >= 0 {
			v.Answer, v.Level = v.Answer+", after a shift", string(standing[firing].Severity)
		} else if *r.PValue > v.evidence.Warning {
			v.Answer += ", tentatively"
		}
	case *r.PValue <= v.evidence.Critical:
		v.Answer, v.Level = "Yes, strong evidence", "critical"
	case *r.PValue <= v.evidence.Warning:
		v.Answer, v.Level = "Yes, some evidence", "warning"
	case firing >= 0:
		v.Answer, v.Level, v.Fading, direction = "Fading, alert not yet over", "warning", true, standing[firing].Direction
	case *r.PValue <= max(v.evidence.Clear, 0.05): // As the verdict's sentence has it.
		v.Answer = "Weak evidence"
	default:
		v.Answer = "No evidence"
	}
	// A condition is of the series itself, not of the window, and its phase tells it.
	if v.Level != "" && q.Found != nil && q.Life != detect.Condition {
		v.Finding = cmp.Or(q.Found[direction], "shows "+strings.ToLower(words(r.Test)))
	}
	return v
}

func (v verdict) strength() int {
	if v.Fading {
		return 1
	}
	return map[string]int{"warning": 2, "critical": 3}[v.Level]
}

// reading is what one window's verdicts come to.
type reading struct {
	Alerting, Published []verdict
	// Findings are the alerting verdicts that found something.
	Findings []verdict
	// Regime is upper or lower, or empty without evidence of regimes.
	Regime string
	// Tested is false if no alerting test could run on the window. Untested is why the first that could not did not.
	Tested   bool
	Untested string

	shift evidence
}

func read(results []rolling.Result, standing []alerts.Alert) reading {
	var r reading
	for _, result := range results {
		v := judge(result, standing)
		if v.Question == "" {
			r.Published = append(r.Published, v)
			continue
		}
		r.Alerting = append(r.Alerting, v)
		if q, _ := detect.Named(v.Test); q.Needs == detect.OfWindow {
			r.Tested = r.Tested || v.Skipped == "" && len(v.Details) > 0
			r.Untested = cmp.Or(r.Untested, v.Skipped)
		}
		if v.Finding != "" {
			r.Findings = append(r.Findings, v)
		}
		if v.Test == string(alerts.RegimeShift) {
			r.Regime, r.shift = v.evidence.Regime, v.evidence
		}
	}
	// What was found comes first, the strongest first.
	for _, verdicts := range [][]verdict{r.Alerting, r.Findings} {
		slices.SortStableFunc(verdicts, func(a, b verdict) int { return b.strength() - a.strength() })
	}
	if !slices.ContainsFunc(r.Findings, func(v verdict) bool { return v.Test == string(alerts.Nonlinearity) }) {
		r.Regime = ""
	}
	return r
}

// headline sums a window up. Its subject is the transformed series' noun.
func (r reading) headline(subject string) string {
	phrases := map[bool][]string{}
	for _, v := range r.Findings {
		phrases[v.Fading] = append(phrases[v.Fading], v.Finding)
	}
	found, fading := inWords(phrases[false]), inWords(phrases[true])
	switch {
	case found != "" && fading != "":
		return words(subject) + " " + found + ". The evidence that it " + fading + " is fading."
	case found != "":
		return words(subject) + " " + found + "."
	case fading != "":
		return "The evidence that " + subject + " " + fading + " is fading."
	case r.Tested:
		return "The tests of asymmetry and regimes find nothing unusual in " + subject + "."
	case r.Untested != "":
		return "The alerting tests could not run: " + strings.TrimSuffix(r.Untested, ".") + "."
	}
	return "The findings on " + subject + " are below."
}

// worst is the strongest level among the findings and the firing alerts.
func (r reading) worst(standing []alerts.Alert) string {
	var levels []string
	for _, v := range r.Findings {
		levels = append(levels, v.Level)
	}
	for _, a := range standing {
		levels = append(levels, level(a))
	}
	switch {
	case slices.Contains(levels, "critical"):
		return "critical"
	case slices.Contains(levels, "warning"):
		return "warning"
	case r.Tested:
		return "quiet"
	}
	return "waiting"
}
