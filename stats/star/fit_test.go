package star

import (
	"encoding/json"
	"errors"
	"fmt"
	"math"
	"slices"
	"testing"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/stat"
	"pgregory.net/rapid"

	"github.com/cyclewatch/cyclewatch/stats"
)

func TestCurveByHand(t *testing.T) {
	logistic := func(h float64) float64 { return 1 / (1 + math.Exp(-h)) }
	curve := Curve{Gamma1: 2, Gamma2: -3, C: 1, C2: 5, Slope: 1, Scale: 2}
	for _, c := range []struct {
		form    Form
		s, want float64
	}{
		{Logistic, 1, 0.5},
		{Logistic, 2, logistic((math.E - 1) / 2)},
		{Logistic, -1, logistic(-math.Log(4) / 3)},
		{Logistic, 1e300, 1},
		{TwoLocation, 3, logistic(-math.Log(4) / 3)},
		{TwoLocation, 0, logistic((math.Exp(2.5) - 1) / 2)},
		{Exponential, 1, 0},
		{Exponential, 2, 1 - math.Exp(-(math.Exp(0.5)-1)/2)},
		{Exponential, -1, 1 - math.Exp(-math.Log(4)/3)},
	} {
		curve.Form = c.form
		checkNear(t, fmt.Sprintf("%v G(%g)", c.form, c.s), curve.G(c.s), c.want, 1e-14)
	}
}

func TestPartialsAgreeWithDifferences(t *testing.T) {
	d := &design{lowest: -10, highest: 10}
	for _, form := range allForms {
		for _, gammas := range [][2]float64{{2, -3}, {-5, 1}, {0, 0}} {
			curve := Curve{Form: form, Gamma1: gammas[0], Gamma2: gammas[1], C: 0.3, C2: 1.7, Slope: 1.5, Scale: 2}
			for _, s := range []float64{-40, -2, 0, 0.5, 1.2, 3, 40} {
				for p := gamma1; p <= secondLocation; p++ {
					const h = 1e-7
					want := (d.move(curve, p, h).G(s) - d.move(curve, p, -h).G(s)) / (2 * h)
					checkNear(t, fmt.Sprintf("%+v at %g by parameter %d", curve, s, p), p.of(curve.partials(s)), want, 1e-6)
				}
			}
		}
	}
}

func TestFitRecoversEachForm(t *testing.T) {
	for _, curve := range []Curve{
		{Form: Logistic, Gamma1: 3, Gamma2: 0.5, C: 0.2},
		{Form: TwoLocation, Gamma1: 3, Gamma2: 1, C: -1, C2: 1},
		{Form: Exponential, Gamma1: 2, Gamma2: -1, C: -0.3},
	} {
		truth := twoRegimes(curve)
		m := mustFit(t, simulate(truth, 4000, 1), Options{Order: 1, Delay: 1, Form: curve.Form, Unscaled: true})
		se := m.StandardErrors
		if se.Gamma1 == nil || se.Gamma2 == nil || se.C == nil || (se.C2 != nil) != (curve.Form == TwoLocation) {
			t.Fatalf("%v: standard errors %+v of %+v", curve.Form, se, m.Curve)
		}
		checkNear(t, "gamma1", m.Gamma1, curve.Gamma1, 4**se.Gamma1)
		checkNear(t, "gamma2", m.Gamma2, curve.Gamma2, 4**se.Gamma2)
		checkNear(t, "c", m.C, curve.C, min(4**se.C, 0.4))
		for j := range m.Phi {
			checkNear(t, "phi", m.Phi[j], truth.Phi[j], 4*se.Phi[j])
			checkNear(t, "theta", m.Theta[j], truth.Theta[j], 4*se.Theta[j])
		}
		if m.SSR >= m.Grid.SSR {
			t.Errorf("%v: refining took the SSR from %g to %g", curve.Form, m.Grid.SSR, m.SSR)
		}
	}
}

func TestStandardErrorsMatchTheSpreadOfEstimates(t *testing.T) {
	truth := twoRegimes(Curve{Slope: 6})
	estimates, reported := map[string][]float64{}, map[string][]float64{}
	for seed := range uint64(100) {
		y := simulate(truth, 1000, seed)
		floats.Scale(10, y)
		floats.AddConst(30, y)
		m, err := FitLSTAR(y, Options{Order: 1, Delay: 1, Coarse: true})
		if err != nil {
			t.Fatal(err)
		}
		se := m.StandardErrors
		for name, pair := range map[string][2]float64{
			"phi0": {m.Phi[0], se.Phi[0]}, "theta0": {m.Theta[0], se.Theta[0]}, "theta1": {m.Theta[1], se.Theta[1]},
			"c": {m.C, *se.C}, "slope": {m.Slope, *se.Slope},
		} {
			estimates[name], reported[name] = append(estimates[name], pair[0]), append(reported[name], pair[1])
		}
	}
	for name, values := range estimates {
		checkNear(t, name+": spread over standard error", stat.StdDev(values, nil)/stat.Mean(reported[name], nil), 1, 0.3)
	}
}

func TestReportedModelReproducesItsResiduals(t *testing.T) {
	y := changes(t, "texas-house-prices.csv", "Austin", 12, true)
	fitted := mustFit(t, y, Options{Order: 2, Delay: 3, Form: TwoLocation})
	stored, err := json.Marshal(fitted)
	if err != nil {
		t.Fatal(err)
	}
	var m Model
	if err := json.Unmarshal(stored, &m); err != nil {
		t.Fatal(err)
	}
	for row, want := range fitted.Residuals {
		mean, g := m.Predict(y[:row+3], y[row])
		checkNear(t, "residual", y[row+3]-mean, want, 1e-8)
		checkNear(t, "weight", g, fitted.Weights[row], 1e-12)
	}
	checkNear(t, "SSR", floats.Dot(fitted.Residuals, fitted.Residuals), m.SSR, 1e-8)
	checkNear(t, "today's G", m.Today, m.G(y[len(y)-4]), 0)
	checkNear(t, "next G", m.Next, m.G(y[len(y)-3]), 0)
	if _, err := m.Constancy(); !errors.Is(err, stats.ErrOption) {
		t.Errorf("testing a model that has no data gave %v", err)
	}
}

func TestOutsideTransition(t *testing.T) {
	driver, y := simulate(oneRegime(0.8), 300, 1), simulate(oneRegime(0), 300, 2)
	truth := twoRegimes(Curve{Slope: 10, C: 0.5})
	for i := 2; i < len(y); i++ {
		mean, _ := truth.Predict(y[:i], driver[i-2])
		y[i] += mean
	}
	options := Options{Order: 1, Transition: driver}
	test, err := Linearity(y, options)
	if err != nil || test.Delay != 2 || test.DF1 != 6 || test.PValue > 1e-6 {
		t.Errorf("Linearity = %+v, %v; want a rejection of 6 restrictions at delay 2", test, err)
	}
	m, err := FitLSTAR(y, options)
	if err != nil || !m.Outside {
		t.Fatalf("FitLSTAR = %+v, %v", m, err)
	}
	checkNear(t, "c", m.C, 0.5, 0.1)
}

func TestFlags(t *testing.T) {
	doubtful := mustFit(t, changes(t, "nelson-plosser.csv", "indprod", 1, false), Options{Order: 2, Delay: 1})
	if !doubtful.GammaOnBound || !doubtful.ThinRegime || len(doubtful.Warnings()) != 2 || doubtful.StandardErrors.Gamma2 != nil {
		t.Errorf("a fit with gamma2 and c on their bounds: %+v", doubtful)
	}
	sound := mustFit(t, simulate(twoRegimes(Curve{Gamma1: 2, Gamma2: 2}), 1000, 1), Options{Order: 1, Delay: 1})
	if warnings := sound.Warnings(); warnings != nil {
		t.Errorf("a well determined fit has warnings %q", warnings)
	}
}

func drawWindow(t *rapid.T) ([]float64, Options) {
	y := simulate(twoRegimes(Curve{Gamma1: 4, Gamma2: -1}), rapid.IntRange(80, 160).Draw(t, "n"), rapid.Uint64().Draw(t, "seed"))
	return y, Options{Order: rapid.IntRange(1, 2).Draw(t, "order"), Delay: 1, Coarse: true}
}

// checkSameFit compares fits by what they explain, since a gamma that no longer
// matters can come to rest anywhere. The grid must agree to rounding. A coarse
// refinement stops within 1e-5 of the SSR, and residuals go as the root of that.
func checkSameFit(t *rapid.T, a, b *Model, factor float64) {
	if got, want := b.Grid.SSR, a.Grid.SSR*factor*factor; math.Abs(got-want) > 1e-8*want {
		t.Fatalf("the grid's SSR is %g, want %g", got, want)
	}
	for row, e := range a.Residuals {
		if got := b.Residuals[row] / factor; math.Abs(got-e) > 1e-2 {
			t.Fatalf("residual %d is %g, want %g, with curves %+v and %+v from %+v and %+v", row, got, e, b.Curve, a.Curve, b.Grid, a.Grid)
		}
	}
}

func TestUnitsDoNotMatter(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		y, options := drawWindow(t)
		options.Form = rapid.SampledFrom(allForms).Draw(t, "form")
		factor := rapid.SampledFrom([]float64{1e-8, 0.01, 7, 1e12}).Draw(t, "factor")
		other := slices.Clone(y)
		floats.AddConst(rapid.Float64Range(-100, 100).Draw(t, "shift"), other)
		floats.Scale(factor, other)
		checkSameFit(t, mustFit(t, y, options), mustFit(t, other, options), factor)

		a, errA := Linearity(y, Options{})
		b, errB := Linearity(other, Options{})
		if errA != nil || errB != nil || a.Order != b.Order || a.Delay != b.Delay || math.Abs(a.PValue-b.PValue) > 1e-8 {
			t.Fatalf("linearity changed from %+v (%v) to %+v (%v)", a, errA, b, errB)
		}
	})
}

func TestNegatingSwapsTheGammas(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		y, options := drawWindow(t)
		a, b := mustFit(t, y, options), mustFit(t, floats.ScaleTo(make([]float64, len(y)), -1, y), options)
		checkSameFit(t, a, b, -1)
		if !floats.EqualApprox([]float64{a.Gamma1, a.Gamma2, a.C}, []float64{b.Gamma2, b.Gamma1, -b.C}, 1e-3) {
			t.Fatalf("%+v became %+v", a.Curve, b.Curve)
		}
	})
}
