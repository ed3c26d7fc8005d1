package detect

import (
	"encoding/json"
	"fmt"
	"math"

	"github.com/cyclewatch/cyclewatch/stats/robust"
)

var forecastBreach = Detector{Kind: "forecast_breach", Label: "Forecast breach", Needs: OfWindow, Life: Breach, Prompt: true, read: readForecastBreach}

// readForecastBreach forecasts from the window's own past, not from what was
// stored a period ago, so that replay and a live run agree.
func readForecastBreach(m *Moment) Finding {
	w := m.Window
	s, err := robust.Foresee(w.Values)
	if err != nil {
		return Finding{Skipped: err}
	}
	if len(w.Jumps) > 0 {
		s.Actual, s.Forecast = w.Actual, s.Forecast+w.Actual-s.Actual
	}
	miss, direction := s.Miss(), "above"
	if miss < 0 {
		miss, direction = -miss, "below"
	}
	// Show enough digits to tell the two values apart, however large they are.
	digits := 3 + int(min(max(math.Log10(math.Abs(s.Actual)/s.StandardError), 0), 12))
	actual, forecast := number(s.Actual, digits)+w.Symbol, number(s.Forecast, digits)+w.Symbol
	news := miss
	if w.OwnMove != nil {
		news = min(miss, *w.OwnMove/s.StandardError)
	}
	return Finding{
		Miss: news, Direction: direction,
		Clause: fmt.Sprintf("%s came in at %s, %.1f standard errors %s its forecast of %s",
			w.Subject, actual, miss, direction, forecast),
		Ending: fmt.Sprintf("%s is back in line with its forecast, at %s against %s", w.Subject, actual, forecast),
	}.with(json.Marshal(breachEvidence{Actual: s.Actual, Breach: w.Breach, Forecast: s.Forecast, Miss: miss, StandardError: s.StandardError}))
}

type breachEvidence struct {
	Actual        float64 `json:"actual"`
	Breach        float64 `json:"breach"`
	Forecast      float64 `json:"forecast"`
	Miss          float64 `json:"miss"`
	StandardError float64 `json:"standard_error"`
}
