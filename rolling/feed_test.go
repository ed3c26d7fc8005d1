package rolling

import (
	"context"
	"encoding/json"
	"fmt"
	"math"
	"slices"
	"strings"
	"time"

	"pgregory.net/rapid"

	"github.com/cyclewatch/cyclewatch/alerts"
	"github.com/cyclewatch/cyclewatch/internal/simulate"
	"github.com/cyclewatch/cyclewatch/series"
)

// withdrawn, sent as a value, takes a period back.
var withdrawn = math.NaN()

func quarter(i int) time.Time {
	return series.Quarterly.Add(time.Date(1970, 1, 1, 0, 0, 0, 0, time.UTC), i)
}

func quarterly(values []float64) Input {
	s := series.Series{Name: "s", Frequency: series.Quarterly}
	for i, v := range values {
		s.Observations = append(s.Observations, series.Observation{Period: quarter(i), Value: v})
	}
	return Input{Series: s}
}

// light settings compute little beyond what alerts need.
func light(transform series.Transform) Settings {
	s := Defaults(series.Quarterly)
	s.Transform, s.Window, s.Backfill, s.Tests, s.Horizon = transform, 40, 10, []string{"asymmetry"}, 0
	return s
}

func quiet(seed uint64, n int) []float64 { return simulate.AR(simulate.Gaussian(), 0.5).Path(seed, n) }

// priceIndex is a smooth rising index, multiplied by a ratio and published to two decimals.
func priceIndex(seed uint64, n int, ratio float64) []float64 {
	values, level := quiet(seed, n), 100.0
	for i, growth := range values {
		level *= math.Exp(0.005 + 0.005*growth)
		values[i] = math.Round(100*ratio*level) / 100
	}
	return values
}

// feed stands where the service does: it stores messages, loads a tail, calls
// Advance, and keeps the cursor as JSON.
type feed struct {
	t        rapid.TB
	settings Settings
	stored   series.Series
	version  int64
	now      time.Time
	cursor   Cursor
	events   []alerts.Alert
	notified []alerts.Alert
}

func newFeed(t rapid.TB, s Settings) *feed {
	return &feed{t: t, settings: s, stored: series.Series{Name: "s", Frequency: s.Frequency}, now: time.Date(2030, 1, 1, 0, 0, 0, 0, time.UTC)}
}

// send stores one message with the quarters from one on.
func (f *feed) send(from int, values ...float64) *feed {
	var message []series.Observation
	for i, v := range values {
		message = append(message, series.Observation{Period: quarter(from + i), Value: v, Withdrawn: math.IsNaN(v)})
	}
	return f.store(message...)
}

func (f *feed) store(message ...series.Observation) *feed {
	f.version, f.now = f.version+1, f.now.Add(time.Second)
	for _, o := range message {
		o.Version, o.KnownAt = f.version, f.now
		f.stored.Observations = append(f.stored.Observations, o)
	}
	slices.SortStableFunc(f.stored.Observations, func(a, b series.Observation) int { return a.Period.Compare(b.Period) })
	return f
}

func (f *feed) tick() Outcome {
	f.t.Helper()
	tail := f.settings.tail(f.stored, f.cursor.Period, batch{last: f.version, newest: quarter(1000)})
	out, err := Advance(context.Background(), f.settings, Input{Series: tail, Now: f.now}, f.cursor)
	if err != nil {
		f.t.Fatal(err)
	}
	f.cursor = Cursor{}
	if err := json.Unmarshal([]byte(spell(f.t)(json.Marshal(out.Cursor))), &f.cursor); err != nil {
		f.t.Fatal(err)
	}
	f.events, f.notified = append(f.events, out.Events...), append(f.notified, out.Notify...)
	return out
}

// spell takes the outcome of json.Marshal, to compare and show.
func spell(t rapid.TB) func([]byte, error) string {
	return func(text []byte, err error) string {
		t.Helper()
		if err != nil {
			t.Fatal(err)
		}
		return string(text)
	}
}

func breaches(events []alerts.Alert) []alerts.Alert { return ofKind(alerts.ForecastBreach, events) }

func ofKind(kind alerts.Kind, events []alerts.Alert) []alerts.Alert {
	return slices.DeleteFunc(slices.Clone(events), func(a alerts.Alert) bool { return a.Kind != kind })
}

// spelled gives a line for each event.
func spelled(events []alerts.Alert) string {
	var lines strings.Builder
	for _, a := range events {
		fmt.Fprintf(&lines, "%s %s %s %s\n", a.Period, a.Kind, a.State, a.Severity)
	}
	return lines.String()
}

func (f *feed) ticked() *feed { f.tick(); return f }
