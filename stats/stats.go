// Package stats holds what the method families below it share: the reasons a
// window cannot be tested, the form of a result, and safe standardising.
//
// Every function in these packages is pure, leaves its arguments unchanged, and
// answers bad data with an error that wraps one of the reasons here. Moments
// divide by n.
package stats

import (
	"errors"
	"fmt"
	"math"
)

// The reasons a window cannot be tested. Match them with errors.Is; the text of
// the wrapping error is written to be shown to a user.
var (
	ErrTooShort  = errors.New("the window is too short")
	ErrConstant  = errors.New("the window is constant")
	ErrSingular  = errors.New("the window is singular")
	ErrNotFinite = errors.New("a value is not finite")
	ErrOption    = errors.New("an option is out of range")
)

// Test is a statistic and the chance, under the null hypothesis, of one at least
// as extreme.
type Test struct {
	Statistic float64 `json:"statistic"`
	PValue    float64 `json:"p_value"`
}

// TooShort returns an ErrTooShort that gives both lengths.
func TooShort(have, need int) error {
	return fmt.Errorf("%w: it has %d values and needs at least %d; use a longer one", ErrTooShort, have, need)
}

// Limits on the size of a window's values. Within them a fourth power neither
// overflows nor vanishes, so results can be given in the data's own units.
const (
	largestValue  = 1e60
	smallestRange = 1e-60
)

// roundingNoise is the spread, relative to the values' size, below which a window
// counts as constant. The differences of a straight line, for one, are equal only
// to about this precision, and a test of them would be a test of rounding errors.
const roundingNoise = 0x1p-42

// Standardized is a window with its location and scale taken out.
type Standardized struct {
	// Z is (x - Mean) / SD.
	Z []float64
	// SD is the standard deviation, dividing by n.
	Mean, SD float64
}

// Standardize checks that x has at least minimum values, all finite and not all
// equal, and returns it with mean 0 and variance 1. Working on Z makes a result
// independent of the data's units and keeps sums of powers well scaled.
func Standardize(x []float64, minimum int) (Standardized, error) {
	if need := max(minimum, 2); len(x) < need {
		return Standardized{}, TooShort(len(x), need)
	}
	size, err := largest(x)
	if err != nil {
		return Standardized{}, err
	}
	// The second pass removes what rounding left of a large mean in the first.
	z := make([]float64, len(x))
	mean := Center(z, x)
	mean += Center(z, z)
	var squares float64
	for _, v := range z {
		squares += v * v
	}
	sd := math.Sqrt(squares / float64(len(x)))
	if sd <= roundingNoise*size || sd < smallestRange {
		return Standardized{}, fmt.Errorf("%w: every value is %.6g, up to rounding", ErrConstant, mean)
	}
	for i := range z {
		z[i] /= sd
	}
	return Standardized{Z: z, Mean: mean, SD: sd}, nil
}

func largest(x []float64) (float64, error) {
	var size float64
	for i, v := range x {
		if math.Abs(v) <= size {
			continue
		}
		if math.IsNaN(v) || math.IsInf(v, 0) {
			return 0, fmt.Errorf("%w: value %d of %d is missing or infinite; fill it in or leave it out", ErrNotFinite, i+1, len(x))
		}
		if math.Abs(v) > largestValue {
			return 0, fmt.Errorf("%w: value %d is %g, and powers of values past %g overflow; rescale the series", ErrNotFinite, i+1, v, largestValue)
		}
		size = math.Abs(v)
	}
	return size, nil
}

// Center writes x less its mean to dst, which may be x and must be as long, and
// returns the mean. It checks nothing, being meant for the replicates of a window
// that Standardize has accepted.
func Center(dst, x []float64) (mean float64) {
	for _, v := range x {
		mean += v
	}
	mean /= float64(max(len(x), 1))
	dst = dst[:len(x)]
	for i, v := range x {
		dst[i] = v - mean
	}
	return mean
}
