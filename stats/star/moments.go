package star

import (
	"cmp"
	"slices"

	"gonum.org/v1/gonum/floats"

	"github.com/cyclewatch/cyclewatch/stats/linear"
	"github.com/cyclewatch/cyclewatch/stats/star/internal/lanes"
)

// moments are the sums that decide a fit, for every shape. Let Z be the q columns
// of z made orthonormal, and e the residuals of the linear model. With
//
//	A = sum G^2 Z Z',  B = sum G Z Z',  b = sum G Z e
//
// the second regime lowers the sum of squares by b'(A - B B')^-1 b. Each sum is one
// over the rows above c, which depends on gamma1 alone, plus one over those below.
//
// Row i < q holds row i of B and then row i of A up to the diagonal, so that a
// Cholesky factorisation along the rows takes off B B' as it goes. Row q holds b.
type moments struct {
	all  []lanes.Vector
	rows [][]lanes.Vector
}

func newMoments(q int) moments {
	m := moments{all: make([]lanes.Vector, q*q+q*(q+1)/2+q)}
	rest := m.all
	for i := range q {
		m.rows, rest = append(m.rows, rest[:q+i+1]), rest[q+i+1:]
	}
	m.rows = append(m.rows, rest)
	return m
}

// complete fills in the upper half of B. It also raises the diagonal of A by a
// little more than rounding, so that a singular shape cannot seem to fit well.
func (m moments) complete() {
	q := len(m.rows) - 1
	ridge := [1]float64{1e-13}
	for i, row := range m.rows[:q] {
		for j := range i {
			m.rows[j][i] = row[j]
		}
		lanes.Mix(&row[q+i], ridge[:], row[q+i:])
	}
}

var (
	plusOne  = lanes.Vector(slices.Repeat([]float64{1}, lanes.Width))
	minusOne = lanes.Vector(slices.Repeat([]float64{-1}, lanes.Width))
)

// gain sets dst to the fall in the sum of squares, using up the moments. A
// singular lane may come out as NaN.
func (m moments) gain(dst *lanes.Vector) {
	q := len(m.rows) - 1
	b := m.rows[q]
	for j, pivotRow := range m.rows[:q] {
		// The pivot is kept as its inverse root, which scales the column below it.
		known, pivot := pivotRow[:q+j], &pivotRow[q+j]
		lanes.Eliminate(pivot, known, known, &plusOne)
		lanes.InverseRoot(pivot)
		for _, row := range m.rows[j+1 : q] {
			lanes.Eliminate(&row[q+j], known, row, pivot)
		}
		lanes.Eliminate(&b[j], known[q:], b, pivot)
	}
	*dst = lanes.Vector{}
	lanes.Eliminate(dst, b, b, &minusOne)
}

// blockRows is how many rows are summed at a time: few enough that their values of
// G stay in the first-level cache while every moment passes over them.
const blockRows = 32

// summer computes moments. Its rows are in order of s, so that each side of c is a
// run of them and neighbours share a piece of the table.
type summer struct {
	table *table
	s     []float64
	// zz[i][j], for j <= i, is the product of two columns of Z, and ze[i] that of
	// one with e.
	zz [][][]float64
	ze [][]float64
	// weights holds G for the block in hand.
	weights [blockRows]lanes.Vector
}

func newSummer(d *design, f family) (*summer, error) {
	ar, err := linear.Regress(d.y, d.z)
	if err != nil {
		return nil, err
	}
	order := make([]int, len(d.s))
	for t := range order {
		order[t] = t
	}
	slices.SortFunc(order, func(a, b int) int { return cmp.Compare(d.s[a], d.s[b]) })
	sorted := func(column []float64) []float64 {
		values := make([]float64, len(order))
		for i, t := range order {
			values[i] = column[t]
		}
		return values
	}

	u := &summer{table: tableFor(d.Form, f), s: sorted(d.s)}
	var basis [][]float64
	for j := range d.z {
		column := sorted(linear.Partial(d.z[:j], d.z[j:j+1])[0])
		floats.Scale(1/floats.Norm(column, 2), column)
		basis = append(basis, column)
		u.zz = append(u.zz, times(basis, column))
	}
	u.ze = times(basis, sorted(ar.Residuals))
	return u, nil
}

// sum computes the moments of the rows on each side of a curve's location.
func (u *summer) sum(location Curve, above, below moments) {
	clear(above.all)
	clear(below.all)
	for start := 0; start < len(u.s); {
		count, isAbove := u.nextBlock(location, start)
		if isAbove {
			u.addBlock(above, start, count)
		} else {
			u.addBlock(below, start, count)
		}
		start += count
	}
	above.complete()
	below.complete()
}

// nextBlock looks up G for the rows from start on that lie on one side.
func (u *summer) nextBlock(location Curve, start int) (count int, above bool) {
	for _, s := range u.s[start:min(start+blockRows, len(u.s))] {
		distance, side := location.distance(s)
		if count > 0 && side != above {
			break
		}
		u.table.lookUp(&u.weights[count], distance, side)
		count, above = count+1, side
	}
	return count, above
}

func (u *summer) addBlock(m moments, start, count int) {
	q, end, weights := len(u.ze), start+count, u.weights[:count]
	for i, products := range u.zz {
		for j, product := range products {
			lanes.Mix(&m.rows[i][j], product[start:end], weights)
		}
		lanes.Mix(&m.rows[q][i], u.ze[i][start:end], weights)
	}
	lanes.Square(weights, weights)
	for i, products := range u.zz {
		for j, product := range products {
			lanes.Mix(&m.rows[i][q+j], product[start:end], weights)
		}
	}
}
