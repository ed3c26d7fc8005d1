package linear

import (
	"math"

	"gonum.org/v1/gonum/floats"
)

// coefficients are those of an ARMA model, padded with zeros.
type coefficients struct {
	phi, theta [MaxARMAOrder]float64
}

// likelihood evaluates the exact Gaussian likelihood of ARMA models of one window.
//
// A Kalman filter would update a covariance matrix at every step. It is far cheaper
// to note that the shocks are linear in everything unknown:
//
//	e = data - mean level - H s
//
// Here data and level are the window and a constant passed through the inverse filter
// from a start at zero; s is what the time before the window adds to its first three
// values; and the columns of H are the filter's response to an impulse at each of
// those. With s = L w, for w standard normal, integrating out w and maximising over
// the mean is one small ridge regression.
type likelihood struct {
	z                    []float64
	data, level, impulse []float64
}

func newLikelihood(z []float64) *likelihood {
	n := len(z)
	return &likelihood{z: z, data: make([]float64, n), level: make([]float64, n), impulse: make([]float64, n)}
}

// The regression's terms are w, the mean, and last the data.
const (
	meanTerm = MaxARMAOrder + iota
	dataTerm
	terms
)

// ridge is that regression, reduced to triangular form.
type ridge struct {
	// root is L, the Cholesky factor of the covariance of s.
	root    [MaxARMAOrder][MaxARMAOrder]float64
	reduced [terms][terms]float64
}

// deviance returns -2/n times the log likelihood, less 1 + ln 2 pi, at the best mean
// and variance. It is +Inf where rounding defeats the calculation.
func (l *likelihood) deviance(c coefficients) float64 {
	r := l.regress(c)
	n := float64(len(l.z))
	determinant := r.reduced[0][0] * r.reduced[1][1] * r.reduced[2][2]
	deviance := math.Log(r.reduced[dataTerm][dataTerm]/n) + math.Log(determinant)/n
	if math.IsNaN(deviance) || math.IsInf(deviance, 0) || !(r.reduced[meanTerm][meanTerm] > 0) {
		return math.Inf(1)
	}
	return deviance
}

// estimates returns the best mean and variance, and the expected shocks given the
// whole window.
func (l *likelihood) estimates(c coefficients) (mean, variance float64, shocks []float64) {
	r := l.regress(c)
	var solution [dataTerm]float64
	for i := meanTerm; i >= 0; i-- {
		known := floats.Dot(r.reduced[i][i+1:dataTerm], solution[i+1:])
		solution[i] = (r.reduced[i][dataTerm] - known) / r.reduced[i][i]
	}
	n := len(l.z)
	shocks = floats.AddScaledTo(make([]float64, n), l.data, -solution[meanTerm], l.level)
	for i := range MaxARMAOrder {
		floats.AddScaled(shocks[i:], -floats.Dot(r.root[i][:], solution[:meanTerm]), l.impulse[:n-i])
	}
	return solution[meanTerm], r.reduced[dataTerm][dataTerm] / float64(n), shocks
}

func (l *likelihood) regress(c coefficients) (r ridge) {
	l.filter(c)
	r.root = presampleRoot(c)
	m := &r.reduced
	l.crossProducts(m)
	// Change from s to w, in the columns and then in the rows.
	for j := range MaxARMAOrder {
		for i := range terms {
			m[i][j] *= r.root[j][j]
			for k := j + 1; k < MaxARMAOrder; k++ {
				m[i][j] += m[i][k] * r.root[k][j]
			}
		}
	}
	for i := range MaxARMAOrder {
		for j := i; j < terms; j++ {
			m[i][j] *= r.root[i][i]
			for k := i + 1; k < MaxARMAOrder; k++ {
				m[i][j] += m[k][j] * r.root[k][i]
			}
		}
		m[i][i]++
	}
	// Gaussian elimination, on the upper triangle.
	for k := range dataTerm {
		for i := k + 1; i < terms; i++ {
			factor := m[k][i] / m[k][k]
			for j := i; j < terms; j++ {
				m[i][j] -= factor * m[k][j]
			}
		}
	}
	return r
}

// filter fills data, level and impulse.
func (l *likelihood) filter(c coefficients) {
	z := l.z
	data, level, impulse := l.data[:len(z)], l.level[:len(z)], l.impulse[:len(z)]
	p1, p2, p3 := c.phi[0], c.phi[1], c.phi[2]
	q1, q2, q3 := c.theta[0], c.theta[1], c.theta[2]
	var z1, z2, z3, e1, e2, e3 float64
	for t, v := range z {
		e := v - p1*z1 - p2*z2 - p3*z3 - q3*e3 - q2*e2 - q1*e1
		data[t], z1, z2, z3, e1, e2, e3 = e, v, z1, z2, e, e1, e2
	}
	// The trickle keeps a decaying response out of the subnormal numbers, on which
	// some processors are a hundred times slower.
	const trickle = 1e-100
	var h1, h2, h3, sum float64
	input := 1.0
	for t := range impulse {
		h := input - q3*h3 - q2*h2 - q1*h1
		sum += h - p1*h1 - p2*h2 - p3*h3
		impulse[t], level[t], h1, h2, h3, input = h, sum, h, h1, h2, trickle
	}
}

// crossProducts fills m with the sums of products of H, level and data: its first
// three columns in full, and the rest of its upper triangle.
func (l *likelihood) crossProducts(m *[terms][terms]float64) {
	n, h := len(l.z), l.impulse
	for lag := range MaxARMAOrder {
		// Each step down a diagonal shifts both columns, and so drops the last product.
		sum := floats.Dot(h[lag:], h[:n-lag])
		for i := 0; i+lag < MaxARMAOrder; i++ {
			m[i][i+lag], m[i+lag][i] = sum, sum
			sum -= h[n-1-i] * h[n-1-i-lag]
		}
		m[lag][meanTerm] = floats.Dot(l.level[lag:], h[:n-lag])
		m[lag][dataTerm] = floats.Dot(l.data[lag:], h[:n-lag])
		m[meanTerm][lag], m[dataTerm][lag] = m[lag][meanTerm], m[lag][dataTerm]
	}
	m[meanTerm][meanTerm] = floats.Dot(l.level, l.level)
	m[meanTerm][dataTerm] = floats.Dot(l.level, l.data)
	m[dataTerm][dataTerm] = floats.Dot(l.data, l.data)
}

// presampleRoot returns the Cholesky factor of V, the stationary covariance of s for
// shocks of variance 1. From one step to the next s[i] becomes
// phi[i] s[0] + s[i+1] + g[i] e, with g = phi + theta, which gives six linear
// equations in the entries of V. They are solved here by substitution.
func presampleRoot(c coefficients) (root [MaxARMAOrder][MaxARMAOrder]float64) {
	p1, p2, p3 := c.phi[0], c.phi[1], c.phi[2]
	g1, g2, g3 := p1+c.theta[0], p2+c.theta[1], p3+c.theta[2]
	// With v13 eliminated, a v11 + b v12 = e and c v11 + d v12 = f.
	a, b := 1-p1*p1-p2*p2-p3*p3-2*p1*p2*p3, -2*(p1+p2*p3)
	cc, d := -(p1+p3)*(p2+p1*p3), 1-p2-p3*(p1+p3)
	e, f := g1*g1+g2*g2+g3*g3+2*p2*g1*g3, g1*g2+g2*g3+(p1+p3)*g1*g3
	determinant := a*d - b*cc
	v11, v12 := (e*d-b*f)/determinant, (a*f-cc*e)/determinant
	v13 := p1*p3*v11 + p3*v12 + g1*g3
	v33 := p3*p3*v11 + g3*g3
	v23 := p2*p3*v11 + p3*v13 + g2*g3
	v22 := p2*p2*v11 + 2*p2*v13 + v33 + g2*g2

	// V is singular for models of lower order, whose later columns stay zero.
	const negligible = 1e-14
	v := [MaxARMAOrder][MaxARMAOrder]float64{{v11}, {v12, v22}, {v13, v23, v33}}
	for j := range MaxARMAOrder {
		if v[j][j] <= negligible*v11 && v11 >= 0 {
			continue
		}
		pivot := math.Sqrt(v[j][j])
		for i := j; i < MaxARMAOrder; i++ {
			root[i][j] = v[i][j] / pivot
			for k := j + 1; k <= i; k++ {
				v[i][k] -= root[i][j] * root[k][j]
			}
		}
	}
	return root
}
