package main

import (
	"bufio"
	"encoding/csv"
	"errors"
	"fmt"
	"io"
	"strconv"
	"strings"
	"text/tabwriter"

	"github.com/jackc/pgx/v5/pgconn"
	"github.com/spf13/cobra"

	"github.com/cyclewatch/cyclewatch/internal/plain"
	"github.com/cyclewatch/cyclewatch/internal/store"
)

func newSQLCommand() *cobra.Command {
	var f connectionFlags
	var asCSV, write bool
	cmd := &cobra.Command{
		Use:   "sql QUERY",
		Short: "Run SQL on the service's database",
		Long: `Sql runs a query on the service's database, whether or not the service is running.
The views are in schema monitor. With - as the query, it is read from standard input.`,
		Example: `  monitor sql "SELECT series, kind, severity, summary FROM monitor.alerts WHERE state = 'firing'"`,
		Args:    cobra.ExactArgs(1),
		RunE: func(cmd *cobra.Command, args []string) (err error) {
			query := args[0]
			if query == "-" {
				text, err := io.ReadAll(cmd.InOrStdin())
				if err != nil {
					return err
				}
				query = strings.TrimPrefix(string(text), "\uFEFF")
			}
			db, err := f.attach(cmd)
			if err != nil {
				return err
			}
			defer db.close(&err)
			show := writeAnswerTable
			if asCSV {
				show = writeAnswerCSV
			}
			out := bufio.NewWriter(cmd.OutOrStdout())
			err = db.Query(cmd.Context(), query, write, func(a store.Answer) error {
				if len(a.Columns()) == 0 {
					return nil
				}
				return show(out, a)
			})
			return errors.Join(explainSQL(err), out.Flush())
		},
	}
	f.register(cmd)
	cmd.Flags().BoolVar(&asCSV, "csv", false, "print CSV with a header")
	cmd.Flags().BoolVar(&write, "write", false, "allow statements that change the database")
	return cmd
}

func explainSQL(err error) error {
	switch refusal, ok := errors.AsType[*pgconn.PgError](err); {
	case store.ReadOnly(err):
		return fmt.Errorf("%w; pass --write to allow it", err)
	case ok && refusal.Hint != "":
		return fmt.Errorf("%w; %s", err, refusal.Hint)
	}
	return err
}

func writeAnswerCSV(w io.Writer, a store.Answer) error {
	out := csv.NewWriter(w)
	record := make([]string, len(a.Columns()))
	for i, column := range a.Columns() {
		record[i] = column.Name
	}
	_ = out.Write(record) // Error reports it.
	for row := range a.Rows {
		for i, cell := range row {
			record[i] = string(cell)
			// A negative number is no formula.
			if _, err := strconv.ParseFloat(record[i], 64); err != nil {
				record[i] = plain.Cell(record[i])
			}
		}
		if err := out.Write(record); err != nil {
			return err
		}
	}
	out.Flush()
	return out.Error()
}

func writeAnswerTable(w io.Writer, a store.Answer) error {
	// Columns are aligned some thousands of rows at a time, so a long answer needs little memory.
	const alignedRows = 5000
	out := tabwriter.NewWriter(w, 0, 0, 2, ' ', 0)
	cells := make([]string, len(a.Columns()))
	for i, column := range a.Columns() {
		cells[i] = plain.Line(column.Name)
	}
	fmt.Fprintln(out, strings.Join(cells, "\t"))
	n := 0
	for row := range a.Rows {
		for i, cell := range row {
			cells[i] = plain.Line(string(cell))
		}
		fmt.Fprintln(out, strings.Join(cells, "\t"))
		if n++; n%alignedRows == 0 {
			if err := out.Flush(); err != nil {
				return err
			}
		}
	}
	return out.Flush()
}
