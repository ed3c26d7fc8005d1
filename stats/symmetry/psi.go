package symmetry

import (
	"math"

	"gonum.org/v1/gonum/floats"

	"github.com/cyclewatch/cyclewatch/stats"
)

// The four odd functions psi, in the paper's order.
const (
	cubic    = iota // x^3
	rational        // x / (1 + x^2)
	arctan
	sign
	psiCount
)

// indexes holds the mean of each psi over one series.
type indexes [psiCount]float64

// measure says how a series is centred and scaled before psi is applied.
type measure struct {
	// known centres the series on center rather than on its mean.
	known  bool
	center float64
	// unit, if not zero, multiplies the series, which is otherwise divided by its
	// own standard deviation.
	unit float64
}

// linearRange is the standard deviation below which the rational and arctan
// functions are so nearly linear that their means about the mean drown in rounding.
const linearRange = 1e-4

// of returns the indexes of x, which it overwrites.
func (m measure) of(x []float64) indexes {
	mean := stats.Center(x, x)
	sd := math.Sqrt(floats.Dot(x, x) / float64(len(x)))
	if m.known {
		floats.AddConst(mean-m.center, x)
	}
	scale := m.unit
	if scale == 0 {
		if sd == 0 {
			return indexes{}
		}
		scale = 1 / sd
	}
	floats.Scale(scale, x)
	means := psiMeans(x, stats.Tie*sd*scale)
	if !m.known && sd*scale < linearRange {
		// The linear terms of their Taylor series sum to zero; these are the next.
		means[rational], means[arctan] = -means[cubic], -means[cubic]/3
	}
	return means
}

// psiMeans returns the mean of each psi over x. Values within tie of zero have no sign.
func psiMeans(x []float64, tie float64) indexes {
	var cubes, ratios float64
	var signs int
	for _, v := range x {
		cubes += v * v * v
		ratios += v / (1 + v*v)
		signs += count(v > tie) - count(v < -tie)
	}
	n := float64(len(x))
	return indexes{cubes / n, ratios / n, sumArctan(x) / n, float64(signs) / n}
}

// count compiles without a branch, which on random signs would be mispredicted.
func count(b bool) int {
	if b {
		return 1
	}
	return 0
}

// sumArctan returns the sum of arctan(v) with one call to math.Atan per block, in
// place of one per value. The sum is the angle of the product of the numbers 1 + iv.
// Each turns the product by less than a right angle, so the half turns can be counted
// by its crossings of the imaginary axis.
func sumArctan(x []float64) float64 {
	// A factor's length is between 1/sqrt(2) and 1, so a block's product cannot underflow.
	const block = 1024
	var sum float64
	for ; len(x) > 0; x = x[min(block, len(x)):] {
		re, im, halfTurns := 1.0, 0.0, 0
		for _, v := range x[:min(block, len(x))] {
			c := 1 / (1 + math.Abs(v))
			s := c * v
			before := re
			re, im = re*c-im*s, re*s+im*c
			crossed := int((math.Float64bits(before) ^ math.Float64bits(re)) >> 63)
			halfTurns += crossed * (1 - 2*int(math.Float64bits(v)>>63))
		}
		sum += math.Atan(im/re) + math.Pi*float64(halfTurns)
	}
	return sum
}
