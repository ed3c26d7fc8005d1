package rolling

import (
	"maps"
	"math"
	"slices"
	"strings"
	"testing"
	"time"

	"pgregory.net/rapid"

	"github.com/cyclewatch/cyclewatch/series"
)

func TestTailGivesTheWindowsOfTheWholeHistory(t *testing.T) {
	type kind struct {
		frequency series.Frequency
		transform series.Transform
		n         int
	}
	kinds := []kind{
		{series.Annual, "growth", 300}, {series.Quarterly, "log,diff,seasonal_diff", 300}, {series.Weekly, "yoy", 600},
		{series.Daily, "yoy", 1200}, {series.Daily, "monthly_volatility,yoy", 8000}, {series.Daily, "weekly_volatility,log", 2000},
		{series.Intraday, "realized_variance,log,diff", 9000}, {series.Intraday, "growth", 300},
	}
	rapid.Check(t, func(t *rapid.T) {
		k := rapid.SampledFrom(kinds).Draw(t, "kind")
		s := Defaults(k.frequency)
		s.Transform, s.Window, s.Measures = k.transform, MinWindow, series.Other
		data, period := series.Series{Frequency: k.frequency}, k.frequency.Start(time.Date(1990, 1, 1, 0, 0, 0, 0, time.UTC))
		hole := rapid.IntRange(0, 30).Draw(t, "hole")
		for i, v := range quiet(rapid.Uint64().Draw(t, "seed"), k.n) {
			if i%31 != hole && (period.Weekday()%6 != 0 || k.frequency.PerYear() < 100) {
				data.Observations = append(data.Observations, series.Observation{Period: period, Value: 100 + v})
			}
			if period = k.frequency.Add(period, 1); k.frequency == series.Intraday {
				period = period.Add(time.Hour)
			}
		}
		whole, err := Windows(s, Input{Series: data})
		if err != nil {
			t.Fatal(err)
		}
		want := whole[len(whole)-s.lookBack():]
		tail := s.tail(data, want[len(want)-1].End, batch{newest: period})
		got, _ := Windows(s, Input{Series: tail})
		if len(got) < len(want) || len(got) == len(whole) ||
			!slices.EqualFunc(got[len(got)-len(want):], want, func(a, b Window) bool { return a.Key() == b.Key() }) {
			t.Fatalf("the tail's %d windows do not end like the %d of the whole", len(got), len(whole))
		}
	})
}

func TestNonPositiveValuesHoldOnlyTheirWindows(t *testing.T) {
	values := priceIndex(1, 100, 1)
	values[50], values[51] = 0, 0
	windows, _ := Windows(light("log"), quarterly(values))
	if len(windows) != 39+37 {
		t.Errorf("%d windows, want 39 before and 37 after", len(windows))
	}
	if h, err := Replay(t.Context(), light("growth"), quarterly(values), nil); err != nil || len(h.Interruptions) != 2 {
		t.Errorf("replay: %q, %v", h.Interruptions, err)
	}
	if _, err := Newest(light("log"), quarterly(values[:60])); err == nil || !strings.Contains(err.Error(), "meets 0 at 1982-Q4") {
		t.Errorf("got %v", err)
	}
}

func TestMostlyInterpolatedWindowIsHeld(t *testing.T) {
	in := quarterly(quiet(1, 99))
	in.Series.Observations = slices.DeleteFunc(in.Series.Observations, func(o series.Observation) bool { return o.Period.Month()%6 == 4 })
	if _, err := Newest(light(""), in); err == nil || !strings.Contains(err.Error(), "20 of the window's 40 periods are missing") {
		t.Errorf("got %v", err)
	}
}

func TestProblemsNameEveryMistake(t *testing.T) {
	s := Defaults(series.Quarterly)
	if problems := s.Problems(); len(problems) > 0 {
		t.Fatal(problems)
	}
	s.Transform, s.Window, s.Tests, s.Zone, s.Powers, s.Centre = "weekly_volatility", 3, []string{"sieve"}, "Mars", []int{1}, new(math.Inf(1))
	s.Rules.For = 0
	got := slices.Sorted(maps.Keys(s.Problems()))
	if want := []string{"alerts.for", "centre", "powers", "tests", "transform", "window", "zone"}; !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}
