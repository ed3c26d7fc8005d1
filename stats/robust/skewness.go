package robust

import (
	"math"

	"github.com/cyclewatch/cyclewatch/stats/robust/internal/lanes"
)

const (
	// skewKnee is where, in standard deviations, the bounded score bends. A
	// sharper bend would mistake rounding for skewness.
	skewKnee = 1
	// laterLagPenalty is taken off the squared statistic of every lag but the
	// first, where most departures show, so that searching costs little power.
	laterLagPenalty = 2
)

// changeLags are the spans of the changes that irreversibility looks at.
var changeLags = []int{1, 2, longestChange}

// longestChange sets how many products scoreSumsAVX512 must sum.
const longestChange = 4

func (p *pool) asymmetry() (m measurement) {
	total := p.total(func(s *sieve) [lanes.Width]float64 { return s.skewness(s.level, 1) })
	p.spread(0, total)
	for i, t := range total {
		m[i].value, m[i].score = t, t*t
	}
	return m
}

// irreversibility uses the fact that the changes of a reversible series are
// symmetric. Centring them keeps a drift from counting.
func (p *pool) irreversibility() (m measurement) {
	for k, lag := range changeLags {
		total := p.total(func(s *sieve) [lanes.Width]float64 { return s.skewness(s.changes(lag), lag) })
		if k == 0 {
			p.spread(1, total)
		}
		for i, t := range total {
			m.offer(i, k, lag, t, t*t)
		}
	}
	return m
}

// changes returns the centred changes over lag periods.
func (s *sieve) changes(lag int) axis {
	changes := s.scratch[1][lag:]
	if fused {
		var sum lanes.Vector
		subtractAVX512(&sum, changes, s.values[lag:], s.values)
		return centeredBy(sum, changes, changes)
	}
	lanes.SubScaled(changes, s.values[lag:], s.values, lanes.Broadcast(1))
	return s.centered(changes, changes)
}

// offer keeps the k-th lag tried for lane i if it is the strongest so far.
func (m *measurement) offer(i, k, lag int, value, score float64) {
	if k > 0 {
		score -= laterLagPenalty
	}
	if k == 0 || score > m[i].score {
		m[i].value, m[i].score, m[i].lag = value, score, lag
	}
}

// skewness returns a t statistic for the mean of a bounded odd function of the
// centred series x. Unlike the third moment it needs only a finite variance,
// and no single outlier can decide it. Each value of x spans so many periods,
// and the variance allows for their overlap.
func (s *sieve) skewness(x axis, span int) (t [lanes.Width]float64) {
	sums := s.boundedScore(x, span)
	for i := range t {
		var overlap float32
		for lag := 1; lag < span; lag++ {
			overlap += 2 * sums.products[lag][i]
		}
		// Bounding trims the longer tail more, so the sum leans the other way.
		t[i] = -float64(sums.sum[i]) / math.Sqrt(float64(sums.products[0][i]+max(overlap, 0))+negligible)
	}
	return t
}

// scoreSums holds the sum of a series, and those of its products with itself at each lag from 0.
type scoreSums struct {
	sum      lanes.Vector
	products [longestChange]lanes.Vector
}

// boundedScore sums the bounded function of x, with its products at the lags below span.
func (s *sieve) boundedScore(x axis, span int) (sums scoreSums) {
	score := s.scratch[0][:len(x.series)]
	// What is linear in x sums to zero, and would only inflate the variance.
	slope := x.slope(x.squash(score, skewKnee))
	if fused {
		scoreSumsAVX512(&sums, score, x.series, &slope)
		return sums
	}
	lanes.SubScaled(score, score, x.series, slope)
	sums.sum = lanes.Dot(score, s.ones)
	for lag := range span {
		sums.products[lag] = lanes.Dot(score[lag:], score)
	}
	return sums
}

// temper keeps the p-value of a t statistic from claiming much more than the
// statistic's size can. When one huge shock dominates the window, every
// replicate gives nearly the same modest t, and their order means nothing.
func (t *Test) temper() { t.PValue = max(t.PValue, t.leastPValue()) }

func (t *Test) leastPValue() float64 {
	const leastSpread = 0.9
	return math.Erfc(math.Abs(t.Statistic) / leastSpread / math.Sqrt2)
}
