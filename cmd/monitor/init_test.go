package main

import (
	"bytes"
	"fmt"
	"io"
	"math"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/cyclewatch/cyclewatch/ingest/feed"
	"github.com/cyclewatch/cyclewatch/internal/config"
)

// monthlyFile has five years of a column for each heading.
func monthlyFile(value func(month int) float64, headings ...string) string {
	text := "month," + strings.Join(headings, ",") + "\n"
	for i := range 60 {
		text += fmt.Sprintf("%d-%02d%s\n", 2000+i/12, 1+i%12, strings.Repeat(fmt.Sprintf(",%.4f", value(i)), len(headings)))
	}
	return text
}

func rising(month int) float64  { return 100 + float64(month) }
func cycling(month int) float64 { return 5 + math.Cos(float64(month)/4) }
func jagged(month int) float64  { return float64(month*month%7 - 3) }

func runCommand(t *testing.T, code int, args ...string) string {
	t.Helper()
	var out bytes.Buffer
	if got := execute(t.Context(), args, nil, &out, &out); got != code {
		t.Fatalf("%q exited %d: %s", args, got, &out)
	}
	return out.String()
}

func serveFile(t *testing.T, text string) string {
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if strings.Contains(r.URL.Path, "missing") {
			w.WriteHeader(http.StatusNotFound)
		}
		_, _ = io.WriteString(w, text)
	}))
	t.Cleanup(server.Close)
	return server.URL
}

func TestInitWritesAConfigThatFetches(t *testing.T) {
	t.Parallel()
	const mixed = "area,period,value\nA,2020-01,1\nA,2020-02,2\nB,2020-01,1\nB,2020-02,2\nC,2020-Q1,1\nC,2020-Q2,2\n"
	for _, c := range []struct{ name, text, flags, want string }{
		{"US states [1] ${x}.csv", monthlyFile(rising, "New York", "Ohio"), "--series hpi", "monthly price yoy hpi.new_york hpi.ohio"},
		{"states.csv", monthlyFile(rising, "New York", "Ohio"), "--column Ohio --from 2001", "monthly price yoy states"},
		{"VIX_History.csv", monthlyFile(cycling, "CLOSE"), "", "monthly volatility log vix_history"},
		{"spx.csv", monthlyFile(cycling, "rv5"), "", "monthly variance log spx"},
		{"jobs.csv", monthlyFile(cycling, "unemployment"), "", "monthly other diff jobs"},
		{"prices.csv", monthlyFile(jagged, "x"), "", "monthly other none prices"},
		{"x.csv", monthlyFile(cycling, "x"), "--measures price", "monthly price yoy x"},
		{"mixed.csv", mixed, "--measures other --key area", "monthly other none mixed.a mixed.b"},
	} {
		dir := t.TempDir()
		local, long := filepath.Join(dir, c.name), time.Now().Add(-time.Hour)
		if err := os.WriteFile(local, []byte(c.text), 0o600); err != nil || os.Chtimes(local, long, long) != nil {
			t.Fatal(err)
		}
		for i, input := range []string{local, serveFile(t, c.text) + "/" + c.name} {
			output := filepath.Join(dir, fmt.Sprint(i, ".yaml"))
			args := append([]string{"init", input, "-o", output}, strings.Fields(c.flags)...)
			printed := runCommand(t, 0, args...)
			mentions(t, runCommand(t, 1, args...), "already exists")
			written, err := config.Load(output)
			if err != nil {
				t.Fatal(err)
			}
			e := written.Series[0]
			got := fmt.Sprintf("%s %s %s", e.Frequency, e.Measure(), e.Transform)
			_, err = feed.FetchEach(t.Context(), *e.Source, e.Frequency, nil, func(batch []feed.Series) error {
				for _, s := range batch {
					if got += " " + e.Member(s.Token); s.Err != nil {
						return s.Err
					}
				}
				return nil
			})
			if got != c.want || err != nil {
				t.Errorf("%s: got %q and %v, want %q, from\n%s", input, got, err, c.want, printed)
			}
		}
	}
}

func TestAnAddressOrAFREDIDStandsForAFile(t *testing.T) {
	address := serveFile(t, monthlyFile(rising, "CSUSHPISA"))
	t.Setenv("MONITOR_FRED_URL", address)
	t.Setenv("FRED_API_KEY", "")
	mentions(t, runCommand(t, 0, "inspect", address+"/a.csv", "--csv", "--from", "2004-12"), "CSUSHPISA,2004-12,159")
	mentions(t, runCommand(t, 0, "inspect", "fred:CSUSHPISA"), "CSUSHPISA", "monthly")
	mentions(t, runCommand(t, 0, "init", "fred:CSUSHPISA", "-o", "-"), `name: "csushpisa"`, `fred: {id: "CSUSHPISA"`, "measures: price")
	mentions(t, runCommand(t, 1, "analyze", "fred:no such"), "not a FRED series id")
	if got := runCommand(t, 1, "backtest", address+"/missing?key=SECRET123"); !strings.Contains(got, "HTTP 404") || strings.Contains(got, "SECRET") {
		t.Error(got)
	}
}

func TestHelpSaysWhatMayStandForAFile(t *testing.T) {
	for _, command := range []string{"inspect", "import", "analyze", "replay", "backtest"} {
		mentions(t, runCommand(t, 0, command, "--help"), "a web address, or fred:ID")
	}
}
