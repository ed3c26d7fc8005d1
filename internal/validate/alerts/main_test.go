package main

import (
	"strings"
	"testing"

	"github.com/cyclewatch/cyclewatch/alerts"
)

func report(t *testing.T, args string) (string, error) {
	var out strings.Builder
	err := run(t.Context(), strings.Fields(args), &out)
	return out.String(), err
}

// The bounds are loose enough for so few paths, and still far from the naive rule.
func TestQuickCalibration(t *testing.T) {
	const window, paths = 120, 6
	s := study{rules: alerts.DefaultRules()}
	var critical, significant rate
	for _, p := range quiet() {
		for seed := range uint64(paths) {
			trace, err := follow(t.Context(), s.settings(window), p.Path(seed+uint64(critical.trials), 2*window))
			if err != nil {
				t.Fatal(err)
			}
			if trace.critical != trace.turnsCritical(s.rules, window) {
				t.Errorf("%s: the recorded p-values do not give the same alerts", p.name)
			}
			critical.count(trace.critical)
			significant.add(trace.significant)
		}
	}
	if !critical.within(0.05) || significant.share() > 0.08 {
		t.Errorf("%v of paths turned critical, and %v of windows were significant", critical, significant)
	}
}

func TestQuickDetection(t *testing.T) {
	out, err := report(t, "-tables changes,regimes -match exponential|Two -windows 120 -paths 4")
	if strings.Contains(out, "| 0.0% |") || strings.Contains(out, "of 0 alerts") || strings.Count(out, "| 120 |") != 2 {
		t.Errorf("a change went unseen: %v\n%s", err, out)
	}
}

func TestAMissedTargetFailsTheRun(t *testing.T) {
	out, err := report(t, "-tables changes -match exponential -windows 120 -paths 1 -for 100")
	if err == nil || !strings.Contains(out, "(missed)") {
		t.Errorf("got %v\n%s", err, out)
	}
}
