// Package lanes does the arithmetic of the transition grid for all its shapes at
// once, one shape to a lane. It uses AVX2 where the processor has it, and the
// portable twins in this file elsewhere. The two differ only by rounding.
package lanes

import "math"

// Width is the number of lanes: the grid's 41 shapes, rounded up to whole AVX2
// registers. Eleven of those leave room for operands in the other five.
const Width = 44

// Vector holds one number for each shape.
type Vector [Width]float64

func mix(dst *Vector, weights []float64, rows []Vector) {
	rows = rows[:len(weights)]
	for l := 0; l < Width; l += 4 {
		a, b, c, d := dst[l], dst[l+1], dst[l+2], dst[l+3]
		for k, w := range weights {
			r := (*[4]float64)(rows[k][l:])
			a, b, c, d = a+w*r[0], b+w*r[1], c+w*r[2], d+w*r[3]
		}
		dst[l], dst[l+1], dst[l+2], dst[l+3] = a, b, c, d
	}
}

func square(dst, src []Vector) {
	for k := range dst {
		to, from := &dst[k], &src[k]
		for l := range to {
			to[l] = from[l] * from[l]
		}
	}
}

func addLane(dst, src, other []Vector, lane int) {
	for k := range dst {
		to, from, add := &dst[k], &src[k], other[k][lane]
		for l := range to {
			to[l] = from[l] + add
		}
	}
}

func eliminate(dst *Vector, x, y []Vector, scale *Vector) {
	y = y[:len(x)]
	for l := 0; l < Width; l += 4 {
		a, b, c, d := dst[l], dst[l+1], dst[l+2], dst[l+3]
		for k := range x {
			u, v := (*[4]float64)(x[k][l:]), (*[4]float64)(y[k][l:])
			a, b, c, d = a-u[0]*v[0], b-u[1]*v[1], c-u[2]*v[2], d-u[3]*v[3]
		}
		dst[l], dst[l+1], dst[l+2], dst[l+3] = a*scale[l], b*scale[l+1], c*scale[l+2], d*scale[l+3]
	}
}

func inverseRoot(v *Vector) {
	for l := range v {
		v[l] = 1 / math.Sqrt(v[l])
	}
}
