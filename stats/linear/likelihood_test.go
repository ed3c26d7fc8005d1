package linear

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"
	"pgregory.net/rapid"
)

// plainLikelihood factorises the window's whole covariance matrix, built from the
// model's moving average weights.
func plainLikelihood(z []float64, c coefficients) (deviance, mean float64, shocks []float64) {
	n, weights := len(z), make([]float64, 20_000)
	weights[0] = 1
	copy(weights[1:], c.theta[:])
	for t := range weights {
		for j, phi := range c.phi[:min(t, len(c.phi))] {
			weights[t] += phi * weights[t-1-j]
		}
		if math.Abs(weights[t]) < 1e-100 {
			weights[t] = 0
		}
	}
	covariance := mat.NewSymDense(n, nil)
	for lag := range n {
		v := floats.Dot(weights[lag:], weights[:len(weights)-lag])
		for i := range n - lag {
			covariance.SetSym(i, i+lag, v)
		}
	}
	var root mat.Cholesky
	root.Factorize(covariance)
	solve := func(b []float64) []float64 {
		x := make([]float64, n)
		_ = root.SolveVecTo(mat.NewVecDense(n, x), mat.NewVecDense(n, b))
		return x
	}
	level := solve(slices.Repeat([]float64{1}, n))
	mean = floats.Dot(level, z) / floats.Sum(level)
	centred := slices.Clone(z)
	floats.AddConst(-mean, centred)
	solved := solve(centred)
	for t := range n {
		shocks = append(shocks, floats.Dot(weights[:n-t], solved[t:]))
	}
	return math.Log(floats.Dot(centred, solved)/float64(n)) + root.LogDet()/float64(n), mean, shocks
}

func TestLikelihoodEqualsThePlainOne(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		r := rand.New(rand.NewPCG(rapid.Uint64().Draw(t, "seed"), 0))
		z := make([]float64, 25)
		for i := range z {
			z[i] = 1 + r.NormFloat64()
		}
		o := order{rapid.IntRange(0, MaxARMAOrder).Draw(t, "p"), rapid.IntRange(0, MaxARMAOrder).Draw(t, "q")}
		var at point
		for i := range MaxARMAOrder {
			at[i] = rapid.Float64Range(-1, 1).Draw(t, "ar")
			at[MaxARMAOrder+i] = rapid.Float64Range(-math.Pi/2, math.Pi/2).Draw(t, "ma")
		}
		c, l := o.coefficients(at), newLikelihood(z)
		wantDeviance, wantMean, wantShocks := plainLikelihood(z, c)
		mean, _, shocks := l.estimates(c)
		got, want := append(shocks, mean, l.deviance(c)), append(wantShocks, wantMean, wantDeviance)
		if !floats.EqualApprox(got, want, 1e-5) {
			t.Fatalf("%+v: got %v, want %v", c, got, want)
		}
	})
}
