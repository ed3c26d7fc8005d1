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
	Test
	// Gamma is the common gamma of the best symmetric fit.
	Gamma  float64 `json:"gamma"`
	Gamma1 float64 `json:"gamma1"`
	Gamma2 float64 `json:"gamma2"`
}

// Symmetry tests gamma1 = gamma2 by the F form of the likelihood ratio, against
// the best symmetric fit on the same grid. RobustPValue is that of the score test
// at that fit. Both assume that the series has regimes, so ask Linearity first.
// Their power is low: not rejecting is weak evidence of symmetry.
func (m *Model) Symmetry() (SymmetryTest, error) {
	if m.symmetric == nil {
		return SymmetryTest{}, fmt.Errorf("%w: only a model returned by Fit has two gammas to compare", stats.ErrOption)
	}
	d, null := m.design, *m.symmetric
	test := Test{DF1: 1, DF2: m.estimate.DF - len(m.parameters), RobustPValue: 1}
	test.Statistic = max(null.SSR-m.estimate.SSR, 0) / (m.estimate.SSR / float64(test.DF2))
	test.PValue = 2 * distuv.StudentsT{Sigma: 1, Nu: float64(test.DF2)}.CDF(-math.Sqrt(test.Statistic))

	// If parting the gammas changes nothing, the score has no evidence to offer.
	kept := slices.Concat(null.columns, d.gradient(null, d.parameters(bothGammas)))
	if score, err := robustScore(null.Residuals, kept, d.gradient(null, []parameter{gamma1})); err == nil {
		test.RobustPValue = score.PValue
	}
	return SymmetryTest{Test: test, Gamma: null.curve.Gamma1, Gamma1: m.Gamma1, Gamma2: m.Gamma2}, nil
}
