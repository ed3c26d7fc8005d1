package rolling

import (
	"encoding/json"
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/cyclewatch/cyclewatch/alerts"
	"github.com/cyclewatch/cyclewatch/internal/sample"
	"github.com/cyclewatch/cyclewatch/series"
)

// crash sends a fall of 30% over three quarters from the given value, a quarter at a time.
func crash(f *feed, from int, level float64) {
	for i, share := range []float64{0.9, 0.8, 0.7, 0.69} {
		f.send(from+i, share*level).tick()
	}
}

func paged(events []alerts.Alert) []alerts.Alert {
	return slices.DeleteFunc(slices.Clone(events), func(a alerts.Alert) bool { return a.State != alerts.Firing || a.Severity != alerts.Critical })
}

func TestACrashIsHeardAfterAnyBreak(t *testing.T) {
	values, rebased := priceIndex(1, 140, 1), priceIndex(1, 140, 0.8)
	for name, c := range map[string]struct {
		mishap func(*feed) (level float64)
		cause  string
	}{
		"gap": {func(f *feed) float64 { f.send(63, values[63]).tick(); return values[63] }, "gap of 3 quarters"},
		"zero": {func(f *feed) float64 {
			f.send(60, 0).tick()
			f.send(61, values[61:64]...).tick()
			return values[63]
		}, "no usable value"},
		"partial rebase": {func(f *feed) float64 {
			f.send(50, rebased[50:60]...).tick()
			f.send(60, rebased[60:64]...).tick()
			return rebased[63]
		}, "mixes two bases"},
		"withdrawn period": {func(f *feed) float64 {
			f.send(70, values[60]).tick()
			f.send(70, withdrawn).tick()
			f.send(60, values[60:64]...).tick()
			return values[63]
		}, "gap of 10 quarters"},
	} {
		t.Run(name, func(t *testing.T) {
			f := newFeed(t, light("growth"))
			level := c.mishap(f.send(0, values[:60]...).ticked())
			told := ofKind("unwatched", f.notified)
			if len(told) == 0 || !strings.Contains(told[0].Summary, c.cause) || len(ofKind("downturn", f.notified)) > 0 {
				t.Fatalf("before the crash: %s", spell(t)(json.Marshal(f.notified)))
			}
			if crash(f, 64, level); len(ofKind("downturn", paged(f.notified))) != 1 {
				t.Errorf("after the crash:\n%s", spelled(f.notified))
			}
			f.send(68, mapped(values[68:], func(_ int, v float64) float64 { return v * 0.69 * level / values[67] })[:39]...).tick()
			if told := ofKind("unwatched", f.notified); told[len(told)-1].State != alerts.Resolved || f.cursor.Unwatched != "" {
				t.Errorf("the tests did not resume:\n%s", spelled(f.notified))
			}
		})
	}
}

func TestSkippedTestsAreUnwatched(t *testing.T) {
	short := light("diff")
	short.Window = 24
	misfit := light("diff")
	misfit.Rules.Kinds = []alerts.Kind{"downturn", "unwatched"}
	minor := light("diff")
	minor.Rules.Kinds, minor.Exclude = []alerts.Kind{"forecast_breach", "unwatched"}, make([]series.Span, 1)
	if err := minor.Exclude[0].UnmarshalText([]byte("1989..2000")); err != nil {
		t.Fatal(err)
	}
	for cause, s := range map[string]Settings{"set measures to price": misfit, "exclude leaves out": minor, "mostly trend": light(""), "use a longer one": short} {
		out := newFeed(t, s).send(0, priceIndex(1, 80, 1)...).tick()
		if len(out.Notify) != 1 || out.Notify[0].Kind != "unwatched" || !strings.Contains(out.Notify[0].Summary, cause) || !strings.Contains(out.Cursor.Unwatched, cause) {
			t.Errorf("%s: %s", cause, spell(t)(json.Marshal(out.Notify)))
		}
	}
}

func TestASeriesWithNoUsableValueIsUnwatched(t *testing.T) {
	values := priceIndex(1, 24, 1)
	ticks := Defaults(series.Intraday)
	ticks.Transform = series.RealizedVariance
	var oneADay []series.Observation
	for i, v := range values {
		oneADay = append(oneADay, series.Observation{Period: quarter(0).AddDate(0, 0, i).Add(15 * time.Hour), Value: v})
	}
	feeds := map[string]*feed{
		"withdrawn":               newFeed(t, light("growth")).send(0, values...).ticked().send(0, slices.Repeat([]float64{withdrawn}, len(values))...),
		"before its period began": newFeed(t, light("growth")).send(400, values...),
		"no whole trading day":    newFeed(t, ticks).store(oneADay...),
	}
	for cause, f := range feeds {
		out := f.tick()
		told := ofKind("unwatched", out.Notify)
		if len(told) != 1 || !strings.Contains(told[0].Summary, cause) || !strings.Contains(out.Cursor.Unwatched, cause) || len(f.tick().Events) > 0 {
			t.Errorf("%s: %s", cause, spell(t)(json.Marshal(f.events)))
		}
	}
	out := feeds["withdrawn"].send(0, values...).tick()
	if told := ofKind("unwatched", out.Notify); len(told) != 1 || told[0].State != alerts.Resolved || out.Cursor.Unwatched != "" {
		t.Errorf("once the values are back:\n%s", spelled(out.Notify))
	}
}

func TestPeriodsThatHaveNotBegunAreSetAside(t *testing.T) {
	values := priceIndex(1, 60, 1)
	f := newFeed(t, light("growth"))
	f.now = quarter(60)
	f.send(0, values...).tick()
	out := f.send(62, 500, 510, 520).tick()
	if !out.Cursor.Period.Equal(quarter(59)) || len(out.Events) > 0 || !strings.Contains(out.Note, "3 periods from 1985-Q3 to 1986-Q1") {
		t.Fatalf("cursor at %v, note %q, events\n%s", out.Cursor.Period, out.Note, spelled(out.Events))
	}
	f.now = quarter(70) // They stay projections when their time comes.
	if out := f.tick(); !out.Cursor.Period.Equal(quarter(59)) {
		t.Fatalf("the cursor moved to %v", out.Cursor.Period)
	}
	if crash(f, 60, values[59]); len(ofKind("downturn", paged(f.notified))) != 1 {
		t.Errorf("after the crash:\n%s", spelled(f.notified))
	}
}

func TestALateTransitionSeriesLosesNoAlert(t *testing.T) {
	s, driver := light(""), quiet(5, 150)
	s.Transition, s.Window = "rates", 100
	in := quarterly(mapped(quiet(6, 150), func(i int, v float64) float64 { return v/2 + math.Copysign(2, driver[max(i-1, 0)]) }))
	var points []series.Point
	for i, v := range driver {
		points = append(points, series.Point{Period: quarter(i), Value: v})
	}
	var cursor Cursor
	var events []alerts.Alert
	for n := 30; n <= 150; n++ {
		out, err := Advance(t.Context(), s, Input{Series: series.Series{Observations: in.Series.Observations[:n]}, Transition: points[:n-2]}, cursor)
		if err != nil {
			t.Fatal(err)
		}
		cursor, events = out.Cursor, append(events, out.Events...)
		if n%10 == 0 && n > 60 && len(ofKind(alerts.Nonlinearity, paged(events))) > 0 {
			if got := ofKind("unwatched", events); len(got) != 2 {
				t.Errorf("a short delay is no fault:\n%s", spelled(got))
			}
			return
		}
	}
	t.Errorf("no critical:\n%s", spelled(events))
}

func TestASlipWarnsAndIsLeftOut(t *testing.T) {
	for _, transform := range []series.Transform{"growth", "diff", "yoy", "seasonal_diff", "log,diff"} {
		for _, factor := range []float64{10, 0.01, 1.1, 0.9} {
			values := priceIndex(1, 100, 1)
			f := newFeed(t, light(transform))
			f.send(0, values[:70]...).tick()
			sent := math.Round(1000*factor*values[70]) / 1000
			got := ofKind("suspect_value", f.send(70, sent).tick().Notify)
			if len(got) != 1 || !strings.Contains(got[0].Summary, fmt.Sprint(sent, " for 1987-Q3")) || !strings.Contains(got[0].Summary, fmt.Sprint(values[69])) {
				t.Fatalf("%s x%v: %s", transform, factor, spell(t)(json.Marshal(got)))
			}
			out := f.send(71, values[71]).tick()
			if verdict := out.Evaluation.named("asymmetry").Verdict; !strings.Contains(verdict, "1987-Q3 stands alone") || strings.Contains(spelled(out.Cursor.Alerts.Standing()), "suspect_value firing") {
				t.Errorf("%s x%v: %q with %s standing", transform, factor, verdict, standing(f.notified))
			}
			if f.send(72, values[72:]...).tick(); len(paged(f.events)) > 0 {
				t.Errorf("%s x%v paged:\n%s", transform, factor, spelled(f.events))
			}
		}
	}
}

func TestASlipAmongOtherValuesIsToldToo(t *testing.T) {
	values := priceIndex(1, 80, 1)
	f := newFeed(t, light("growth"))
	f.send(0, values[:70]...).tick()
	for _, c := range []struct {
		period string
		send   func() *feed
	}{
		{"1985-Q1", func() *feed { return f.send(60, 10*values[60]) }},
		{"1987-Q4", func() *feed { return f.send(70, values[70], values[71]/100, values[72], values[73]) }},
	} {
		got := ofKind("suspect_value", c.send().tick().Notify)
		if len(got) != 1 || got[0].State != alerts.Firing || !strings.Contains(got[0].Summary, "for "+c.period+" (") {
			t.Errorf("%s: %s", c.period, spell(t)(json.Marshal(got)))
		}
	}
}

func TestExcludedPeriodsAreLeftOutOfTheWindow(t *testing.T) {
	s := light("diff")
	s.Exclude = make([]series.Span, 1)
	if err := s.Exclude[0].UnmarshalText([]byte("1985-02..1985-Q4")); err != nil {
		t.Fatal(err)
	}
	values := priceIndex(1, 80, 1)
	wild := mapped(values, func(i int, v float64) float64 {
		if i >= 60 && i < 64 {
			return v + 2*float64(i%3)
		}
		return v
	})
	var verdicts [2]string
	for i, in := range [][]float64{values, wild} {
		e := newFeed(t, s).send(0, in...).tick().Evaluation
		if verdicts[i] = e.named("asymmetry").Verdict; e.N != 40 || !e.Start.Equal(quarter(35)) {
			t.Errorf("%d values from %v", e.N, e.Start)
		}
	}
	if verdicts[0] != verdicts[1] || !strings.Contains(verdicts[0], "Excluded: 1985-02..1985-Q4") {
		t.Errorf("got %q", verdicts)
	}
}

func TestAnUpgradeAnnouncesOnlyTheTurnThatStands(t *testing.T) {
	values := cycle(3, 150)
	h, err := Replay(t.Context(), light("yoy"), quarterly(values), nil)
	falls := ofKind("downturn", paged(h.Events))
	if err != nil || len(falls) < 2 {
		t.Fatalf("%v\n%s", err, spelled(h.Events))
	}
	last, _, _ := series.ParsePeriod(falls[len(falls)-1].Period)
	n := 4*(last.Year()-1970) + int(last.Month())/3 + 1
	for _, at := range []int{n - 1, 45} { // The release could be held at a gap for years.
		f := newFeed(t, light("yoy")).send(0, values[:n]...)
		f.cursor = Cursor{Period: quarter(at), Version: 1, Settled: 1, Stepped: "old", Settings: "old", Transform: "yoy"}
		out := f.tick()
		if got := ofKind("downturn", out.Events); len(got) != 1 || got[0].Severity != alerts.Critical || got[0].Revision || out.Cursor.Basis != 0 {
			t.Errorf("from %d:\n%s", at, spelled(out.Events))
		}
		if again := f.tick(); len(again.Events) > 0 {
			t.Errorf("then again:\n%s", spelled(again.Events))
		}
	}
}

func TestABusyServiceLeavesTheNewestWindowToTheBackfill(t *testing.T) {
	in := quarterly(priceIndex(1, 60, 1))
	in.Busy = true
	s := light("yoy")
	s.Backfill = 0
	out, err := Advance(t.Context(), s, in, Cursor{})
	if err != nil || out.Evaluation != nil || len(out.Phases) == 0 {
		t.Fatalf("%v, evaluation %v, %d phases", err, out.Evaluation, len(out.Phases))
	}
	if due, err := out.Cursor.Backfill(s, in, out.FillFrom); err != nil || len(due) != 1 || due[0].Key() != out.Cursor.Evaluated {
		t.Errorf("%d windows are due from %v, %v", len(due), out.FillFrom, err)
	}
}

func TestTheEchoOfAJumpIsNotNews(t *testing.T) {
	t.Parallel()
	labels, values, err := sample.Column("us-unemployment.csv", "value")
	if err != nil {
		t.Fatal(err)
	}
	in := Input{Series: series.Series{Name: "u", Frequency: series.Monthly}}
	for i := slices.Index(labels, "1997-01"); i < len(labels); i++ {
		period, _ := series.Monthly.Parse(labels[i])
		in.Series.Observations = append(in.Series.Observations, series.Observation{Period: period, Value: values[i]})
	}
	for _, transform := range []series.Transform{"seasonal_diff", "yoy"} {
		s := Defaults(series.Monthly)
		s.Transform, s.Window, s.Measures = transform, 240, series.Other
		h, err := Replay(t.Context(), s, in, nil)
		if got := spelled(h.Events); err != nil || !strings.Contains(got, "2020-04 suspect_value firing") || !strings.Contains(got, "2020-03 forecast_breach firing") {
			t.Errorf("%s missed the shock: %v\n%s", transform, err, got)
		}
		for _, a := range h.Events {
			if a.Period > "2021-02" && a.State == alerts.Firing && (a.Kind == alerts.ForecastBreach || a.Severity == alerts.Critical) {
				t.Errorf("%s: %s", transform, a.Summary)
			}
		}
	}
}

func TestSixteenQuartersGetAForecast(t *testing.T) {
	s := light("yoy")
	s.Horizon = 4
	out := newFeed(t, s).send(0, priceIndex(1, 16, 1)...).tick()
	if e := out.Evaluation; e == nil || len(e.Forecasts) != 4*len(s.Models) || e.named("asymmetry").Skipped == "" {
		t.Errorf("held %q, evaluation %v", out.Held, e != nil)
	}
}
