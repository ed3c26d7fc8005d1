package main

import (
	"context"
	"fmt"
	"runtime"
	"slices"
	"strconv"
	"time"

	"golang.org/x/sync/errgroup"

	"github.com/cyclewatch/cyclewatch/alerts"
	"github.com/cyclewatch/cyclewatch/rolling"
	"github.com/cyclewatch/cyclewatch/series"
	"github.com/cyclewatch/cyclewatch/stats/resample"
)

// primary are the kinds whose tests every other critical depends on.
var primary = []alerts.Kind{alerts.Asymmetry, alerts.Irreversibility, alerts.Nonlinearity, alerts.Instability}

// settings are the defaults, less the published tests and the forecasts, on
// which no alert depends.
func (s *study) settings(window int) rolling.Settings {
	settings := rolling.Defaults(series.Monthly)
	settings.Window, settings.Rules, settings.Horizon, settings.Tests = window, s.rules, 0, nil
	for _, kind := range primary {
		settings.Tests = append(settings.Tests, string(kind))
	}
	return settings
}

// watch loads the first window of a path and then sends the rest one value at a
// time. It shows see each outcome, with the number of new values so far, for as
// long as see returns true.
func watch(ctx context.Context, settings rolling.Settings, path []float64, see func(age int, o rolling.Outcome) bool) error {
	observations := make([]series.Observation, len(path))
	for t, v := range path {
		period := series.Monthly.Add(time.Date(1900, time.January, 1, 0, 0, 0, 0, time.UTC), t)
		observations[t] = series.Observation{Period: period, Value: v, Version: int64(max(t+2-settings.Window, 1))}
	}
	var cursor rolling.Cursor
	for age := 0; age+settings.Window <= len(path); age++ {
		tail := observations[max(age-1, 0) : age+settings.Window]
		in := rolling.Input{Series: series.Series{Name: "simulated", Frequency: series.Monthly, Observations: tail}}
		outcome, err := rolling.Advance(ctx, settings, in, cursor)
		if err != nil {
			return err
		}
		if outcome.Evaluation == nil {
			return fmt.Errorf("window %d was not evaluated: %s", age, outcome.Held)
		}
		if cursor = outcome.Cursor; !see(age, outcome) {
			break
		}
	}
	return nil
}

// eachPath calls measure, on all cores, with the index and seed of each path of
// a cell. No two cells share a path.
func (s *study) eachPath(name string, window, paths int, measure func(i int, seed uint64) error) error {
	seeds := resample.New(s.seed, name+strconv.Itoa(window))
	var group errgroup.Group
	group.SetLimit(runtime.GOMAXPROCS(0))
	for i := range paths {
		seed := seeds.Uint64()
		group.Go(func() error { return measure(i, seed) })
	}
	return group.Wait()
}

func isCritical(a alerts.Alert) bool {
	return a.State == alerts.Firing && a.Severity == alerts.Critical
}

// rate counts how often something happened.
type rate struct{ hits, trials int }

func (r *rate) count(hit bool) {
	r.trials++
	if hit {
		r.hits++
	}
}

func (r *rate) add(other rate) { r.hits, r.trials = r.hits+other.hits, r.trials+other.trials }

func (r rate) share() float64 { return float64(r.hits) / float64(r.trials) }

func (r rate) String() string {
	if r.trials == 0 {
		return "-"
	}
	return fmt.Sprintf("%.1f%%", 100*r.share())
}

// spread gives the median of the delays, and their quartiles.
func spread(delays []int) string {
	if len(delays) == 0 {
		return "-"
	}
	slices.Sort(delays)
	n := len(delays)
	return fmt.Sprintf("%d (%d to %d)", delays[n/2], delays[n/4], delays[3*n/4])
}
