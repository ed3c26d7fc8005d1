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
var changeLags = []int{1, 2, 4}

func (p *pool) asymmetry() (m measurement) {
	total := p.total(func(s *sieve) [lanes.Width]float64 { return s.skewness(s.values, 1) })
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
		total := p.total(func(s *sieve) [lanes.Width]float64 {
			changes := s.scratch[1][lag:]
			lanes.SubScaled(changes, s.values[lag:], s.values, lanes.Broadcast(1))
			s.center(changes, changes)
			return s.skewness(changes, lag)
		})
		if k == 0 {
			p.spread(1, total)
		}
		for i, t := range total {
			m.offer(i, k, lag, t, t*t)
		}
	}
	return m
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
func (s *sieve) skewness(x lanes.Series, span int) (t [lanes.Width]float64) {
	level, score := newAxis(x), s.scratch[0][:len(x)]
	lanes.Squash(score, x, level.knee(skewKnee))
	// What is linear in x sums to zero, and would only inflate the variance.
	level.removeFrom(score, score)
	sum, squares := lanes.Dot(score, s.ones), lanes.Dot(score, score)
	var overlap lanes.Vector
	for lag := 1; lag < span; lag++ {
		for i, product := range lanes.Dot(score[lag:], score) {
			overlap[i] += 2 * product
		}
	}
	for i := range t {
		// Bounding trims the longer tail more, so the sum leans the other way.
		t[i] = -float64(sum[i]) / math.Sqrt(float64(squares[i]+max(overlap[i], 0))+negligible)
	}
	return t
}

// temper keeps the p-value of a t statistic from claiming much more than the
// statistic's size can. When one huge shock dominates the window, every
// replicate gives nearly the same modest t, and their order means nothing.
func (t *Test) temper() {
	const leastSpread = 0.9
	t.PValue = max(t.PValue, math.Erfc(math.Abs(t.Statistic)/leastSpread/math.Sqrt2))
}
