package star

import (
	"fmt"
	"slices"

	"gonum.org/v1/gonum/floats"

	"github.com/cyclewatch/cyclewatch/stats"
)

var errNotFitted = fmt.Errorf("%w: this model has no data to test; use one returned by Fit or FitLSTAR", stats.ErrOption)

// misspecification tests whether the columns explain the residuals beyond the
// model's own gradient, as in Eitrheim and Teräsvirta (1996).
func (m *Model) misspecification(tested [][]float64) (Test, error) {
	_, gradient := m.design.identified(m.estimate, m.parameters)
	return lagrangeMultiplier(m.estimate.Residuals, slices.Concat(m.estimate.columns, gradient), tested)
}

// Serial tests that the residuals have no autocorrelation at lags 1 to lags. The
// paper uses up to 4. Residuals before the first are taken as zero.
func (m *Model) Serial(lags int) (Test, error) {
	if m.design == nil {
		return Test{}, errNotFitted
	}
	if lags < 1 || lags > MaxLag {
		return Test{}, fmt.Errorf("%w: the serial correlation test has %d lags; use 1 to %d", stats.ErrOption, lags, MaxLag)
	}
	padded := slices.Concat(make([]float64, lags), m.estimate.Residuals)
	var lagged [][]float64
	for lag := 1; lag <= lags; lag++ {
		lagged = append(lagged, padded[lags-lag:len(padded)-lag])
	}
	return m.misspecification(lagged)
}

// Remaining tests that no second transition in the same variable is needed.
func (m *Model) Remaining() (Test, error) {
	if m.design == nil {
		return Test{}, errNotFitted
	}
	return m.misspecification(m.design.taylorTerms())
}

// ConstancyTest is the test that phi and theta do not move within the window,
// against three kinds of smooth change.
type ConstancyTest struct {
	// Test is against a cubic in time (LM3), which covers the other two.
	Test
	// Monotonic is against change in one direction (LM1), and Quadratic against
	// change that is undone again (LM2).
	Monotonic Test `json:"monotonic"`
	Quadratic Test `json:"quadratic"`
}

// Constancy adds every regressor times powers of time to the model.
func (m *Model) Constancy() (ConstancyTest, error) {
	if m.design == nil {
		return ConstancyTest{}, errNotFitted
	}
	time := floats.Span(make([]float64, len(m.design.y)), -1, 1)
	var result ConstancyTest
	for i, test := range []*Test{&result.Monotonic, &result.Quadratic, &result.Test} {
		var err error
		if *test, err = m.misspecification(timesPowers(m.estimate.columns, time, i+1)); err != nil {
			return ConstancyTest{}, err
		}
	}
	return result, nil
}
