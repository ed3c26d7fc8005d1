package rolling

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/cyclewatch/cyclewatch/alerts"
	"github.com/cyclewatch/cyclewatch/internal/detect"
	"github.com/cyclewatch/cyclewatch/series"
)

// GroupPrefix begins the name of the series that a group alerts as.
const GroupPrefix = "group."

// Group is several series watched as one market.
type Group struct {
	// Name is without GroupPrefix.
	Name, Title string
	// Share of the members in a downturn or a surge raises breadth. Zero means a third.
	Share   float64
	Rules   alerts.Rules
	Members []Member
	// EventsOnly is that of Input, for ReplayGroup.
	EventsOnly bool
}

// Member is one series of a Group.
type Member struct {
	Name, Title string
	// Frequency is that of the transformed series. Members that differ from most are left out.
	Frequency series.Frequency
	// Phases needs only the first period of each phase, and the newest.
	Phases []Phase
	// Load gives its settings and data. It is called only for the members that are pooled.
	Load func() (Settings, Input, error)
}

// market is a group cut into periods.
type market struct {
	Group
	frequency series.Frequency
	breadth   *detect.Breadth
	pooled    []*timeline
	periods   []time.Time
	note      string
}

// maxPooled bounds the members that are tested together. More would add time, and little power.
const maxPooled = 60

func newMarket(g Group) (*market, error) {
	m, votes := &market{Group: g, frequency: series.Monthly}, map[series.Frequency]int{}
	m.Members = slices.SortedFunc(slices.Values(g.Members), func(a, b Member) int { return strings.Compare(a.Name, b.Name) })
	for _, member := range m.Members {
		if votes[member.Frequency]++; votes[member.Frequency] > votes[m.frequency] {
			m.frequency = member.Frequency
		}
	}
	m.Members = slices.DeleteFunc(m.Members, func(member Member) bool { return member.Frequency != m.frequency })
	if n := len(g.Members) - len(m.Members); n > 0 {
		m.note = fmt.Sprintf("Left out as not %s like the rest: %d of the members.", m.frequency, n)
	}
	m.Rules.Kinds = slices.DeleteFunc(slices.Clone(g.Rules.Kinds), func(kind alerts.Kind) bool {
		d, _ := detect.Named(string(kind))
		return !d.OfGroups()
	})

	members, noun := make([]detect.Member, len(m.Members)), "members"
	for i, member := range m.Members {
		members[i].Name = cmp.Or(member.Title, member.Name)
		for _, p := range member.Phases {
			members[i].Phases = append(members[i].Phases, detect.Phase(p))
		}
	}
	if strings.HasSuffix(g.Name, "s") && !strings.HasSuffix(g.Name, "as") && !strings.HasSuffix(g.Name, "is") && !strings.HasSuffix(g.Name, "us") {
		noun = strings.NewReplacer("_", " ", ".", " ").Replace(g.Name) // A plural such as states, but not texas.
	}
	m.breadth = detect.NewBreadth(noun, members, m.frequency, cmp.Or(g.Share, 1.0/3))
	for _, p := range m.breadth.Phases {
		m.periods = append(m.periods, p.Period)
	}
	err := m.pool()
	slices.SortFunc(m.periods, time.Time.Compare)
	m.periods = slices.CompactFunc(m.periods, time.Time.Equal)
	return m, err
}

// weigh reads the group's detectors at one of its periods: exactly, or roughly if given the alerts that stand.
func (m *market) weigh(ctx context.Context, period time.Time, before *alerts.Status) (findings, alerts.Window, pooledWindow, error) {
	w := m.window(period)
	w.Standing = severities(before)
	seen := &detect.Moment{Period: period, Frequency: m.frequency, Group: m.breadth, NoWindow: w.missing}
	if w.missing == nil {
		seen.Window = detect.NewWindow(ctx, w.Question)
	}
	found := findings{}
	for _, d := range detect.All {
		if watched := m.Rules.Watches(alerts.Kind(d.Kind)); watched || d.Kind == detect.Unwatched {
			f := guardedRead(d, seen)
			f.Held = d.Needs == detect.OfWindow && w.awaited
			if found[d.Kind] = f; d.Vital {
				seen.Vitals = append(seen.Vitals, detect.Vital{Detector: d, Finding: f})
			}
		}
	}
	read := alerts.Window{
		Series: GroupPrefix + m.Name, Title: m.Title, Period: m.frequency.Format(period),
		Size: len(w.Values), Thresholds: new(alerts.Thresholds(w.Limits)), Readings: found.readings(),
	}
	return found, read, w, ctx.Err()
}

func (m *market) evaluation(period time.Time, w pooledWindow, found findings) Evaluation {
	e := Evaluation{Start: w.start, End: period, N: len(w.Values), Key: w.key()}
	for _, d := range detect.All {
		if _, read := found[d.Kind]; read && d.IsTest() {
			e.Results = append(e.Results, found.result(d.Kind))
		}
	}
	return e
}

func (m *market) shares() (points []series.Point, phases []Phase) {
	for _, p := range m.breadth.Phases {
		points, phases = append(points, series.Point{Period: p.Period, Value: p.Level}), append(phases, Phase(p))
	}
	return points, phases
}

// AdvanceGroup brings a group's alerts to where its members' present data leave
// them. Points has the share of members in a downturn or a surge, and Evaluation
// the pooled tests of the newest period that all have reported.
func AdvanceGroup(ctx context.Context, g Group, from Cursor) (Outcome, error) {
	m, err := newMarket(g)
	if err != nil {
		return Outcome{}, err
	}
	out, n := Outcome{Cursor: from, Frequency: m.frequency, Ends: m.periods, Note: m.note}, len(m.periods)
	out.Points, out.Phases = m.shares()
	if n == 0 {
		m.periods, n = []time.Time{from.Period}, 1 // There is nothing to judge, which is an alert.
	}
	c := &out.Cursor
	past := alerts.Past{Length: min(n, m.Rules.WarmUp()+maxGroupLookBack)}
	past.Cut = n > past.Length
	past.Window = func(back int) (alerts.Window, error) {
		period := m.periods[n-1-back]
		found, read, w, err := m.weigh(ctx, period, nil)
		if back == 0 {
			c.Period, c.Unwatched = period, found.unwatched()
		}
		if period.IsZero() {
			read.Period = ""
		}
		if w.missing == nil && out.Evaluation == nil {
			out.Evaluation = new(m.evaluation(period, w, found))
		}
		return read, err
	}
	c.Alerts, out.Events, err = c.Alerts.Rejudge(m.Rules, past)
	out.Notify = out.Events
	return out, err
}

// maxGroupLookBack is shorter than a series', since each period costs as much as all its members.
const maxGroupLookBack = 60

// ReplayGroup steps a group's alerts through every period.
func ReplayGroup(ctx context.Context, g Group, progress func(done, total int)) (History, error) {
	m, err := newMarket(g)
	if err != nil {
		return History{}, err
	}
	h := History{Frequency: m.frequency, Note: m.note}
	if h.Points, h.Phases = m.shares(); len(m.periods) == 0 {
		h.Held = "no member has a phase or a window to test; load more history"
	}
	var status alerts.Status
	for i, period := range m.periods {
		var rough *alerts.Status
		if g.EventsOnly {
			rough = &status
		}
		found, read, w, err := m.weigh(ctx, period, rough)
		after, events := status.Step(m.Rules, read)
		if err == nil && rough != nil && quotesP(events) {
			found, read, w, err = m.weigh(ctx, period, nil)
			after, events = status.Step(m.Rules, read)
		}
		if err != nil {
			return History{}, err
		}
		status = after
		if h.Events = append(h.Events, events...); w.missing == nil {
			h.Evaluations = append(h.Evaluations, m.evaluation(period, w, found))
		}
		if progress != nil {
			progress(i+1, len(m.periods))
		}
	}
	return h, nil
}
