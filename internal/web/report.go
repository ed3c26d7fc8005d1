package web

import (
	"bufio"
	"cmp"
	"encoding/base64"
	"fmt"
	"html/template"
	"io"
	"slices"
	"time"

	"github.com/cyclewatch/cyclewatch/alerts"
	"github.com/cyclewatch/cyclewatch/internal/detect"
	"github.com/cyclewatch/cyclewatch/rolling"
	"github.com/cyclewatch/cyclewatch/series"
)

// Report is what an analysis or a replay found in one series.
type Report struct {
	Name string
	// Group is true of the one that takes the other reports' series together.
	Group bool
	// Data is the series as it was read.
	Data series.Series
	// Frequency is that of Points, the series after its Transform.
	Frequency series.Frequency
	Transform series.Transform
	Points    []series.Point
	// Evaluations are oldest first. The last is shown in full. The others need
	// only their End and their results' Test and PValue.
	Evaluations []rolling.Evaluation
	// Events are the alerts of a replay, oldest first.
	Events []alerts.Alert
	// Phases is empty unless the series is a price or a volatility.
	Phases []rolling.Phase
	// Held says why there is no evaluation, if there is none, and Note what of the data is not used.
	Held, Note string
	// Replayed is true if Events are the whole history of the alerts, not only those that stand.
	Replayed bool
}

type reportPage struct {
	Source, Policy string
	Style          template.CSS
	Script         template.JS
	Icon           template.URL
	Entries        []reportEntry
	// Series counts the entries that are not a group.
	Series int
	Heat   *heatMap
}

type reportEntry struct {
	portrait
	Name, Held, Note string
	// Anchor is where the heat map's row leads.
	Anchor string
	Spark  *sparkline
	// Unwatched is the alert that says so, if it stands.
	Unwatched string
	// Events are newest first.
	Events           []alerts.Alert
	Replayed, Phased bool
	group            bool
}

// rank puts a group first, and then the worst.
func (e reportEntry) rank() int {
	if e.group {
		return -1
	}
	return slices.Index(seriesStates, e.Level)
}

// WriteReport writes one HTML file that needs no other and no network. Source
// says where the data came from.
func WriteReport(w io.Writer, source string, reports []Report) error {
	style, script := assets["style.css"], assets["charts.js"]
	p := reportPage{
		Source: source, Style: template.CSS(style.body), Script: template.JS(script.body),
		Icon: template.URL("data:image/svg+xml;base64," + base64.StdEncoding.EncodeToString([]byte(icon))),
		Policy: fmt.Sprintf("default-src 'none'; img-src data:; style-src 'sha256-%s'; script-src 'sha256-%s'",
			base64.StdEncoding.EncodeToString(style.digest()), base64.StdEncoding.EncodeToString(script.digest())),
	}
	var members []member
	var breadth []series.Point
	for i, r := range reports {
		d := r.dossier()
		e := r.entry(d, fmt.Sprintf("series-%d", i+1))
		p.Entries = append(p.Entries, e)
		if r.Group {
			breadth = d.levels.points
		} else {
			members = append(members, member{e.Name, "#" + e.Anchor, d.frequency, spellsOf(r.Phases)})
		}
	}
	p.Series = len(members)
	if len(reports) > 1 {
		p.Heat = newHeatMap(members, breadth)
	}
	slices.SortStableFunc(p.Entries, func(a, b reportEntry) int {
		return a.rank() - b.rank()
	})
	out := bufio.NewWriter(w)
	if err := templates().ExecuteTemplate(out, "report", p); err != nil {
		return fmt.Errorf("writing the report: %w", err)
	}
	return out.Flush()
}

func (r Report) dossier() dossier {
	d := dossier{
		frequency: cmp.Or(r.Frequency, r.Data.Frequency), transform: r.Transform, points: r.Points, phases: r.Phases,
		events: r.Events, standing: firingAt(r.Events, time.Time{}), trails: newTrails(len(r.Evaluations)),
	}
	for i, e := range r.Evaluations {
		d.window, d.trails.ends[i] = e, e.End
		for _, result := range e.Results {
			d.trails.set(i, result.Test, result.PValue)
		}
	}
	var published []series.Point
	if r.Data.Frequency == d.frequency {
		begun, _ := r.Data.Begun(time.Now())
		for _, o := range begun.Current().Observations {
			published = append(published, series.Point{Period: o.Period, Value: o.Value})
		}
	} else if len(r.Transform.Steps()) == 0 {
		published = r.Points
	}
	d.setLevels(cmp.Or(r.Data.Frequency, d.frequency), published, r.Group)
	return d
}

func (r Report) entry(d dossier, anchor string) reportEntry {
	e := reportEntry{
		portrait: d.portrait(), Name: r.Name, Held: r.Held, Note: r.Note, Anchor: anchor,
		Spark: cmp.Or(d.levels.spark(), levels{points: r.Points}.spark()), Events: slices.Clone(r.Events), Replayed: r.Replayed,
		Phased: len(r.Phases) > 0, group: r.Group,
	}
	slices.Reverse(e.Events)
	for _, a := range d.standing {
		if a.Kind == detect.Unwatched {
			e.Unwatched = story(a)
		}
	}
	return e
}
