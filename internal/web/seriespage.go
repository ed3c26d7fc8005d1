package web

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"net/http"
	"net/url"
	"slices"
	"time"

	"github.com/cyclewatch/cyclewatch/alerts"
	"github.com/cyclewatch/cyclewatch/internal/store"
	"github.com/cyclewatch/cyclewatch/rolling"
	"github.com/cyclewatch/cyclewatch/series"
)

// How much of a long history one page takes in. The downloads have all of it.
const (
	pointsAround  = 3000
	windowsAround = 500
	originsScored = 250
	eventsMarked  = 500
	rowsListed    = 10
)

type seriesPage struct {
	frame
	portrait
	Series store.Summary
	// Heat is nil unless the series is a group.
	Heat *heatMap
	// Past is true if an older window than the newest is shown. Earlier and Later link to its neighbours.
	Past           bool
	Earlier, Later string
	// Notice says why the window shown is not the one asked for.
	Notice    string
	Events    list[alerts.Alert]
	Revisions list[store.Revision]
	// Accuracy scores the model shown, and AllAccuracy every model, on the origins since ScoredFrom.
	Accuracy, AllAccuracy []store.Score
	ScoredFrom            string
}

func (s *site) series(ctx context.Context, r *http.Request) (page, error) {
	summary, err := s.Store.Summary(ctx, r.PathValue("name"))
	if err != nil {
		return nil, err
	}
	p := &seriesPage{frame: frame{Template: "series", Title: cmp.Or(summary.Title, summary.Name)}, Series: summary}
	end, err := p.chooseWindow(ctx, s.Store, r.URL.Query())
	if err != nil {
		return nil, err
	}
	d, err := loadDossier(ctx, s.Store, summary, end)
	if err != nil {
		return nil, err
	}
	if p.Past {
		d.standing, d.at = firingAt(d.events, end), end
	}
	p.portrait = d.portrait()
	if summary.Members > 0 {
		if p.Heat, err = loadHeatMap(ctx, s.Store, summary.Name, d.levels.points); err != nil {
			return nil, err
		}
	}
	if at, ok := slices.BinarySearchFunc(d.trails.ends, end, time.Time.Compare); ok {
		if at > 0 {
			p.Earlier = linkWith(r.URL, "window", d.frequency.Format(d.trails.ends[at-1]))
		}
		if at+1 < len(d.trails.ends) {
			p.Later = linkWith(r.URL, "window", d.frequency.Format(d.trails.ends[at+1]))
		}
		if err := p.loadAccuracy(ctx, s.Store, d.trails.ends[:at+1]); err != nil {
			return nil, err
		}
	}
	p.listEvents(d.events)
	return p, p.loadRevisions(ctx, s.Store)
}

func (p *seriesPage) listEvents(events []alerts.Alert) {
	p.Events.Rows = slices.Clone(events[max(0, len(events)-rowsListed):])
	slices.Reverse(p.Events.Rows)
	if len(events) > 0 {
		p.Events.More = "/alerts?" + url.Values{"series": {p.Series.Name}}.Encode()
	}
}

func (p *seriesPage) loadRevisions(ctx context.Context, db *store.Store) error {
	rows, more, err := slice(ctx, db.Revisions, store.Selection{Series: p.Series.Name, Limit: rowsListed})
	p.Revisions.Rows = rows
	if more {
		p.Revisions.More = SeriesURL("", p.Series.Name) + "/revisions.csv"
	}
	return err
}

// chooseWindow returns the end of the window to show, or zero if there is none.
func (p *seriesPage) chooseWindow(ctx context.Context, db *store.Store, query url.Values) (time.Time, error) {
	var newest time.Time
	if p.Series.WindowEnd != nil {
		newest = *p.Series.WindowEnd
	}
	first, last, problem := span(query, "window")
	if problem != nil {
		p.Notice = words(problem.Error()) + "."
	}
	if last.IsZero() {
		return newest, nil
	}
	end, err := db.NearestWindow(ctx, p.Series.Name, last)
	if errors.Is(err, store.ErrNotFound) {
		return newest, nil
	}
	f := p.Series.TestedFrequency
	if end.After(last) {
		p.Notice = fmt.Sprintf("The earliest window evaluated ends in %s. To go further back, raise the series' backfill setting or run monitor replay.", f.Format(end))
	} else if end.Before(f.Start(first)) {
		p.Notice = fmt.Sprintf("No window ends in %s, so this is the last one before it.", query.Get("window"))
	}
	p.Past = !end.Equal(newest)
	return end, err
}

func loadDossier(ctx context.Context, db *store.Store, summary store.Summary, end time.Time) (d dossier, err error) {
	d = dossier{frequency: summary.TestedFrequency, transform: summary.Transform, standing: summary.Alerts, picks: true}
	if !end.IsZero() {
		if err := d.loadWindow(ctx, db, store.Selection{Series: summary.Name, From: end, To: end}); err != nil {
			return d, err
		}
		if err := d.loadTrails(ctx, db, store.Selection{Series: summary.Name, To: end, Limit: windowsAround}); err != nil {
			return d, err
		}
	}
	around := store.Selection{Series: summary.Name, From: d.window.Start, To: d.window.End, Limit: pointsAround}
	if d.points, err = store.Collect(db.ValuesAround(ctx, around)); err != nil {
		return d, err
	}
	if err := d.loadLevels(ctx, db, summary, end); err != nil {
		return d, err
	}
	d.events, err = store.Collect(db.AlertHistory(ctx, store.Selection{Series: summary.Name, Limit: eventsMarked}))
	slices.Reverse(d.events)
	return d, err
}

func (d *dossier) loadLevels(ctx context.Context, db *store.Store, summary store.Summary, end time.Time) (err error) {
	around := store.Selection{Series: summary.Name, To: end, Limit: pointsAround}
	if summary.WindowEnd != nil && end.Equal(*summary.WindowEnd) {
		around.To = time.Time{} // The series may have gone on far past its last window.
	}
	if d.phases, err = store.Collect(db.PhasesAround(ctx, around)); err != nil {
		return err
	}
	var published []series.Point
	if summary.Frequency == d.frequency {
		published, err = store.Collect(db.PublishedAround(ctx, around))
	}
	d.setLevels(summary.Frequency, published, summary.Members > 0)
	return err
}

func loadHeatMap(ctx context.Context, db *store.Store, group string, breadth []series.Point) (*heatMap, error) {
	var members []member
	for stored, err := range db.MemberPhases(ctx, store.Selection{Series: group}) {
		if err != nil {
			return nil, err
		}
		m := member{name: cmp.Or(stored.Title, stored.Name), link: SeriesURL("", stored.Name), frequency: stored.Frequency}
		for i, phase := range stored.Phases {
			m.spells = append(m.spells, spell{lookOf(phase), stored.Starts[i].UTC(), stored.Last.UTC()})
		}
		members = append(members, m)
	}
	return newHeatMap(members, breadth), nil
}

func (d *dossier) loadWindow(ctx context.Context, db *store.Store, sel store.Selection) error {
	w := &d.window
	for r, err := range db.WindowResults(ctx, sel) {
		if err != nil {
			return err
		}
		w.Start, w.End, w.N, w.Results = r.WindowStart, r.WindowEnd, r.N, append(w.Results, r.Result)
	}
	for f, err := range db.ScoredForecasts(ctx, sel) {
		if err != nil {
			return err
		}
		w.Forecasts = append(w.Forecasts, rolling.Forecast{
			Model: f.Model, Horizon: f.Horizon, Period: f.Period, Band: f.Band, Level: f.Level, Fall: f.Fall, Fallback: f.Fallback,
		})
	}
	return nil
}

func (d *dossier) loadTrails(ctx context.Context, db *store.Store, sel store.Selection) error {
	windows, err := store.Collect(db.Trails(ctx, sel))
	d.trails = newTrails(len(windows))
	for i, w := range windows {
		d.trails.ends[i] = w.End
		for j, test := range w.Tests {
			d.trails.set(i, test, &w.PValues[j])
		}
	}
	return err
}

// loadAccuracy scores the forecasts made at the last originsScored of the given origins.
func (p *seriesPage) loadAccuracy(ctx context.Context, db *store.Store, origins []time.Time) (err error) {
	if p.Outlook == nil {
		return nil
	}
	from, to := origins[max(0, len(origins)-originsScored)], origins[len(origins)-1]
	p.ScoredFrom = p.Series.TestedFrequency.Format(from)
	p.AllAccuracy, err = store.Collect(db.Scores(ctx, store.Selection{Series: p.Series.Name, From: from, To: to}))
	for _, a := range p.AllAccuracy {
		// Doubling horizons tell the story in a few rows.
		if a.Model == p.Outlook.Model && a.Horizon&(a.Horizon-1) == 0 {
			p.Accuracy = append(p.Accuracy, a)
		}
	}
	return err
}
