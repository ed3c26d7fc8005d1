package turn

import "math"

// Boom is the state of the test for exuberance at one period.
type Boom struct {
	// Judged is false until there are five years of prices, and while they have too little noise for a t statistic.
	Judged bool
	Active bool
	// Since is where the present boom, or the present calm, began. A boom is dated back to where the statistic turned positive.
	Since int
	// Statistic is the BSADF, with the minimum window of the length so far. A boom is found when it stays above Threshold.
	Statistic, Threshold float64
	Rise                 float64 // The share by which the price has risen since the boom began.
}

// Booms marks where positive prices grow explosively. A boom is found when the statistic has stood above its threshold for a month, and for two
// periods at least. It lasts while the statistic is positive and the price is higher than a year before, for a crash is explosive too.
//
// In weekly and daily prices a sample starts only once a quarter, so the statistic can be a little under that of [BSADF].
func Booms(prices []float64, o Options) []Boom {
	out, test := make([]Boom, len(prices)), supADF{every: 1}
	if o.PerYear > 12 {
		test.every = o.periods(0.25)
	}
	var (
		b           Boom
		past        growth
		seen, above int
		yearAgo     float64
		start       = -1 // Of the present run of explosive rise.
	)
	for t, price := range prices {
		if u := t - o.periods(1); u >= 0 && usable(prices[u]) {
			yearAgo = prices[u]
		}
		if usable(price) {
			seen++
		}
		row, ok := rowAt(prices, t)
		if !ok {
			out[t] = b
			continue
		}
		past.add(row)
		statistic := test.add(row, MinWindow(seen))
		if seen < o.periods(priceYears) || math.IsNaN(statistic) {
			out[t] = b
			continue
		}
		if !b.Judged {
			b.Judged, b.Since = true, t
		}
		b.Statistic, b.Threshold = statistic, o.scale()*past.threshold(o.PerYear)
		rising := statistic > 0 && price > yearAgo
		above++
		if !rising || statistic <= b.Threshold {
			above = 0
		}
		if !rising {
			start = -1
		} else if start < 0 {
			start = t
		}
		switch {
		case b.Active && !rising:
			b.Active, b.Since, b.Rise = false, t, 0
		case b.Active || above >= max(2, o.periods(1.0/12)):
			b.Active, b.Since, b.Rise = true, start, price/prices[start]-1
		}
		out[t] = b
	}
	return out
}

// growth sums up a price's history, for the threshold.
type growth struct {
	n, unit float64
	// The sums of the log change, its square, its product with the one before, the level and its square.
	g, gg, gLag, y, yy float64
}

func (s *growth) add(row [3]float64) {
	if s.n == 0 {
		s.unit = row[0]
	}
	g, lag, y := math.Log(row[2]/row[1]), math.Log(row[1]/row[0]), row[2]/s.unit
	s.n, s.g, s.gg, s.gLag, s.y, s.yy = s.n+1, s.g+g, s.gg+g*g, s.gLag+g*lag, s.y+y, s.yy+y*y
}

// threshold is about the 95% point of the statistic's highest run in ten years, had the log price a unit root, with the
// drift and the persistence of growth that it has shown so far. The usual critical values are for one look at a plain random walk.
//
// It is a response surface, whose coefficients were fitted to paths like those on which internal/validate/turns checks it.
func (s *growth) threshold(perYear int) float64 {
	drift := s.g / s.n
	variance := max(s.gg/s.n-drift*drift, 1e-18)
	persistence := min(max((s.gLag/s.n-drift*drift)/variance, 0), 1-1/s.n)
	// Persistent growth leaves fewer independent changes, and short samples give wilder t statistics.
	independent := s.n * (1 - persistence) / (1 + persistence)
	// A drift moves the statistic from the Dickey-Fuller distribution to the normal, which lies higher.
	z := max(drift, 0) * math.Sqrt(independent/variance)
	// Steady compounding is explosive in levels, the more plainly the further the level has spread.
	spread := math.Sqrt(max(0, 1-s.y*s.y/(s.n*s.yy)))
	looks := math.Log(float64(min(max(perYear, 1), 12)) / 4)
	return 1.05 + 5/math.Sqrt(independent) + 0.28*min(z, 5) + (2.2+1.2*z)*spread + 0.4*looks
}
