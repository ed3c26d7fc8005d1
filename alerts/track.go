package alerts

import "github.com/cyclewatch/cyclewatch/internal/detect"

// track is what the readings so far say about one kind, whether or not anyone
// was told. It is stored, so its JSON keys must not change.
type track struct {
	// Level is empty unless the alert fires.
	Level Severity `json:"level,omitempty"`
	// Warning, Critical and Clear count the latest observations in a row that
	// met each threshold, as far as the rules care.
	Warning  int `json:"warning,omitempty"`
	Critical int `json:"critical,omitempty"`
	Clear    int `json:"clear,omitempty"`
	// Side is the regime or the side of the forecast that the alert fires for,
	// and Toward the regime of a crossing that has not yet lasted long enough.
	Side   string `json:"side,omitempty"`
	Toward string `json:"toward,omitempty"`
}

func (t track) pending() bool { return t.Level == "" && t.Warning > 0 }

// after follows one reading. leaned is the severity of the kind that this one leans on.
func (t track) after(rules Rules, limits Thresholds, r Reading, leaned Severity) track {
	switch r.Kind.detector().Life {
	case detect.Condition, detect.Incident:
		return track{Level: r.Level}
	case detect.Crossing:
		return t.afterRegime(rules, leaned, r)
	case detect.Breach:
		return t.afterForecast(rules, r)
	default:
		return t.afterTest(rules, limits, r.PValue)
	}
}

// afterTest follows a p-value. An alert that became critical stays so until it
// resolves, or it would flap between the severities.
func (t track) afterTest(rules Rules, limits Thresholds, p float64) track {
	t.Warning = min(streak(t.Warning, p <= limits.Warning), rules.For)
	t.Critical = min(streak(t.Critical, p <= limits.Critical), rules.For)
	t.Clear = streak(t.Clear, t.Level != "" && p > limits.Clear)
	switch {
	case t.Clear >= rules.ResolveAfter:
		return track{}
	case t.Critical >= rules.For:
		t.Level = Critical
	case t.Warning >= rules.For && t.Level == "":
		t.Level = Warning
	}
	return t
}

// afterRegime follows the series' regime. A shift borrows the severity of
// nonlinearity, so it can be falsely critical only where that already is. It
// is news rather than a condition: it resolves once it is ResolveAfter
// observations old.
func (t track) afterRegime(rules Rules, nonlinearity Severity, r Reading) track {
	if nonlinearity == "" {
		return track{}
	}
	// Only a crossing that one model sees among the newest observations starts
	// the count. A refit that relabels old observations shows a long spell.
	fresh := r.Spell >= 1 && r.Spell <= rules.For && r.Direction != t.Side
	// The next models must agree, give or take a few observations.
	confirmed := r.Spell >= 1 && r.Spell <= 2*rules.For && r.Direction == t.Toward
	switch {
	case confirmed:
		t.Warning++
	case fresh:
		t.Toward, t.Warning = r.Direction, r.Spell
	default:
		t.Toward, t.Warning = "", 0
	}
	if t.Warning >= rules.For {
		return track{Level: nonlinearity, Side: t.Toward}
	}
	t.Clear = streak(t.Clear, t.Level != "")
	if t.Clear >= rules.ResolveAfter {
		return track{Toward: t.Toward, Warning: t.Warning}
	}
	return t
}

// afterForecast follows forecast errors. One observation is the whole event,
// so a breach does not wait for Rules.For.
func (t track) afterForecast(rules Rules, r Reading) track {
	if r.Miss >= rules.Breach {
		return track{Level: Warning, Side: r.Direction}
	}
	t.Clear = streak(t.Clear, t.Level != "")
	if t.Clear >= rules.ResolveAfter {
		return track{}
	}
	return t
}

func streak(length int, continues bool) int {
	if continues {
		return length + 1
	}
	return 0
}
