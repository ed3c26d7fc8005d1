package web

import (
	"encoding/json"
	"fmt"
	"html/template"
	"slices"
	"strings"
	"time"

	"github.com/cyclewatch/cyclewatch/alerts"
	"github.com/cyclewatch/cyclewatch/series"
)

// figure is a chart that assets/charts.js draws.
type figure struct {
	Kind, Size, Label string
	// Picks is true if a click chooses the window that ends there.
	Picks bool
	Data  template.JS
}

type chart interface {
	levelChart | historyChart | fanChart | trailChart | lagChart | transitionChart
}

// newFigure gives nil for numbers that cannot be drawn.
func newFigure[T chart](kind, size, label string, data T) *figure {
	// Marshal escapes <, > and &, so no text in the data can end the script element.
	encoded, err := json.Marshal(data)
	if err != nil {
		return nil
	}
	return &figure{Kind: kind, Size: size, Label: label, Data: template.JS(encoded)}
}

// timeline is the horizontal axis of a chart over time.
type timeline struct {
	Seconds []float64 `json:"t"`
	Periods []string  `json:"periods"`
}

func (t *timeline) add(f series.Frequency, period time.Time) {
	t.Seconds, t.Periods = append(t.Seconds, seconds(period)), append(t.Periods, f.Format(period))
}

// around widens a span halfway to the periods on either side, so that one period has a width.
func (t timeline) around(first, last float64) (from, to float64) {
	at := func(i int) float64 { return t.Seconds[min(max(i, 0), len(t.Seconds)-1)] }
	i, _ := slices.BinarySearch(t.Seconds, first)
	j, found := slices.BinarySearch(t.Seconds, last)
	if found {
		j++
	}
	return min(first, (at(i-1)+first)/2), max(last, (last+at(j))/2)
}

func seconds(t time.Time) float64 { return float64(t.UnixMilli()) / 1000 }

type historyChart struct {
	timeline
	Values []float64 `json:"y"`
	// From and To are the window's ends.
	From float64 `json:"from"`
	To   float64 `json:"to"`
	// Upper are the spells in the upper regime, drawn fainter if Tentative.
	Upper     [][2]float64 `json:"upper"`
	Tentative bool         `json:"tentative"`
	Marks     []mark       `json:"marks"`
}

type mark struct {
	Index int    `json:"index"`
	Level string `json:"level"`
	Text  string `json:"text"`
}

func (d dossier) history(marked func(kind string) bool) historyChart {
	var c historyChart
	shown := thin(d.points)
	for _, p := range shown {
		c.add(d.frequency, p.Period)
		c.Values = append(c.Values, p.Value)
	}
	c.From, c.To = c.Seconds[0], c.Seconds[len(shown)-1]
	if d.window.N > 0 {
		c.From, c.To = seconds(d.window.Start), seconds(d.window.End)
	}
	c.Marks = d.marks(c.timeline, marked)
	return c
}

// marks places the events of some kinds on a timeline.
func (d dossier) marks(t timeline, marked func(kind string) bool) []mark {
	var marks []mark
	for _, a := range d.events {
		period, _, err := series.ParsePeriod(a.Period)
		at, _ := slices.BinarySearch(t.Seconds, seconds(period))
		if err == nil && marked(string(a.Kind)) && at < len(t.Seconds) && seconds(period) >= t.Seconds[0] {
			marks = append(marks, mark{at, level(a), kindName(a.Kind) + ": " + level(a)})
		}
	}
	// Where marks share a period the one drawn last shows, so that is the worst.
	order := []string{"resolved", "warning", "critical"}
	slices.SortStableFunc(marks, func(a, b mark) int { return slices.Index(order, a.Level) - slices.Index(order, b.Level) })
	return marks
}

// maxDrawn is several times the pixels across a chart, which leaves room to zoom.
const maxDrawn = 8000

// thin keeps a long series' ends and the extremes of each short stretch, so that no spike is lost.
func thin(points []series.Point) []series.Point {
	if len(points) <= maxDrawn {
		return points
	}
	kept := []series.Point{points[0]}
	for stretch := range slices.Chunk(points[1:len(points)-1], 2*len(points)/maxDrawn+1) {
		low, high := 0, 0
		for i, p := range stretch {
			if p.Value < stretch[low].Value {
				low = i
			} else if p.Value > stretch[high].Value {
				high = i
			}
		}
		kept = append(kept, stretch[min(low, high)])
		if low != high {
			kept = append(kept, stretch[max(low, high)])
		}
	}
	return append(kept, points[len(points)-1])
}

// trails holds each test's p-value in successive windows, nil where it had none.
type trails struct {
	ends    []time.Time
	pValues map[string][]*float64
}

func newTrails(windows int) trails {
	return trails{make([]time.Time, windows), map[string][]*float64{}}
}

func (t trails) set(window int, test string, p *float64) {
	if t.pValues[test] == nil {
		t.pValues[test] = make([]*float64, len(t.ends))
	}
	t.pValues[test][window] = p
}

type trailChart struct {
	timeline
	PValues  []*float64 `json:"p"`
	Warning  float64    `json:"warning"`
	Critical float64    `json:"critical"`
	Selected int        `json:"selected"`
}

// customaryLevel is the line drawn for the tests that have no alert thresholds.
const customaryLevel = 0.05

func (d dossier) trail(v verdict) *figure {
	c := trailChart{PValues: d.trails.pValues[v.Test], Warning: v.evidence.Warning, Critical: v.evidence.Critical}
	// A regime shift has no p-value of its own: it carries that of nonlinearity.
	if v.Test == string(alerts.RegimeShift) || len(slices.DeleteFunc(slices.Clone(c.PValues), func(p *float64) bool { return p == nil })) < 2 {
		return nil
	}
	if c.Warning == 0 {
		c.Warning = customaryLevel
	}
	for _, end := range d.trails.ends {
		c.add(d.frequency, end)
	}
	c.Selected, _ = slices.BinarySearchFunc(d.trails.ends, d.window.End, time.Time.Compare)
	f := newFigure("evidence", "short", "The p-value of "+v.Test+" in successive windows", c)
	if f != nil {
		f.Picks = d.picks
	}
	return f
}

// sparkline is a line in a box of 140 by 36, with a dot at its end.
type sparkline struct {
	Path, X, Y string
}

func newSparkline(values []float64) *sparkline {
	if len(values) < 2 {
		return nil
	}
	var s sparkline
	var path strings.Builder
	// Halves keep the range finite whatever the values.
	low, high := slices.Min(values)/2, slices.Max(values)/2
	for i, v := range values {
		height := 0.5
		if high > low {
			height = (v/2 - low) / (high - low)
		}
		s.X, s.Y = fmt.Sprintf("%.1f", 137*float64(i)/float64(len(values)-1)), fmt.Sprintf("%.1f", 33-30*height)
		path.WriteString(" " + s.X + "," + s.Y)
	}
	s.Path = "M" + path.String()
	return &s
}
