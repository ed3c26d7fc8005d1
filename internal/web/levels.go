package web

import (
	"fmt"
	"slices"
	"time"

	"github.com/cyclewatch/cyclewatch/rolling"
	"github.com/cyclewatch/cyclewatch/series"
)

// levels is a series in its own units, or those of its volatility measure.
type levels struct {
	frequency series.Frequency
	points    []series.Point
	// relative is true where a change is best told in percent, and shares for a group's values.
	relative, shares bool
}

// inRatios reports whether a series is judged by ratios, as prices and volatility are.
func inRatios(t series.Transform, phased bool) bool {
	return phased || t.Measure() != series.Other || slices.Contains(t.Steps(), series.Log)
}

// measured gives the levels of a volatility measure or a group, which are kept with its phases.
func measured(phases []rolling.Phase) []series.Point {
	points := make([]series.Point, len(phases))
	for i, p := range phases {
		points[i] = series.Point{Period: p.Period, Value: p.Level}
	}
	return points
}

// through leaves out what came after a period, unless that is zero.
func (l levels) through(period time.Time) levels {
	if at, ok := find(l.points, period); ok && !period.IsZero() {
		l.points = l.points[:at+1]
	}
	return l
}

// latest is a series' newest value and its change.
type latest struct{ Period, Value, Change string }

// latest compares with a year before, which no season disturbs. A weekly or finer
// series, or one that lacks that value, compares with its previous one.
func (l levels) latest() *latest {
	n := len(l.points)
	if n == 0 {
		return nil
	}
	last := l.points[n-1]
	v := &latest{Period: l.frequency.Format(last.Period), Value: number(last.Value)}
	if l.shares {
		v.Value = percent(last.Value)
	}
	if n == 1 {
		return v
	}
	base := l.points[n-2]
	span := "since " + l.frequency.Format(base.Period)
	if at, ok := find(l.points, last.Period.AddDate(-1, 0, 0)); ok && l.frequency.PerYear() <= 12 && l.frequency != series.Intraday {
		base, span = l.points[at], "on the year"
	}
	change := last.Value - base.Value
	size := number(max(change, -change))
	if l.shares {
		size = fmt.Sprintf("%.0f points", 100*max(change, -change))
	} else if l.relative && base.Value > 0 {
		size = share(max(change, -change) / base.Value)
	}
	switch {
	case change > 0:
		v.Change = "+" + size + " " + span
	case change < 0:
		v.Change = "−" + size + " " + span
	default:
		v.Change = "unchanged " + span
	}
	return v
}

const sparkLength = 60

func (l levels) spark() *sparkline {
	var recent []float64
	for _, p := range l.points[max(0, len(l.points)-sparkLength):] {
		recent = append(recent, p.Value)
	}
	return newSparkline(recent)
}

// levelView is the chart of the series in its own units.
type levelView struct {
	Heading string
	Figure  *figure
	Key     []phaseLook
	// These say whether it shows alerts and a forecast.
	Marked, Forecast bool
}

type levelChart struct {
	timeline
	// Values is nil at a period that is only forecast, and Bands at one that is not.
	Values []*float64      `json:"y"`
	Bands  []*rolling.Band `json:"bands"`
	Shades []shade         `json:"shades"`
	Marks  []mark          `json:"marks"`
}

// shade is a spell, from and to in seconds.
type shade struct {
	phaseLook
	From float64 `json:"from"`
	To   float64 `json:"to"`
}

func (d dossier) levelView(o *outlook, marked func(kind string) bool) *levelView {
	values, bands := map[time.Time]*float64{}, map[time.Time]*rolling.Band{}
	var periods []time.Time
	for _, p := range thin(d.levels.points) {
		values[p.Period], periods = &p.Value, append(periods, p.Period)
	}
	if o != nil && o.Drawn == ownUnits {
		origin := d.levels.through(d.window.End).points
		last := origin[len(origin)-1]
		values[last.Period], bands[last.Period], periods = &last.Value, pointBand(last.Value), append(periods, last.Period)
		for _, s := range o.Steps {
			bands[s.Period], periods = s.band(ownUnits), append(periods, s.Period)
		}
	}
	slices.SortFunc(periods, time.Time.Compare)
	var c levelChart
	for _, period := range slices.CompactFunc(periods, time.Time.Equal) {
		c.add(d.frequency, period)
		c.Values, c.Bands = append(c.Values, values[period]), append(c.Bands, bands[period])
	}
	spells := slices.DeleteFunc(spellsOf(d.phases), func(s spell) bool { return s.Tone == toneCalm })
	for _, s := range spells {
		from, to := c.around(seconds(s.first), seconds(s.last))
		c.Shades = append(c.Shades, shade{s.phaseLook, from, to})
	}
	c.Marks = slices.DeleteFunc(d.marks(c.timeline, marked), func(m mark) bool { return c.Values[m.Index] == nil })

	v := &levelView{Heading: "In its own units", Key: keyOf(spells), Marked: len(c.Marks) > 0, Forecast: len(bands) > 0}
	if d.measure != "" {
		v.Heading = words(d.measure.Noun())
	}
	v.Figure = newFigure("levels", "tall", v.Heading+", over time", c)
	return v
}
