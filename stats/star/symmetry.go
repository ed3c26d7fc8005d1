package star

import (
	"fmt"
	"math"
	"slices"

	"gonum.org/v1/gonum/stat/distuv"

	"github.com/cyclewatch/cyclewatch/stats"
)

// SymmetryTest is the test that a transition's two sides have the same shape.
type SymmetryTest struct {
	// Test is the F form of the likelihood ratio for gamma1 = gamma2. Its
	// RobustPValue is that of the score test at equal gammas.
	Test
	// StrictPValue also lets an ordinary LSTAR stand for symmetry. Unequal gammas can
	// make up for GSTAR's fixed slope, so PValue rejects a steep logistic transition
	// too often. This one does not, but it seldom rejects anything.
	StrictPValue float64 `json:"strict_p_value"`
	// Gamma is the gamma of the best fit that has only one.
	Gamma  float64 `json:"gamma"`
	Gamma1 float64 `json:"gamma1"`
	Gamma2 float64 `json:"gamma2"`
}

// Symmetry compares the fit with the best on the same grid that has equal gammas.
// It assumes that the series has regimes, so ask Linearity first. Its power is low:
// not rejecting is weak evidence of symmetry.
func (m *Model) Symmetry() (SymmetryTest, error) { return m.SymmetryAt(1) }

// SymmetryAt is Symmetry for a caller who needs all its p-values to be at most level. If one
// of the others is not, StrictPValue is given as 1, which saves a fit.
func (m *Model) SymmetryAt(level float64) (SymmetryTest, error) {
	if m.symmetric == nil {
		return SymmetryTest{}, fmt.Errorf("%w: only a model returned by Fit has two gammas to compare", stats.ErrOption)
	}
	d, null := m.design, *m.symmetric
	test := SymmetryTest{Test: m.against(null.SSR), Gamma: null.curve.Gamma1, Gamma1: m.Gamma1, Gamma2: m.Gamma2}

	// If parting the gammas changes nothing, the score has no evidence to offer.
	test.RobustPValue = 1
	kept := slices.Concat(null.columns, d.gradient(null, d.parameters(bothGammas)))
	if score, err := robustScore(null.Residuals, kept, d.gradient(null, []parameter{gamma1})); err == nil {
		test.RobustPValue = score.PValue
	}

	if max(test.PValue, test.RobustPValue) > level {
		test.StrictPValue = 1
		return test, nil
	}
	test.StrictPValue = test.PValue
	if _, lstar, err := d.fitLSTAR(); err == nil {
		test.StrictPValue = max(test.PValue, m.against(lstar.SSR).PValue)
	}
	return test, nil
}

// against tests a fit with one parameter fewer, given its sum of squares.
func (m *Model) against(ssr float64) Test {
	test := Test{DF1: 1, DF2: m.estimate.DF - len(m.parameters)}
	test.Statistic = max(ssr-m.estimate.SSR, 0) / (m.estimate.SSR / float64(test.DF2))
	test.PValue = 2 * distuv.StudentsT{Sigma: 1, Nu: float64(test.DF2)}.CDF(-math.Sqrt(test.Statistic))
	return test
}
