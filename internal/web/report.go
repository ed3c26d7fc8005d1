package web

import (
	"bufio"
	"encoding/base64"
	"fmt"
	"html/template"
	"io"
	"slices"

	"github.com/cyclewatch/cyclewatch/alerts"
	"github.com/cyclewatch/cyclewatch/rolling"
	"github.com/cyclewatch/cyclewatch/series"
)

// Report is what an analysis or a replay found in one series.
type Report struct {
	Name string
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
	// Held says why there is no evaluation, if there is none.
	Held string
}

type reportPage struct {
	Source, Policy string
	Style          template.CSS
	Script         template.JS
	Icon           template.URL
	Entries        []reportEntry
}

type reportEntry struct {
	portrait
	Name, Held string
	Spark      *sparkline
	// Events are newest first.
	Events  []alerts.Alert
	Windows int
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
	for _, r := range reports {
		p.Entries = append(p.Entries, r.entry())
	}
	slices.SortStableFunc(p.Entries, func(a, b reportEntry) int {
		return slices.Index(seriesStates, a.Level) - slices.Index(seriesStates, b.Level)
	})
	out := bufio.NewWriter(w)
	if err := templates().ExecuteTemplate(out, "report", p); err != nil {
		return fmt.Errorf("writing the report: %w", err)
	}
	return out.Flush()
}

func (r Report) entry() reportEntry {
	d := dossier{frequency: r.Frequency, transform: r.Transform, points: r.Points, events: r.Events, trails: newTrails(len(r.Evaluations))}
	for i, e := range r.Evaluations {
		d.window, d.trails.ends[i] = e, e.End
		for _, result := range e.Results {
			d.trails.set(i, result.Test, result.PValue)
		}
	}
	d.standing = firingAt(r.Events, d.window.End)

	const sparkLength = 60
	var recent []float64
	for _, p := range r.Points[max(0, len(r.Points)-sparkLength):] {
		recent = append(recent, p.Value)
	}
	e := reportEntry{d.portrait(), r.Name, r.Held, newSparkline(recent), slices.Clone(r.Events), len(r.Evaluations)}
	slices.Reverse(e.Events)
	return e
}
