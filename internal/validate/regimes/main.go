// Command regimes reruns the evidence for the smooth transition tests and the
// forecasts, and prints it as Markdown. It exits with 1 if a target is missed.
// The parts on house prices need MONITOR_TEST_DATA, and are skipped without it.
package main

import (
	"errors"
	"flag"
	"fmt"
	"os"
	"runtime"
	"slices"
	"strings"

	"golang.org/x/sync/errgroup"

	"github.com/cyclewatch/cyclewatch/internal/sample"
)

// part prints one section. Its error may be a missed target.
type part struct {
	name string
	run  func(runs int) error
}

var parts = []part{
	{"symmetry", symmetrySize},
	{"diagnostics", diagnosticSizes},
	{"countries", countryTests},
	{"simulated", simulatedForecasts},
	{"forecasts", housePriceForecasts},
}

func main() {
	runs := flag.Int("runs", 300, "simulated series in each cell")
	only := flag.String("only", "", "run one part: symmetry, diagnostics, countries, simulated or forecasts")
	flag.Parse()
	chosen := slices.DeleteFunc(parts, func(p part) bool { return *only != "" && p.name != *only })
	if *runs < 1 || len(chosen) == 0 {
		flag.Usage()
		os.Exit(2)
	}
	status := 0
	for _, p := range chosen {
		switch err := p.run(*runs); {
		case errors.Is(err, sample.ErrNoOutsideData):
			fmt.Printf("\nSkipped %s: %v.\n", p.name, err)
		case err != nil:
			fmt.Fprintf(os.Stderr, "%s: %v\n", p.name, err)
			status = 1
		}
	}
	os.Exit(status)
}

// each calls do for 0 to n-1, on all cores.
func each(n int, do func(i int) error) error {
	var group errgroup.Group
	group.SetLimit(runtime.GOMAXPROCS(0))
	for i := range n {
		group.Go(func() error { return do(i) })
	}
	return group.Wait()
}

func printHeading(title string, columns ...string) {
	fmt.Printf("\n### %s\n\n", title)
	printRow(columns...)
	fmt.Println(strings.Repeat("|---", len(columns)) + "|")
}

func printRow(cells ...string) { fmt.Println("| " + strings.Join(cells, " | ") + " |") }

func percent(share float64) string { return fmt.Sprintf("%.1f%%", 100*share) }
