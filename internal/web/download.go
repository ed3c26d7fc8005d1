package web

import (
	"context"
	"io"
	"iter"
	"mime"
	"net/http"

	"github.com/cyclewatch/cyclewatch/internal/sheet"
	"github.com/cyclewatch/cyclewatch/internal/store"
	"github.com/cyclewatch/cyclewatch/series"
)

func (s *site) download(w http.ResponseWriter, r *http.Request) {
	body := &attachment{w: w, name: r.PathValue("name") + "-" + r.PathValue("file")}
	err := inTurn(r, s.downloads, downloadTime, func(ctx context.Context) error {
		summary, err := s.Store.Summary(ctx, r.PathValue("name"))
		if err != nil {
			return err
		}
		return writeSheet(ctx, body, s.Store, summary, r.PathValue("file"))
	})
	if err != nil && body.started {
		// Breaking the connection is the only way left to say that the file is not whole.
		panic(http.ErrAbortHandler)
	}
	if err != nil {
		s.fail(w, r, err)
	}
}

func writeSheet(ctx context.Context, w io.Writer, db *store.Store, s store.Summary, file string) error {
	sel := store.Selection{Series: s.Name}
	switch file {
	case "observations.csv":
		return fill(sheet.Observations.NewWriter(w), s.Name, s.Frequency, db.PublishedValues(ctx, sel))
	case "revisions.csv":
		return fill(sheet.Revisions.NewWriter(w), s.Name, s.Frequency, db.Revisions(ctx, sel))
	case "transformed.csv":
		return fill(sheet.Transformed.NewWriter(w), s.Name, s.TestedFrequency, db.TransformedValues(ctx, sel))
	case "phases.csv":
		return fill(sheet.Phases.NewWriter(w), s.Name, s.TestedFrequency, db.PhaseHistory(ctx, sel))
	case "results.csv":
		return fill(sheet.Results.NewWriter(w), s.Name, s.TestedFrequency, db.WindowResults(ctx, sel))
	case "forecasts.csv":
		return fill(sheet.Forecasts.NewWriter(w), s.Name, s.TestedFrequency, db.ScoredForecasts(ctx, sel))
	case "alerts.csv":
		return fill(sheet.Alerts.NewWriter(w), s.Name, s.TestedFrequency, db.AlertHistory(ctx, sel))
	}
	return refusal{http.StatusNotFound, "There is no such download. The series' page lists them."}
}

func fill[T sheet.Row](out sheet.Writer[T], name string, f series.Frequency, rows iter.Seq2[T, error]) error {
	for row, err := range rows {
		if err == nil {
			err = out.Write(name, f, row)
		}
		if err != nil {
			return err
		}
	}
	return out.Flush()
}

// attachment sets the headers of a download at its first byte, so that a failure
// before then can still be answered with a page.
type attachment struct {
	w       http.ResponseWriter
	name    string
	started bool
}

func (a *attachment) Write(p []byte) (int, error) {
	if !a.started {
		a.started = true
		a.w.Header().Set("Content-Type", "text/csv; charset=utf-8")
		a.w.Header().Set("Content-Disposition", mime.FormatMediaType("attachment", map[string]string{"filename": a.name}))
	}
	return a.w.Write(p)
}
