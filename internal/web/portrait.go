package web

import (
	"fmt"
	"slices"
	"time"

	"github.com/cyclewatch/cyclewatch/alerts"
	"github.com/cyclewatch/cyclewatch/rolling"
	"github.com/cyclewatch/cyclewatch/series"
)

// dossier is what is known of one series, from the database or from a file.
type dossier struct {
	frequency series.Frequency
	transform series.Transform
	points    []series.Point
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
	Subject, Headline, Level string
	// Unit is "%" for a growth rate, and Caveat says if the whole window is unfit for the tests.
	Unit, Caveat string
	// End spells the window's last period, and is empty if there is no window.
	End      string
	Standing []alerts.Alert
	Facts    []fact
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
	p.Level = p.worst(d.standing)
	p.Headline = "No window has been evaluated yet."
	if d.window.N > 0 {
		p.Headline, p.End = p.headline(p.Subject), d.frequency.Format(d.window.End)
	}
	// With no finding, what fires is an event such as a forecast breach, and that is the news.
	if len(p.Findings) == 0 && len(d.standing) > 0 && d.standing[0].State == alerts.Firing {
		p.Headline = story(d.standing[0])
	}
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
	if len(d.points) > 0 {
		chart := d.history()
		chart.Upper, chart.Tentative = d.upperSpells(p.shift), p.Regime == ""
		p.Shaded, p.Marked = len(chart.Upper) > 0, len(chart.Marks) > 0
		p.Clipped = d.window.N > 0 && len(d.points) > d.window.N
		p.History = newFigure("history", "tall", words(p.Subject)+" over time", chart)
		p.Facts = d.facts(p)
	}
	return p
}

func (d dossier) facts(p portrait) []fact {
	last := d.points[len(d.points)-1]
	if at, ok := d.find(d.window.End); ok {
		last = d.points[at]
	}
	facts := []fact{{d.frequency.Format(last.Period), number(last.Value) + p.Unit, label(p.Subject)}}
	if p.End == "" {
		return facts
	}
	if p.Tested {
		regime := fact{"Regime", "None", "no clear evidence of regimes"}
		if p.Regime != "" {
			regime.Value, regime.Note = words(p.Regime), "throughout the window"
			if p.shift.Spell > 0 {
				regime.Note = "for " + plural(p.shift.Spell, d.frequency.Unit())
			}
		}
		facts = append(facts, regime)
	}
	if p.Outlook != nil {
		next := p.Outlook.Steps[0]
		facts = append(facts, fact{"Forecast for " + next.Label, number(next.Mean) + p.Unit,
			fmt.Sprintf("80%% range %s to %s", number(next.Lower80), number(next.Upper80))})
	}
	return append(facts, fact{"Window tested", plural(d.window.N, d.frequency.Unit()), d.frequency.Format(d.window.Start) + " to " + p.End})
}

// find returns the index of the first point at or after a period, and whether it is at it.
func (d dossier) find(period time.Time) (int, bool) {
	return slices.BinarySearchFunc(d.points, period, func(p series.Point, t time.Time) int { return p.Period.Compare(t) })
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

// firingAt replays events, oldest first, up to a period, and returns the alerts
// then firing, critical ones first.
func firingAt(events []alerts.Alert, period time.Time) []alerts.Alert {
	last := map[alerts.Kind]alerts.Alert{}
	for _, a := range events {
		if at, _, err := series.ParsePeriod(a.Period); err == nil && !at.After(period) {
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
