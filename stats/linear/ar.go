package linear

import (
	"fmt"
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"github.com/cyclewatch/cyclewatch/stats"
)

// AR is a stationary autoregression:
//
//	x[t] - Mean = Phi[0] (x[t-1] - Mean) + ... + Phi[p-1] (x[t-p] - Mean) + e[t]
type AR struct {
	Mean float64
	Phi  []float64
	// Variance is that of e.
	Variance float64
}

// SieveOrder is the largest order that a sieve bootstrap of n values considers:
// floor(2 (ln n)^2), as in Psaradakis (2015), but at most n/2.
func SieveOrder(n int) int {
	if n < 2 {
		return 0
	}
	log := math.Log(float64(n))
	return min(int(2*log*log), n/2)
}

// YuleWalker fits autoregressions of order 0 to maxOrder by the Levinson-Durbin
// recursion and returns the one with the least AIC, n ln(Variance) + 2p.
func YuleWalker(x []float64, maxOrder int) (AR, error) {
	return selectAR(x, maxOrder, yuleWalkerPartials)
}

// Burg is like YuleWalker but uses Burg's estimator, which is less biased when the
// series is persistent.
func Burg(x []float64, maxOrder int) (AR, error) {
	return selectAR(x, maxOrder, burgPartials)
}

// exactFit is the share of a window's variance below which what a model leaves
// unexplained is taken to be rounding error.
const exactFit = 1e-14

func selectAR(x []float64, maxOrder int, partials func(z []float64, order int) []float64) (AR, error) {
	if maxOrder < 0 {
		return AR{}, fmt.Errorf("%w: the largest order is %d; use 0 or more", stats.ErrOption, maxOrder)
	}
	if maxOrder > len(x)-2 {
		return AR{}, stats.TooShort(len(x), maxOrder+2)
	}
	window, err := stats.Standardize(x, 2)
	if err != nil {
		return AR{}, err
	}
	partial := partials(window.Z, maxOrder)
	order, leastAIC, variance, chosenVariance := 0, 0.0, 1.0, 1.0
	for i, r := range partial {
		variance *= 1 - r*r
		if !(variance > exactFit) {
			return AR{}, errDeterministic
		}
		if aic := float64(len(x))*math.Log(variance) + 2*float64(i+1); aic < leastAIC {
			order, leastAIC, chosenVariance = i+1, aic, variance
		}
	}
	phi := make([]float64, 0, order)
	for _, r := range partial[:order] {
		phi = Levinson(phi, r)
	}
	return AR{Mean: window.Mean, Phi: phi, Variance: chosenVariance * window.SD * window.SD}, nil
}

// Levinson raises the order of the AR coefficients phi by one, given the next
// partial autocorrelation. Like append, it overwrites phi and returns the longer
// slice. Partial autocorrelations inside (-1, 1) give a stationary model.
func Levinson(phi []float64, partial float64) []float64 {
	for i, j := 0, len(phi)-1; i <= j; i, j = i+1, j-1 {
		phi[i], phi[j] = phi[i]-partial*phi[j], phi[j]-partial*phi[i]
	}
	return append(phi, partial)
}

func yuleWalkerPartials(z []float64, order int) []float64 {
	covariance := Autocovariance(z, order)
	partial, phi := make([]float64, order), make([]float64, 0, order)
	variance := covariance[0]
	for k := range partial {
		unexplained := covariance[k+1]
		for j, c := range phi {
			unexplained -= c * covariance[k-j]
		}
		partial[k] = unexplained / variance
		phi = Levinson(phi, partial[k])
		variance *= 1 - partial[k]*partial[k]
	}
	return partial
}

func burgPartials(z []float64, order int) []float64 {
	forward, backward := slices.Clone(z), slices.Clone(z)
	partial := make([]float64, order)
	for k := range partial {
		forward, backward = forward[1:], backward[:len(backward)-1]
		r := 2 * floats.Dot(forward, backward) / (floats.Dot(forward, forward) + floats.Dot(backward, backward))
		for t, f := range forward {
			forward[t], backward[t] = f-r*backward[t], backward[t]-r*f
		}
		partial[k] = r
	}
	return partial
}

// Residuals returns e[t] for t = p to len(x)-1. They are not centred.
func (m AR) Residuals(x []float64) []float64 {
	p := len(m.Phi)
	if len(x) <= p {
		return nil
	}
	z := slices.Clone(x)
	floats.AddConst(-m.Mean, z)
	residuals := slices.Clone(z[p:])
	for j, c := range m.Phi {
		floats.AddScaled(residuals, -c, z[p-1-j:len(z)-1-j])
	}
	return residuals
}
