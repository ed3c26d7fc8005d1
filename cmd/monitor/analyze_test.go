package main

import (
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/cyclewatch/cyclewatch/alerts"
	"github.com/cyclewatch/cyclewatch/internal/sample"
	"github.com/cyclewatch/cyclewatch/internal/simulate"
	"github.com/cyclewatch/cyclewatch/rolling"
)

// studyFile writes a file and returns its path.
func studyFile(t *testing.T, content []byte) string {
	path := filepath.Join(t.TempDir(), "data.csv")
	if err := os.WriteFile(path, content, 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}

func texasFile(t *testing.T) string {
	content, err := sample.File("texas-house-prices.csv")
	if err != nil {
		t.Fatal(err)
	}
	return studyFile(t, content)
}

// studyRun runs a command line that must end with an exit code.
func studyRun(t *testing.T, code int, command, path, flags string) (stdout, stderr string) {
	t.Helper()
	var out, errs strings.Builder
	if got := execute(t.Context(), append([]string{command, path}, strings.Fields(flags)...), nil, &out, &errs); got != code {
		t.Fatalf("%s %s: exit %d, want %d: %s", command, flags, got, code, &errs)
	}
	return out.String(), errs.String()
}

func studyLines[T analysis | alerts.Alert | rolling.Episode | rolling.Accuracy](t *testing.T, text string) []T {
	t.Helper()
	var rows []T
	for line := range strings.Lines(text) {
		var row T
		if err := json.Unmarshal([]byte(line), &row); err != nil {
			t.Fatalf("%v: %s", err, line)
		}
		rows = append(rows, row)
	}
	return rows
}

func mentions(t *testing.T, text string, parts ...string) {
	t.Helper()
	for _, part := range parts {
		if !strings.Contains(text, part) {
			t.Errorf("no %q in:\n%.3000s", part, text)
		}
	}
}

func TestAnalyzePrintsVerdictsAndForecasts(t *testing.T) {
	page := filepath.Join(t.TempDir(), "report.html")
	out, errs := studyRun(t, 0, "analyze", texasFile(t), "--column Austin --transform yoy --replicates 99 --html "+page)
	mentions(t, out, "Austin: year-on-year growth, 175 months from 2001-01 to 2015-07", "asymmetry", "tr_residual", "Caveat:", "(combined)", "own units", "2016-07")
	if strings.Contains(errs, "warning") {
		t.Error(errs)
	}
	html, err := os.ReadFile(page)
	if err != nil {
		t.Fatal(err)
	}
	mentions(t, string(html), "Austin")

	_, errs = studyRun(t, 0, "analyze", texasFile(t), "--column Austin --tests sieve_sign --horizon 0")
	mentions(t, errs, "has a trend", "--transform ")
}

func TestAnalyzeFlagsReachTheTests(t *testing.T) {
	out, _ := studyRun(t, 0, "analyze", texasFile(t), "--all --json --points --transform yoy --window 100 --replicates 49 --horizon 2 --models naive "+
		"--tests sieve_sign,tr_bootstrap,bds,gstar --centre 1.5 --interval 0.8 --first-lag 2 --lags 3 --powers 3,1 --bds-dimension 3 "+
		"--order 1 --delay 2 --form exponential --scale none --transition Dallas --transition-transform growth")
	lines := studyLines[analysis](t, out)
	if len(lines) != 4 || lines[0].Series != "Austin" || len(lines[0].Points) != 100 || len(lines[0].Results) != 4 || len(lines[0].Forecasts) != 2 {
		t.Fatalf("got %s", out)
	}
	for i, want := range [][]string{
		{"about 1.5", `"coverage":0.8`, `"replicates":49`},
		{`"lags":[2,3]`},
		{`"dimension":3`},
		{`"order":1`, `"delay":2`, `"form":"exponential"`, `"scale":1,`, `"outside_transition":true`},
	} {
		mentions(t, lines[0].Results[i].Verdict+string(lines[0].Results[i].Details), want...)
	}
}

func TestAnalyzeNamesWhatItCannotDo(t *testing.T) {
	path := studyFile(t, []byte("year,a,b\n2001,1,5\n2002,0,5\n2003,3,5\n"))
	out, errs := studyRun(t, 1, "analyze", path, "--all --transform log --json")
	lines := studyLines[analysis](t, out)
	mentions(t, errs, "a: log needs positive values but meets 0 at 2002")
	if len(lines) != 2 || lines[0].Held == "" || slices.ContainsFunc(lines[1].Results, func(r rolling.Result) bool { return r.Skipped == "" }) {
		t.Errorf("got %s", out)
	}
	for flags, want := range map[string]string{
		"--tests sieve": `--tests: "sieve" is not known`, "--window 0": "--window: 0 is out of range", "--alpha 2": "--alpha: 2 is out of range",
		"--transform weekly_volatility": "needs daily prices", "--transform logs": "unknown transform", "--html " + path: "would overwrite the data",
	} {
		_, errs := studyRun(t, 2, "analyze", path, "--column a "+flags)
		mentions(t, errs, want)
	}
}

func TestBacktestCommand(t *testing.T) {
	const flags = "--column Austin --transform yoy --window 165 --horizon 2 --paths 100"
	out, _ := studyRun(t, 0, "backtest", texasFile(t), flags+" --json")
	if rows := studyLines[rolling.Accuracy](t, out); len(rows) != 14 || rows[3].Model != "ar" || rows[3].N != 9 || *rows[3].MRAE != 1 {
		t.Errorf("got %s", out)
	}
	out, _ = studyRun(t, 0, "backtest", texasFile(t), flags+" --models naive")
	mentions(t, out, "from 10 windows of 165", "RMSFE", "naive")
}

func TestReplayCommand(t *testing.T) {
	content := []byte("month,x\n")
	for i, v := range simulate.Noisy(simulate.Sawtooth(10), simulate.Gaussian(), 0.01).Path(1, 125) {
		content = fmt.Appendf(content, "%s,%.4f\n", time.Date(2000, time.Month(i+1), 1, 0, 0, 0, 0, time.UTC).Format("2006-01"), v)
	}
	path, page := studyFile(t, content), filepath.Join(t.TempDir(), "report.html")
	const flags = "--window 120 --kinds irreversibility --for 3"
	out, errs := studyRun(t, 0, "replay", path, flags+" --html "+page)
	mentions(t, out, "86 windows of up to 120 months", "2003-06  ongoing  critical", "falls faster than it rises")
	mentions(t, errs, "replaying x: 100%", "Wrote "+page)

	out, _ = studyRun(t, 0, "replay", path, flags+" --json")
	if events := studyLines[alerts.Alert](t, out); len(events) != 1 || events[0].State != alerts.Firing || events[0].Period != "2003-06" {
		t.Errorf("got %s", out)
	}
	out, _ = studyRun(t, 0, "replay", path, flags+" --json --episodes")
	if episodes := studyLines[rolling.Episode](t, out); len(episodes) != 1 || episodes[0].Start != "2003-06" {
		t.Errorf("got %s", out)
	}
	_, errs = studyRun(t, 1, "replay", path, "--to 2002-06")
	mentions(t, errs, "only 30 of the 40 values")
	studyRun(t, 2, "replay", path, "--series x")
}
