package fourier

import (
	"math"
	"math/cmplx"
	"math/rand/v2"
	"slices"
	"testing"

	"gonum.org/v1/gonum/cmplxs"
)

func TestTransformsEqualTheirDefinitions(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 2))
	for _, n := range []int{1, 2, 3, 4, 5, 8, 9, 16, 17, 100, 128, 173, 257, 1009} {
		x := make([]complex128, n)
		for i := range x {
			x[i] = complex(r.NormFloat64(), r.NormFloat64())
		}
		wantDFT, wantProducts := make([]complex128, n), make([]complex128, n)
		for k := range n {
			for i, v := range x {
				wantDFT[k] += v * cmplx.Rect(1, -2*math.Pi*float64(k*i%n)/float64(n))
				if i >= k {
					wantProducts[k] += complex(real(v)*real(x[i-k]), imag(v)*imag(x[i-k]))
				}
			}
		}
		transform, got := New(n), slices.Clone(x)
		if transform.DFT(got); !cmplxs.EqualApprox(got, wantDFT, 1e-10) {
			t.Errorf("the DFT differs at n = %d", n)
		}
		if transform.LagProducts(x); !cmplxs.EqualApprox(x, wantProducts, 1e-10) {
			t.Errorf("the lagged products differ at n = %d", n)
		}
	}
}
