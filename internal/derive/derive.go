// Package derive makes one series of two: a ratio or a difference. A derived value
// is a function of what was known of the inputs at each moment, so it does not
// depend on the order in which they arrive.
package derive

import (
	"fmt"
	"math"
	"slices"
	"time"

	"github.com/cyclewatch/cyclewatch/series"
)

// Operation is how two values make one. Its name is also its config key.
type Operation string

// The operations.
const (
	Ratio      Operation = "ratio"      // A divided by B.
	Difference Operation = "difference" // A less B.
)

// Formula is an operation on two named series.
type Formula struct {
	Operation Operation
	Inputs    [2]string
}

// String spells the formula, as in "hpi.us / cpi". The zero Formula is empty.
func (f Formula) String() string {
	switch f.Operation {
	case Ratio:
		return f.Inputs[0] + " / " + f.Inputs[1]
	case Difference:
		return f.Inputs[0] + " - " + f.Inputs[1]
	}
	return ""
}

func (op Operation) apply(a, b float64) (value float64, finite bool) {
	value = a - b
	if op == Ratio {
		value = a / b
	}
	return value, !math.IsNaN(value) && !math.IsInf(value, 0)
}

// Derived is what two series give.
type Derived struct {
	// Series has a vintage for each moment at which a period's value changed.
	series.Series
	// Undefined lists the periods in which both inputs have a value and the result is no number.
	Undefined []time.Time
}

// Combine applies the operation to two series of one frequency. A value is known
// from when both of its inputs are, and is withdrawn when either is.
func (op Operation) Combine(a, b series.Series) Derived {
	d := Derived{Series: series.Series{Name: a.Name, Frequency: a.Frequency}}
	d.Observations = make([]series.Observation, 0, len(a.Observations))
	for period, both := range pairs(a.Observations, b.Observations) {
		undefined := false
		d.Observations = follow(d.Observations, period, both[:], func(known []value) value {
			if undefined = false; !known[0].set || !known[1].set {
				return value{}
			}
			number, finite := op.apply(known[0].number, known[1].number)
			if undefined = !finite; undefined {
				return value{}
			}
			return value{number, true}
		})
		if undefined {
			d.Undefined = append(d.Undefined, period)
		}
	}
	return d
}

// Note says which periods have no value, or is empty if all have one.
func (d Derived) Note() string {
	const why = "a division by zero, or a result too large to hold"
	switch n := len(d.Undefined); n {
	case 0:
		return ""
	case 1:
		return fmt.Sprintf("%s has no value: %s", d.Frequency.Format(d.Undefined[0]), why)
	default:
		return fmt.Sprintf("%d periods have no value, the newest of them %s: %s", n, d.Frequency.Format(d.Undefined[n-1]), why)
	}
}

// Since returns the observations of a period and of those after it.
func Since(observations []series.Observation, period time.Time) []series.Observation {
	i, _ := slices.BinarySearchFunc(observations, period, func(o series.Observation, t time.Time) int { return o.Period.Compare(t) })
	return observations[i:]
}
