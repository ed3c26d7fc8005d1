package series

import (
	"math"
	"slices"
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

	// join is what the earlier side must be multiplied by to meet the later.
	join float64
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
	if !l.has(across) || l.shares(across, r) {
		return Seam{}, false
	}
	run, shared, began := l.run(i, -side, r)
	short := run < longRun
	if shared.holds(1) || short && l.rewrittenSince(across, began) {
		return Seam{}, false // Mere rounding, or a chance run within a wider revision.
	}
	here, there := l.periods[i].value(), l.periods[across].value()
	usual, spread := l.usualStep(i, side, r)
	step, mended := math.Abs(there-here-usual)/spread, math.Abs(there*ratio-here-usual)/spread
	size, corrects := math.Abs(math.Log(ratio)), mended > jumpSize && mended > step

	seam := Seam{Before: l.periods[min(i, across)][0].Period, After: l.periods[max(i, across)][0].Period, Ratio: ratio, Version: r.version}
	if seam.join = ratio; side > 0 {
		seam.join = 1 / ratio
	}
	switch {
	case step > jumpSize && mended < step/2:
		if run == 1 && l.spikes(i, side, usual, step*spread) {
			return Seam{}, false
		}
		seam.Certain = run >= 2 && size >= leastWithJump && (!short || !l.rewrittenSince(i-side*run, began))
	case short && corrects, run < 3 && size < leastWithoutJump, run == 1 && !l.endsLevels(i), l.sentSince(across, began):
		return Seam{}, false
	case short || size < leastWithoutJump:
	case corrects: // Or a rebase has reached a real jump, and happens to cancel it.
	case side < 0:
		seam.Certain = true
	case l.has(across + 1):
		seam.Certain = !l.sentSince(across+1, began)
	default: // The newest period may have opened the release, already on the new base.
		seam.Certain = mended < step
	}
	return seam, true
}

func (l ledger) has(i int) bool { return 0 <= i && i < len(l.periods) }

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
	for ; l.has(i) && n < longRun; i, n = i+direction, n+1 {
		k := slices.IndexFunc(l.rewrites[i], func(q rewrite) bool { return q.meet(shared).valid() })
		if k < 0 {
			break
		}
		shared, began = shared.meet(l.rewrites[i][k].ratioRange), min(began, l.rewrites[i][k].version)
	}
	return n, shared, began
}

// sentSince reports whether period i has a vintage from a version on. One sent
// after a rebase began is on the new base, unless a jump says otherwise.
func (l ledger) sentSince(i int, version int64) bool {
	return l.has(i) && l.periods[i][len(l.periods[i])-1].Version >= version
}

func (l ledger) rewrittenSince(i int, version int64) bool {
	return l.sentSince(i, version) && len(l.rewrites[i]) > 0
}

// endsLevels reports whether period i is the newest of a series that keeps above
// zero, as an index does. Around zero, a large ratio is a small revision.
func (l ledger) endsLevels(i int) bool {
	return !l.has(i+1) && !slices.ContainsFunc(l.periods[max(i-seamNeighbours, 0):], func(h history) bool { return h.value() <= 0 })
}

// spikes reports whether period i, which leaves a jump towards side, leaves one
// behind it too. A rebase spreads from one end of a series, and makes no spike.
func (l ledger) spikes(i, side int, usual, jump float64) bool {
	return l.has(i-side) && math.Abs(l.periods[i].value()-l.periods[i-side].value()-usual) > jump/2
}

// usualStep gives the median step towards side near period i, and its median
// absolute deviation.
func (l ledger) usualStep(i, side int, r rewrite) (usual, spread float64) {
	steps := make([]float64, 0, 2*seamNeighbours+1)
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
