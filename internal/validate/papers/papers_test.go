package main

import (
	"errors"
	"os"
	"regexp"
	"slices"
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

func TestOnlyAKnownMissWithinItsBoundPasses(t *testing.T) {
	t.Parallel()
	e := experiment{
		table:     table{header: []string{"row", "always", "half"}, rows: []row{{[]string{"a"}, []float64{1, 0.5}}}},
		theirRuns: 1000, runs: 1000,
	}
	for _, c := range []struct {
		cell   string
		ours   float64
		passes bool
		says   string
	}{
		{"a: half", 0.35, true, "higher in 0 of 1 misses, and the largest difference is 0.150"},
		{"a", 0.35, true, "1 of 2 within"},
		{"a: always", 0.35, false, "**0.500 / 0.350**"},
		{"a: half", 0.25, false, "difference is 0.250"},
		{"a: half", 0.65, false, "higher in 1 of 1"},
	} {
		e.known = misses{bounds: map[string]float64{c.cell: -0.2}}
		var output strings.Builder
		if err := e.report(&output, [][]float64{{1, c.ours}}); (err == nil) != c.passes || !strings.Contains(output.String(), c.says) {
			t.Errorf("%+v: got %v and\n%s", c, err, output.String())
		}
	}
}

// The simulations take minutes, so this judges their recorded rates instead.
func TestRecordedRatesGiveTheRecordedClaims(t *testing.T) {
	t.Parallel()
	recorded, err := os.ReadFile("../results/papers.md")
	if err != nil {
		t.Fatal(err)
	}
	ours := regexp.MustCompile(` / ([0-9.]+)`)
	for _, e := range slices.Concat(psaradakisSimulations(), lupiOrdine(), rothman(), hinich()) {
		_, text, found := strings.Cut(string(recorded), "### "+e.title+"\n\n")
		if !found {
			t.Fatalf("%s is not recorded", e.title)
		}
		rates := make([][]float64, len(e.table.rows))
		for i, line := range strings.Split(text, "\n")[2:][:len(rates)] {
			for _, match := range ours.FindAllStringSubmatch(line, -1) {
				rates[i] = append(rates[i], number(match[1]))
			}
		}
		var output strings.Builder
		if err := e.report(&output, rates); err != nil || !strings.Contains(string(recorded), output.String()) {
			t.Errorf("%v; the record should read\n%s", err, output.String())
		}
	}
}
