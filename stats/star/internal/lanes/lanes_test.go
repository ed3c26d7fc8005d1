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
		x, y, weights := random(n+3), random(n+3), random(1)[0][:n]
		// The products are of small entries, so that a root's argument stays positive.
		var plan Plan
		var made []int
		for k := range n {
			floats.Scale(0.05, x[k][:])
			floats.Scale(0.05, y[k][:])
			made = append(made, plan.Add(nil, nil, Keep))
		}
		reversed := slices.Clone(made)
		slices.Reverse(reversed)
		root := plan.Add(made, made, InverseRoot)
		plan.Add(made, reversed, root)
		plan.Add(made, reversed, Keep)
		for name, call := range map[string]func(k kernels, dst []Vector){
			"mix":    func(k kernels, dst []Vector) { k.mix(&dst[0], weights, x) },
			"square": func(k kernels, dst []Vector) { k.square(dst[:n]) },
			"run":    func(k kernels, dst []Vector) { k.run(plan.code, dst[:plan.Len()], x, y, 3*n) },
		} {
			before := random(n + 4) // one more than any kernel may write
			want := slices.Clone(before)
			call(kernels{mix, square, run}, want)
			for i, fast := range available {
				got := slices.Clone(before)
				call(fast, got)
				for k := range got {
					if !floats.EqualApprox(got[k][:], want[k][:], 1e-14) {
						t.Errorf("%s of kernels %d with %d rows, vector %d:\n got %v\nwant %v", name, i, n, k, got[k], want[k])
					}
				}
			}
		}
	}
}
