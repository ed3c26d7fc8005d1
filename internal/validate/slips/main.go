// Command slips measures what one mistyped value adds to the alerts of a simulated
// monthly index, and the false criticals of series too short for a full window.
// It prints Markdown tables, and exits with 1 if a target is missed.
package main

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"io"
	"math"
	"os"
	"runtime/debug"
	"slices"
	"time"

	"github.com/cyclewatch/cyclewatch/alerts"
	"github.com/cyclewatch/cyclewatch/internal/simulate"
	"github.com/cyclewatch/cyclewatch/rolling"
	"github.com/cyclewatch/cyclewatch/series"
)

// promise is the most that may get a critical for nothing, in both tables.
const promise = 0.05

// study is one run of the program.
type study struct {
	out    io.Writer
	seed   uint64
	missed error
}

func main() {
	debug.SetGCPercent(1000)
	s := study{out: os.Stdout}
	paths := flag.Int("paths", 100, "series in each cell of the table of slips; 0 leaves it out")
	short := flag.Int("short-paths", 400, "series in each cell of the table of short series; 0 leaves it out")
	flag.Uint64Var(&s.seed, "seed", 1, "names the set of paths; tune on others than 1")
	flag.Parse()
	ctx := context.Background()
	if err := errors.Join(s.slips(ctx, *paths), s.short(ctx, *short), s.missed); err != nil {
		fmt.Fprintln(os.Stderr, "slips:", err)
		os.Exit(1)
	}
}

func (s *study) judge(cell string, hits, paths int) string {
	share := float64(hits) / float64(paths)
	figure := fmt.Sprintf("%.1f%%", 100*share)
	if share > promise {
		s.missed = errors.Join(s.missed, fmt.Errorf("%s gave %s", cell, figure))
		figure += " (missed)"
	}
	return figure
}

func replay(ctx context.Context, settings rolling.Settings, values []float64) ([]alerts.Alert, error) {
	in := rolling.Input{Series: series.Series{Name: "simulated", Frequency: settings.Frequency}, EventsOnly: true}
	for t, v := range values {
		period := settings.Frequency.Add(time.Date(1900, time.January, 1, 0, 0, 0, 0, time.UTC), t)
		in.Series.Observations = append(in.Series.Observations, series.Observation{Period: period, Value: v})
	}
	h, err := rolling.Replay(ctx, settings, in, nil)
	return h.Events, err
}

// criticals lists the kinds that turned critical.
func criticals(events []alerts.Alert) (kinds []alerts.Kind) {
	for _, a := range events {
		if a.State == alerts.Firing && a.Severity == alerts.Critical {
			kinds = append(kinds, a.Kind)
		}
	}
	return kinds
}

// index is a monthly index whose growth is AR(0.5), 0.3% on average, with shocks of 0.5%.
func index(seed uint64, n int) []float64 {
	values, level := simulate.AR(simulate.Gaussian(), 0.5).Path(seed, n), 100.0
	for t, growth := range values {
		level *= math.Exp(0.003 + 0.005*growth)
		values[t] = math.Round(100*level) / 100
	}
	return values
}

// slips mistypes one value of each index, and follows it for three years.
func (s *study) slips(ctx context.Context, paths int) error {
	if paths == 0 {
		return nil
	}
	const at, length = 140, 176
	factors := []float64{10, 0.01, 1.1, 0.9}
	fmt.Fprintf(s.out, "\n### Series that a slip gives a critical they did not have (%d a cell)\n\n", paths)
	fmt.Fprintln(s.out, "| Transform | x10 | /100 | +10% | -10% | Slips warned of at once |\n|---|---|---|---|---|---|")
	for _, transform := range []series.Transform{"growth", "yoy", "diff", "seasonal_diff", "log,diff"} {
		settings := rolling.Defaults(series.Monthly)
		settings.Transform = transform
		added, warned := make([]int, len(factors)), 0
		for i := range paths {
			values := index(s.seed<<32+uint64(i), length)
			clean, err := replay(ctx, settings, values)
			if err != nil {
				return err
			}
			for k, factor := range factors {
				slipped := slices.Clone(values)
				slipped[at] *= factor
				events, err := replay(ctx, settings, slipped)
				if err != nil {
					return err
				}
				if slices.ContainsFunc(criticals(events), func(kind alerts.Kind) bool { return !slices.Contains(criticals(clean), kind) }) {
					added[k]++
				}
				if slices.ContainsFunc(events, func(a alerts.Alert) bool { return a.Kind == "suspect_value" && a.Period == "1911-09" }) {
					warned++
				}
			}
		}
		fmt.Fprintf(s.out, "| `%s` |", transform)
		for k, factor := range factors {
			fmt.Fprintf(s.out, " %s |", s.judge(fmt.Sprintf("%s times %v", transform, factor), added[k], paths))
		}
		fmt.Fprintf(s.out, " %.1f%% |\n", 100*float64(warned)/float64(paths*len(factors)))
	}
	return nil
}

// short follows quarterly series from their 40th value, for the default window's length.
func (s *study) short(ctx context.Context, paths int) error {
	if paths == 0 {
		return nil
	}
	settings, gaussian := rolling.Defaults(series.Quarterly), simulate.Gaussian()
	fmt.Fprintf(s.out, "\n### False criticals while the window grows from 40 to %d (%d paths a row)\n\n", settings.Window, paths)
	fmt.Fprintln(s.out, "| Process | Paths with a critical |\n|---|---|")
	for k, p := range []struct {
		name string
		simulate.Process
	}{
		{"AR(0.5), Gaussian", simulate.AR(gaussian, 0.5)},
		{"AR(1.32, -0.40)", simulate.AR(gaussian, 1.32, -0.40)},
		{"AR(0.5), t(5) shocks", simulate.AR(simulate.StudentT(5), 0.5)},
		{"AR(0.5), GARCH(0.15, 0.80) shocks", simulate.AR(simulate.GARCH(0.15, 0.80), 0.5)},
		{"ARFIMA, d = 0.4", simulate.LongMemory(0.4)},
		{"Year-on-year random walk, quarterly", simulate.YearOnYear(gaussian, 4)},
	} {
		hits := 0
		for i := range paths {
			events, err := replay(ctx, settings, p.Path(s.seed<<40+uint64(k)<<32+uint64(i), 40+settings.Window))
			if err != nil {
				return err
			}
			if len(criticals(events)) > 0 {
				hits++
			}
		}
		fmt.Fprintf(s.out, "| %s | %s |\n", p.name, s.judge(p.name, hits, paths))
	}
	return nil
}
