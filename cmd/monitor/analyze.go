package main

import (
	"bytes"
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/cyclewatch/cyclewatch/alerts"
	"github.com/cyclewatch/cyclewatch/internal/detect"
	"github.com/cyclewatch/cyclewatch/internal/web"
	"github.com/cyclewatch/cyclewatch/rolling"
	"github.com/cyclewatch/cyclewatch/series"
	"github.com/cyclewatch/cyclewatch/stats/linear"
)

func newAnalyzeCommand() *cobra.Command {
	var flags studyFlags
	var csv csvFlag
	var html string
	var points bool
	cmd := &cobra.Command{
		Use:   "analyze FILE",
		Short: "Test and forecast one window of a file, with no servers",
		Long: "Analyze tests the whole of a series, or its newest --window values, and forecasts it.\n" +
			"The tests assume a series without a trend, so an index or a price needs a --transform.\n\n" +
			"Tests: " + strings.Join(rolling.Tests(), ", ") + ".",
		Example: "  monitor analyze prices.csv --column US --transform yoy --window 100\n" +
			"  monitor analyze closes.csv --transform monthly_volatility,log --tests all --json",
		Args: cobra.ExactArgs(1),
		RunE: func(cmd *cobra.Command, args []string) error {
			studies, err := flags.read(cmd, args[0])
			if err != nil {
				return err
			}
			var reports []web.Report
			err = eachStudy(cmd, studies, func(s study) error {
				report, err := analyze(cmd, s)
				reports = append(reports, report)
				if flags.json {
					return cmp.Or(json.NewEncoder(cmd.OutOrStdout()).Encode(newAnalysis(s, report, points)), err)
				}
				if csv.table != "" {
					return cmp.Or(printAnalysisCSV(&csv, cmd.OutOrStdout(), s, report), err)
				}
				if err != nil {
					printPhase(cmd.OutOrStdout(), report)
					return err
				}
				return printAnalysis(cmd.OutOrStdout(), s, report, len(reports) > 1)
			})
			return errors.Join(err, writeHTML(cmd, html, args[0], reports))
		},
	}
	flags.register(cmd, windowFlags, testFlags)
	csv.register(cmd, "results", "forecasts", "phases")
	cmd.Flags().StringVar(&html, "html", "", "also write a self-contained report to this `file`")
	cmd.Flags().BoolVar(&points, "points", false, "with --json, add the window's transformed values")
	return cmd
}

func (s study) report() web.Report {
	return web.Report{Name: s.Series.Name, Data: s.Series, Transform: s.Transform}
}

func analyze(cmd *cobra.Command, s study) (web.Report, error) {
	report, cut := s.report(), rolling.Whole
	if cmd.Flags().Changed("window") {
		cut = rolling.Newest
	}
	present, err := look(cmd, s)
	if err != nil {
		report.Held = err.Error()
		return report, err
	}
	report.Frequency, report.Phases, report.Events = present.Frequency, present.Phases, present.Alerts
	report.Note = present.Note
	w, err := cut(s.Settings, s.Input)
	if err != nil {
		report.Held = err.Error()
		return report, err
	}
	evaluation, err := rolling.Evaluate(cmd.Context(), s.Settings, w)
	if err != nil {
		report.Held = err.Error()
		return report, err
	}
	report.Points, report.Evaluations = w.Points(), []rolling.Evaluation{evaluation}
	warnOfTrend(cmd, s, report.Points[len(report.Points)-evaluation.N:])
	return report, nil
}

// look finds the series' phase and its standing turns. The tests' alerts need many windows, which is replay's job.
func look(cmd *cobra.Command, s study) (rolling.Present, error) {
	s.Rules.Kinds = slices.DeleteFunc(slices.Clone(s.Rules.Kinds), func(kind alerts.Kind) bool {
		d, _ := detect.Named(string(kind))
		return d.Needs == detect.OfWindow || d.Kind == detect.Unwatched
	})
	present, err := rolling.Look(cmd.Context(), s.Settings, s.Input)
	printNote(cmd, s, present.Note)
	return present, err
}

func printNote(cmd *cobra.Command, s study, note string) {
	if note != "" {
		fmt.Fprintf(cmd.ErrOrStderr(), "note: %s: %s\n", s.Series.Name, note)
	}
}

// warnOfTrend says so when a series that was given no transform needs one.
func warnOfTrend(cmd *cobra.Command, s study, points []series.Point) {
	values := make([]float64, len(points))
	for i, p := range points {
		values[i] = p.Value
	}
	if d, err := linear.Describe(values); err == nil && d.Transform != "" && s.Transform == "" {
		fmt.Fprintf(cmd.ErrOrStderr(), "warning: %s has a trend or a unit root, and the tests assume neither; try --transform %s\n",
			s.Series.Name, d.Transform)
	}
}

// analysis is a line of analyze --json.
type analysis struct {
	Series      string             `json:"series"`
	Frequency   series.Frequency   `json:"frequency,omitempty"`
	Transform   series.Transform   `json:"transform"`
	WindowStart string             `json:"window_start,omitempty"`
	WindowEnd   string             `json:"window_end,omitempty"`
	N           int                `json:"n"`
	Held        string             `json:"held,omitempty"`
	Phase       *rolling.Phase     `json:"phase,omitempty"`
	Alerts      []alerts.Alert     `json:"alerts,omitempty"`
	Results     []rolling.Result   `json:"results"`
	Forecasts   []rolling.Forecast `json:"forecasts"`
	Points      []series.Point     `json:"points,omitempty"`
}

func newAnalysis(s study, r web.Report, points bool) analysis {
	a := analysis{
		Series: r.Name, Frequency: r.Frequency, Transform: s.Transform, Held: r.Held,
		Results: []rolling.Result{}, Forecasts: []rolling.Forecast{},
	}
	if a.Alerts = r.Events; len(r.Phases) > 0 {
		a.Phase = &r.Phases[len(r.Phases)-1]
	}
	if r.Held != "" {
		for _, test := range s.Selected() {
			a.Results = append(a.Results, rolling.Result{Test: test, Skipped: r.Held})
		}
		return a
	}
	e := r.Evaluations[0]
	a.WindowStart, a.WindowEnd, a.N = r.Frequency.Format(e.Start), r.Frequency.Format(e.End), e.N
	a.Results, a.Forecasts = append(a.Results, e.Results...), append(a.Forecasts, e.Forecasts...)
	if points {
		a.Points = r.Points[len(r.Points)-e.N:]
	}
	return a
}

// writeHTML writes the report that --html asks for, if it does.
func writeHTML(cmd *cobra.Command, path, source string, reports []web.Report) error {
	if path == "" {
		return nil
	}
	if err := cmd.Context().Err(); err != nil {
		return fmt.Errorf("%s was not written: %w", path, err)
	}
	if in, err := os.Stat(source); err == nil {
		if out, err := os.Stat(path); err == nil && os.SameFile(in, out) {
			return usageError{fmt.Errorf("--html %s would overwrite the data; give another name", path)}
		}
	}
	var page bytes.Buffer
	if err := web.WriteReport(&page, filepath.Base(source), reports); err != nil {
		return fmt.Errorf("drawing the report: %w", err)
	}
	if err := os.WriteFile(path, page.Bytes(), 0o666); err != nil {
		return fmt.Errorf("--html: %w", err)
	}
	fmt.Fprintln(cmd.ErrOrStderr(), "Wrote", path)
	return nil
}
