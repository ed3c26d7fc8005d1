// Package linear fits the linear models that the other tests take as their null
// hypothesis, and describes a window.
package linear

import (
	"fmt"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/stat/distuv"

	"github.com/cyclewatch/cyclewatch/stats"
)

// Autocovariance returns the autocovariances of x about its mean at lags 0 to
// maxLag, each divided by len(x). Lags past the end of x are zero.
func Autocovariance(x []float64, maxLag int) []float64 {
	n := len(x)
	z := make([]float64, n)
	stats.Center(z, x)
	covariance := make([]float64, max(maxLag+1, 0))
	for k := range min(len(covariance), n) {
		covariance[k] = floats.Dot(z[k:], z[:n-k]) / float64(n)
	}
	return covariance
}

// LjungBox tests that the first lags autocorrelations of x are zero, by
// n(n+2) sum r(k)^2/(n-k). If x holds a model's residuals, fitted is its number of
// AR and MA coefficients, which come off the degrees of freedom.
func LjungBox(x []float64, lags, fitted int) (stats.Test, error) {
	if fitted < 0 || lags <= fitted {
		return stats.Test{}, fmt.Errorf("%w: Ljung-Box needs more lags (%d) than fitted coefficients (%d)", stats.ErrOption, lags, fitted)
	}
	if lags >= len(x) {
		return stats.Test{}, stats.TooShort(len(x), lags+1)
	}
	window, err := stats.Standardize(x, 2)
	if err != nil {
		return stats.Test{}, err
	}
	n := float64(len(x))
	var q float64
	for k, r := range Autocovariance(window.Z, lags)[1:] {
		q += n * (n + 2) * r * r / (n - float64(k+1))
	}
	return ChiSquared(q, lags-fitted), nil
}

// ChiSquared pairs a statistic with its upper tail probability in the chi-squared
// distribution with df > 0 degrees of freedom.
func ChiSquared(statistic float64, df int) stats.Test {
	return stats.Test{Statistic: statistic, PValue: distuv.ChiSquared{K: float64(df)}.Survival(statistic)}
}
