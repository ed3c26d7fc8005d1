package detect

import (
	"fmt"
	"slices"

	"github.com/cyclewatch/cyclewatch/stats/robust"
)

var regimeShift = Detector{
	Kind: regimeShiftKind, Label: "Regime shift", Needs: OfWindow, Life: Crossing, Leans: nonlinearity.Kind,
	Asks: "Which regime is it in?",
	read: onRegimes(readRegimeShift),
}

// stay is how long a new regime must last. Days and weeks cross the threshold and come back all the time, so theirs must last a month.
func (w *Window) stay() int { return max(w.For, w.PerYear/12) }

// regimeDriver returns the values of the variable that sets the regime.
func (w *Window) regimeDriver() []float64 {
	if w.Transition != nil {
		return w.Transition
	}
	return w.Values
}

// cannotShift reports whether the window is rough, and no fit could start the alert.
func (w *Window) cannotShift() bool {
	return w.quiet(regimeShiftKind) && !mayHaveCrossed(w.regimeDriver(), w.stay()-w.For+1, w.stay())
}

// readRegimeShift has no test of its own. It carries the p-value of nonlinearity,
// and G as its statistic. A crossing is a shift once it has lasted for its stay.
func readRegimeShift(w *Window, regimes robust.Test, o robust.Options) Finding {
	// A nonlinearity alert may still stand at any p-value up to the clear threshold, but starts only at the warning one.
	if regimes.PValue > w.Limits.Clear || regimes.PValue > w.Limits.Warning && w.quiet(nonlinearityKind) {
		return w.withoutRegimes(regimes.PValue, "there is none to shift into")
	}
	if w.cannotShift() {
		return Finding{PValue: &regimes.PValue, Moot: true}
	}
	r, err := robust.Locate(w.Values, o)
	if err != nil {
		return Finding{Skipped: err}
	}
	regime, side := "lower", "below"
	if r.Upper {
		regime, side = "upper", "above"
	}
	where := fmt.Sprintf("its %s regime, %s %s", regime, side, number(r.Threshold, 4))
	if w.Transition == nil {
		where += w.Symbol
	}
	var claim string
	switch {
	case r.Spell == 0:
		claim = fmt.Sprintf("has stayed in %s", where)
	case r.Spell == 1:
		claim = fmt.Sprintf("has just crossed into %s", where)
	case r.Spell <= w.stay():
		claim = fmt.Sprintf("has crossed into %s, and stayed for %s", where, w.periods(r.Spell))
	default:
		claim = fmt.Sprintf("has been in %s, for %s", where, w.periods(r.Spell))
	}
	f := Finding{
		Statistic: &r.G, PValue: &regimes.PValue,
		Clause: fmt.Sprintf("%s %s (p = %s for having regimes, last %s)", w.driver(w.Subject), claim, number(regimes.PValue, 2), w.periods(len(w.Values))),
		Ending: fmt.Sprintf("it reported a crossing, and closes by itself; %s is now in %s", w.driver(w.Subject), where),
	}
	if regimes.PValue > w.Limits.Warning {
		f.Caveat = "The evidence that there are regimes at all is weak."
	}
	f = w.detailed(f, details{
		Direction: regime, Regime: regime, Delay: o.Delay,
		G: &r.G, Threshold: &r.Threshold, Margin: r.Margin, Spell: r.Spell,
	})
	// The alert waits for For observations of its own.
	f.Spell = lastingSpell(r.Spells(w.regimeDriver()), w.stay()-w.For)
	return f
}

// lastingSpell is how far the last of some alternating spells has run past a brief length. It is
// zero if that spell is the first, or only returns to its regime after brief ones in the other.
func lastingSpell(spells []int, brief int) int {
	last := len(spells) - 1
	before := last - 1
	for before > 0 && spells[before] <= brief {
		before--
	}
	if last == 0 || (last-before)%2 == 0 {
		return 0
	}
	return max(spells[last]-brief, 0)
}

// mayHaveCrossed is false if no threshold and margin give the driver a last spell, after
// a crossing, of the given lengths. A crossing upwards is the highest value since the
// driver was lower than it has been from then on, and one downwards is the reverse.
func mayHaveCrossed(driver []float64, shortest, longest int) bool {
	for at := max(len(driver)-longest, 1); at <= len(driver)-shortest; at++ {
		side, worst := 1.0, slices.Min(driver[at:])
		if driver[at] < driver[at-1] {
			side, worst = -1, slices.Max(driver[at:])
		}
		before := at - 1
		for before > 0 && side*driver[before] >= side*worst && side*driver[before] < side*driver[at] {
			before--
		}
		if side*driver[before] < side*driver[at] {
			return true
		}
	}
	return false
}
