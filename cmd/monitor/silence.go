package main

import (
	"cmp"
	"errors"
	"fmt"
	"path"
	"slices"
	"text/tabwriter"
	"time"

	"github.com/spf13/cobra"

	"github.com/cyclewatch/cyclewatch/alerts"
	"github.com/cyclewatch/cyclewatch/internal/config"
	"github.com/cyclewatch/cyclewatch/internal/plain"
	"github.com/cyclewatch/cyclewatch/internal/store"
	"github.com/cyclewatch/cyclewatch/series"
)

type silenceFlags struct {
	connectionFlags
	series, kind, until, length, reason string
	end                                 int64
}

func newSilenceCommand() *cobra.Command {
	var f silenceFlags
	cmd := &cobra.Command{
		Use:   "silence",
		Short: "Mute alerts for a time, or list or end silences",
		Long: `Silence holds back the notifications of the series that match a pattern. Their
alerts are still recorded. When it ends, each channel is told what has changed
since it last heard. With no flags, it lists the silences in force.`,
		Example: `  monitor silence --series 'hpi.*' --kind stale --for 14d --reason 'release postponed'
  monitor silence --end 3`,
		Args: cobra.NoArgs,
		RunE: func(cmd *cobra.Command, _ []string) error { return f.run(cmd) },
	}
	f.register(cmd)
	flags := cmd.Flags()
	flags.StringVar(&f.series, "series", "", "series name or `pattern`; '*' is every series")
	flags.StringVar(&f.kind, "kind", "", "only this `kind` of alert")
	flags.StringVar(&f.until, "until", "", "`time` at which it ends, like 2030-01-31 or 2030-01-31T09:00:00Z; UTC unless it has an offset")
	flags.StringVar(&f.length, "for", "", "`duration`, like 2h or 14d")
	flags.StringVar(&f.reason, "reason", "", "`text` to keep with it")
	flags.Int64Var(&f.end, "end", 0, "end the silence with this `id` now")
	cmd.MarkFlagsMutuallyExclusive("until", "for", "end")
	cmd.MarkFlagsMutuallyExclusive("series", "end")
	return cmd
}

func (f *silenceFlags) run(cmd *cobra.Command) (err error) {
	adding := f.series+f.kind+f.until+f.length+f.reason != ""
	var silence store.Silence
	if adding {
		if silence, err = f.silence(time.Now()); err != nil {
			return usageError{err}
		}
	}
	db, err := f.attach(cmd)
	if err != nil {
		return err
	}
	defer db.close(&err)
	ctx := cmd.Context()
	if adding {
		_, err = db.AddSilence(ctx, silence)
	} else if cmd.Flags().Changed("end") {
		if err = db.EndSilence(ctx, f.end); errors.Is(err, store.ErrNotFound) {
			err = fmt.Errorf("no silence %d is in force; monitor silence lists them", f.end)
		}
	}
	if err != nil {
		return err
	}
	active, err := db.ActiveSilences(ctx)
	if err != nil {
		return err
	}
	if len(active) == 0 {
		_, err := fmt.Fprintln(cmd.OutOrStdout(), "No silence is in force.")
		return err
	}
	table := tabwriter.NewWriter(cmd.OutOrStdout(), 0, 0, 2, ' ', 0)
	fmt.Fprintln(table, "ID\tSERIES\tKIND\tUNTIL\tREASON")
	for _, s := range active {
		fmt.Fprintf(table, "%d\t%s\t%s\t%s\t%s\n", s.ID, plain.Line(s.Series), cmp.Or(s.Kind, "any"), s.Until.Format(time.RFC3339), plain.Line(s.Reason))
	}
	return table.Flush()
}

func (f *silenceFlags) silence(now time.Time) (store.Silence, error) {
	s := store.Silence{Series: f.series, Kind: alerts.Kind(f.kind), Reason: f.reason}
	if _, err := path.Match(s.Series, ""); err != nil || s.Series == "" {
		return s, fmt.Errorf("--series %q is not a name or a pattern; write it like hpi.us, 'hpi.*' or '*'", s.Series)
	}
	if s.Kind != "" && !slices.Contains(alerts.Kinds(), s.Kind) {
		return s, fmt.Errorf("unknown --kind %q; choose from %v", s.Kind, alerts.Kinds())
	}
	switch {
	case f.length != "":
		var length config.Allowance
		if err := length.UnmarshalText([]byte(f.length)); err != nil || length == 0 {
			return s, fmt.Errorf("--for %q is not a duration; write it like 2h or 14d", f.length)
		}
		s.Until = now.Add(time.Duration(length))
	case f.until != "":
		until, spelled, err := series.ParsePeriod(f.until)
		if err != nil || spelled != series.Daily && spelled != series.Intraday {
			return s, fmt.Errorf("--until %q is not a time; write it like 2030-01-31 or 2030-01-31T09:00:00Z", f.until)
		}
		if s.Until = until; !until.After(now) {
			return s, fmt.Errorf("--until %s has already passed", until.Format(time.RFC3339))
		}
	default:
		return s, errors.New("say how long the silence lasts, with --until or --for")
	}
	return s, nil
}
