package robust

import (
	"math"

	"github.com/cyclewatch/cyclewatch/stats/robust/internal/lanes"
)

// negligible is the mean square below which a regressor is rounding error. The
// window is standardised, so real regressors are of order one.
const negligible = 1e-10

// axis is a regressor with its sum of squares, ready to be projected out.
type axis struct {
	series  lanes.Series
	squares lanes.Vector
}

func newAxis(series lanes.Series) axis { return axis{series, lanes.Dot(series, series)} }

// removeFrom sets dst to the residual of x regressed on the axis.
func (a axis) removeFrom(dst, x lanes.Series) {
	lanes.SubScaled(dst, x, a.series, a.slope(lanes.Dot(a.series, x)))
}

// slope is the coefficient on the axis of a series, given the sum of their products.
func (a axis) slope(cross lanes.Vector) lanes.Vector {
	floor := floorOf(a.series)
	for i := range cross {
		cross[i] /= a.squares[i] + floor
	}
	return cross
}

// floorOf is added to a sum of squares of x before dividing by it.
func floorOf(x lanes.Series) float32 { return float32(negligible * float32(len(x))) }

// countOf is what a sum of x is divided by for its mean.
func countOf(x lanes.Series) float32 { return float32(len(x)) + floorOf(x) }

// center sets dst to x less its mean.
func (s *sieve) center(dst, x lanes.Series) {
	axis{s.ones[:len(dst)], lanes.Broadcast(float32(len(dst)))}.removeFrom(dst, x)
}

// centered is center, and returns dst as an axis.
func (s *sieve) centered(dst, x lanes.Series) axis {
	if fused {
		return centeredBy(lanes.Dot(x, s.ones), dst, x)
	}
	s.center(dst, x)
	return newAxis(dst)
}

// centeredBy is the fused form of centered, given the sum of x.
func centeredBy(sum lanes.Vector, dst, x lanes.Series) axis {
	a := axis{series: dst}
	centerAVX512(&a.squares, dst, x, &sum, countOf(dst))
	return a
}

// squash sets dst to a bounded function of the centred axis that bends at so many
// standard deviations, and returns the sum of their products.
func (a axis) squash(dst lanes.Series, deviations float64) (cross lanes.Vector) {
	knee := a.knee(deviations)
	if fused {
		squashAVX512(&cross, dst, a.series, &knee)
		return cross
	}
	lanes.Squash(dst, a.series, knee)
	return lanes.Dot(a.series, dst)
}

// knee returns so many standard deviations of the axis, which must be centred.
func (a axis) knee(deviations float64) (knee lanes.Vector) {
	for i, squares := range a.squares {
		knee[i] = float32(deviations * math.Sqrt(float64(squares)/float64(len(a.series))+negligible))
	}
	return knee
}
