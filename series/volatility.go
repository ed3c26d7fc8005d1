package series

import (
	"math"
	"slices"
	"time"
)

// HolidayRun is the usual MaxGap on trading days: the longest exchange holidays
// last a little over a week.
const HolidayRun = 10

// periodVolatility turns daily closes into a weekly or monthly volatility. A
// period's first return starts at the close before it, so the first period of
// the data has no value, and the last has one only when it is finished.
func periodVolatility(closes []Observation, f Frequency, maxGap int) []Cell {
	var cells []Cell
	for start, end := 0, 0; start < len(closes); start = end {
		period := f.Start(closes[start].Period)
		next := f.Add(period, 1)
		for end < len(closes) && closes[end].Period.Before(next) {
			end++
		}
		if start > 0 && (end < len(closes) || lastTradingDay(closes, next)) {
			cells = append(cells, volatility(closes[start-1:end], period, f, maxGap))
		}
	}
	return cells
}

// lastTradingDay reports whether no trading day lies between the newest close
// and the start of the next period. The clock cannot say: history may be arriving.
func lastTradingDay(closes []Observation, next time.Time) bool {
	last := closes[len(closes)-1].Period
	if tradesWeekends(len(closes), func(i int) time.Time { return closes[i].Period }) {
		return dayNumber(next)-dayNumber(last) == 1
	}
	return Daily.missing(last, next) == 0
}

// tradesWeekends reports whether one of the last ten of n days is a Saturday or Sunday.
func tradesWeekends(n int, day func(int) time.Time) bool {
	for i := max(n-10, 0); i < n; i++ {
		if isWeekend(day(i)) {
			return true
		}
	}
	return false
}

func volatility(closes []Observation, period time.Time, f Frequency, maxGap int) Cell {
	step := MonthlyVol
	if f == Weekly {
		step = WeeklyVol
	}
	cell := measured(closes, period, step, Daily)
	sum, maxGap := 0.0, max(maxGap, HolidayRun)
	for i := 1; i < len(closes) && cell.Missing == ""; i++ {
		if last, next := closes[i-1].Period, closes[i].Period; Daily.missing(last, next) > maxGap {
			cell.Missing = longGap(Daily, last, next, maxGap)
		}
		sum += squaredReturn(closes[i-1].Value, closes[i].Value)
	}
	if cell.Missing == "" {
		cell.Value = 100 * math.Sqrt(sum)
	}
	return cell
}

// measured starts the cell of a volatility measure over some prices.
func measured(prices []Observation, period time.Time, step Transform, f Frequency) Cell {
	cell := Cell{Point: Point{Period: period}, Observed: true, Since: prices[0].Period, Version: prices[len(prices)-1].Version}
	if i := slices.IndexFunc(prices, func(o Observation) bool { return o.Value <= 0 || !finite(o.Value) }); i >= 0 {
		cell.Missing = notPositive(step, Point{Period: prices[i].Period, Value: prices[i].Value}, f)
	}
	return cell
}

func squaredReturn(from, to float64) float64 {
	r := math.Log(to / from)
	if !finite(r) { // The ratio of extreme prices overflows where their logs do not.
		r = math.Log(to) - math.Log(from)
	}
	return r * r
}
