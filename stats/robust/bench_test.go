package robust_test

import (
	"fmt"
	"testing"

	"github.com/cyclewatch/cyclewatch/internal/simulate"
	"github.com/cyclewatch/cyclewatch/stats/robust"
)

func BenchmarkQuietWindow(b *testing.B) {
	path := simulate.AR(simulate.Gaussian(), 0.5).Path(1, 50_000)
	for _, n := range []int{120, 250, 1250, 12500} {
		b.Run(fmt.Sprint(n), func(b *testing.B) {
			for i := 0; b.Loop(); i++ {
				start := i * 997 % (len(path) - n)
				if _, err := robust.Run(b.Context(), path[start:start+n], robust.Options{Replicates: 5000}); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}
