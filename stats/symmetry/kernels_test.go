package symmetry

import (
	"math"
	"math/cmplx"
	"testing"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/stat"
	"pgregory.net/rapid"

	"github.com/cyclewatch/cyclewatch/internal/simulate"
	"github.com/cyclewatch/cyclewatch/stats"
	"github.com/cyclewatch/cyclewatch/stats/internal/fourier"
	"github.com/cyclewatch/cyclewatch/stats/linear"
	"github.com/cyclewatch/cyclewatch/stats/resample"
)

func TestPsiMeansEqualTheirDefinitions(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		x := simulate.Exponential().Path(rapid.Uint64().Draw(t, "seed"), rapid.IntRange(1, 3000).Draw(t, "n"))
		floats.Scale(math.Pow(10, rapid.Float64Range(-3, 50).Draw(t, "exponent")), x)
		x[0] = 0
		var want indexes
		for _, v := range x[1:] {
			floats.AddScaled(want[:], 1/float64(len(x)), []float64{v * v * v, v / (1 + v*v), math.Atan(v), math.Copysign(1, v)})
		}
		if got := psiMeans(x, 0); !floats.EqualApprox(got[:], want[:], 1e-9) {
			t.Fatalf("got %v, want %v", got, want)
		}
	})
}

func plainLomnicki(x []float64) float64 {
	covariance := linear.Autocovariance(x, len(x)-1)
	cubes := 1.0
	for _, c := range covariance[1:] {
		r := c / covariance[0]
		cubes += 2 * r * r * r
	}
	return math.Sqrt(float64(len(x))/6) * stat.Moment(3, x, nil) / math.Pow(covariance[0], 1.5) / math.Sqrt(cubes)
}

// plainSurrogate follows Appendix A of Lupi and Ordine, with sums for transforms.
func plainSurrogate(coefficients []complex128, source *resample.Source) []float64 {
	n := len(coefficients)
	turned, x := make([]complex128, n), make([]float64, n)
	for p, z := range coefficients {
		turned[p] = z * cmplx.Rect(1, 2*math.Pi*source.Float64())
	}
	for p := range n {
		z := (turned[p] + cmplx.Conj(turned[(n-p)%n])) / math.Sqrt2
		for t := range x {
			x[t] += real(z*cmplx.Rect(1, 2*math.Pi*float64(p*t)/float64(n))) / float64(n)
		}
	}
	return x
}

func TestSurrogatesMatchThePlainAlgorithm(t *testing.T) {
	const count = 4000
	for _, n := range []int{20, 23} {
		// A negative coefficient puts weight on the highest frequency, a special case.
		window, _ := stats.Standardize(simulate.AR(simulate.Exponential(), -0.6).Path(1, n), 2)
		transform, source := fourier.New(n), resample.New(1, "test")
		coefficients, pair := transform.Coefficients(window.Z), make([]complex128, n)
		var first, second, plain []float64
		for range count {
			scramble(pair, coefficients, source)
			transform.DFT(pair)
			x := make([]float64, n)
			for i, v := range pair {
				x[i] = imag(v)
			}
			a, b := lomnicki(transform, pair)
			if want := plainLomnicki(x); math.Abs(b-want) > 1e-9 {
				t.Fatalf("n = %d: the statistic is %v, want %v", n, b, want)
			}
			first, second = append(first, math.Abs(a)), append(second, math.Abs(b))
			plain = append(plain, math.Abs(plainLomnicki(plainSurrogate(coefficients, source))))
		}
		if r := stat.Correlation(first, second, nil); math.Abs(r) > 4/math.Sqrt(count) {
			t.Errorf("n = %d: the two surrogates of a pair have correlation %.3f", n, r)
		}
		want, sd := stat.MeanStdDev(plain, nil)
		for _, sizes := range [][]float64{first, second} {
			if got := stat.Mean(sizes, nil); math.Abs(got-want) > 4*sd*math.Sqrt(2.0/count) {
				t.Errorf("n = %d: the mean size of the statistic is %.3f, want %.3f", n, got, want)
			}
		}
	}
}
