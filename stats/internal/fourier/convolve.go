// Package fourier has the two transforms that phase scrambling repeats for every
// surrogate. They stand in for gonum's, which take time in proportion to n^2 when
// n is prime and, unlike these, spend a pass on putting frequencies in order.
package fourier

import (
	"math"
	"math/bits"
	"math/cmplx"
)

// plan transforms sequences whose length is a power of two, with the frequencies
// left in bit-reversed order. A convolution does not care about their order.
type plan struct {
	size int
	// twiddles holds, for each radix-4 stage from the widest down, the first three
	// powers of each of its roots of unity.
	twiddles [][][3]complex128
}

// newPlan returns the smallest plan in which sequences of length n convolve without
// wrapping round.
func newPlan(n int) plan {
	p := plan{size: max(4, 1<<bits.Len(uint(2*n-2)))}
	for width := p.size; width > 4; width /= 4 {
		stage := make([][3]complex128, width/4)
		for j := range stage {
			for power := range 3 {
				stage[j][power] = cmplx.Rect(1, -2*math.Pi*float64(j*(power+1))/float64(width))
			}
		}
		p.twiddles = append(p.twiddles, stage)
	}
	return p
}

func timesI(v complex128) complex128 { return complex(-imag(v), real(v)) }

// forward transforms x in place by decimation in frequency.
func (p plan) forward(x []complex128) {
	for _, stage := range p.twiddles {
		q := len(stage)
		for block := x; len(block) > 0; block = block[4*q:] {
			x0, x1, x2, x3 := block[:q], block[q:][:q], block[2*q:][:q], block[3*q:][:q]
			for j := range stage {
				w := &stage[j]
				a, b, c, d := x0[j]+x2[j], x0[j]-x2[j], x1[j]+x3[j], timesI(x1[j]-x3[j])
				x0[j], x1[j], x2[j], x3[j] = a+c, (a-c)*w[1], (b-d)*w[0], (b+d)*w[2]
			}
		}
	}
	if p.endsInPairs() {
		pairs(x)
		return
	}
	for ; len(x) >= 4; x = x[4:] {
		a, b, c, d := x[0]+x[2], x[0]-x[2], x[1]+x[3], timesI(x[1]-x[3])
		x[0], x[1], x[2], x[3] = a+c, a-c, b-d, b+d
	}
}

// backward undoes forward, but for a factor of size.
func (p plan) backward(x []complex128) {
	if p.endsInPairs() {
		pairs(x)
	} else {
		for y := x; len(y) >= 4; y = y[4:] {
			a, c, b, d := y[0]+y[1], y[0]-y[1], y[2]+y[3], timesI(y[2]-y[3])
			y[0], y[1], y[2], y[3] = a+b, c+d, a-b, c-d
		}
	}
	for s := len(p.twiddles) - 1; s >= 0; s-- {
		stage := p.twiddles[s]
		q := len(stage)
		for block := x; len(block) > 0; block = block[4*q:] {
			x0, x1, x2, x3 := block[:q], block[q:][:q], block[2*q:][:q], block[3*q:][:q]
			for j := range stage {
				w := &stage[j]
				y1, y2, y3 := timesConj(x1[j], w[1]), timesConj(x2[j], w[0]), timesConj(x3[j], w[2])
				a, c, b, d := x0[j]+y1, x0[j]-y1, y2+y3, timesI(y2-y3)
				x0[j], x1[j], x2[j], x3[j] = a+b, c+d, a-b, c-d
			}
		}
	}
}

func timesConj(v, w complex128) complex128 {
	return complex(real(v)*real(w)+imag(v)*imag(w), imag(v)*real(w)-real(v)*imag(w))
}

// endsInPairs reports whether the size is an odd power of two, so that the radix-4
// stages leave blocks of two.
func (p plan) endsInPairs() bool { return bits.TrailingZeros(uint(p.size))%2 == 1 }

func pairs(x []complex128) {
	for ; len(x) >= 2; x = x[2:] {
		x[0], x[1] = x[0]+x[1], x[0]-x[1]
	}
}
