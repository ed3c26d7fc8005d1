package rolling

import (
	"cmp"
	"context"
	"encoding/csv"
	"encoding/json"
	"math"
	"runtime"
	"slices"
	"strconv"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/cyclewatch/cyclewatch/internal/published"
	"github.com/cyclewatch/cyclewatch/internal/sample"
	"github.com/cyclewatch/cyclewatch/internal/simulate"
	"github.com/cyclewatch/cyclewatch/series"
)

// thorough settings run everything, on few replicates.
func thorough() Settings {
	s := Defaults(series.Quarterly)
	s.Tests, s.Replicates, s.Paths, s.Horizon = []string{allTests}, 99, 100, 3
	return s
}

func evaluated(t rapid.TB, s Settings, in Input) Evaluation {
	t.Helper()
	w, err := Whole(s, in)
	if err != nil {
		t.Fatal(err)
	}
	e, err := Evaluate(context.Background(), s, w)
	if err != nil {
		t.Fatal(err)
	}
	return e
}

func (e Evaluation) named(test string) Result {
	return e.Results[slices.IndexFunc(e.Results, func(r Result) bool { return r.Test == test })]
}

func mapped(values []float64, f func(i int, v float64) float64) []float64 {
	out := make([]float64, len(values))
	for i, v := range values {
		out[i] = f(i, v)
	}
	return out
}

func TestEveryTestAndModelAnswers(t *testing.T) {
	e := evaluated(t, thorough(), quarterly(quiet(1, 120)))
	for i, name := range thorough().Selected() {
		if r := e.Results[i]; r.Test != name || r.Skipped != "" || !strings.HasSuffix(r.Verdict, ".") || !json.Valid(r.Details) {
			t.Errorf("%s: %+v", name, r)
		}
	}
	if len(e.Forecasts) != 7*3 || !e.Forecasts[2].Period.Equal(quarter(122)) {
		t.Errorf("forecasts: %+v", e.Forecasts)
	}
}

// The reference values come from R, on plain differences of rounded figures.
func TestReferenceValuesSurviveTheWholePath(t *testing.T) {
	labels, values, err := sample.Column("us-unemployment.csv", "value")
	table, err2 := sample.File("reference-values.csv")
	rows, err3 := csv.NewReader(strings.NewReader(string(table))).ReadAll()
	if err := cmp.Or(err, err2, err3); err != nil {
		t.Fatal(err)
	}
	s := Defaults(series.Quarterly)
	s.Transform, s.Order, s.Delay, s.Scale, s.Replicates, s.Horizon = "diff", 2, 1, unscaled, 19, 0
	s.Tests = []string{"phase_skewness", "sieve_cubic", "sieve_sign", "linearity"}
	in := quarterly(values[:slices.Index(labels, "2019-12")+1])
	e := evaluated(t, s, in)
	s.Scale, s.Tests = standardized, []string{"gstar"}
	var fit struct {
		Grid struct{ SSR, C, Gamma2 float64 }
	}
	if err := json.Unmarshal(evaluated(t, s, in).named("gstar").Details, &fit); err != nil {
		t.Fatal(err)
	}
	for quantity, got := range map[string]float64{
		"lomnicki statistic": *e.named("phase_skewness").Statistic, "S cubic, unscaled": *e.named("sieve_cubic").Statistic,
		"S sign": *e.named("sieve_sign").Statistic, "linearity F, p=2 d=1": *e.named("linearity").Statistic,
		"gstar grid ssr, p=2 d=1": fit.Grid.SSR, "gstar grid c": fit.Grid.C, "gstar grid gamma2": fit.Grid.Gamma2,
	} {
		row := rows[slices.IndexFunc(rows, func(row []string) bool { return strings.HasPrefix(row[0], "us-unemp") && row[1] == quantity })]
		if want, _ := strconv.ParseFloat(row[2], 64); math.Abs(got-want) > 1e-6*math.Abs(want) {
			t.Errorf("%s: got %v, want %v", quantity, got, want)
		}
	}
}

func TestVerdictsSpeakOfTheSeriesTested(t *testing.T) {
	s := thorough()
	s.Tests, s.Horizon, s.Transform = []string{"tr_bootstrap", "irreversibility"}, 0, "growth"
	teeth := simulate.Noisy(simulate.Sawtooth(10), simulate.Gaussian(), 0.05).Path(1, 150) // Climbs slowly and drops at once.
	for sign, want := range map[float64]string{1: "Growth falls faster than it rises", -1: "Growth rises faster than it falls"} {
		level := 100.0
		e := evaluated(t, s, quarterly(mapped(teeth, func(_ int, v float64) float64 { level *= math.Exp(sign * v / 100); return level })))
		for _, test := range []string{"tr_bootstrap", "irreversibility"} {
			if got := e.named(test).Verdict; !strings.HasPrefix(got, want) {
				t.Errorf("%s: %q, want %q", test, got, want)
			}
		}
	}
	s.Tests, s.Transform = []string{"phase_skewness", "sieve_cubic", "sieve_rational", "sieve_arctan", "sieve_sign", "delong_summers"}, ""
	for _, r := range evaluated(t, s, quarterly(simulate.AR(simulate.Exponential(), 0.1).Path(1, 500))).Results {
		if !strings.Contains(r.Verdict, "peaks that are higher") {
			t.Errorf("%s: %q", r.Test, r.Verdict)
		}
	}
	s.Tests = []string{"neftci"}
	ramps := mapped(make([]float64, 240), func(i int, _ float64) float64 { return float64(min(i%12, 3*(12-i%12))) })
	if got := evaluated(t, s, quarterly(ramps)).Results[0].Verdict; !strings.HasPrefix(got, "Runs of rises") {
		t.Errorf("nine rises to three falls: %q", got)
	}
}

func TestDegenerateSeriesGiveAnAnswerOrAReason(t *testing.T) {
	shapes := []func(int, float64) float64{
		func(int, float64) float64 { return 7 },
		func(_ int, v float64) float64 { return v },
		func(_ int, v float64) float64 { return math.Round(v / 2) },
		func(i int, _ float64) float64 { return float64(i % 2) },
		func(i int, _ float64) float64 { return float64(i + 1) },
		func(i int, _ float64) float64 { return math.Pow(1.3, float64(i)) },
		func(i int, _ float64) float64 { return math.Sin(float64(i)) },
		func(i int, v float64) float64 { return float64(i+5) + v },
		func(i int, _ float64) float64 { return float64(min(i/25, 1)) },
		func(_ int, v float64) float64 { return 1e12 + v },
		func(i int, v float64) float64 { return v + 1e9*float64(1-min(i%29, 1)) },
	}
	rapid.Check(t, func(t *rapid.T) {
		s := thorough()
		s.Replicates, s.Rules.Alpha, s.Rules.FalseAlarmRate = 19, 0.2, 0.5
		s.Transform = rapid.SampledFrom([]series.Transform{"", "", "", "diff", "log", "inverse", "yoy"}).Draw(t, "transform")
		s.Scale = rapid.SampledFrom([]string{standardized, unscaled}).Draw(t, "scale")
		shape := shapes[rapid.IntRange(0, len(shapes)-1).Draw(t, "shape")]
		unit := rapid.SampledFrom([]float64{1, 1e-8, 1e12, -1, 1e-300, 1e290}).Draw(t, "unit")
		values := quiet(rapid.Uint64().Draw(t, "seed"), rapid.SampledFrom([]int{1, 2, 8, 21, 35, 60, 104}).Draw(t, "n"))
		w, err := Whole(s, quarterly(mapped(values, func(i int, v float64) float64 { return unit * shape(i, v) })))
		if err != nil {
			return
		}
		e, err := Evaluate(t.Context(), s, w)
		if err != nil {
			t.Fatal(err)
		}
		spell(t)(json.Marshal(e)) // JSON refuses NaN and infinity.
		for _, r := range e.Results {
			words := r.Verdict + r.Caveat + r.Skipped
			if (r.Verdict == "") == (r.Skipped == "") || strings.Contains(words, InternalError) || strings.Contains(words, "NaN") ||
				r.PValue != nil && (*r.PValue < 0 || *r.PValue > 1) {
				t.Fatalf("%s", spell(t)(json.Marshal(r)))
			}
		}
		if len(e.Forecasts) == 0 && e.named(forecastStage).Skipped == "" {
			t.Fatal("no forecast and no reason")
		}
	})
}

func TestSteadyGrowthIsConstant(t *testing.T) {
	s := thorough()
	s.Transform, s.Measures = "growth", series.Other
	for _, r := range evaluated(t, s, quarterly(mapped(make([]float64, 120), func(i int, _ float64) float64 { return math.Pow(1.0001, float64(i)) }))).Results {
		if r.Skipped == "" {
			t.Errorf("%s tested rounding error: %s", r.Test, r.Verdict)
		}
	}
}

func TestResultsDependOnlyOnTheWindow(t *testing.T) {
	s, values := thorough(), quiet(2, 110)
	want := evaluated(t, s, quarterly(values))
	for _, unit := range []float64{1e-8, 1e12} {
		got := evaluated(t, s, quarterly(mapped(values, func(_ int, v float64) float64 { return unit * v })))
		for i, r := range got.Results {
			if p := want.Results[i].PValue; (p == nil) != (r.PValue == nil) || p != nil && math.Abs(*p-*r.PValue) > 1e-4 {
				t.Errorf("in units of %g: %s against %s", unit, r.Verdict, want.Results[i].Verdict)
			}
		}
		for i, f := range got.Forecasts {
			if math.Abs(f.Mean/unit-want.Forecasts[i].Mean) > 1e-3 {
				t.Errorf("in units of %g: %+v against %+v", unit, f, want.Forecasts[i])
			}
		}
	}
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(3))
	s.Tests, s.Models = []string{"sieve_sign", "tr_residual", "gstar_constancy", "instability"}, []string{"combined"}
	got := evaluated(t, s, quarterly(values))
	for _, r := range got.Results {
		if spell(t)(json.Marshal(r)) != spell(t)(json.Marshal(want.named(r.Test))) {
			t.Errorf("%s changed with the other tests or the cores", r.Test)
		}
	}
	if spell(t)(json.Marshal(got.Forecasts)) != spell(t)(json.Marshal(want.Forecasts[18:])) {
		t.Error("combined changed with the other models or the cores")
	}
}

func TestPanicIsRecordedByName(t *testing.T) {
	defer func(whole []published.Test) { published.Catalogue = whole }(published.Catalogue)
	published.Catalogue = []published.Test{{Name: "broken", Usual: true}, published.Catalogue[0]}
	e := evaluated(t, thorough(), quarterly(quiet(1, 60)))
	if !strings.HasPrefix(e.named("broken").Skipped, "internal error: runtime error") || e.named("describe").Verdict == "" || len(e.Forecasts) == 0 {
		t.Errorf("got %+v", e.Results)
	}
}

func TestOutsideTransitionSeries(t *testing.T) {
	s, driver := thorough(), quiet(5, 150)
	s.Transition, s.Tests = "rates", []string{"linearity", "nonlinearity", "asymmetry"}
	in := quarterly(mapped(quiet(6, 150), func(i int, v float64) float64 { return v/2 + math.Copysign(2, driver[max(i-1, 0)]) }))
	for i, v := range driver {
		in.Transition = append(in.Transition, series.Point{Period: quarter(i), Value: v})
	}
	if got := evaluated(t, s, in).named("linearity").Verdict; !strings.Contains(got, "has regimes, set by rates 1 quarter earlier") {
		t.Errorf("got %q", got)
	}
	in.Transition = in.Transition[:149]
	e := evaluated(t, s, in)
	for test, skip := range map[string]bool{"linearity": true, "nonlinearity": true, "asymmetry": false} {
		if r := e.named(test); strings.Contains(r.Skipped, "rates has no value for 2007-Q2") != skip {
			t.Errorf("%s: %+v", test, r)
		}
	}
	if len(e.Forecasts) == 0 {
		t.Error("the linear models did not forecast")
	}
}

func TestForecastsInTheSeriesOwnUnits(t *testing.T) {
	s, values := thorough(), priceIndex(1, 100, 1)
	s.Transform, s.Tests = "yoy", nil
	for _, f := range evaluated(t, s, quarterly(values)).Forecasts {
		if want := values[95+f.Horizon] * math.Exp(f.Median/100); math.Abs(f.Level.Median-want) > 1e-3 {
			t.Errorf("%s at %d: median %v, want %v", f.Model, f.Horizon, f.Level.Median, want)
		}
		if (f.Fall > 0.5) != (f.Level.Median < values[99]) {
			t.Errorf("%s at %d: chance of a fall %v with median %v", f.Model, f.Horizon, f.Fall, f.Level.Median)
		}
	}
}

func BenchmarkEvaluate(b *testing.B) {
	s := Defaults(series.Quarterly)
	s.Transform = "yoy"
	windows, err := Windows(s, quarterly(priceIndex(1, 300, 1)))
	for i := 0; err == nil && b.Loop(); i++ {
		_, err = Evaluate(b.Context(), s, windows[i*7%len(windows)])
	}
	if err != nil {
		b.Fatal(err)
	}
}
