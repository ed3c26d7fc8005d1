package replicate

import (
	"math/rand/v2"
	"testing"

	"gonum.org/v1/gonum/floats"
)

// plainPath runs the recursion one value at a time.
func plainPath(p Process, e []float64) []float64 {
	x := make([]float64, len(e))
	for t := range x {
		x[t] = e[t]
		for j, c := range p.Phi[:min(t, len(p.Phi))] {
			x[t] += c * x[t-1-j]
		}
		for j, c := range p.Theta[:min(t, len(p.Theta))] {
			x[t] += c * e[t-1-j]
		}
	}
	return x
}

func TestPathsEqualThePlainRecursion(t *testing.T) {
	const count, n = 7, 30
	r := rand.New(rand.NewPCG(1, 2))
	for _, p := range []Process{{}, {Phi: []float64{1.32, -0.4}}, {Theta: []float64{0.5}}, {Phi: []float64{0.9}, Theta: []float64{0.5, -0.2, 0.1}}} {
		var shocks [lanes][]float64
		p.Shocks = func(e []float64) {
			shocks = [lanes][]float64{}
			for i := range e {
				e[i] = r.NormFloat64()
				shocks[i%lanes] = append(shocks[i%lanes], e[i])
			}
		}
		visited := 0
		p.Paths(count, n, func(i int, path []float64) {
			want := plainPath(p, shocks[i%lanes])
			if i != visited || !floats.EqualApprox(path, want[len(want)-n:], 1e-12) {
				t.Errorf("AR %v, MA %v: path %d differs", p.Phi, p.Theta, i)
			}
			visited++
		})
		if visited != count {
			t.Errorf("visited %d paths, want %d", visited, count)
		}
	}
}
