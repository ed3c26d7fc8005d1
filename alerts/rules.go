package alerts

import (
	"cmp"
	"fmt"
	"slices"
)

// Rules say what is significant and how long it must last. Every count is in
// observations, never in ticks. Start from DefaultRules.
type Rules struct {
	// Alpha bounds the chance that one window gives any false warning.
	Alpha float64 `yaml:"alpha" json:"alpha"`
	// FalseAlarmRate bounds the chance of any false critical on a series over
	// one window's length of new observations.
	FalseAlarmRate float64 `yaml:"false_alarm_rate" json:"false_alarm_rate"`
	// For is how many observations in a row a verdict must hold before it fires.
	For int `yaml:"for" json:"for"`
	// Hysteresis is how many times the warning threshold a p-value must exceed
	// to count towards resolving.
	Hysteresis float64 `yaml:"hysteresis" json:"hysteresis"`
	// ResolveAfter is how many such observations in a row resolve an alert.
	ResolveAfter int `yaml:"resolve_after" json:"resolve_after"`
	// Breach is how many standard errors from its forecast an observation must
	// fall to raise ForecastBreach.
	Breach float64 `yaml:"breach" json:"breach"`
	// Caution scales how far a price must fall, or volatility rise, to count as a
	// turn. More is slower and gives fewer false alarms. Zero means 1.
	Caution float64 `yaml:"caution" json:"caution"`
	// Kinds lists the kinds that raise alerts. The tests run all the same.
	Kinds []Kind `yaml:"kinds" json:"kinds"`
}

// DefaultRules returns the rules that apply where none are given.
func DefaultRules() Rules {
	return Rules{Alpha: 0.05, FalseAlarmRate: 0.05, For: 2, Hysteresis: 3, ResolveAfter: 3, Breach: 4, Caution: 1, Kinds: Kinds()}
}

// Watches reports whether the rules let kind raise alerts.
func (r Rules) Watches(kind Kind) bool { return slices.Contains(r.Kinds, kind) }

// WarmUp is the fewest windows to step through, from the zero Status, for the
// last of them to show the present state of a series.
func (r Rules) WarmUp() int { return r.For + r.ResolveAfter }

// Problems returns every mistake in the rules, keyed by YAML path.
func (r Rules) Problems() map[string]error {
	problems := map[string]error{}
	within := func(key string, value, low, high, usual float64) {
		if !(value >= low && value <= high) {
			problems[key] = fmt.Errorf("%v is out of range; give a number from %v to %v, such as %v", value, low, high, usual)
		}
	}
	usual := DefaultRules()
	// Below 0.001 a verdict would need millions of replicates, and would rest
	// on a tail of the bootstrap that no simulation has checked.
	within("alpha", r.Alpha, 0.001, 0.5, usual.Alpha)
	within("false_alarm_rate", r.FalseAlarmRate, 0.001, 0.5, usual.FalseAlarmRate)
	within("for", float64(r.For), 1, 100, float64(usual.For))
	within("hysteresis", r.Hysteresis, 1, 100, usual.Hysteresis)
	within("resolve_after", float64(r.ResolveAfter), 1, 100, float64(usual.ResolveAfter))
	within("breach", r.Breach, 1, 100, usual.Breach)
	within("caution", cmp.Or(r.Caution, 1), 0.25, 4, usual.Caution)
	for _, kind := range r.Kinds {
		if !slices.Contains(Kinds(), kind) {
			problems["kinds"] = fmt.Errorf("%q is not a kind of alert; choose from %v", kind, Kinds())
		}
	}
	return problems
}
