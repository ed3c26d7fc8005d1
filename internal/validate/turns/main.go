// Command turns scores the alerts of downturns, surges and booms on real history and simulated paths.
// It prints Markdown tables, and exits with 1 if a target is missed. The tables on real history need MONITOR_TEST_DATA, and are skipped without it.
package main

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"io"
	"os"
	"strings"

	"github.com/cyclewatch/cyclewatch/internal/sample"
)

func main() {
	if err := run(context.Background(), os.Args[1:], os.Stdout); err != nil && !errors.Is(err, flag.ErrHelp) {
		fmt.Fprintln(os.Stderr, "turns:", err)
		os.Exit(1)
	}
}

// study is one run of the program.
type study struct {
	out     io.Writer
	caution float64
	paths   int
	seed    uint64
	missed  []string
}

const allTables = "record,caution,episodes,bundled,statistic,booms,size"

func run(ctx context.Context, args []string, out io.Writer) error {
	s := study{out: out}
	flags := flag.NewFlagSet("turns", flag.ContinueOnError)
	names := flags.String("tables", allTables, "the tables to print")
	flags.Float64Var(&s.caution, "caution", 1, "the rule caution")
	flags.IntVar(&s.paths, "paths", 1000, "simulated paths in each cell")
	flags.Uint64Var(&s.seed, "seed", 1, "names the set of paths; tune on others than 1")
	if err := flags.Parse(args); err != nil {
		return err
	}
	if s.paths < 1 {
		return errors.New("-paths must be 1 or more")
	}
	tables := map[string]func(context.Context) error{
		"record": s.record, "caution": s.tradeOff, "episodes": s.episodes, "bundled": s.bundled,
		"statistic": s.statistic, "booms": s.booms, "size": s.size,
	}
	for name := range strings.SplitSeq(*names, ",") {
		table, ok := tables[name]
		if !ok {
			return fmt.Errorf("-tables: %q is not one of %s", name, allTables)
		}
		switch err := table(ctx); {
		case errors.Is(err, sample.ErrNoOutsideData):
			fmt.Fprintf(out, "\nSkipped %s: %v.\n", name, err)
		case err != nil:
			return fmt.Errorf("%s: %w", name, err)
		}
	}
	if len(s.missed) > 0 {
		return fmt.Errorf("targets missed: %s", strings.Join(s.missed, "; "))
	}
	return nil
}

// judge marks a figure that misses its target, and remembers it.
func (s *study) judge(figure string, met bool, what string) string {
	if met {
		return figure
	}
	s.missed = append(s.missed, what+" gave "+figure)
	return figure + " (missed)"
}
