package detect

import (
	"math"
	"strconv"
)

// number rounds v to so many significant digits, and spells it without an
// exponent unless that would be long.
func number(v float64, digits int) string {
	short := strconv.FormatFloat(v, 'g', digits, 64)
	rounded, err := strconv.ParseFloat(short, 64)
	if size := math.Abs(v); err != nil || size < 1e-6 || size >= 1e9 {
		return short
	}
	return strconv.FormatFloat(rounded, 'f', -1, 64)
}
