// Command papers reruns the published tables of the symmetry and reversibility tests
// and prints them as Markdown, our figure beside each published one. It exits with 1
// if a target is missed. Name sections as arguments to run only those.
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
	name string
	run  func(io.Writer) error
	// slow is set for the simulations, which take up to a few minutes each.
	slow bool
}

var sections = []section{
	{"reference", referenceValues, false},
	{"bds", bdsAgainstR, false},
	{"ramsey-rothman", ramseyRothman, false},
	{"psaradakis-7", psaradakisGrowth, false},
	{"psaradakis", psaradakisSimulations, true},
	{"lupi-ordine", lupiOrdine, true},
	{"rothman", rothman, true},
	{"hinich", hinich, true},
	{"robustness", robustness, true},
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
