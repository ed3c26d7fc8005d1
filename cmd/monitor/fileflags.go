package main

import (
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/cyclewatch/cyclewatch/ingest/table"
	"github.com/cyclewatch/cyclewatch/series"
)

// fileFlags are the flags of every command that reads a file.
type fileFlags struct {
	table.Options
	where []string
}

// fileHelp ends the help of each of those commands.
const fileHelp = `

In place of a file, give a web address, or fred:ID for a series of FRED, such as
fred:CSUSHPISA. With FRED_API_KEY set, that uses FRED's API.`

func (f *fileFlags) register(cmd *cobra.Command) {
	cmd.Long += fileHelp
	flags := cmd.Flags()
	flags.StringVar(&f.Column, "column", "", "read the series with this heading, `name` or label")
	flags.StringArrayVar(&f.where, "where", nil, "read only the rows with `COLUMN=VALUE` (may be repeated)")
	flags.BoolVar(&f.All, "all", false, "read every series in the file")
	flags.StringVar(&f.From, "from", "", "first `period` to read, such as 1990 or 1990-Q2")
	flags.StringVar(&f.To, "to", "", "last `period` to read")
	flags.StringVar(&f.DateOrder, "date-order", "", "`order` of dates like 03/04/2021: dmy, mdy or ymd")
	flags.StringVar(&f.Decimal, "decimal", "", "decimal `mark` of numbers like 1,234: point or comma")
	flags.StringVar((*string)(&f.Frequency), "frequency", "", "`name` of the frequency: annual, semiannual, quarterly, monthly, weekly, daily or intraday")
	flags.StringVar(&f.Sheet, "sheet", "", "`name` or number of a workbook's sheet or an archive's member")
	flags.StringVar(&f.Zone, "zone", "", "`name` of the time zone, such as America/New_York (default UTC)")
	flags.StringVar(&f.Encoding, "encoding", "", "`name` of the text encoding (default UTF-8, then Windows-1252)")
	flags.StringVar(&f.PeriodColumn, "period-column", "", "`heading` of the column of periods")
	flags.StringVar(&f.VintageColumn, "vintage-column", "", "`heading` of the column of publication dates")
	flags.StringArrayVar(&f.Key, "key", nil, "`heading` of a column that tells series apart, or none (may be repeated)")
	flags.StringVar(&f.Duplicates, "duplicates", "", "`which` of several values for one period to keep: first or last")
}

func (f *fileFlags) options() (table.Options, error) {
	options := f.Options
	options.Where = map[string]string{}
	for _, condition := range f.where {
		column, value, ok := strings.Cut(condition, "=")
		if _, repeated := options.Where[column]; !ok || column == "" || repeated {
			return options, usageError{fmt.Errorf("--where %q: write it as COLUMN=VALUE, once for each column", condition)}
		}
		options.Where[column] = value
	}
	problems := options.Problems()
	if keys := slices.Sorted(maps.Keys(problems)); len(keys) > 0 {
		return options, usageError{fmt.Errorf("--%s: %w", strings.ReplaceAll(keys[0], "_", "-"), problems[keys[0]])}
	}
	return options, nil
}

// open reads and checks the file at path, standard input for "-", a web address or
// fred:ID, and prints its notes. The caller closes it.
func (f *fileFlags) open(cmd *cobra.Command, path string) (*table.File, error) {
	options, err := f.options()
	if err != nil {
		return nil, err
	}
	if source := remoteSource(path); source != nil {
		return download(cmd, *source, options)
	}
	name, input := "standard input", cmd.InOrStdin()
	if path != "-" {
		opened, err := os.Open(path)
		if errors.Is(err, fs.ErrNotExist) {
			return nil, fmt.Errorf("%s: no such file; give the path of a file, a web address, fred:ID, or - for standard input", path)
		} else if err != nil {
			return nil, err
		}
		defer opened.Close()
		name, input = path, opened
	}
	bar := progress{out: cmd.ErrOrStderr(), label: "reading " + name, least: 32 << 20}
	options.Progress = bar.show
	file, err := table.Open(cmd.Context(), name, input, options)
	bar.end()
	if err != nil {
		return nil, err
	}
	for _, note := range file.Notes {
		fmt.Fprintln(cmd.ErrOrStderr(), "note:", note)
	}
	return file, nil
}

// read is open for commands that work on whole series in memory.
func (f *fileFlags) read(cmd *cobra.Command, path string) ([]series.Series, error) {
	file, err := f.open(cmd, path)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	return file.Load()
}
