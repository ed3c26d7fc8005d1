package symmetry

import (
	"math"
	"math/cmplx"
	"sync"

	"github.com/cyclewatch/cyclewatch/stats"
	"github.com/cyclewatch/cyclewatch/stats/internal/fourier"
	"github.com/cyclewatch/cyclewatch/stats/internal/replicate"
	"github.com/cyclewatch/cyclewatch/stats/resample"
)

// Phase is the outcome of PhaseSkewness.
type Phase struct {
	stats.Test
	Skewness float64 `json:"skewness"`
	Skew     Skew    `json:"skew,omitempty"`
	// AsymptoticPValue refers the statistic to the standard normal distribution.
	AsymptoticPValue float64 `json:"asymptotic_p_value"`
	Replicates       int     `json:"replicates"`
}

// Warnings says when to doubt the result.
func (Phase) Warnings() []string {
	return []string{"This test assumes a Gaussian series, so it also rejects many symmetric ones with fat tails or clustered volatility."}
}

// PhaseSkewness is the two-sided test of Lupi and Ordine (2001). Its statistic is
// Lomnicki's,
//
//	sqrt(n/6) skewness / sqrt(sum of cubed autocorrelations at lags -(n-1) to n-1),
//
// and its null distribution comes from surrogates that keep the window's
// periodogram on average but have random phases. The window needs 20 values.
func PhaseSkewness(x []float64, options Options) (Phase, error) {
	count, err := resample.Replicates(options.Replicates)
	if err != nil {
		return Phase{}, err
	}
	window, err := stats.Standardize(x, replicate.MinLength)
	if err != nil {
		return Phase{}, err
	}
	transform := fourier.New(len(x))
	pair := make([]complex128, len(x))
	for t, z := range window.Z {
		pair[t] = complex(z, z)
	}
	skewness := stats.Moment(window.Z, 3)
	statistic, _ := lomnicki(transform, pair)
	if math.Abs(skewness) < stats.Tie {
		// The surrogates of a pure cycle have no skewness either, and rounding errors
		// must not decide between them.
		skewness, statistic = 0, 0
	}

	coefficients := transform.Coefficients(window.Z)
	source := resample.New(options.Seed, "phase_skewness")
	replicates := make([]float64, count+1)
	for i := 0; i < count; i += 2 {
		scramble(pair, coefficients, source)
		transform.DFT(pair)
		replicates[i], replicates[i+1] = lomnicki(transform, pair)
	}
	return Phase{
		Test:             stats.Test{Statistic: statistic, PValue: resample.TwoSided(statistic, replicates[:count])},
		Skewness:         skewness,
		Skew:             skewOf(skewness),
		AsymptoticPValue: stats.Normal(statistic).PValue,
		Replicates:       count,
	}, nil
}

// lomnicki returns the statistics of the two centred series held in the real and
// imaginary parts of pair, which it overwrites. With sums of lagged products c in
// place of autocorrelations, the statistic is sum(x^3) / sqrt(6 sum(c^3) / n^2).
func lomnicki(transform *fourier.Transform, pair []complex128) (first, second float64) {
	cubes := sumCubes(pair)
	transform.LagProducts(pair)
	products := 2*sumCubes(pair) - sumCubes(pair[:1])
	n := float64(len(pair))
	return n * real(cubes) / math.Sqrt(6*real(products)), n * imag(cubes) / math.Sqrt(6*imag(products))
}

// sumCubes sums the cubes of the real parts, and those of the imaginary parts.
func sumCubes(pair []complex128) complex128 {
	var first, second float64
	for _, v := range pair {
		first += real(v) * real(v) * real(v)
		second += imag(v) * imag(v) * imag(v)
	}
	return complex(first, second)
}

// phaseSteps is the number of equally spaced phases drawn from. Their moments below
// that order are those of a uniform phase, and a table is far cheaper than a sine.
const phaseSteps = 1 << 10

var phases = sync.OnceValue(func() *[phaseSteps]complex128 {
	var table [phaseSteps]complex128
	for i := range table {
		table[i] = cmplx.Rect(1, 2*math.Pi*float64(i)/phaseSteps)
	}
	return &table
})

// scramble writes the coefficients of two independent surrogates, the second times
// i, so that one transform yields both. As in Appendix A of the paper, a frequency
// and its negative are each turned by a random phase and then combined to make the
// series real. Constant factors are left out, since the statistic ignores them.
func scramble(pair, coefficients []complex128, source *resample.Source) {
	n, turn := len(pair), phases()
	pair[0] = 0
	for p := 1; 2*p <= n; p++ {
		random := source.Uint64()
		first, second := turn[random%phaseSteps], turn[random>>16%phaseSteps]
		if 2*p == n {
			// This frequency is its own negative.
			pair[p] = coefficients[p] * complex(2*real(first), 2*real(second))
			break
		}
		first = coefficients[p] * (first + turn[random>>32%phaseSteps])
		second = coefficients[p] * (second + turn[random>>48%phaseSteps])
		pair[p] = complex(real(first)-imag(second), imag(first)+real(second))
		pair[n-p] = complex(real(first)+imag(second), real(second)-imag(first))
	}
}
