package main

import (
	"errors"
	"fmt"
	"io"
	"math"
	"math/rand/v2"
	"runtime"
	"strings"

	"golang.org/x/sync/errgroup"

	"github.com/cyclewatch/cyclewatch/stats/resample"
)

// experiment reruns a published table of rejection rates.
type experiment struct {
	title string
	table table
	// theirRuns and runs are the paths simulated for each row, by the paper and here.
	theirRuns, runs int
	// trial simulates one path for the row with these labels, and reports whether the
	// test in each column rejects.
	trial func(labels []string, r *rand.Rand) ([]bool, error)
	// known lists the misses that have an explanation. Any other fails the run.
	known misses
	// aside marks a variant that is run to explain another table, and has no target.
	aside bool
}

// runAll is the section that runs some experiments.
func runAll(experiments []experiment) func(io.Writer) error {
	return func(w io.Writer) (misses error) {
		for _, e := range experiments {
			rates, err := e.simulate()
			if err != nil {
				return fmt.Errorf("%s: %w", e.title, err)
			}
			misses = errors.Join(misses, e.report(w, rates))
		}
		return misses
	}
}

// report prints our rates beside the published ones, and returns the misses that
// are not known or are past their bounds.
func (e experiment) report(w io.Writer, rates [][]float64) error {
	printHeader(w, e.title, e.table.header)
	var within tally
	var found []miss
	for i, r := range e.table.rows {
		cells := r.labels
		for column, theirs := range r.figures {
			ours := rates[i][column]
			agree := within.add(e.agree(theirs, ours))
			cells = append(cells, beside(theirs, ours, 3, agree))
			if !agree {
				found = append(found, miss{r.labels, e.table.header[len(r.labels)+column], theirs, ours})
			}
		}
		printRow(w, cells)
	}
	fmt.Fprintf(w, "\n%v within three combined standard errors (%d runs a row).\n\n", within, e.runs)
	e.known.describe(w, found)
	if err := e.known.check(found); err != nil && !e.aside {
		return fmt.Errorf("%s: %w", e.title, err)
	}
	return nil
}

// agree reports whether two rates are within three standard errors of their difference.
func (e experiment) agree(theirs, ours float64) bool {
	m, n := float64(e.theirRuns), float64(e.runs)
	pooled := (m*theirs + n*ours) / (m + n)
	return math.Abs(theirs-ours) <= 3*math.Sqrt(pooled*(1-pooled)*(1/m+1/n))
}

// simulate returns our rates. Each row has its own random numbers, so they do not
// depend on the number of cores.
func (e experiment) simulate() ([][]float64, error) {
	rates := make([][]float64, len(e.table.rows))
	var group errgroup.Group
	group.SetLimit(runtime.GOMAXPROCS(0))
	for i, row := range e.table.rows {
		rates[i] = make([]float64, len(row.figures))
		group.Go(func() error {
			r := rand.New(resample.New(0, e.title+strings.Join(row.labels, " ")))
			for range e.runs {
				rejections, err := e.trial(row.labels, r)
				if err != nil {
					return err
				}
				for column := range rates[i] {
					if rejections[column] {
						rates[i][column]++
					}
				}
			}
			for column := range rates[i] {
				rates[i][column] /= float64(e.runs)
			}
			return nil
		})
	}
	return rates, group.Wait()
}
