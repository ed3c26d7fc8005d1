package turn

import (
	"math"
	"slices"
)

// recent holds the last few values added, in order of size, for a sliding median.
type recent struct {
	size   int
	queue  []float64
	sorted []float64
}

// add ignores NaN.
func (r *recent) add(v float64) {
	if math.IsNaN(v) {
		return
	}
	if len(r.queue) == r.size {
		i, _ := slices.BinarySearch(r.sorted, r.queue[0])
		r.sorted, r.queue = slices.Delete(r.sorted, i, i+1), r.queue[1:]
	}
	i, _ := slices.BinarySearch(r.sorted, v)
	r.sorted, r.queue = slices.Insert(r.sorted, i, v), append(r.queue, v)
}

// median is zero while there are no values.
func (r *recent) median() float64 {
	n := len(r.sorted)
	if n == 0 {
		return 0
	}
	return (r.sorted[(n-1)/2] + r.sorted[n/2]) / 2
}
