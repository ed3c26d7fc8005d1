// Command regimes reruns the evidence for the smooth transition tests and the
// forecasts, and prints it as Markdown. It exits with 1 if a target is missed.
// The parts on real series need MONITOR_TEST_DATA, and the rivals need R with its
// forecast package. They are skipped without them.
package main

import (
	"errors"
	"flag"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"slices"
	"strings"

	"golang.org/x/sync/errgroup"

	"github.com/cyclewatch/cyclewatch/internal/sample"
)

type options struct {
	// runs is the number of simulated series in each cell.
	runs int
	// cache is the file that keeps R's forecasts.
	cache string
}

// part prints one section. Its error may be a missed target.
type part struct {
	name, title, about string
	run                func(options) error
}

var parts = []part{
	{"symmetry", "Dynamic symmetry", "Simulated series have normal shocks, c = 0 and delay 1. " +
		"*Shift* is y[t] = 1.5 + 0.7 y[t-1] - (3 + 0.2 y[t-1]) G + e. *Cycle* is y[t] = 1.2 y[t-1] - 0.5 y[t-2] + (0.6 y[t-2] - 0.9 y[t-1]) G + e. " +
		"Only unequal gammas are asymmetric.", symmetrySize},
	{"diagnostics", "Linearity and the diagnostics", "On the same simulated processes.", diagnosticSizes},
	{"countries", "Canepa and Zanetti Chini, Table 2", "BIS house prices in a later vintage than the paper's: " +
		"first at its order of 2, then at the order we choose.", countryTests},
	{"simulated", "Forecasts of simulated series", "One forecast from each series.", simulatedForecasts},
	{"forecasts", "Forecasts of nominal house prices", "Four BIS countries to 2018 and 51 FHFA states to 2023.", housePriceForecasts},
	{"rivals", "Forecasts against R and HAR", "Real house prices and realized variance, at default settings. " +
		"A figure is the geometric mean over the series. `rivals.R` has the calls to R.", againstRivals},
}

func main() {
	var o options
	cache, _ := os.UserCacheDir() // Without one, the file goes under the working directory.
	flag.IntVar(&o.runs, "runs", 300, "simulated series in each cell")
	flag.StringVar(&o.cache, "cache", filepath.Join(cache, "cyclewatch", "rivals.txt"), "the file that keeps R's forecasts between runs")
	only := flag.String("only", "", "run one part: symmetry, diagnostics, countries, simulated, forecasts or rivals")
	flag.Parse()
	chosen := slices.DeleteFunc(parts, func(p part) bool { return *only != "" && p.name != *only })
	if o.runs < 1 || len(chosen) == 0 {
		flag.Usage()
		os.Exit(2)
	}
	status := 0
	for _, p := range chosen {
		fmt.Printf("\n## %s\n\nPart `%s`. %s\n", p.title, p.name, p.about)
		switch err := p.run(o); {
		case errors.Is(err, sample.ErrNoOutsideData), errors.Is(err, exec.ErrNotFound):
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
