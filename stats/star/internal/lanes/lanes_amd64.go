//go:build !purego

package lanes

import "golang.org/x/sys/cpu"

var vectorised = cpu.X86.HasAVX2 && cpu.X86.HasFMA

// Mix adds the sum of weights[k] * rows[k] to dst.
func Mix(dst *Vector, weights []float64, rows []Vector) {
	if vectorised {
		mixAVX2(dst, weights, rows[:len(weights)])
		return
	}
	mix(dst, weights, rows)
}

// Square sets each dst[k] to the square of src[k].
func Square(dst, src []Vector) {
	if vectorised {
		squareAVX2(dst, src[:len(dst)])
		return
	}
	square(dst, src)
}

// AddLane sets each dst[k] to src[k] plus the one number other[k][lane].
func AddLane(dst, src, other []Vector, lane int) {
	if vectorised {
		addLaneAVX2(dst, src[:len(dst)], &other[:len(dst)][0][lane])
		return
	}
	addLane(dst, src, other, lane)
}

// Eliminate is one step of a Cholesky factorisation: it takes the sum of
// x[k] * y[k] from dst and multiplies what is left by scale.
func Eliminate(dst *Vector, x, y []Vector, scale *Vector) {
	if vectorised {
		eliminateAVX2(dst, x, y[:len(x)], scale)
		return
	}
	eliminate(dst, x, y, scale)
}

// InverseRoot replaces each number by one over its square root.
func InverseRoot(v *Vector) {
	if vectorised {
		inverseRootAVX2(v)
		return
	}
	inverseRoot(v)
}

//go:noescape
func mixAVX2(dst *Vector, weights []float64, rows []Vector)

//go:noescape
func squareAVX2(dst, src []Vector)

//go:noescape
func addLaneAVX2(dst, src []Vector, first *float64)

//go:noescape
func eliminateAVX2(dst *Vector, x, y []Vector, scale *Vector)

//go:noescape
func inverseRootAVX2(v *Vector)
