// Package quantile computes sample quantiles as R does by default, a definition
// that gonum does not offer.
package quantile

// Of returns the p quantile of sorted, which must not be empty, interpolating
// linearly at position p(n-1).
func Of(sorted []float64, p float64) float64 {
	position := p * float64(len(sorted)-1)
	below := int(position)
	above := min(below+1, len(sorted)-1)
	return sorted[below] + (position-float64(below))*(sorted[above]-sorted[below])
}
