package main

import (
	"bytes"
	"regexp"
	"testing"

	"github.com/cyclewatch/cyclewatch/alerts"
	"github.com/cyclewatch/cyclewatch/internal/config"
)

// cheapWindows keeps the demo's data and its turns. It drops what takes minutes:
// the older windows, most tests, and the search over the regime models' orders and delays.
func cheapWindows(c *config.Config) {
	for i := range c.Series {
		if s := &c.Series[i].Settings; s.Transform != "" {
			s.Backfill, s.Tests, s.Replicates = 1, []string{"asymmetry"}, 19
			s.Rules.Kinds = []alerts.Kind{"downturn", "volatility_surge", "exuberance", "asymmetry"}
			s.Models, s.Order, s.Delay, s.Paths, s.Horizon = []string{"combined"}, 1, 1, 100, 1
		}
	}
}

func TestDemo(t *testing.T) {
	t.Parallel()
	dir := t.TempDir()
	var out, log bytes.Buffer
	demo := newDemoCommand(cheapWindows)
	demo.SetArgs([]string{"--exit", "--data-dir", dir, "--listen", "127.0.0.1:0", "--nats-listen", "127.0.0.1:0"})
	demo.SetOut(&out)
	demo.SetErr(&log)
	if err := demo.ExecuteContext(t.Context()); err != nil {
		t.Fatalf("%v: %s", err, &log)
	}
	args := []string{"sql", "--data-dir", dir, "SELECT count(DISTINCT series) AS scored FROM forecast_accuracy WHERE n > 0"}
	execute(t.Context(), args, nil, &out, &out)
	for _, pattern := range []string{
		`Dashboard: http://127`, `US housing starts +calm since \S+ +1994 in 2005-12 +\d+ \(\d+ to \d+\)`,
		`warning +downturn +US housing starts turned down in 2006-`, `critical +downturn +US housing starts`,
		`volatility_surge +Dow Jones volatility surged in 1987-W4[1-3]`, `Dallas real house prices +downturn since`,
		`Texas real house prices +\w+ since \S+ +\d+% affected in 2008-12`, `scored\n7\n`,
	} {
		if !regexp.MustCompile(pattern).Match(out.Bytes()) {
			t.Errorf("no %s in\n%s", pattern, &out)
		}
	}
}
