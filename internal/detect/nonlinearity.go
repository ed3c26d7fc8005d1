package detect

import (
	"fmt"

	"github.com/cyclewatch/cyclewatch/stats/robust"
)

var nonlinearity = Detector{
	Kind: nonlinearityKind, Label: "Nonlinearity", Needs: OfWindow, Life: Significance, Vital: true, Pooled: true,
	Asks:  "Does it have regimes?",
	Found: map[string]string{"": "has regimes"},
	read:  onRegimes(readNonlinearity),
}

func readNonlinearity(w *Window, t robust.Test, _ robust.Options) Finding {
	claim := fmt.Sprintf("%s has regimes: it behaves differently when %s was high %s before than when it was low", w.Subject, w.driver("it"), w.periods(t.Lag))
	return w.tested(t, claim, "regimes", details{Delay: t.Lag})
}

// onRegimes makes a detector's reading of a function of the test for regimes,
// and of the options with which to fit the transition that it found.
func onRegimes(read func(*Window, robust.Test, robust.Options) Finding) func(*Moment) Finding {
	return onReport(func(w *Window, r robust.Report) Finding {
		if w.Uncovered != nil {
			// Regimes in the series' own past would answer another question than the one asked.
			return Finding{Skipped: w.Uncovered}
		}
		options := w.options
		options.Delay = r.Nonlinearity.Lag
		return read(w, r.Nonlinearity, options)
	})
}

// driver names the variable that sets the regime, given a name for the series itself.
func (w *Window) driver(itself string) string {
	if w.Transition != nil {
		return "the transition series"
	}
	return itself
}

// withoutRegimes answers a question about regimes when there is too little sign
// of any, which also spares most windows the cost of fitting a transition.
func (w *Window) withoutRegimes(p float64, consequence string) Finding {
	sign := " shows no sign of regimes, so "
	if w.hints(p) {
		sign = " shows too little sign of regimes, so "
	}
	return w.detailed(Finding{PValue: &p, Moot: true, Clause: w.cite(w.Subject+sign+consequence, p), Ending: w.faded("regimes", p)}, details{})
}
