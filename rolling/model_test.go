package rolling

import (
	"context"
	"encoding/json"
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"
	"time"

	"pgregory.net/rapid"

	"github.com/cyclewatch/cyclewatch/alerts"
	"github.com/cyclewatch/cyclewatch/internal/simulate"
	"github.com/cyclewatch/cyclewatch/series"
)

// standing spells the alerts that fire. A lone value that came as a revision
// warns until the next observation, which a file of the present values cannot show.
func standing(events []alerts.Alert) string {
	last := map[alerts.Kind]alerts.Alert{}
	for _, a := range events {
		last[a.Kind] = a
	}
	var words []string
	for _, kind := range alerts.Kinds() {
		if a := last[kind]; a.State == alerts.Firing && kind != "suspect_value" {
			words = append(words, fmt.Sprint(kind, " ", a.Severity))
		}
	}
	return strings.Join(words, ", ")
}

// cycle is a price index with booms and busts, whose growth is skewed.
func cycle(seed uint64, n int) []float64 {
	level := 100.0
	return mapped(simulate.Exponential().Path(seed, n), func(i int, shock float64) float64 {
		level *= math.Exp(0.003 + 0.02*math.Sin(float64(i)/6) + 0.012*shock)
		return math.Round(100*level) / 100
	})
}

func TestWhatStandsIsWhatAFreshReplayGives(t *testing.T) {
	t.Parallel()
	rapid.Check(t, func(t *rapid.T) {
		values := cycle(rapid.Uint64Range(0, 1000).Draw(t, "seed"), 140)
		s := light("growth")
		s.Tests, s.RebaseWait, s.Window, s.Rules.FalseAlarmRate, s.Rules.Alpha = nil, 0, 60, 0.5, 0.3
		f, next := newFeed(t, s), rapid.IntRange(10, 70).Draw(t, "loaded")
		f.send(0, values[:next]...).tick()
		for range 12 {
			recent := max(next-rapid.IntRange(1, 8).Draw(t, "back"), 0)
			switch rapid.IntRange(0, 9).Draw(t, "action") {
			case 0:
				f.send(next, values[next]*rapid.SampledFrom([]float64{10, 0.01, 0.8, 0}).Draw(t, "slip"))
				next++
			case 1:
				f.send(recent, values[recent]*rapid.SampledFrom([]float64{1, 1, 10, 1.01}).Draw(t, "revision"))
			case 2:
				f.send(recent, withdrawn)
			case 3:
				f.send(next+3, values[next]).tick()
				f.send(next+3, withdrawn)
			case 4:
				f.settings.Transform = rapid.SampledFrom([]series.Transform{"growth", "yoy", "diff"}).Draw(t, "transform")
			case 5:
				next += 2
			default:
				n := rapid.IntRange(1, 4).Draw(t, "periods")
				f.send(next, values[next:next+n]...)
				next += n
			}
			if rapid.Bool().Draw(t, "tick") {
				f.tick()
			}
		}
		f.tick()
		present := f.stored.Current()
		for i := range present.Observations {
			present.Observations[i].KnownAt, present.Observations[i].Version = time.Time{}, 0
		}
		h, err := Replay(context.Background(), f.settings, Input{Series: present}, nil)
		if err != nil {
			t.Fatal(err)
		}
		// Only the vintages show a change of base.
		if got, want := standing(f.notified), standing(h.Events); got != want && len(f.stored.Seams()) == 0 {
			t.Fatalf("told %q, but a replay gives %q\nlive:\n%sreplay:\n%s", got, want, spelled(f.events), spelled(h.Events))
		}
	})
}

func TestEventsRestOnNoHindsight(t *testing.T) {
	t.Parallel()
	for _, measure := range []series.Measure{series.Price, series.Volatility} {
		s, values := light(measure.Transform()), cycle(3, 150)
		s.Measures = measure
		values[70], values[95] = 10*values[70], 0.75*values[95]
		replayed := func(values []float64) []alerts.Alert {
			h, err := Replay(t.Context(), s, quarterly(values), nil)
			if err != nil {
				t.Fatal(err)
			}
			return h.Events
		}
		whole := replayed(values)
		if len(ofKind("suspect_value", whole)) < 2 || measure == series.Price && len(ofKind("downturn", whole)) < 4 {
			t.Fatalf("the series is too dull to test with:\n%s", spelled(whole))
		}
		for _, n := range []int{71, 72, 96, 97, 130} {
			want := slices.DeleteFunc(slices.Clone(whole), func(a alerts.Alert) bool { return a.Period > series.Quarterly.Format(quarter(n-1)) })
			if got := replayed(values[:n]); spell(t)(json.Marshal(got)) != spell(t)(json.Marshal(want)) {
				t.Errorf("%s cut at %d:\n%swant\n%s", measure, n, spelled(got), spelled(want))
			}
		}
		if got := replayed(mapped(values, func(_ int, v float64) float64 { return 0.037 * v })); spelled(got) != spelled(whole) {
			t.Errorf("%s rescaled:\n%swant\n%s", measure, spelled(got), spelled(whole))
		}
	}
}
