package main

import (
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/cyclewatch/cyclewatch/internal/sheet"
	"github.com/cyclewatch/cyclewatch/series"
)

// csvFlag is --csv, which prints one of a command's tables for all its series.
type csvFlag struct {
	// table is empty without the flag, and the first of tables if it names none.
	table  string
	tables []string
	begun  bool
}

func (f *csvFlag) register(cmd *cobra.Command, tables ...string) {
	f.tables = tables
	usage := "print CSV"
	if len(tables) > 1 {
		usage += " of one `table`: " + strings.Join(tables, ", ")
	}
	cmd.Flags().VarPF(f, "csv", "", usage).NoOptDefVal = tables[0]
	cmd.PreRunE = func(cmd *cobra.Command, _ []string) error {
		if asJSON, _ := cmd.Flags().GetBool("json"); asJSON && f.table != "" {
			return usageError{errors.New("--csv and --json are two formats; give one")}
		}
		return nil
	}
}

func (f *csvFlag) String() string { return f.table }
func (f *csvFlag) Type() string   { return "table" }

func (f *csvFlag) Set(table string) error {
	if !slices.Contains(f.tables, table) {
		return fmt.Errorf("there is no such table; use %s", strings.Join(f.tables, ", "))
	}
	f.table = table
	return nil
}

// printCSV prints one series' rows, under the header if they are the first.
func printCSV[T sheet.Row](f *csvFlag, w io.Writer, table sheet.Table[T], name string, frequency series.Frequency, rows []T) error {
	begin := table.NewWriter
	if f.begun {
		begin = table.Resume
	}
	f.begun = true
	out := begin(w)
	return errors.Join(out.Write(name, frequency, rows...), out.Flush())
}
