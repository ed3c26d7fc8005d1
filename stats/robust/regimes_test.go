package robust

import (
	"math"
	"testing"

	"github.com/cyclewatch/cyclewatch/internal/simulate"
	"github.com/cyclewatch/cyclewatch/stats/star"
)

func TestFollowNeedsTheMarginToCross(t *testing.T) {
	for _, c := range []struct {
		driver []float64
		upper  bool
		spell  int
	}{
		{[]float64{-2, -2, 0.9, -2, 0.9}, false, 0},
		{[]float64{-2, 0.9, 1.1}, true, 1},
		{[]float64{-2, 1.1, -0.9, 3}, true, 3},
		{[]float64{-2, 1.1, -1.1, 0}, false, 2},
	} {
		if got := follow(c.driver, 0, 1); got.Upper != c.upper || got.Spell != c.spell {
			t.Errorf("%v: got %+v", c.driver, got)
		}
	}
}

func TestForeseeIsCalibrated(t *testing.T) {
	const paths = 2000
	var squares float64
	for seed := range uint64(paths) {
		s, err := Foresee(simulate.AR(simulate.Gaussian(), 1.32, -0.4).Path(seed, 120))
		if err != nil {
			t.Fatal(err)
		}
		squares += s.Miss() * s.Miss()
	}
	if rms := math.Sqrt(squares / paths); rms < 0.85 || rms > 1.05 {
		t.Errorf("misses have a root mean square of %.2f standard errors, want about 1", rms)
	}
}

func TestCompareSidesTellsUnequalSidesFromASharpThreshold(t *testing.T) {
	for _, c := range []struct {
		curve star.Curve
		sign  float64
	}{
		{star.Curve{Slope: 1, Scale: 1, Gamma1: 5, Gamma2: -5}, 1},
		{star.Curve{Slope: 1, Scale: 1, Gamma1: -5, Gamma2: 5}, -1},
		{star.Curve{Slope: 50, Scale: 1, C: 0.5}, 0},
	} {
		driver, x := simulate.Gaussian().Path(1, 2000), simulate.Gaussian().Path(2, 2000)
		for t := 1; t < len(x); t++ {
			x[t] += 20 * c.curve.G(driver[t-1])
		}
		got, err := CompareSides(x, Options{Delay: 1, Transition: driver})
		if err != nil || (got.PValue <= 0.01) != (c.sign != 0) || got.Statistic*c.sign < 0 {
			t.Errorf("%+v: got %+v, %v", c.curve, got, err)
		}
	}
}
