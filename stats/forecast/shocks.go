package forecast

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"
)

// garch is a GARCH(1,1) model of the variance of residuals.
type garch struct{ omega, alpha, beta float64 }

func (g garch) update(variance, shock float64) float64 {
	return g.omega + g.alpha*shock*shock + g.beta*variance
}

// filter writes the variance expected of each residual, and then of the next, to
// variances. It returns minus twice the Gaussian log likelihood.
func (g garch) filter(variances, residuals []float64, first float64) (deviance float64) {
	variances[0] = first
	for t, e := range residuals {
		deviance += math.Log(variances[t]) + e*e/variances[t]
		variances[t+1] = g.update(variances[t], e)
	}
	return deviance
}

// shocks resamples residuals at the volatility of the day, not that of the day they
// occurred (filtered historical simulation).
type shocks struct {
	garch
	// pool holds the residuals over their standard deviations, centred and sorted.
	pool []float64
	// variances has a value for each residual, and next is the one after them.
	variances []float64
	next      float64
	// losses are minus twice each residual's Gaussian log likelihood.
	losses []float64
	// overall is the residuals' mean square.
	overall float64
	// ceiling stops a run of large draws from feeding on itself.
	ceiling float64
}

// largestShock, in standard deviations, limits what is resampled. A freak that came
// in a calm would otherwise be drawn again at the volatility it caused.
const largestShock = 6

// reversion is how fast a simulated variance returns to the window's average, over
// and above what was fitted. A calm that the likelihood takes for permanent is not.
const reversion = 0.1

// after returns the variance that follows a simulated shock.
func (s *shocks) after(variance, shock float64) float64 {
	return min((1-reversion)*s.update(variance, shock)+reversion*s.overall, s.ceiling)
}

// newShocks models the residuals of a fit with so many parameters. They must not
// all be zero.
func newShocks(residuals []float64, parameters int) shocks {
	n := len(residuals)
	// Residuals understate the errors that the same model makes on new data.
	residuals = floats.ScaleTo(make([]float64, n), math.Sqrt(float64(n)/float64(max(n-parameters, 1))), residuals)
	s := shocks{pool: make([]float64, n), losses: make([]float64, n), overall: meanSquare(residuals)}
	s.garch, s.variances = fitGARCH(residuals)
	s.next, s.ceiling = s.variances[n], 4*slices.Max(s.variances)
	s.variances = s.variances[:n]
	for t, e := range residuals {
		s.pool[t] = min(max(e/math.Sqrt(s.variances[t]), -largestShock), largestShock)
		s.losses[t] = math.Log(s.variances[t]) + s.pool[t]*s.pool[t]
	}
	floats.AddConst(-floats.Sum(s.pool)/float64(n), s.pool)
	slices.Sort(s.pool)
	return s
}

// fitGARCH picks the likeliest of a few models, which is as finely as a window of
// a hundred can tell them apart. It keeps a constant variance unless AIC objects.
func fitGARCH(residuals []float64) (garch, []float64) {
	overall := meanSquare(residuals)
	best, variances := garch{omega: overall}, make([]float64, len(residuals)+1)
	first, least := overall, best.filter(variances, residuals, overall)-4
	early := 0.9*meanSquare(residuals[:min(10, len(residuals))]) + 0.1*overall
	for _, persistence := range []float64{0.8, 0.95, 0.99, 0.999} {
		for _, alpha := range []float64{0.05, 0.1, 0.2, 0.3} {
			g := garch{omega: (1 - persistence) * overall, alpha: alpha, beta: persistence - alpha}
			if deviance := g.filter(variances, residuals, early); deviance < least {
				best, first, least = g, early, deviance
			}
		}
	}
	best.filter(variances, residuals, first)
	return best, variances
}

func meanSquare(e []float64) float64 { return floats.Dot(e, e) / float64(len(e)) }
