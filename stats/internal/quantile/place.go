package quantile

import (
	"math"
	"math/bits"
	"slices"
)

// Place reorders values so that Of gives each of the quantiles ps as it would if they
// were sorted. For a few quantiles it is several
// times faster than sorting.
func Place(values []float64, ps ...float64) {
	ranks := make([]int, 0, 16)
	for _, p := range ps {
		below := int(p * float64(len(values)-1))
		ranks = append(ranks, below, min(below+1, len(values)-1))
	}
	slices.Sort(ranks)
	place(values, 0, ranks, 2*bits.Len(uint(len(values))))
}

// Empirical returns the least value that a share p of the values do not exceed, as
// gonum's stat.Quantile does of sorted ones. It reorders them.
func Empirical(values []float64, p float64) float64 {
	rank := max(int(math.Ceil(p*float64(len(values))))-1, 0)
	place(values, 0, []int{rank}, 2*bits.Len(uint(len(values))))
	return values[rank]
}

// place is quickselect for several ranks, of which values[0] has rank first. Ties
// and unlucky pivots use up its depth, and it then sorts.
func place(values []float64, first int, ranks []int, depth int) {
	for ; len(ranks) > 0; depth-- {
		if len(values) <= 6 || depth <= 0 {
			slices.Sort(values)
			return
		}
		a, b, c := values[0], values[len(values)/2], values[len(values)-1]
		below := partition(values, max(min(a, b), min(max(a, b), c)))
		if below == 0 {
			depth /= 2
		}
		left, _ := slices.BinarySearch(ranks, first+below)
		place(values[:below], first, ranks[:left], depth-1)
		values, first, ranks = values[below:], first+below, ranks[left:]
	}
}

// partition moves the values under pivot to the front and counts them. It has no
// branch on the values, which would be mispredicted half the time.
func partition(values []float64, pivot float64) (below int) {
	for i, v := range values {
		values[i] = values[below]
		values[below] = v
		step := 0
		if v < pivot {
			step = 1
		}
		below += step
	}
	return below
}
