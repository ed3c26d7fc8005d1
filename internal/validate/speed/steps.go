package main

import (
	"fmt"
	"math"
	"slices"
	"time"

	"github.com/cyclewatch/cyclewatch/internal/sample"
	"github.com/cyclewatch/cyclewatch/stats/reversibility"
	"github.com/cyclewatch/cyclewatch/stats/star"
	"github.com/cyclewatch/cyclewatch/stats/symmetry"
)

const replicates = 999

// window returns the script's window: US year-on-year growth, 1971-Q1 to 2014-Q1.
func window() ([]float64, error) {
	const n, lag = 173, 4
	_, prices, err := sample.Column(dataFile, "US")
	if err != nil {
		return nil, err
	}
	if len(prices) < n+lag {
		return nil, fmt.Errorf("%s has %d US prices, and the window needs %d", dataFile, len(prices), n+lag)
	}
	x := make([]float64, n)
	for t := range x {
		x[t] = 100 * math.Log(prices[t+lag]/prices[t])
	}
	return x, nil
}

type step struct {
	name string
	run  func(x []float64) error
}

// steps do at least the script's work. Reversibility adds the bootstrap and residual
// tests to its Gaussian one, and gstar adds refinement and standard errors to its grid.
var steps = []step{
	{"phase", func(x []float64) error {
		_, err := symmetry.PhaseSkewness(x, symmetry.Options{Replicates: replicates})
		return err
	}},
	{"sieve", func(x []float64) error {
		_, err := symmetry.Sieve(x, symmetry.Options{Replicates: replicates})
		return err
	}},
	{"reversibility", func(x []float64) error {
		_, err := reversibility.Run(x, reversibility.Options{Replicates: replicates})
		return err
	}},
	{"gstar", func(x []float64) error {
		_, err := star.Fit(x, star.Options{Order: 2, Delay: 1})
		return err
	}},
}

// median returns the step's seconds. One run is too short to time, so it takes the
// median of several batches' means.
func (s step) median(x []float64) (float64, error) {
	const batches, batchLength = 5, 200 * time.Millisecond
	var seconds []float64
	for range batches {
		start, runs := time.Now(), 0.0
		for ; time.Since(start) < batchLength; runs++ {
			if err := s.run(x); err != nil {
				return 0, err
			}
		}
		seconds = append(seconds, time.Since(start).Seconds()/runs)
	}
	slices.Sort(seconds)
	return seconds[batches/2], nil
}
