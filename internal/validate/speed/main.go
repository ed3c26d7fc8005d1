// Command speed times one window's tests against an R script that does the same work,
// both on one core, and prints the comparison as Markdown. It exits with 1 if a step
// is under 10 times faster than R, or the total under 100 times.
//
// The script is not distributed. It takes the BIS file as its argument and prints a
// line for each step: its name and its seconds.
package main

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"io"
	"io/fs"
	"os"
	"os/exec"
	"runtime"
	"strconv"
	"strings"
	"time"

	"github.com/cyclewatch/cyclewatch/internal/sample"
)

const (
	dataFile    = "real/bis-house-prices.csv"
	stepTarget  = 10
	totalTarget = 100
)

func main() {
	script := flag.String("script", "", "the R script (default: ../baseline/window.R from $MONITOR_TEST_DATA)")
	flag.Parse()
	runtime.GOMAXPROCS(1)
	switch err := run(os.Stdout, *script); {
	case errors.Is(err, sample.ErrNoOutsideData), errors.Is(err, exec.ErrNotFound), errors.Is(err, fs.ErrNotExist) && *script == "":
		fmt.Printf("Skipped the comparison with R: %v.\n", err)
	case err != nil:
		fmt.Fprintln(os.Stderr, "speed:", err)
		os.Exit(1)
	}
}

func run(w io.Writer, script string) error {
	x, err := window()
	if err != nil {
		return err
	}
	output, err := runR(script)
	if err != nil {
		return err
	}
	var timings []timing
	for _, s := range steps {
		t := timing{step: s.name}
		if t.theirs, err = reported(output, s.name); err != nil {
			return err
		}
		if t.ours, err = s.median(x); err != nil {
			return fmt.Errorf("%s: %w", s.name, err)
		}
		timings = append(timings, t)
	}
	return compare(w, timings)
}

func runR(script string) (string, error) {
	data, err := sample.Outside(dataFile)
	if err == nil && script == "" {
		script, err = sample.Outside("../baseline/window.R")
	}
	if err != nil {
		return "", err
	}
	if _, err := os.Stat(script); err != nil {
		return "", err
	}
	ctx, cancel := context.WithTimeout(context.Background(), 10*time.Minute)
	defer cancel()
	command := exec.CommandContext(ctx, "Rscript", script, data)
	command.Env = append(os.Environ(), "OMP_NUM_THREADS=1", "OPENBLAS_NUM_THREADS=1")
	command.Stderr = os.Stderr
	output, err := command.Output()
	if err != nil {
		return "", fmt.Errorf("running %s, which needs R and its package boot: %w", script, err)
	}
	return string(output), nil
}

// reported finds a step's seconds in the script's output.
func reported(output, step string) (float64, error) {
	for line := range strings.Lines(output) {
		if seconds, found := strings.CutPrefix(line, step+" "); found {
			return strconv.ParseFloat(strings.TrimSpace(seconds), 64)
		}
	}
	return 0, fmt.Errorf("the script printed no time for the step %q", step)
}

// timing holds the seconds that R and we took over a step.
type timing struct {
	step         string
	theirs, ours float64
}

// compare prints the table, and returns the targets missed.
func compare(w io.Writer, timings []timing) error {
	fmt.Fprint(w, "### Speed against R\n\n| Step | R, ms | Cyclewatch, ms | Times faster | Target |\n|---|---|---|---|---|\n")
	var misses []error
	row := func(t timing, target float64) {
		ratio := t.theirs / t.ours
		fmt.Fprintf(w, "| %s | %.0f | %.1f | %.0f | %.0f |\n", t.step, 1000*t.theirs, 1000*t.ours, ratio, target)
		if ratio < target {
			misses = append(misses, fmt.Errorf("%s is %.1f times faster than R, and the target is %.0f", t.step, ratio, target))
		}
	}
	total := timing{step: "total"}
	for _, t := range timings {
		row(t, stepTarget)
		total.theirs += t.theirs
		total.ours += t.ours
	}
	row(total, totalTarget)
	fmt.Fprintln(w)
	return errors.Join(misses...)
}
