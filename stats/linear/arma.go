package linear

import (
	"fmt"
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"github.com/cyclewatch/cyclewatch/stats"
)

// MaxARMAOrder is the largest number of AR, and of MA, coefficients in an ARMA model.
const MaxARMAOrder = 3

// minARMALength is a little over twice the parameters of the largest model.
const minARMALength = 20

// ARMA is a stationary model fitted by exact Gaussian maximum likelihood:
//
//	x[t] - Mean = Phi[0] (x[t-1] - Mean) + ... + e[t] + Theta[0] e[t-1] + ...
//
// No root of its moving average lies inside the unit circle.
type ARMA struct {
	Mean  float64   `json:"mean"`
	Phi   []float64 `json:"ar"`
	Theta []float64 `json:"ma"`
	// Variance is that of e.
	Variance      float64 `json:"variance"`
	LogLikelihood float64 `json:"log_likelihood"`
	// AIC counts the mean and the variance among the parameters.
	AIC float64 `json:"aic"`
	// Residuals are the expected values of e given the whole window, one per value.
	Residuals []float64 `json:"-"`
}

// FitARMA fits a model with p AR and q MA coefficients and a mean. The likelihood can
// have several peaks; the one found is at least as high as that of any smaller model.
// The window needs 20 values.
func FitARMA(x []float64, p, q int) (ARMA, error) {
	if min(p, q) < 0 || max(p, q) > MaxARMAOrder {
		return ARMA{}, fmt.Errorf("%w: the ARMA order is (%d, %d); use 0 to %d for each", stats.ErrOption, p, q, MaxARMAOrder)
	}
	window, err := armaWindow(x)
	if err != nil {
		return ARMA{}, err
	}
	fits := climb(window.Z, order{p, q})
	return fits[len(fits)-1].model(window), nil
}

// SelectARMA fits all sixteen orders up to (3, 3) and returns the one with the least AIC.
func SelectARMA(x []float64) (ARMA, error) {
	window, err := armaWindow(x)
	if err != nil {
		return ARMA{}, err
	}
	fits := climb(window.Z, order{MaxARMAOrder, MaxARMAOrder})
	aic := make([]float64, len(fits))
	for i, f := range fits {
		aic[i] = float64(len(x))*f.deviance + 2*float64(f.p+f.q)
	}
	return fits[floats.MinIdx(aic)].model(window), nil
}

// armaWindow standardises x, and refuses it if the likelihood has no maximum.
func armaWindow(x []float64) (stats.Standardized, error) {
	window, err := stats.Standardize(x, minARMALength)
	if err != nil {
		return window, err
	}
	fit, err := Regress(Lags(window.Z, MaxARMAOrder, MaxARMAOrder))
	if err != nil || fit.SSR < exactFit*float64(len(x)) {
		return window, errDeterministic
	}
	// On a flat likelihood the last digits of the data can steer a search. Rounding
	// them off makes it take the same path whatever units the data came in.
	const grid = 1 << 26
	for t, z := range window.Z {
		window.Z[t] = math.Round(z*grid) / grid
	}
	return window, nil
}

var errDeterministic = fmt.Errorf("%w: its values follow exactly from those before them, as in a pure trend or cycle, which leaves nothing random to test", stats.ErrSingular)

type order struct{ p, q int }

// coefficients maps any point to a stationary, invertible model, by way of partial
// autocorrelations. Those of the moving average can reach 1, where the maximum often
// lies for year-on-year changes.
func (o order) coefficients(at point) (c coefficients) {
	for i := range o.p {
		Levinson(c.phi[:i], math.Tanh(at[i]))
	}
	for i := range o.q {
		Levinson(c.theta[:i], math.Sin(at[MaxARMAOrder+i]))
	}
	for i := range o.q {
		c.theta[i] = -c.theta[i]
	}
	return c
}

// free lists the coordinates of a point that the order uses.
func (o order) free() (free []int) {
	for i := range o.p {
		free = append(free, i)
	}
	for i := range o.q {
		free = append(free, MaxARMAOrder+i)
	}
	return free
}

// peak is the best model found of one order.
type peak struct {
	order
	at       point
	deviance float64
}

// starts lists where to search from: the fits one coefficient smaller, which are points
// of this order too, and white noise if the order is large enough to have several peaks.
func (o order) starts(fitted []peak) (starts []point) {
	for _, smaller := range fitted {
		if smaller.order == (order{o.p - 1, o.q}) || smaller.order == (order{o.p, o.q - 1}) {
			starts = append(starts, smaller.at)
		}
	}
	if o.p*o.q > 1 {
		starts = append(starts, point{})
	}
	return starts
}

// climb fits every order up to the largest, which comes last.
func climb(z []float64, largest order) []peak {
	l := newLikelihood(z)
	tolerance := 1e-5 / float64(len(z))

	var peaks []peak
	for p := range largest.p + 1 {
		for q := range largest.q + 1 {
			o := order{p, q}
			deviance := func(at point) float64 { return l.deviance(o.coefficients(at)) }
			best := peak{order: o, deviance: deviance(point{})}
			for _, start := range o.starts(peaks) {
				if at, value := minimize(deviance, start, o.free(), tolerance); value < best.deviance {
					best.at, best.deviance = at, value
				}
			}
			peaks = append(peaks, best)
		}
	}
	return peaks
}

// model puts a fit to the standardised window in the data's units.
func (f peak) model(window stats.Standardized) ARMA {
	c := f.coefficients(f.at)
	mean, variance, residuals := newLikelihood(window.Z).estimates(c)
	floats.Scale(window.SD, residuals)
	n := float64(len(residuals))
	logLikelihood := -n / 2 * (f.deviance + 1 + math.Log(2*math.Pi) + 2*math.Log(window.SD))
	return ARMA{
		Mean:          window.Mean + window.SD*mean,
		Phi:           slices.Clone(c.phi[:f.p]),
		Theta:         slices.Clone(c.theta[:f.q]),
		Variance:      variance * window.SD * window.SD,
		LogLikelihood: logLikelihood,
		AIC:           -2*logLikelihood + 2*float64(f.p+f.q+2),
		Residuals:     residuals,
	}
}
