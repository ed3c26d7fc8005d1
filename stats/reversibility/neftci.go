package reversibility

import (
	"fmt"
	"math"

	"github.com/cyclewatch/cyclewatch/stats"
	"github.com/cyclewatch/cyclewatch/stats/internal/replicate"
	"github.com/cyclewatch/cyclewatch/stats/linear"
)

// Chain is a likelihood ratio test that runs of rises and runs of falls are equally
// likely to go on, in a Markov chain of some order.
type Chain struct {
	stats.Test
	// KeepRising is the chance of a rise after as many rises as the order, and
	// KeepFalling likewise.
	KeepRising  float64 `json:"keep_rising"`
	KeepFalling float64 `json:"keep_falling"`
}

// Markov is the outcome of Neftci: his second-order test, and Rothman's first-order one.
type Markov struct {
	Chain
	FirstOrder Chain `json:"first_order"`
	// UnchangedShare is the share of steps with no change, which count as falls.
	UnchangedShare float64 `json:"unchanged_share"`
}

// Warnings says when to doubt the result.
func (m Markov) Warnings() []string {
	if m.UnchangedShare < 0.05 {
		return nil
	}
	return []string{fmt.Sprintf("%.0f%% of the steps show no change. They count as falls, which makes falls look longer than rises.", 100*m.UnchangedShare)}
}

// Neftci tests whether rises last as long as falls, from the signs of the window's
// changes alone. The likelihood is conditional on the first signs, as in Rothman
// (1990). The window needs 20 values.
func Neftci(x []float64) (Markov, error) {
	window, err := stats.Standardize(x, replicate.MinLength)
	if err != nil {
		return Markov{}, err
	}
	var m Markov
	rises := make([]bool, len(x)-1)
	for t := range rises {
		change := window.Z[t+1] - window.Z[t]
		rises[t] = change > stats.Tie
		if math.Abs(change) <= stats.Tie {
			m.UnchangedShare += 1 / float64(len(rises))
		}
	}
	if m.FirstOrder, err = chain(rises, 1); err != nil {
		return Markov{}, err
	}
	if m.Chain, err = chain(rises, 2); err != nil {
		return Markov{}, err
	}
	return m, nil
}

// runs counts how often a run went on and how often it ended.
type runs struct{ continued, ended float64 }

func (r runs) chance() float64 { return r.continued / (r.continued + r.ended) }

func (r runs) logLikelihood() float64 {
	if r.continued == 0 || r.ended == 0 {
		return 0
	}
	return r.continued*math.Log(r.chance()) + r.ended*math.Log(1-r.chance())
}

// chain tests a chain of order 1 or 2.
func chain(rises []bool, order int) (Chain, error) {
	var up, down runs
	for t := order; t < len(rises); t++ {
		if rises[t-order] != rises[t-1] {
			continue
		}
		run := &down
		if rises[t-1] {
			run = &up
		}
		if rises[t] == rises[t-1] {
			run.continued++
		} else {
			run.ended++
		}
	}
	if up == (runs{}) || down == (runs{}) {
		return Chain{}, fmt.Errorf("%w: it needs runs of %d or more rises and of as many falls, and lacks one kind", stats.ErrSingular, order)
	}
	pooled := runs{up.continued + down.continued, up.ended + down.ended}
	ratio := 2 * (up.logLikelihood() + down.logLikelihood() - pooled.logLikelihood())
	return Chain{Test: linear.ChiSquared(max(ratio, 0), 1), KeepRising: up.chance(), KeepFalling: down.chance()}, nil
}
