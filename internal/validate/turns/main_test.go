package main

import (
	"os"
	"strings"
	"testing"
)

func report(t *testing.T, args string) (string, error) {
	var out strings.Builder
	err := run(t.Context(), strings.Fields(args), &out)
	return out.String(), err
}

func TestRealHistoryMeetsItsTargets(t *testing.T) {
	t.Parallel()
	if os.Getenv("MONITOR_TEST_DATA") == "" {
		t.Skip("MONITOR_TEST_DATA is not set")
	}
	if out, err := report(t, "-tables record,episodes,statistic"); err != nil || strings.Count(out, "###") != 3 {
		t.Errorf("%v\n%s", err, out)
	}
}

func TestBundledSeriesMeetTheirTargets(t *testing.T) {
	t.Parallel()
	if out, err := report(t, "-tables bundled"); err != nil {
		t.Errorf("%v\n%s", err, out)
	}
}

// So few paths say little of any one process, so they are pooled.
func TestQuickSizeOfExuberance(t *testing.T) {
	t.Parallel()
	s := study{caution: 1, paths: 40, seed: 1}
	for _, c := range []cell{{perYear: 4, history: 5}, {perYear: 4, history: 25}, {perYear: 12, history: 5}} {
		total := 0.0
		for _, w := range walks() {
			total += s.alerted(w, c)
		}
		if share := total / float64(len(walks())); share == 0 || share > 0.07 {
			t.Errorf("%+v: %.1f%% of paths alerted", c, 100*share)
		}
	}
}

func TestAMissedTargetFailsTheRun(t *testing.T) {
	t.Parallel()
	if out, err := report(t, "-tables size -paths 2 -caution 0.25"); err == nil || !strings.Contains(out, "(missed)") {
		t.Errorf("got %v\n%s", err, out)
	}
}
