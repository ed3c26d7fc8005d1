package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"maps"
	"slices"
	"text/tabwriter"
	"time"

	"github.com/nats-io/nats.go/jetstream"
	"github.com/spf13/cobra"

	"github.com/cyclewatch/cyclewatch/alerts"
	"github.com/cyclewatch/cyclewatch/ingest"
	"github.com/cyclewatch/cyclewatch/internal/config"
	"github.com/cyclewatch/cyclewatch/internal/demo"
	"github.com/cyclewatch/cyclewatch/internal/detect"
	"github.com/cyclewatch/cyclewatch/internal/local"
	"github.com/cyclewatch/cyclewatch/internal/service"
	"github.com/cyclewatch/cyclewatch/internal/store"
	"github.com/cyclewatch/cyclewatch/series"
	"github.com/cyclewatch/cyclewatch/stats/forecast"
)

// newDemoCommand returns the demo. Its test passes overrides that make each window cheap.
func newDemoCommand(overrides ...func(*config.Config)) *cobra.Command {
	var f connectionFlags
	var exit bool
	cmd := &cobra.Command{
		Use:   "demo",
		Short: "Run the whole service on bundled real data",
		Long: `Demo streams two real turns through NATS into the service: the US housing bust of
2006 to 2008, and the stock market crash of October 1987. It prints the alerts as
they come, and keeps the dashboard up until Ctrl-C.
It needs no config and no network, and keeps its data apart from run's.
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
	turns    []demo.Turn
	// told holds the ids of the alerts printed so far.
	told map[string]bool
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
	t := tour{out: cmd.OutOrStdout(), log: cmd.ErrOrStderr(), told: map[string]bool{}}
	if t.turns, err = demo.Turns(); err != nil {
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
	for _, step := range []func(context.Context) error{t.loadHistory, t.showPhases, t.streamTurns, t.showPhases, t.backfill} {
		if err := step(ctx); err != nil {
			return err
		}
	}
	if t.servers.DataDir != "" {
		fmt.Fprintf(t.out, "\nAsk it in SQL:\n  monitor sql --data-dir %q 'SELECT * FROM monitor.phases WHERE period = since'\n", t.servers.DataDir)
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
	fmt.Fprintln(t.log, "Publishing the history of real series to NATS...")
	for _, turn := range t.turns {
		if err := t.publish(ctx, turn, time.Time{}, turn.First.Add(-time.Second)); err != nil {
			return err
		}
	}
	return t.settle(ctx)
}

func (t *tour) publish(ctx context.Context, turn demo.Turn, from, to time.Time) error {
	for _, s := range turn.Series {
		if err := ingest.Publish(ctx, t.js, demo.Between(s, from, to)); err != nil {
			return err
		}
	}
	return nil
}

func (t *tour) streamTurns(ctx context.Context) error {
	for _, turn := range t.turns {
		fmt.Fprintf(t.out, "\nStreaming %s:\n", turn.Story)
		before := len(t.told)
		for _, period := range turn.Periods() {
			if err := errors.Join(t.publish(ctx, turn, period, period), t.tell(ctx, turn.First, period)); err != nil {
				return err
			}
			time.Sleep(turn.Pace)
		}
		if err := errors.Join(t.settle(ctx), t.tell(ctx, turn.First, turn.Last)); err != nil {
			return err
		}
		if len(t.told) == before {
			fmt.Fprintln(t.out, "  Nothing was raised, as the database already held those periods. Give the demo a new --data-dir.")
		}
	}
	return nil
}

// tell prints the turns announced between two periods, each once. The tests' alerts are left to the dashboard.
func (t *tour) tell(ctx context.Context, from, to time.Time) error {
	events, err := store.Collect(t.AlertHistory(ctx, store.Selection{}))
	for _, a := range slices.Backward(events) {
		period, _, _ := series.ParsePeriod(a.Period)
		if isTurn(a) && !t.told[a.ID] && !period.Before(from) && !period.After(to) {
			t.told[a.ID] = true
			writeAlertLine(t.out, a)
		}
	}
	return err
}

func isTurn(a alerts.Alert) bool {
	d, _ := detect.Named(string(a.Kind))
	return d.Needs == detect.OfLevels || d.Needs == detect.OfGroup
}

// settle waits until all that was sent is judged and forecast. A series' phase can come before its newest window.
func (t *tour) settle(ctx context.Context) error {
	return t.service.Await(ctx, func(l store.Load) bool {
		summaries, err := store.Collect(t.Summaries(ctx, store.Selection{}))
		return l.Due == 0 && err == nil && !slices.ContainsFunc(summaries, func(s store.Summary) bool {
			return s.Backfilling && (s.WindowEnd == nil || !slices.ContainsFunc(s.LevelPeriods[max(len(s.LevelPeriods)-1, 0):], s.WindowEnd.Equal))
		})
	})
}

func (t *tour) backfill(ctx context.Context) error {
	bar := progress{out: t.log, label: "evaluating older windows"}
	defer bar.end()
	return t.service.Await(ctx, func(l store.Load) bool {
		bar.show(int64(l.Series-max(l.Backfilling, l.Due)), int64(l.Series))
		return l.Due+l.Backfilling+l.Undelivered == 0
	})
}

// showPhases prints where each price, volatility and group stands, with its next forecast.
func (t *tour) showPhases(ctx context.Context) error {
	summaries, err := store.Collect(t.Summaries(ctx, store.Selection{}))
	if err != nil {
		return err
	}
	lines := map[string]string{}
	for _, s := range summaries {
		if s.EvaluationError != "" {
			return fmt.Errorf("%s was not evaluated: %s", s.Name, s.EvaluationError)
		}
		if s.Phase == "" || s.LastValue == nil {
			continue
		}
		value := numberFormat(*s.LastValue)(*s.LastValue)
		if s.Members > 0 {
			value = percent(*s.LastValue) + " affected"
		}
		next, err := t.nextForecast(ctx, s)
		if err != nil {
			return err
		}
		period := s.TestedFrequency.Format(s.LevelPeriods[len(s.LevelPeriods)-1])
		lines[s.Name] = fmt.Sprintf("  %s\t%s\t%s in %s\t%s\n", s.Title, spellPhase(s), value, period, next)
	}
	table := tabwriter.NewWriter(t.out, 0, 0, 2, ' ', 0)
	fmt.Fprint(table, "\nWhere they stand:\n  series\tphase\tlast value\tforecast of the next (80% range)\n")
	for _, name := range slices.Sorted(maps.Keys(lines)) {
		fmt.Fprint(table, lines[name])
	}
	return table.Flush()
}

func (t *tour) nextForecast(ctx context.Context, s store.Summary) (string, error) {
	if s.WindowEnd == nil {
		return "-", nil
	}
	first := store.Selection{Series: s.Name, From: *s.WindowEnd, To: *s.WindowEnd, Model: string(forecast.Combined), Limit: 1}
	steps, err := store.Collect(t.ScoredForecasts(ctx, first))
	if len(steps) == 0 || steps[0].Level == nil {
		return "-", err
	}
	b := steps[0].Level
	number := numberFormat(b.Median)
	return fmt.Sprintf("%s (%s to %s)", number(b.Median), number(b.Lower80), number(b.Upper80)), nil
}
