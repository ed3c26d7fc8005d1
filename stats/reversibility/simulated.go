package reversibility

import (
	"math"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/stat"

	"github.com/cyclewatch/cyclewatch/stats"
	"github.com/cyclewatch/cyclewatch/stats/internal/replicate"
	"github.com/cyclewatch/cyclewatch/stats/linear"
	"github.com/cyclewatch/cyclewatch/stats/resample"
)

// gaussian is the model with normal shocks, in units of sd.
func gaussian(model linear.ARMA, sd float64, seed uint64) replicate.Process {
	source, spread := resample.New(seed, "tr_gaussian"), math.Sqrt(model.Variance)/sd
	return replicate.Process{Phi: model.Phi, Theta: model.Theta, Shocks: func(e []float64) { source.DrawNormal(e, spread) }}
}

// resampled is the model with shocks drawn from its centred residuals, in units of sd.
func resampled(model linear.ARMA, sd float64, seed uint64) replicate.Process {
	source, pool := resample.New(seed, "tr_bootstrap"), make([]float64, len(model.Residuals))
	stats.Center(pool, model.Residuals)
	floats.Scale(1/sd, pool)
	return replicate.Process{Phi: model.Phi, Theta: model.Theta, Shocks: func(e []float64) { source.Draw(e, pool) }}
}

// simulated tests a window against the paths of a process. The lags of a dependent
// series are correlated, so the portmanteau's p-value comes from the paths as well.
func simulated(window stats.Standardized, process replicate.Process, o Options) (TR, error) {
	b := newBicovariance(len(window.Z), o)
	gamma := b.appendGamma(nil, window.Z)
	byLag := make([][]float64, len(gamma))
	for k := range byLag {
		byLag[k] = make([]float64, o.Replicates)
	}
	row := make([]float64, len(gamma))
	process.Paths(o.Replicates, len(window.Z), func(i int, path []float64) {
		stats.Center(path, path)
		for k, g := range b.appendGamma(row[:0], path) {
			byLag[k][i] = g
		}
	})

	standardErrors, portmanteaus := make([]float64, len(gamma)), make([]float64, o.Replicates)
	for k, replicates := range byLag {
		// Skewed residuals make the paths irreversible themselves. Only their spread
		// about their own mean stands for the null hypothesis.
		mean, sd := stat.PopMeanStdDev(replicates, nil)
		standardErrors[k] = sd
		for i, g := range replicates {
			portmanteaus[i] += (g - mean) * (g - mean) / (sd * sd)
		}
	}
	test, err := newTR(gamma, standardErrors, window.SD, o)
	if err != nil {
		return TR{}, err
	}
	test.PValue, test.Replicates = resample.TwoSided(test.Statistic, portmanteaus), o.Replicates
	return test, nil
}
