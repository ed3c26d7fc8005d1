package main

import (
	"bufio"
	"cmp"
	"fmt"
	"io"
	"slices"

	"github.com/spf13/cobra"

	"github.com/cyclewatch/cyclewatch/internal/sheet"
	"github.com/cyclewatch/cyclewatch/rolling"
)

func newBacktestCommand() *cobra.Command {
	var flags studyFlags
	var csv csvFlag
	cmd := &cobra.Command{
		Use:   "backtest FILE",
		Short: "Compare the forecast models out of sample, window by window",
		Long: "Backtest refits every model on each window, forecasts from it, and scores the forecasts\n" +
			"against the values that followed. It takes the flags of analyze; those of the tests change nothing.",
		Example: "  monitor backtest prices.csv --column US --transform yoy --window 100 --horizon 8",
		Args:    cobra.ExactArgs(1),
		RunE: func(cmd *cobra.Command, args []string) error {
			studies, err := flags.read(cmd, args[0])
			if err != nil {
				return err
			}
			return eachStudy(cmd, studies, func(s study) error {
				meter := studyProgress(cmd, "backtesting", s)
				c, err := rolling.Backtest(cmd.Context(), s.Settings, s.Input, meter.count)
				meter.end()
				if err != nil {
					return err
				}
				if len(c.Skipped) > 0 {
					fmt.Fprintf(cmd.ErrOrStderr(), "warning: %s: nothing could be forecast from %d of %d windows, first that to %s\n",
						s.Series.Name, len(c.Skipped), c.Origins, c.Skipped[0])
				}
				if csv.table != "" {
					return printCSV(&csv, cmd.OutOrStdout(), sheet.Accuracy, s.Series.Name, "", c.Accuracy)
				}
				if flags.json {
					return printLines(cmd.OutOrStdout(), c.Accuracy)
				}
				return printComparison(cmd.OutOrStdout(), s, c)
			})
		},
	}
	flags.register(cmd, windowFlags, testFlags)
	csv.register(cmd, "accuracy")
	return cmd
}

func printComparison(w io.Writer, s study, c rolling.Comparison) error {
	out := bufio.NewWriter(w)
	fmt.Fprintf(out, "%s: forecasts of %s from %d windows of %d\n\n", s.Series.Name, s.Transform.Noun(), c.Origins-len(c.Skipped), s.Window)
	table := newNumberTable(out)
	fmt.Fprintln(table, "horizon\tmodel\tn\tMFE\tRMSFE\tvs ar\tDM p\tsMAPE\tmRAE\tin 80%\tin 95%\tfallbacks\t")
	optional := func(x *float64) string {
		if x == nil {
			return "-"
		}
		return fmt.Sprintf("%.3f", *x)
	}
	number := numberFormat(c.Accuracy[0].RMSFE)
	slices.SortStableFunc(c.Accuracy, func(a, b rolling.Accuracy) int { return cmp.Compare(a.Horizon, b.Horizon) })
	for _, a := range c.Accuracy {
		fmt.Fprintf(table, "%d\t%s\t%d\t%s\t%s\t%s\t%s\t%.1f\t%s\t%s\t%s\t%d\t\n", a.Horizon, a.Model, a.N, number(a.MFE), number(a.RMSFE),
			optional(a.RelativeRMSFE), optional(a.DMPValue), a.SMAPE, optional(a.MRAE), percent(a.Coverage80), percent(a.Coverage95), a.Fallbacks)
	}
	table.Flush()
	fmt.Fprint(out, "\nUnder 1 in \"vs ar\" beats the linear model; \"DM p\" is the Diebold-Mariano p-value of that difference.\n\n")
	return out.Flush()
}
