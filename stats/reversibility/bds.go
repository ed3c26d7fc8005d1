package reversibility

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"github.com/cyclewatch/cyclewatch/stats"
	"github.com/cyclewatch/cyclewatch/stats/linear"
)

// BDSOptions adjusts BDS. The zero value gives the defaults.
type BDSOptions struct {
	// Dimension is the length of the histories compared, from 2 (the default) to 10.
	Dimension int
	// Distance is how near two values must be to count as close, in standard
	// deviations; zero means 1.
	Distance float64
	// Raw tests the window itself. By default the test is of the residuals of an
	// autoregression, since plain autocorrelation would make it reject.
	Raw bool
}

// Independence is the outcome of BDS.
type Independence struct {
	stats.Test
	Dimension int     `json:"dimension"`
	Distance  float64 `json:"distance"`
	// Order is that of the autoregression removed first.
	Order int `json:"order"`
	// N counts the values tested.
	N int `json:"n"`
}

// Warnings says when to doubt the result.
func (i Independence) Warnings() []string {
	if i.N >= 500 {
		return nil
	}
	return []string{"With fewer than 500 values this test rejects more often than its p-value suggests."}
}

const (
	minBDSLength    = 50
	maxBDSDimension = 10
)

// BDS is the two-sided test of Brock, Dechert and Scheinkman that values are
// independent and identically distributed. It asks whether close values are followed
// by close values more often than chance allows. The window needs 50 values, and the
// time taken grows with the square of its length.
func BDS(x []float64, options BDSOptions) (Independence, error) {
	m, distance := cmp.Or(options.Dimension, 2), cmp.Or(options.Distance, 1)
	if m < 2 || m > maxBDSDimension || !(distance > 0) {
		return Independence{}, fmt.Errorf("%w: the dimension is %d and the distance %v; use 2 to %d and a positive distance", stats.ErrOption, m, distance, maxBDSDimension)
	}
	window, err := stats.Standardize(x, minBDSLength)
	if err == nil && !options.Raw {
		window, err = whiten(window.Z)
	}
	if err != nil {
		return Independence{}, err
	}
	z, reach := window.Z, distance+stats.Tie
	// Every estimate uses the values that start a whole history, as R's tseries does.
	starts := len(z) - m + 1
	c, k := closeShares(z[:starts], reach)
	variance := bdsVariance(c, k, m)
	if math.Abs(k-c*c) < 1e-6*c*c || !(variance > 0) {
		return Independence{}, fmt.Errorf("%w: at distance %v every value has about as many close neighbours as any other; try another distance", stats.ErrSingular, distance)
	}
	excess := closeHistories(z, m, reach) - math.Pow(c, float64(m))
	return Independence{
		Test:      stats.Normal(excess * math.Sqrt(float64(starts)/variance)),
		Dimension: m, Distance: distance, Order: len(x) - len(z), N: len(z),
	}, nil
}

// whiten returns the standardised residuals of the autoregression that AIC picks.
func whiten(z []float64) (stats.Standardized, error) {
	model, err := linear.Burg(z, min(linear.SieveOrder(len(z)), len(z)/10))
	if err != nil {
		return stats.Standardized{}, err
	}
	return stats.Standardize(model.Residuals(z), 2)
}

// closeShares returns the share of pairs that are close, and the share of triples in
// which the first value is close to both the others.
func closeShares(z []float64, reach float64) (pairs, triples float64) {
	sorted := slices.Clone(z)
	slices.Sort(sorted)
	low, high := 0, 0
	for _, v := range sorted {
		for v-sorted[low] > reach {
			low++
		}
		for high < len(sorted) && sorted[high]-v <= reach {
			high++
		}
		neighbours := float64(high - low - 1)
		pairs += neighbours
		triples += neighbours * (neighbours - 1)
	}
	n := float64(len(z))
	return pairs / (n * (n - 1)), triples / (n * (n - 1) * (n - 2))
}

// closeHistories returns the share of pairs of histories of length m that are close
// at every step. Following each gap along the series compares each two values once.
func closeHistories(z []float64, m int, reach float64) float64 {
	starts, matches := len(z)-m+1, 0
	whole := uint(1)<<m - 1
	for gap := 1; gap < starts; gap++ {
		var recent uint // A bit for each step, set if the pair was close.
		later := z[gap:]
		for t, v := range z[:len(later)] {
			var near uint
			if math.Abs(v-later[t]) <= reach {
				near = 1
			}
			recent = recent<<1 | near
			if recent&whole == whole {
				matches++
			}
		}
	}
	return 2 * float64(matches) / (float64(starts) * float64(starts-1))
}

func bdsVariance(c, k float64, dimension int) float64 {
	m := float64(dimension)
	sum := math.Pow(k, m) + (m-1)*(m-1)*math.Pow(c, 2*m) - m*m*k*math.Pow(c, 2*m-2)
	for j := 1.0; j < m; j++ {
		sum += 2 * math.Pow(k, m-j) * math.Pow(c, 2*j)
	}
	return 4 * sum
}
