package rolling

import (
	"fmt"

	"github.com/cyclewatch/cyclewatch/alerts"
	"github.com/cyclewatch/cyclewatch/stats/robust"
)

// driver names the variable that sets the regime.
func (w findingWriter) driver() string {
	if w.Transition != nil {
		return "the transition series"
	}
	return w.Subject
}

// periods spells a number of periods. Every unit's plural ends in s.
func (w findingWriter) periods(count int) string {
	if count == 1 {
		return "1 " + w.Unit[:len(w.Unit)-1]
	}
	return fmt.Sprintf("%d %s", count, w.Unit)
}

func (w findingWriter) nonlinearity(t robust.Test) finding {
	driver := "it"
	if w.Transition != nil {
		driver = w.driver()
	}
	claim := fmt.Sprintf("%s has regimes: it behaves differently when %s was high %s before than when it was low", w.Subject, driver, w.periods(t.Lag))
	f := w.bootstrapped(alerts.Nonlinearity, t, "", claim, "regimes")
	f.details.Delay = t.Lag
	return f
}

// withoutRegimes answers a question about regimes when there is too little sign
// of any, which also spares most windows the cost of fitting a transition.
func (w findingWriter) withoutRegimes(kind alerts.Kind, p float64, consequence string) finding {
	sign := " shows no sign of regimes, so "
	if w.hints(p) {
		sign = " shows too little sign of regimes, so "
	}
	return finding{kind: kind, p: p, moot: true, clause: w.cite(w.Subject+sign+consequence, p)}
}

// dynamicAsymmetry claims two things, that there are regimes and that the sides
// of the transition differ, so its p-value is the larger of the two.
func (w findingWriter) dynamicAsymmetry(nonlinearity robust.Test, o robust.Options) finding {
	const kind = alerts.DynamicAsymmetry
	if nonlinearity.PValue > w.limits.Warning {
		return w.withoutRegimes(kind, nonlinearity.PValue, "there is no transition to compare")
	}
	t, err := robust.CompareSides(w.Values, o)
	if err != nil {
		return finding{kind: kind, skipped: err}
	}
	direction, claim := "sharper_above", " enters its upper regime more abruptly than its lower one"
	if t.Gamma1 < t.Gamma2 {
		direction, claim = "sharper_below", " enters its lower regime more abruptly than its upper one"
	}
	p := max(t.PValue, nonlinearity.PValue)
	return finding{
		kind: kind, statistic: t.Statistic, p: p,
		clause:  w.verdict(p, w.Subject+claim, "entering one regime more abruptly than the other"),
		caveat:  "This test has little power, so finding nothing is weak evidence of symmetry.",
		details: findingDetails{Direction: direction, Delay: o.Delay, Gamma1: &t.Gamma1, Gamma2: &t.Gamma2},
	}
}

// regimeShift has no test of its own. It carries the p-value of nonlinearity,
// and G as its statistic.
func (w findingWriter) regimeShift(nonlinearity robust.Test, o robust.Options) finding {
	const kind = alerts.RegimeShift
	// A nonlinearity alert may still stand at any p-value up to the clear threshold.
	if nonlinearity.PValue > w.limits.Clear {
		return w.withoutRegimes(kind, nonlinearity.PValue, "there is none to shift into")
	}
	r, err := robust.Locate(w.Values, o)
	if err != nil {
		return finding{kind: kind, skipped: err}
	}
	regime, side := "lower", "below"
	if r.Upper {
		regime, side = "upper", "above"
	}
	where := fmt.Sprintf("its %s regime, %s %s", regime, side, findingNumber(r.Threshold, 4))
	var claim string
	switch {
	case r.Spell == 0:
		claim = fmt.Sprintf("has stayed in %s", where)
	case r.Spell == 1:
		claim = fmt.Sprintf("has just crossed into %s", where)
	case r.Spell <= w.Rules.For:
		claim = fmt.Sprintf("has crossed into %s, and stayed for %s", where, w.periods(r.Spell))
	default:
		claim = fmt.Sprintf("has been in %s, for %s", where, w.periods(r.Spell))
	}
	f := finding{
		kind: kind, statistic: r.G, p: nonlinearity.PValue,
		clause: fmt.Sprintf("%s %s (p = %s for having regimes, last %s)", w.driver(), claim, findingNumber(nonlinearity.PValue, 2), w.periods(len(w.Values))),
		details: findingDetails{
			Direction: regime, Regime: regime, Delay: o.Delay,
			G: &r.G, Threshold: &r.Threshold, Margin: r.Margin, Spell: r.Spell,
		},
	}
	if f.p > w.limits.Warning {
		f.caveat = "The evidence that there are regimes at all is weak."
	}
	return f
}
