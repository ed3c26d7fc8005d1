package alerts

import "math"

// Thresholds are the levels that a test's own, unadjusted p-value is held to.
type Thresholds struct {
	// Warning and Critical are met by a p-value at or below them.
	Warning  float64 `json:"warning_threshold"`
	Critical float64 `json:"critical_threshold"`
	// Clear must be exceeded for an alert to resolve.
	Clear float64 `json:"clear_threshold"`
}

const (
	// tests counts those that share the budgets equally, by Bonferroni's rule:
	// asymmetry, irreversibility, nonlinearity, dynamic asymmetry and
	// instability. A regime shift alerts only while nonlinearity does, and so
	// spends no more than that share.
	tests = 5

	// renewal is how fast a test forgets: the correlation between its
	// statistics k observations apart is taken to be 1 - renewal*k/window. A
	// plain moving sum has 1. This is the one calibrated constant, and
	// docs/calibration.md says how to check it.
	renewal = 2.5

	// overshoot is Siegmund's constant, which corrects the crossing rate of a
	// continuous process for being watched only at whole observations.
	overshoot = 0.583

	// maxClear keeps every alert able to resolve, whatever the hysteresis.
	maxClear = 0.5
)

// Thresholds derives the thresholds for windows of the given length.
func (r Rules) Thresholds(window int) Thresholds {
	warning, budget := r.Alpha/tests, r.FalseAlarmRate/tests
	// The number of looks grows only with the logarithm of the threshold, so
	// this settles in a few rounds.
	critical := budget
	for range 6 {
		critical = budget / looks(critical, window, r.For)
	}
	return Thresholds{
		Warning:  warning,
		Critical: min(critical, warning),
		Clear:    min(warning*r.Hysteresis, maxClear),
	}
}

// looks is how many independent tests at level p are as likely to give a false
// alarm as a test asked at every observation for one window's length, which
// must reject run times in a row: the first window, plus the expected
// crossings of a moving sum watched every run observations.
func looks(p float64, window, run int) float64 {
	z := math.Sqrt2 * math.Erfcinv(p)
	stride := float64(run) / float64(max(window, 1))
	return 1 + renewal*z*z*math.Exp(-overshoot*z*math.Sqrt(2*renewal*stride))
}
