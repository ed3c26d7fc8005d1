package rolling

import (
	"errors"
	"fmt"
	"maps"
	"math"
	"slices"
	"strings"
	"sync"
	"time"

	"github.com/cyclewatch/cyclewatch/stats/resample"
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
	within("lags", s.Lags, 1, 100)
	within("order", s.Order, 0, 24)
	within("delay", s.Delay, 0, 24)
	within("horizon", s.Horizon, 0, 260)
	within("paths", s.Paths, 100, 20_000)
	among("scale", []string{"standard", "none"}, s.Scale)
	among("form", []string{"logistic", "two_location", "exponential"}, s.Form)
	among("models", Defaults("").Models, s.Models...)
	if p := s.Powers; len(p) != 2 || p[0] == p[1] || min(p[0], p[1]) < 1 || max(p[0], p[1]) > 6 {
		problems["powers"] = fmt.Errorf("%v is not a pair of powers; give two different numbers from 1 to 6, such as [2, 1]", p)
	}
	if s.Centre != nil && (math.IsNaN(*s.Centre) || math.IsInf(*s.Centre, 0)) {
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
