// Package sheet writes the CSV tables that the dashboard's downloads and the file
// commands share. Text that a spreadsheet would run as a formula is disarmed.
package sheet

import (
	"encoding/csv"
	"io"
	"strconv"
	"strings"

	"github.com/cyclewatch/cyclewatch/internal/plain"
	"github.com/cyclewatch/cyclewatch/series"
)

// Table is the columns of one kind of row. Every row starts with its series' name.
type Table[T Row] struct {
	header string
	cells  func(series.Frequency, T) []string
}

// Writer writes one table, which may hold many series.
type Writer[T Row] struct {
	table Table[T]
	out   *csv.Writer
}

// NewWriter begins a table with its header.
func (t Table[T]) NewWriter(w io.Writer) Writer[T] {
	begun := t.Resume(w)
	_ = begun.out.Write(strings.Split("series,"+t.header, ",")) // It is buffered, and Flush gives any error.
	return begun
}

// Resume goes on with a table whose header has been written.
func (t Table[T]) Resume(w io.Writer) Writer[T] { return Writer[T]{t, csv.NewWriter(w)} }

// Write adds rows of a series whose periods have frequency f.
func (w Writer[T]) Write(name string, f series.Frequency, rows ...T) error {
	for _, row := range rows {
		if err := w.out.Write(append([]string{plain.Cell(name)}, w.table.cells(f, row)...)); err != nil {
			return err
		}
	}
	return nil
}

// Flush sends what has been written so far.
func (w Writer[T]) Flush() error {
	w.out.Flush()
	return w.out.Error()
}

// number keeps every digit.
func number(v float64) string { return strconv.FormatFloat(v, 'f', -1, 64) }

func optional(v *float64) string {
	if v == nil {
		return ""
	}
	return number(*v)
}
