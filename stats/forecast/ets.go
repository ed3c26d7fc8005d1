package forecast

import (
	"errors"
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"
)

// smoother is exponential smoothing with a damped trend and an additive season,
// ETS(A,Ad,A) in the notation of Hyndman, Koehler, Ord and Snyder (2008). An error
// moves the level, the trend and its season by alpha, beta and gamma times itself,
// and the trend shrinks by phi each period.
type smoother struct {
	alpha, beta, phi, gamma float64
	// drift is a steady growth, which is not damped.
	drift        float64
	level, trend float64
	// seasons holds one zero if there is no season. The next value is in season at.
	seasons []float64
	at      int
}

func (s *smoother) predict() float64 { return s.level + s.drift + s.phi*s.trend + s.seasons[s.at] }

// update takes in an error. Only its ordinary part moves the trend and the season,
// so that a month like April 2020 is not extrapolated.
func (s *smoother) update(e, ordinary float64) {
	s.level += s.drift + s.phi*s.trend + s.alpha*e
	s.trend = s.phi*s.trend + s.beta*ordinary
	s.seasons[s.at] += s.gamma * ordinary
	if s.at++; s.at == len(s.seasons) {
		s.at = 0
	}
}

// filter runs the smoother through x, whose errors have standard deviations sd, and
// writes those errors to residuals. It returns their weighted sum of squares.
func (s *smoother) filter(residuals, x, sd []float64) (squares float64) {
	for t, v := range x {
		e := v - s.predict()
		ordinary := e
		if limit := largestShock * sd[t]; math.Abs(e) > limit {
			ordinary = math.Copysign(limit, e)
		}
		s.update(e, ordinary)
		residuals[t] = e
		squares += ordinary * ordinary / (sd[t] * sd[t])
	}
	return squares
}

// The grid of smoothers. An alpha above one is still stable, and suits an index
// that averages over its period.
var (
	alphas = []float64{0.02, 0.1, 0.2, 0.35, 0.5, 0.75, 1, 1.25}
	// trendShares are beta over alpha.
	trendShares = []float64{0.1, 0.25, 0.5, 0.75, 1}
	dampings    = []float64{0.8, 0.9, 0.97}
	gammas      = []float64{0, 0.1, 0.25}
)

const (
	// A smoother's weight falls by a factor of e for each smoothingRate of deviance.
	smoothingRate = 8
	// trendCost is the deviance by which a smoother with a trend starts behind: AIC's
	// 4, and as much as makes the grid's fifteen trends count as one.
	trendCost = 4 + 2.7*smoothingRate
	// driftCost is the same for a drift. Fading to no growth forecasts house prices
	// better than fading to their mean growth, unless that has been steady.
	driftCost = 12
	// annualLead is the deviance by which another form must beat the annual one. A
	// year-on-year series is the change in a level, whatever a few odd rows suggest.
	annualLead = 25
)

// smoothing is a pool of smoothers of one series, each as it stands at the window's
// end. A window seldom settles the parameters, so paths draw them by their weights.
type smoothing struct {
	x       []float64
	period  int
	pool    []smoother
	weights []float64
	// residuals are those of the best smoother, and parameters its count of them.
	residuals  []float64
	parameters int
	// criterion is corrected AIC, but for a constant.
	criterion float64
	// annual is true if the window is the change in x on a year before.
	annual bool
	shocks shocks
}

// selectSmoothing fits the window without a season and, where the options allow,
// with one or as the yearly change in a level, and keeps the best. All their errors are
// those of the window's next value, so their likelihoods compare.
func (o *origin) selectSmoothing() (*smoothing, error) {
	// The benchmark's variances weight the rows, as in autoregression.reweighted.
	z, variances := o.window.Z, o.ar.shocks.variances
	sd := make([]float64, len(z))
	for t := range sd {
		sd[t] = math.Sqrt(variances[max(t-o.ar.reach(), 0)])
	}
	candidates := []*smoothing{newSmoothing(z, sd, 1, 0)}
	if o.Period > 1 && o.Period <= len(z)/3 {
		candidates = append(candidates, newSmoothing(z, sd, o.Period, 0))
	}
	if o.Season > 1 && o.Season <= len(z)/3 {
		growth, mean := slices.Clone(z), (o.window.Mean-o.restingGrowth())/o.window.SD
		floats.AddConst(mean, growth)
		changes := periodChanges(growth, o.Season)
		annual := newSmoothing(floats.CumSum(changes, changes), sd, o.Season, mean/float64(o.Season))
		annual.annual, annual.criterion = true, annual.criterion-annualLead
		candidates = append(candidates, annual)
	}
	best := candidates[0]
	for _, m := range candidates[1:] {
		if m.criterion < best.criterion {
			best = m
		}
	}
	if !finite(best.criterion) || meanSquare(best.residuals) < 1e-18 {
		return nil, errors.New("smoothing leaves no errors to simulate")
	}
	best.shocks = newShocks(best.residuals, best.parameters)
	return best, nil
}

// restingGrowth is the yearly change that a damped trend dies away to without a drift.
func (o *origin) restingGrowth() float64 {
	if o.YearOnYear {
		return 0
	}
	return o.window.Mean
}

// newSmoothing weighs the grid on the last len(sd) values of x, without a drift and
// with the one given.
func newSmoothing(x, sd []float64, period int, drift float64) *smoothing {
	skipped := len(x) - len(sd)
	m := &smoothing{x: x, period: period, pool: smoothers(x, sd, period, 0)}
	if drift != 0 {
		m.pool = append(m.pool, smoothers(x, sd, period, drift)...)
	}
	rows, residuals, least := float64(len(sd)), make([]float64, len(sd)), math.Inf(1)
	for i := range m.pool {
		s, parameters, cost := &m.pool[i], 1+period, 0.0
		if s.gamma > 0 {
			parameters++
		}
		if s.beta > 0 {
			parameters, cost = parameters+2, trendCost
		}
		if s.drift != 0 {
			parameters, cost = parameters+1, cost+driftCost
		}
		deviance := rows * math.Log(s.filter(residuals, x[skipped:], sd))
		if !finite(deviance + s.level) { // It is unstable.
			deviance = math.Inf(1)
		}
		m.weights = append(m.weights, -(deviance+cost)/smoothingRate)
		if deviance+cost < least {
			k := float64(parameters)
			least, m.criterion = deviance+cost, deviance+2*k*rows/(rows-k-1)
			m.parameters, m.residuals = parameters, append(m.residuals[:0], residuals...)
		}
	}
	if m.residuals == nil {
		m.criterion = math.Inf(1)
	}
	fromLogs(m.weights)
	return m
}

// smoothers returns the grid, each point in its state before the last len(sd) values
// of x.
func smoothers(x, sd []float64, period int, drift float64) (grid []smoother) {
	skipped, pattern := len(x)-len(sd), seasonalPattern(x, sd, period)
	// The first values, less their season, give the level and the trend.
	span := max(period, 4)
	first := make([]float64, span+1)
	for t := range first {
		first[t] = x[t] - pattern[t%period]
	}
	mean, slope := floats.Sum(first)/float64(span+1), (first[span]-first[0])/float64(span)
	sinceMiddle := float64(skipped-1) - float64(span)/2
	flat := smoother{drift: drift, level: mean + drift*sinceMiddle, at: skipped % period}
	trending := smoother{drift: drift, level: mean + slope*sinceMiddle, trend: slope - drift, at: flat.at}
	rates := gammas
	if period == 1 {
		rates = gammas[:1]
	}
	grid = make([]smoother, 0, len(rates)*len(alphas)*(1+len(trendShares)*len(dampings)))
	for _, gamma := range rates {
		for _, alpha := range alphas {
			flat.alpha, flat.gamma, trending.alpha, trending.gamma = alpha, gamma, alpha, gamma
			grid = append(grid, flat)
			for _, share := range trendShares {
				for _, phi := range dampings {
					trending.beta, trending.phi = share*alpha, phi
					grid = append(grid, trending)
				}
			}
		}
	}
	seasons := slices.Repeat(pattern, len(grid))
	for i := range grid {
		grid[i].seasons = seasons[i*period : (i+1)*period]
	}
	return grid
}

// seasonalPattern is each season's mean distance from a centred moving average, with
// calm periods weighted up. It sums to zero.
func seasonalPattern(x, sd []float64, period int) []float64 {
	pattern, total := make([]float64, period), make([]float64, period)
	skipped, half := len(x)-len(sd), period/2
	for t := half; t+half < len(x); t++ {
		sum := floats.Sum(x[t-half : t+half+1])
		if period%2 == 0 {
			sum -= (x[t-half] + x[t+half]) / 2
		}
		// A shock shows in the variances only after it, so look past the average's end.
		spread := max(sd[max(t-skipped, 0)], sd[min(max(t+half+1-skipped, 0), len(sd)-1)])
		pattern[t%period] += (x[t] - sum/float64(period)) / (spread * spread)
		total[t%period] += 1 / (spread * spread)
	}
	floats.Div(pattern, total)
	floats.AddConst(-floats.Sum(pattern)/float64(period), pattern)
	return pattern
}

// paths are those of x, or if the window is its yearly change, of that.
func (m *smoothing) paths(d draws) [][]float64 {
	var (
		s                smoother
		seasons          []float64
		mean, cumulative float64
		next             int
	)
	paths := d.simulate(nil, m.shocks, func(path int, past []float64) float64 {
		if len(past) > 0 {
			e := past[len(past)-1] - mean
			s.update(e, e)
		} else {
			for ; next < len(m.pool) && cumulative < (float64(path)+0.5)/float64(d.paths()); next++ {
				cumulative += m.weights[next]
			}
			s = m.pool[next-1]
			seasons = append(seasons[:0], s.seasons...)
			s.seasons = seasons
		}
		mean = s.predict()
		return mean
	})
	if m.annual {
		year := m.x[len(m.x)-m.period:]
		for _, path := range paths {
			for h := len(path) - 1; h >= 0; h-- {
				if h < len(year) {
					path[h] -= year[h]
				} else {
					path[h] -= path[h-len(year)]
				}
			}
		}
	}
	return paths
}

// smoothedPaths are a smoothing's paths in the window's units.
func (o *origin) smoothedPaths(m *smoothing, d draws) [][]float64 {
	window := o.window
	if m.annual {
		window.Mean = o.restingGrowth()
	}
	return inUnits(m.paths(d), window)
}

func (o *origin) ets() Forecast {
	m, err := o.smoothing()
	if err != nil {
		return o.standIn(ETS, err)
	}
	return o.unlessRunaway(ETS, o.smoothedPaths(m, o.draws))
}
