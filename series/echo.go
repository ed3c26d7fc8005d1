package series

import (
	"math"
	"slices"
	"time"
)

// A change on the year moves as much when a jump leaves its base as when the jump
// happened. That echo says nothing new about the series.

// excess is how far one step went beyond the ordinary, on the screen's scale.
type excess struct {
	period time.Time
	size   float64
}

// upheaval lists the excess of a real jump at value i, and of the steps in the year after it.
func (s *screen) upheaval(i int) []excess {
	y := s.yardstick(i)
	all := []excess{{s.values[i].Period, s.x[i] - s.x[i-1] - s.expected(y, i)}}
	for k := i + 1; k < len(s.values) && s.frequency.yearBefore(s.values[k].Period).Before(s.values[i].Period); k++ {
		if miss := s.steps[k] - s.expected(y, k); math.Abs(miss) > y.limit/suspectSize {
			all = append(all, excess{s.values[k].Period, miss - math.Copysign(y.limit/suspectSize, miss)})
		}
	}
	return all
}

// WithoutEchoes returns the cells of a Stretch as they would be without the real
// jumps whose echo they hold, and the periods of those jumps.
func (h *History) WithoutEchoes(cells []Cell) ([]Cell, []time.Time) {
	if len(cells) == 0 || h.Frequency != h.Source || !slices.ContainsFunc(h.steps, Transform.lagsYear) {
		return cells, nil
	}
	first, last := cells[0].Since, cells[len(cells)-1].Period
	var jumps []time.Time
	taken := map[int64]float64{}
	for _, s := range h.Suspects {
		if len(s.upheaval) > 0 && s.Period.After(first) && !s.Period.After(h.Frequency.yearBefore(last)) {
			jumps = append(jumps, s.Period)
			for _, e := range s.upheaval {
				taken[e.period.UnixMicro()] = e.size
			}
		}
	}
	if jumps == nil {
		return cells, nil
	}
	levels, total := slices.Clone(h.Levels[max(indexOf(h.Levels, first), 0):indexOf(h.Levels, last)+1]), 0.0
	for i := range levels {
		if total += taken[levels[i].Period.UnixMicro()]; h.logs {
			levels[i].Value *= math.Exp(-total)
		} else {
			levels[i].Value -= total
		}
	}
	for _, step := range h.steps {
		levels = step.apply(levels, h.Frequency)
	}
	calm := slices.Clone(cells)
	for i, c := range calm {
		at := indexOf(levels, c.Period)
		if at < 0 || levels[at].Missing != "" {
			return cells, nil
		}
		calm[i].Value = levels[at].Value
	}
	return calm, jumps
}

// OwnMove is how far a period's own step, in the units of a change on the year,
// lies from the step before it or the season's usual one, whichever is nearer. A
// surprise beyond that comes from the base. It is infinite under other transforms.
func (h *History) OwnMove(period time.Time) float64 {
	stage := slices.IndexFunc(h.steps, Transform.lagsYear)
	if stage < 0 || slices.ContainsFunc(h.steps[stage+1:], func(t Transform) bool { return t != Diff }) {
		return math.Inf(1)
	}
	cells, year := h.stages[stage], h.Frequency.PerYear()
	step := func(i int) float64 {
		if i < 1 || cells[i].Missing != "" || cells[i-1].Missing != "" {
			return math.NaN()
		}
		size, _ := h.steps[stage].compute(cells[i].Point, cells[i-1].Point, h.Frequency)
		return size
	}
	at, move := indexOf(cells, period), math.Inf(1)
	for _, usual := range []float64{step(at - 1), middle(step(at-year), step(at-2*year), step(at-3*year))} {
		if d := math.Abs(step(at) - usual); d < move {
			move = d
		}
	}
	return move
}

// middle is the median of three, or NaN if one is.
func middle(a, b, c float64) float64 { return max(min(a, b), min(max(a, b), c)) }

// indexOf finds the cell of a period, or returns -1.
func indexOf(cells []Cell, period time.Time) int {
	if i, found := slices.BinarySearchFunc(cells, period, func(c Cell, t time.Time) int { return c.Period.Compare(t) }); found {
		return i
	}
	return -1
}
