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
}

type step struct {
	rolling.Forecast
	Label string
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
			o.Figure = d.fan(o.Steps)
			return o
		}
	}
	return nil
}

// fan draws the forecast after a stretch of the past and, for a past window, over what then happened.
func (d dossier) fan(steps []step) *figure {
	origin, ok := d.find(d.window.End)
	if !ok {
		return nil
	}
	var c fanChart
	for _, p := range d.points[max(0, origin-3*max(len(steps), 6)) : origin+1] {
		c.add(d.frequency, p.Period)
		c.Values, c.Bands = append(c.Values, &p.Value), append(c.Bands, nil)
	}
	c.Origin = len(c.Values) - 1
	v := d.points[origin].Value
	c.Bands[c.Origin] = &rolling.Band{Mean: v, Median: v, Lower80: v, Upper80: v, Lower95: v, Upper95: v}
	for _, s := range steps {
		var actual *float64
		if at, ok := d.find(s.Period); ok {
			actual = &d.points[at].Value
		}
		c.add(d.frequency, s.Period)
		c.Values, c.Bands = append(c.Values, actual), append(c.Bands, &s.Band)
	}
	return newFigure("fan", "", "The forecast with its 80% and 95% ranges", c)
}
