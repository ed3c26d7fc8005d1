// Command groups measures the pooled tests on simulated groups whose members'
// shocks are correlated. It prints a Markdown table, and exits with 1 if a target is missed.
package main

import (
	"context"
	"flag"
	"fmt"
	"io"
	"math"
	"os"
	"runtime"
	"runtime/debug"
	"slices"
	"sync/atomic"
	"time"

	"golang.org/x/sync/errgroup"

	"github.com/cyclewatch/cyclewatch/alerts"
	"github.com/cyclewatch/cyclewatch/internal/simulate"
	"github.com/cyclewatch/cyclewatch/rolling"
	"github.com/cyclewatch/cyclewatch/series"
)

// study is one run of the program.
type study struct {
	members, window int
	seed            uint64
}

func main() {
	debug.SetGCPercent(1000)
	s := study{members: 20, window: 120}
	quiet := flag.Int("paths", 200, "groups in each row without a change; 0 leaves those out")
	changed := flag.Int("changed-paths", 50, "groups in the row with one; 0 leaves it out")
	flag.Uint64Var(&s.seed, "seed", 1, "names the set of paths; tune on others than 1")
	flag.Parse()
	cells := []cell{{0, false, 0, 0.05, *quiet}, {0.5, false, 0, 0.05, *quiet}, {0.9, false, 0, 0.05, *quiet}, {0.3, true, 0.8, 1, *changed}}
	if err := s.run(context.Background(), os.Stdout, cells); err != nil {
		fmt.Fprintln(os.Stderr, "groups:", err)
		os.Exit(1)
	}
}

// cell is one row: members that are AR(0.4), and with threshold set turn into Rothman's threshold model after the first window.
type cell struct {
	correlation float64
	threshold   bool
	// The share of groups with a critical must lie from least to most.
	least, most float64
	paths       int
}

func (s study) run(ctx context.Context, out io.Writer, cells []cell) (missed error) {
	fmt.Fprintf(out, "### Groups of %d at window %d\n\n| Members | Correlation | Groups | With a critical | Target |\n|---|---|---|---|---|\n", s.members, s.window)
	for k, c := range cells {
		if c.paths == 0 {
			continue
		}
		var hits atomic.Int64
		var workers errgroup.Group
		workers.SetLimit(runtime.GOMAXPROCS(0))
		for i := range c.paths {
			workers.Go(func() error {
				critical, err := s.turnsCritical(ctx, c, s.seed<<40+uint64(k)<<32+uint64(i)<<8)
				if critical {
					hits.Add(1)
				}
				return err
			})
		}
		if err := workers.Wait(); err != nil {
			return err
		}
		share, name, target := float64(hits.Load())/float64(c.paths), "AR(0.4)", fmt.Sprintf("at most %.0f%%", 100*c.most)
		if c.threshold {
			name, target = "AR(0.4) turning into a threshold model", fmt.Sprintf("at least %.0f%%", 100*c.least)
		}
		if share < c.least || share > c.most {
			missed, target = fmt.Errorf("%s at correlation %v gave %.1f%%, not %s", name, c.correlation, 100*share, target), target+" (missed)"
		}
		fmt.Fprintf(out, "| %s | %v | %d | %.1f%% | %s |\n", name, c.correlation, c.paths, 100*share, target)
	}
	return missed
}

// turnsCritical replays a group through a window's length of observations after its first full window.
func (s study) turnsCritical(ctx context.Context, c cell, seed uint64) (bool, error) {
	const burnIn = 100
	n := 2 * s.window
	settings := rolling.Defaults(series.Monthly)
	settings.Window = s.window
	g := rolling.Group{Name: "simulated", Rules: alerts.DefaultRules(), EventsOnly: true}
	month := func(t int) time.Time { return time.Date(1900, time.Month(1+t), 1, 0, 0, 0, 0, time.UTC) }
	common := simulate.Gaussian().Path(seed, burnIn+n)
	for m := range s.members {
		in, x := rolling.Input{Series: series.Series{Frequency: series.Monthly}}, 0.0
		for t, own := range simulate.Gaussian().Path(seed+1+uint64(m), burnIn+n) {
			phi := 0.4
			if c.threshold && t >= burnIn+s.window && x >= 1 {
				phi = -0.5
			}
			if x = phi*x + math.Sqrt(c.correlation)*common[t] + math.Sqrt(1-c.correlation)*own; t >= burnIn {
				in.Series.Observations = append(in.Series.Observations, series.Observation{Period: month(t - burnIn), Value: x})
			}
		}
		g.Members = append(g.Members, rolling.Member{
			Name: fmt.Sprint(m), Frequency: series.Monthly,
			Load: func() (rolling.Settings, rolling.Input, error) { return settings, in, nil },
		})
	}
	h, err := rolling.ReplayGroup(ctx, g, nil)
	first := series.Monthly.Format(month(s.window - 1))
	// One raised while the windows were growing counts too, if it still stands.
	return slices.ContainsFunc(h.Episodes(), func(e rolling.Episode) bool {
		return e.Severity == alerts.Critical && (e.End == "" || e.End > first)
	}), err
}
