package main

import (
	"math"
	"math/rand/v2"

	"gonum.org/v1/gonum/floats"

	"github.com/cyclewatch/cyclewatch/internal/simulate"
)

// burnIn is how many values the nonlinear recursions discard.
const burnIn = 100

// chiSquared is independent chi-squared shocks, standardised, for even df.
func chiSquared(df int) simulate.Process {
	return func(r *rand.Rand, n int) []float64 {
		x, half := make([]float64, n), float64(df/2)
		for range df / 2 {
			floats.AddScaled(x, 1/math.Sqrt(half), simulate.Exponential()(r, n))
		}
		return x
	}
}

// arfima is equation 11 of Psaradakis, cut like his after 1,000 terms.
func arfima(shocks simulate.Process, d float64) simulate.Process {
	const phi, theta, terms = 0.7, -0.3, 1000
	weights := make([]float64, terms)
	weight, fraction := 1.0, 1.0
	for j := range terms {
		weights[terms-1-j] = weight
		next := fraction * (float64(j) + d) / float64(j+1)
		weight, fraction = phi*weight+theta*fraction+next, next
	}
	return func(r *rand.Rand, n int) []float64 {
		e, x := shocks(r, n+terms), make([]float64, n)
		for t := range x {
			x[t] = floats.Dot(weights, e[t:t+terms])
		}
		return x
	}
}

// bilinear is x[t] = beta x[t-1] e[t-1] + e[t].
func bilinear(beta float64) simulate.Process {
	return func(r *rand.Rand, n int) []float64 {
		e, x := simulate.Gaussian()(r, burnIn+n), make([]float64, burnIn+n)
		for t := 1; t < len(x); t++ {
			x[t] = beta*x[t-1]*e[t-1] + e[t]
		}
		return x[burnIn:]
	}
}

// threshold is an AR(1) whose coefficient is high after a value of 1 or more, else low.
func threshold(high, low float64) simulate.Process {
	return func(r *rand.Rand, n int) []float64 {
		x := simulate.Gaussian()(r, burnIn+n)
		for t := 1; t < len(x); t++ {
			if x[t-1] >= 1 {
				x[t] += high * x[t-1]
			} else {
				x[t] += low * x[t-1]
			}
		}
		return x[burnIn:]
	}
}
