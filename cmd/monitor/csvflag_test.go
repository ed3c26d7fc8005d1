package main

import (
	"encoding/csv"
	"slices"
	"strings"
	"testing"

	"github.com/cyclewatch/cyclewatch/internal/sample"
)

func TestFileCommandsPrintOneCSVTable(t *testing.T) {
	t.Parallel()
	content, err := sample.File("texas-house-prices.csv")
	if err != nil {
		t.Fatal(err)
	}
	path := studyFile(t, []byte(strings.Replace(string(content), "Austin", `"=1+1, ""Austin"""`, 1)))
	const cheap = "--all --measures price --tests asymmetry --replicates 19 --models ar --paths 100 --horizon 2 "
	for _, c := range []struct{ command, flags, column, cell string }{
		{"analyze", "--csv", "test", "asymmetry"},
		{"analyze", "--csv=phases", "phase", "calm"},
		{"analyze", "--csv=forecasts", "period", "2015-09"},
		{"backtest", "--csv --window 170", "model", "ar"},
		{"replay", "--csv --kinds downturn", "state", "firing"},
		{"replay", "--csv --episodes --kinds downturn", "kind", "downturn"},
		{"replay", "--csv=phases --kinds downturn", "phase", "downturn"},
	} {
		out, _ := studyRun(t, 0, c.command, path, cheap+c.flags)
		rows, err := csv.NewReader(strings.NewReader(out)).ReadAll()
		if err != nil || len(rows) < 2 || rows[0][0] != "series" || !slices.Contains(rows[0], c.column) {
			t.Fatalf("%s %s (%v): %.500s", c.command, c.flags, err, out)
		}
		at, found := slices.Index(rows[0], c.column), false
		for _, row := range rows[1:] {
			found = found || row[at] == c.cell
			if row[0] == "series" || slices.ContainsFunc(row, func(cell string) bool { return strings.HasPrefix(cell, "=") }) {
				t.Errorf("%s %s has a second header or a formula: %q", c.command, c.flags, row)
			}
		}
		if !found || !strings.Contains(out, "\nDallas,") {
			t.Errorf("%s %s has no %s %s, or no Dallas: %.500s", c.command, c.flags, c.column, c.cell, out)
		}
	}
	scored, _ := studyRun(t, 0, "replay", path, "--all --measures price --score --csv")
	if rows, err := csv.NewReader(strings.NewReader(scored)).ReadAll(); err != nil || len(rows) != 4 || rows[1][1] != "4" {
		t.Errorf("the score (%v): %s", err, scored)
	}
	_, refusal := studyRun(t, 2, "analyze", path, "--csv --json")
	mentions(t, refusal, "two formats")
	_, refusal = studyRun(t, 2, "analyze", path, "--csv=alerts")
	mentions(t, refusal, "results, forecasts, phases")
}
