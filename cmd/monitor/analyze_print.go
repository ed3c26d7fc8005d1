package main

import (
	"bufio"
	"cmp"
	"fmt"
	"io"
	"math"
	"slices"
	"strconv"
	"strings"
	"text/tabwriter"

	"github.com/cyclewatch/cyclewatch/alerts"
	"github.com/cyclewatch/cyclewatch/internal/sheet"
	"github.com/cyclewatch/cyclewatch/internal/store"
	"github.com/cyclewatch/cyclewatch/internal/web"
	"github.com/cyclewatch/cyclewatch/rolling"
	"github.com/cyclewatch/cyclewatch/series"
	"github.com/cyclewatch/cyclewatch/stats/forecast"
)

func printAnalysis(w io.Writer, s study, r web.Report, following bool) error {
	out, e, f := bufio.NewWriter(w), r.Evaluations[0], r.Frequency
	if following {
		fmt.Fprintln(out)
	}
	fmt.Fprintf(out, "%s: %s, %d %ss from %s to %s\n", r.Name, s.Transform.Noun(), e.N, f.Unit(), f.Format(e.Start), f.Format(e.End))
	printPhase(out, r)

	var alerting, published []rolling.Result
	for _, result := range e.Results {
		if slices.Contains(alerts.Kinds(), alerts.Kind(result.Test)) {
			alerting = append(alerting, result)
		} else {
			published = append(published, result)
		}
	}
	printResults(out, fmt.Sprintf("Alerting tests, which allow for fat tails and clustered volatility (* significant at %.3g%% across them)", 100*s.Rules.Alpha),
		alerting, s.Rules.Thresholds(e.N).Warning)
	printResults(out, fmt.Sprintf("Published tests (* significant at %.3g%% taken alone)", 100*s.Rules.Alpha), published, s.Rules.Alpha)
	if len(e.Forecasts) > 0 {
		printForecasts(out, s, f, e.Forecasts)
	}
	return out.Flush()
}

// printAnalysisCSV gives a series that is held a row for each test, which says why.
func printAnalysisCSV(f *csvFlag, w io.Writer, s study, r web.Report) error {
	var e rolling.Evaluation
	if r.Held == "" {
		e = r.Evaluations[0]
	}
	a := newAnalysis(s, r, false)
	switch f.table {
	case "phases":
		return printCSV(f, w, sheet.Phases, r.Name, r.Frequency, r.Phases)
	case "forecasts":
		var rows []store.ScoredForecast
		for _, step := range a.Forecasts {
			rows = append(rows, store.ScoredForecast{
				Origin: e.End, Model: step.Model, Horizon: step.Horizon, Period: step.Period, Band: step.Band, Level: step.Level, Fall: step.Fall,
			})
		}
		return printCSV(f, w, sheet.Forecasts, r.Name, r.Frequency, rows)
	}
	var rows []store.WindowResult
	for _, result := range a.Results {
		rows = append(rows, store.WindowResult{WindowStart: e.Start, WindowEnd: e.End, N: e.N, Result: result})
	}
	return printCSV(f, w, sheet.Results, r.Name, r.Frequency, rows)
}

// printPhase gives the series' phase, and the turns and suspect values that stand.
func printPhase(out io.Writer, r web.Report) {
	if n := len(r.Phases); n > 0 {
		fmt.Fprintf(out, "\nPhase: %s since %s\n", r.Phases[n-1].Name, r.Frequency.Format(r.Phases[n-1].Since))
	}
	for _, a := range r.Events {
		fmt.Fprintf(out, "  %s (%s %s)\n", a.Summary, a.Kind, a.Severity)
	}
}

func printResults(out io.Writer, heading string, results []rolling.Result, threshold float64) {
	if len(results) > 0 {
		fmt.Fprintf(out, "\n%s\n", heading)
	}
	for i, r := range results {
		mark := " "
		if r.PValue != nil && *r.PValue <= threshold {
			mark = "*"
		}
		fmt.Fprintf(out, "%s %-18s %s\n", mark, r.Test, cmp.Or(r.Verdict, "Skipped: "+r.Skipped+"."))
		// Neighbours with the same caveat give it once, after the last of them.
		if r.Caveat != "" && (i+1 == len(results) || results[i+1].Caveat != r.Caveat) {
			fmt.Fprintf(out, "%20s   Caveat: %s\n", "", r.Caveat)
		}
	}
}

// printForecasts shows the last model, which is combined unless that was left
// out, in full, and the others' means beside it.
func printForecasts(out io.Writer, s study, f series.Frequency, all []rolling.Forecast) {
	models := slices.Collect(slices.Chunk(all, s.Horizon))
	shown, others := models[len(models)-1], models[:len(models)-1]
	fmt.Fprintf(out, "\nForecast of %s (%s)\n", s.Transform.Noun(), shown[0].Model)
	table := newNumberTable(out)
	fmt.Fprint(table, "period\tmean\t80% band\t95% band\tlower than now\tupper regime\t")
	for _, model := range others {
		fmt.Fprintf(table, "%s\t", model[0].Model)
	}
	number := numberFormat(shown[0].Upper95 - shown[0].Lower95)
	for h, step := range shown {
		regime := "-"
		if step.UpperRegime != nil {
			regime = percent(*step.UpperRegime)
		}
		fmt.Fprintf(table, "\n%s\t%s\t%s\t%s\t", f.Format(step.Period), bandCells(step.Band, number), percent(step.TransformedFall), regime)
		for _, model := range others {
			fmt.Fprintf(table, "%s\t", number(model[h].Mean))
		}
	}
	fmt.Fprintln(table)
	table.Flush()
	for _, model := range models {
		if model[0].Fallback != "" {
			fmt.Fprintf(out, "  %s fell back on %s: %s\n", model[0].Model, forecast.AR, model[0].Fallback)
		}
	}
	if level := shown[0].Level; level != nil && *level != shown[0].Band {
		printLevels(out, f, shown)
	}
}

func printLevels(out io.Writer, f series.Frequency, steps []rolling.Forecast) {
	fmt.Fprintln(out, "\nThe same forecast in the series' own units")
	table := newNumberTable(out)
	fmt.Fprintln(table, "period\tmean\t80% band\t95% band\tlower than now\t")
	number := numberFormat(steps[0].Level.Upper95 - steps[0].Level.Lower95)
	for _, step := range steps {
		if step.Level != nil {
			fmt.Fprintf(table, "%s\t%s\t%s\t\n", f.Format(step.Period), bandCells(*step.Level, number), percent(step.Fall))
		}
	}
	table.Flush()
}

func newNumberTable(out io.Writer) *tabwriter.Writer {
	return tabwriter.NewWriter(out, 0, 0, 2, ' ', tabwriter.AlignRight)
}

func bandCells(b rolling.Band, number func(float64) string) string {
	return strings.Join([]string{number(b.Mean), number(b.Lower80) + " to " + number(b.Upper80), number(b.Lower95) + " to " + number(b.Upper95)}, "\t")
}

// numberFormat spells a column's numbers to the digits that show a given spread
// with three figures.
func numberFormat(spread float64) func(float64) string {
	format, digits := byte('g'), 4
	if spread > 1e-4 && spread < 1e9 {
		format, digits = 'f', max(2-int(math.Floor(math.Log10(spread))), 0)
	}
	return func(x float64) string { return strconv.FormatFloat(x, format, digits, 64) }
}

func percent(share float64) string { return fmt.Sprintf("%.0f%%", 100*share) }
