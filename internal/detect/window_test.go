package detect_test

import (
	"encoding/json"
	"math"
	"slices"
	"strings"
	"testing"

	"gonum.org/v1/gonum/floats"

	"github.com/cyclewatch/cyclewatch/alerts"
	"github.com/cyclewatch/cyclewatch/internal/detect"
	"github.com/cyclewatch/cyclewatch/internal/simulate"
)

var windowTests = []alerts.Kind{
	alerts.Asymmetry, alerts.Irreversibility, alerts.Nonlinearity, alerts.DynamicAsymmetry, alerts.Instability, alerts.RegimeShift,
}

type evidence struct{ *detect.Moment }

func evidenceOf(t testing.TB, values []float64) evidence {
	rules := alerts.DefaultRules()
	return evidence{&detect.Moment{Window: detect.NewWindow(t.Context(), detect.Question{
		Values: values, Subject: "growth", Unit: "quarter",
		Limits: detect.Limits(rules.Thresholds(len(values))), Alpha: rules.Alpha, Breach: rules.Breach, For: rules.For,
	})}}
}

func (e evidence) on(kind alerts.Kind) detect.Finding {
	d, _ := detect.Named(string(kind))
	return d.Read(e.Moment)
}

func TestEvidenceIsWordedAboutTheSeriesTested(t *testing.T) {
	gaussian := simulate.Gaussian()
	sawtooth := simulate.Noisy(simulate.Sawtooth(10), gaussian, 0.05).Path(1, 200)
	peaks := simulate.Exponential().Path(1, 200)
	settling := simulate.Turning(gaussian, simulate.AR(gaussian, 0.8), 200).Path(1, 400)
	negated := func(x []float64) []float64 { return floats.ScaleTo(make([]float64, len(x)), -1, x) }
	reversed := func(x []float64) []float64 {
		x = slices.Clone(x)
		slices.Reverse(x)
		return x
	}
	for _, c := range []struct {
		values             []float64
		kind               alerts.Kind
		direction, verdict string
	}{
		{sawtooth, alerts.Irreversibility, "falls_faster", "Growth falls faster than it rises"},
		{reversed(sawtooth), alerts.Irreversibility, "rises_faster", "Growth rises faster than it falls"},
		{negated(sawtooth), alerts.Irreversibility, "rises_faster", "Growth rises faster than it falls"},
		{peaks, alerts.Asymmetry, "higher_peaks", "Growth has peaks that are higher than its troughs are deep (p = 0.000"},
		{negated(peaks), alerts.Asymmetry, "deeper_troughs", "Growth has troughs that are deeper"},
		{settling, alerts.Instability, "more_persistent", "Growth has become more persistent"},
		{reversed(settling), alerts.Instability, "less_persistent", "Growth has become less persistent"},
		{simulate.TurningThreshold(600).Path(1, 600), alerts.Nonlinearity, "", "Growth has regimes: it behaves differently when it was high 1 quarter before"},
	} {
		f := evidenceOf(t, c.values).on(c.kind)
		if f.Direction != c.direction || !strings.HasPrefix(f.Verdict(), c.verdict) {
			t.Errorf("%s: got %s and %q, want %s and %q", c.kind, f.Direction, f.Verdict(), c.direction, c.verdict)
		}
	}
}

func TestEvidenceOfAQuietWindow(t *testing.T) {
	e := evidenceOf(t, simulate.AR(simulate.Gaussian(), 0.5).Path(1, 120))
	for _, kind := range windowTests {
		f := e.on(kind)
		var limits alerts.Thresholds
		if err := json.Unmarshal(f.Evidence, &limits); err != nil || limits != alerts.DefaultRules().Thresholds(120) {
			t.Errorf("%s: details %s, %v", kind, f.Evidence, err)
		}
		// Questions about regimes have no p-value here, but must let their alerts resolve.
		moot := kind == alerts.DynamicAsymmetry || kind == alerts.RegimeShift
		if f.Moot != moot || *f.PValue <= limits.Clear || !strings.Contains(f.Verdict(), "no sign") {
			t.Errorf("%s: got %+v", kind, f)
		}
	}
}

func TestEvidenceOfAnUntestableWindowHoldsTheAlerts(t *testing.T) {
	line := simulate.Noisy(simulate.Sawtooth(120), simulate.Gaussian(), 0.01).Path(1, 120)
	for reason, values := range map[string][]float64{"constant": make([]float64, 120), "too short": {1, 2, 3}, "trend": line} {
		e := evidenceOf(t, values)
		for _, kind := range windowTests {
			if f := e.on(kind); f.Skipped == nil || !strings.Contains(f.Skipped.Error(), reason) {
				t.Errorf("%s, %s: got %+v", reason, kind, f)
			}
		}
	}
}

func TestEvidenceOfARegimeShift(t *testing.T) {
	values := simulate.Noisy(simulate.Spells(20), simulate.Gaussian(), 0.4).Path(1, 500)
	values = append(values, -1, -1, -1, 1, 1)
	f := evidenceOf(t, values).on(alerts.RegimeShift)
	if f.Direction != "upper" || f.Spell != 2 || !strings.Contains(f.Verdict(), "has crossed into its upper regime") {
		t.Errorf("got spell %d and %q", f.Spell, f.Verdict())
	}
}

func TestEvidenceOfAForecastBreachIgnoresUnits(t *testing.T) {
	values := simulate.AR(simulate.Gaussian(), 0.5).Path(1, 120)
	values[119] -= 10
	want := evidenceOf(t, values).on(alerts.ForecastBreach)
	if want.Miss < 6 || want.Direction != "below" || !strings.Contains(want.Clause, "standard errors below its forecast") {
		t.Errorf("got %+v", want)
	}
	for _, scale := range []float64{1e-8, 1e12} {
		if got := evidenceOf(t, floats.ScaleTo(make([]float64, 120), scale, values)).on(alerts.ForecastBreach); math.Abs(got.Miss-want.Miss) > 1e-9 {
			t.Errorf("times %g, the miss is %v, want %v", scale, got.Miss, want.Miss)
		}
	}
}

func BenchmarkEvidenceOfAQuietWindow(b *testing.B) {
	path := simulate.AR(simulate.Gaussian(), 0.5).Path(1, 50_000)
	for i := 0; b.Loop(); i++ {
		start := i * 997 % (len(path) - 120)
		evidenceOf(b, path[start:start+120]).on(alerts.Asymmetry)
	}
}

func TestAGrossOutlierIsNamedBesideAQuietVerdict(t *testing.T) {
	for spike, want := range map[float64]bool{0: false, 40: true} {
		values := simulate.Gaussian().Path(1, 120)
		values[60] += spike
		if got := evidenceOf(t, values).on(alerts.Asymmetry).Caveat; strings.Contains(got, "standard deviations") != want {
			t.Errorf("with a spike of %v the caveat is %q", spike, got)
		}
	}
}
