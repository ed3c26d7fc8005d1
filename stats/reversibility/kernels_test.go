package reversibility

import (
	"math/cmplx"
	"testing"

	"gonum.org/v1/gonum/floats"

	"github.com/cyclewatch/cyclewatch/internal/simulate"
	"github.com/cyclewatch/cyclewatch/stats/internal/fourier"
)

// plainBispectrum sums every term of every square whose far corner is in the domain.
func plainBispectrum(z []float64, width int) (estimates []float64) {
	n, x := len(z), fourier.New(len(z)).Coefficients(z)
	spectrum := func(first, count int) (mean float64) {
		for _, c := range x[first : first+count] {
			mean += squaredAbs(c) / float64(count)
		}
		return mean
	}
	for j0 := 1; j0 < n; j0 += width {
		for k0 := 1; k0 < j0 && 2*(j0+width-1)+k0+width-1 < n; k0 += width {
			var sum complex128
			for j := j0; j < j0+width; j++ {
				for k := k0; k < k0+width; k++ {
					sum += x[j] * x[k] * cmplx.Conj(x[j+k])
				}
			}
			variance := float64(width*width) * spectrum(j0, width) * spectrum(k0, width) * spectrum(j0+k0, 2*width-1)
			estimates = append(estimates, 2*squaredAbs(sum)/variance)
		}
	}
	return estimates
}

func TestLatticeEqualsThePlainSums(t *testing.T) {
	for n := 90; n < 700; n += 7 {
		z, l := simulate.Exponential().Path(1, n), newLattice(n)
		if got, want := l.estimate(z), plainBispectrum(z, l.width); !floats.EqualApprox(got, want, 1e-9) {
			t.Fatalf("n = %d: got %v, want %v", n, got, want)
		}
	}
}
