package main

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"slices"
	"text/tabwriter"
	"time"

	"github.com/nats-io/nats.go/jetstream"
	"github.com/spf13/cobra"

	"github.com/cyclewatch/cyclewatch/ingest"
	"github.com/cyclewatch/cyclewatch/internal/config"
	"github.com/cyclewatch/cyclewatch/internal/demo"
	"github.com/cyclewatch/cyclewatch/internal/local"
	"github.com/cyclewatch/cyclewatch/internal/service"
	"github.com/cyclewatch/cyclewatch/internal/store"
	"github.com/cyclewatch/cyclewatch/series"
)

const (
	// The demo loads each series' history, then streams its last demoLive
	// observations one at a time, demoPace apart.
	demoLive = 36
	demoPace = 200 * time.Millisecond
)

// demoTests are those whose p-values the demo prints.
var demoTests = []string{"phase_skewness", "sieve_cubic", "tr_bootstrap", "linearity", "asymmetry", "irreversibility", "nonlinearity"}

// newDemoCommand returns the demo. Its test passes overrides that make each window cheap.
func newDemoCommand(overrides ...func(*config.Config)) *cobra.Command {
	var f connectionFlags
	var exit bool
	cmd := &cobra.Command{
		Use:   "demo",
		Short: "Run the whole service on bundled real data",
		Long: `Demo streams real house price, housing, unemployment and volatility series through
NATS into the service, prints what it finds, and keeps the dashboard up until
Ctrl-C. It needs no config and no network, and keeps its data apart from run's.
It uses outside servers only if their flags are given, whatever the environment says.`,
		Args: cobra.NoArgs,
		RunE: func(cmd *cobra.Command, _ []string) error {
			if err := runDemo(cmd, &f, exit, overrides); !errors.Is(err, context.Canceled) {
				return err
			}
			return nil
		},
	}
	f.register(cmd)
	f.registerListeners(cmd)
	_ = cmd.Flags().MarkHidden("config") // It is there.
	cmd.Flags().BoolVar(&exit, "exit", false, "stop once everything is evaluated")
	return cmd
}

// tour is one run of the demo.
type tour struct {
	*runningService
	js       jetstream.JetStream
	out, log io.Writer
	series   []series.Series
	// shown counts the alerts printed so far.
	shown int
}

func runDemo(cmd *cobra.Command, f *connectionFlags, exit bool, overrides []func(*config.Config)) (err error) {
	if f.config != "" {
		return usageError{errors.New("the demo has its own config; pass yours to monitor run")}
	}
	override, err := f.override()
	if err = errors.Join(err, fromEnvironment(&f.dataDir, "DATA_DIR")); err != nil {
		return err
	}
	if f.dataDir == "" {
		if f.dataDir, err = local.DefaultDataDir(); err != nil {
			return err
		}
		f.dataDir += "-demo"
	}
	// The environment's servers are likely a real deployment's, whose messages the demo would take.
	flagsOnly := func(c *config.Config) { c.Postgres.URL, c.NATS.URL = f.postgresURL, f.natsURL }
	c, err := demo.Config(append(overrides, override, flagsOnly)...)
	if err != nil {
		return err
	}
	t := tour{out: cmd.OutOrStdout(), log: cmd.ErrOrStderr()}
	if t.series, err = demo.Series(); err != nil {
		return err
	}
	ctx := cmd.Context()
	fmt.Fprintln(t.log, "Starting Postgres and NATS...")
	if t.runningService, err = f.serve(ctx, c, service.AllRoles(), warnings(cmd), refuseOtherSeries); err != nil {
		return err
	}
	defer t.stop(&err)
	if t.js, err = jetstream.New(t.servers.NATS); err != nil {
		return err
	}
	fmt.Fprintln(t.out, "Dashboard:", t.service.URL())
	for _, step := range []func(context.Context) error{
		t.loadHistory, t.showResults, t.showAlerts, t.streamLive, t.showAlerts, t.backfill, t.showResults,
	} {
		if err := step(ctx); err != nil {
			return err
		}
	}
	if t.servers.DataDir != "" {
		fmt.Fprintf(t.out, "\nAsk it in SQL:\n  monitor sql --data-dir %q 'SELECT * FROM monitor.forecast_accuracy WHERE horizon = 1'\n", t.servers.DataDir)
	}
	if !exit {
		fmt.Fprintf(t.out, "\nThe dashboard is at %s until you press Ctrl-C.\n", t.service.URL())
		<-ctx.Done()
	}
	return nil
}

// refuseOtherSeries keeps the demo's config from replacing a real one.
func refuseOtherSeries(ctx context.Context, db *connection) error {
	recorded, err := db.Patterns(ctx)
	for _, pattern := range recorded {
		if _, ours := db.config.Lookup(pattern); !ours {
			return fmt.Errorf("this database belongs to a service that watches %s; give the demo a --data-dir of its own", pattern)
		}
	}
	return err
}

func (t *tour) loadHistory(ctx context.Context) error {
	fmt.Fprintf(t.log, "Publishing the history of %d real series to NATS...\n", len(t.series))
	for _, s := range t.series {
		s.Observations = s.Observations[:len(s.Observations)-demoLive]
		if err := ingest.Publish(ctx, t.js, s); err != nil {
			return err
		}
	}
	return t.service.Await(ctx, nothingDue)
}

func (t *tour) streamLive(ctx context.Context) error {
	bar := progress{out: t.log, label: fmt.Sprintf("streaming the last %d observations of each", demoLive)}
	defer bar.end()
	for left := demoLive; left > 0; left-- {
		for _, s := range t.series {
			s.Observations = s.Observations[len(s.Observations)-left:][:1]
			if err := ingest.Publish(ctx, t.js, s); err != nil {
				return err
			}
		}
		bar.show(int64(demoLive-left+1), demoLive)
		time.Sleep(demoPace)
	}
	return t.service.Await(ctx, nothingDue)
}

func nothingDue(l store.Load) bool { return l.Due == 0 }

func (t *tour) backfill(ctx context.Context) error {
	bar := progress{out: t.log, label: "evaluating older windows"}
	defer bar.end()
	return t.service.Await(ctx, func(l store.Load) bool {
		bar.show(int64(l.Series-max(l.Backfilling, l.Due)), int64(l.Series))
		return l.Due+l.Backfilling+l.Undelivered == 0
	})
}

// showResults prints the newest window of each series.
func (t *tour) showResults(ctx context.Context) error {
	results := tabwriter.NewWriter(t.out, 0, 0, 2, ' ', 0)
	fmt.Fprint(results, "\nP-values of the newest window. The first four tests are as published; only the last three raise alerts.\nseries\twindow end")
	for _, test := range demoTests {
		fmt.Fprint(results, "\t", test)
	}
	forecasts := new(bytes.Buffer)
	fmt.Fprintln(forecasts, "\n\nForecasts of the combined model\nseries\ttransform\tperiod\tmean\t80% band\t95% band")
	for _, s := range t.series {
		summary, err := t.Summary(ctx, s.Name)
		if err != nil || summary.WindowEnd == nil {
			return errors.Join(err, fmt.Errorf("%s was not evaluated: %s%s", s.Name, summary.Held, summary.EvaluationError))
		}
		newest := store.Selection{Series: s.Name, From: *summary.WindowEnd, To: *summary.WindowEnd}
		rows, err := store.Collect(t.WindowResults(ctx, newest))
		if err != nil {
			return err
		}
		fmt.Fprintf(results, "\n%s\t%s", s.Name, spell(summary.TestedFrequency, summary.WindowEnd))
		for _, test := range demoTests {
			cell := "-"
			if i := slices.IndexFunc(rows, func(r store.WindowResult) bool { return r.Test == test }); i >= 0 && rows[i].PValue != nil {
				cell = fmt.Sprintf("%.4f", *rows[i].PValue)
			}
			fmt.Fprint(results, "\t", cell)
		}
		for f, err := range t.ScoredForecasts(ctx, newest) {
			if err != nil {
				return err
			}
			if f.Model == "combined" && (f.Horizon == 1 || f.Horizon == 6) {
				fmt.Fprintf(forecasts, "%s\t%s\t%s\t%.2f\t%.2f to %.2f\t%.2f to %.2f\n",
					s.Name, summary.Transform, summary.TestedFrequency.Format(f.Period), f.Mean, f.Lower80, f.Upper80, f.Lower95, f.Upper95)
			}
		}
	}
	_, err := forecasts.WriteTo(results)
	return errors.Join(err, results.Flush())
}

// showAlerts prints the alerts that have not been printed yet.
func (t *tour) showAlerts(ctx context.Context) error {
	events, err := store.Collect(t.AlertHistory(ctx, store.Selection{}))
	if err != nil {
		return err
	}
	events, t.shown = events[:len(events)-t.shown], len(events)
	fmt.Fprintf(t.out, "\nNew alerts: %d\n", len(events))
	for _, a := range slices.Backward(events) {
		writeAlertLine(t.out, a)
	}
	return nil
}
