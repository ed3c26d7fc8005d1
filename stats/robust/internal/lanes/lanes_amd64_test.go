//go:build !purego

package lanes

import (
	"math/rand/v2"
	"slices"
	"testing"

	"pgregory.net/rapid"
)

// exercise chains every operation, so that a difference in any shows at the end.
func exercise(seed uint64, n, order int) Series {
	r := rand.New(rand.NewPCG(seed, 0))
	values, signs, phi := make([]float32, n), make([]uint16, n), make([]float32, order)
	for t := range values {
		values[t], signs[t] = float32(r.NormFloat64()), uint16(r.Uint32())
	}
	for j := range phi {
		phi[j] = (r.Float32() - 0.5) / float32(order)
	}
	x, y := make(Series, n), make(Series, n)
	Flip(x, values, signs)
	Filter(x, phi)
	Squash(y, x, Dot(x, x))
	Mul(y, y, x)
	SubScaled(y, x, y, Dot(x, y))
	return y
}

func TestAssemblyRoundsExactlyLikeThePlainForm(t *testing.T) {
	if !accelerated {
		t.Skip("this processor has no AVX2")
	}
	defer func() { accelerated = true }()
	rapid.Check(t, func(t *rapid.T) {
		seed := rapid.Uint64().Draw(t, "seed")
		n, order := rapid.IntRange(0, 70).Draw(t, "n"), rapid.IntRange(0, 20).Draw(t, "order")
		accelerated = true
		fast := exercise(seed, n, order)
		accelerated = false
		if plain := exercise(seed, n, order); !slices.Equal(fast, plain) {
			t.Fatalf("assembly gives %v, the plain form %v", fast, plain)
		}
	})
}
