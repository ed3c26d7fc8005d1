package simulate

import (
	"math"
	"math/rand/v2"
	"slices"

	"github.com/cyclewatch/cyclewatch/stats/linear"
)

// AR is x[t] = phi[0] x[t-1] + phi[1] x[t-2] + ... + shock[t].
func AR(shocks Process, phi ...float64) Process {
	return func(r *rand.Rand, n int) []float64 {
		x := shocks(r, burnIn+n)
		for t := len(phi); t < len(x); t++ {
			for j, c := range phi {
				x[t] += c * x[t-1-j]
			}
		}
		return x[burnIn:]
	}
}

// MA is x[t] = shock[t] + theta[0] shock[t-1] + theta[1] shock[t-2] + ...
func MA(shocks Process, theta ...float64) Process {
	return func(r *rand.Rand, n int) []float64 {
		q := len(theta)
		e := shocks(r, q+n)
		x := slices.Clone(e[q:])
		for t := range x {
			for j, c := range theta {
				x[t] += c * e[q+t-1-j]
			}
		}
		return x
	}
}

// YearOnYear is the change in a random walk over a year of so many periods.
func YearOnYear(shocks Process, periods int) Process {
	return MA(shocks, slices.Repeat([]float64{1}, periods-1)...)
}

// LongMemory is Gaussian ARFIMA(0, d, 0), |d| < 0.5. It uses Hosking's exact
// recursion, because a truncated filter would lose the memory under test.
func LongMemory(d float64) Process {
	return func(r *rand.Rand, n int) []float64 {
		x, phi := make([]float64, n), make([]float64, 0, n)
		variance := math.Gamma(1-2*d) / math.Pow(math.Gamma(1-d), 2)
		for t := range x {
			x[t] = math.Sqrt(variance) * r.NormFloat64()
			for j, c := range phi {
				x[t] += c * x[t-1-j]
			}
			partial := d / (float64(t+1) - d)
			phi = linear.Levinson(phi, partial)
			variance *= 1 - partial*partial
		}
		return x
	}
}

// TurningThreshold is a Gaussian AR(0.4) whose last values follow the threshold
// model of Rothman (1990, eq. 5.4): the coefficient is -0.5 after a value of 1 or more.
func TurningThreshold(last int) Process {
	return func(r *rand.Rand, n int) []float64 {
		x := Gaussian()(r, burnIn+n)
		for t := 1; t < len(x); t++ {
			phi := 0.4
			if t >= len(x)-last && x[t-1] >= 1 {
				phi = -0.5
			}
			x[t] += phi * x[t-1]
		}
		return x[burnIn:]
	}
}

// Spells is a Markov chain on -1 and 1 whose spells have the given mean length.
func Spells(mean float64) Process {
	return func(r *rand.Rand, n int) []float64 {
		x := make([]float64, n)
		state := float64(2*r.IntN(2) - 1)
		for t := range x {
			if r.Float64() < 1/mean {
				state = -state
			}
			x[t] = state
		}
		return x
	}
}

// Noisy is signal plus noise times size. The signal is drawn first, so its own
// Path with the same seed recovers it.
func Noisy(signal, noise Process, size float64) Process {
	return func(r *rand.Rand, n int) []float64 {
		x := signal(r, n)
		for t, e := range noise(r, n) {
			x[t] += size * e
		}
		return x
	}
}

// Rounded is p published to the nearest multiple of step.
func Rounded(p Process, step float64) Process {
	return func(r *rand.Rand, n int) []float64 {
		x := p(r, n)
		for t, v := range x {
			x[t] = step * math.Round(v/step)
		}
		return x
	}
}

// Sawtooth climbs from 0 to 1 over period values and drops back at once, so it
// falls faster than it rises.
func Sawtooth(period int) Process {
	return func(_ *rand.Rand, n int) []float64 {
		x := make([]float64, n)
		for t := range x {
			x[t] = float64(t%period) / float64(period-1)
		}
		return x
	}
}
