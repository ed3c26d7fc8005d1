package web

import (
	"encoding/json"
	"math"
	"slices"

	"github.com/cyclewatch/cyclewatch/series"
	"github.com/cyclewatch/cyclewatch/stats/reversibility"
	"github.com/cyclewatch/cyclewatch/stats/star"
)

// lags is gamma(k), the reversibility statistic, by lag.
type lags struct {
	Figure *figure
	Test   string
	// Signed is true if the sign of gamma says which of rises and falls is faster.
	Signed bool
}

type lagChart struct {
	Gamma []float64 `json:"gamma"`
	Bound []float64 `json:"bound"`
}

func (d dossier) lags() *lags {
	const z975 = 1.96
	r, ok := d.result("tr_bootstrap", "tr_gaussian", "tr_residual")
	var tr reversibility.TR
	if !ok || json.Unmarshal(r.Details, &tr) != nil || len(tr.Gamma) == 0 || len(tr.Gamma) != len(tr.StandardErrors) {
		return nil
	}
	c := lagChart{Gamma: tr.Gamma}
	for _, se := range tr.StandardErrors {
		c.Bound = append(c.Bound, z975*se)
	}
	return &lags{newFigure("lags", "", "Gamma by lag, with 95% bands", c), r.Test, tr.Direction != ""}
}

// regimes is the fitted transition between the two regimes.
type regimes struct {
	Figure *figure
	Test   string
	// Outside is true if another series drives the transition.
	Outside bool
}

type transitionChart struct {
	Axis string    `json:"axis"`
	S    []float64 `json:"s"`
	G    []float64 `json:"g"`
	// Seen are the values that the transition variable took in the window.
	Seen  []float64   `json:"seen"`
	Today *curvePoint `json:"today"`
}

type curvePoint struct {
	S float64 `json:"s"`
	G float64 `json:"g"`
}

func (d dossier) fit() (m star.Model, test string, ok bool) {
	r, ok := d.result("gstar", "lstar")
	ok = ok && json.Unmarshal(r.Details, &m) == nil && m.Scale > 0
	return m, r.Test, ok
}

func (d dossier) regimes() *regimes {
	m, test, ok := d.fit()
	if !ok {
		return nil
	}
	earlier := plural(m.Delay, d.frequency.Unit()) + " earlier"
	c := transitionChart{Axis: "The driving series, " + earlier}
	low, high := m.C-2.5*m.Scale, m.C+2.5*m.Scale
	if window := d.inWindow(); !m.Outside && len(window) > m.Delay {
		for _, p := range thin(window[:len(window)-m.Delay]) {
			c.Seen = append(c.Seen, p.Value)
		}
		s := c.Seen[len(c.Seen)-1]
		c.Axis, c.Today = "Its value "+earlier, &curvePoint{s, m.G(s)}
		low, high = slices.Min(c.Seen), slices.Max(c.Seen)
	}
	const steps = 160
	for i := range steps + 1 {
		s := low + (high-low)*float64(i)/steps
		c.S, c.G = append(c.S, s), append(c.G, m.G(s))
	}
	return &regimes{newFigure("transition", "", "The weight of the upper regime against the transition variable", c), test, m.Outside}
}

func (d dossier) inWindow() []series.Point {
	first, _ := find(d.points, d.window.Start)
	last, ok := find(d.points, d.window.End)
	if !ok {
		return nil
	}
	return d.points[first : last+1]
}

// upperSpells lists the window's spells in the upper regime, each from and to in
// seconds. They follow regime_shift's threshold, so that the shading agrees with
// its alerts. A window that has none gets the fitted transition's midpoint.
func (d dossier) upperSpells(shift evidence) (spells [][2]float64) {
	m, _, fitted := d.fit()
	window := d.inWindow()
	if m.Outside || len(window) == 0 || shift.Regime == "" && !fitted {
		return nil
	}
	at := func(i int) float64 { return seconds(window[min(max(i, 0), len(window)-1)].Period) }
	upper := false
	for i, p := range window {
		was := upper
		if shift.Regime == "" {
			upper = i >= m.Delay && m.G(window[i-m.Delay].Value) > 0.5
		} else if i == 0 || math.Abs(p.Value-shift.Threshold) > shift.Margin {
			upper = p.Value > shift.Threshold
		}
		if upper && !was {
			spells = append(spells, [2]float64{(at(i-1) + at(i)) / 2})
		}
		if upper {
			spells[len(spells)-1][1] = (at(i) + at(i+1)) / 2
		}
	}
	return spells
}
