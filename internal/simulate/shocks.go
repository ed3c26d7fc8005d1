// Package simulate draws seeded paths of the processes that alerts are
// calibrated and tested on.
package simulate

import (
	"math"
	"math/rand/v2"

	"github.com/cyclewatch/cyclewatch/stats/resample"
)

// Process draws n consecutive values. Shocks are processes too, with mean zero
// and variance one, so models are built by wrapping them.
type Process func(r *rand.Rand, n int) []float64

// Path returns the n values that seed names.
func (p Process) Path(seed uint64, n int) []float64 {
	return p(rand.New(resample.New(seed, "simulate")), n)
}

// burnIn is how many values a recursion discards to forget its start.
const burnIn = 1000

func independent(draw func(*rand.Rand) float64) Process {
	return func(r *rand.Rand, n int) []float64 {
		x := make([]float64, n)
		for t := range x {
			x[t] = draw(r)
		}
		return x
	}
}

// Gaussian is independent normal shocks.
func Gaussian() Process { return independent((*rand.Rand).NormFloat64) }

// Uniform is independent uniform shocks.
func Uniform() Process {
	return independent(func(r *rand.Rand) float64 { return (r.Float64() - 0.5) * math.Sqrt(12) })
}

// Exponential is independent exponential shocks less their mean. Their skewness is 2.
func Exponential() Process {
	return independent(func(r *rand.Rand) float64 { return r.ExpFloat64() - 1 })
}

// StudentT is independent t shocks with df > 2 degrees of freedom.
func StudentT(df int) Process {
	return independent(func(r *rand.Rand) float64 {
		var squares float64
		for range df {
			z := r.NormFloat64()
			squares += z * z
		}
		return r.NormFloat64() * math.Sqrt(float64(df-2)/squares)
	})
}

// GARCH is Gaussian GARCH(1, 1) shocks, with arch + persistence < 1.
func GARCH(arch, persistence float64) Process {
	return func(r *rand.Rand, n int) []float64 {
		x := Gaussian()(r, burnIn+n)
		variance := 1.0
		for t := range x {
			x[t] *= math.Sqrt(variance)
			variance = 1 - arch - persistence + arch*x[t]*x[t] + persistence*variance
		}
		return x[burnIn:]
	}
}

// Turning draws a path's last values from after and the rest from before.
// Counting from the end keeps the change in place when a model adds a burn-in.
func Turning(before, after Process, last int) Process {
	return func(r *rand.Rand, n int) []float64 {
		changed := min(last, n)
		return append(before(r, n-changed), after(r, changed)...)
	}
}
