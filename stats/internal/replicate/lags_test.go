package replicate

import (
	"slices"
	"testing"

	"gonum.org/v1/gonum/floats"

	"github.com/cyclewatch/cyclewatch/stats/resample"
)

func TestAddLagsEqualsItsPortableTwin(t *testing.T) {
	t.Parallel()
	const count = 30
	source := resample.New(1, "test")
	for order := range 8 {
		for _, walk := range [][3]int{{order, count - 1, 1}, {count - 2, order - 1, -1}, {order, order, 1}} {
			weights, got := make([]float64, order), make([]float64, lanes*count)
			source.DrawNormal(weights, 0.2)
			source.DrawNormal(got, 1)
			want := slices.Clone(got)
			addLags(got, weights, walk[0], walk[1], walk[2])
			addLagsPortable(want, weights, walk[0], walk[1], walk[2])
			if !floats.EqualApprox(got, want, 1e-13) {
				t.Errorf("order %d, rows %v:\n got %v\nwant %v", order, walk, got, want)
			}
		}
	}
}
