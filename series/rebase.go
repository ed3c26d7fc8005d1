package series

import (
	"math"
	"slices"
	"strconv"
	"strings"
	"time"
)

// AsOf returns the series as it stood after the message with the given version.
func (s Series) AsOf(version int64) Series {
	later := func(o Observation) bool { return o.Version > version }
	if slices.ContainsFunc(s.Observations, later) {
		s.Observations = slices.DeleteFunc(slices.Clone(s.Observations), later)
	}
	return s
}

// RebasedSince reports whether the periods from first to last were multiplied by
// one common ratio, within rounding, after the given version. A quarter of them
// may differ, since publishers revise the newest figures in the same release.
func (s Series) RebasedSince(version int64, first, last time.Time) bool {
	var lows, highs []float64
	compared, unchanged := 0, 0
	for _, h := range s.histories() {
		known := history(Series{Observations: h}.AsOf(version).Observations)
		if len(known) == 0 || known[len(known)-1].Withdrawn || h[0].Period.Before(first) || h[0].Period.After(last) {
			continue
		}
		if known.value() == 0 && h.value() == 0 {
			continue // Zero is zero on any base.
		}
		compared++
		if len(known) == len(h) {
			unchanged++
			continue
		}
		r := ratioBetween(known.value(), h.value())
		if computed(known.value()) || computed(h.value()) {
			r = ratioRange{r.low * (1 - inheritedRounding), r.high * (1 + inheritedRounding)}
		}
		if r.holds(1) {
			unchanged++
		}
		if r.low > 0 && r.valid() {
			lows, highs = append(lows, r.low), append(highs, r.high)
		}
	}
	return 2*unchanged < compared && 4*mostOverlapping(lows, highs) >= 3*compared
}

// inheritedRounding is how far off, as a share, a figure may be that was computed
// from published ones: one decimal on an index near 50.
const inheritedRounding = 0.001

// computed reports whether x has more digits than anyone publishes, as a real price has.
func computed(x float64) bool {
	digits, _, _ := strings.Cut(strconv.FormatFloat(math.Abs(x), 'e', -1, 64), "e")
	return len(digits) > 12
}

// mostOverlapping returns the greatest number of ranges that share a point.
func mostOverlapping(lows, highs []float64) int {
	slices.Sort(lows)
	slices.Sort(highs)
	most, ended := 0, 0
	for i, low := range lows {
		for highs[ended] < low {
			ended++
		}
		most = max(most, i+1-ended)
	}
	return most
}

// ratioRange is the ratios that could have turned one rounded figure into another.
type ratioRange struct{ low, high float64 }

func ratioBetween(from, to float64) ratioRange {
	if from == 0 || to == 0 || (from < 0) != (to < 0) {
		return ratioRange{}
	}
	a, da, b, db := math.Abs(from), rounding(from), math.Abs(to), rounding(to)
	return ratioRange{(b - db) / (a + da), (b + db) / (a - da)}
}

func (r ratioRange) meet(q ratioRange) ratioRange {
	return ratioRange{max(r.low, q.low), min(r.high, q.high)}
}

func (r ratioRange) valid() bool              { return r.low <= r.high }
func (r ratioRange) holds(ratio float64) bool { return r.low <= ratio && ratio <= r.high }

// rounding is how far a published figure may lie from the true one: half a unit
// of its last digit. The zeros that end a whole number count only so far, since
// 100 is rarely rounded to hundreds.
func rounding(x float64) float64 {
	x = math.Abs(x)
	digits, exponent, _ := strings.Cut(strconv.FormatFloat(x, 'e', -1, 64), "e")
	power, _ := strconv.Atoi(exponent)
	half := math.Pow10(power-max(len(digits)-2, 0)) / 2
	if half > 0.5 {
		half = max(0.5, min(half, x/1000))
	}
	return max(half*1.001, x*1e-7)
}
