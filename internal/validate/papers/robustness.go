package main

import (
	"errors"
	"fmt"
	"io"
	"math/rand/v2"

	"github.com/cyclewatch/cyclewatch/internal/simulate"
	"github.com/cyclewatch/cyclewatch/stats"
	"github.com/cyclewatch/cyclewatch/stats/reversibility"
	"github.com/cyclewatch/cyclewatch/stats/symmetry"
)

// robustness shows how often each test rejects a series whose shocks are symmetric but
// not normal. No paper has this table; it backs the warnings given with the results.
func robustness(w io.Writer) error {
	tests := []string{
		"phase_skewness", "sieve_cubic", "sieve_rational", "sieve_arctan", "sieve_sign",
		"tr_gaussian", "tr_bootstrap", "tr_residual", "neftci", "delong_summers", "bds", "hinich",
	}
	names := []string{"normal", "t(5)", "GARCH(0.15, 0.80)"}
	shocks := map[string]simulate.Process{
		names[0]: simulate.Gaussian(), names[1]: simulate.StudentT(5), names[2]: simulate.GARCH(0.15, 0.80),
	}
	e := experiment{
		title: "Rejections at 5% of an AR(0.5) with symmetric shocks, n = 120", runs: 1000,
		trial: func(labels []string, r *rand.Rand) ([]bool, error) {
			return everyTest(simulate.AR(shocks[labels[0]], 0.5)(r, 120), r.Uint64())
		},
	}
	for _, name := range names {
		e.table.rows = append(e.table.rows, row{[]string{name}, make([]float64, len(tests))})
	}
	rates, err := e.simulate()
	if err != nil {
		return err
	}
	printHeader(w, e.title, append([]string{"test"}, names...))
	for column, test := range tests {
		cells := []string{"`" + test + "`"}
		for _, rate := range rates {
			cells = append(cells, fmt.Sprintf("%.3f", rate[column]))
		}
		printRow(w, cells)
	}
	fmt.Fprintf(w, "\n%d runs a column.\n\n", e.runs)
	return nil
}

func everyTest(x []float64, seed uint64) (rejections []bool, err error) {
	const replicates = 199
	shape, timing := symmetry.Options{Replicates: replicates, Seed: seed}, reversibility.Options{Replicates: replicates, Seed: seed}
	phase, phaseErr := symmetry.PhaseSkewness(x, shape)
	sieve, sieveErr := symmetry.Sieve(x, shape)
	tr, trErr := reversibility.Run(x, timing)
	markov, markovErr := reversibility.Neftci(x)
	skewness, skewnessErr := reversibility.DeLongSummers(x, timing)
	bds, bdsErr := reversibility.BDS(x, reversibility.BDSOptions{})
	bispectrum, bispectrumErr := reversibility.Hinich(x, timing)
	for _, test := range []stats.Test{
		phase.Test, sieve.Cubic.Test, sieve.Rational.Test, sieve.Arctan.Test, sieve.Sign.Test,
		tr.Gaussian.Test, tr.Bootstrap.Test, tr.Residual.Test, markov.Test, skewness.Test, bds.Test, bispectrum.Test,
	} {
		rejections = append(rejections, test.PValue <= 0.05)
	}
	return rejections, errors.Join(phaseErr, sieveErr, trErr, markovErr, skewnessErr, bdsErr, bispectrumErr)
}
