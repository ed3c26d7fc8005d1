package symmetry_test

import (
	"errors"
	"math"
	"testing"

	"gonum.org/v1/gonum/floats"

	"github.com/cyclewatch/cyclewatch/internal/simulate"
	"github.com/cyclewatch/cyclewatch/stats"
	"github.com/cyclewatch/cyclewatch/stats/symmetry"
)

func sieve(t *testing.T, x []float64, options symmetry.Options) []symmetry.SieveTest {
	t.Helper()
	tests, err := symmetry.Sieve(x, options)
	if err != nil {
		t.Fatal(err)
	}
	return []symmetry.SieveTest{tests.Cubic, tests.Rational, tests.Arctan, tests.Sign}
}

func TestSizeOnAGaussianAutoregression(t *testing.T) {
	const runs = 400
	var rejections [5]int
	for seed := range uint64(runs) {
		x, options := simulate.AR(simulate.Gaussian(), 0.5).Path(seed, 101), symmetry.Options{Replicates: 99, Seed: seed}
		phase, err := symmetry.PhaseSkewness(x, options)
		if err != nil {
			t.Fatal(err)
		}
		for i, test := range append(sieve(t, x, options), symmetry.SieveTest{Test: phase.Test}) {
			if test.PValue <= 0.05 {
				rejections[i]++
			}
		}
	}
	for i, count := range rejections {
		if count < 7 || count > 33 { // 20, give or take three standard errors.
			t.Errorf("test %d rejected %d of %d at 5%%", i, count, runs)
		}
	}
}

func TestEveryTestNamesTheLongTail(t *testing.T) {
	x := simulate.AR(simulate.Exponential(), 0.3).Path(1, 500)
	for _, want := range []symmetry.Skew{symmetry.SkewRight, symmetry.SkewLeft} {
		phase, err := symmetry.PhaseSkewness(x, symmetry.Options{})
		if err != nil || phase.Skew != want || phase.PValue != 0.001 {
			t.Errorf("phase: got %+v, %v; want %s", phase, err, want)
		}
		for i, test := range sieve(t, x, symmetry.Options{}) {
			if test.Skew != want || test.PValue > 0.01 {
				t.Errorf("psi %d: got %+v, want %s", i+1, test, want)
			}
		}
		floats.Scale(-1, x)
	}
}

func TestAPureCycleIsSymmetric(t *testing.T) {
	x := make([]float64, 64)
	for i := range x {
		x[i] = math.Sin(float64(i) * math.Pi / 4)
	}
	if phase, err := symmetry.PhaseSkewness(x, symmetry.Options{}); err != nil || phase.PValue != 1 {
		t.Errorf("got %+v, %v", phase, err)
	}
}

func TestIntervalsCoverTheTrueIndex(t *testing.T) {
	// The mean sign of an exponential variable about its mean is 2/e - 1.
	const runs, truth = 200, 2/math.E - 1
	for _, center := range []*float64{nil, new(0.0)} {
		covered := 0
		for seed := range uint64(runs) {
			options := symmetry.Options{Replicates: 199, Seed: seed, Coverage: 0.9, Center: center}
			interval := sieve(t, simulate.Exponential().Path(seed, 200), options)[3].Interval
			if interval.Lower <= truth && truth <= interval.Upper {
				covered++
			}
		}
		// The nominal count is 180. The sign is not smooth, and its interval is a few
		// points short at this length.
		if covered < 150 || covered > 195 {
			t.Errorf("known centre %t: %d of %d intervals covered", center != nil, covered, runs)
		}
	}
}

func TestAKnownCentreIsTestedToo(t *testing.T) {
	x := simulate.Gaussian().Path(1, 300)
	floats.AddConst(10, x)
	for i, test := range sieve(t, x, symmetry.Options{Center: new(10.0)}) {
		if test.PValue < 0.01 {
			t.Errorf("psi %d rejects the true centre: %+v", i+1, test)
		}
	}
	for i, test := range sieve(t, x, symmetry.Options{Center: new(9.5)}) {
		if test.PValue > 0.01 || test.Skew != symmetry.SkewRight {
			t.Errorf("psi %d accepts a wrong centre: %+v", i+1, test)
		}
	}
}

func TestUnscaledTinyValuesKeepTheirSkewness(t *testing.T) {
	x := simulate.Exponential().Path(1, 200)
	floats.Scale(1e-8, x)
	tests := sieve(t, x, symmetry.Options{Unscaled: true})
	for _, test := range tests[1:3] {
		if test.PValue != tests[0].PValue || test.Skew != symmetry.SkewRight {
			t.Errorf("got %+v, and the cubic test gave %+v", test, tests[0])
		}
	}
}

func TestHeavyTiesAreFlagged(t *testing.T) {
	smooth := simulate.Gaussian()
	if test := sieve(t, smooth.Path(1, 100), symmetry.Options{})[3]; test.TiedShare != 0 || test.Warnings() != nil {
		t.Errorf("distinct values: %+v", test)
	}
	if test := sieve(t, simulate.Rounded(smooth, 1).Path(1, 100), symmetry.Options{})[3]; test.TiedShare < 0.25 || len(test.Warnings()) != 1 {
		t.Errorf("rounded values: %+v", test)
	}
}

func TestBadOptionsAreRefused(t *testing.T) {
	x := simulate.Gaussian().Path(1, 50)
	for _, options := range []symmetry.Options{{Replicates: -5}, {Coverage: 90}, {Coverage: math.NaN()}, {Center: new(math.Inf(1))}} {
		if _, err := symmetry.Sieve(x, options); !errors.Is(err, stats.ErrOption) {
			t.Errorf("%+v: got %v", options, err)
		}
	}
}

func TestLocalWhittleRecoversMemory(t *testing.T) {
	for _, d := range []float64{-0.3, 0, 0.4} {
		memory, err := symmetry.LocalWhittle(simulate.LongMemory(d).Path(1, 2000))
		if err != nil || math.Abs(memory.D-d) > 3*memory.StandardError || (memory.Warnings() != nil) != (d > 0) {
			t.Errorf("d = %v: got %+v, %v", d, memory, err)
		}
	}
}
