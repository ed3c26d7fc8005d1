package star

import (
	"math"
	"sync"

	"gonum.org/v1/gonum/mat"

	"github.com/cyclewatch/cyclewatch/stats/star/internal/lanes"
)

// The grid's shapes: gammas from -10 to 10 by 0.5, or slopes in equal ratios.
const (
	shapes        = 41
	gammaBound    = 10
	gentlestSlope = 0.5
	steepestSlope = 100
)

// family says which parameter a grid varies from lane to lane.
type family int

const (
	byGamma family = iota
	bySlope
)

// shape sets the parameters that a pair of lanes stands for, one for each side.
func (f family) shape(curve Curve, above, below int) Curve {
	if f == bySlope {
		curve.Slope = gentlestSlope * math.Pow(steepestSlope/gentlestSlope, float64(above)/(shapes-1))
		return curve
	}
	const step = 2.0 * gammaBound / (shapes - 1)
	curve.Gamma1, curve.Gamma2 = step*float64(above)-gammaBound, step*float64(below)-gammaBound
	return curve
}

// table gives G at any distance from c for every shape at once, from polynomial
// pieces. The grid needs G 1.4 million times on a window of 170, and a piece costs
// a few multiplications where G costs two transcendental functions.
//
// It holds G less its value at c, which changes no fit, since z is a regressor
// already. In the logistic forms that makes the lower side minus the upper.
type table struct {
	form   Form
	family family
	pieces [octaves << pieceBits]struct {
		once         sync.Once
		coefficients *[terms]lanes.Vector
	}
}

// The pieces widen with the distance, as the curves flatten: each doubling of
// distance + origin has 2^pieceBits of them, so the leading bits of that sum are
// the piece's number and the rest are the position in it.
const (
	origin       = 0.125
	octaves      = 16
	pieceBits    = 5
	positionBits = 52 - pieceBits
	terms        = 8
)

// Pieces are filled on first use and kept, about 1 MB for a table in steady use.
var logisticTables, exponentialTables = tablesOf(Logistic), tablesOf(Exponential)

func tablesOf(form Form) []*table {
	return []*table{byGamma: {form: form, family: byGamma}, bySlope: {form: form, family: bySlope}}
}

func tableFor(form Form, f family) *table {
	if form == Exponential {
		return exponentialTables[f]
	}
	return logisticTables[f]
}

// lookUp sets dst to the values at a distance on one side of c. Powers is its scratch
// space, which would otherwise be allocated at each call.
func (t *table) lookUp(dst *lanes.Vector, powers *[terms]float64, distance float64, above bool) {
	sign := 1.0
	if !above && t.form != Exponential {
		sign = -1
	}
	bits := math.Float64bits(distance+origin) - math.Float64bits(origin)
	number := bits >> positionBits
	if number >= uint64(len(t.pieces)) {
		*dst = t.exact(distance, sign)
		return
	}
	piece := &t.pieces[number]
	piece.once.Do(func() { piece.coefficients = t.interpolate(number) })

	position := float64(int64(bits&(1<<positionBits-1)))/(1<<(positionBits-1)) - 1
	powers[0] = sign
	for k := 1; k < terms; k++ {
		powers[k] = powers[k-1] * position
	}
	*dst = lanes.Vector{}
	lanes.Mix(dst, powers[:], piece.coefficients[:])
}

func (t *table) exact(distance, sign float64) (values lanes.Vector) {
	for l := range shapes {
		curve := t.family.shape(Curve{Slope: 1}, l, l)
		g := t.form.link(stukel(curve.Slope*distance, curve.Gamma1), true)
		values[l] = sign * (g - t.form.link(0, true))
	}
	return values
}

// interpolate returns the polynomial that meets G at a piece's Chebyshev nodes.
func (t *table) interpolate(number uint64) *[terms]lanes.Vector {
	edge := func(n uint64) float64 {
		return math.Float64frombits(math.Float64bits(origin)+n<<positionBits) - origin
	}
	from, to := edge(number), edge(number+1)
	var values, coefficients [terms]lanes.Vector
	for i := range values {
		values[i] = t.exact(from+(to-from)*(1+node(i))/2, 1)
	}
	for k := range coefficients {
		lanes.Mix(&coefficients[k], inverseVandermonde().RawRowView(k), values[:])
	}
	return &coefficients
}

func node(i int) float64 { return math.Cos(math.Pi * (float64(i) + 0.5) / terms) }

// inverseVandermonde maps values at the nodes to a polynomial's coefficients.
var inverseVandermonde = sync.OnceValue(func() *mat.Dense {
	m := mat.NewDense(terms, terms, nil)
	m.Apply(func(i, k int, _ float64) float64 { return math.Pow(node(i), float64(k)) }, m)
	_ = m.Inverse(m) // The nodes are distinct constants, so it has an inverse.
	return m
})
