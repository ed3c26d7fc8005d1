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
// They are laid out as the lower triangle of B, that of A, then b, and last a zero.
type moments []lanes.Vector

// gainPlan factorises A - B B' and solves for b. Its last entry is then minus the
// fall in the sum of squares, or NaN in a singular lane.
func gainPlan(q int) *lanes.Plan {
	plan := &lanes.Plan{}
	// Row i names the entries of row i of B, and then those of the Cholesky factor.
	rows := make([][]int, q)
	for i := range rows {
		for j := range i + 1 {
			entry := plan.Add(nil, nil, lanes.Keep)
			if rows[i] = append(rows[i], entry); j < i {
				rows[j] = append(rows[j], entry)
			}
		}
	}
	// A pivot is kept as its inverse root, which scales the column below it.
	for i := range rows {
		for j := range i {
			rows[i] = append(rows[i], plan.Add(rows[i], rows[j], rows[j][q+j]))
		}
		rows[i] = append(rows[i], plan.Add(rows[i], rows[i], lanes.InverseRoot))
	}
	var solved []int
	for j, row := range rows {
		solved = append(solved, plan.Add(solved, row[q:], row[q+j]))
	}
	plan.Add(solved, solved, lanes.Keep)
	return plan
}

// blockRows is how many rows are summed at a time: few enough that their values of
// G stay in the first-level cache while every moment passes over them.
const blockRows = 48

// summer computes moments. Its rows are in order of s, so that each side of c is a
// run of them and neighbours share a piece of the table.
type summer struct {
	table *table
	s     []float64
	// zz holds the products of two columns of Z, for B, and ridged the same for A. ze
	// holds those of one column with e.
	zz, ridged, ze [][]float64
	// weights holds G for the block in hand.
	weights []lanes.Vector
	powers  [terms]float64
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

	u := &summer{table: tableFor(d.Form, f), s: sorted(d.s), weights: make([]lanes.Vector, blockRows)}
	var basis [][]float64
	for j := range d.z {
		column := sorted(linear.Partial(d.z[:j], d.z[j:j+1])[0])
		floats.Scale(1/floats.Norm(column, 2), column)
		basis = append(basis, column)
		products := times(basis, column)
		u.zz = append(u.zz, products...)
		// The diagonal of A is raised by a little more than rounding, so that a singular
		// shape cannot seem to fit well.
		products[j] = floats.ScaleTo(make([]float64, len(column)), 1+1e-13, products[j])
		u.ridged = append(u.ridged, products...)
	}
	u.ze = times(basis, sorted(ar.Residuals))
	return u, nil
}

// sum computes the moments of the rows on each side of a curve's location. Given
// the same moments twice, it sums both sides.
func (u *summer) sum(location Curve, above, below moments) {
	clear(above)
	clear(below)
	for start := 0; start < len(u.s); {
		count, isAbove := u.nextBlock(location, start)
		if isAbove {
			u.addBlock(above, start, count)
		} else {
			u.addBlock(below, start, count)
		}
		start += count
	}
}

// nextBlock looks up G for the rows from start on that lie on one side.
func (u *summer) nextBlock(location Curve, start int) (count int, above bool) {
	for _, s := range u.s[start:min(start+blockRows, len(u.s))] {
		distance, side := location.distance(s)
		if count > 0 && side != above {
			break
		}
		u.table.lookUp(&u.weights[count], &u.powers, distance, side)
		count, above = count+1, side
	}
	return count, above
}

func (u *summer) addBlock(m moments, start, count int) {
	weights := u.weights[:count]
	add := func(sums moments, products [][]float64) {
		for k, product := range products {
			lanes.Mix(&sums[k], product[start:start+count], weights)
		}
	}
	add(m, u.zz)
	add(m[2*len(u.zz):], u.ze)
	lanes.Square(weights)
	add(m[len(u.zz):], u.ridged)
}
