package web

import (
	"cmp"
	"fmt"
	"slices"
	"time"

	"github.com/cyclewatch/cyclewatch/alerts"
	"github.com/cyclewatch/cyclewatch/internal/detect"
	"github.com/cyclewatch/cyclewatch/rolling"
	"github.com/cyclewatch/cyclewatch/series"
)

// dossier is what is known of one series, from the database or from a file.
type dossier struct {
	frequency series.Frequency
	transform series.Transform
	// points are the values as tested.
	points []series.Point
	levels levels
	// measure is the volatility measure whose units the levels are in, if any.
	measure series.Transform
	phases  []rolling.Phase
	// at is the period that the page speaks of, or zero for the newest.
	at time.Time
	// window is the one shown in full. It is zero if none was evaluated.
	window rolling.Evaluation
	// trails are the p-values of successive windows.
	trails trails
	// events are the alerts' history, oldest first, and standing their state at the window.
	events, standing []alerts.Alert
	// picks is true where a click on a chart can choose another window.
	picks bool
}

// portrait is the part that a series' page and the report have in common.
type portrait struct {
	reading
	// Headline is the news, and Second what the tests find where that is not the news.
	Subject, Headline, Second, Level string
	// Unit is "%" for a growth rate, and Caveat says if the whole window is unfit for the tests.
	Unit, Caveat string
	// End spells the window's last period, and is empty if there is no window.
	End      string
	Standing []alerts.Alert
	Facts    []fact
	Levels   *levelView
	History  *figure
	// These say whether History shows regimes, alerts and more than the window,
	// and whether any verdict has a trail.
	Shaded, Marked, Clipped, Trailed bool
	Outlook                          *outlook
	Lags                             *lags
	Regimes                          *regimes
}

// fact is a figure at the top of the page.
type fact struct{ Label, Value, Note string }

func (d dossier) portrait() portrait {
	p := portrait{reading: read(d.window.Results, d.standing), Subject: d.transform.Noun(), Standing: d.standing}
	if d.levels.shares {
		p.Subject = "the group"
	}
	if p.Level = p.worst(d.standing); p.Level == "waiting" && len(d.phases) > 0 {
		p.Level = "quiet"
	}
	if d.window.N > 0 {
		p.End = d.frequency.Format(d.window.End)
	}
	p.Headline, p.Second = d.headlines(p)
	if steps := d.transform.Steps(); len(steps) > 0 && (steps[len(steps)-1] == series.Growth || steps[len(steps)-1] == series.YoY) {
		p.Unit = "%"
	}
	if description, ok := d.result("describe"); ok {
		p.Caveat = description.Caveat
	}
	for _, verdicts := range [][]verdict{p.Alerting, p.Published} {
		for i := range verdicts {
			verdicts[i].Trail = d.trail(verdicts[i])
			p.Trailed = p.Trailed || verdicts[i].Trail != nil
		}
	}
	p.Outlook, p.Lags, p.Regimes = d.outlook(), d.lags(), d.regimes()
	d.drawCourse(&p)
	p.Facts = d.facts(p)
	return p
}

// setLevels takes the published values, unless a volatility measure has made the series coarser than they are.
func (d *dossier) setLevels(published series.Frequency, values []series.Point, group bool) {
	if steps := d.transform.Steps(); published != d.frequency && len(steps) > 0 {
		d.measure, values = steps[0], measured(d.phases)
	} else if group && len(d.phases) > 0 {
		values = measured(d.phases)
	}
	d.levels = levels{d.frequency, values, inRatios(d.transform, len(d.phases) > 0), group}
}

// phase is nil for a series that has none at the page's period.
func (d dossier) phase() *phaseNow {
	for _, p := range slices.Backward(d.phases) {
		if d.at.IsZero() || !p.Period.After(d.at) {
			return newPhaseNow(d.frequency, p, d.levels.shares)
		}
	}
	return nil
}

// headlines lead with a turn, then with what the tests find, then with any other alert, and last with calm.
func (d dossier) headlines(p portrait) (first, second string) {
	var tests, alert, calm string
	if d.window.N > 0 {
		tests = p.headline(p.Subject)
	}
	if len(d.standing) > 0 && d.standing[0].State == alerts.Firing {
		alert = story(d.standing[0])
	}
	if now := d.phase(); now != nil && now.Tone != toneCalm {
		return now.sentence(), tests
	} else if now != nil {
		calm = now.sentence()
	}
	switch {
	case len(p.Findings) > 0:
		return tests, calm
	case alert != "":
		return alert, ""
	case calm != "":
		return calm, tests
	}
	return cmp.Or(tests, "No window has been evaluated yet."), ""
}

// drawCourse charts the series in its own units and as tested, or once where the two are the same.
// A group's own values are drawn with its heat map.
func (d dossier) drawCourse(p *portrait) {
	ofWindow := func(kind string) bool {
		detector, _ := detect.Named(kind)
		return detector.Needs == detect.OfWindow
	}
	if d.levels.shares {
		return
	}
	tested := len(d.points) > 0
	if len(d.levels.points) > 0 && (!tested || len(d.transform.Steps()) > 0 || len(d.phases) > 0) {
		p.Levels = d.levelView(p.Outlook, func(kind string) bool { return !tested || !ofWindow(kind) })
	}
	if tested {
		chart := d.history(func(kind string) bool { return p.Levels == nil || ofWindow(kind) })
		chart.Upper, chart.Tentative = d.upperSpells(p.shift), p.Regime == ""
		p.Shaded, p.Marked = len(chart.Upper) > 0, len(chart.Marks) > 0
		p.Clipped = d.window.N > 0 && len(d.points) > d.window.N
		p.History = newFigure("history", "tall", words(p.Subject)+" over time", chart)
	}
}

func (d dossier) facts(p portrait) (facts []fact) {
	if last := d.levels.through(d.at).latest(); last != nil {
		facts = append(facts, fact{last.Period, last.Value, last.Change})
	} else if last := (levels{frequency: d.frequency, points: d.points}).through(d.at).latest(); last != nil {
		facts = append(facts, fact{last.Period, last.Value + p.Unit, label(p.Subject)})
	}
	if now := d.phase(); now != nil {
		facts = append(facts, fact{"Phase", now.Label, "since " + now.Since})
	}
	if p.Regime != "" {
		regime := fact{"Regime", words(p.Regime), "throughout the window"}
		if p.shift.Spell > 0 {
			regime.Note = "for " + plural(p.shift.Spell, d.frequency.Unit())
		}
		facts = append(facts, regime)
	}
	if o := p.Outlook; o != nil {
		next, unit := o.Steps[0].band(o.Drawn), p.Unit
		if o.Drawn == ownUnits {
			unit = ""
		}
		facts = append(facts, fact{"Forecast for " + o.Steps[0].Label, number(next.Mean) + unit,
			fmt.Sprintf("80%% range %s to %s", number(next.Lower80), number(next.Upper80))})
	}
	if p.End != "" {
		facts = append(facts, fact{"Window tested", plural(d.window.N, d.frequency.Unit()), d.frequency.Format(d.window.Start) + " to " + p.End})
	}
	return facts
}

// find returns the index of the first point at or after a period, and whether it is at it.
func find(points []series.Point, period time.Time) (int, bool) {
	return slices.BinarySearchFunc(points, period, func(p series.Point, t time.Time) int { return p.Period.Compare(t) })
}

// result returns the first of the named tests that has details in the window.
func (d dossier) result(tests ...string) (rolling.Result, bool) {
	for _, test := range tests {
		for _, r := range d.window.Results {
			if r.Test == test && r.Skipped == "" && len(r.Details) > 0 {
				return r, true
			}
		}
	}
	return rolling.Result{}, false
}

// firingAt replays events, oldest first, up to a period or, if that is zero, to
// their end. It returns the alerts then firing, critical ones first.
func firingAt(events []alerts.Alert, period time.Time) []alerts.Alert {
	last := map[alerts.Kind]alerts.Alert{}
	for _, a := range events {
		if at, _, err := series.ParsePeriod(a.Period); period.IsZero() || err == nil && !at.After(period) {
			last[a.Kind] = a
		}
	}
	var firing []alerts.Alert
	for _, severity := range []alerts.Severity{alerts.Critical, alerts.Warning} {
		for _, kind := range alerts.Kinds() {
			if a := last[kind]; a.State == alerts.Firing && a.Severity == severity {
				firing = append(firing, a)
			}
		}
	}
	return firing
}
