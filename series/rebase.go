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
	var changes []ratioRange
	compared := 0
	for _, h := range s.histories() {
		known := slices.IndexFunc(h, func(o Observation) bool { return o.Version > version })
		if known == 0 || h[0].Period.Before(first) || h[0].Period.After(last) {
			continue
		}
		compared++
		if known > 0 && !h[known-1].Withdrawn {
			changes = append(changes, ratioBetween(h[known-1].Value, h.value()))
		}
	}
	if 2*len(changes) < compared || len(changes) < 3 {
		return false
	}
	// The true ratio lies in every range, so also between the middle ends.
	lows, highs := make([]float64, len(changes)), make([]float64, len(changes))
	for i, c := range changes {
		lows[i], highs[i] = c.low, c.high
	}
	slices.Sort(lows)
	slices.Sort(highs)
	needed := min((3*compared+3)/4, len(changes))
	for i, ended := 0, 0; i < len(lows); i++ {
		for ended < len(highs) && highs[ended] < lows[i] {
			ended++
		}
		if lows[i] > 0 && i+1-ended >= needed {
			return true
		}
	}
	return false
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
