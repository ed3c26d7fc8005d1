// Package lanes does the arithmetic of the transition grid for all its shapes at
// once, one shape to a lane. It uses AVX-512 or AVX2 where the processor has them,
// and the portable twins in this file elsewhere. They differ only by rounding.
package lanes

import (
	"math"
	"unsafe"
)

// Width is the number of lanes: the grid's 41 shapes, rounded up to whole cache
// lines. That is six AVX-512 registers, or twelve of AVX2's sixteen.
const Width = 48

// Vector holds one number for each shape.
type Vector [Width]float64

const vectorSize = int32(unsafe.Sizeof(Vector{}))

// kernels is one implementation of the package.
type kernels struct {
	mix    func(dst *Vector, weights []float64, rows []Vector)
	square func(v []Vector)
	run    func(code []int32, work, base, other []Vector, lane int)
}

// available lists the kernels that this processor can run, the fastest first.
var available = append(vectorised(), kernels{mix, square, run})

// Mix adds the sum of weights[k] * rows[k] to dst.
func Mix(dst *Vector, weights []float64, rows []Vector) {
	available[0].mix(dst, weights, rows[:len(weights)])
}

// Square squares every number in v.
func Square(v []Vector) { available[0].square(v) }

// Plan is a Cholesky factorisation written out entry by entry, so that one call does
// all of it whatever the matrix's layout. An entry starts as the sum of two given
// ones, loses some products of earlier entries, and is then finished.
type Plan struct {
	// code holds, for each entry, its number of products, how it is finished, and the
	// factors. Entries are named by their offsets in bytes.
	code    []int32
	entries int
}

// An entry is finished in one of these ways, or by multiplying it by an earlier one.
const (
	// Keep leaves it as it is.
	Keep = -1
	// InverseRoot makes it one over its square root.
	InverseRoot = -2
)

// Add appends an entry and returns its number. It loses the product of entries x[k]
// and y[k] for each k, and finish is Keep, InverseRoot or an entry to multiply by.
func (p *Plan) Add(x, y []int, finish int) int {
	offset := func(entry int) int32 {
		if entry < 0 || entry >= p.entries { // The assembly checks no bounds.
			panic("lanes: a plan names an entry that it has not made")
		}
		return int32(entry) * vectorSize
	}
	if finish != Keep && finish != InverseRoot {
		finish = int(offset(finish))
	}
	p.code = append(p.code, int32(len(x)), int32(finish))
	for k := range x {
		p.code = append(p.code, offset(x[k]), offset(y[k]))
	}
	p.entries++
	return p.entries - 1
}

// Len is the number of entries.
func (p *Plan) Len() int { return p.entries }

// Run writes each entry k to work[k], starting it as base[k] plus the one number
// other[k][lane].
func (p *Plan) Run(work, base, other []Vector, lane int) {
	_ = other[p.entries-1][lane]
	available[0].run(p.code, work[:p.entries], base[:p.entries], other, lane)
}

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

func square(v []Vector) {
	for k := range v {
		row := &v[k]
		for l := range row {
			row[l] *= row[l]
		}
	}
}

func run(code []int32, work, base, other []Vector, lane int) {
	for k := range work {
		end := 2 + 2*code[0]
		finish, factors := code[1], code[2:end]
		code = code[end:]
		dst, from, add := &work[k], &base[k], other[k][lane]
		for l := range dst {
			dst[l] = from[l] + add
		}
		for ; len(factors) >= 2; factors = factors[2:] {
			x, y := &work[factors[0]/vectorSize], &work[factors[1]/vectorSize]
			for l := 0; l < Width; l += 4 {
				dst[l] -= x[l] * y[l]
				dst[l+1] -= x[l+1] * y[l+1]
				dst[l+2] -= x[l+2] * y[l+2]
				dst[l+3] -= x[l+3] * y[l+3]
			}
		}
		switch finish {
		case Keep:
		case InverseRoot:
			for l := range dst {
				dst[l] = 1 / math.Sqrt(dst[l])
			}
		default:
			scale := &work[finish/vectorSize]
			for l := range dst {
				dst[l] *= scale[l]
			}
		}
	}
}
