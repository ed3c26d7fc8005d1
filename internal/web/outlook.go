package web

import (
	"slices"

	"github.com/cyclewatch/cyclewatch/rolling"
)

// outlook is one model's forecast from the window's end.
type outlook struct {
	Model, Fallback string
	Figure          *figure
	Steps           []step
	// InLevels is true if the steps also have the series' own units.
	InLevels bool
	// Drawn is the scale of the charts: the series' own units wherever they can be had.
	Drawn scale
}

// scale is the units of a forecast.
type scale int

const (
	asTested scale = iota
	ownUnits
)

// InOwnUnits is true if the charts are not on the scale that the accuracy is scored on.
func (o outlook) InOwnUnits() bool { return o.Drawn == ownUnits && o.InLevels }

type step struct {
	rolling.Forecast
	Label string
}

// band centres on the median in the series' own units, where a few paths can pull the mean far up.
func (s step) band(on scale) *rolling.Band {
	if on == asTested {
		return &s.Band
	}
	b := *s.Level
	b.Mean = b.Median
	return &b
}

func pointBand(v float64) *rolling.Band {
	return &rolling.Band{Mean: v, Median: v, Lower80: v, Upper80: v, Lower95: v, Upper95: v}
}

type fanChart struct {
	timeline
	Values []*float64      `json:"y"`
	Bands  []*rolling.Band `json:"bands"`
	Origin int             `json:"origin"`
}

// shownModels is the order of preference: the first that forecast is shown.
var shownModels = []string{"combined", "ets", "ar", "har", "gstar", "lstar", "naive"}

func (d dossier) outlook() *outlook {
	for _, model := range shownModels {
		o := &outlook{Model: model}
		for _, f := range d.window.Forecasts {
			if f.Model == model {
				o.Steps = append(o.Steps, step{f, d.frequency.Format(f.Period)})
				o.Fallback, o.InLevels = f.Fallback, f.Level != nil && len(d.transform.Steps()) > 0
			}
		}
		if len(o.Steps) > 0 {
			slices.SortFunc(o.Steps, func(a, b step) int { return a.Horizon - b.Horizon })
			if _, ok := find(d.levels.points, d.window.End); ok && !slices.ContainsFunc(o.Steps, func(s step) bool { return s.Level == nil }) {
				o.Drawn = ownUnits
			}
			o.Figure = d.fan(o.Steps, o.Drawn)
			return o
		}
	}
	return nil
}

// fan draws the forecast after a stretch of the past and, for a past window, over what then happened.
func (d dossier) fan(steps []step, on scale) *figure {
	points := d.points
	if on == ownUnits {
		points = d.levels.points
	}
	origin, ok := find(points, d.window.End)
	if !ok {
		return nil
	}
	var c fanChart
	for _, p := range points[max(0, origin-3*max(len(steps), 6)) : origin+1] {
		c.add(d.frequency, p.Period)
		c.Values, c.Bands = append(c.Values, &p.Value), append(c.Bands, nil)
	}
	c.Origin = len(c.Values) - 1
	c.Bands[c.Origin] = pointBand(points[origin].Value)
	for _, s := range steps {
		var actual *float64
		if at, ok := find(points, s.Period); ok {
			actual = &points[at].Value
		}
		c.add(d.frequency, s.Period)
		c.Values, c.Bands = append(c.Values, actual), append(c.Bands, s.band(on))
	}
	return newFigure("fan", "", "The forecast with its 80% and 95% ranges", c)
}
