package robust

import (
	"math"
	"slices"
)

// wild returns the size past which a value of x is an outlier: twice the ninth
// decile of the sizes, or 3.3 standard deviations if x is Gaussian.
func wild(x []float64) float64 {
	// Only the top tenth is kept in order, which is several times faster than sorting.
	top := make([]float64, len(x)-len(x)*9/10)
	for _, v := range x {
		if size := math.Abs(v); size > top[0] {
			at, _ := slices.BinarySearch(top, size)
			copy(top, top[1:at])
			top[at-1] = size
		}
	}
	return 2 * top[0]
}

// trimSpikes returns z with each lone spike pulled in towards its neighbours.
// One stray value, such as a typing error, would flatten the fitted
// autoregression, and the dependence left over would read as nonlinearity.
// The rule treats up and down, and past and future, alike, so it keeps a
// symmetric series symmetric and a reversible one reversible.
func trimSpikes(z []float64) []float64 {
	n := len(z)
	steps := make([]float64, n-1)
	for t := range steps {
		steps[t] = z[t+1] - z[t]
	}
	reach := wild(steps)

	trimmed := make([]float64, n)
	for t, v := range z {
		before, after := z[max(t-1, 1-t)], z[min(t+1, 2*n-3-t)] // The ends mirror.
		// A large shock that lingers leaves the neighbours far apart, and is kept.
		room := reach + math.Abs(after-before)
		trimmed[t] = min(max(v, min(before, after)-room), max(before, after)+room)
	}
	return trimmed
}

// bulkMean is the mean of the residuals with outliers clipped. The plain mean
// follows one huge shock, and flipping the rest about it would blur them.
func bulkMean(residuals []float64) (mean float64) {
	limit := wild(residuals)
	for _, e := range residuals {
		mean += min(max(e, -limit), limit)
	}
	return mean / float64(len(residuals))
}
