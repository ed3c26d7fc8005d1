// Command papers reruns the published tables of the symmetry and reversibility tests
// and prints them as Markdown, each cell as "published / ours" and in bold where they
// disagree. It exits with 1 on a miss that is not known or is past its bound.
// Name sections as arguments to run only those.
package main

import (
	"errors"
	"flag"
	"fmt"
	"io"
	"os"
	"slices"

	"github.com/cyclewatch/cyclewatch/internal/sample"
)

// section prints its evidence, and returns an error if that misses its target.
type section struct {
	name, about string
	run         func(io.Writer) error
	// slow is set for the simulations, which take up to a few minutes each.
	slow bool
}

var sections = []section{
	{"reference", "Three bundled series: changes in US unemployment, year-on-year growth of Austin house prices, and growth of US industrial production.",
		referenceValues, false},
	{"bds", "The same series. `published/bds.R` is the call to R.", bdsAgainstR, false},
	{"ramsey-rothman", "Gamma(k) over its standard error, on changes in the bundled Nelson and Plosser series, with 9,999 replicates. " +
		"The sizes depend on the ARMA order, which the paper does not give.", ramseyRothman, false},
	{"psaradakis-7", "Maddison's GDP per head, growth in percent, with `scale: none` and 19,999 replicates.", psaradakisGrowth, false},
	{"psaradakis", "Rejection rates at 5% on simulated ARFIMA series, with `scale: none` and 499 replicates.", runAll(psaradakisSimulations()), true},
	{"lupi-ordine", "Rejection rates on simulated series of 100 values, with 999 replicates. Both tables list phi = 0, theta = 0.5 twice; " +
		"we read the first as -0.5. Table 3 does not fully state its process, and is not rerun.", runAll(lupiOrdine()), true},
	{"rothman", "Rejection rates on simulated series. As in the thesis, gamma rejects beyond two standard errors.", runAll(rothman()), true},
	{"hinich", "Figures that Rothman quotes from Ashley, Patterson and Hinich. Ours use 99 replicates on simulated series.", runAll(hinich()), true},
	{"robustness", "With 199 replicates. Every simulated series is symmetric and linear in its mean, so a rate far above 0.05 shows a test " +
		"reacting to something other than asymmetry or regimes. For `bds` and `hinich`, GARCH is a true departure from their null. " +
		"The AR with t(5) shocks is, strictly, irreversible, but its gamma is zero.", robustness, true},
}

func main() {
	flag.Parse()
	var names []string
	for _, s := range sections {
		names = append(names, s.name)
	}
	for _, name := range flag.Args() {
		if !slices.Contains(names, name) {
			fmt.Fprintf(os.Stderr, "papers: no section %q; choose from %v\n", name, names)
			os.Exit(2)
		}
	}
	status := 0
	for _, s := range sections {
		if flag.NArg() > 0 && !slices.Contains(flag.Args(), s.name) {
			continue
		}
		fmt.Printf("## Section `%s`\n\n%s\n\n", s.name, s.about)
		switch err := s.run(os.Stdout); {
		case errors.Is(err, sample.ErrNoOutsideData):
			fmt.Printf("Skipped %s: %v.\n\n", s.name, err)
		case err != nil:
			fmt.Fprintf(os.Stderr, "papers: %s: %v\n", s.name, err)
			status = 1
		}
	}
	os.Exit(status)
}
