package resample

import (
	"fmt"
	"math"

	"github.com/cyclewatch/cyclewatch/stats"
)

// The number of replicates of a test unless told otherwise, and its limits. Fewer
// than MinReplicates can never reject at 5%.
const (
	DefaultReplicates = 999
	MinReplicates     = 19
	MaxReplicates     = 1_000_000
)

// Replicates returns the number of replicates to draw when asked for so many:
// DefaultReplicates for zero, and stats.ErrOption outside the limits.
func Replicates(asked int) (int, error) {
	if asked == 0 {
		return DefaultReplicates, nil
	}
	if asked < MinReplicates || asked > MaxReplicates {
		return 0, fmt.Errorf("%w: replicates is %d; use %d to %d", stats.ErrOption, asked, MinReplicates, MaxReplicates)
	}
	return asked, nil
}

// PValue is (1 + exceedances) / (replicates + 1). Counting the sample as one of
// its own replicates keeps the test's size at or below its level.
func PValue(exceedances, replicates int) float64 {
	return float64(1+exceedances) / float64(replicates+1)
}

// TwoSided returns the p-value of a statistic that is large in absolute value under
// the alternative. A replicate that equals it up to rounding counts as exceeding
// it, which matters for discrete statistics; so does one that is NaN.
func TwoSided(statistic float64, replicates []float64) float64 {
	threshold := math.Abs(statistic) * (1 - 1e-9)
	exceedances := len(replicates)
	for _, v := range replicates {
		if math.Abs(v) < threshold {
			exceedances--
		}
	}
	return PValue(exceedances, len(replicates))
}
