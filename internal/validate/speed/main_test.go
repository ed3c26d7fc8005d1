package main

import (
	"io"
	"strings"
	"testing"
)

func TestReportedReadsTheNamedStep(t *testing.T) {
	const output = "phase 0.795 \nsieve 0.286 \n"
	if got, err := reported(output, "sieve"); err != nil || got != 0.286 {
		t.Errorf("got %v, %v", got, err)
	}
	if _, err := reported(output, "gstar"); err == nil {
		t.Error("a missing step was not reported")
	}
}

func TestCompareNamesEachMissedTarget(t *testing.T) {
	for _, c := range []struct {
		timings []timing
		missed  string
	}{
		{[]timing{{"phase", 1, 0.05}, {"gstar", 20, 0.1}}, ""},
		{[]timing{{"phase", 1, 0.11}, {"gstar", 20, 0.01}}, "phase is"},
		{[]timing{{"phase", 1, 0.05}, {"gstar", 20, 1}}, "total is"},
	} {
		err := compare(io.Discard, c.timings)
		if (err == nil) != (c.missed == "") || err != nil && !strings.HasPrefix(err.Error(), c.missed) {
			t.Errorf("%v: got %v, want a miss starting %q", c.timings, err, c.missed)
		}
	}
}

// BenchmarkSteps runs our side of the comparison alone, for profiling.
func BenchmarkSteps(b *testing.B) {
	x, err := window()
	if err != nil {
		b.Skip(err)
	}
	for _, s := range steps {
		b.Run(s.name, func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				if err := s.run(x); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}
