package forecast

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"

	"github.com/cyclewatch/cyclewatch/stats/internal/quantile"
	"github.com/cyclewatch/cyclewatch/stats/linear"
	"github.com/cyclewatch/cyclewatch/stats/resample"
)

// resistantRegression is least squares, except that a row whose residual is gross
// is scaled down, in place, until it is not. Otherwise one month like April 2020
// sets the coefficients, and they then extrapolate it.
func resistantRegression(response []float64, columns [][]float64) (linear.Regression, error) {
	fit, err := linear.Regress(response, columns)
	for round := 0; err == nil && round < 3; round++ {
		sizes := make([]float64, len(response))
		for t, e := range fit.Residuals {
			sizes[t] = math.Abs(e)
		}
		// For normal errors this is six standard deviations.
		gross := 3 * quantile.Of(slices.Sorted(slices.Values(sizes)), 0.95)
		if largest := slices.Max(sizes); largest <= gross || gross < 1e-6*largest {
			break
		}
		for t, size := range sizes {
			if size > gross {
				response[t] *= gross / size / 2
				for _, column := range columns {
					column[t] *= gross / size / 2
				}
			}
		}
		fit, err = linear.Regress(response, columns)
	}
	return fit, err
}

// wildBootstrap returns pairs of estimates: the fit's own, plus and minus the error
// that they would have had with the signs of the residuals flipped at random.
func wildBootstrap(fit linear.Regression, columns [][]float64) (estimates [][]float64) {
	const pairs = 20
	source := resample.New(0, "coefficients")
	flipped := mat.NewDense(len(fit.Residuals), pairs, nil)
	flipped.Apply(func(t, _ int, _ float64) float64 { return fit.Residuals[t] * float64(2*source.IntN(2)-1) }, flipped)
	var misses mat.Dense
	regressors := mat.NewDense(len(columns), len(fit.Residuals), slices.Concat(columns...))
	if err := misses.Solve(regressors.T(), flipped); err != nil {
		return [][]float64{fit.Coefficients} // Too near singular to say more.
	}
	for pair := range pairs {
		miss := mat.Col(nil, pair, &misses)
		for _, sign := range []float64{1, -1} {
			estimates = append(estimates, floats.AddScaledTo(make([]float64, len(miss)), fit.Coefficients, sign, miss))
		}
	}
	return estimates
}
