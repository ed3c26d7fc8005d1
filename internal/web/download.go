package web

import (
	"context"
	"encoding/csv"
	"iter"
	"mime"
	"net/http"
	"strconv"
	"strings"
	"time"

	"github.com/cyclewatch/cyclewatch/alerts"
	"github.com/cyclewatch/cyclewatch/internal/plain"
	"github.com/cyclewatch/cyclewatch/internal/store"
	"github.com/cyclewatch/cyclewatch/series"
)

// sheet is a CSV file being sent. Every row starts with the series' name.
type sheet struct {
	store.Summary
	out *csv.Writer
}

func (s *site) download(w http.ResponseWriter, r *http.Request) {
	body := &attachment{w: w, name: r.PathValue("name") + "-" + r.PathValue("file")}
	err := inTurn(r, s.downloads, downloadTime, func(ctx context.Context) error {
		summary, err := s.Store.Summary(ctx, r.PathValue("name"))
		if err != nil {
			return err
		}
		return sheet{summary, csv.NewWriter(body)}.write(ctx, s.Store, r.PathValue("file"))
	})
	if err != nil && body.started {
		// Breaking the connection is the only way left to say that the file is not whole.
		panic(http.ErrAbortHandler)
	}
	if err != nil {
		s.fail(w, r, err)
	}
}

func (s sheet) write(ctx context.Context, db *store.Store, file string) error {
	sel, tested := store.Selection{Series: s.Name}, s.TestedFrequency.Format
	switch file {
	case "observations.csv":
		return fill(s, db.PublishedValues(ctx, sel), "period,value,known_at", func(o store.Published) []string {
			return []string{s.Frequency.Format(o.Period), numberCell(&o.Value), o.KnownAt.Format(time.RFC3339)}
		})
	case "transformed.csv":
		return fill(s, db.TransformedValues(ctx, sel), "period,value,interpolated", func(p series.Point) []string {
			return []string{tested(p.Period), numberCell(&p.Value), strconv.FormatBool(p.Interpolated)}
		})
	case "revisions.csv":
		return fill(s, db.Revisions(ctx, sel), "period,previous,value,known_at", func(v store.Revision) []string {
			return []string{s.Frequency.Format(v.Period), numberCell(v.Previous), numberCell(v.Value), v.KnownAt.Format(time.RFC3339)}
		})
	case "results.csv":
		return fill(s, db.WindowResults(ctx, sel), "window_start,window_end,test,statistic,p_value,verdict,caveat,skipped", func(r store.WindowResult) []string {
			return []string{tested(r.WindowStart), tested(r.WindowEnd), plain.Cell(r.Test), numberCell(r.Statistic), numberCell(r.PValue),
				plain.Cell(r.Verdict), plain.Cell(r.Caveat), plain.Cell(r.Skipped)}
		})
	case "forecasts.csv":
		return fill(s, db.ScoredForecasts(ctx, sel), "origin,horizon,period,model,mean,lower_80,upper_80,lower_95,upper_95,actual", func(f store.ScoredForecast) []string {
			return []string{tested(f.Origin), strconv.Itoa(f.Horizon), tested(f.Period), plain.Cell(f.Model), numberCell(&f.Mean),
				numberCell(&f.Lower80), numberCell(&f.Upper80), numberCell(&f.Lower95), numberCell(&f.Upper95), numberCell(f.Actual)}
		})
	case "alerts.csv":
		return fill(s, db.AlertHistory(ctx, sel), "period,kind,severity,state,p_value,summary", func(a alerts.Alert) []string {
			return []string{plain.Cell(a.Period), string(a.Kind), string(a.Severity), string(a.State), numberCell(a.PValue), plain.Cell(a.Summary)}
		})
	}
	return refusal{http.StatusNotFound, "There is no such download. The series' page lists them."}
}

func fill[T store.Row](s sheet, rows iter.Seq2[T, error], header string, cells func(T) []string) error {
	if err := s.out.Write(strings.Split("series,"+header, ",")); err != nil {
		return err
	}
	for row, err := range rows {
		if err == nil {
			err = s.out.Write(append([]string{plain.Cell(s.Name)}, cells(row)...))
		}
		if err != nil {
			return err
		}
	}
	s.out.Flush()
	return s.out.Error()
}

func numberCell(v *float64) string {
	if v == nil {
		return ""
	}
	return exact(*v)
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
