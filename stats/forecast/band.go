package forecast

import (
	"fmt"
	"math"
	"slices"

	"gonum.org/v1/gonum/stat"

	"github.com/cyclewatch/cyclewatch/stats"
	"github.com/cyclewatch/cyclewatch/stats/internal/quantile"
)

// Band summarises the simulated values of one period. Its intervals leave equal
// shares of them out on each side.
type Band struct {
	Mean    float64 `json:"mean"`
	Median  float64 `json:"median"`
	Lower80 float64 `json:"lower_80"`
	Upper80 float64 `json:"upper_80"`
	Lower95 float64 `json:"lower_95"`
	Upper95 float64 `json:"upper_95"`
}

// Summarize returns the band of any simulated values, such as a forecast's paths
// once mapped back to a series' own units.
func Summarize(values []float64) (Band, error) {
	if len(values) == 0 {
		return Band{}, fmt.Errorf("%w: there are no simulated values to summarise", stats.ErrTooShort)
	}
	band := bandOf(slices.Clone(values))
	if !finite(band.Mean) {
		return Band{}, fmt.Errorf("%w: a simulated value is missing or overflows; use a shorter horizon", stats.ErrNotFinite)
	}
	return band, nil
}

// bandOf reorders values.
func bandOf(values []float64) Band {
	mean := stat.Mean(values, nil)
	quantile.Place(values, 0.025, 0.1, 0.5, 0.9, 0.975)
	return Band{
		Mean: mean, Median: quantile.Of(values, 0.5),
		Lower80: quantile.Of(values, 0.1), Upper80: quantile.Of(values, 0.9),
		Lower95: quantile.Of(values, 0.025), Upper95: quantile.Of(values, 0.975),
	}
}

func newForecast(model Model, paths [][]float64) Forecast {
	f := Forecast{Model: model, Paths: paths, Steps: make([]Step, len(paths[0]))}
	values := make([]float64, len(paths))
	for h := range f.Steps {
		for i, path := range paths {
			values[i] = path[h]
		}
		f.Steps[h].Band = bandOf(values)
	}
	return f
}

func finite(v float64) bool { return math.Abs(v) <= math.MaxFloat64 }
