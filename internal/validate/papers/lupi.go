package main

import (
	"errors"
	"io"
	"math/rand/v2"

	"github.com/cyclewatch/cyclewatch/internal/simulate"
	"github.com/cyclewatch/cyclewatch/stats/symmetry"
)

func lupiOrdine(w io.Writer) error {
	size := phaseExperiment("Lupi and Ordine, Table 1: size on Gaussian ARMA(1, 1)", "lupi-ordine-1", simulate.Gaussian())
	power := phaseExperiment("Lupi and Ordine, Table 2: power with chi-squared(10) shocks", "lupi-ordine-2", chiSquared(10))
	return errors.Join(size.run(w), power.run(w))
}

func phaseExperiment(title, name string, shocks simulate.Process) experiment {
	return experiment{
		title: title, table: published(name, 2), theirRuns: 500, runs: 1000,
		trial: func(labels []string, r *rand.Rand) ([]bool, error) {
			x := simulate.AR(simulate.MA(shocks, number(labels[1])), number(labels[0]))(r, 100)
			test, err := symmetry.PhaseSkewness(x, symmetry.Options{Seed: r.Uint64()})
			var rejections []bool
			for _, p := range []float64{test.PValue, test.AsymptoticPValue} {
				rejections = append(rejections, p <= 0.01, p <= 0.05, p <= 0.10)
			}
			return rejections, err
		},
	}
}
