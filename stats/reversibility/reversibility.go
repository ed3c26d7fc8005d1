// Package reversibility tests whether a stationary series looks the same when time
// runs backwards, which it does not if it rises and falls at different speeds. It
// follows Ramsey and Rothman (1993) and Rothman (1990), and includes the four tests
// that Rothman compares with his own.
package reversibility

import (
	"cmp"
	"fmt"
	"math"

	"github.com/cyclewatch/cyclewatch/stats"
	"github.com/cyclewatch/cyclewatch/stats/internal/replicate"
	"github.com/cyclewatch/cyclewatch/stats/linear"
	"github.com/cyclewatch/cyclewatch/stats/resample"
)

// Options adjusts the tests. The zero value gives the defaults.
type Options struct {
	// FirstLag and Lags are the first and last lag tested: 1 and 5 by default, and at
	// most 50. The window needs 20 values, and 10 more than twice the last lag.
	FirstLag, Lags int
	// I and J are the powers in gamma, with 4 >= I > J >= 1. They default to 2 and 1.
	I, J int
	// Replicates is the size of the bootstrap; zero means resample.DefaultReplicates.
	Replicates int
	// Seed fixes the random numbers; see resample.Seed.
	Seed uint64
	// Alpha is the level at which Type is decided; zero means 0.05.
	Alpha float64
}

const (
	maxLag   = 50
	maxPower = 4
)

// prepare fills in the defaults, checks the options and standardises the window.
func (o *Options) prepare(x []float64) (window stats.Standardized, err error) {
	o.FirstLag, o.Lags = cmp.Or(o.FirstLag, 1), cmp.Or(o.Lags, 5)
	o.I, o.J, o.Alpha = cmp.Or(o.I, 2), cmp.Or(o.J, 1), cmp.Or(o.Alpha, 0.05)
	switch {
	case o.FirstLag < 1 || o.FirstLag > o.Lags || o.Lags > maxLag:
		return window, fmt.Errorf("%w: the lags are %d to %d; use a range within 1 to %d", stats.ErrOption, o.FirstLag, o.Lags, maxLag)
	case o.J < 1 || o.I <= o.J || o.I > maxPower:
		return window, fmt.Errorf("%w: the powers are i = %d and j = %d; use %d >= i > j >= 1", stats.ErrOption, o.I, o.J, maxPower)
	case !(o.Alpha > 0 && o.Alpha < 1):
		return window, fmt.Errorf("%w: alpha is %v; use a level between 0 and 1, such as 0.05", stats.ErrOption, o.Alpha)
	}
	if o.Replicates, err = resample.Replicates(o.Replicates); err != nil {
		return window, err
	}
	if window, err = stats.Standardize(x, max(replicate.MinLength, 2*o.Lags+10)); err != nil {
		return window, err
	}
	if math.Abs(math.Log10(window.SD))*float64(o.I+o.J) > 250 {
		return window, fmt.Errorf("%w: values of size %.3g overflow at power %d; rescale the series", stats.ErrNotFinite, window.SD, o.I+o.J)
	}
	return window, nil
}

// TR is the outcome of one time reversibility test. It rests on
//
//	gamma(k) = mean of x[t]^i x[t-k]^j - x[t]^j x[t-k]^i
//
// over the centred window, which has expectation zero if the series is reversible.
// The statistic is the portmanteau, the sum of the squares of Z.
type TR struct {
	stats.Test
	// Gamma and StandardErrors are in the data's units to the power i + j, and Z is
	// their ratio. Each has an entry for each of Lags.
	Lags           []int     `json:"lags"`
	Gamma          []float64 `json:"gamma"`
	StandardErrors []float64 `json:"standard_errors"`
	Z              []float64 `json:"z"`
	// Direction is read at DirectionLag, the first lag with |Z| over 2 or failing that
	// the one with the largest. It is empty for a test of residuals and for powers
	// other than 2 and 1.
	Direction    Direction `json:"direction,omitempty"`
	DirectionLag int       `json:"direction_lag,omitempty"`
	// Type and Model are the same in the three tests of a Report.
	Type  Type         `json:"type"`
	Model *linear.ARMA `json:"arma,omitempty"`
	// Replicates is zero where the standard errors come from a formula.
	Replicates int `json:"replicates,omitempty"`
}

// Report holds the three tests of Ramsey and Rothman.
type Report struct {
	// Gaussian and Bootstrap test the series itself. Their standard errors and p-values
	// come from simulating its ARMA model, with normal shocks or resampled residuals.
	Gaussian, Bootstrap TR
	// Residual is IID applied to that model's residuals.
	Residual TR
}

// Run selects an ARMA model by AIC and runs the three tests.
func Run(x []float64, options Options) (Report, error) {
	window, err := options.prepare(x)
	if err != nil {
		return Report{}, err
	}
	model, err := linear.SelectARMA(x)
	if err != nil {
		return Report{}, err
	}
	var r Report
	if r.Residual, err = IID(model.Residuals, options); err != nil {
		return Report{}, err
	}
	r.Residual.Direction, r.Residual.DirectionLag = "", 0
	if r.Gaussian, err = simulated(window, gaussian(model, window.SD, options.Seed), options); err != nil {
		return Report{}, err
	}
	if r.Bootstrap, err = simulated(window, resampled(model, window.SD, options.Seed), options); err != nil {
		return Report{}, err
	}
	kind := typeOf(r.Bootstrap.PValue <= options.Alpha, r.Residual.PValue <= options.Alpha)
	for _, test := range []*TR{&r.Gaussian, &r.Bootstrap, &r.Residual} {
		test.Type, test.Model = kind, &model
	}
	return r, nil
}

// newTR standardises gamma, which like its standard errors is for a window divided by sd.
func newTR(gamma, standardErrors []float64, sd float64, o Options) (TR, error) {
	var test TR
	unit := math.Pow(sd, float64(o.I+o.J))
	for i, g := range gamma {
		if !(standardErrors[i] > stats.Tie) {
			return TR{}, fmt.Errorf("%w: gamma cannot vary at lag %d, as when a series takes only two values", stats.ErrSingular, o.FirstLag+i)
		}
		z := g / standardErrors[i]
		test.Statistic += z * z
		test.Lags, test.Z = append(test.Lags, o.FirstLag+i), append(test.Z, z)
		test.Gamma = append(test.Gamma, g*unit)
		test.StandardErrors = append(test.StandardErrors, standardErrors[i]*unit)
	}
	if o.I == 2 {
		test.Direction, test.DirectionLag = directionOf(test.Z, test.Lags)
	}
	return test, nil
}
