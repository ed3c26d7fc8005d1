// Command alerts measures false alarms and detection on simulated series, by
// feeding them one observation at a time through the code of a live run. It
// prints Markdown tables, and exits with 1 if a target is missed.
package main

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"io"
	"os"
	"regexp"
	"runtime/debug"
	"strconv"
	"strings"

	"github.com/cyclewatch/cyclewatch/alerts"
)

func main() {
	// The heap is tiny and all garbage, so by default it is collected too often.
	debug.SetGCPercent(1000)
	if err := run(context.Background(), os.Args[1:], os.Stdout); err != nil && !errors.Is(err, flag.ErrHelp) {
		fmt.Fprintln(os.Stderr, "alerts:", err)
		os.Exit(1)
	}
}

// study is one run of the program.
type study struct {
	out               io.Writer
	rules             alerts.Rules
	match             *regexp.Regexp
	windows           []int
	paths, naivePaths int
	seed              uint64
	missed            []string
}

func run(ctx context.Context, args []string, out io.Writer) error {
	s := study{out: out, rules: alerts.DefaultRules()}
	flags := flag.NewFlagSet("alerts", flag.ContinueOnError)
	tables := flags.String("tables", "quiet,further,changes,regimes,markets,beyond", "the tables to print")
	match := flags.String("match", "", "run only the processes whose name matches this regular expression")
	windows := flags.String("windows", "120,250", "the window lengths")
	flags.IntVar(&s.paths, "paths", 400, "paths in each cell")
	flags.IntVar(&s.naivePaths, "naive-paths", 50, "paths in each cell for the naive rule; 0 leaves it out")
	flags.Uint64Var(&s.seed, "seed", 1, "names the set of paths; tune on others than 1")
	flags.Float64Var(&s.rules.Alpha, "alpha", s.rules.Alpha, "the rule alpha")
	flags.Float64Var(&s.rules.FalseAlarmRate, "false-alarm-rate", s.rules.FalseAlarmRate, "the rule false_alarm_rate")
	flags.IntVar(&s.rules.For, "for", s.rules.For, "the rule for")
	if err := flags.Parse(args); err != nil {
		return err
	}
	if err := s.prepare(*match, *windows); err != nil {
		return err
	}
	for name := range strings.SplitSeq(*tables, ",") {
		if err := s.print(ctx, name); err != nil {
			return err
		}
	}
	if len(s.missed) > 0 {
		return fmt.Errorf("targets missed: %s", strings.Join(s.missed, "; "))
	}
	return nil
}

func (s *study) prepare(match, windows string) (err error) {
	for key, problem := range s.rules.Problems() {
		return fmt.Errorf("%s: %w", key, problem)
	}
	if s.paths < 1 || s.naivePaths < 0 {
		return errors.New("-paths must be 1 or more, and -naive-paths 0 or more")
	}
	if s.match, err = regexp.Compile(match); err != nil {
		return fmt.Errorf("-match: %w", err)
	}
	for text := range strings.SplitSeq(windows, ",") {
		window, err := strconv.Atoi(text)
		if err != nil || window < 30 {
			return fmt.Errorf("-windows: %q is not a length of 30 or more", text)
		}
		s.windows = append(s.windows, window)
	}
	return nil
}

func (s *study) print(ctx context.Context, table string) error {
	switch table {
	case "quiet":
		return s.falseAlarms(ctx, "Symmetric linear processes", quiet(), s.naivePaths, true)
	case "further":
		return s.falseAlarms(ctx, "Further symmetric linear processes", further(), 0, true)
	case "beyond":
		return s.falseAlarms(ctx, "Outside the promise", beyond(), 0, false)
	case "changes":
		return s.detection(ctx)
	case "regimes":
		return s.regimeShifts(ctx)
	case "markets":
		return s.marketShifts(ctx)
	}
	return fmt.Errorf("-tables: %q is not one of quiet, further, changes, regimes, markets and beyond", table)
}

// judge marks a figure that misses its target, and remembers it.
func (s *study) judge(figure string, met bool, cell string, window int) string {
	if met {
		return figure
	}
	s.missed = append(s.missed, fmt.Sprintf("%s at window %d gave %s", cell, window, figure))
	return figure + " (missed)"
}
