//go:build !purego

package robust

import (
	"testing"

	"pgregory.net/rapid"

	"github.com/cyclewatch/cyclewatch/internal/simulate"
	"github.com/cyclewatch/cyclewatch/stats/resample"
)

func TestFusedKernelsRoundExactlyLikeThePlainCode(t *testing.T) {
	if !fused {
		t.Skip("this processor has no AVX-512")
	}
	defer func() { fused = true }()
	rapid.Check(t, func(t *rapid.T) {
		seed, n := rapid.Uint64().Draw(t, "seed"), rapid.IntRange(MinWindow, 130).Draw(t, "n")
		phi := rapid.SampledFrom([][]float64{{0}, {0.6}, {0.9, -0.4}, {0.2, 0, 0, 0, 0, 0.6}}).Draw(t, "phi")
		o := Options{Delay: rapid.IntRange(0, 6).Draw(t, "delay")}
		if rapid.Bool().Draw(t, "outside") {
			o.Transition = simulate.AR(simulate.Gaussian(), 0.5).Path(seed+1, n)
		}
		measure := func(kernels bool) [4]measurement {
			fused = kernels
			var p pool
			defer func() { p.release() }()
			for member := range uint64(2) {
				s, err := newSieve(simulate.AR(simulate.Gaussian(), phi...).Path(seed^member<<8, n), o)
				if err != nil {
					t.Skip(err)
				}
				p.sieves, p.signs = append(p.sieves, s), make([]uint16, n)
			}
			p.drawSigns(resample.New(seed, "test"))
			p.rebuild()
			return [...]measurement{p.asymmetry(), p.irreversibility(), p.nonlinearity(), p.sieves[0].instability()}
		}
		if fast, plain := measure(true), measure(false); fast != plain {
			t.Fatalf("the kernels give %v, the plain code %v", fast, plain)
		}
	})
}
