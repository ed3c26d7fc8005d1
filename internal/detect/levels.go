package detect

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"sync"
	"time"

	"github.com/cyclewatch/cyclewatch/internal/turn"
	"github.com/cyclewatch/cyclewatch/series"
)

// Levels is the whole history of a price or a volatility, with its turns. What
// it says of a period rests on nothing later.
type Levels struct {
	Measure   series.Measure
	frequency series.Frequency
	periods   []time.Time
	// values are NaN where there is none, and unconfirmed holds the places of those that were suspect when they came.
	values      []float64
	unconfirmed map[int]bool

	downturns func() []turn.Downturn
	surges    func() []turn.Surge
	booms     func() []turn.Boom
}

// NewLevels prepares a history for the kinds that need its levels. Each kind's
// turns are found when first asked for.
func NewLevels(h *series.History, m series.Measure, caution float64) *Levels {
	l := &Levels{Measure: m, frequency: h.Frequency, unconfirmed: map[int]bool{}}
	l.periods, l.values = h.Path()
	for _, s := range h.Suspects {
		if at := l.at(s.Period); at >= 0 && h.Frequency == h.Source && !s.Lone {
			l.unconfirmed[at] = true
			if s.Slipped && s.After.Period.IsZero() {
				l.values[at] = math.NaN()
			}
		}
	}
	options := turn.Options{PerYear: h.Frequency.PerYear(), Caution: caution}
	l.downturns = sync.OnceValue(func() []turn.Downturn { return turn.Downturns(l.values, options) })
	l.booms = sync.OnceValue(func() []turn.Boom { return turn.Booms(l.values, options) })
	l.surges = sync.OnceValue(func() []turn.Surge { return turn.Surges(l.deviations(), options) })
	return l
}

// at returns the place of a period, or -1.
func (l *Levels) at(period time.Time) int {
	if i, found := slices.BinarySearchFunc(l.periods, period, time.Time.Compare); found {
		return i
	}
	return -1
}

func (l *Levels) period(at int) string { return l.frequency.Format(l.periods[at]) }

// when places an event in a period: "in 2007-Q3" or "on 2008-09-15".
func (l *Levels) when(at int) string {
	if l.frequency == series.Daily {
		return "on " + l.period(at)
	}
	return "in " + l.period(at)
}

// level is the severity of a stage. An unconfirmed value may warn, but never pages.
func (l *Levels) level(at int, stage func(int) turn.Stage) string {
	switch stage(at) {
	case turn.Calm:
		return ""
	case turn.Confirmed:
		if !l.unconfirmed[at] || at > 0 && l.level(at-1, stage) == critical {
			return critical
		}
	}
	return warning
}

// onLevels makes a detector's reading of a function of a place in the levels.
// needs says how much history the kind starts from.
func onLevels(phase func(*Levels, int) phaseReading, needs string, read func(l *Levels, at int, now phaseReading) Finding) func(*Moment) Finding {
	return func(m *Moment) Finding {
		l := m.Levels
		at := l.at(m.Period)
		if s := m.Data.Unconfirmed; s != nil && s.Slipped && s.Value > 0 {
			return Finding{Skipped: Wait(errors.New("the newest value looks mistyped"))}
		}
		if at < 0 || math.IsNaN(l.values[at]) {
			return Finding{Skipped: fmt.Errorf("there is no usable value above zero for %s; correct it, or set measures to other", l.frequency.Format(m.Period))}
		}
		now := phase(l, at)
		if !now.judged {
			return Finding{Skipped: Wait(errors.New("it starts from " + needs + "; load more history")), Clause: "the series is too short to judge"}
		}
		f := read(l, at, now)
		f.Level, f.Headline = now.level, true
		if f.Level != "" && l.unconfirmed[at] {
			f.Clause += "; the newest value is far out of line, and not yet confirmed"
		}
		return f
	}
}
