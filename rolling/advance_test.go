package rolling

import (
	"context"
	"encoding/json"
	"errors"
	"math"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/cyclewatch/cyclewatch/alerts"
	"github.com/cyclewatch/cyclewatch/series"
)

// eventful is a quiet series with outliers that breach their forecasts.
func eventful(n int, outliers ...int) []float64 {
	values := quiet(1, n)
	for _, i := range outliers {
		values[i] += 9
	}
	return values
}

func TestHistoryPagesNobodyForThePast(t *testing.T) {
	values := eventful(200, 60, 90, 150, 199)
	f := newFeed(t, light(""))
	if out := f.send(0, values[:39]...).tick(); !strings.Contains(out.Held, "39 of the 40") || out.Evaluation.named("asymmetry").Skipped != out.Held {
		t.Fatalf("too short: %+v", out)
	}
	first := f.send(39, values[39:100]...).tick()
	if len(breaches(first.Events)) > 0 || !first.Evaluation.End.Equal(quarter(99)) || !first.FillFrom.Equal(quarter(89)) {
		t.Errorf("first load: events %v, fill from %v", first.Events, first.FillFrom)
	}
	jump := f.send(100, values[100:]...).tick()
	if got := breaches(jump.Events); len(got) != 1 || got[0].Period != "2019-Q4" || len(jump.Notify) != len(jump.Events) || !jump.FillFrom.Equal(quarter(189)) {
		t.Errorf("jump: events %v, fill from %v", jump.Events, jump.FillFrom)
	}
	if idle := f.tick(); idle.Evaluation != nil || len(idle.Events) > 0 || !idle.FillFrom.IsZero() {
		t.Errorf("a tick with no new data: %+v", idle)
	}
}

func TestOneMessageNotifiesOnlyItsNetChange(t *testing.T) {
	values := eventful(70, 55)
	f := newFeed(t, light(""))
	f.send(0, values[:50]...).tick()
	out := f.send(50, values[50:]...).tick()
	if len(breaches(out.Events)) < 2 || len(breaches(out.Notify)) != 0 || !out.FillFrom.Equal(quarter(50)) {
		t.Errorf("events %v, notify %v, fill from %v", out.Events, out.Notify, out.FillFrom)
	}
}

// story sends new figures, a typo and its correction, a late period, a withdrawal
// and a rebase, and calls after following each message.
func story(f *feed, after func()) {
	old, rebased := priceIndex(3, 110, 1), priceIndex(3, 110, 0.8)
	f.send(0, old[:41]...).tick()
	send := func(from int, values ...float64) { f.send(from, values...); after() }
	for i := 41; i < 90; i++ {
		switch i {
		case 50:
			send(i, 1.3*old[i])
			send(i, old[i])
		case 60:
		case 62:
			send(i, old[i])
			send(60, old[60])
		case 70:
			send(i, old[i])
			send(i, withdrawn)
			send(i, old[i]+0.2)
		default:
			send(i, old[i])
		}
	}
	for i := 80; i >= 0; i -= 10 {
		send(i, rebased[i:i+10]...)
	}
	for i := 90; i < 100; i++ {
		send(i, rebased[i]*(1+0.2*float64(i/95)))
	}
}

func TestEventsDoNotDependOnTicks(t *testing.T) {
	every := newFeed(t, light("growth"))
	story(every, func() { every.tick() })
	want := spell(t)(json.Marshal(every.events))
	if len(breaches(every.events)) < 3 {
		t.Fatalf("the story is too dull to test with: %s", want)
	}
	for _, n := range []int64{7, 1000} {
		f := newFeed(t, light("growth"))
		story(f, func() {
			if f.version%n == 0 {
				f.tick()
			}
		})
		f.tick()
		if got := spell(t)(json.Marshal(f.events)); got != want || len(f.notified) != len(every.notified) || f.cursor.Evaluated != every.cursor.Evaluated {
			t.Errorf("ticking every %d messages:\n got %s\nwant %s", n, got, want)
		}
	}
	h, err := Replay(t.Context(), every.settings, Input{Series: every.stored}, nil)
	if got := spell(t)(json.Marshal(h.Events)); err != nil || got != want {
		t.Errorf("replay: %v\n got %s\nwant %s", err, got, want)
	}
}

func TestCorrectedTypoResolvesAsARevision(t *testing.T) {
	values := priceIndex(1, 61, 1)
	f := newFeed(t, light("growth"))
	f.send(0, values[:60]...).tick()
	if got := f.send(60, 10*values[60]).tick().Notify; len(got) != 1 || got[0].Kind != "suspect_value" || got[0].State != alerts.Firing {
		t.Fatalf("typo: %v", got)
	}
	out := f.send(60, values[60]).tick()
	if got := out.Notify; len(got) != 1 || got[0].State != alerts.Resolved || !got[0].Revision || out.Evaluation == nil {
		t.Errorf("correction: %+v", out)
	}
}

func TestOrdinaryRevisionEvaluatesTheWindowsItTouches(t *testing.T) {
	values := priceIndex(1, 70, 1)
	f := newFeed(t, light(""))
	f.send(0, values...).tick()
	out := f.send(67, values[67]+0.2, values[68]-0.1, values[69]+0.3).tick()
	if out.Evaluation == nil || !out.FillFrom.Equal(quarter(67)) || out.Cursor.Basis != 0 || !out.Cursor.Recheck.IsZero() {
		t.Errorf("got %+v", out)
	}
	if out := f.send(3, values[3]+0.2).tick(); out.Evaluation != nil {
		t.Error("a revision before the window evaluated it again")
	}
}

func TestLargeRevisionOfTheNewestValueAlertsAfterTheWait(t *testing.T) {
	values := priceIndex(1, 60, 1)
	f := newFeed(t, light("growth"))
	f.send(0, values...).tick()
	out := f.send(59, 0.8*values[59]).tick()
	if out.Evaluation == nil || len(out.Events) > 0 || !out.Cursor.Recheck.Equal(f.now.Add(time.Hour)) {
		t.Fatalf("at first: %+v", out)
	}
	f.now = out.Cursor.Recheck
	out = f.tick()
	if got := breaches(out.Notify); len(got) != 1 || !got[0].Revision || !out.Cursor.Recheck.IsZero() {
		t.Errorf("after the wait: %+v", out)
	}
	h, err := Replay(t.Context(), f.settings, Input{Series: f.stored}, nil)
	if got := breaches(h.Events); err != nil || len(got) == 0 || !got[len(got)-1].Revision {
		t.Errorf("replay: %v, %v", got, err)
	}
}

func TestRebaseRaisesNothing(t *testing.T) {
	const n = 60
	for _, transform := range []series.Transform{"yoy", "diff"} {
		for _, ratio := range []float64{0.7, 1.1} {
			for _, size := range []int{n, 20, 1, -20, -1} { // Negative sizes send the newest first.
				f := newFeed(t, light(transform))
				f.send(0, priceIndex(2, n, 1)...).tick()
				f.events = nil
				rebase(t, f, priceIndex(2, n, ratio), size)
				if basis := f.cursor.Basis; len(f.events) > 0 || (basis == 0) != transform.UnitFree() || basis > 1 {
					t.Errorf("%s, ratio %v, %d a message: basis %d, events %v", transform, ratio, size, basis, f.events)
				}
			}
		}
	}
}

// On a noisy series a small ratio makes no jump, so no window is held.
func TestSmallRebaseKeepsAlertsWaitingUntilItIsWhole(t *testing.T) {
	values := mapped(quiet(4, 60), func(_ int, v float64) float64 { return 100 + 5*v })
	f := newFeed(t, light("diff"))
	f.send(0, values...).tick()
	for i, v := range values {
		out := f.send(i, 0.97*v).tick()
		if waiting := !out.Cursor.Recheck.IsZero(); len(out.Events) > 0 || waiting != (i >= 2 && i < 59) || (out.Cursor.Basis == 1) != (i == 59) {
			t.Fatalf("at %d: waiting %v, basis %d, events %v", i, waiting, out.Cursor.Basis, out.Events)
		}
	}
}

// rebase sends a rewritten history in parts, and checks that each window across
// the seam is held.
func rebase(t *testing.T, f *feed, values []float64, size int) {
	step := max(size, -size)
	for sent := step; sent <= len(values); sent += step {
		from, seam := sent-step, sent
		if size < 0 {
			from = len(values) - sent
			seam = from
		}
		out := f.send(from, values[from:from+step]...).tick()
		held := strings.Contains(out.Held, "mixes two bases")
		if inside := seam >= 20 && seam < len(values); inside && sent > 1 && (!held || out.Evaluation != nil) || sent == len(values) && held {
			t.Errorf("%d a message, seam at %d: held is %q", size, seam, out.Held)
		}
	}
}

func TestPartialRebaseHoldsUntilTheWindowClearsIt(t *testing.T) {
	old, next := priceIndex(1, 100, 1), priceIndex(1, 100, 0.8)
	f := newFeed(t, light("diff"))
	f.send(0, old[:60]...).tick()
	f.send(40, next[40:60]...).tick()
	f.send(40, next[40]+0.3).tick() // A later revision does not hide the seam.
	for i := 60; i <= 80; i++ {
		if out := f.send(i, next[i]).tick(); (out.Held == "") != (i == 80) || out.Cursor.Basis != 1 || (out.Cursor.Unwatched == "") != (i == 80) {
			t.Fatalf("at %d: held %q, basis %d", i, out.Held, out.Cursor.Basis)
		}
	}
}

func TestLongGapHoldsUntilItIsFilled(t *testing.T) {
	values := eventful(70, 59)
	f := newFeed(t, light(""))
	f.send(0, values[:60]...).tick()
	out := f.send(63, values[63:]...).tick()
	if !strings.Contains(out.Held, "gap of 3 quarters") || out.Evaluation != nil || len(ofKind("unwatched", out.Events)) != 1 || len(breaches(out.Events)) > 0 {
		t.Fatalf("gap: %+v", out)
	}
	out = f.send(60, values[60:63]...).tick()
	if got := breaches(out.Events); out.Evaluation == nil || len(got) == 0 || !out.FillFrom.Equal(quarter(60)) {
		t.Errorf("filled: %+v", out)
	}
}

func TestWithdrawingTheNewestPeriodTakesItsAlertBack(t *testing.T) {
	values := eventful(60, 59)
	f := newFeed(t, light(""))
	f.send(0, values...).tick()
	out := f.send(59, withdrawn).tick()
	if got := breaches(out.Events); !out.Evaluation.End.Equal(quarter(58)) || len(got) != 1 || got[0].State != alerts.Resolved || !got[0].Revision {
		t.Fatalf("withdrawn: %v", spelled(out.Events))
	}
	if got := breaches(f.send(59, values[59]).tick().Events); len(got) != 1 || got[0].State != alerts.Firing {
		t.Errorf("sent again: %v", spelled(got))
	}
}

func TestHistoryInAnyOrderEndsInTheSameEvaluation(t *testing.T) {
	values := quiet(1, 90)
	want := newFeed(t, light("")).send(0, values...).tick().Evaluation.Key
	for _, order := range [][]int{{60, 30, 0}, {0, 60, 30}, {30, 0, 60}} {
		f := newFeed(t, light(""))
		for _, from := range order {
			f.send(from, values[from:from+30]...).tick()
		}
		if f.cursor.Evaluated != want || !f.cursor.Period.Equal(quarter(89)) {
			t.Errorf("order %v: cursor %+v", order, f.cursor)
		}
	}
}

func TestChangedSettingsKeepTheAlertsThatStillHold(t *testing.T) {
	f := newFeed(t, light(""))
	f.send(0, eventful(60, 59)...).tick()
	standing := spell(t)(json.Marshal(f.cursor.Alerts.Standing()))
	for basis, change := range []func(){func() { f.settings.Window = 50 }, func() { f.settings.Transform = "diff" }} {
		change()
		out := f.tick()
		if out.Evaluation == nil || out.Cursor.Basis != basis || spell(t)(json.Marshal(out.Cursor.Alerts.Standing())) != standing {
			t.Errorf("change %d: %+v", basis, out)
		}
	}
}

func TestBackfillGivesWhatAdvanceGave(t *testing.T) {
	s := Defaults(series.Quarterly)
	s.Transform, s.Window, s.Replicates, s.Paths = "yoy", 50, 99, 100
	values := priceIndex(1, 200, 1)
	f := newFeed(t, s)
	f.send(0, values[:150]...).tick()
	live := f.send(150, values[150]).tick().Evaluation
	windows, err := Windows(s, quarterly(values))
	if err != nil {
		t.Fatal(err)
	}
	w := windows[slices.IndexFunc(windows, func(w Window) bool { return w.End.Equal(live.End) })]
	later, err := Evaluate(t.Context(), s, w)
	if got, want := spell(t)(json.Marshal(later)), spell(t)(json.Marshal(live)); err != nil || got != want || w.Key() != live.Key {
		t.Errorf("%v\n got %s\nwant %s", err, got, want)
	}
}

func TestUnfinishedMonthIsNotEvaluated(t *testing.T) {
	s := Defaults(series.Daily)
	s.Transform, s.Window, s.Tests, s.Horizon = "monthly_volatility,log", 30, nil, 0
	var closes []series.Observation
	day, price := time.Date(2020, 1, 1, 0, 0, 0, 0, time.UTC), 100.0
	for _, shock := range quiet(1, 1185) { // To Thursday 30 March 2023.
		if price *= math.Exp(shock / 100); day.Weekday()%6 != 0 {
			closes = append(closes, series.Observation{Period: day, Value: price})
		}
		day = day.AddDate(0, 0, 1)
	}
	f, n := newFeed(t, s), len(closes)
	if out := f.store(closes[:n-1]...).tick(); out.Frequency.Format(out.Evaluation.End) != "2023-02" {
		t.Fatalf("evaluated to %v", out.Evaluation.End)
	}
	if out := f.store(closes[n-1]).tick(); out.Evaluation != nil {
		t.Fatalf("evaluated to %v", out.Evaluation.End)
	}
	if out := f.store(series.Observation{Period: day, Value: price}).tick(); out.Evaluation == nil || out.Evaluation.End.Month() != time.March {
		t.Errorf("after the last weekday: %+v", out)
	}
}

func TestAdvanceRefusesAndStops(t *testing.T) {
	in := quarterly(quiet(1, 60))
	if _, err := Advance(t.Context(), Defaults(series.Monthly), in, Cursor{}); err == nil || !strings.Contains(err.Error(), "holds quarterly data") {
		t.Errorf("wrong frequency: %v", err)
	}
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := Advance(ctx, light(""), in, Cursor{}); !errors.Is(err, context.Canceled) {
		t.Errorf("cancelled: %v", err)
	}
}
