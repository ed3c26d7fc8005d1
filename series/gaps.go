package series

import (
	"fmt"
	"time"
)

// bridge fills short gaps with a straight line and marks long ones as Missing.
func bridge(cells []Cell, f Frequency, maxGap int) []Cell {
	out := make([]Cell, 0, len(cells))
	for i, next := range cells {
		if i > 0 {
			out = appendGap(out, &cells[i-1], &cells[i], f, maxGap)
		}
		out = append(out, next)
	}
	return out
}

func appendGap(out []Cell, last, next *Cell, f Frequency, maxGap int) []Cell {
	n := f.missing(last.Period, next.Period)
	if n <= 0 || n <= maxGap && f.onTradingDays() {
		return out
	}
	gap := Cell{Point: Point{Period: f.Add(last.Period, 1)}, Since: last.Since, Version: next.Version}
	if f == Intraday {
		gap.Period = Daily.Add(Daily.Start(last.Period), 1)
	}
	switch {
	case n > maxGap:
		gap.Missing = longGap(f, last.Period, next.Period, maxGap)
	case last.Missing != "":
		gap.Missing = last.Missing
	default:
		gap.Missing = next.Missing
	}
	if gap.Missing != "" {
		return append(out, gap)
	}
	for k := 1; k <= n; k++ {
		share := float64(k) / float64(n+1)
		gap.Point = Point{Period: f.Add(last.Period, k), Value: (1-share)*last.Value + share*next.Value, Interpolated: true}
		out = append(out, gap)
	}
	return out
}

func longGap(f Frequency, last, next time.Time, maxGap int) string {
	n, unit := f.missing(last, next), f.Unit()
	if f.onTradingDays() {
		unit = "weekday"
	}
	if n > 1 {
		unit += "s"
	}
	return fmt.Sprintf("a gap of %d %s between %s and %s is longer than max_gap (%d); supply the missing data, raise max_gap, "+
		"or withdraw a mistyped period by sending null for it",
		n, unit, f.Format(last), f.Format(next), maxGap)
}
