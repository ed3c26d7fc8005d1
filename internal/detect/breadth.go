package detect

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/cyclewatch/cyclewatch/series"
)

var breadth = Detector{Kind: "breadth", Label: "Breadth", Needs: OfGroup, Life: Condition, Vital: true, read: readBreadth}

// Member is what breadth needs of one series in a group.
type Member struct {
	Name string
	// Phases has at least the first period of each phase, and the newest.
	Phases []Phase
}

// Breadth is how many of a group's members are in a downturn or a surge, period by period.
type Breadth struct {
	// noun names the members, such as "states".
	noun      string
	members   []Member
	frequency series.Frequency
	// Phases has the group's own. Their Level and Depth are the share of members affected.
	Phases []Phase
	counts []count
}

// count sorts the members at one period.
type count struct {
	// Of the members, those awaited have yet to report the period. Affected goes by
	// their last phase, and certain leaves them out.
	members, awaited, affected, certain int
}

// NewBreadth follows a group, which has turned once the given share of its members
// has, and until fewer than half as many remain.
//
// Members that have yet to report a period count against whichever change is in
// question. Each report can then only bring it nearer, so their order does not matter.
func NewBreadth(noun string, members []Member, f series.Frequency, share float64) *Breadth {
	b := &Breadth{noun: noun, frequency: f}
	b.members = slices.DeleteFunc(slices.Clone(members), func(m Member) bool { return len(m.Phases) == 0 })
	if len(b.members) == 0 {
		return b
	}
	first, last := b.members[0].Phases[0].Period, time.Time{}
	for _, m := range b.members {
		first, last = earlier(first, m.Phases[0].Period), later(last, m.Phases[len(m.Phases)-1].Period)
	}
	var now Phase
	for period := first; !period.After(last); period = f.Add(period, 1) {
		if weekend(f, period) && period.Before(last) {
			continue
		}
		c, commonest := b.count(period)
		if c.members < min(3, len(b.members)) {
			continue
		}
		limit, name := share*float64(c.members)-1e-9, cmp.Or(now.Name, Calm)
		if name == Calm && float64(c.certain) >= limit {
			name = commonest
		} else if float64(c.certain+c.awaited) < limit/2 {
			name = Calm
		}
		if name != now.Name {
			now.Name, now.Since = name, period
		}
		now.Period, now.Level = period, float64(c.affected)/float64(c.members)
		if now.Depth = now.Level; name == Calm {
			now.Depth = 0
		}
		b.Phases, b.counts = append(b.Phases, now), append(b.counts, c)
	}
	return b
}

func weekend(f series.Frequency, period time.Time) bool {
	return f == series.Daily && (period.Weekday() == time.Saturday || period.Weekday() == time.Sunday)
}

func earlier(a, b time.Time) time.Time { return slices.MinFunc([]time.Time{a, b}, time.Time.Compare) }
func later(a, b time.Time) time.Time   { return slices.MaxFunc([]time.Time{a, b}, time.Time.Compare) }

// AwaitedSince is the oldest period at which a member may have stopped and still be waited for.
func AwaitedSince(f series.Frequency, period time.Time) time.Time {
	if f.PerYear() > 12 {
		return period.AddDate(0, -1, 0)
	}
	return period.AddDate(-1, 0, 0)
}

// at returns the member's phase at a period, unless it had not begun or had ended before since.
func (m Member) at(period, since time.Time) (p Phase, awaited, present bool) {
	i, found := slices.BinarySearchFunc(m.Phases, period, func(p Phase, t time.Time) int { return p.Period.Compare(t) })
	if !found {
		i--
	}
	last := m.Phases[len(m.Phases)-1].Period
	if i < 0 || last.Before(since) {
		return Phase{}, false, false
	}
	return m.Phases[i], last.Before(period), true
}

func (p Phase) affected() bool { return p.Name == downturn.Phase || p.Name == volatilitySurge.Phase }

func (b *Breadth) count(period time.Time) (c count, commonest string) {
	since, surges := AwaitedSince(b.frequency, period), 0
	for _, m := range b.members {
		p, awaited, present := m.at(period, since)
		if !present {
			continue
		}
		if c.members++; awaited {
			c.awaited++
		}
		if !p.affected() {
			continue
		}
		if c.affected++; !awaited {
			c.certain++
		}
		if p.Name == volatilitySurge.Phase {
			surges++
		}
	}
	if 2*surges > c.affected {
		return c, volatilitySurge.Phase
	}
	return c, downturn.Phase
}

type breadthEvidence struct {
	Affected int      `json:"affected"`
	Members  int      `json:"members"`
	Awaited  int      `json:"awaited"`
	Share    float64  `json:"share"`
	Onset    string   `json:"onset,omitempty"`
	Leaders  []string `json:"leaders,omitempty"`
}

func readBreadth(m *Moment) Finding {
	b := m.Group
	at, found := slices.BinarySearchFunc(b.Phases, m.Period, func(p Phase, t time.Time) int { return p.Period.Compare(t) })
	if !found && weekend(b.frequency, m.Period) && at > 0 && at < len(b.Phases) {
		at, found = at-1, true // Members that trade at weekends are tested then, and Friday's count stands.
	}
	if !found {
		return Finding{
			Skipped: Wait(errors.New("too few members have a phase; that takes five years of prices or one of volatility, and measures set")),
			Clause:  "too few members have a phase",
		}
	}
	now, c := b.Phases[at], b.counts[at]
	evidence := breadthEvidence{Affected: c.affected, Members: c.members, Awaited: c.awaited, Share: now.Level}
	_, phase := b.count(now.Period)
	verb := "are"
	if c.affected == 1 {
		verb = "is"
	}
	tally := fmt.Sprintf("%d of %d %s %s in a %s", c.affected, c.members, b.noun, verb, phase)
	f := Finding{Clause: tally, Ending: fmt.Sprintf("only %d of %d %s %s still in a downturn or a surge", c.affected, c.members, b.noun, verb)}
	if c.affected == 0 {
		f.Ending = fmt.Sprintf("none of the %d %s is still in a downturn or a surge", c.members, b.noun)
	}
	if now.Name != Calm {
		evidence.Onset, evidence.Leaders = b.frequency.Format(now.Since), b.leaders(now.Period)
		f.Level, f.Clause = warning, fmt.Sprintf("%s, led by %s", tally, inWords(evidence.Leaders))
		if !now.Since.Equal(m.Period) {
			f.Clause += "; the group turned in " + evidence.Onset
		}
		if c.awaited > 0 {
			f.Clause += fmt.Sprintf(" (%d yet to report)", c.awaited)
		}
	}
	return f.with(json.Marshal(evidence))
}

// leaders names the members whose turn has gone furthest, each with its depth.
func (b *Breadth) leaders(period time.Time) []string {
	type leader struct {
		name string
		Phase
	}
	var all []leader
	since := AwaitedSince(b.frequency, period)
	for _, m := range b.members {
		if p, _, present := m.at(period, since); present && p.affected() {
			all = append(all, leader{m.Name, p})
		}
	}
	slices.SortFunc(all, func(a, b leader) int { return cmp.Or(cmp.Compare(b.Depth, a.Depth), strings.Compare(a.name, b.name)) })
	var names []string
	for _, l := range all[:min(3, len(all))] {
		side := "below its peak"
		if l.Name == volatilitySurge.Phase {
			side = "above its usual"
		}
		names = append(names, fmt.Sprintf("%s (%s %s)", l.name, percent(l.Depth), side))
	}
	return names
}
