//go:build !amd64 || purego

package lanes

// Mix adds the sum of weights[k] * rows[k] to dst.
func Mix(dst *Vector, weights []float64, rows []Vector) { mix(dst, weights, rows) }

// Square sets each dst[k] to the square of src[k].
func Square(dst, src []Vector) { square(dst, src) }

// AddLane sets each dst[k] to src[k] plus the one number other[k][lane].
func AddLane(dst, src, other []Vector, lane int) { addLane(dst, src, other, lane) }

// Eliminate is one step of a Cholesky factorisation: it takes the sum of
// x[k] * y[k] from dst and multiplies what is left by scale.
func Eliminate(dst *Vector, x, y []Vector, scale *Vector) { eliminate(dst, x, y, scale) }

// InverseRoot replaces each number by one over its square root.
func InverseRoot(v *Vector) { inverseRoot(v) }
