package linear

import (
	"math"
	"sync"

	"gonum.org/v1/gonum/floats"
)

// collinear is the share of a column's length that must lie outside the span of
// the earlier columns for it to count as a new one.
const collinear = 1e-9

// basis is a set of orthonormal columns, grown by Gram-Schmidt. Unlike a packaged
// QR decomposition it can pass over a dependent column and can be extended, which
// is what nested tests need.
type basis struct {
	rows int
	// values holds the columns end to end.
	values []float64
}

// bases are reused, since one window takes hundreds of small regressions.
var bases sync.Pool

func newBasis(rows int) *basis {
	b, reused := bases.Get().(*basis)
	if !reused {
		b = new(basis)
	}
	b.rows, b.values = rows, b.values[:0]
	return b
}

func (b *basis) release() { bases.Put(b) }

func (b *basis) rank() int { return len(b.values) / max(b.rows, 1) }

// remove takes from v its projection on the basis, and adds the coordinates of that
// projection to those given, if any. The second pass restores orthogonality lost to
// rounding.
func (b *basis) remove(v, coordinates []float64) {
	for range 2 {
		for j := range b.rank() {
			q := b.values[j*b.rows : (j+1)*b.rows]
			c := floats.Dot(q, v)
			floats.AddScaled(v, -c, q)
			if coordinates != nil {
				coordinates[j] += c
			}
		}
	}
}

// add extends the basis to span column, unless it does already. It writes the
// column's coordinates to those given, if any, which must be zero.
func (b *basis) add(column, coordinates []float64) (independent bool) {
	known := len(b.values)
	extended := append(b.values, column...)
	b.values = extended[:known]
	q := extended[known:]
	b.remove(q, coordinates)
	length := math.Sqrt(floats.Dot(q, q))
	if length <= collinear*math.Sqrt(floats.Dot(column, column)) {
		return false
	}
	floats.Scale(1/length, q)
	if coordinates != nil {
		coordinates[b.rank()] = length
	}
	b.values = extended
	return true
}
