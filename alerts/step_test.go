package alerts_test

import (
	"encoding/json"
	"math"
	"testing"

	"pgregory.net/rapid"

	"github.com/cyclewatch/cyclewatch/alerts"
)

func regime(nonlinearity float64, side string, spell int, want string) moment {
	return moment{want: want, readings: []alerts.Reading{
		{Kind: alerts.Nonlinearity, PValue: nonlinearity},
		{Kind: alerts.RegimeShift, PValue: nonlinearity, Direction: side, Spell: spell},
	}}
}

func miss(size float64, side, want string) moment {
	return moment{want: want, readings: []alerts.Reading{{Kind: alerts.ForecastBreach, Miss: size, Direction: side}}}
}

func TestTimelines(t *testing.T) {
	for name, timeline := range map[string][]moment{
		"a whole life": {
			p(quiet, ""), p(warning, ""), p(warning, "firing warning"), p(critical, ""), p(critical, "firing critical"),
			p(warning, ""), p(quiet, ""), p(quiet, ""), p(quiet, "resolved critical"), p(quiet, ""),
		},
		"straight to critical":  {p(critical, ""), p(critical, "firing critical")},
		"one window is nothing": {p(critical, ""), p(between, ""), p(critical, ""), p(quiet, "")},
		"no flapping near the line": {
			p(warning, ""), p(warning, "firing warning"), p(between, ""), p(between, ""), p(between, ""), p(warning, ""),
			p(quiet, ""), p(quiet, ""), p(between, ""), p(quiet, ""), p(quiet, ""), p(quiet, "resolved warning"),
		},
		"skipped tests hold every count": {
			p(warning, ""), skipped, p(warning, "firing warning"), p(quiet, ""), skipped, p(math.NaN(), ""), skipped,
			p(quiet, ""), p(quiet, "resolved warning"),
		},
		"a revision is not another observation": {p(warning, ""), revised(p(warning, "")), revised(p(critical, ""))},
		"revisions flip a verdict": {
			p(warning, ""), p(warning, "firing warning"), revised(p(quiet, "resolved warning")),
			revised(p(warning, "firing warning")), revised(p(warning, "")), revised(skipped),
		},
		"a revision undoes an escalation": {
			p(critical, ""), p(critical, "firing critical"), revised(p(warning, "resolved critical, firing warning")),
		},
		"a revision undoes a resolution": {
			p(warning, ""), p(warning, "firing warning"), p(quiet, ""), p(quiet, ""), p(quiet, "resolved warning"),
			revised(p(between, "firing warning")),
		},
		"a revision fills in a skipped test": {p(warning, ""), skipped, revised(p(warning, "firing warning"))},
		"a regime shift fires and grows old": {
			regime(critical, "lower", 9, ""), regime(critical, "lower", 10, "nonlinearity firing critical"),
			regime(critical, "upper", 1, ""), regime(critical, "upper", 2, "regime_shift firing critical upper"),
			regime(critical, "upper", 2, ""), regime(critical, "upper", 4, ""),
			regime(critical, "upper", 5, "regime_shift resolved critical upper"),
		},
		"a regime shift is reversed": {
			regime(warning, "upper", 1, ""), regime(warning, "upper", 2, "nonlinearity firing warning, regime_shift firing warning upper"),
			regime(warning, "lower", 1, ""), regime(warning, "lower", 2, "regime_shift firing warning lower"),
		},
		"a blip or a refit is no shift": {
			regime(warning, "lower", 9, ""), regime(warning, "lower", 10, "nonlinearity firing warning"),
			regime(warning, "upper", 30, ""), regime(warning, "upper", 0, ""), regime(warning, "lower", 13, ""),
			regime(warning, "upper", 1, ""), regime(warning, "lower", 15, ""),
			regime(warning, "upper", 1, ""), regime(warning, "upper", 40, ""),
		},
		"no shift without nonlinearity": {regime(between, "upper", 1, ""), regime(between, "upper", 2, "")},
		"a forecast breach": {
			miss(3.9, "above", ""), miss(4.1, "above", "forecast_breach firing warning above"), miss(5, "above", ""),
			miss(6, "below", "forecast_breach firing warning below"),
			miss(1, "above", ""), miss(1, "above", ""), miss(1, "above", "forecast_breach resolved warning below"),
		},
	} {
		t.Run(name, func(t *testing.T) { play(t, alerts.DefaultRules(), timeline...) })
	}
}

func TestCountsFollowTheRules(t *testing.T) {
	rules := alerts.DefaultRules()
	rules.For, rules.ResolveAfter, rules.Hysteresis = 1, 1, 1
	play(t, rules, p(warning, "firing warning"), p(between, "resolved warning"))
}

func TestUnwatchedKinds(t *testing.T) {
	rules := alerts.DefaultRules()
	status, _ := play(t, rules, p(warning, ""), p(warning, "firing warning"))
	rules.Kinds = []alerts.Kind{alerts.RegimeShift}
	status, events := skipped.apply(status, rules, 3)
	if got := spell(events); got != "resolved warning" {
		t.Errorf("dropping a firing kind gave %q", got)
	}
	if _, events = p(warning, "").apply(status, alerts.DefaultRules(), 4); spell(events) != "firing warning" {
		t.Errorf("watching it again gave %q", spell(events))
	}
	play(t, rules, regime(warning, "upper", 1, ""), regime(warning, "upper", 2, "regime_shift firing warning upper"))
}

func TestStanding(t *testing.T) {
	timeline := []moment{
		p(warning, ""), p(quiet, ""), p(warning, ""), p(warning, "firing warning"),
		p(quiet, ""), p(quiet, ""), p(quiet, "resolved warning"), p(warning, ""), p(quiet, ""),
	}
	const pending, firing, resolved = "pending warning", "firing warning", "resolved warning"
	for i, want := range []string{pending, "", pending, firing, firing, firing, resolved, pending, resolved} {
		if status, _ := play(t, alerts.DefaultRules(), timeline[:i+1]...); spell(status.Standing()) != want {
			t.Errorf("after moment %d: got %q, want %q", i+1, spell(status.Standing()), want)
		}
	}
}

func TestFlag(t *testing.T) {
	status, _ := play(t, alerts.DefaultRules(), p(warning, ""), p(warning, "firing warning"))
	ids := map[string]bool{}
	for i, step := range []struct {
		active bool
		want   string
	}{{false, ""}, {true, "stale firing warning"}, {true, ""}, {false, "stale resolved warning"}, {true, "stale firing warning"}} {
		var events []alerts.Alert
		status, events = status.Flag("hpi.us", alerts.Stale, "2003", step.active, "Overdue.")
		if got := spell(events); got != step.want {
			t.Fatalf("step %d: got %q, want %q", i+1, got, step.want)
		}
		for _, e := range events {
			ids[e.ID] = true
		}
	}
	status, _ = skipped.apply(status, alerts.DefaultRules(), 3)
	if got := spell(status.Standing()); got != "firing warning, stale firing warning" || len(ids) != 3 {
		t.Errorf("standing is %q, with %d distinct IDs", got, len(ids))
	}
}

// Databases hold this form, so it must always be read as it is here.
func TestStoredFormIsStable(t *testing.T) {
	const form = `{"kinds":{"asymmetry":{"now":{"level":"warning","warning":2,"critical":1},"before":{"warning":1},"events":1,` +
		`"last":{"id":"a","episode":"a","series":"hpi.us","kind":"asymmetry","severity":"warning","state":"firing",` +
		`"period":"2002","p_value":0.0001,"summary":"s","evidence":{},"revision":false}}}}`
	var status alerts.Status
	if err := json.Unmarshal([]byte(form), &status); err != nil || stored(t, status) != form {
		t.Fatalf("read back as %s, %v", stored(t, status), err)
	}
	if _, events := p(critical, "").apply(status, alerts.DefaultRules(), 3); spell(events) != "firing critical" || events[0].Episode != "a" {
		t.Errorf("went on with %+v", events)
	}
}

func TestAnyTimelineKeepsIDsAndEpisodesInOrder(t *testing.T) {
	levels, sides := rapid.SampledFrom([]float64{quiet, between, warning, critical, critical}), rapid.SampledFrom([]string{"upper", "lower"})
	rapid.Check(t, func(t *rapid.T) {
		var status alerts.Status
		seen, open, period := map[string]bool{}, map[alerts.Kind]alerts.Alert{}, 0
		for range 60 {
			m := regime(levels.Draw(t, "p"), sides.Draw(t, "side"), rapid.IntRange(0, 4).Draw(t, "spell"), "")
			if m.revision = rapid.Bool().Draw(t, "revision"); !m.revision {
				period++
			}
			before := stored(t, status)
			next, events := m.apply(status, alerts.DefaultRules(), period)
			again, _ := m.apply(status, alerts.DefaultRules(), period)
			if stored(t, status) != before || stored(t, again) != stored(t, next) {
				t.Fatal("the step is not pure")
			}
			status = next
			for _, e := range events {
				last, continues := open[e.Kind]
				switch {
				case seen[e.ID]:
					t.Fatalf("ID %s is used twice", e.ID)
				case !continues && (e.State != alerts.Firing || e.Episode != e.ID):
					t.Fatalf("an episode opens with %+v", e)
				case continues && (e.Episode != last.Episode || last.Severity == alerts.Critical && e.Severity != alerts.Critical):
					t.Fatalf("%+v follows %+v", e, last)
				}
				if seen[e.ID], open[e.Kind] = true, e; e.State == alerts.Resolved {
					delete(open, e.Kind)
				}
			}
		}
	})
}
