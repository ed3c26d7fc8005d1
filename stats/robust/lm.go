package robust

import (
	"github.com/cyclewatch/cyclewatch/stats/robust/internal/lanes"
)

// regimeKnee is where, in standard deviations, the stand-in for the transition
// function bends.
const regimeKnee = 1

// lagged returns the rows of x that lie lag periods before the testable ones.
func (s *sieve) lagged(x lanes.Series, lag int) lanes.Series {
	return x[s.first-lag : len(x)-lag]
}

// nonlinearity asks whether G and G y[t-1] predict the shocks, where G is a
// bounded function of the transition variable. The usual Taylor expansion would
// need eight moments, which fat tails do not have.
func (p *pool) nonlinearity() (m measurement) {
	var sums [len(usualDelays)]scores
	for _, s := range p.sieves {
		s.addRegimeScores(sums[:])
	}
	for k, delay := range p.sieves[0].delays {
		for i, lm := range sums[k].multiplier() {
			m.offer(i, k, delay, lm, lm)
		}
	}
	return m
}

// addRegimeScores adds the window's scores at each delay to sums.
func (s *sieve) addRegimeScores(sums []scores) {
	rows := len(s.slope)
	weights := s.outside
	if weights == nil {
		weights = s.scratch[0]
		s.level.squash(weights, regimeKnee)
	}
	previous, delayed := s.scratch[1][:rows], s.scratch[2][:rows]
	intercept, persistence := s.scratch[3][:rows], s.scratch[4][:rows]
	base := []axis{s.centered(previous, s.lagged(s.values, 1)), {}}
	for k, delay := range s.delays {
		if fused {
			var other lanes.Series
			if delay > 1 {
				other = s.lagged(s.values, delay)
			}
			regimeScoresAVX512(&sums[k], previous, other, s.lagged(weights, delay), s.shocks[s.first:], &base[0].squares, countOf(previous), floorOf(previous))
			continue
		}
		base = base[:1]
		if delay > 1 {
			s.center(delayed, s.lagged(s.values, delay))
			base[0].removeFrom(delayed, delayed)
			base = append(base, newAxis(delayed))
		}
		s.center(intercept, s.lagged(weights, delay))
		lanes.Mul(persistence, intercept, previous)
		s.center(persistence, persistence)
		s.addScores(&sums[k], intercept, persistence, base)
	}
}

// instability asks whether the weight on y[t-1] follows a line or an arc in
// time. It leaves the intercept free to do so, because one window cannot tell a
// moving mean from long memory.
func (s *sieve) instability() (m measurement) {
	rows := len(s.slope)
	previous, line, arc := s.scratch[0][:rows], s.scratch[1][:rows], s.scratch[2][:rows]
	base := []axis{newAxis(s.slope), newAxis(s.bend), {}}
	s.center(previous, s.lagged(s.values, 1))
	base[0].removeFrom(previous, previous)
	base[1].removeFrom(previous, previous)
	base[2] = newAxis(previous)
	lanes.Mul(line, previous, s.slope)
	lanes.Mul(arc, previous, s.bend)
	var sums scores
	s.addScores(&sums, line, arc, base)
	for i, lm := range sums.multiplier() {
		m[i].value, m[i].score = lm, lm
	}
	return m
}

// scores holds, for each replicate, the sums of two regressors' products with the
// shocks, and the sums of their squares and of their product.
type scores struct{ a, b, aa, ab, bb lanes.Vector }

// addScores adds those of the centred regressors a and b, given the orthogonal base. It
// overwrites them. With the base projected out, estimating the autoregression again
// in each replicate would make no first-order difference, and is skipped.
func (s *sieve) addScores(sums *scores, a, b lanes.Series, base []axis) {
	for _, x := range base {
		x.removeFrom(a, a)
		x.removeFrom(b, b)
	}
	shocks := s.shocks[s.first:]
	lanes.Mul(a, a, shocks)
	lanes.Mul(b, b, shocks)
	sumA, sumB := lanes.Dot(a, s.ones), lanes.Dot(b, s.ones)
	aa, ab, bb := lanes.Dot(a, a), lanes.Dot(a, b), lanes.Dot(b, b)
	for i := range lanes.Width {
		sums.a[i], sums.b[i] = sums.a[i]+sumA[i], sums.b[i]+sumB[i]
		sums.aa[i], sums.ab[i], sums.bb[i] = sums.aa[i]+aa[i], sums.ab[i]+ab[i], sums.bb[i]+bb[i]
	}
}

// multiplier returns Wooldridge's heteroskedasticity-robust LM statistic for adding the two regressors.
func (s *scores) multiplier() (lm [lanes.Width]float64) {
	for i := range lm {
		// The ridge keeps collinear regressors, as from two-valued data, finite.
		ridge := 1e-5*float64(s.aa[i]+s.bb[i]) + negligible
		u, v := float64(s.a[i]), float64(s.b[i])
		uu, uv, vv := float64(s.aa[i])+ridge, float64(s.ab[i]), float64(s.bb[i])+ridge
		lm[i] = (u*u*vv - 2*u*v*uv + v*v*uu) / (uu*vv - uv*uv)
	}
	return lm
}
