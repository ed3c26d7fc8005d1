package rolling

import (
	"encoding/json"
	"fmt"
	"math"
	"slices"
	"testing"
	"time"

	"github.com/cyclewatch/cyclewatch/alerts"
	"github.com/cyclewatch/cyclewatch/series"
)

func TestReplayOfAFileIsALiveRun(t *testing.T) {
	values := eventful(100, 55, 99)
	f := newFeed(t, light(""))
	for i, v := range values {
		f.send(i, v).tick()
	}
	if got := spelled(f.events[:2]); got != "1970-Q1 unwatched firing warning\n1979-Q4 unwatched resolved warning\n" {
		t.Errorf("the live run began with\n%s", got)
	}
	f.events = f.events[2:] // A replay does not report that a series was once too short.
	var done, total int
	h, err := Replay(t.Context(), f.settings, quarterly(values), func(d, n int) { done, total = d, n })
	if got, want := spell(t)(json.Marshal(h.Events)), spell(t)(json.Marshal(f.events)); err != nil || got != want || len(h.Events) < 3 {
		t.Errorf("%v\n got %s\nwant %s", err, got, want)
	}
	if done != 61 || total != 61 || len(h.Evaluations) != 61 {
		t.Errorf("progress ended at %d of %d, with %d evaluations", done, total, len(h.Evaluations))
	}
}

func TestReplaySeesEachVintageWhenItWasKnown(t *testing.T) {
	in := quarterly(quiet(1, 60))
	for i := range in.Series.Observations {
		in.Series.Observations[i].KnownAt = quarter(i + 1)
	}
	first := in.Series.Observations[50]
	first.Value += 9
	in.Series.Observations[50].KnownAt = quarter(51).Add(24 * time.Hour)
	in.Series.Observations = slices.Insert(in.Series.Observations, 50, first)
	h, err := Replay(t.Context(), light(""), in, nil)
	if got := breaches(h.Events); err != nil || len(got) != 2 || got[0].Period != "1982-Q3" || !got[1].Revision {
		t.Errorf("got %v, %v", got, err)
	}
}

func TestEpisodes(t *testing.T) {
	event := func(period string, kind alerts.Kind, state alerts.State, severity alerts.Severity, direction string) alerts.Alert {
		return alerts.Alert{Period: period, Kind: kind, State: state, Severity: severity, Direction: direction, Summary: period}
	}
	h := History{Events: []alerts.Alert{
		event("1", alerts.Asymmetry, alerts.Firing, alerts.Warning, ""),
		event("2", alerts.RegimeShift, alerts.Firing, alerts.Warning, "upper"),
		event("3", alerts.Asymmetry, alerts.Firing, alerts.Critical, ""),
		event("4", alerts.RegimeShift, alerts.Firing, alerts.Warning, "lower"),
		event("5", alerts.Asymmetry, alerts.Resolved, alerts.Critical, ""),
	}}
	want := []Episode{
		{Kind: alerts.Asymmetry, Severity: alerts.Critical, Start: "1", End: "5", CriticalFrom: "3", Summary: "3"},
		{Kind: alerts.RegimeShift, Severity: alerts.Warning, Start: "2", End: "4", Summary: "2"},
		{Kind: alerts.RegimeShift, Severity: alerts.Warning, Start: "4", Summary: "4"},
	}
	if got := h.Episodes(); !slices.Equal(got, want) {
		t.Errorf("got %+v", got)
	}
}

func TestBacktestScoresTheForecastsMadeAtTheTime(t *testing.T) {
	s, values := light(""), quiet(1, 52)
	s.Tests, s.Horizon, s.Paths, s.Models = nil, 2, 100, []string{"combined"}
	c, err := Backtest(t.Context(), s, quarterly(values), nil)
	if err != nil || len(c.Accuracy) != 2 || c.Origins != 12 {
		t.Fatalf("%+v, %v", c, err)
	}
	var squares float64
	for end := 40; end <= 50; end++ { // Nothing after the window is even in the input.
		miss := values[end+1] - evaluated(t, s, quarterly(values[end-40:end])).Forecasts[1].Mean
		squares += miss * miss
	}
	if got, want := c.Accuracy[1], math.Sqrt(squares/11); got.N != 11 || math.Abs(got.RMSFE-want) > 1e-12 {
		t.Errorf("got %+v, want RMSFE %v", got, want)
	}
	if _, err := Backtest(t.Context(), s, quarterly(values[:40]), nil); err == nil {
		t.Error("a single window was backtested")
	}
}

// BenchmarkReplay rolls a window of 120 through a simulated Gaussian AR(1). The
// rate should not fall with the length, nor when every release revises the last.
func BenchmarkReplay(b *testing.B) {
	s := Defaults(series.Quarterly)
	s.Window = 120
	for _, n := range []int{1000, 4000} {
		for _, revised := range []bool{false, true} {
			in := quarterly(nil)
			for i, o := range quarterly(quiet(1, n)).Series.Observations {
				if o.KnownAt = quarter(i); revised {
					in.Series.Observations = append(in.Series.Observations, o)
					o.KnownAt, o.Value = quarter(i+1), o.Value+0.01
				}
				in.Series.Observations = append(in.Series.Observations, o)
			}
			b.Run(fmt.Sprintf("n=%d/revised=%v", n, revised), func(b *testing.B) {
				windows := 0
				for b.Loop() {
					if _, err := Replay(b.Context(), s, in, func(int, int) { windows++ }); err != nil {
						b.Fatal(err)
					}
				}
				b.ReportMetric(float64(windows)/b.Elapsed().Seconds(), "windows/s")
			})
		}
	}
}
