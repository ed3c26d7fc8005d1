package robust

import (
	"math"
	"slices"

	"github.com/cyclewatch/cyclewatch/stats"
	"github.com/cyclewatch/cyclewatch/stats/star"
)

// Regime places a window's newest observation under one fitted model.
type Regime struct {
	// Upper is true if the series was last clearly above the threshold.
	Upper bool
	// Spell counts the observations since the series crossed to that side, the
	// crossing included. It is zero if the window holds no crossing.
	Spell int
	// Threshold divides the regimes, and a crossing must pass it by Margin. Both
	// are in the units of the transition variable.
	Threshold, Margin float64
	// G is the weight that the newest observation gives the upper regime.
	G float64
}

// The margin is where G reaches a quarter or three quarters, but within these
// many standard deviations: a sharp transition still needs some hysteresis, and
// a gentle one would never be crossed.
const leastMargin, mostMargin = 0.25, 0.5

func (o Options) star() star.Options {
	return star.Options{Delay: o.Delay, Transition: o.Transition, Coarse: true}
}

// Locate fits a logistic transition to x and follows the whole window through
// that one model, so a crossing is always a move in the data and never a move in
// the estimates. The answer means something only if Report.Nonlinearity rejects;
// pass its Lag as the delay.
func Locate(x []float64, o Options) (Regime, error) {
	model, err := star.FitLSTAR(x, o.star())
	if err != nil {
		return Regime{}, err
	}
	driver := x
	if o.Transition != nil {
		driver = o.Transition
	}
	margin := model.Scale * min(max(math.Log(3)/model.Slope, leastMargin), mostMargin)
	regime := follow(driver, model.C, margin)
	regime.G = model.G(driver[len(driver)-1])
	return regime, nil
}

func follow(driver []float64, threshold, margin float64) Regime {
	r := Regime{Threshold: threshold, Margin: margin}
	spells := r.Spells(driver)
	crossings := len(spells) - 1
	r.Upper = (driver[0] > threshold) == (crossings%2 == 0)
	if crossings > 0 {
		r.Spell = spells[crossings]
	}
	return r
}

// Spells returns the lengths of the transition variable's stays in one regime and then the other, oldest first.
func (r Regime) Spells(driver []float64) []int {
	var spells []int
	var upper bool
	for t, s := range driver {
		if above := s > r.Threshold; t == 0 || above != upper && math.Abs(s-r.Threshold) > r.Margin {
			upper, spells = above, append(spells, 0)
		}
		spells[len(spells)-1]++
	}
	return spells
}

// Transition is the test that a transition's two sides have the same shape.
type Transition struct {
	stats.Test
	// Gamma1 shapes the side above the threshold and Gamma2 the side below. The
	// side with the larger gamma completes the transition more abruptly.
	Gamma1, Gamma2 float64
}

// CompareSides tests gamma1 = gamma2 in a GSTAR model of x by the
// heteroskedasticity-robust score. That alone takes half of all sharp symmetric
// thresholds for unequal gammas, so the model must also beat a logistic
// transition of any slope. Like Locate, it assumes there are regimes.
func CompareSides(x []float64, o Options) (Transition, error) {
	model, err := star.Fit(x, o.star())
	if err != nil {
		return Transition{}, err
	}
	level := 1.0
	if len(o.Sides.Transition) > 0 {
		level = slices.Max(o.Sides.Transition)
	}
	test, err := model.SymmetryAt(level)
	if err != nil {
		return Transition{}, err
	}
	// The statistic is the normal score of the weaker evidence.
	p := max(test.RobustPValue, test.StrictPValue)
	z := math.Sqrt2 * math.Erfcinv(max(p, 1e-15))
	return Transition{
		Test:   stats.Test{Statistic: math.Copysign(z, test.Gamma1-test.Gamma2), PValue: p},
		Gamma1: test.Gamma1, Gamma2: test.Gamma2,
	}, nil
}
