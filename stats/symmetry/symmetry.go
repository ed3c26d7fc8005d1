// Package symmetry tests whether a stationary series is spread evenly about its
// centre, so that its peaks are as high as its troughs are deep. It follows Lupi
// and Ordine (2001) and Psaradakis (2015).
package symmetry

// Options adjusts the tests. The zero value gives the defaults.
type Options struct {
	// Replicates is the size of the bootstrap; zero means resample.DefaultReplicates.
	Replicates int
	// Seed fixes the random numbers; see resample.Seed.
	Seed uint64

	// Unscaled leaves the sieve statistics in the data's units, as Psaradakis does.
	// The rational and arctan tests then depend on those units. By default the window
	// and each replicate are divided by their own standard deviation.
	Unscaled bool
	// Center, if set, is the known centre that the sieve tests use in place of the mean.
	Center *float64
	// Coverage, such as 0.90, asks the sieve tests for confidence intervals. They take
	// a second set of replicates.
	Coverage float64
}

// Skew names the side on which a window has the longer tail. It is empty if the
// statistic is zero, and says nothing of significance.
type Skew string

// The two sides.
const (
	SkewRight Skew = "right" // Peaks stand further from the centre than troughs.
	SkewLeft  Skew = "left"  // Troughs stand further from the centre than peaks.
)

// skewOf reads a statistic that is positive when the right tail is the longer.
func skewOf(statistic float64) Skew {
	switch {
	case statistic > 0:
		return SkewRight
	case statistic < 0:
		return SkewLeft
	}
	return ""
}
