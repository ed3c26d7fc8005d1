package stats_test

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"testing"

	"gonum.org/v1/gonum/floats"

	"github.com/cyclewatch/cyclewatch/stats"
)

func ExampleStandardize() {
	window, _ := stats.Standardize([]float64{2, 4, 4, 4, 5, 5, 7, 9}, 2)
	fmt.Println(window.Mean, window.SD, window.Z)

	_, err := stats.Standardize([]float64{3, 3, 3}, 2)
	fmt.Println(err)
	// Output:
	// 5 2 [-1.5 -0.5 -0.5 -0.5 0 0 1 2]
	// the window is constant: every value is 3, up to rounding
}

func TestStandardizeKeepsSmallVariationOnALargeLevel(t *testing.T) {
	small := []float64{1, -2, 3, 0, 5, -1, 2}
	large := slices.Clone(small)
	floats.AddConst(1e12, large)
	want, _ := stats.Standardize(small, 2)
	got, err := stats.Standardize(large, 2)
	if err != nil || !floats.EqualApprox(got.Z, want.Z, 1e-12) {
		t.Errorf("got %v, %v; want %v", got.Z, err, want.Z)
	}
}

func TestStandardizeNamesItsReason(t *testing.T) {
	steps := make([]float64, 200)
	for i := range steps {
		steps[i] = 0.1*float64(i+1) - 0.1*float64(i)
	}
	for _, c := range []struct {
		x    []float64
		want error
	}{
		{nil, stats.ErrTooShort},
		{[]float64{1, 2}, stats.ErrTooShort},
		{[]float64{0, 0, 0}, stats.ErrConstant},
		{steps, stats.ErrConstant},
		{[]float64{1, math.NaN(), 2}, stats.ErrNotFinite},
		{[]float64{1, math.Inf(-1), 2}, stats.ErrNotFinite},
		{[]float64{1, 1e300, 2}, stats.ErrNotFinite},
	} {
		if _, err := stats.Standardize(c.x, 3); !errors.Is(err, c.want) {
			t.Errorf("%v: got %v, want %v", c.x, err, c.want)
		}
	}
}
