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
	c := lanes.Dot(a.series, x)
	floor := negligible * float32(len(dst))
	for i := range c {
		c[i] /= a.squares[i] + floor
	}
	lanes.SubScaled(dst, x, a.series, c)
}

// center sets dst to x less its mean.
func (s *sieve) center(dst, x lanes.Series) {
	axis{s.ones[:len(dst)], lanes.Broadcast(float32(len(dst)))}.removeFrom(dst, x)
}

// knee returns so many standard deviations of the axis, which must be centred.
func (a axis) knee(deviations float64) (knee lanes.Vector) {
	for i, squares := range a.squares {
		knee[i] = float32(deviations * math.Sqrt(float64(squares)/float64(len(a.series))+negligible))
	}
	return knee
}
