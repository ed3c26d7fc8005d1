package detect

import "github.com/cyclewatch/cyclewatch/stats/robust"

var asymmetry = Detector{
	Kind: "asymmetry", Label: "Asymmetry", Needs: OfWindow, Life: Significance, Vital: true, Pooled: true,
	Asks:  "Are peaks and troughs unequal?",
	Found: map[string]string{"higher_peaks": "has unusually high peaks", "deeper_troughs": "has unusually deep troughs"},
	read:  onReport(readAsymmetry),
}

func readAsymmetry(w *Window, r robust.Report) Finding {
	direction, claim := "higher_peaks", " has peaks that are higher than its troughs are deep"
	if r.Asymmetry.Statistic < 0 {
		direction, claim = "deeper_troughs", " has troughs that are deeper than its peaks are high"
	}
	return w.tested(r.Asymmetry, w.Subject+claim, "unequal peaks and troughs", details{Direction: direction})
}
