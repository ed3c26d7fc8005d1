package detect

import (
	"math"
	"strconv"
	"strings"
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

// percent spells a share, with a decimal while that tells something.
func percent(share float64) string {
	decimals := 1
	if math.Abs(share) >= 0.2 {
		decimals = 0
	}
	return strconv.FormatFloat(100*share, 'f', decimals, 64) + "%"
}

// inWords joins items like "a, b and c".
func inWords(items []string) string {
	if n := len(items); n > 1 {
		return strings.Join(items[:n-1], ", ") + " and " + items[n-1]
	}
	return strings.Join(items, "")
}
