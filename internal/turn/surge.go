package turn

import "math"

// The thresholds of a surge: next week's expected volatility, as a multiple of the usual.
const (
	surgeOnset    = 1.62
	surgeCritical = 1.7
	surgeOver     = 1.2
	// A forecast from weekly or monthly values stays nearer the usual, so its thresholds are this share of those, in logs.
	coarseShare = 0.75
)

// Surge is the state of a volatility at one period.
type Surge struct {
	Judged bool // False until there is a year of values. The other fields are zero until then.
	Stage  Stage
	Since  int // Where the present episode, or the present calm, began.
	// Usual is the median of the last year, and Expected the forecast for the next week, or the next period if that is longer.
	// Both are in the input's units.
	Usual, Expected float64
}

// Surges forecasts positive standard deviations. A surge sets in when the forecast stands far above the usual level, is
// confirmed when it does so without the help of any one value, and ends when two forecasts in a row are back near the usual.
func Surges(volatility []float64, o Options) []Surge {
	out, model, share := make([]Surge, len(volatility)), newHAR(o), 1.0
	if o.PerYear <= 52 {
		share = coarseShare
	}
	onset, critical, over := o.scale()*share*math.Log(surgeOnset), o.scale()*share*math.Log(surgeCritical), share*math.Log(surgeOver)
	var s Surge
	low := 0 // Forecasts in a row that are near the usual.
	for t, v := range volatility {
		if !usable(v) {
			out[t] = s
			continue
		}
		model.observe(math.Log(v))
		if len(model.x) < o.periods(1) {
			continue
		}
		if !s.Judged {
			s.Judged, s.Since = true, t
		}
		usual, excess := model.forecast()
		low++
		if excess >= over {
			low = 0
		}
		switch {
		case s.Stage == Calm && excess >= onset:
			s.Stage, s.Since = Onset, t
		case s.Stage != Calm && low >= 2:
			s.Stage, s.Since = Calm, t
		case s.Stage == Onset && model.seconded(usual+onset) && excess-model.largestPush() >= critical:
			s.Stage = Confirmed
		}
		s.Usual, s.Expected = math.Exp(usual), math.Exp(usual+excess)
		out[t] = s
	}
	return out
}
