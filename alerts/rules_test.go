package alerts_test

import (
	"maps"
	"math"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/cyclewatch/cyclewatch/alerts"
)

func TestProblems(t *testing.T) {
	if problems := alerts.DefaultRules().Problems(); len(problems) > 0 {
		t.Errorf("the defaults have problems: %v", problems)
	}
	bad := alerts.Rules{Alpha: 5, FalseAlarmRate: math.NaN(), For: -1, Hysteresis: 0.5, Kinds: []alerts.Kind{"skew"}}
	want := []string{"alpha", "breach", "false_alarm_rate", "for", "hysteresis", "kinds", "resolve_after"}
	if got := slices.Sorted(maps.Keys(bad.Problems())); !slices.Equal(got, want) {
		t.Errorf("got problems with %v, want %v", got, want)
	}
}

func TestThresholdsAreOrderedAndFollowTheRules(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		rules := alerts.DefaultRules()
		rules.Alpha = rapid.Float64Range(0.001, 0.5).Draw(t, "alpha")
		rules.FalseAlarmRate = rapid.Float64Range(0.001, 0.5).Draw(t, "rate")
		rules.For, rules.Hysteresis = rapid.IntRange(1, 100).Draw(t, "for"), rapid.Float64Range(1, 100).Draw(t, "hysteresis")
		window := rapid.IntRange(1, 20_000).Draw(t, "window")
		got := rules.Thresholds(window)
		if !(0 < got.Critical && got.Critical <= got.Warning && got.Warning <= got.Clear && got.Clear < 1) {
			t.Fatalf("out of order: %+v", got)
		}
		if longer := rules.Thresholds(2 * window); longer.Critical > got.Critical {
			t.Fatalf("more looks loosened %v to %v", got.Critical, longer.Critical)
		}
		rules.FalseAlarmRate /= 2
		if stricter := rules.Thresholds(window); stricter.Critical > got.Critical {
			t.Fatalf("a lower rate loosened %v to %v", got.Critical, stricter.Critical)
		}
	})
}
