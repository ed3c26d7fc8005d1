package linear

import "slices"

// Partial returns what is left of each column after a regression on the kept ones,
// which may be collinear. All must be of one length.
func Partial(kept, columns [][]float64) [][]float64 {
	if len(columns) == 0 {
		return [][]float64{}
	}
	span := newBasis(len(columns[0]))
	defer span.release()
	for _, column := range kept {
		span.add(column, nil)
	}
	residuals := make([][]float64, len(columns))
	for j, column := range columns {
		residuals[j] = slices.Clone(column)
		span.remove(residuals[j], nil)
	}
	return residuals
}
