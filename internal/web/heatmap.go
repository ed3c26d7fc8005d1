package web

import (
	"cmp"
	"encoding/json"
	"fmt"
	"html/template"
	"slices"
	"strings"
	"time"

	"github.com/cyclewatch/cyclewatch/series"
)

// member is a row of a heat map. Its spells follow one another without a break.
type member struct {
	name, link string
	frequency  series.Frequency
	spells     []spell
}

// heatMap shows members by period, coloured by phase, under their breadth. Its
// shapes are SVG paths, in units of one column.
type heatMap struct {
	Columns int
	// Breadth is the outline of the share in an adverse phase, 100 high, and Adverse names those phases.
	Breadth, Adverse string
	Ticks            []axisTick
	Rows             []heatRow
	Key              []phaseLook
	// Density is the class that thins the rows of a large group, and hides their names.
	Density string
	// Summary counts the members by their newest phase.
	Summary string
	Data    template.JS
}

type axisTick struct{ Percent, Label string }

type heatRow struct {
	Name, Link, Now string
	Shapes          []heatShape
}

type heatShape struct {
	phaseLook
	Path string
}

// heatReadings is what assets/heatmap.js says of each column.
type heatReadings struct {
	Periods []string   `json:"periods"`
	Breadth []*float64 `json:"breadth"`
}

// newHeatMap gives nil while no member has a phase. Without a group's own
// breadth, it draws the share of the members that have a phase in each period.
func newHeatMap(members []member, breadth []series.Point) *heatMap {
	g := newGrid(members)
	if len(g.periods) == 0 {
		return nil
	}
	slices.SortStableFunc(members, func(a, b member) int {
		return cmp.Or(b.now().Tone.gravity()-a.now().Tone.gravity(), b.lastTurn().Compare(a.lastTurn()), cmp.Compare(a.name, b.name))
	})
	h := &heatMap{Columns: len(g.periods), Ticks: g.ticks(), Summary: countPhases(members)}
	var all []spell
	for _, m := range members {
		h.Rows, all = append(h.Rows, g.row(m)), append(all, m.spells...)
	}
	h.Key = keyOf(all)
	var adverse []string
	for _, look := range h.Key {
		if look.Tone == toneAdverse {
			adverse = append(adverse, "a "+strings.ToLower(look.Label))
		}
	}
	h.Adverse = strings.Join(adverse, " or ")
	if len(members) > 250 {
		h.Density = "dense densest"
	} else if len(members) > 60 {
		h.Density = "dense"
	}

	readings := heatReadings{Breadth: g.given(breadth)}
	if len(breadth) == 0 {
		readings.Breadth = g.counted(members)
	}
	for _, period := range g.periods {
		readings.Periods = append(readings.Periods, g.frequency.Format(period))
	}
	h.Breadth = outline(readings.Breadth)
	data, _ := json.Marshal(readings) // Shares are finite, and Marshal escapes what could end the script element.
	h.Data = template.JS(data)
	return h
}

func (m member) now() phaseLook {
	if len(m.spells) == 0 {
		return phaseLook{Label: "No phase yet"}
	}
	return m.spells[len(m.spells)-1].phaseLook
}

// lastTurn is when its latest adverse spell began, or zero.
func (m member) lastTurn() time.Time {
	for _, s := range slices.Backward(m.spells) {
		if s.Tone == toneAdverse {
			return s.first
		}
	}
	return time.Time{}
}

// countPhases reads like "Downturn 31, Calm 20", in the members' order.
func countPhases(members []member) string {
	var labels []string
	counts := map[string]int{}
	for _, m := range members {
		label := m.now().Label
		if counts[label]++; counts[label] == 1 {
			labels = append(labels, label)
		}
	}
	for i, label := range labels {
		labels[i] = strings.ToLower(label) + " " + count(counts[label])
	}
	return strings.Join(labels, ", ")
}

// grid is the columns of a heat map.
type grid struct {
	frequency series.Frequency
	periods   []time.Time
}

// maxColumns is a few to each pixel.
const maxColumns = 4000

var finestFirst = []series.Frequency{series.Daily, series.Weekly, series.Monthly, series.Quarterly, series.Semiannual, series.Annual}

// newGrid spans all spells, at the members' finest frequency that needs no more than maxColumns.
func newGrid(members []member) (g grid) {
	var ends []time.Time
	finest := len(finestFirst) - 1
	for _, m := range members {
		if n := len(m.spells); n > 0 {
			ends = append(ends, m.spells[0].first, m.end(n-1))
			finest = min(finest, max(slices.Index(finestFirst, m.frequency), 0))
		}
	}
	if len(ends) == 0 {
		return g
	}
	first, last := slices.MinFunc(ends, time.Time.Compare), slices.MaxFunc(ends, time.Time.Compare)
	for _, g.frequency = range finestFirst[finest:] {
		if g.frequency.Add(first, maxColumns).After(last) {
			break
		}
	}
	for period := g.frequency.Start(first); !period.After(last); period = g.frequency.Add(period, 1) {
		g.periods = append(g.periods, period)
	}
	return g
}

// end is the last instant of a member's spell. A weekend or a gap goes to the spell before it.
func (m member) end(i int) time.Time {
	if i+1 < len(m.spells) {
		return m.spells[i+1].first.Add(-time.Microsecond)
	}
	if m.frequency == series.Intraday {
		return m.spells[i].last
	}
	return m.frequency.Add(m.spells[i].last, 1).Add(-time.Microsecond)
}

// column is the one that holds a time, or -1 before the first.
func (g grid) column(t time.Time) int {
	at, exact := slices.BinarySearchFunc(g.periods, t, time.Time.Compare)
	if exact {
		return at
	}
	return at - 1
}

func (g grid) row(m member) heatRow {
	r := heatRow{Name: m.name, Link: m.link, Now: m.now().Label}
	paths := map[phaseLook]string{}
	for i, s := range m.spells {
		paths[s.phaseLook] += fmt.Sprintf("M%d 0H%dV1H%[1]dZ", g.column(s.first), g.column(m.end(i))+1)
	}
	for _, look := range slices.Backward(keyOf(m.spells)) {
		r.Shapes = append(r.Shapes, heatShape{look, paths[look]})
	}
	return r
}

// given lays a group's values on the columns. Each holds until the next.
func (g grid) given(breadth []series.Point) []*float64 {
	shares := make([]*float64, len(g.periods))
	for i, p := range breadth {
		to := len(shares)
		if i+1 < len(breadth) {
			to = g.column(breadth[i+1].Period)
		}
		for c := max(g.column(p.Period), 0); c < to; c++ {
			shares[c] = &p.Value
		}
	}
	return shares
}

// counted goes by each member's phase at the end of a column.
func (g grid) counted(members []member) []*float64 {
	judged, adverse := make([]float64, len(g.periods)), make([]float64, len(g.periods))
	for _, m := range members {
		for i, s := range m.spells {
			to := g.column(m.end(i)) + 1
			if i+1 < len(m.spells) {
				to = g.column(m.spells[i+1].first)
			}
			for c := g.column(s.first); c < to; c++ {
				judged[c]++
				if s.Tone == toneAdverse {
					adverse[c]++
				}
			}
		}
	}
	shares := make([]*float64, len(g.periods))
	for c := range shares {
		if judged[c] > 0 {
			shares[c] = new(adverse[c] / judged[c])
		}
	}
	return shares
}

func outline(shares []*float64) string {
	var path strings.Builder
	path.WriteString("M0 100")
	for c, share := range shares {
		height := 0.0
		if share != nil {
			height = 100 * *share
		}
		fmt.Fprintf(&path, "V%.1fH%d", 100-height, c+1)
	}
	return path.String() + "V100Z"
}

// ticks name a few round years or, over a short span, the first and the middle period.
func (g grid) ticks() []axisTick {
	const most = 8
	tick := func(column int, label string) axisTick {
		return axisTick{fmt.Sprintf("%.2f%%", 100*float64(column)/float64(len(g.periods))), label}
	}
	first, last := g.periods[0].Year(), g.periods[len(g.periods)-1].Year()
	if last-first < 2 {
		middle := len(g.periods) / 2
		return slices.Compact([]axisTick{tick(0, g.frequency.Format(g.periods[0])), tick(middle, g.frequency.Format(g.periods[middle]))})
	}
	var step int
	for _, step = range []int{1, 2, 5, 10, 20, 50, 100, 500, 2000} {
		if last-first < most*step {
			break
		}
	}
	var ticks []axisTick
	for year := first - first%step; year <= last; year += step {
		// A label at the very end would be cut off.
		if c := g.column(time.Date(year, 1, 1, 0, 0, 0, 0, time.UTC)); c >= 0 && c < len(g.periods)*92/100 {
			ticks = append(ticks, tick(c, fmt.Sprint(year)))
		}
	}
	return ticks
}
