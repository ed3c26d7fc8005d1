package reversibility

import (
	"math"

	"gonum.org/v1/gonum/stat"

	"github.com/cyclewatch/cyclewatch/stats"
	"github.com/cyclewatch/cyclewatch/stats/linear"
	"github.com/cyclewatch/cyclewatch/stats/resample"
)

// Skewness is the outcome of DeLongSummers. Its statistic is Skewness over StandardError.
type Skewness struct {
	stats.Test
	Skewness      float64 `json:"skewness"`
	StandardError float64 `json:"standard_error"`
	Replicates    int     `json:"replicates"`
}

// DeLongSummers tests that the window's skewness is zero, against simulations of an
// AR(3) with normal shocks. It is meant for growth rates, and is two-sided. Of the
// options it uses Replicates and Seed.
func DeLongSummers(x []float64, options Options) (Skewness, error) {
	options = Options{Replicates: options.Replicates, Seed: options.Seed}
	window, err := options.prepare(x)
	if err != nil {
		return Skewness{}, err
	}
	model, err := linear.FitARMA(x, 3, 0)
	if err != nil {
		return Skewness{}, err
	}
	replicates := make([]float64, options.Replicates)
	gaussian(model, window.SD, options.Seed).Paths(len(replicates), len(x), func(i int, path []float64) {
		stats.Center(path, path)
		replicates[i] = stats.Moment(path, 3) / math.Pow(stats.Moment(path, 2), 1.5)
	})
	skewness, standardError := stats.Moment(window.Z, 3), stat.PopStdDev(replicates, nil)
	return Skewness{
		Test:          stats.Test{Statistic: skewness / standardError, PValue: resample.TwoSided(skewness, replicates)},
		Skewness:      skewness,
		StandardError: standardError,
		Replicates:    len(replicates),
	}, nil
}
