package fourier

import (
	"math"
	"math/cmplx"
)

// Transform works on sequences of one length, any length, in O(n log n) time. It
// is not safe for concurrent use.
type Transform struct {
	plan plan
	// Bluestein's algorithm writes a transform as a convolution with a chirp;
	// kernel is the spectrum of that chirp.
	chirp, kernel []complex128
	work          []complex128
}

// New prepares the transforms of sequences of length n > 0.
func New(n int) *Transform {
	p := newPlan(n)
	t := &Transform{
		plan:   p,
		chirp:  make([]complex128, n),
		kernel: make([]complex128, p.size),
		work:   make([]complex128, p.size),
	}
	for k := range n {
		// Reducing k^2 first keeps the angle exact in long windows.
		angle := math.Pi * float64(k*k%(2*n)) / float64(n)
		t.chirp[k] = cmplx.Rect(1, -angle)
		t.kernel[k] = cmplx.Rect(1/float64(p.size), angle)
		t.kernel[(p.size-k)%p.size] = t.kernel[k]
	}
	p.forward(t.kernel)
	return t
}

// DFT replaces x[k] with the sum over t of x[t] exp(-2 pi i k t / n).
func (t *Transform) DFT(x []complex128) {
	x = x[:len(t.chirp)]
	work := t.work[:len(t.kernel)]
	for k, c := range t.chirp {
		work[k] = x[k] * c
	}
	clear(work[len(x):])
	t.plan.forward(work)
	for k, c := range t.kernel {
		work[k] *= c
	}
	t.plan.backward(work)
	for k, c := range t.chirp {
		x[k] = work[k] * c
	}
}

// Coefficients returns the DFT of the real sequence x.
func (t *Transform) Coefficients(x []float64) []complex128 {
	coefficients := make([]complex128, len(x))
	for i, v := range x {
		coefficients[i] = complex(v, 0)
	}
	t.DFT(coefficients)
	return coefficients
}

// LagProducts treats the real and imaginary parts of x as two series, and replaces
// each with its sums of products at lags 0 to n-1, without wrapping round.
func (t *Transform) LagProducts(x []complex128) {
	work := t.work
	clear(work[copy(work, x):])
	t.plan.forward(work)
	scale := 0.25 / float64(len(work))
	// The two spectra come from each frequency and its negative. In bit-reversed
	// order those face each other across each run from one power of two to the next.
	work[0] = powers(work[0], work[0], scale)
	for start := 1; start < len(work); start *= 2 {
		for i, j := start, 2*start-1; i <= j; i, j = i+1, j-1 {
			work[i] = powers(work[i], work[j], scale)
			work[j] = work[i]
		}
	}
	t.plan.backward(work)
	copy(x, work)
}

// powers returns the power of the real and of the imaginary series at one frequency,
// times 4 scale, from the joint coefficients there and at its negative.
func powers(at, opposite complex128, scale float64) complex128 {
	sum, difference := at+opposite, at-opposite
	return complex(
		scale*(real(sum)*real(sum)+imag(difference)*imag(difference)),
		scale*(imag(sum)*imag(sum)+real(difference)*real(difference)),
	)
}
