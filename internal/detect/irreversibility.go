package detect

import "github.com/cyclewatch/cyclewatch/stats/robust"

var irreversibility = Detector{
	Kind: "irreversibility", Label: "Irreversibility", Needs: OfWindow, Life: Significance, Vital: true, Pooled: true,
	Asks:  "Do rises and falls differ in speed?",
	Found: map[string]string{"rises_faster": "rises faster than it falls", "falls_faster": "falls faster than it rises"},
	read:  onReport(readIrreversibility),
}

func readIrreversibility(w *Window, r robust.Report) Finding {
	t := r.Irreversibility
	direction, claim := "rises_faster", " rises faster than it falls"
	if t.Statistic < 0 {
		direction, claim = "falls_faster", " falls faster than it rises"
	}
	if t.Lag > 1 {
		claim += ", over spans of " + w.periods(t.Lag)
	}
	return w.tested(t, w.Subject+claim, "rises and falls differing in speed", details{Direction: direction, Lag: t.Lag})
}
