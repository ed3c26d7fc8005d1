package turn_test

import (
	"math"
	"slices"
	"testing"

	"gonum.org/v1/gonum/mat"

	"github.com/cyclewatch/cyclewatch/internal/turn"
)

// adf is the slow twin: the t statistic of the level in one regression, by the inverse of X'X.
func adf(t *testing.T, y []float64) float64 {
	n := len(y) - 2
	x, change := mat.NewDense(n, 3, nil), mat.NewVecDense(n, nil)
	for i := range n {
		x.SetRow(i, []float64{y[i+1], y[i+1] - y[i], 1})
		change.SetVec(i, y[i+2]-y[i+1])
	}
	var xx, inverse mat.Dense
	var b, residual mat.VecDense
	xx.Mul(x.T(), x)
	if err := inverse.Inverse(&xx); err != nil {
		t.Fatal(err)
	}
	if err := b.SolveVec(x, change); err != nil {
		t.Fatal(err)
	}
	residual.MulVec(x, &b)
	residual.SubVec(change, &residual)
	return b.AtVec(0) / math.Sqrt(mat.Dot(&residual, &residual)/float64(n-3)*inverse.At(0, 0))
}

func TestBSADFEqualsItsSlowTwin(t *testing.T) {
	t.Parallel()
	const window = 12
	prices := wander(1, 60, 0.02)
	for end, got := range turn.BSADF(prices, window) {
		want := math.Inf(-1)
		for start := 0; end-start-1 >= window; start++ {
			want = max(want, adf(t, prices[start:end+1]))
		}
		if math.IsInf(want, -1) != math.IsNaN(got) || math.Abs(got-want) > 1e-7 {
			t.Errorf("at %d got %v, want %v", end, got, want)
		}
	}
	for end, b := range turn.Booms(prices, quarterly) {
		if want := turn.BSADF(prices, turn.MinWindow(end+1))[end]; b.Judged != (end >= 19) || b.Judged && b.Statistic != want {
			t.Errorf("at %d got %+v, want a statistic of %v", end, b, want)
		}
	}
}

// bubble adds to a quiet random walk an amount that grows 60% a year, for the last five of 25 years.
func bubble(perYear int, sign float64) []float64 {
	prices := wander(3, 25*perYear, 0.004/math.Sqrt(float64(perYear)))
	for t := 20 * perYear; t < len(prices); t++ {
		prices[t] += sign * 0.04 * math.Expm1(0.6*float64(t-20*perYear)/float64(perYear))
	}
	return prices
}

func TestABubbleIsABoomAndACrashIsNot(t *testing.T) {
	t.Parallel()
	for _, perYear := range []int{4, 12, 52, 252} {
		o, prices := turn.Options{PerYear: perYear}, bubble(perYear, 1)
		last := len(prices) - 1
		b := turn.Booms(prices, o)[last]
		if !b.Active || b.Since < 18*perYear || b.Since > 23*perYear || b.Rise != prices[last]/prices[b.Since]-1 {
			t.Errorf("%d a year: a bubble from %d ends with %+v", perYear, 20*perYear, b)
		}
		if burst := turn.Booms(append(prices, prices[0]), o)[last+1]; burst.Active || burst.Since != last+1 {
			t.Errorf("%d a year: after the burst, %+v", perYear, burst)
		}
		if stages := boomStages(bubble(perYear, -1), o); slices.Contains(stages[21*perYear:], turn.Onset) {
			t.Errorf("%d a year: a crash gave %v", perYear, timeline(stages))
		}
	}
}
