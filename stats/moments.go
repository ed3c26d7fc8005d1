package stats

import "math"

// Moment returns the mean of z to the given power, which for a standardised window
// is its skewness at 3 and its kurtosis at 4.
func Moment(z []float64, power int) float64 {
	var sum float64
	for _, v := range z {
		term := 1.0
		for range power {
			term *= v
		}
		sum += term
	}
	return sum / float64(max(len(z), 1))
}

// Normal pairs a statistic with its two-sided p-value in the standard normal
// distribution.
func Normal(z float64) Test {
	return Test{Statistic: z, PValue: math.Erfc(math.Abs(z) / math.Sqrt2)}
}

// Tie is the distance, in standard deviations, within which two values count as
// equal. Values that were equal as published differ by less after a transform.
const Tie = 1e-9
