package main

import (
	"context"
	"encoding/json"
	"fmt"
	"math"
	"slices"
	"strconv"

	"github.com/cyclewatch/cyclewatch/alerts"
	"github.com/cyclewatch/cyclewatch/internal/simulate"
	"github.com/cyclewatch/cyclewatch/internal/validate/internal/markdown"
	"github.com/cyclewatch/cyclewatch/rolling"
)

const (
	twoRegimes = "Two regimes, spells of 30"
	// patience is how long a spell must last to count, and how long its alert may take.
	patience = 5
	// announcedTarget is the least share of such switches that must be announced.
	announcedTarget = 0.7
)

// shifts scores regime_shift against the true regimes.
type shifts struct {
	// hit counts the true switches that were announced, armed those of them that
	// came while nonlinearity fired, and wrong the alerts that match no switch.
	hit, armed, wrong rate
	delays            []int
	// refits counts the alerts in which the newest values crossed nothing.
	refits int
}

func (s *study) regimeShifts(ctx context.Context) error {
	markdown.Heading(s.out, fmt.Sprintf("Regime shifts (%d paths a cell)", s.paths), "Process", "Window", "Switches", "Announced",
		"Announced, given a `nonlinearity` alert", "Delay: median (quartiles)", "False flips", "From a refit alone")
	truth := simulate.Spells(30)
	observed := simulate.Noisy(truth, simulate.Gaussian(), 0.4)
	for _, window := range s.windows {
		if !s.match.MatchString(twoRegimes) {
			continue
		}
		scores := make([]shifts, s.paths)
		if err := s.eachPath(twoRegimes, window, s.paths, func(i int, seed uint64) error {
			return scores[i].measure(ctx, s.settings(window), observed.Path(seed, 2*window), truth.Path(seed, 2*window))
		}); err != nil {
			return err
		}
		var all shifts
		for _, one := range scores {
			all.hit.add(one.hit)
			all.armed.add(one.armed)
			all.wrong.add(one.wrong)
			all.delays, all.refits = append(all.delays, one.delays...), all.refits+one.refits
		}
		markdown.Row(s.out, twoRegimes, strconv.Itoa(window), strconv.Itoa(all.hit.trials),
			s.judge(all.hit.String(), all.hit.share() >= announcedTarget, twoRegimes, window), all.armed.String(), spread(all.delays),
			fmt.Sprintf("%d of %d alerts", all.wrong.hits, all.wrong.trials),
			s.judge(strconv.Itoa(all.refits), all.refits == 0, twoRegimes, window))
	}
	return nil
}

func (s *shifts) measure(ctx context.Context, settings rolling.Settings, path, truth []float64) error {
	armed, alerted := make([]bool, len(path)), map[int]alerts.Alert{}
	if err := watch(ctx, settings, path, func(age int, o rolling.Outcome) bool {
		t := settings.Window - 1 + age
		armed[t] = slices.ContainsFunc(o.Cursor.Alerts.Standing(), firing(alerts.Nonlinearity))
		if i := slices.IndexFunc(o.Events, firing(alerts.RegimeShift)); i >= 0 {
			alerted[t] = o.Events[i]
		}
		return true
	}); err != nil {
		return err
	}
	for t, alert := range alerted {
		s.wrong.count(!switchedTo(truth[:t+1], side(alert)))
		crossed, err := newestCrossed(path[t+1-settings.Window:t+1], alert, 2*settings.Rules.For)
		if err != nil {
			return err
		}
		if !crossed {
			s.refits++
		}
	}
	for t := settings.Window; t+patience <= len(truth); t++ {
		if truth[t] != truth[t-1] && !slices.Contains(truth[t:t+patience], truth[t-1]) {
			s.score(t, truth[t], armed[t-1], alerted)
		}
	}
	return nil
}

// score looks for the alert of the switch at t. A delay of 1 is an alert at the
// first observation of the new regime.
func (s *shifts) score(t int, regime float64, armed bool, alerted map[int]alerts.Alert) {
	hit := false
	for delay := 1; delay <= patience && !hit; delay++ {
		if alert, ok := alerted[t+delay-1]; ok && side(alert) == regime {
			hit, s.delays = true, append(s.delays, delay)
		}
	}
	if s.hit.count(hit); armed {
		s.armed.count(hit)
	}
}

func firing(kind alerts.Kind) func(alerts.Alert) bool {
	return func(a alerts.Alert) bool { return a.Kind == kind && a.State == alerts.Firing }
}

func side(a alerts.Alert) float64 {
	if a.Direction == "upper" {
		return 1
	}
	return -1
}

// switchedTo reports whether the truth lately entered the regime.
func switchedTo(truth []float64, regime float64) bool {
	recent := truth[len(truth)-patience-1:]
	other := slices.Index(recent, -regime)
	return other >= 0 && slices.Contains(recent[other:], regime)
}

// newestCrossed checks an alert against the data, apart from the code that
// raised it: but for its newest values, the window must end on the other side of
// the alert's own threshold.
func newestCrossed(window []float64, alert alerts.Alert, newest int) (bool, error) {
	var model struct{ Threshold, Margin float64 }
	if err := json.Unmarshal(alert.Evidence, &model); err != nil {
		return false, fmt.Errorf("reading the evidence of %s: %w", alert.Summary, err)
	}
	sideAt := func(end int) float64 {
		for end > 0 && math.Abs(window[end]-model.Threshold) <= model.Margin {
			end--
		}
		return math.Copysign(1, window[end]-model.Threshold)
	}
	last := len(window) - 1
	for back := 1; back <= newest; back++ {
		if sideAt(last-back) != side(alert) {
			return sideAt(last) == side(alert), nil
		}
	}
	return false, nil
}
