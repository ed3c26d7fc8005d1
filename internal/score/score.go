// Package score finds busts and storms with hindsight, and scores alerts that had none against them. docs/turns.md has the definition.
package score

import (
	"fmt"
	"math"
	"slices"
)

// A Series is the history that alerts are scored against.
type Series interface {
	// Score scores the alerts raised at the given indices, which are in order.
	Score(raised []int) Tally
	// PlainRule returns the indices at which an analyst's rule of thumb begins to hold.
	PlainRule() []int
	// Needs is the fewest values that can be scored. A shorter series has an empty Tally.
	Needs() int
}

// Tally is what alerts achieved on one series or several.
type Tally struct {
	// Ahead has, for each event, the share of it that was still to come at its first alert, or 0 if it was missed.
	Ahead         []float64
	False, Alerts int
	// Years is the length of history that was scored.
	Years float64
}

// Add pools another tally into t.
func (t *Tally) Add(other Tally) {
	t.Ahead = append(t.Ahead, other.Ahead...)
	t.False, t.Alerts, t.Years = t.False+other.False, t.Alerts+other.Alerts, t.Years+other.Years
}

// Figures sum up a tally.
type Figures struct {
	Events int
	// Caught is the share of events with at least half ahead, and Ahead the mean share ahead. Both are NaN without events.
	Caught, Ahead float64
	// False and Alerts are rates.
	False, Alerts float64
}

// The spans of one series, in years, that rates are quoted for.
const (
	Century = 100 // Prices.
	Decade  = 10  // Volatility.
)

// Figures gives the rates for so many years of one series.
func (t Tally) Figures(years float64) Figures {
	caught := 0.0
	for _, a := range t.Ahead {
		if a >= 0.5 {
			caught++
		}
	}
	return Figures{
		Events: len(t.Ahead), Caught: caught / float64(len(t.Ahead)), Ahead: mean(t.Ahead),
		False: years * float64(t.False) / t.Years, Alerts: years * float64(t.Alerts) / t.Years,
	}
}

func (f Figures) String() string {
	rates := fmt.Sprintf("%.1f false, %.1f alerts", f.False, f.Alerts)
	if f.Events == 0 {
		return "no events to catch, " + rates
	}
	return fmt.Sprintf("%d events, %.0f%% caught, %.2f ahead, %s", f.Events, 100*f.Caught, f.Ahead, rates)
}

// span is the indices from first to last, both included.
type span struct{ first, last int }

// covers reports whether t is in the span, or at most lead before it.
func (s span) covers(t, lead int) bool { return s.first-lead <= t && t <= s.last }

func anyCovers(spans []span, t, lead int) bool {
	return slices.ContainsFunc(spans, func(s span) bool { return s.covers(t, lead) })
}

// firstAlert is the earliest of raised that the span covers.
func (s span) firstAlert(raised []int, lead int) (t int, ok bool) {
	i, _ := slices.BinarySearch(raised, s.first-lead)
	if i == len(raised) || raised[i] > s.last {
		return 0, false
	}
	return raised[i], true
}

// from drops the alerts before start.
func from(raised []int, start int) []int {
	i, _ := slices.BinarySearch(raised, start)
	return raised[i:]
}

// beginnings are the indices in 1..n-1 at which a condition holds and did not hold just before.
func beginnings(n int, holds func(t int) bool) []int {
	var found []int
	for t := 1; t < n; t++ {
		if holds(t) && !holds(t-1) {
			found = append(found, t)
		}
	}
	return found
}

func logs(values []float64, power float64) []float64 {
	x := make([]float64, len(values))
	for t, v := range values {
		x[t] = power * math.Log(v)
	}
	return x
}

func sum(x []float64) (total float64) {
	for _, v := range x {
		total += v
	}
	return total
}

func mean(x []float64) float64 { return sum(x) / float64(len(x)) }
