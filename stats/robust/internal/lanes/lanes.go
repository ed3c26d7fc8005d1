// Package lanes does arithmetic on sixteen replicates of a series at once.
//
// Single precision is ample, since a replicate only has to land on the right
// side of the observed statistic. Every operation has a plain form and an AVX2
// form that round alike, so the processor does not change a p-value.
package lanes

import "math"

// Width is the number of replicates handled at once.
const Width = 16

// Vector holds one number for each replicate.
type Vector [Width]float32

// Series holds the replicates' values, oldest first. The functions here work
// over the length of their first argument, and the others must be as long.
type Series []Vector

// Broadcast returns v in every lane.
func Broadcast(v float32) (out Vector) {
	for i := range out {
		out[i] = v
	}
	return out
}

// Flip sets dst[t] to x[t], negated in the lanes whose bit of signs[t] is set.
func Flip(dst Series, x []float32, signs []uint16) {
	x, signs = x[:len(dst)], signs[:len(dst)]
	if accelerated {
		flipAVX2(dst, x, signs)
		return
	}
	for t := range dst {
		both := [2]float32{x[t], -x[t]}
		for i := range Width {
			dst[t][i] = both[signs[t]>>i&1]
		}
	}
}

// Filter turns shocks into an autoregression in place: from t = len(phi) on, it
// adds phi[0] x[t-1] + phi[1] x[t-2] + ... to x[t].
func Filter(x Series, phi []float32) {
	if len(phi) == 0 || len(x) <= len(phi) {
		return
	}
	if accelerated {
		filterAVX2(x, phi)
		return
	}
	for t := len(phi); t < len(x); t++ {
		// The newest lag goes last, so the next step waits on one addition only.
		for j := len(phi) - 1; j >= 0; j-- {
			row, lag, c := &x[t], &x[t-1-j], phi[j]
			for i := range Width {
				row[i] += float32(c * lag[i]) // The conversion forbids fusing.
			}
		}
	}
}

// Dot returns the sum over t of a[t] b[t].
func Dot(a, b Series) (sum Vector) {
	b = b[:len(a)]
	if accelerated {
		dotAVX2(&sum, a, b)
		return sum
	}
	for t := range a {
		u, v := &a[t], &b[t]
		for i := range Width {
			sum[i] += float32(u[i] * v[i])
		}
	}
	return sum
}

// Mul sets dst[t] to a[t] b[t].
func Mul(dst, a, b Series) {
	a, b = a[:len(dst)], b[:len(dst)]
	if accelerated {
		mulAVX2(dst, a, b)
		return
	}
	for t := range dst {
		out, u, v := &dst[t], &a[t], &b[t]
		for i := range Width {
			out[i] = u[i] * v[i]
		}
	}
}

// SubScaled sets dst[t] to a[t] - c b[t].
func SubScaled(dst, a, b Series, c Vector) {
	a, b = a[:len(dst)], b[:len(dst)]
	if accelerated {
		subScaledAVX2(dst, a, b, &c)
		return
	}
	for t := range dst {
		out, u, v := &dst[t], &a[t], &b[t]
		for i := range Width {
			out[i] = u[i] - float32(c[i]*v[i])
		}
	}
}

// Squash sets dst[t] to a[t] / sqrt(a[t]^2 + knee^2): a smooth, odd and
// increasing function that is bounded by one and bends at the knee.
func Squash(dst, a Series, knee Vector) {
	a = a[:len(dst)]
	if accelerated {
		squashAVX2(dst, a, &knee)
		return
	}
	for t := range dst {
		out, u := &dst[t], &a[t]
		for i := range Width {
			out[i] = u[i] / float32(math.Sqrt(float64(float32(u[i]*u[i])+float32(knee[i]*knee[i]))))
		}
	}
}
