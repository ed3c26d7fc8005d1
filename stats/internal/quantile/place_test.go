package quantile

import (
	"slices"
	"testing"

	"gonum.org/v1/gonum/stat"
	"pgregory.net/rapid"
)

func TestPlaceGivesTheQuantilesOfSorting(t *testing.T) {
	t.Parallel()
	rapid.Check(t, func(t *rapid.T) {
		value := rapid.OneOf(rapid.Float64Range(-9, 9), rapid.SampledFrom([]float64{0, 1}))
		values := rapid.SliceOfN(value, rapid.IntRange(1, 300).Draw(t, "n"), 400).Draw(t, "values")
		sorted, ps := slices.Sorted(slices.Values(values)), []float64{0, 0.025, 0.5, 0.9, 1}
		Place(values, ps...)
		for _, p := range ps {
			if got, want := Empirical(slices.Clone(values), p), stat.Quantile(p, stat.Empirical, sorted, nil); got != want {
				t.Fatalf("empirical quantile %v is %v, want %v", p, got, want)
			}
			if got, want := Of(values, p), Of(sorted, p); got != want {
				t.Fatalf("quantile %v is %v, want %v", p, got, want)
			}
		}
	})
}
