package lanes

import (
	"math/rand/v2"
	"slices"
	"testing"

	"gonum.org/v1/gonum/floats"
)

func TestKernelsEqualTheirPortableTwins(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 2))
	random := func(n int) []Vector {
		v := make([]Vector, n)
		for k := range v {
			for l := range v[k] {
				v[k][l] = 0.1 + rng.Float64()
			}
		}
		return v
	}
	for n := range 12 {
		x, y, weights := random(n+1), random(n+1), random(1)[0][:n]
		kernels := map[string][2]func(dst []Vector){
			"Mix": {
				func(dst []Vector) { Mix(&dst[0], weights, x) },
				func(dst []Vector) { mix(&dst[0], weights, x) }},
			"Square": {
				func(dst []Vector) { Square(dst[:n], x) },
				func(dst []Vector) { square(dst[:n], x) }},
			"AddLane": {
				func(dst []Vector) { AddLane(dst[:n+1], x, y, 3*n) },
				func(dst []Vector) { addLane(dst[:n+1], x, y, 3*n) }},
			"Eliminate": {
				func(dst []Vector) { Eliminate(&dst[0], x[:n], y, &y[n]) },
				func(dst []Vector) { eliminate(&dst[0], x[:n], y, &y[n]) }},
			"InverseRoot": {
				func(dst []Vector) { InverseRoot(&dst[0]) },
				func(dst []Vector) { inverseRoot(&dst[0]) }},
		}
		for name, twins := range kernels {
			got := random(n + 2) // one more than any kernel may write
			want := slices.Clone(got)
			twins[0](got)
			twins[1](want)
			for k := range got {
				if !floats.EqualApprox(got[k][:], want[k][:], 1e-13) {
					t.Errorf("%s with %d rows, vector %d:\n got %v\nwant %v", name, n, k, got[k], want[k])
				}
			}
		}
	}
}
