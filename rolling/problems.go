package rolling

import (
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"
	"sync"
	"time"

	"github.com/cyclewatch/cyclewatch/series"
	"github.com/cyclewatch/cyclewatch/stats/forecast"
	"github.com/cyclewatch/cyclewatch/stats/resample"
	"github.com/cyclewatch/cyclewatch/stats/star"
)

// The shortest and longest Window.
const (
	MinWindow = 20
	MaxWindow = 100_000
)

// Problems returns every mistake in the settings, keyed by YAML path.
func (s Settings) Problems() map[string]error {
	problems := map[string]error{}
	within := func(key string, value, low, high int) {
		if value < low || value > high {
			problems[key] = fmt.Errorf("%d is out of range; give a whole number from %d to %d", value, low, high)
		}
	}
	among := func(key string, known []string, names ...string) {
		for _, name := range names {
			if !slices.Contains(known, name) {
				problems[key] = fmt.Errorf("%.40q is not known; choose from %s", name, strings.Join(known, ", "))
			}
		}
	}
	within("window", s.Window, MinWindow, MaxWindow)
	within("max_gap", s.MaxGap, 0, 100)
	within("backfill", s.Backfill, 0, 1_000_000)
	within("replicates", s.Replicates, resample.MinReplicates, resample.MaxReplicates)
	within("lags", s.Lags, 1, 50)
	within("first_lag", s.FirstLag, 1, max(s.Lags, 1))
	within("bds.dimension", s.BDS.Dimension, 2, 10)
	within("order", s.Order, 0, star.MaxLag)
	within("delay", s.Delay, 0, star.MaxLag)
	within("serial_lags", s.SerialLags, 1, star.MaxLag)
	within("horizon", s.Horizon, 0, forecast.MaxHorizon)
	within("paths", s.Paths, forecast.MinPaths, forecast.MaxPaths)
	among("scale", []string{standardized, unscaled}, s.Scale)
	among("tests", append([]string{usualTests, allTests}, Tests()...), s.Tests...)
	among("models", modelNames(), s.Models...)
	if !(s.Interval == 0 || s.Interval >= 0.5 && s.Interval < 1) {
		problems["interval"] = fmt.Errorf("%v is out of range; give a coverage from 0.5 to below 1, such as 0.9, or 0 for no intervals", s.Interval)
	}
	if !(s.BDS.Distance > 0 && s.BDS.Distance <= 10) {
		problems["bds.distance"] = fmt.Errorf("%v is out of range; give standard deviations above 0 and up to 10, such as 1", s.BDS.Distance)
	}
	if p := s.Powers; len(p) != 2 || p[0] > 4 || p[0] <= p[1] || p[1] < 1 {
		problems["powers"] = fmt.Errorf("%v is not a pair of powers; give i and j with 4 >= i > j >= 1, such as 2 and 1", p)
	}
	if s.Centre != nil && !finite(*s.Centre) {
		problems["centre"] = errors.New("it is not a finite number; give one, or leave it out to use the mean")
	}
	maps.Copy(problems, s.timeProblems())
	for key, err := range s.Rules.Problems() {
		problems[strings.TrimSuffix("alerts."+key, ".")] = err
	}
	return problems
}

func (s Settings) timeProblems() map[string]error {
	problems := map[string]error{}
	if s.Frequency == "" {
		problems["frequency"] = errors.New("it is missing; give annual, semiannual, quarterly, monthly, weekly, daily or intraday")
	} else if err := s.Frequency.UnmarshalText([]byte(s.Frequency)); err != nil {
		problems["frequency"] = err
	} else if _, err := s.Transform.Yields(s.Frequency); err != nil {
		problems["transform"] = err
	}
	if err := s.measuresProblem(); err != nil {
		problems["measures"] = err
	}
	if len(s.Exclude) > maxExcluded {
		problems["exclude"] = fmt.Errorf("%d ranges are too many; join them into at most %d", len(s.Exclude), maxExcluded)
	}
	if _, err := loadZone(s.Zone); err != nil {
		problems["zone"] = err
	}
	if s.Grid < time.Second || s.Grid > 2*time.Hour {
		problems["grid"] = fmt.Errorf("%s is out of range; give a duration from 1s to 2h, such as 5m", s.Grid)
	}
	if s.RebaseWait < 0 {
		problems["rebase_wait"] = fmt.Errorf("%s is negative; give a duration such as 1h, or 0s not to wait", s.RebaseWait)
	}
	return problems
}

const maxExcluded = 100

func (s Settings) measuresProblem() error {
	if err := s.Measures.UnmarshalText([]byte(s.Measures)); err != nil || s.Measures == "" || s.Measures == series.Other {
		return err
	}
	switch f, _ := s.Transform.Yields(s.Frequency); {
	case f == "": // That is the transform's problem.
	case f == series.Intraday:
		return errors.New("turns are not looked for within a day; leave it out, or use the transform realized_variance")
	case f != s.Frequency && s.Measures != s.Transform.Measure():
		return fmt.Errorf("the transform %s gives %s, not %s; leave measures out", s.Transform, s.Transform.Measure(), s.Measures)
	}
	return nil
}

// check joins the problems into one error.
func (s Settings) check() error {
	problems := s.Problems()
	var all []error
	for _, key := range slices.Sorted(maps.Keys(problems)) {
		all = append(all, fmt.Errorf("%s: %w", key, problems[key]))
	}
	return errors.Join(all...)
}

// zones keeps the zones loaded so far, since loading one reads a file.
var zones sync.Map

func loadZone(name string) (*time.Location, error) {
	if zone, ok := zones.Load(name); ok {
		return zone.(*time.Location), nil
	}
	zone, err := time.LoadLocation(name)
	if err != nil || name == "Local" { // Local would give each machine its own results.
		return nil, fmt.Errorf("%.40q is not a time zone; give one such as America/New_York", name)
	}
	zones.Store(name, zone)
	return zone, nil
}
