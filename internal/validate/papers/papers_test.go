package main

import (
	"errors"
	"io"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/cyclewatch/cyclewatch/internal/sample"
)

// The sections on real data are quick enough to run with every test.
func TestPublishedResultsOnRealData(t *testing.T) {
	for _, s := range sections {
		if s.slow {
			continue
		}
		t.Run(s.name, func(t *testing.T) {
			var output strings.Builder
			err := s.run(&output)
			if errors.Is(err, sample.ErrNoOutsideData) {
				t.Skip(err)
			}
			if err != nil {
				t.Errorf("%v\n%s", err, output.String())
			}
		})
	}
}

func TestOnlyAnUnexplainedMissFailsAnExperiment(t *testing.T) {
	e := experiment{
		table:     table{header: []string{"row", "always", "never"}, rows: []row{{[]string{"a"}, []float64{1, 0.5}}}},
		theirRuns: 100, runs: 100,
		trial: func([]string, *rand.Rand) ([]bool, error) { return []bool{true, false}, nil },
	}
	for column, wantFailure := range []bool{true, false} {
		e.known = misses{cells: []string{"a: " + e.table.header[1+column]}, reason: "a reason"}
		if err := e.run(io.Discard); (err != nil) != wantFailure {
			t.Errorf("with column %d explained: got %v", column, err)
		}
	}
}
