package rolling

import (
	"encoding/json"
	"math"
	"slices"
	"strings"
	"testing"

	"gonum.org/v1/gonum/floats"

	"github.com/cyclewatch/cyclewatch/alerts"
	"github.com/cyclewatch/cyclewatch/internal/simulate"
)

func evidenceOf(t testing.TB, values []float64) evidence {
	t.Helper()
	e, err := weigh(t.Context(), question{Values: values, Rules: alerts.DefaultRules(), Subject: "growth", Unit: "quarters"})
	if err != nil {
		t.Fatal(err)
	}
	return e
}

func (e evidence) on(kind alerts.Kind) (Result, alerts.Reading) {
	var result Result
	if i := slices.Index(evidenceKinds, kind); i >= 0 {
		result = e.Results[i]
	}
	for _, r := range e.Readings {
		if r.Kind == kind {
			return result, r
		}
	}
	return result, alerts.Reading{}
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
		result, reading := evidenceOf(t, c.values).on(c.kind)
		if reading.Direction != c.direction || !strings.HasPrefix(result.Verdict, c.verdict) {
			t.Errorf("%s: got %s and %q, want %s and %q", c.kind, reading.Direction, result.Verdict, c.direction, c.verdict)
		}
	}
}

func TestEvidenceOfAQuietWindow(t *testing.T) {
	e := evidenceOf(t, simulate.AR(simulate.Gaussian(), 0.5).Path(1, 120))
	for _, kind := range evidenceKinds {
		result, reading := e.on(kind)
		var limits alerts.Thresholds
		if err := json.Unmarshal(result.Details, &limits); err != nil || limits != alerts.DefaultRules().Thresholds(120) {
			t.Errorf("%s: details %s, %v", kind, result.Details, err)
		}
		// Questions about regimes have no p-value here, but must let their alerts resolve.
		moot := kind == alerts.DynamicAsymmetry || kind == alerts.RegimeShift
		if result.Test != string(kind) || (result.PValue == nil) != moot || reading.PValue <= limits.Clear || !strings.Contains(result.Verdict, "no sign") {
			t.Errorf("%s: got %+v", kind, result)
		}
	}
}

func TestEvidenceOfAnUntestableWindowHoldsTheAlerts(t *testing.T) {
	line := simulate.Noisy(simulate.Sawtooth(120), simulate.Gaussian(), 0.01).Path(1, 120)
	for reason, values := range map[string][]float64{"constant": make([]float64, 120), "too short": {1, 2, 3}, "trend": line} {
		e := evidenceOf(t, values)
		for _, kind := range evidenceKinds {
			if result, reading := e.on(kind); !strings.Contains(result.Skipped, reason) || reading.Kind != "" {
				t.Errorf("%s, %s: got %+v and %+v", reason, kind, result, reading)
			}
		}
	}
}

func TestEvidenceOfARegimeShift(t *testing.T) {
	values := simulate.Noisy(simulate.Spells(20), simulate.Gaussian(), 0.4).Path(1, 500)
	values = append(values, -1, -1, -1, 1, 1)
	result, reading := evidenceOf(t, values).on(alerts.RegimeShift)
	if reading.Direction != "upper" || reading.Spell != 2 || !strings.Contains(result.Verdict, "has crossed into its upper regime") {
		t.Errorf("got spell %d and %q", reading.Spell, result.Verdict)
	}
}

func TestEvidenceOfAForecastBreachIgnoresUnits(t *testing.T) {
	values := simulate.AR(simulate.Gaussian(), 0.5).Path(1, 120)
	values[119] -= 10
	_, want := evidenceOf(t, values).on(alerts.ForecastBreach)
	if want.Miss < 6 || want.Direction != "below" || !strings.Contains(want.Finding, "standard errors below its forecast") {
		t.Errorf("got %+v", want)
	}
	for _, scale := range []float64{1e-8, 1e12} {
		if _, got := evidenceOf(t, floats.ScaleTo(make([]float64, 120), scale, values)).on(alerts.ForecastBreach); math.Abs(got.Miss-want.Miss) > 1e-9 {
			t.Errorf("times %g, the miss is %v, want %v", scale, got.Miss, want.Miss)
		}
	}
}

func BenchmarkEvidenceOfAQuietWindow(b *testing.B) {
	path := simulate.AR(simulate.Gaussian(), 0.5).Path(1, 50_000)
	for i := 0; b.Loop(); i++ {
		start := i * 997 % (len(path) - 120)
		evidenceOf(b, path[start:start+120])
	}
}
