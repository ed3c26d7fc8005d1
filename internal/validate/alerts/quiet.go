package main

import (
	"context"
	"fmt"
	"math"
	"slices"
	"strconv"

	"github.com/cyclewatch/cyclewatch/alerts"
	"github.com/cyclewatch/cyclewatch/internal/validate/internal/markdown"
	"github.com/cyclewatch/cyclewatch/rolling"
)

// warningSlack is how far past alpha the rate of warnings may go: 8% for 5%.
const warningSlack = 1.6

// trace is what happened on one path without a change.
type trace struct {
	critical bool
	// significant counts the windows in which a test met the warning threshold,
	// and firing those after which a test's alert stood raised.
	significant, firing rate
	// readings holds each window's p-values, to try other rules on.
	readings [][]alerts.Reading
}

func follow(ctx context.Context, settings rolling.Settings, path []float64) (t trace, err error) {
	warning := settings.Rules.Thresholds(settings.Window).Warning
	err = watch(ctx, settings, path, func(_ int, o rolling.Outcome) bool {
		var readings []alerts.Reading
		for _, r := range o.Evaluation.Results {
			if r.PValue != nil {
				readings = append(readings, alerts.Reading{Kind: alerts.Kind(r.Test), PValue: *r.PValue})
			}
		}
		t.readings = append(t.readings, readings)
		t.critical = t.critical || slices.ContainsFunc(o.Events, isCritical)
		t.significant.count(slices.ContainsFunc(readings, func(r alerts.Reading) bool { return r.PValue <= warning }))
		t.firing.count(slices.ContainsFunc(o.Cursor.Alerts.Standing(), func(a alerts.Alert) bool {
			return a.State == alerts.Firing && a.Kind != alerts.ForecastBreach
		}))
		return true
	})
	return t, err
}

// within allows a rate two standard errors past its promise.
func (r rate) within(promise float64) bool {
	return r.share() <= promise+2*math.Sqrt(promise*(1-promise)/float64(r.trials))
}

func (s *study) falseAlarms(ctx context.Context, title string, processes []process, naivePaths int, promised bool) error {
	markdown.Heading(s.out, fmt.Sprintf("%s (%d paths a cell)", title, s.paths),
		"Process", "Window", "Paths with a critical", "Windows significant", "Windows with an alert firing", "Naive rule")
	pooled := map[int][]trace{}
	for _, window := range s.windows {
		for _, p := range processes {
			if !s.match.MatchString(p.name) {
				continue
			}
			traces := make([]trace, s.paths)
			if err := s.eachPath(p.name, window, s.paths, func(i int, seed uint64) (err error) {
				traces[i], err = follow(ctx, s.settings(window), p.Path(seed, 2*window))
				return err
			}); err != nil {
				return err
			}
			naive, err := s.naive(ctx, p, window, naivePaths)
			if err != nil {
				return err
			}
			s.summarise(p.name, window, traces, naive, promised)
			pooled[window] = append(pooled[window], traces...)
		}
	}
	if promised {
		s.otherRules(title, pooled)
	}
	return nil
}

func (s *study) summarise(name string, window int, traces []trace, naive rate, promised bool) {
	var critical, significant, firing rate
	for _, t := range traces {
		critical.count(t.critical)
		significant.add(t.significant)
		firing.add(t.firing)
	}
	limit := warningSlack * s.rules.Alpha
	markdown.Row(s.out, name, strconv.Itoa(window),
		s.judge(critical.String(), !promised || critical.within(s.rules.FalseAlarmRate), name, window),
		s.judge(significant.String(), !promised || significant.share() <= limit, name, window),
		firing.String(), naive.String())
}

// naive is the share of paths on which one published test of each family,
// asked at 5% at every observation, ever rejects.
func (s *study) naive(ctx context.Context, p process, window, paths int) (alarms rate, err error) {
	settings := s.settings(window)
	settings.Tests, settings.Replicates = []string{"phase_skewness", "sieve_cubic", "tr_bootstrap", "linearity"}, 199
	alarmed := make([]bool, paths)
	err = s.eachPath(p.name, window, paths, func(i int, seed uint64) error {
		return watch(ctx, settings, p.Path(seed, 2*window), func(_ int, o rolling.Outcome) bool {
			alarmed[i] = slices.ContainsFunc(o.Evaluation.Results, func(r rolling.Result) bool {
				return r.PValue != nil && *r.PValue <= 0.05
			})
			return !alarmed[i]
		})
	})
	for _, hit := range alarmed {
		alarms.count(hit)
	}
	return alarms, err
}

// otherRules steps the recorded p-values through other rules, which checks the
// formula for the thresholds at no cost in simulation. It tries only looser
// rates than the run's own, for which the p-values are fine enough.
func (s *study) otherRules(title string, pooled map[int][]trace) {
	runs := []int{1, 2, 3, 6}
	columns := []string{"Window", "Paths", "`false_alarm_rate`"}
	for _, run := range runs {
		columns = append(columns, fmt.Sprintf("`for: %d`", run))
	}
	markdown.Heading(s.out, title+", pooled: paths with a critical under other rules", columns...)
	for _, window := range s.windows {
		rules := s.rules
		for ; rules.FalseAlarmRate <= max(0.2, s.rules.FalseAlarmRate) && len(pooled[window]) > 0; rules.FalseAlarmRate *= 2 {
			cells := []string{strconv.Itoa(window), strconv.Itoa(len(pooled[window])), fmt.Sprint(rules.FalseAlarmRate)}
			for _, rules.For = range runs {
				var critical rate
				for _, t := range pooled[window] {
					critical.count(t.turnsCritical(rules, window))
				}
				name := fmt.Sprintf("false_alarm_rate %v with for %d", rules.FalseAlarmRate, rules.For)
				cells = append(cells, s.judge(critical.String(), critical.within(rules.FalseAlarmRate), name, window))
			}
			markdown.Row(s.out, cells...)
		}
	}
}

func (t trace) turnsCritical(rules alerts.Rules, window int) bool {
	var status alerts.Status
	for _, readings := range t.readings {
		var events []alerts.Alert
		status, events = status.Step(rules, alerts.Window{Size: window, Readings: readings})
		if slices.ContainsFunc(events, isCritical) {
			return true
		}
	}
	return false
}
