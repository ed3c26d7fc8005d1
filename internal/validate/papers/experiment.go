package main

import (
	"fmt"
	"io"
	"math"
	"math/rand/v2"
	"runtime"
	"slices"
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

// misses says why some cells differ from the published ones.
type misses struct {
	// cells names each by its row's labels and its column, as in "S3 100 0.4: cubic",
	// or a whole row by its labels alone.
	cells  []string
	reason string
}

func (m misses) covers(labels []string, column string) bool {
	row := strings.Join(labels, " ")
	return slices.Contains(m.cells, row) || slices.Contains(m.cells, row+": "+column)
}

func (e experiment) run(w io.Writer) error {
	rates, err := e.simulate()
	if err != nil {
		return fmt.Errorf("%s: %w", e.title, err)
	}
	printHeader(w, e.title, e.table.header)
	var within tally
	explained := 0
	for i, r := range e.table.rows {
		cells := r.labels
		for column, theirs := range r.figures {
			agree := within.add(e.agree(theirs, rates[i][column]))
			cells = append(cells, beside(theirs, rates[i][column], 3, agree))
			if !agree && e.known.covers(r.labels, e.table.header[len(r.labels)+column]) {
				explained++
			}
		}
		printRow(w, cells)
	}
	fmt.Fprintf(w, "\n%v within three combined standard errors (%d runs a row).\n\n", within, e.runs)
	if explained > 0 {
		fmt.Fprintf(w, "%s\n\n", e.known.reason)
	}
	if e.aside {
		return nil
	}
	return within.atLeast(within.cells-explained, e.title)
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
