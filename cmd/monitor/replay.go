package main

import (
	"bufio"
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"runtime"
	"text/tabwriter"
	"time"

	"github.com/spf13/cobra"

	"github.com/cyclewatch/cyclewatch/alerts"
	"github.com/cyclewatch/cyclewatch/internal/sheet"
	"github.com/cyclewatch/cyclewatch/internal/web"
	"github.com/cyclewatch/cyclewatch/rolling"
)

// replayFlags are the flags of replay.
type replayFlags struct {
	studyFlags
	connection      connectionFlags
	stored, html    string
	episodes, score bool
	scorer          scorer
	csv             csvFlag
	group           rolling.Group
}

func newReplayCommand() *cobra.Command {
	var flags replayFlags
	cmd := &cobra.Command{
		Use:   "replay [FILE]",
		Short: "Roll through a series and print the alerts it would have raised",
		Long: "Replay takes a file, or a series that the service has stored, through the service's own alerting,\n" +
			"one observation at a time and each revision when it became known. It notifies nobody.\n" +
			"The flags of the published tests and forecasts apply to the newest window of an --html report.",
		Example: "  monitor replay prices.csv --column US --transform yoy --window 100\n" +
			"  monitor replay prices.csv --all --measures price --score\n" +
			"  monitor replay --series hpi.us --false-alarm-rate 0.01 --json",
		Args: cobra.MaximumNArgs(1),
		RunE: func(cmd *cobra.Command, args []string) error {
			if err := flags.checkGroup(cmd); err != nil {
				return err
			}
			source, studies, err := flags.studies(cmd, args)
			if err != nil {
				return err
			}
			if flags.score {
				if err := prepareScore(studies, flags.html != ""); err != nil {
					return err
				}
			}
			// A replay makes much garbage and keeps little. This is never touched, and spaces out the collections.
			defer runtime.KeepAlive(make([]byte, 64<<20))
			var reports []web.Report
			err = eachStudy(cmd, studies, func(s study) error {
				h, err := flags.replay(cmd, s)
				if flags.join(s, h); flags.html != "" {
					reports = append(reports, replayReport(cmd, s, h))
				}
				return err
			})
			if len(flags.group.Members) > 0 && cmd.Context().Err() == nil {
				report, failure := flags.replayGroup(cmd, studies[0])
				reports, err = append(reports, report), errors.Join(err, failure)
			}
			if flags.score && cmd.Context().Err() == nil {
				err = errors.Join(err, flags.scorer.print(cmd, flags.json, flags.csv.table != ""))
			}
			return errors.Join(err, writeHTML(cmd, flags.html, source, reports))
		},
	}
	flags.register(cmd, windowFlags, ruleFlags, testFlags)
	flags.connection.register(cmd)
	flags.csv.register(cmd, "events", "phases")
	cmd.Flags().StringVar(&flags.stored, "series", "", "replay the stored series of this `name` under its own settings, in place of a file")
	cmd.Flags().StringVar(&flags.html, "html", "", "also write a self-contained report to this `file`")
	cmd.Flags().BoolVar(&flags.episodes, "episodes", false, "with --json or --csv, print a line for each episode in place of each event")
	cmd.Flags().BoolVar(&flags.score, "score", false, "in place of the alerts, print how the downturns or surges fared against hindsight, beside a plain rule")
	cmd.Flags().StringVar(&flags.group.Name, "group", "", "with --all, also replay the series together as a group of this `name`")
	cmd.Flags().Float64Var(&flags.group.Share, "share", 1.0/3, "share of the group's members in a downturn or a surge that raises breadth")
	return cmd
}

func (f *replayFlags) studies(cmd *cobra.Command, args []string) (source string, studies []study, err error) {
	if (len(args) == 0) == (f.stored == "") {
		return "", nil, usageError{errors.New("give either a file or --series NAME; --column chooses a series within a file")}
	}
	if len(args) == 0 {
		s, err := f.load(cmd)
		return f.stored, []study{s}, err
	}
	studies, err = f.read(cmd, args[0])
	return args[0], studies, err
}

// load returns a study of the stored series, with the flags laid over its settings.
func (f *replayFlags) load(cmd *cobra.Command) (s study, err error) {
	if f.files.From != "" || f.files.To != "" {
		return s, usageError{errors.New("--from and --to apply to a file; a stored series is replayed whole")}
	}
	if f.formula.given() {
		return s, usageError{errors.New("--ratio and --difference apply to a file; derive a stored series in the config")}
	}
	db, err := f.connection.attach(cmd)
	if err != nil {
		return s, err
	}
	defer db.close(&err)
	if s.Series, s.Settings, err = db.storedSeries(cmd.Context(), f.stored); err != nil {
		return s, err
	}
	if s.Title, err = db.title(cmd.Context(), f.stored); err != nil {
		return s, err
	}
	s.Now = time.Now()
	if s.Settings, err = f.over(cmd, s.Settings); err != nil || s.Settings.Transition == "" {
		return s, err
	}
	driver, settings, err := db.storedSeries(cmd.Context(), s.Settings.Transition)
	if err != nil {
		return s, fmt.Errorf("transition series: %w", err)
	}
	if cmd.Flags().Changed("transition-transform") {
		settings.Transform = f.transitionTransform
	}
	transformed, err := settings.Apply(driver, s.Now)
	s.Input.Transition = transformed.Points()
	return s, err
}

func (f *replayFlags) replay(cmd *cobra.Command, s study) (rolling.History, error) {
	meter := studyProgress(cmd, "replaying", s)
	s.EventsOnly = f.html == ""
	h, err := rolling.Replay(cmd.Context(), s.Settings, s.Input, meter.count)
	meter.end()
	if err != nil {
		return h, err
	}
	printNote(cmd, s, h.Note)
	if f.score {
		return h, f.scorer.add(cmd, s, h)
	}
	if len(h.Evaluations) == 0 && len(h.Phases) == 0 {
		return h, errors.New(h.Held)
	}
	warnOfTrend(cmd, s, h.Points)
	warnOfSilence(cmd, s, h)
	return h, f.print(cmd, s, h)
}

func (f *replayFlags) print(cmd *cobra.Command, s study, h rolling.History) error {
	switch out := cmd.OutOrStdout(); {
	case f.csv.table == "phases":
		return printCSV(&f.csv, out, sheet.Phases, s.Series.Name, h.Frequency, h.Phases)
	case f.csv.table != "" && f.episodes:
		return printCSV(&f.csv, out, sheet.Episodes, s.Series.Name, h.Frequency, h.Episodes())
	case f.csv.table != "":
		return printCSV(&f.csv, out, sheet.Alerts, s.Series.Name, h.Frequency, h.Events)
	case !f.json:
		return printEpisodes(out, s, h)
	case f.episodes:
		return printLines(out, h.Episodes())
	default:
		return printLines(out, h.Events)
	}
}

// warnOfSilence says where no alert could have been raised, lest that be read as calm.
func warnOfSilence(cmd *cobra.Command, s study, h rolling.History) {
	name := s.Series.Name
	if h.Held != "" {
		fmt.Fprintf(cmd.ErrOrStderr(), "warning: %s: the newest window is held: %s\n", name, h.Held)
	} else if h.Unwatched != "" {
		fmt.Fprintf(cmd.ErrOrStderr(), "warning: %s: %s\n", name, h.Unwatched)
	}
	if n := len(h.Interruptions); n > 0 {
		fmt.Fprintf(cmd.ErrOrStderr(), "warning: %s: windows were held at %d of its gaps or bad values, first because %s\n", name, n, h.Interruptions[0])
	}
	count, first := 0, ""
	for _, e := range h.Evaluations {
		for _, r := range e.Results {
			if r.Skipped != "" {
				count, first = count+1, cmp.Or(first, fmt.Sprintf("%s at %s: %s", r.Test, h.Frequency.Format(e.End), r.Skipped))
				break
			}
		}
	}
	if count > 0 {
		fmt.Fprintf(cmd.ErrOrStderr(), "warning: %s: tests were skipped in %d of %d windows, first %s\n", name, count, len(h.Evaluations), first)
	}
}

// replayReport adds the newest window in full to what the replay found.
func replayReport(cmd *cobra.Command, s study, h rolling.History) web.Report {
	r := s.report()
	r.Frequency, r.Points, r.Events, r.Evaluations, r.Held = h.Frequency, h.Points, h.Events, h.Evaluations, h.Held
	r.Phases, r.Note, r.Replayed = h.Phases, h.Note, true
	w, err := rolling.Newest(s.Settings, s.Input)
	if n := len(r.Evaluations); err == nil && n > 0 && r.Evaluations[n-1].End.Equal(w.End) {
		if full, err := rolling.Evaluate(cmd.Context(), s.Settings, w); err == nil {
			r.Evaluations[n-1] = full
		}
	}
	return r
}

func printEpisodes(w io.Writer, s study, h rolling.History) error {
	out, episodes, f := bufio.NewWriter(w), h.Episodes(), h.Frequency
	if n := len(h.Evaluations); n > 0 {
		fmt.Fprintf(out, "%s: %s, %d windows of up to %d %ss, ending %s to %s\n", s.Series.Name, s.Transform.Noun(),
			n, s.Window, f.Unit(), f.Format(h.Evaluations[0].End), f.Format(h.Evaluations[n-1].End))
	} else {
		fmt.Fprintf(out, "%s: turns only, from %s\n", s.Series.Name, f.Format(h.Phases[0].Period))
	}
	table := tabwriter.NewWriter(out, 0, 0, 2, ' ', 0)
	if len(episodes) == 0 {
		fmt.Fprintln(table, "No alerts.")
	} else {
		fmt.Fprintln(table, "start\tend\tseverity\tkind\tsummary")
	}
	for _, e := range episodes {
		severity := string(e.Severity)
		if e.CriticalFrom != "" && e.CriticalFrom != e.Start {
			severity += " from " + e.CriticalFrom
		}
		fmt.Fprintf(table, "%s\t%s\t%s\t%s\t%s\n", e.Start, cmp.Or(e.End, "ongoing"), severity, e.Kind, e.Summary)
	}
	table.Flush()
	fmt.Fprintln(out)
	return out.Flush()
}

// printLines prints each row as a line of JSON.
func printLines[T alerts.Alert | rolling.Episode | rolling.Accuracy](w io.Writer, rows []T) error {
	for _, row := range rows {
		if err := json.NewEncoder(w).Encode(row); err != nil {
			return err
		}
	}
	return nil
}
