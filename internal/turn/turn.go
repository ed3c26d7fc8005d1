// Package turn finds downturns and booms in prices, and surges in volatility, as they happen. docs/turns.md has the rules and their record.
//
// Each function returns an entry for each input, and entry t depends on input[0..t] alone. A value that is not a positive
// finite number, such as NaN, is a missing period: its entry carries the state on.
package turn

import "math"

// Stage is how far a downturn or a surge has gone. Within an episode it never steps down.
type Stage int

const (
	// Calm means that no episode is under way.
	Calm Stage = iota
	// Onset means that an episode has begun. It is a warning.
	Onset
	// Confirmed means that the episode is large, on the evidence of more than one observation. It is a critical.
	Confirmed
)

// The range of Options.Caution.
const (
	MinCaution = 0.25
	MaxCaution = 4
)

// Options describe the series and hold the one setting.
type Options struct {
	// PerYear is the number of periods in a year: 1, 2, 4, 12, 52, or 252 for trading days.
	PerYear int
	// Caution scales the thresholds: higher is slower, with fewer false alarms. Zero means 1.
	Caution float64
}

// scale multiplies the thresholds: the range of Caution takes them from half to double.
func (o Options) scale() float64 {
	if !(o.Caution > 0) {
		return 1
	}
	return math.Sqrt(min(max(o.Caution, MinCaution), MaxCaution))
}

// periods is the number of periods nearest to a span in years, and at least one.
func (o Options) periods(years float64) int {
	return max(1, int(math.Round(years*float64(o.PerYear))))
}

func usable(v float64) bool { return v > 0 && !math.IsInf(v, 1) }

// logs returns the logarithms, with NaN for the missing.
func logs(values []float64) []float64 {
	x := make([]float64, len(values))
	for t, v := range values {
		x[t] = math.NaN()
		if usable(v) {
			x[t] = math.Log(v)
		}
	}
	return x
}
