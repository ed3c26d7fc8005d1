package rolling

import (
	"encoding/json"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/cyclewatch/cyclewatch/alerts"
	"github.com/cyclewatch/cyclewatch/internal/simulate"
	"github.com/cyclewatch/cyclewatch/series"
)

// groupOf makes a group of quarterly series, each cut to the length that upTo gives.
func groupOf(t testing.TB, s Settings, all [][]float64, upTo func(member int) int) Group {
	g := Group{Name: "states", Rules: alerts.DefaultRules()}
	for i, values := range all {
		in := quarterly(values[:upTo(i)])
		in.Series.Name = fmt.Sprintf("s%02d", i)
		tl, err := timelineOf(s, in)
		if err != nil {
			t.Fatal(err)
		}
		g.Members = append(g.Members, Member{
			Name: in.Series.Name, Frequency: series.Quarterly, Phases: tl.phases(),
			Load: func() (Settings, Input, error) { return s, in, nil },
		})
	}
	return g
}

// bust is a rising index that falls by 2% a quarter from one quarter to another.
func bust(seed uint64, n, from, to int) []float64 {
	return mapped(priceIndex(seed, n, 1), func(i int, v float64) float64 { return v * math.Pow(0.975, float64(min(max(i-from, 0), to-from))) })
}

func TestBreadthFiresOnceWhateverTheOrderOfReports(t *testing.T) {
	t.Parallel()
	var all [][]float64
	for i := range 9 {
		all = append(all, bust(uint64(i), 75, 30+i, 42+i))
	}
	s := light("yoy")
	whole := groupOf(t, s, all, func(int) int { return 75 })
	whole.Rules.Kinds = []alerts.Kind{"breadth", "unwatched"}
	h, err := ReplayGroup(t.Context(), whole, nil)
	if err != nil || len(h.Events) != 2 || !strings.Contains(h.Events[0].Summary, "3 of 9 states are in a downturn, led by s00 (") {
		t.Fatalf("%v: %s", err, spell(t)(json.Marshal(h.Events)))
	}
	for seed := range uint64(3) {
		random, reported := rand.New(rand.NewPCG(seed, 1)), slices.Repeat([]int{28}, 9)
		var cursor Cursor
		var events []alerts.Alert
		for slices.Min(reported) < 75 {
			// Some members run up to three quarters ahead of others.
			if i := random.IntN(9); reported[i] < min(slices.Min(reported)+3, 75) {
				reported[i]++
				g := groupOf(t, s, all, func(member int) int { return reported[member] })
				g.Rules = whole.Rules
				out, err := AdvanceGroup(t.Context(), g, cursor)
				if err != nil {
					t.Fatal(err)
				}
				cursor, events = out.Cursor, append(events, out.Events...)
			}
		}
		if len(events) != 2 || events[0].State != alerts.Firing || events[0].Series != "group.states" || events[1].State != alerts.Resolved {
			t.Errorf("seed %d:\n%s", seed, spelled(events))
		}
	}
}

func TestBreadthStandsThroughAWeekendOnWhichMembersTrade(t *testing.T) {
	t.Parallel()
	s := Defaults(series.Daily)
	g := Group{Name: "coins", Rules: alerts.DefaultRules(), EventsOnly: true}
	for i := range uint64(3) {
		in := quarterly(quiet(i, 55))
		in.Series.Frequency = series.Daily
		for day := range in.Series.Observations {
			in.Series.Observations[day].Period = quarter(0).AddDate(0, 0, day)
		}
		g.Members = append(g.Members, Member{
			Name: fmt.Sprint(i), Frequency: series.Daily, Load: func() (Settings, Input, error) { return s, in, nil },
			Phases: []Phase{{Period: quarter(0), Name: "surge"}, {Period: quarter(0).AddDate(0, 0, 54), Name: "surge"}},
		})
	}
	if h, err := ReplayGroup(t.Context(), g, nil); err != nil || len(ofKind("breadth", h.Events)) != 1 {
		t.Errorf("%v:\n%s", err, spelled(h.Events))
	}
}

func TestPoolingFindsWhatMembersShare(t *testing.T) {
	t.Parallel()
	s := light("")
	var skewed, twins [][]float64
	for i := range uint64(12) {
		skewed = append(skewed, simulate.Noisy(simulate.Exponential(), simulate.Gaussian(), 0.8).Path(i, 46))
		twins = append(twins, quiet(1, 46))
	}
	out, err := AdvanceGroup(t.Context(), groupOf(t, s, skewed, func(int) int { return 46 }), Cursor{})
	if err != nil || len(ofKind(alerts.Asymmetry, out.Events)) != 1 || !strings.Contains(out.Evaluation.named("asymmetry").Verdict, "pooled over 12 members") {
		t.Errorf("%v:\n%s%+v", err, spelled(out.Events), out.Evaluation.named("asymmetry").Verdict)
	}
	// Twelve copies of a series are no more evidence than one.
	out, err = AdvanceGroup(t.Context(), groupOf(t, s, twins, func(int) int { return 46 }), Cursor{})
	alone := newFeed(t, s).send(0, twins[0]...).tick().Evaluation.named("asymmetry")
	if pooled := out.Evaluation.named("asymmetry"); err != nil || len(out.Events) > 0 || *pooled.PValue < *alone.PValue/3 {
		t.Errorf("%v: p = %v against %v alone\n%s", err, *pooled.PValue, *alone.PValue, spelled(out.Events))
	}
	// The tests wait for the last member.
	out, _ = AdvanceGroup(t.Context(), groupOf(t, s, skewed, func(member int) int { return 44 + min(member, 2) }), Cursor{})
	if !out.Evaluation.End.Equal(quarter(43)) || out.Cursor.Unwatched != "" {
		t.Errorf("tested to %v; %s", out.Evaluation.End, out.Cursor.Unwatched)
	}
}

func TestAGroupWithNoMembersIsUnwatched(t *testing.T) {
	out, err := AdvanceGroup(t.Context(), Group{Name: "g", Rules: alerts.DefaultRules()}, Cursor{})
	if err != nil || len(out.Events) != 1 || !strings.HasPrefix(out.Events[0].Summary, "group.g: the series is not being watched") {
		t.Errorf("%v: %s", err, spell(t)(json.Marshal(out.Events)))
	}
}
