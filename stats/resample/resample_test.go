package resample_test

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"testing"

	"gonum.org/v1/gonum/floats"
	"pgregory.net/rapid"

	"github.com/cyclewatch/cyclewatch/internal/simulate"
	"github.com/cyclewatch/cyclewatch/stats"
	"github.com/cyclewatch/cyclewatch/stats/resample"
)

func ExampleTwoSided() {
	// Two of the nine replicates are at least as far from zero as the statistic.
	fmt.Println(resample.TwoSided(2, []float64{-2.5, -1, -0.4, 0, 0.3, 0.8, 1.1, 1.9, 2}))
	// Output: 0.3
}

func TestDrawsAreUniformAndIndependent(t *testing.T) {
	const size, pairs = 7, 50_000
	draws := make([]float64, 2*pairs)
	source := resample.New(1, "test")
	for part := range slices.Chunk(draws, 10) {
		source.Draw(part, []float64{0, 1, 2, 3, 4, 5, 6})
	}
	var counts [size * size]float64
	for pair := range slices.Chunk(draws, 2) {
		counts[int(size*pair[0]+pair[1])]++
	}
	var chiSquared float64
	for _, count := range counts {
		const expected = float64(pairs) / (size * size)
		chiSquared += (count - expected) * (count - expected) / expected
	}
	if chiSquared > 84 { // R: qchisq(0.999, 48)
		t.Errorf("chi-squared is %.1f", chiSquared)
	}
}

func TestSeedAndUseTogetherNameTheNumbers(t *testing.T) {
	first := resample.New(1, "a").Uint64()
	if again := resample.New(1, "a").Uint64(); again != first {
		t.Error("the same seed and use gave different numbers")
	}
	if first == resample.New(2, "a").Uint64() || first == resample.New(1, "b").Uint64() {
		t.Error("a different seed or use gave the same number")
	}
}

func TestSeedFollowsShapeAlone(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		x := simulate.Rounded(simulate.Gaussian(), 0.5).Path(rapid.Uint64().Draw(t, "seed"), 60)
		y := slices.Clone(x)
		floats.AddConst(rapid.Float64Range(-1000, 1000).Draw(t, "shift"), y)
		floats.Scale(math.Pow(10, rapid.Float64Range(-8, 12).Draw(t, "exponent")), y)
		if resample.Seed(x) != resample.Seed(y) {
			t.Fatal("the seed changed with the units")
		}
		if slices.Reverse(y); resample.Seed(x) == resample.Seed(y) {
			t.Fatal("the seed ignored the order")
		}
	})
}

func TestReplicatesOutsideTheLimitsAreRefused(t *testing.T) {
	for _, asked := range []int{-1, resample.MinReplicates - 1, resample.MaxReplicates + 1} {
		if _, err := resample.Replicates(asked); !errors.Is(err, stats.ErrOption) {
			t.Errorf("%d: got %v", asked, err)
		}
	}
}
