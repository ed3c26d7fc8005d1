package main

import (
	"encoding/csv"
	"fmt"
	"io"
	"math"
	"strconv"
	"strings"
	"text/tabwriter"

	"github.com/spf13/cobra"

	"github.com/cyclewatch/cyclewatch/ingest/table"
	"github.com/cyclewatch/cyclewatch/internal/plain"
	"github.com/cyclewatch/cyclewatch/series"
)

func newInspectCommand() *cobra.Command {
	var files fileFlags
	var asCSV bool
	cmd := &cobra.Command{
		Use:   "inspect FILE",
		Short: "Show how a file is read",
		Long: `Show how a file is read: its layout, its series, and what was assumed or left out.
import, analyze, replay and backtest read it the same way, with the same flags.

FILE is CSV, TSV, xlsx, xls, JSON or JSON Lines, perhaps zipped or gzipped, or - for
standard input.`,
		Example: `  monitor inspect download.xlsx
  monitor inspect prices.csv --where country=US --from 1990 --csv`,
		Args: cobra.ExactArgs(1),
		RunE: func(cmd *cobra.Command, args []string) error {
			// The overview is how one learns what there is to choose from.
			files.All = files.All || !asCSV
			file, err := files.open(cmd, args[0])
			if err != nil {
				return err
			}
			defer file.Close()
			if asCSV {
				return writeObservations(cmd.OutOrStdout(), file)
			}
			return writeFileOverview(cmd.OutOrStdout(), file)
		},
	}
	files.register(cmd)
	cmd.Flags().BoolVar(&asCSV, "csv", false, "print series,period,value, with the newest vintage of each period")
	return cmd
}

// eachCurrent visits the newest vintage of every period that has a value.
func eachCurrent(file *table.File, visit func(index int, o series.Observation) error) error {
	for batch, err := range file.Batches(4096) {
		if err != nil {
			return err
		}
		for _, o := range (series.Series{Observations: batch.Observations}).Current().Observations {
			if err := visit(batch.Series, o); err != nil {
				return err
			}
		}
	}
	return nil
}

func writeObservations(out io.Writer, file *table.File) error {
	w := csv.NewWriter(out)
	if err := w.Write([]string{"series", "period", "value"}); err != nil {
		return err
	}
	err := eachCurrent(file, func(index int, o series.Observation) error {
		s := &file.Series[index]
		return w.Write([]string{plain.Cell(s.Name), s.Frequency.Format(o.Period), exactNumber(o.Value)})
	})
	if w.Flush(); err != nil {
		return err
	}
	return w.Error()
}

// exactNumber spells a value with the fewest digits that read back the same.
func exactNumber(x float64) string {
	if size := math.Abs(x); size != 0 && (size < 1e-9 || size >= 1e18) {
		return strconv.FormatFloat(x, 'e', -1, 64)
	}
	return strconv.FormatFloat(x, 'f', -1, 64)
}

func writeFileOverview(out io.Writer, file *table.File) error {
	ends := make([][2]string, len(file.Series))
	err := eachCurrent(file, func(index int, o series.Observation) error {
		if s := &file.Series[index]; o.Period.Equal(s.First) || o.Period.Equal(s.Last) {
			ends[index][1] = s.Frequency.Format(o.Period) + "\t" + strconv.FormatFloat(o.Value, 'g', 10, 64)
			if o.Period.Equal(s.First) {
				ends[index][0] = ends[index][1]
			}
		}
		return nil
	})
	if err != nil {
		return err
	}
	fmt.Fprintf(out, "%s\n\n", strings.Join(file.Layouts, "\n"))
	w := tabwriter.NewWriter(out, 0, 0, 2, ' ', 0)
	fmt.Fprintln(w, "SERIES\tFREQUENCY\tPERIODS\tREVISIONS\tFIRST\tVALUE\tLAST\tVALUE")
	for i, s := range file.Series {
		fmt.Fprintf(w, "%s\t%s\t%d\t%d\t%s\t%s\n", s.Name, s.Frequency, s.Periods, s.Count-s.Periods, ends[i][0], ends[i][1])
	}
	return w.Flush()
}
