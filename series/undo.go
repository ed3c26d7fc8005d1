package series

import (
	"math"
	"slices"
	"time"
)

// Ahead returns the n periods after the last cell. On trading days they are an
// estimate: holidays are not known, and instants go on at their recent spacing.
func (t Transformed) Ahead(n int) []time.Time {
	if len(t.Cells) == 0 {
		return nil
	}
	weekends := tradesWeekends(len(t.Cells), func(i int) time.Time { return t.Cells[i].Period })
	period, spacing := t.Cells[len(t.Cells)-1].Period, t.spacing()
	periods := make([]time.Time, 0, n)
	for len(periods) < n {
		period = t.Frequency.Add(period, 1).Add(spacing)
		if t.Frequency != Daily || weekends || !isWeekend(period) {
			periods = append(periods, period)
		}
	}
	return periods
}

// spacing is the median time between the last instants, and 0 for calendar periods.
func (t Transformed) spacing() time.Duration {
	if t.Frequency != Intraday || len(t.Cells) < 2 {
		return 0
	}
	var steps []time.Duration
	for i := max(len(t.Cells)-10, 1); i < len(t.Cells); i++ {
		steps = append(steps, t.Cells[i].Period.Sub(t.Cells[i-1].Period))
	}
	slices.Sort(steps)
	return steps[len(steps)/2]
}

// Level returns the value of the last period in the series' own units. After a
// volatility measure, those are the measure's. The series must not be empty.
func (t Transformed) Level() float64 {
	cells := t.Cells
	if len(t.stages) > 0 {
		cells = t.stages[0]
	}
	return cells[len(cells)-1].Value
}

// Undo maps paths of equal length that continue the transformed series back to
// the units of Level. It returns nil when one has no counterpart there: it
// overflows, crosses zero under inverse, or needs a value lost in a gap.
func (t Transformed) Undo(paths [][]float64) [][]float64 {
	if len(paths) == 0 || len(t.Cells) == 0 {
		return nil
	}
	periods := t.Ahead(len(paths[0]))
	out := make([][]float64, len(paths))
	values := slices.Concat(paths...)
	for i, path := range paths {
		out[i], values = values[:len(path):len(path)], values[len(path):]
	}
	for i, step := range slices.Backward(t.steps) {
		if !step.undo(out, t.stages[i], periods, t.Frequency) {
			return nil
		}
	}
	return out
}

// undo reverses one step in place, given the cells it was applied to.
func (t Transform) undo(paths [][]float64, past []Cell, periods []time.Time, f Frequency) bool {
	for h, period := range periods {
		base := len(past) - 1 + h // An index into past followed by the path.
		if t.lagsYear() {
			target := f.yearBefore(period)
			base = lastAtOrBefore(past, len(past)-1, target)
			for k := 0; k < h && !periods[k].After(target); k++ {
				base++
			}
		}
		if base < 0 || base < len(past) && past[base].Missing != "" {
			return false
		}
		for _, path := range paths {
			from := past[min(base, len(past)-1)].Value
			if base >= len(past) {
				from = path[base-len(past)]
			}
			path[h] = t.reverse(path[h], from)
			if !finite(path[h]) || t == Inverse && (path[h] < 0) != (from < 0) {
				return false
			}
		}
	}
	return true
}

func (t Transform) reverse(value, base float64) float64 {
	switch t {
	case Log:
		return math.Exp(value)
	case Inverse:
		return 1 / value
	case Diff, SeasonalDiff:
		return base + value
	}
	return base * math.Exp(value/100)
}
