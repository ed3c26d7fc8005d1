package robust

import (
	"slices"
	"testing"

	"pgregory.net/rapid"
)

func TestInOrderSorts(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		z := rapid.SliceOfN(rapid.Float64Range(-9, 9), 1, 200).Draw(t, "z")
		var got []float64
		for _, at := range inOrder(z) {
			got = append(got, z[at])
		}
		if want := slices.Sorted(slices.Values(z)); !slices.Equal(got, want) {
			t.Fatalf("got %v, want %v", got, want)
		}
	})
}
