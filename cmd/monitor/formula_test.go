package main

import (
	"fmt"
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"

	"github.com/cyclewatch/cyclewatch/internal/simulate"
)

func TestFileCommandsDeriveTheirSeries(t *testing.T) {
	t.Parallel()
	// The deflators are powers of two, so that dividing by them gives the real values back exactly.
	nominal, deflated, monthly, pairs := "quarter,a,b,deflator\n", "quarter,a,b\n", "month,cpi,other\n", "quarter,B,c\n"
	for i, x := range simulate.Noisy(simulate.Sawtooth(5), simulate.Gaussian(), 0.03).Path(2, 70) {
		year, deflator := 1950+i/4, float64(int(1)<<(i%3))
		nominal += fmt.Sprintf("%d-Q%d,%v,%v,%v\n", year, i%4+1, x*deflator, -x*deflator, deflator)
		deflated += fmt.Sprintf("%d-Q%d,%v,%v\n", year, i%4+1, x, -x)
		pairs += fmt.Sprintf("%d-Q%d,%v,1\n", year, i%4+1, deflator)
		for m, share := range []float64{0.5, 1, 1.5} {
			monthly += fmt.Sprintf("%d-%02d,%v,0\n", year, i%4*3+m+1, share*deflator)
		}
	}
	path, realPath, cpi, paired := studyFile(t, []byte(nominal)), studyFile(t, []byte(deflated)), studyFile(t, []byte(monthly)), studyFile(t, []byte(pairs))
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) { fmt.Fprint(w, monthly) }))
	defer server.Close()
	const cheap = " --json --window 60 --tests describe --models ar --horizon 1 --paths 100"
	for _, c := range []struct{ command, given, same string }{
		{"analyze", "--ratio a,deflator", "--column a"},
		{"analyze", "--all --ratio deflator", "--all"},
		{"backtest", "--column a --ratio " + cpi + "#cpi", "--column a"},
		{"analyze", "--column b --ratio " + server.URL + "/cpi.csv#cpi", "--column b"},
		{"replay", "--all --ratio " + paired, "--column b"},
	} {
		got, _ := studyRun(t, 0, c.command, path, c.given+cheap)
		if want, _ := studyRun(t, 0, c.command, realPath, c.same+cheap); got != want || got == "" {
			t.Errorf("%s %s gave\n%s\nwant\n%s", c.command, c.given, got, want)
		}
	}
	if out, _ := studyRun(t, 0, "analyze", path, "--difference a,a --points"+cheap); strings.Count(out, `"value":0`) != 60 {
		t.Errorf("a less a is %s", out)
	}
	for flags, want := range map[string]string{
		"--column a --ratio cpi.csv":           "--ratio cpi.csv: there is no such file, and as a column",
		"--column a --ratio " + cpi + "#other": "give a value in no quarter",
		"--column a --ratio " + cpi:            "choose one with FILE#COLUMN",
	} {
		_, errs := studyRun(t, 1, "analyze", path, flags)
		mentions(t, errs, want)
	}
	for _, flags := range []string{"--ratio a,b,c", "--column a --ratio a,b", "--ratio a --difference b"} {
		studyRun(t, 2, "analyze", path, flags)
	}
	studyRun(t, 2, "replay", "--series=a", "--ratio b")
}
