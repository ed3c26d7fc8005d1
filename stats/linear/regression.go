package linear

import (
	"fmt"
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mathext"

	"github.com/cyclewatch/cyclewatch/stats"
)

// Regression is a least squares fit.
type Regression struct {
	// Coefficients are in the order of the columns.
	Coefficients []float64
	Residuals    []float64
	// SSR is the sum of squared residuals, and DF the rows less the columns.
	SSR float64
	DF  int

	// triangle[j] is column j of R in the columns' QR decomposition.
	triangle [][]float64
}

// Regress fits y to the columns, each as long as y, by least squares. It adds no
// constant. Collinear columns give stats.ErrSingular.
func Regress(y []float64, columns [][]float64) (Regression, error) {
	if err := checkDesign(y, columns); err != nil {
		return Regression{}, err
	}
	span := newBasis(len(y))
	defer span.release()
	fit := Regression{Residuals: slices.Clone(y), DF: len(y) - len(columns)}
	k := len(columns)
	fit.triangle = make([][]float64, k)
	entries := make([]float64, k*(k+1)/2+k)
	for j, column := range columns {
		fit.triangle[j], entries = entries[:j+1], entries[j+1:]
		if !span.add(column, fit.triangle[j]) {
			return Regression{}, fmt.Errorf("%w: regressor %d is a combination of the others, as when a series is an exact trend or cycle", stats.ErrSingular, j+1)
		}
	}
	fit.Coefficients = entries
	span.remove(fit.Residuals, fit.Coefficients)
	fit.backSubstitute(fit.Coefficients)
	fit.SSR = floats.Dot(fit.Residuals, fit.Residuals)
	return fit, nil
}

// backSubstitute replaces b with the solution of R x = b.
func (r Regression) backSubstitute(b []float64) {
	for j := len(b) - 1; j >= 0; j-- {
		b[j] /= r.triangle[j][j]
		floats.AddScaled(b[:j], -b[j], r.triangle[j][:j])
	}
}

// StandardErrors returns the coefficients' usual standard errors, the roots of the
// diagonal of SSR/DF (X'X)^-1.
func (r Regression) StandardErrors() []float64 {
	k := len(r.triangle)
	standardErrors, inverse := make([]float64, k), make([]float64, k)
	for j := range k {
		clear(inverse)
		inverse[j] = 1
		r.backSubstitute(inverse[:j+1])
		for i, v := range inverse {
			standardErrors[i] += v * v
		}
	}
	for i, v := range standardErrors {
		standardErrors[i] = math.Sqrt(v * r.SSR / float64(r.DF))
	}
	return standardErrors
}

// Lags lays out an autoregression of the given order on x[start:], for
// 0 <= order <= start <= len(x). The columns are a constant and lags 1 to order; y
// and the lags share x's memory. Orders compared by AIC or BIC need the same start.
func Lags(x []float64, order, start int) (y []float64, columns [][]float64) {
	y = x[start:]
	columns = [][]float64{slices.Repeat([]float64{1}, len(y))}
	for lag := 1; lag <= order; lag++ {
		columns = append(columns, x[start-lag:len(x)-lag])
	}
	return y, slices.Clip(columns)
}

// LeastSquaresAR regresses x on a constant and order lags of itself, which is the
// order of the coefficients. The fit need not be stationary.
func LeastSquaresAR(x []float64, order int) (Regression, error) {
	if order < 0 {
		return Regression{}, fmt.Errorf("%w: the order is %d; use 0 or more", stats.ErrOption, order)
	}
	if order > len(x)/2-1 {
		return Regression{}, stats.TooShort(len(x), 2*order+2)
	}
	if _, err := stats.Standardize(x, 2); err != nil {
		return Regression{}, err
	}
	return Regress(Lags(x, order, order))
}

// F is the outcome of an F test.
type F struct {
	stats.Test
	// DF1 counts the restrictions and DF2 the larger model's degrees of freedom.
	DF1, DF2 int
	// RestrictedSSR and SSR are the sums of squared residuals without and with the
	// tested columns.
	RestrictedSSR, SSR float64
}

// FTest tests whether the tested columns explain any of y beyond the kept ones.
// A column that is a combination of earlier ones is left out and not counted, so
// the auxiliary regressions of LM tests can be passed as they are written.
func FTest(y []float64, kept, tested [][]float64) (F, error) {
	if err := checkDesign(y, slices.Concat(kept, tested)); err != nil {
		return F{}, err
	}
	span := newBasis(len(y))
	defer span.release()
	residuals := slices.Clone(y)
	extend := func(columns [][]float64) (rank int, ssr float64) {
		for _, column := range columns {
			span.add(column, nil)
		}
		span.remove(residuals, nil)
		return span.rank(), floats.Dot(residuals, residuals)
	}
	keptRank, restricted := extend(kept)
	rank, ssr := extend(tested)
	if rank == keptRank {
		return F{}, fmt.Errorf("%w: the tested terms are combinations of the others, as when a series takes very few values", stats.ErrSingular)
	}
	if ssr <= collinear*collinear*floats.Dot(y, y) {
		return F{}, fmt.Errorf("%w: the regression fits exactly, which leaves nothing random to test", stats.ErrSingular)
	}
	f := F{DF1: rank - keptRank, DF2: len(y) - rank, RestrictedSSR: restricted, SSR: ssr}
	f.Statistic = max(restricted-ssr, 0) / float64(f.DF1) / (ssr / float64(f.DF2))
	// Unlike 1 - CDF, this form keeps its precision far into the tail.
	f.PValue = mathext.RegIncBeta(float64(f.DF2)/2, float64(f.DF1)/2, min(ssr/restricted, 1))
	return f, nil
}

func checkDesign(y []float64, columns [][]float64) error {
	if len(y) <= len(columns) {
		return fmt.Errorf("%w: a regression on %d terms has only %d rows; use a longer window or fewer lags", stats.ErrTooShort, len(columns), len(y))
	}
	for _, column := range append([][]float64{y}, columns...) {
		if len(column) != len(y) {
			return fmt.Errorf("%w: a regressor has %d rows and the response has %d", stats.ErrOption, len(column), len(y))
		}
		if !(floats.Dot(column, column) <= math.MaxFloat64) {
			return fmt.Errorf("%w: a term of the regression is missing or overflows", stats.ErrNotFinite)
		}
	}
	return nil
}
