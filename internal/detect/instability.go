package detect

import (
	"fmt"
	"math"

	"github.com/cyclewatch/cyclewatch/stats"
	"github.com/cyclewatch/cyclewatch/stats/linear"
	"github.com/cyclewatch/cyclewatch/stats/robust"
)

var instability = Detector{
	Kind: "instability", Label: "Instability", Needs: OfWindow, Life: Significance, Vital: true,
	Asks: "Has its persistence changed?",
	Found: map[string]string{
		"more_persistent": "has become more persistent", "less_persistent": "has become less persistent", "uneven": "has varied in persistence",
	},
	read: onReport(readInstability),
}

func readInstability(w *Window, r robust.Report) Finding {
	n, thirds := len(w.Values), make([]float64, 3)
	for i := range thirds {
		// A constant third has no autocorrelation, and is shown as zero.
		if third, err := stats.Standardize(w.Values[i*n/3:(i+1)*n/3], 2); err == nil {
			thirds[i] = math.Round(100*linear.Autocovariance(third.Z, 1)[1])/100 + 0 // Adding zero unsigns -0.
		}
	}
	first, middle, last := thirds[0], thirds[1], thirds[2]
	direction, change := "more_persistent", "has become more persistent"
	switch detour := max(middle-max(first, last), min(first, last)-middle); {
	case detour >= math.Abs(last-first):
		direction, change = "uneven", "has varied in persistence"
	case last < first:
		direction, change = "less_persistent", "has become less persistent"
	}
	claim := fmt.Sprintf("%s %s: over the thirds of the window, its autocorrelation went from %.2f to %.2f to %.2f",
		w.Subject, change, first, middle, last)
	return w.tested(r.Instability, claim, "shifting persistence", details{Direction: direction, Autocorrelation: thirds})
}
