package detect

import (
	"math"
	"time"
)

// Calm is the phase of a series in which no kind with a Phase stands.
const Calm = "calm"

// Phase has the fields of rolling.Phase, which documents them.
type Phase struct {
	Period    time.Time
	Name      string
	Since     time.Time
	Depth     float64
	Confirmed bool
	Level     float64
}

// phaseReading is one kind's say in the phase of one period.
type phaseReading struct {
	judged bool
	level  string
	depth  float64
}

// Phases gives the phase of each period with a value, from the first that can be
// judged. Where two kinds stand, the one listed first names it.
func (l *Levels) Phases() []Phase {
	var phases []Phase
	for at, value := range l.values {
		p, judged := l.phase(at)
		if !judged || math.IsNaN(value) {
			continue
		}
		if n := len(phases); n > 0 && phases[n-1].Name == p.Name {
			p.Since = phases[n-1].Since
		}
		phases = append(phases, p)
	}
	return phases
}

// Judged reports whether any kind can judge a period.
func (l *Levels) Judged(period time.Time) bool {
	for _, d := range All {
		if at := l.at(period); d.Vital && d.phase != nil && d.Suits(l.Measure) && at >= 0 && d.phase(l, at).judged {
			return true
		}
	}
	return false
}

func (l *Levels) phase(at int) (p Phase, judged bool) {
	p = Phase{Period: l.periods[at], Name: Calm, Since: l.periods[at], Level: l.values[at]}
	for i := range All {
		d := &All[i]
		if d.phase == nil || !d.Suits(l.Measure) {
			continue
		}
		r := d.phase(l, at)
		if judged = judged || r.judged; r.level != "" {
			p.Name, p.Depth, p.Confirmed = d.Phase, r.depth, r.level == critical
			break
		}
	}
	return p, judged
}
