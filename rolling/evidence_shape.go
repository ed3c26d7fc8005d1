package rolling

import (
	"encoding/json"
	"fmt"
	"math"

	"github.com/cyclewatch/cyclewatch/alerts"
	"github.com/cyclewatch/cyclewatch/stats"
	"github.com/cyclewatch/cyclewatch/stats/linear"
	"github.com/cyclewatch/cyclewatch/stats/robust"
)

func (w findingWriter) bootstrapped(kind alerts.Kind, t robust.Test, direction, claim, topic string) finding {
	return finding{
		kind: kind, statistic: t.Statistic, p: t.PValue,
		clause:  w.verdict(t.PValue, claim, topic),
		details: findingDetails{Direction: direction, Replicates: t.Replicates},
	}
}

func (w findingWriter) asymmetry(t robust.Test) finding {
	direction, claim := "higher_peaks", " has peaks that are higher than its troughs are deep"
	if t.Statistic < 0 {
		direction, claim = "deeper_troughs", " has troughs that are deeper than its peaks are high"
	}
	return w.bootstrapped(alerts.Asymmetry, t, direction, w.Subject+claim, "unequal peaks and troughs")
}

func (w findingWriter) irreversibility(t robust.Test) finding {
	direction, claim := "rises_faster", " rises faster than it falls"
	if t.Statistic < 0 {
		direction, claim = "falls_faster", " falls faster than it rises"
	}
	if t.Lag > 1 {
		claim += fmt.Sprintf(", over spans of %d %s", t.Lag, w.Unit)
	}
	f := w.bootstrapped(alerts.Irreversibility, t, direction, w.Subject+claim, "rises and falls differing in speed")
	f.details.Lag = t.Lag
	return f
}

func (w findingWriter) instability(t robust.Test) finding {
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
	f := w.bootstrapped(alerts.Instability, t, direction, claim, "shifting persistence")
	f.details.Autocorrelation = thirds
	return f
}

// forecastBreach forecasts from the window's own past, not from what was stored
// a period ago, so that replay and a live run agree.
func (w findingWriter) forecastBreach() (alerts.Reading, bool) {
	s, err := robust.Foresee(w.Values)
	if err != nil {
		return alerts.Reading{}, false
	}
	miss, direction := s.Miss(), "above"
	if miss < 0 {
		miss, direction = -miss, "below"
	}
	details, err := json.Marshal(map[string]float64{
		"actual": s.Actual, "forecast": s.Forecast, "standard_error": s.StandardError, "miss": miss, "breach": w.Rules.Breach,
	})
	// Show enough digits to tell the two values apart, however large they are.
	digits := 3 + int(min(max(math.Log10(math.Abs(s.Actual)/s.StandardError), 0), 12))
	return alerts.Reading{
		Kind: alerts.ForecastBreach, Miss: miss, Direction: direction, Evidence: details,
		Finding: fmt.Sprintf("%s came in at %s, %.1f standard errors %s its forecast of %s",
			w.Subject, findingNumber(s.Actual, digits), miss, direction, findingNumber(s.Forecast, digits)),
	}, err == nil
}
