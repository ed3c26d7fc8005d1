package main

import (
	"errors"
	"fmt"
	"io"
	"math"
	"math/rand/v2"

	"github.com/cyclewatch/cyclewatch/internal/sample"
	"github.com/cyclewatch/cyclewatch/internal/simulate"
	"github.com/cyclewatch/cyclewatch/stats/resample"
	"github.com/cyclewatch/cyclewatch/stats/symmetry"
)

func sievePValues(x []float64, replicates int, seed uint64) ([]float64, error) {
	t, err := symmetry.Sieve(x, symmetry.Options{Replicates: replicates, Seed: seed, Unscaled: true})
	return []float64{t.Cubic.PValue, t.Rational.PValue, t.Arctan.PValue, t.Sign.PValue}, err
}

// psaradakisGrowth reruns Table 7, on growth in percent of GDP per head.
func psaradakisGrowth(w io.Writer) error {
	const file = "real/maddison-g7.csv"
	if _, err := sample.File(file); err != nil {
		return err
	}
	columns := []string{"cubic", "rational", "arctan", "sign"}
	printHeader(w, "Psaradakis, Table 7: G7 growth, 1871 to 2008", append([]string{"country", "d", "bandwidth"}, columns...))
	var pValues, bandwidths tally
	var found []miss
	for _, r := range published("psaradakis-7", 1).rows {
		_, levels, err := sample.Column(file, r.labels[0])
		if err != nil {
			return err
		}
		x := growth(levels, 1)
		memory, err := symmetry.LocalWhittle(x)
		if err != nil {
			return err
		}
		// Ten times the paper's replicates, so that the tally owes little to the seed.
		ours, err := sievePValues(x, 19999, resample.Seed(x))
		if err != nil {
			return err
		}
		// The paper gives the standard error of d, which is 1 / (2 sqrt(bandwidth)).
		theirs, bandwidth := math.Round(0.25/(r.figures[1]*r.figures[1])), float64(memory.Bandwidth)
		cells := append(r.labels, beside(r.figures[0], memory.D, 3, true), beside(theirs, bandwidth, 0, bandwidths.add(theirs == bandwidth)))
		for i, p := range r.figures[2:] {
			agree := pValues.add(math.Abs(p-ours[i]) <= 0.1)
			if cells = append(cells, beside(p, ours[i], 3, agree)); !agree {
				found = append(found, miss{r.labels, columns[i], p, ours[i]})
			}
		}
		printRow(w, cells)
	}
	fmt.Fprintf(w, "\n%v p-values within 0.1; %v bandwidths equal.\n\n", pValues, bandwidths)
	known := misses{
		bounds: map[string]float64{"United States: cubic": -0.2, "United States": -0.13},
		traits: []trait{{"are for the United States", func(m miss) bool { return m.row() == "United States" }}},
		reason: "We have not found their cause.",
	}
	known.describe(w, found)
	return errors.Join(known.check(found), pValues.atLeast(24, "p-values"), bandwidths.atLeast(7, "bandwidths"))
}

func psaradakisSimulations() []experiment {
	size := sieveExperiment("Psaradakis, Table 1: size with normal (S1) and t(5) (S3) shocks", "psaradakis-1")
	power := sieveExperiment("Psaradakis, Table 2: power with chi-squared(4) (A1) and exponential (A2) shocks", "psaradakis-2")
	size.known = misses{
		bounds: map[string]float64{
			"S3 100 -0.1: cubic": -0.065, "S3 100 -0.1: rational": -0.065, "S3 100 -0.1: arctan": -0.06,
			"S3 100 0.4: cubic": -0.055, "S3 300 -0.1: arctan": -0.06, "S3 300 0.4: cubic": -0.05,
		},
		traits: []trait{
			{"have t(5) shocks", func(m miss) bool { return m.labels[0] == "S3" }},
			{"have a published size over 5% and ours under it", func(m miss) bool { return m.theirs > 0.05 && m.ours < 0.05 }},
		},
		reason: "The paper fits its sieve by least squares and we by Yule-Walker, but we have not shown that to be the cause.",
	}
	power.known = misses{
		bounds: map[string]float64{"A2 100 0.25: cubic": -0.085, "A2 100 0.4: cubic": -0.055},
		traits: []trait{{"are of the cubic test on 100 values with long memory", func(m miss) bool {
			return m.column == "cubic" && m.labels[1] == "100" && number(m.labels[2]) > 0
		}}},
		reason: "The two ways of fitting the sieve may again be the cause.",
	}
	return []experiment{size, power}
}

func sieveExperiment(title, name string) experiment {
	shocks := map[string]simulate.Process{
		"S1": simulate.Gaussian(), "S3": simulate.StudentT(5), "A1": chiSquared(4), "A2": simulate.Exponential(),
	}
	return experiment{
		title: title, table: published(name, 3), theirRuns: 1000, runs: 1000,
		trial: func(labels []string, r *rand.Rand) ([]bool, error) {
			x := arfima(shocks[labels[0]], number(labels[2]))(r, int(number(labels[1])))
			pValues, err := sievePValues(x, 499, r.Uint64())
			var rejections []bool
			for _, p := range pValues {
				rejections = append(rejections, p <= 0.05)
			}
			return rejections, err
		},
	}
}
