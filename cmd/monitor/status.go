package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
	"text/tabwriter"
	"time"

	"github.com/spf13/cobra"

	"github.com/cyclewatch/cyclewatch/alerts"
	"github.com/cyclewatch/cyclewatch/internal/local"
	"github.com/cyclewatch/cyclewatch/internal/plain"
	"github.com/cyclewatch/cyclewatch/internal/store"
	"github.com/cyclewatch/cyclewatch/series"
)

func newStatusCommand() *cobra.Command {
	var f connectionFlags
	var limit int
	cmd := &cobra.Command{
		Use:   "status",
		Short: "Show the series, their alerts and how to connect",
		Args:  cobra.NoArgs,
		RunE: func(cmd *cobra.Command, _ []string) (err error) {
			if limit < 1 {
				return usageError{fmt.Errorf("--limit must be 1 or more, not %d", limit)}
			}
			db, err := f.attach(cmd)
			if err != nil {
				return err
			}
			defer db.close(&err)
			writeServers(cmd.OutOrStdout(), db)
			return writeStatus(cmd.Context(), cmd.OutOrStdout(), db.Store, limit)
		},
	}
	f.register(cmd)
	cmd.Flags().IntVar(&limit, "limit", 100, "show at most `N` series, worst first")
	return cmd
}

func writeServers(w io.Writer, db *connection) {
	switch s := db.servers; {
	case s.ServicePID != 0:
		fmt.Fprintf(w, "Service   running as process %d in %s\n", s.ServicePID, s.DataDir)
	case s.DataDir != "":
		fmt.Fprintf(w, "Service   not running in %s\n", s.DataDir)
	}
	fmt.Fprintln(w, "Postgres ", local.Redact(db.servers.PostgresURL))
	if db.servers.ReaderURL != "" {
		fmt.Fprintln(w, "Read-only", db.servers.ReaderURL)
	}
	if address := cmp.Or(db.servers.NATSURL, db.config.NATS.URL); address != "" {
		fmt.Fprintln(w, "NATS     ", local.Redact(address))
	}
}

func writeStatus(ctx context.Context, w io.Writer, db *store.Store, limit int) error {
	load, err := db.Load(ctx)
	if err != nil {
		return err
	}
	if err := writeChannels(ctx, w, db); err != nil {
		return err
	}
	fmt.Fprintf(w, "Work      %d series: %d due, %d backfilling, %d held; %d deliveries pending; %d messages rejected in the last day\n",
		load.Series, load.Due, load.Backfilling, load.Held, load.Undelivered, load.Rejected)
	if err := errors.Join(writeRefusedReload(ctx, w, db), writeSilences(ctx, w, db)); err != nil {
		return err
	}
	fmt.Fprintln(w)
	summaries, err := store.Collect(db.Summaries(ctx, store.Selection{Limit: limit}))
	if err != nil {
		return err
	}
	if len(summaries) == 0 {
		_, err := fmt.Fprintln(w, "No series yet. Publish to monitor.obs.<series>, or load a file with monitor import.")
		return err
	}
	table := tabwriter.NewWriter(w, 0, 0, 2, ' ', 0)
	fmt.Fprintln(table, "SERIES\tSTATE\tFREQUENCY\tTRANSFORM\tNEWEST\tEVALUATED\tPHASE\tNOTE")
	for _, s := range summaries {
		fmt.Fprintf(table, "%s\t%s\t%s\t%s\t%s\t%s\t%s\t%s\n", s.Name, s.State, s.Frequency, s.Transform,
			spell(s.Frequency, s.LastPeriod), spell(s.TestedFrequency, s.WindowEnd), spellPhase(s), plain.Line(notes(s)))
	}
	if err := table.Flush(); err != nil {
		return err
	}
	if more := load.Series - len(summaries); more > 0 {
		fmt.Fprintf(w, "and %d more; raise --limit, or query monitor.series\n", more)
	}
	fmt.Fprintf(w, "\nAlerts firing: %d\n", load.Firing)
	for _, s := range summaries {
		for _, a := range s.Alerts {
			if a.State == alerts.Firing {
				writeAlertLine(w, a)
			}
		}
	}
	return nil
}

func writeRefusedReload(ctx context.Context, w io.Writer, db *store.Store) error {
	refused, err := db.RefusedReload(ctx)
	if errors.Is(err, store.ErrNotFound) {
		return nil
	}
	if err != nil {
		return err
	}
	fmt.Fprintf(w, "Config    the reload at %s was refused, and the old config stays in force:\n", refused.At.Format(time.RFC3339))
	for line := range strings.SplitSeq(refused.Reason, "\n") {
		fmt.Fprintln(w, "         ", plain.Line(line))
	}
	return nil
}

func writeSilences(ctx context.Context, w io.Writer, db *store.Store) error {
	active, err := db.ActiveSilences(ctx)
	for _, s := range active {
		line := fmt.Sprintf("Silence   %d mutes %s alerts on %s until %s", s.ID, cmp.Or(s.Kind, "all"), s.Series, s.Until.Format(time.RFC3339))
		if s.Reason != "" {
			line += ": " + s.Reason
		}
		fmt.Fprintln(w, plain.Line(line))
	}
	return err
}

func spellPhase(s store.Summary) string {
	if s.Phase == "" || s.PhaseSince == nil {
		return cmp.Or(s.Phase, "-")
	}
	return s.Phase + " since " + spell(s.TestedFrequency, s.PhaseSince)
}

func notes(s store.Summary) string {
	all := []string{cmp.Or(s.Unwatched, s.EvaluationError, s.Held), s.FeedError, s.Note}
	if s.State == "paused" || s.State == "retired" {
		all[0] = "to watch it again: monitor series resume " + s.Name
	}
	return strings.Join(slices.DeleteFunc(all, func(note string) bool { return note == "" }), "; ")
}

func writeAlertLine(w io.Writer, a alerts.Alert) {
	label := string(a.Severity)
	if a.State == alerts.Resolved {
		label = string(a.State)
	}
	fmt.Fprintf(w, "  %-8s  %-17s  %s\n", label, a.Kind, plain.Line(a.Summary))
}

func spell(f series.Frequency, period *time.Time) string {
	if period == nil {
		return "-"
	}
	return f.Format(*period)
}
