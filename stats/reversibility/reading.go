package reversibility

import (
	"math"

	"github.com/cyclewatch/cyclewatch/stats"
)

// Direction says which way the series tested moves faster. If that series is a growth
// rate, it is about growth and not about the level. It says nothing of significance.
type Direction string

// The mean of (x[t] - x[t-k])^3 is -3 gamma(k), but for end effects. A negative gamma
// therefore means that the largest moves are upward.
const (
	FastRise Direction = "fast_rise" // gamma < 0
	FastFall Direction = "fast_fall" // gamma > 0
)

// Phrase completes a sentence whose subject is the series tested.
func (d Direction) Phrase() string {
	switch d {
	case FastRise:
		return "rises faster than it falls"
	case FastFall:
		return "falls faster than it rises"
	}
	return "differs from itself run backwards"
}

// directionOf prefers short lags because gamma changes sign past half a cycle.
func directionOf(z []float64, lags []int) (Direction, int) {
	at := 0
	for i := range z {
		if math.Abs(z[at]) <= 2 && math.Abs(z[i]) > math.Abs(z[at]) {
			at = i
		}
	}
	switch {
	case z[at] < -stats.Tie:
		return FastRise, lags[at]
	case z[at] > stats.Tie:
		return FastFall, lags[at]
	}
	return "", 0
}

// Type is Ramsey and Rothman's account of why a series is irreversible.
type Type int

// The types, numbered as in the paper.
const (
	NoType       Type = iota // The bootstrap test of the series does not reject.
	Nonlinear                // Type 1: it rejects, and so does the test of the residuals.
	SkewedShocks             // Type 2: it rejects, and the test of the residuals does not.
)

// Phrase gives the type and its meaning, or nothing for NoType.
func (t Type) Phrase() string {
	switch t {
	case Nonlinear:
		return "Type 1: the residuals are irreversible too, which points to nonlinear dynamics"
	case SkewedShocks:
		return "Type 2: the residuals show no irreversibility, which points to linear dynamics with skewed shocks"
	}
	return ""
}

func typeOf(seriesRejects, residualsReject bool) Type {
	switch {
	case !seriesRejects:
		return NoType
	case residualsReject:
		return Nonlinear
	}
	return SkewedShocks
}
