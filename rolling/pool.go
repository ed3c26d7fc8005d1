package rolling

import (
	"errors"
	"fmt"
	"slices"
	"time"

	"github.com/cyclewatch/cyclewatch/alerts"
	"github.com/cyclewatch/cyclewatch/internal/detect"
	"github.com/cyclewatch/cyclewatch/series"
	"github.com/cyclewatch/cyclewatch/stats/robust"
)

// pooledCaution divides a group's false_alarm_rate. With the thresholds of a single series,
// simulated groups had up to 6.5% of false criticals, and pooling has power to spare.
const pooledCaution = 3

// pool loads the members to test together, spread evenly through the order of
// their names, and adds the periods at which two of them can be.
func (m *market) pool() error {
	if !slices.ContainsFunc(detect.All, func(d detect.Detector) bool { return d.Pooled && m.Rules.Watches(alerts.Kind(d.Kind)) }) {
		return nil
	}
	testable := map[int64]int{}
	for i := range min(len(m.Members), maxPooled) {
		member := m.Members[i*len(m.Members)/min(len(m.Members), maxPooled)]
		s, in, err := member.Load()
		if err != nil {
			return fmt.Errorf("member %s: %w", member.Name, err)
		}
		t, err := timelineOf(s, in)
		if err != nil {
			return fmt.Errorf("member %s: %w", member.Name, err)
		}
		if len(t.moments) > 0 {
			m.pooled = append(m.pooled, t)
		}
		for _, w := range t.windows {
			if w.moment.untested() != nil {
				continue
			}
			if testable[w.End.UnixMicro()]++; testable[w.End.UnixMicro()] == 2 {
				m.periods = append(m.periods, w.End)
			}
		}
	}
	return nil
}

// pooledWindow is the members' windows that end at one period.
type pooledWindow struct {
	detect.Question
	start time.Time
	// missing says why there is none, and awaited is set if that is for a member that has yet to report.
	missing error
	awaited bool
}

func (m *market) window(period time.Time) pooledWindow {
	var w pooledWindow
	var stretches [][]series.Cell
	var calendar []time.Time
	var longest *timeline
	for _, t := range m.pooled {
		// A verdict on those that came first would change with each that follows.
		if last := t.moments[len(t.moments)-1].period(); last.Before(period) && !last.Before(detect.AwaitedSince(m.frequency, period)) {
			return pooledWindow{awaited: true, missing: detect.Wait(fmt.Errorf("%s has yet to report", t.input.Series.Name))}
		}
		at := t.through(period) - 1
		if at < 0 || !t.moments[at].period().Equal(period) {
			continue
		}
		now := t.moments[at]
		if _, exists := now.window(); !exists || now.untested() != nil || now.data().Unconfirmed != nil {
			continue
		}
		cells, _ := t.WithoutEchoes(now.stretch().Cells)
		values, _ := valuesOf(t.settings, cells)
		stretches, w.Members = append(stretches, cells), append(w.Members, robust.Member{Values: values})
		if len(values) > len(w.Values) {
			w.Values, w.start, longest = values, cells[0].Period, t
		}
		for _, c := range cells {
			if i, found := slices.BinarySearchFunc(calendar, c.Period, time.Time.Compare); !found {
				calendar = slices.Insert(calendar, i, c.Period)
			}
		}
	}
	if len(w.Members) < 2 {
		return pooledWindow{missing: detect.Wait(errors.New("fewer than two members have a window to test; check the group's series, or load more history"))}
	}
	for k, cells := range stretches {
		for _, c := range cells {
			i, _ := slices.BinarySearchFunc(calendar, c.Period, time.Time.Compare)
			w.Members[k].Times = append(w.Members[k].Times, i)
		}
	}
	s := longest.settings
	s.Rules = m.Rules
	s.Rules.FalseAlarmRate /= pooledCaution
	w.Subject, w.Unit, w.Seed = s.Transform.Noun(), m.frequency.Unit(), s.Seed
	w.Limits, w.Alpha, w.For = detect.Limits(s.thresholds(len(w.Values))), m.Rules.Alpha, m.Rules.For
	return w
}

func (w pooledWindow) key() string {
	b := fmt.Appendf(nil, "%d %v %v %d %s", revision, w.Limits, w.Alpha, w.Seed, w.Subject)
	for _, member := range w.Members {
		for i, v := range member.Values {
			b = appendFloat(appendFloat(b, v), float64(member.Times[i]))
		}
	}
	return digest(string(b))
}
