package main

import (
	"errors"
	"fmt"
	"io"
	"math"
	"slices"

	"github.com/cyclewatch/cyclewatch/internal/sample"
	"github.com/cyclewatch/cyclewatch/stats/resample"
	"github.com/cyclewatch/cyclewatch/stats/reversibility"
)

// ramseyRothman reruns Tables 1 and 2, on the extended Nelson and Plosser data.
func ramseyRothman(w io.Writer) error {
	first, second := published("ramsey-rothman-1", 1), published("ramsey-rothman-2", 1)
	var gaussian, bootstrap []reversibility.TR
	for _, r := range first.rows {
		_, levels, err := sample.Column("nelson-plosser.csv", r.labels[0])
		if err != nil {
			return err
		}
		if r.labels[0] == "unemploy" {
			// The file has its logarithm, and the paper takes differences of the rate.
			for t, v := range levels {
				levels[t] = math.Exp(v)
			}
		}
		x := changes(levels)
		report, err := reversibility.Run(x, reversibility.Options{Replicates: 9999, Seed: resample.Seed(x)})
		if err != nil {
			return err
		}
		gaussian, bootstrap = append(gaussian, report.Gaussian), append(bootstrap, report.Bootstrap)
	}
	return errors.Join(
		compareZ(w, "Ramsey and Rothman, Table 1: Gaussian standard errors", first, gaussian, 1),
		compareZ(w, "Ramsey and Rothman, Table 2: bootstrap standard errors", second, bootstrap, 1.9),
	)
}

// compareZ allows a z whose verdict is not the paper's to be out by furthest.
func compareZ(w io.Writer, title string, t table, ours []reversibility.TR, furthest float64) error {
	printHeader(w, title, append(slices.Clone(t.header), "our ARMA"))
	rejects := func(z float64) bool { return math.Abs(z) > 1.96 }
	var signs, verdicts tally
	largest := 0.0
	for i, r := range t.rows {
		cells := r.labels
		for k, theirs := range r.figures {
			z := ours[i].Z[k]
			sameSign, sameVerdict := signs.add(theirs*z > 0), verdicts.add(rejects(theirs) == rejects(z))
			if !sameVerdict {
				largest = max(largest, math.Abs(z-theirs))
			}
			cells = append(cells, beside(theirs, z, 2, sameSign && sameVerdict))
		}
		printRow(w, append(cells, fmt.Sprintf("(%d, %d)", len(ours[i].Model.Phi), len(ours[i].Model.Theta))))
	}
	fmt.Fprintf(w, "\n%v signs and %v verdicts at 5%% agree. Where the verdicts differ, z does so by at most %.2f.\n\n", signs, verdicts, largest)
	var tooFar error
	if largest > furthest {
		tooFar = fmt.Errorf("%s: a z with another verdict is out by %.2f, and the known misses by at most %.1f", title, largest, furthest)
	}
	return errors.Join(tooFar, signs.atLeast(70, title+": signs"), verdicts.atLeast(60, title+": verdicts"))
}
