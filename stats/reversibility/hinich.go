package reversibility

import (
	"fmt"
	"math"
	"math/cmplx"
	"slices"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/stat"
	"gonum.org/v1/gonum/stat/distuv"

	"github.com/cyclewatch/cyclewatch/stats"
	"github.com/cyclewatch/cyclewatch/stats/internal/fourier"
	"github.com/cyclewatch/cyclewatch/stats/linear"
)

// Bispectrum is the outcome of Hinich. Its own test is that of linearity.
type Bispectrum struct {
	stats.Test
	// Gaussianity tests that the bispectrum is zero.
	Gaussianity stats.Test `json:"gaussianity"`
	// The bispectrum is averaged over Squares squares, each Smoothing frequencies wide.
	Smoothing int `json:"smoothing"`
	Squares   int `json:"squares"`
}

const (
	// minHinichLength leaves about ten squares.
	minHinichLength = 100
	// dispersionQuantile is the quantile that Ashley, Patterson and Hinich compare.
	dispersionQuantile = 0.8
)

// Hinich runs the two bispectrum tests of Hinich (1982). The standardised bispectrum
// of a Gaussian series is zero, and that of any linear series is the same at all
// frequencies. The test of linearity is one-sided: it asks whether the 80% quantile of
// the estimates is higher than a constant bispectrum would make it. The window needs
// 100 values, and the time taken grows with the square of its length.
func Hinich(x []float64) (Bispectrum, error) {
	window, err := stats.Standardize(x, minHinichLength)
	if err != nil {
		return Bispectrum{}, err
	}
	// A linear filter leaves the standardised bispectrum as it is, and a flat spectrum
	// keeps one frequency from leaking into the others.
	if window, err = whiten(window.Z); err != nil {
		return Bispectrum{}, err
	}
	n := len(window.Z)
	width := int(0.75 * math.Sqrt(float64(n)))
	estimates := skewnessFunction(fourier.New(n).Coefficients(window.Z), width)
	if floats.HasNaN(estimates) {
		return Bispectrum{}, fmt.Errorf("%w: a band of frequencies has no variation, as when a series repeats exactly", stats.ErrSingular)
	}
	return Bispectrum{
		Test:        dispersion(estimates),
		Gaussianity: linear.ChiSquared(floats.Sum(estimates), 2*len(estimates)),
		Smoothing:   width,
		Squares:     len(estimates),
	}, nil
}

// skewnessFunction returns twice the squared standardised bispectrum on each square
// that lies wholly inside the principal domain, 0 < k < j and 2j + k < n. Each is about
// chi-squared with two degrees of freedom, and central if the series is Gaussian.
func skewnessFunction(coefficients []complex128, width int) (estimates []float64) {
	n := len(coefficients)
	// power[j] sums the periodogram below frequency j.
	power := make([]float64, n+1)
	for j, c := range coefficients {
		power[j+1] = power[j] + real(c)*real(c) + imag(c)*imag(c)
	}
	spectrum := func(from, count int) float64 {
		if mean := (power[from+count] - power[from]) / float64(count); mean > stats.Tie*float64(n) {
			return mean
		}
		return math.NaN()
	}
	for j0 := 1 + width; 2*j0 < n; j0 += width {
		for k0 := 1; k0 < j0 && 2*(j0+width-1)+k0+width-1 < n; k0 += width {
			var sum complex128
			for j := j0; j < j0+width; j++ {
				var row complex128
				for k := k0; k < k0+width; k++ {
					row += coefficients[k] * cmplx.Conj(coefficients[j+k])
				}
				sum += coefficients[j] * row
			}
			variance := float64(width*width) * spectrum(j0, width) * spectrum(k0, width) * spectrum(j0+k0, 2*width-1)
			estimates = append(estimates, 2*(real(sum)*real(sum)+imag(sum)*imag(sum))/variance)
		}
	}
	return estimates
}

// dispersion compares a quantile of the estimates, which it sorts, with that of the
// noncentral chi-squared distribution that has their mean.
func dispersion(estimates []float64) stats.Test {
	const q = dispersionQuantile
	slices.Sort(estimates)
	null := noncentral(max(stat.Mean(estimates, nil)-2, 0))
	expected := null.quantile(q)
	_, density := null.at(expected)
	standardError := math.Sqrt(q*(1-q)/float64(len(estimates))) / density
	z := (stat.Quantile(q, stat.Empirical, estimates, nil) - expected) / standardError
	return stats.Test{Statistic: z, PValue: distuv.UnitNormal.Survival(z)}
}

// noncentral is the chi-squared distribution with two degrees of freedom and this
// noncentrality, which is a Poisson mixture of central ones.
type noncentral float64

func (lambda noncentral) at(x float64) (cdf, density float64) {
	// Poisson needs a positive mean.
	mixture := distuv.Poisson{Lambda: float64(lambda)/2 + 1e-12}
	reach := 10 + 8*math.Sqrt(mixture.Lambda)
	for j := math.Floor(max(mixture.Lambda-reach, 0)); j < mixture.Lambda+reach; j++ {
		central, weight := distuv.ChiSquared{K: 2 + 2*j}, mixture.Prob(j)
		cdf += weight * central.CDF(x)
		density += weight * central.Prob(x)
	}
	return cdf, density
}

// quantile uses Newton's method from the mean. That converges for the upper quantiles,
// where the distribution function is concave.
func (lambda noncentral) quantile(p float64) float64 {
	x := 2 + float64(lambda)
	for range 8 {
		cdf, density := lambda.at(x)
		x += (p - cdf) / density
	}
	return x
}
