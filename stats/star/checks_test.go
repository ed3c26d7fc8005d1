package star

import (
	"slices"
	"testing"
)

func TestLinearityChoosesOrderAndDelay(t *testing.T) {
	truth := &Model{Curve: Curve{Slope: 5, Scale: 1}, Order: 2, Delay: 2, Phi: []float64{0, 0.9, -0.5}, Theta: []float64{0, -0.8, 0}}
	test, err := Linearity(simulate(truth, 500, 1), Options{})
	if err != nil || test.Order != 2 || test.Delay != 2 || test.DF1 != 6 || len(test.Delays) != 3 {
		t.Fatalf("Linearity = %+v, %v", test, err)
	}
	checkNear(t, "corrected over least p-value", test.PValue/test.Delays[1].PValue, 3, 1e-12)
}

// BIC will not pay for five idle lags to reach a weak seventh, but Ljung-Box sees it.
func TestOrderRisesUntilResidualsAreWhite(t *testing.T) {
	raised := 0
	for seed := range uint64(40) {
		order, err := selectOrder(simulate(oneRegime(0.3, 0, 0, 0, 0, 0, 0.3), 250, seed))
		if err != nil {
			t.Fatal(err)
		}
		if order >= 7 {
			raised++
		}
	}
	if raised < 30 {
		t.Errorf("the seventh lag was reached in %d of 40 series", raised)
	}
}

func TestRobustLinearityAllowsChangingVariance(t *testing.T) {
	const runs = 300
	var plain, robust int
	for seed := range uint64(runs) {
		y := simulate(oneRegime(0), 200, seed)
		for i := 150; i < len(y); i++ {
			y[i] *= 4
		}
		test, err := Linearity(y, Options{Order: 1, Delay: 1})
		if err != nil {
			t.Fatal(err)
		}
		if test.PValue < 0.05 {
			plain++
		}
		if test.RobustPValue < 0.05 {
			robust++
		}
	}
	if plain < runs/5 || robust > runs*8/100 || robust == 0 {
		t.Errorf("of %d linear series, the plain test rejected %d and the robust one %d", runs, plain, robust)
	}
}

func TestStrictSymmetryAcceptsASteepLogistic(t *testing.T) {
	for seed := range uint64(20) {
		y := simulate(twoRegimes(Curve{Slope: 20}), 200, seed)
		options := Options{Order: 1, Delay: 1, Coarse: true}
		m := mustFit(t, y, options)
		test, err := m.Symmetry()
		lstar, lstarErr := FitLSTAR(y, options)
		if err != nil || lstarErr != nil {
			t.Fatal(err, lstarErr)
		}
		if lstar.SSR < m.SSR && test.PValue < 0.9 {
			if test.StrictPValue != 1 {
				t.Errorf("LSTAR fits better, yet the test is %+v", test)
			}
			return
		}
	}
	t.Error("LSTAR never fitted a steep logistic better than GSTAR")
}

// Each check should pass a true model and catch the fault it is named for.
func TestChecksOfAFittedModel(t *testing.T) {
	symmetric := twoRegimes(Curve{Gamma1: 2, Gamma2: 2})
	for name, c := range map[string]struct {
		check  func(*Model) (Test, error)
		df1    int
		faulty []float64
	}{
		"serial": {func(m *Model) (Test, error) { return m.Serial(4) }, 4, simulate(oneRegime(0.3, 0, 0.5), 400, 1)},
		"remaining": {(*Model).Remaining, 3,
			simulate(&Model{Curve: Curve{Form: TwoLocation, C: -1.5, C2: 1.5, Slope: 5, Scale: 1}, Order: 1, Delay: 1, Phi: []float64{0, 2}, Theta: []float64{0, -2}}, 1000, 1)},
		"constancy": {func(m *Model) (Test, error) { c, err := m.Constancy(); return c.Test, err }, 12,
			slices.Concat(simulate(symmetric, 200, 1), simulate(oneRegime(0.6), 200, 2))},
		"symmetry": {func(m *Model) (Test, error) { s, err := m.Symmetry(); return s.Test, err }, 1,
			simulate(&Model{Curve: Curve{Gamma1: 6, Gamma2: 0, Slope: 1, Scale: 1}, Order: 1, Delay: 1, Phi: []float64{4, 0.7}, Theta: []float64{-7, -0.2}}, 3000, 1)},
	} {
		run := func(y []float64) Test {
			test, err := c.check(mustFit(t, y, Options{Order: 1, Delay: 1, Coarse: true, Unscaled: true}))
			if err != nil || test.DF1 != c.df1 {
				t.Fatalf("%s = %+v, %v", name, test, err)
			}
			return test
		}
		if test := run(c.faulty); test.PValue > 0.001 || test.RobustPValue > 0.01 {
			t.Errorf("%s missed its fault: %+v", name, test)
		}
		rejections := 0
		for seed := range uint64(100) {
			if run(simulate(symmetric, 173, seed)).PValue < 0.05 {
				rejections++
			}
		}
		if rejections > 11 { // 5% and three standard errors.
			t.Errorf("%s rejected %d of 100 true models", name, rejections)
		}
	}
}
