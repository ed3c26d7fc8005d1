package turn

import "math"

// Downturn is the state of a price at one period.
type Downturn struct {
	Judged bool // False until there are five years of prices.
	Stage  Stage
	Since  int // Where the present episode, or the present calm, began.
	// Peak is the index of the highest price since the last downturn, and Trough that of the lowest in the present or last one.
	Peak, Trough int
	Depth        float64 // The share by which the price stands below the peak, with the season out.
	Rise         float64 // The share by which it stands above the trough.
	Adjusted     bool    // Whether a season was taken out.
}

// Downturns follows the running peak of positive prices.
func Downturns(prices []float64, o Options) []Downturn {
	x, out := logs(prices), make([]Downturn, len(prices))
	q, c := o.periods(0.25), o.caution()
	bends := recent{size: o.periods(10)}
	var d Downturn
	seen, last := 0, 0
	for t, v := range x {
		if !math.IsNaN(v) {
			if seen++; seen == 1 {
				d.Since, d.Peak, d.Trough = t, t, t
			}
			if t >= 2*q {
				bends.add(math.Abs(v - 2*x[t-q] + x[t-2*q]))
			}
			noise := 1.4826 * bends.median() / math.Sqrt2
			d.Judged = seen >= o.periods(5)
			switch {
			case d.Stage == Calm && v > x[d.Peak]:
				d.Peak = t
			case d.Stage == Calm && d.Judged && x[d.Peak]-v >= c*(0.01+noise):
				d.Stage, d.Since, d.Trough = Onset, t, t
			case d.Stage != Calm && v < x[d.Trough]:
				d.Trough = t
			case d.Stage != Calm && v-x[d.Trough] >= 0.03+noise:
				d.Stage, d.Since, d.Peak = Calm, t, t
			}
			if fall := x[d.Peak] - max(v, x[last]); d.Stage == Onset && d.Since < t && fall >= c*0.05 {
				d.Stage = Confirmed
			}
			d.Depth, d.Rise = max(0, -math.Expm1(v-x[d.Peak])), max(0, math.Expm1(v-x[d.Trough]))
			last = t
		}
		out[t] = d
	}
	return out
}
