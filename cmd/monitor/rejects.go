package main

import (
	"context"
	"fmt"
	"maps"
	"strconv"
	"text/tabwriter"
	"time"

	"github.com/spf13/cobra"

	"github.com/cyclewatch/cyclewatch/ingest"
	"github.com/cyclewatch/cyclewatch/internal/plain"
	"github.com/cyclewatch/cyclewatch/series"
)

// rejectsShown is how many rejected messages are listed.
const rejectsShown = 50

func newRejectsCommand() *cobra.Command {
	var f connectionFlags
	list := func(cmd *cobra.Command, _ []string) (err error) {
		db, err := f.attach(cmd)
		if err != nil {
			return err
		}
		defer db.close(&err)
		return db.listRejects(cmd)
	}
	cmd := &cobra.Command{
		Use:   "rejects",
		Short: "List the messages that could not be stored, or try them again",
		Args:  cobra.NoArgs,
		RunE:  list,
	}
	cmd.AddCommand(&cobra.Command{Use: "list", Short: "List the newest rejected messages", Args: cobra.NoArgs, RunE: list}, &cobra.Command{
		Use:   "retry [ID...]",
		Short: "Try rejected messages again",
		Long: `Retry tries the rejected messages again, oldest first: all, or those with the given
ids. Run it once the cause is gone, as after adding a series to the config.

A message counts as known when it first came, so it cannot undo a later revision.
Those that are stored leave the list, and the rest stay with their present reason.`,
		RunE: func(cmd *cobra.Command, args []string) error { return retryRejects(cmd, &f, args) },
	})
	for _, c := range append(cmd.Commands(), cmd) {
		f.register(c)
	}
	return cmd
}

func (c *connection) listRejects(cmd *cobra.Command) error {
	rejects, total, err := c.Rejects(cmd.Context(), rejectsShown)
	if err != nil {
		return err
	}
	if total == 0 {
		_, err := fmt.Fprintln(cmd.OutOrStdout(), "No message is rejected.")
		return err
	}
	if total > len(rejects) {
		fmt.Fprintf(cmd.OutOrStdout(), "The newest %d of %d; the view monitor.rejects has all.\n", len(rejects), total)
	}
	table := tabwriter.NewWriter(cmd.OutOrStdout(), 0, 0, 2, ' ', 0)
	fmt.Fprintln(table, "ID\tRECEIVED\tSUBJECT\tMESSAGE\tREASON")
	for _, r := range rejects {
		fmt.Fprintf(table, "%d\t%s\t%.60s\t%.50s\t%s\n",
			r.ID, r.ReceivedAt.Format(time.RFC3339), plain.Line(r.Subject), plain.Line(string(r.Payload)), plain.Line(r.Reason))
	}
	return table.Flush()
}

func retryRejects(cmd *cobra.Command, f *connectionFlags, args []string) (err error) {
	var ids []int64
	for _, arg := range args {
		id, err := strconv.ParseInt(arg, 10, 64)
		if err != nil {
			return usageError{fmt.Errorf("%.40q is not the id of a rejected message; monitor rejects lists them", arg)}
		}
		ids = append(ids, id)
	}
	db, err := f.attach(cmd)
	if err != nil {
		return err
	}
	defer db.close(&err)
	retried, err := db.RetryRejects(cmd.Context(), ids, db.config.Limits.MaxSeries, func(ctx context.Context, messages []ingest.Message) error {
		return ingest.DecodeMessages(ctx, messages, db.frequencies)
	})
	if err != nil {
		return fmt.Errorf("stopped after storing %d of the messages: %w", retried.Stored, err)
	}
	if len(ids) > 0 && retried.Stored+retried.Rejected == 0 {
		return fmt.Errorf("no rejected message has id %d; monitor rejects lists them", ids[0])
	}
	fmt.Fprintf(cmd.OutOrStdout(), "Messages: %d stored, %d still rejected. Values: %d new, %d revised, %d unchanged.\n",
		retried.Stored, retried.Rejected, retried.New, retried.Revised, retried.Unchanged)
	for _, note := range retried.Notes {
		printNotes(cmd, note.Series, []string{note.Text})
	}
	if retried.Rejected > 0 {
		return db.listRejects(cmd)
	}
	return nil
}

// frequencies gives the frequency of each of the names that takes messages.
func (c *connection) frequencies(ctx context.Context, names []string) (map[string]series.Frequency, error) {
	frequencies, err := c.Described(ctx, names)
	if err != nil {
		return nil, err
	}
	configured, err := c.configured(ctx, names)
	maps.DeleteFunc(configured, func(_ string, f series.Frequency) bool { return f == "" })
	maps.Copy(frequencies, configured)
	return frequencies, err
}
