package reversibility

import (
	"fmt"
	"math"
	"math/cmplx"
	"math/rand/v2"
	"slices"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/stat"

	"github.com/cyclewatch/cyclewatch/stats"
	"github.com/cyclewatch/cyclewatch/stats/internal/fourier"
	"github.com/cyclewatch/cyclewatch/stats/linear"
	"github.com/cyclewatch/cyclewatch/stats/resample"
)

// Bispectrum is the outcome of Hinich. Its own test is that of linearity.
type Bispectrum struct {
	stats.Test
	// Gaussianity tests that the bispectrum is zero.
	Gaussianity stats.Test `json:"gaussianity"`
	// The bispectrum is averaged over Squares squares, each Smoothing frequencies wide.
	Smoothing  int `json:"smoothing"`
	Squares    int `json:"squares"`
	Replicates int `json:"replicates"`
}

// minHinichLength leaves about ten squares.
const minHinichLength = 100

// Hinich runs the two bispectrum tests of Hinich (1982) on the residuals of an
// autoregression. The standardised bispectrum of a Gaussian series is zero, and that
// of any linear series is the same at all frequencies.
//
// The statistic for linearity is the 80% quantile of the estimates. Its p-value comes
// from shuffling the residuals, because the asymptotic one is far off unless they are
// normal. The window needs 100 values. Of the options it uses Replicates and Seed.
func Hinich(x []float64, options Options) (Bispectrum, error) {
	count, err := resample.Replicates(options.Replicates)
	if err != nil {
		return Bispectrum{}, err
	}
	window, err := stats.Standardize(x, minHinichLength)
	if err != nil {
		return Bispectrum{}, err
	}
	if window, err = whiten(window.Z); err != nil {
		return Bispectrum{}, err
	}
	z := window.Z
	l := newLattice(len(z))
	estimates := l.estimate(z)
	if floats.HasNaN(estimates) {
		return Bispectrum{}, fmt.Errorf("%w: a band of frequencies has no variation, as when a series repeats exactly", stats.ErrSingular)
	}
	b := Bispectrum{
		Test:        stats.Test{Statistic: upperQuantile(estimates)},
		Gaussianity: linear.ChiSquared(floats.Sum(estimates), 2*len(estimates)),
		Smoothing:   l.width, Squares: len(estimates), Replicates: count,
	}
	random, replicates := rand.New(resample.New(options.Seed, "hinich")), make([]float64, count)
	for i := range replicates {
		random.Shuffle(len(z), func(s, t int) { z[s], z[t] = z[t], z[s] })
		replicates[i] = upperQuantile(l.estimate(z))
	}
	b.PValue = resample.TwoSided(b.Statistic, replicates)
	return b, nil
}

// upperQuantile sorts the estimates.
func upperQuantile(estimates []float64) float64 {
	slices.Sort(estimates)
	return stat.Quantile(0.8, stat.Empirical, estimates, nil)
}

// lattice estimates the bispectrum on the squares of frequencies (j, k) that lie wholly
// inside the principal domain, 0 < k < j and 2j + k < n.
//
// Over one square, the sum of X[j] X[k] conj(X[j+k]) is a convolution. Transforming
// each band of frequencies once turns its width^2 terms into 2 width.
type lattice struct {
	width        int
	whole, short *fourier.Transform
	coefficients []complex128
	// sides[a] is the band that j or k covers in the squares of row or column a, and
	// sums[a+b] the band that j + k covers in square (a, b).
	sides, sums []band
	estimates   []float64
}

type band struct {
	transformed []complex128
	spectrum    float64
}

func newLattice(n int) *lattice {
	width := int(0.75 * math.Sqrt(float64(n)))
	bands := func(count int) []band {
		bands := make([]band, count)
		for i := range bands {
			bands[i].transformed = make([]complex128, 2*width)
		}
		return bands
	}
	return &lattice{
		width: width, whole: fourier.New(n), short: fourier.New(2 * width), coefficients: make([]complex128, n),
		// In the principal domain j stays below n/2, and j + k below 2n/3.
		sides: bands(n / (2 * width)), sums: bands(2 * n / (3 * width)),
	}
}

// estimate returns twice the squared standardised bispectrum on each square, in a slice
// that the next call reuses. For a Gaussian series each is about chi-squared with two
// degrees of freedom.
func (l *lattice) estimate(z []float64) []float64 {
	for t, v := range z {
		l.coefficients[t] = complex(v, 0)
	}
	l.whole.DFT(l.coefficients)
	for a := range l.sides {
		l.fill(&l.sides[a], 1+a*l.width, l.width)
	}
	for s := range l.sums {
		l.fill(&l.sums[s], 2+s*l.width, 2*l.width-1)
	}
	l.estimates = l.estimates[:0]
	for a, j := range l.sides {
		for b := 0; b < a && (2*a+b+3)*l.width < len(z); b++ {
			k, both := l.sides[b], l.sums[a+b]
			var sum complex128
			for t, v := range both.transformed {
				sum += j.transformed[t] * k.transformed[t] * cmplx.Conj(v)
			}
			// The transform multiplies the sum by 2 width, and the square has width^2 terms.
			terms := float64(l.width * l.width)
			variance := 4 * terms * terms * j.spectrum * k.spectrum * both.spectrum
			l.estimates = append(l.estimates, 2*squaredAbs(sum)/variance)
		}
	}
	return l.estimates
}

// fill makes b the band of count frequencies from first. An empty band's spectrum is NaN.
func (l *lattice) fill(b *band, first, count int) {
	clear(b.transformed[copy(b.transformed, l.coefficients[first:first+count]):])
	b.spectrum = 0
	for _, c := range b.transformed[:count] {
		b.spectrum += squaredAbs(c) / float64(count)
	}
	if b.spectrum < stats.Tie*float64(len(l.coefficients)) {
		b.spectrum = math.NaN()
	}
	l.short.DFT(b.transformed)
}

func squaredAbs(c complex128) float64 { return real(c)*real(c) + imag(c)*imag(c) }
