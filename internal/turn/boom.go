package turn

import "math"

// Boom is the state of the test for exuberance at one period.
type Boom struct {
	Judged bool // False until there are five years of prices.
	Active bool
	Since  int // Where the present boom, or the present calm, began.
	// Statistic is the BSADF, with the minimum window of the length so far. A boom begins when it passes Threshold.
	Statistic, Threshold float64
	Rise                 float64 // The share by which the price has risen since the boom began.
}

// Booms marks where positive prices grow explosively.
func Booms(prices []float64, o Options) []Boom {
	out := make([]Boom, len(prices))
	s := supADF{every: 1}
	if o.PerYear > 12 {
		s.every = o.periods(0.25)
	}
	var b Boom
	seen := 0
	for t, v := range prices {
		if usable(v) {
			seen++
		}
		if t >= 2 && usable(v) && usable(prices[t-1]) && usable(prices[t-2]) {
			stat := s.add(prices[t-2], prices[t-1], v, MinWindow(seen))
			if seen >= o.periods(5) && !math.IsNaN(stat) {
				b.Judged, b.Statistic, b.Threshold = true, stat, 3*o.scale()
				if on := stat > b.Threshold || b.Active && stat > 1; on != b.Active {
					b.Active, b.Since = on, t
				}
				if b.Rise = 0; b.Active {
					b.Rise = v/prices[b.Since] - 1
				}
			}
		}
		out[t] = b
	}
	return out
}
