package turn

import "math"

// Surge is the state of a volatility at one period.
type Surge struct {
	Judged bool // False until there is a year of values.
	Stage  Stage
	Since  int // Where the present episode, or the present calm, began.
	// Usual is the median of the last year, and Expected the forecast for the next month, both in the input's units.
	Usual, Expected float64
}

// Surges compares the expected level of positive standard deviations with the usual one.
func Surges(volatility []float64, o Options) []Surge {
	x, out := logs(volatility), make([]Surge, len(volatility))
	c := o.caution()
	year := recent{size: max(o.periods(1), 12)}
	var s Surge
	var seen []float64
	mean := func(n int) float64 {
		n = min(n, len(seen))
		sum := 0.0
		for _, v := range seen[len(seen)-n:] {
			sum += v
		}
		return sum / float64(n)
	}
	for t, v := range x {
		if !math.IsNaN(v) {
			seen = append(seen, v)
			year.add(v)
			usual := year.median()
			excess := 0.2*(v-usual) + 0.3*(mean(o.periods(1.0/52))-usual) + 0.25*(mean(o.periods(1.0/12))-usual)
			s.Judged, s.Usual, s.Expected = len(seen) >= o.periods(1), math.Exp(usual), math.Exp(usual+excess)
			switch {
			case s.Judged && s.Stage == Calm && excess >= c*math.Log(1.4):
				s.Stage, s.Since = Onset, t
			case s.Stage == Onset && excess >= c*math.Log(1.6):
				s.Stage = Confirmed
			case s.Stage != Calm && excess < c*math.Log(1.1):
				s.Stage, s.Since = Calm, t
			}
		}
		out[t] = s
	}
	return out
}
