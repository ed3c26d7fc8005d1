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
	size.known = misses{[]string{"-0.8 -0.5: normal 10%"}, "The one miss is of the asymptotic test. " +
		"It rejects somewhat more often here than in the paper wherever autocorrelation is strong. " +
		"The paper does not say how many autocorrelations it sums; we sum them all."}
	power.known = misses{[]string{"-0.4 0.5", "0.0 0.5", "0.0 0.8", "0.4 -0.8", "0.4 -0.5", "0.4 0.8", "0.8 -0.5"},
		"In every miss our power is the higher. The paper does not give the degrees of freedom of its shocks, " +
			"and more of them mean less skewness and less power. The next table tries 12."}
	variant := phaseExperiment("Lupi and Ordine, Table 2 again, with chi-squared(12) shocks", "lupi-ordine-2", chiSquared(12))
	variant.runs, variant.aside = variant.theirRuns, true
	return errors.Join(size.run(w), power.run(w), variant.run(w))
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
