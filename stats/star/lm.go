package star

import (
	"slices"

	"gonum.org/v1/gonum/floats"

	"github.com/cyclewatch/cyclewatch/stats"
	"github.com/cyclewatch/cyclewatch/stats/linear"
)

// Test is the outcome of an F test.
type Test struct {
	Statistic float64 `json:"statistic"`
	// PValue assumes errors of constant variance, as the paper does.
	PValue float64 `json:"p_value"`
	// RobustPValue is that of Wooldridge's (1990) form of the test, which allows the
	// variance to change. It has less power in a short window.
	RobustPValue float64 `json:"robust_p_value"`
	// DF1 counts the restrictions and DF2 the larger model's degrees of freedom.
	DF1 int `json:"df1"`
	DF2 int `json:"df2"`
}

// lagrangeMultiplier tests whether the tested columns explain any of y beyond the
// kept ones. Redundant columns are left out.
func lagrangeMultiplier(y []float64, kept, tested [][]float64) (Test, error) {
	f, err := linear.FTest(y, kept, tested)
	if err != nil {
		return Test{}, err
	}
	robust, err := robustScore(y, kept, tested)
	if err != nil {
		return Test{}, err
	}
	return Test{Statistic: f.Statistic, PValue: f.PValue, RobustPValue: robust.PValue, DF1: f.DF1, DF2: f.DF2}, nil
}

// robustScore regresses a constant on the scores, which are the products of what
// the kept columns leave of y and of each tested column.
func robustScore(y []float64, kept, tested [][]float64) (stats.Test, error) {
	left := linear.Partial(kept, slices.Concat([][]float64{y}, tested))
	ones := slices.Repeat([]float64{1}, len(y))
	var scores [][]float64
	for j, column := range left[1:] {
		if floats.Norm(column, 2) > redundant*floats.Norm(tested[j], 2) {
			scores = append(scores, column)
		}
	}
	f, err := linear.FTest(ones, nil, times(scores, left[0]))
	if err != nil {
		return stats.Test{}, err
	}
	return linear.ChiSquared(max(f.RestrictedSSR-f.SSR, 0), f.DF1), nil
}

// redundant is the share of a column's length below which what is left of it,
// once others are projected out, is rounding error.
const redundant = 1e-9
