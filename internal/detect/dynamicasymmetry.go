package detect

import "github.com/cyclewatch/cyclewatch/stats/robust"

var dynamicAsymmetry = Detector{
	Kind: dynamicAsymmetryKind, Label: "Dynamic asymmetry", Needs: OfWindow, Life: Significance,
	Asks:  "Is the way up unlike the way down?",
	Found: map[string]string{"sharper_above": "enters its upper regime more abruptly", "sharper_below": "enters its lower regime more abruptly"},
	read:  onRegimes(readDynamicAsymmetry),
}

// readDynamicAsymmetry claims two things, that there are regimes and that the
// sides of the transition differ, so its p-value is the larger of the two.
func readDynamicAsymmetry(w *Window, regimes robust.Test, o robust.Options) Finding {
	if w.idle(dynamicAsymmetryKind) {
		regimes.PValue = 1
	}
	if regimes.PValue > w.Limits.Warning {
		return w.withoutRegimes(regimes.PValue, "there is no transition to compare")
	}
	if w.Standing != nil {
		o.Sides.Transition = w.sides(dynamicAsymmetryKind)
	}
	sides, err := robust.CompareSides(w.Values, o)
	if err != nil {
		return Finding{Skipped: err}
	}
	direction, claim := "sharper_above", " enters its upper regime more abruptly than its lower one"
	if sides.Gamma1 < sides.Gamma2 {
		direction, claim = "sharper_below", " enters its lower regime more abruptly than its upper one"
	}
	if sides.PValue <= w.Limits.Critical { // Then the other p-value decides, and must be exact.
		report, err := w.exact()
		if err != nil {
			return Finding{Skipped: err}
		}
		regimes = report.Nonlinearity
	}
	var both robust.Test
	both.Statistic, both.PValue = sides.Statistic, max(sides.PValue, regimes.PValue)
	f := w.tested(both, w.Subject+claim, "entering one regime more abruptly than the other",
		details{Direction: direction, Delay: o.Delay, Gamma1: &sides.Gamma1, Gamma2: &sides.Gamma2})
	f.Caveat = "This test has little power, so finding nothing is weak evidence of symmetry."
	return f
}
