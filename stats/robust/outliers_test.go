package robust

import (
	"math"
	"slices"
	"testing"

	"pgregory.net/rapid"
)

func TestWildIsTwiceTheNinthDecile(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		var x, sizes []float64
		for _, v := range rapid.SliceOfN(rapid.IntRange(-50, 50), 15, 200).Draw(t, "x") {
			x, sizes = append(x, float64(v)), append(sizes, math.Abs(float64(v)))
		}
		slices.Sort(sizes)
		if got, want := wild(x), 2*sizes[len(x)*9/10]; got != want {
			t.Fatalf("got %v, want %v", got, want)
		}
	})
}
