package main

import (
	"math/rand/v2"
	"strings"

	"github.com/cyclewatch/cyclewatch/internal/simulate"
	"github.com/cyclewatch/cyclewatch/stats/symmetry"
)

func lupiOrdine() []experiment {
	size := phaseExperiment("Lupi and Ordine, Table 1: size on Gaussian ARMA(1, 1)", "lupi-ordine-1", simulate.Gaussian())
	power := phaseExperiment("Lupi and Ordine, Table 2: power with chi-squared(10) shocks", "lupi-ordine-2", chiSquared(10))
	size.known = misses{
		bounds: map[string]float64{"-0.8 -0.5: normal 10%": 0.07},
		traits: []trait{{"are of the asymptotic test", func(m miss) bool { return strings.HasPrefix(m.column, "normal") }}},
		reason: "The paper does not say how many autocorrelations it sums; we sum them all.",
	}
	power.known = misses{
		bounds: map[string]float64{"-0.4 0.5": 0.15, "0.0 0.5": 0.14, "0.0 0.8": 0.17, "0.4 -0.8": 0.17, "0.4 -0.5": 0.19, "0.4 0.8": 0.13, "0.8 -0.5": 0.15},
		reason: "The paper does not give the degrees of freedom of its shocks, and more of them mean less skewness and less power. The next table tries 12.",
	}
	variant := phaseExperiment("Lupi and Ordine, Table 2 again, with chi-squared(12) shocks", "lupi-ordine-2", chiSquared(12))
	variant.runs, variant.aside = variant.theirRuns, true
	return []experiment{size, power, variant}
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
