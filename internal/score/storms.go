package score

import (
	"math"
	"slices"
)

// Multiples of the usual volatility.
const (
	stormBegins = 1.4
	stormPeaks  = 1.75
	stormLasts  = 1.25 // Also what the month after an alert must average for it not to be false.
	plainLevel  = 1.5
)

type volatility struct {
	x, usual []float64
	perYear  int
	// The definition's 5, 10, 21 and 250 trading days, in periods. A month is centred: half, the day itself, and half.
	week, half, month, year int
}

// Volatility is a history of positive standard deviations, with perYear of them in a year. Its events are storms.
func Volatility(values []float64, perYear int) Series { return newVolatility(logs(values, 1), perYear) }

// Variance is Volatility for the squares of standard deviations.
func Variance(values []float64, perYear int) Series { return newVolatility(logs(values, 0.5), perYear) }

func newVolatility(x []float64, perYear int) volatility {
	periods := func(days float64) int { return int(math.Round(days * float64(perYear) / 252)) }
	v := volatility{x: x, perYear: perYear, week: max(1, periods(5)), half: periods(10), year: max(1, periods(250))}
	v.month = 2*v.half + 1
	// The usual level is the median of the year before; in the first year, of that year.
	sorted := slices.Sorted(slices.Values(x[:min(v.year, len(x))]))
	for t := range x {
		v.usual = append(v.usual, (sorted[(len(sorted)-1)/2]+sorted[len(sorted)/2])/2)
		if t >= v.year {
			old, _ := slices.BinarySearch(sorted, x[t-v.year])
			sorted = slices.Delete(sorted, old, old+1)
			at, _ := slices.BinarySearch(sorted, x[t])
			sorted = slices.Insert(sorted, at, x[t])
		}
	}
	return v
}

// start is the first index that is scored.
func (v volatility) start() int { return 2 * v.year }

func (v volatility) Needs() int { return v.start() + v.month + 1 }

func (v volatility) Score(raised []int) (tally Tally) {
	if len(v.x) < v.Needs() {
		return tally
	}
	raised = from(raised, v.start()-v.month)
	storms := v.storms()
	for _, storm := range storms {
		ahead := 0.0
		if t, ok := storm.firstAlert(raised, v.month); ok {
			whole := storm.first - v.half
			ahead = v.excess(storm, max(t+1, whole)) / v.excess(storm, whole)
		}
		tally.Ahead = append(tally.Ahead, ahead)
	}
	for _, t := range raised {
		if t < len(v.x)-v.month && !anyCovers(storms, t, v.month) && mean(v.x[t+1:t+1+v.month])-v.usual[t] < math.Log(stormLasts) {
			tally.False++
		}
	}
	tally.Alerts, tally.Years = len(raised), float64(len(v.x)-v.start())/float64(v.perYear)
	return tally
}

// excess sums the volatility above what was usual before the storm, from an index to the storm's end.
func (v volatility) excess(storm span, start int) (total float64) {
	for _, x := range v.x[start : storm.last+1] {
		total += max(math.Exp(x)-math.Exp(v.usual[storm.first]), 0)
	}
	return total
}

// PlainRule holds while the last five days stand at 1.5 times the usual.
func (v volatility) PlainRule() []int {
	return beginnings(len(v.x), func(t int) bool { return mean(v.x[max(t+1-v.week, 0):t+1])-v.usual[t] > math.Log(plainLevel) })
}

// storms are the stretches, of a year at most, in which the mean of the surrounding month stays high and once gets very high.
func (v volatility) storms() []span {
	level := func(t int) float64 { return mean(v.x[t-v.half : t+v.half+1]) }
	var found []span
	for t, limit := v.start(), len(v.x)-v.half-1; t < limit; t++ {
		storm, usual, highest := span{t, t}, v.usual[t], level(t)
		if highest-usual < math.Log(stormBegins) {
			continue
		}
		for storm.last < limit && storm.last-storm.first < v.year && level(storm.last+1)-usual >= math.Log(stormLasts) {
			storm.last++
			highest = max(highest, level(storm.last))
		}
		if highest-usual >= math.Log(stormPeaks) {
			found = append(found, storm)
		}
		t = storm.last
	}
	return found
}
