package reversibility

import (
	"math"

	"gonum.org/v1/gonum/floats"

	"github.com/cyclewatch/cyclewatch/stats"
	"github.com/cyclewatch/cyclewatch/stats/linear"
)

// bicovariance computes gamma for series of one length.
type bicovariance struct {
	Options
	high, low []float64
}

func newBicovariance(n int, o Options) bicovariance {
	return bicovariance{Options: o, high: make([]float64, n), low: make([]float64, n)}
}

// appendGamma appends gamma of the centred series z at each lag to dst.
func (b bicovariance) appendGamma(dst, z []float64) []float64 {
	n := len(z)
	high, low := raise(b.high, z, b.I), raise(b.low, z, b.J)
	for k := b.FirstLag; k <= b.Lags; k++ {
		dst = append(dst, (floats.Dot(high[k:], low[:n-k])-floats.Dot(low[k:], high[:n-k]))/float64(n-k))
	}
	return dst
}

// raise returns z to a power, in buffer unless that is z itself.
func raise(buffer, z []float64, power int) []float64 {
	result := z
	for range power - 1 {
		result = floats.MulTo(buffer, result, z)
	}
	return result
}

// IID tests a series that is independent and identically distributed under the null
// hypothesis, such as a model's residuals. For the default powers the variance of
// gamma(k) is, in the series' central moments m,
//
//	2 (m4 m2 - m3^2) / (n-k) - 2 m2^3 (n-2k) / (n-k)^2
//
// and the portmanteau is chi-squared with a degree of freedom for each lag.
func IID(x []float64, options Options) (TR, error) {
	window, err := options.prepare(x)
	if err != nil {
		return TR{}, err
	}
	m := func(power int) float64 { return stats.Moment(window.Z, power) }
	i, j := options.I, options.J
	mi, mj, mij, m2i, m2j := m(i), m(j), m(i+j), m(2*i), m(2*j)
	// The variance of one term of gamma, and its covariance with the term k steps on,
	// with which it shares a value.
	variance := 2 * (m2i*m2j - mij*mij)
	covariance := 2*mi*mj*mij - mi*mi*m2j - mj*mj*m2i
	var standardErrors []float64
	for k := options.FirstLag; k <= options.Lags; k++ {
		count := float64(len(x) - k)
		standardErrors = append(standardErrors, math.Sqrt(variance/count+2*covariance*(count-float64(k))/(count*count)))
	}
	gamma := newBicovariance(len(x), options).appendGamma(nil, window.Z)
	test, err := newTR(gamma, standardErrors, window.SD, options)
	if err != nil {
		return TR{}, err
	}
	test.Test = linear.ChiSquared(test.Statistic, len(gamma))
	return test, nil
}
