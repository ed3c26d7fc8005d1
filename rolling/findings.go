package rolling

import (
	"context"
	"slices"

	"github.com/cyclewatch/cyclewatch/alerts"
	"github.com/cyclewatch/cyclewatch/internal/detect"
)

// findings holds what the detectors found at one moment, by kind.
type findings map[string]detect.Finding

// watched returns the rules with only the kinds that apply to the series.
func (s Settings) watched() alerts.Rules {
	rules := s.Rules
	rules.Kinds = slices.DeleteFunc(slices.Clone(rules.Kinds), func(kind alerts.Kind) bool {
		d, _ := detect.Named(string(kind))
		return !d.Suits(s.Measure())
	})
	return rules
}

// wanted tells which detectors alerts need, and without which of them the series is unwatched. If no
// Vital kind is watched, that is any that was asked for: one that does not apply says so in its refusal.
func (s Settings) wanted() (watches, vital func(detect.Detector) bool) {
	rules := s.watched()
	watches = func(d detect.Detector) bool { return rules.Watches(alerts.Kind(d.Kind)) }
	vital = func(d detect.Detector) bool { return d.Vital && watches(d) }
	if !slices.ContainsFunc(detect.All, vital) {
		rules = s.Rules
		vital = func(d detect.Detector) bool {
			return (d.Needs == detect.OfWindow || d.Needs == detect.OfLevels) && watches(d)
		}
	}
	return watches, vital
}

// weighEmpty stands in for the newest moment of a series that has none, for the given cause.
func (t *timeline) weighEmpty(cause error) (findings, alerts.Window) {
	var seen detect.Moment
	_, vital := t.settings.wanted()
	for _, d := range detect.All {
		if vital(d) {
			seen.Vitals = append(seen.Vitals, detect.Vital{Detector: d, Finding: detect.Finding{Skipped: cause}})
		}
	}
	unwatched, _ := detect.Named(detect.Unwatched)
	found := findings{unwatched.Kind: unwatched.Read(&seen)}
	w := alerts.Window{Series: t.input.Series.Name, Title: t.input.Title, Thresholds: &alerts.Thresholds{}, Readings: found.readings()}
	if all := t.input.Series.Observations; len(all) > 0 {
		w.Period = t.Frequency.Format(t.PeriodOf(all[len(all)-1].Period))
	}
	return found, w
}

// weigh reads the detectors that alerts need, and any others that are asked for. It
// fails only on cancellation. With the zero outlook its p-values are exact.
func (m moment) weigh(ctx context.Context, asked func(detect.Detector) bool, o outlook) (findings, error) {
	t := m.of
	seen := &detect.Moment{Period: m.period(), Frequency: t.Frequency, Levels: t.levels(), Data: m.data(), NoWindow: m.untested()}
	if seen.NoWindow == nil {
		seen.Window = m.forDetectors(ctx, o)
	}
	watches, vital := t.settings.wanted()
	// The tests of a window share their bootstrap, and lean on each other.
	testing := slices.ContainsFunc(detect.All, func(d detect.Detector) bool { return d.Needs == detect.OfWindow && d.IsTest() && watches(d) })
	found := findings{}
	for _, d := range detect.All {
		wanted := watches(d) || d.Needs == detect.OfData || d.Needs == detect.OfWindow && testing || asked != nil && asked(d)
		if !wanted || d.Needs == detect.OfService || d.Needs == detect.OfGroup {
			continue
		}
		found[d.Kind] = guardedRead(d, seen)
		if vital(d) {
			seen.Vitals = append(seen.Vitals, detect.Vital{Detector: d, Finding: found[d.Kind]})
		}
	}
	return found, ctx.Err()
}

func guardedRead(d detect.Detector, m *detect.Moment) (f detect.Finding) {
	defer recovering(func(reason error) { f = detect.Finding{Skipped: reason} })
	return d.Read(m)
}

// result is a finding as it is stored and shown.
func (found findings) result(kind string) Result {
	f := found[kind]
	if f.Skipped != nil {
		return Result{Test: kind, Skipped: f.Skipped.Error()}
	}
	r := Result{Test: kind, Details: f.Evidence, Verdict: f.Verdict(), Caveat: f.Caveat}
	if !f.Moot {
		r.Statistic, r.PValue = f.Statistic, f.PValue
	}
	return r
}

// unwatched says why the series is not being judged, or is empty.
func (found findings) unwatched() string {
	if f := found[detect.Unwatched]; f.Level != "" {
		return f.Clause
	}
	return ""
}

// forAlerts gives the moment's findings as alerts follow them.
func (m moment) forAlerts(found findings) alerts.Window {
	in, size := m.of.input, len(m.stretch().Cells)
	limits := m.of.settings.thresholds(size)
	return alerts.Window{
		Series: in.Series.Name, Title: in.Title, Period: m.of.Frequency.Format(m.period()),
		Size: size, Thresholds: &limits, Readings: found.readings(),
	}
}

func (found findings) readings() []alerts.Reading {
	readings := make([]alerts.Reading, 0, len(found))
	for _, d := range detect.All {
		f, ok := found[d.Kind]
		if !ok || !d.Moves(f) {
			continue
		}
		r := alerts.Reading{
			Kind: alerts.Kind(d.Kind), Direction: f.Direction, Spell: f.Spell, Miss: f.Miss, Level: alerts.Severity(f.Level), Occasion: f.Occasion,
			Finding: f.Clause, Ending: f.Ending, Headline: f.Headline, Evidence: f.Evidence,
		}
		if f.PValue != nil {
			r.PValue = *f.PValue
		}
		readings = append(readings, r)
	}
	return readings
}

// thresholds are those of a window of n values. A short window forgets faster,
// and so gives more chances of a false alarm in a full window's length. Each is allowed less.
func (s Settings) thresholds(n int) alerts.Thresholds {
	rules := s.Rules
	rules.FalseAlarmRate *= float64(max(n, min(leastTested, s.Window))) / float64(s.Window)
	return rules.Thresholds(n)
}
