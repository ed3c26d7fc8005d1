package main

import (
	"bytes"
	"regexp"
	"testing"

	"github.com/cyclewatch/cyclewatch/internal/config"
	"github.com/cyclewatch/cyclewatch/series"
)

// cheapWindows keeps the demo's data, windows and alert rules. It drops what takes
// minutes: the older windows, the tests that are not printed, and the search
// over the regime models' orders and delays.
func cheapWindows(c *config.Config) {
	for i := range c.Series {
		s := &c.Series[i].Settings
		s.Backfill, s.Tests, s.Replicates = 1, demoTests, 19
		s.Models, s.Order, s.Delay, s.Paths, s.Horizon = []string{"combined"}, 1, 1, 100, 6
		if s.Frequency == series.Daily {
			s.Backfill = 30 // The streamed days close too few weeks to score 30 forecasts.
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
	args := []string{"sql", "--data-dir", dir, "SELECT count(DISTINCT series) AS scored FROM forecast_accuracy WHERE n > 30"}
	execute(t.Context(), args, nil, &out, &out)
	for _, pattern := range []string{
		`Dashboard: http://127`, `hpi.tx.austin +2015-07( +[01]\.\d+){7}`, `volatility.dow +weekly_volatility,log +1990-W`,
		`(warning|critical) +asymmetry +unemployment`, `scored\n7\n`,
	} {
		if !regexp.MustCompile(pattern).Match(out.Bytes()) {
			t.Errorf("no %s in\n%s", pattern, &out)
		}
	}
}
