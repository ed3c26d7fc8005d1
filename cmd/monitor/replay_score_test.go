package main

import (
	"encoding/json"
	"fmt"
	"math"
	"strings"
	"testing"
)

// bustFile has 80 quarters of two prices that rise 1% a quarter, one of which falls 1.3% in each
// of quarters 50 to 59, and 40 quarters of a third.
func bustFile(t *testing.T) string {
	var text strings.Builder
	text.WriteString("period,bust,steady,young\n")
	for q := range 80 {
		steady, young := 100*math.Exp(0.01*float64(q)), ""
		if q >= 40 {
			young = fmt.Sprint(steady)
		}
		fmt.Fprintf(&text, "%d-Q%d,%v,%v,%s\n", 1990+q/4, 1+q%4, steady*math.Exp(-0.023*float64(min(max(q-49, 0), 10))), steady, young)
	}
	return studyFile(t, []byte(text.String()))
}

func TestReplayScore(t *testing.T) {
	t.Parallel()
	path := bustFile(t)
	// Of the ten falls, the warning comes with the first, the critical with the fourth and the plain rule with the second.
	out, errs := studyRun(t, 0, "replay", path, "--all --measures price --score")
	want := "alerts:     1 events, 100% caught, 0.90 ahead, 0.0 false, 5.0 alerts\n" +
		"criticals:  1 events, 100% caught, 0.60 ahead, 0.0 false, 5.0 alerts\n" +
		"plain rule: 1 events, 100% caught, 0.80 ahead, 0.0 false, 5.0 alerts\n"
	if out != want {
		t.Errorf("got\n%swant\n%s", out, want)
	}
	mentions(t, errs, "young is too short to score: it has 40 quarters, and the score needs 60", "2 series scored", "per 100 years")

	out, _ = studyRun(t, 0, "replay", path, "--column steady --measures price --score --json")
	var first scoreLine
	if err := json.NewDecoder(strings.NewReader(out)).Decode(&first); err != nil || first != (scoreLine{Rule: "alerts", Series: 1, PerYears: 100}) {
		t.Errorf("got %s: %v", out, err)
	}
}

func TestReplayScoreSaysWhatItNeeds(t *testing.T) {
	t.Parallel()
	path := bustFile(t)
	_, errs := studyRun(t, 2, "replay", path, "--all --score")
	mentions(t, errs, "pass --measures")
	_, errs = studyRun(t, 2, "replay", path, "--all --measures price --kinds asymmetry --score")
	mentions(t, errs, "add that kind to --kinds")
	_, errs = studyRun(t, 1, "replay", path, "--column young --measures price --score")
	mentions(t, errs, "no series could be scored")
}
