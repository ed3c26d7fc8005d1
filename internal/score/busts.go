package score

import "math"

const (
	bustFall = 0.10 // A fall of this share is a bust.
	realFall = 0.05 // An alert near a fall of this share is not false.

	unscoredYears = 10 // The start of a price series is left for the rules to learn from.
	neededYears   = 15
	openYears     = 2 // An alert this near the end may yet prove right.
)

type prices struct {
	x    []float64
	year int
}

// Prices is a history of positive prices, with perYear of them in a year. Its events are busts.
func Prices(values []float64, perYear int) Series { return prices{logs(values, 1), perYear} }

func (p prices) Needs() int { return neededYears * p.year }

func (p prices) Score(raised []int) (tally Tally) {
	x, start := p.x, unscoredYears*p.year
	if len(x) < p.Needs() {
		return tally
	}
	raised = from(raised, start)
	for _, bust := range p.falls(bustFall) {
		if bust.first < start {
			continue
		}
		ahead := 0.0
		if t, ok := bust.firstAlert(raised, p.year); ok {
			ahead = min(1, (x[t]-x[bust.last])/(x[bust.first]-x[bust.last]))
		}
		tally.Ahead = append(tally.Ahead, ahead)
	}
	falls := p.falls(realFall)
	for _, t := range raised {
		if t < len(x)-openYears*p.year && !anyCovers(falls, t, p.year) {
			tally.False++
		}
	}
	tally.Alerts, tally.Years = len(raised), float64(len(x))/float64(p.year)-unscoredYears
	return tally
}

// PlainRule holds while growth on the year is negative.
func (p prices) PlainRule() []int {
	return beginnings(len(p.x), func(t int) bool { return t >= p.year && p.x[t] < p.x[t-p.year] })
}

// falls spans each fall of the given share or more, from peak to trough. A rise of the same size in logs ends one.
func (p prices) falls(share float64) []span {
	var found []span
	size, peak, falling := -math.Log(1-share), 0, false
	for t, v := range p.x {
		if !falling {
			if v > p.x[peak] {
				peak = t
			} else if p.x[peak]-v >= size {
				found, falling = append(found, span{peak, t}), true
			}
			continue
		}
		if fall := &found[len(found)-1]; v < p.x[fall.last] {
			fall.last = t
		} else if v-p.x[fall.last] >= size {
			peak, falling = t, false
		}
	}
	return found
}
