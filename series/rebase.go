package series

import (
	"math"
	"slices"
	"strconv"
	"strings"
	"time"
)

// Seam is a place where revisions at one common ratio stop part of the way
// through a series, as they do while a publisher moves its base year.
type Seam struct {
	// Before and After are the neighbouring periods on its two sides.
	Before, After time.Time
	// Ratio is what the rewritten side was multiplied by.
	Ratio float64
	// Certain is false while the seam could still be an ordinary revision.
	Certain bool
	// Version is that of the message that rewrote the period next to the seam.
	Version int64
}

const (
	// seamNeighbours is how many periods on each side show what a usual step is.
	seamNeighbours = 20
	// jumpSize is, in median absolute deviations, a step that the series does not take by itself.
	jumpSize = 6
	// longRun is how many revisions at one ratio are no accident even without a jump.
	longRun = 8
	// The least log ratios that make a seam certain, with a jump and without one.
	// Smaller shifts are common in benchmark revisions, which never reach further back.
	leastWithJump, leastWithoutJump = 0.02, 0.05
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

// Seams finds, from a series' vintages, the places where it may mix two bases.
// An ordinary revision leaves none, having no common ratio and making no jump.
// Nor does the correction of a typo, which takes a jump away.
func (s Series) Seams() []Seam {
	revised := false
	for i := 1; i < len(s.Observations) && !revised; i++ {
		revised = s.Observations[i].Period.Equal(s.Observations[i-1].Period)
	}
	if !revised {
		return nil
	}
	var seams []Seam
	periods := s.histories()
	rewrites := make([][]rewrite, len(periods))
	for i, h := range periods {
		rewrites[i] = h.rewrites()
	}
	l := ledger{periods, rewrites}
	for i := range periods {
		for _, r := range rewrites[i] {
			for _, side := range [...]int{-1, 1} {
				if seam, ok := l.seam(i, side, r); ok {
					seams = append(seams, seam)
				}
			}
		}
	}
	return seams
}

// history is the vintages of one period that has a value now.
type history []Observation

func (s Series) histories() []history {
	var periods []history
	for all := s.Observations; len(all) > 0; {
		n := 1
		for n < len(all) && all[n].Period.Equal(all[0].Period) {
			n++
		}
		if !all[n-1].Withdrawn {
			periods = append(periods, all[:n])
		}
		all = all[n:]
	}
	return periods
}

func (h history) value() float64 { return h[len(h)-1].Value }

// rewrite is one revision of a period's value.
type rewrite struct {
	ratioRange
	from, to float64
	version  int64
}

// rewrites lists a period's revisions, without those that were later taken back.
func (h history) rewrites() []rewrite {
	const newest = 32 // Bounds the work on a value that is sent anew all day.
	if len(h) == 1 {
		return nil
	}
	var kept []Observation
	for _, o := range h[max(len(h)-newest, 0):] {
		if i := slices.IndexFunc(kept, func(k Observation) bool { return k.Value == o.Value }); i >= 0 && !o.Withdrawn {
			kept = kept[:i+1]
		} else if !o.Withdrawn {
			kept = append(kept, o)
		}
	}
	var rewrites []rewrite
	for i := 1; i < len(kept); i++ {
		from, to := kept[i-1].Value, kept[i].Value
		if r := ratioBetween(from, to); r.low > 0 {
			rewrites = append(rewrites, rewrite{r, from, to, kept[i].Version})
		}
	}
	return rewrites
}

// ledger is a series' periods, each with its revisions.
type ledger struct {
	periods  []history
	rewrites [][]rewrite
}

// seam judges whether rewrite r of period i ends a run on the given side of it.
func (l ledger) seam(i, side int, r rewrite) (Seam, bool) {
	across, ratio := i+side, r.to/r.from
	if across < 0 || across >= len(l.periods) || l.shares(across, r) {
		return Seam{}, false
	}
	run, shared, began := l.run(i, -side, r)
	if shared.holds(1) {
		return Seam{}, false
	}
	here, there := l.periods[i].value(), l.periods[across].value()
	usual, spread := l.usualStep(i, side, r)
	step, mended := math.Abs(there-here-usual)/spread, math.Abs(there*ratio-here-usual)/spread
	size := math.Abs(math.Log(ratio))

	seam := Seam{Before: l.periods[min(i, across)][0].Period, After: l.periods[max(i, across)][0].Period, Ratio: ratio, Version: r.version}
	switch {
	case step > jumpSize && mended < step/2:
		seam.Certain = run >= 2 && size >= leastWithJump
	case mended > jumpSize && mended > step, run < 3, l.arrivedOnNewBase(across, began, ratio):
		return Seam{}, false
	default:
		// One unrevised period at the very end may have opened the release, on the new base.
		seam.Certain = run >= longRun && size >= leastWithoutJump && across < len(l.periods)-1 &&
			!l.arrivedOnNewBase(across+max(side, 0), began, ratio)
	}
	return seam, true
}

// shares reports whether period i was rewritten at the ratio of r, or is so
// near zero that rounding would hide it.
func (l ledger) shares(i int, r rewrite) bool {
	if slices.ContainsFunc(l.rewrites[i], func(q rewrite) bool { return q.meet(r.ratioRange).valid() }) {
		return true
	}
	v := l.periods[i].value()
	return math.Abs(v) < math.Abs(r.to)/2 && math.Abs(v*(r.to/r.from-1)) <= 2*min(rounding(v), rounding(r.to))
}

// run counts, up to longRun, the periods from i on in one direction that were
// rewritten at the ratio of r. It also gives the ratios that fit them all and
// the earliest version among them.
func (l ledger) run(i, direction int, r rewrite) (n int, shared ratioRange, began int64) {
	shared, began = r.ratioRange, r.version
	for ; i >= 0 && i < len(l.periods) && n < longRun; i, n = i+direction, n+1 {
		k := slices.IndexFunc(l.rewrites[i], func(q rewrite) bool { return q.meet(shared).valid() })
		if k < 0 {
			break
		}
		shared, began = shared.meet(l.rewrites[i][k].ratioRange), min(began, l.rewrites[i][k].version)
	}
	return n, shared, began
}

// arrivedOnNewBase reports whether period i was first published once a rebase
// had begun, or was rebased and revised in one step.
func (l ledger) arrivedOnNewBase(i int, began int64, ratio float64) bool {
	return l.periods[i][0].Version >= began || slices.ContainsFunc(l.rewrites[i], func(q rewrite) bool {
		return math.Abs(q.to/q.from-ratio) < math.Abs(ratio-1)/2
	})
}

// usualStep gives the median step towards side near period i, and its median
// absolute deviation.
func (l ledger) usualStep(i, side int, r rewrite) (usual, spread float64) {
	var steps []float64
	for k := max(i-seamNeighbours, 1); k <= min(i+seamNeighbours, len(l.periods)-1); k++ {
		steps = append(steps, float64(side)*(l.periods[k].value()-l.periods[k-1].value()))
	}
	usual = median(steps)
	for k := range steps {
		steps[k] = math.Abs(steps[k] - usual)
	}
	return usual, max(median(steps), min(rounding(r.from), rounding(r.to)))
}

func median(x []float64) float64 {
	slices.Sort(x)
	return x[len(x)/2]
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
