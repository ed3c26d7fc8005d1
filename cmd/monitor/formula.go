package main

import (
	"errors"
	"fmt"
	"os"
	"slices"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"github.com/cyclewatch/cyclewatch/ingest/table"
	"github.com/cyclewatch/cyclewatch/internal/derive"
	"github.com/cyclewatch/cyclewatch/series"
)

// formulaFlags derive the series of a file command from two.
type formulaFlags struct{ ratio, difference []string }

func (f *formulaFlags) register(cmd *cobra.Command) {
	cmd.Flags().StringSliceVar(&f.ratio, string(derive.Ratio), nil,
		"divide by `B`: a column of the same file, another FILE, URL or fred:ID, or FILE#COLUMN; A,B also chooses the column to divide")
	cmd.Flags().StringSliceVar(&f.difference, string(derive.Difference), nil, "subtract `B`, written as for --ratio")
	cmd.MarkFlagsMutuallyExclusive(string(derive.Ratio), string(derive.Difference))
}

func (f *formulaFlags) given() bool { return f.ratio != nil || f.difference != nil }

// read returns the series chosen from a file, each under the formula if there is one.
func (f *formulaFlags) read(cmd *cobra.Command, files fileFlags, path string) ([]series.Series, error) {
	if !f.given() {
		return files.read(cmd, path)
	}
	op, operands := derive.Ratio, f.ratio
	if f.difference != nil {
		op, operands = derive.Difference, f.difference
	}
	switch {
	case len(operands) == 0 || len(operands) > 2 || slices.Contains(operands, ""):
		return nil, usageError{fmt.Errorf(`--%s takes B or A,B; put "double quotes" around a name that has a comma`, op)}
	case len(operands) == 2 && operands[0] == "*":
		files.All = true
	case len(operands) == 2 && (files.All || files.Column != ""):
		return nil, usageError{fmt.Errorf("--%s A,B chooses the series, and so does --column or --all; give only B", op)}
	case len(operands) == 2:
		files.Column = operands[0]
	}
	operand := operands[len(operands)-1]
	others, sameFile, err := readOperand(cmd, files, path, operand)
	if source := remoteSource(operand); source != nil {
		operand = source.String() // An address may hold a key.
	}
	if err != nil {
		return nil, fmt.Errorf("--%s %s: %w", op, operand, err)
	}
	chosen, err := files.read(cmd, path)
	if err != nil {
		return nil, err
	}
	var all []series.Series
	for _, a := range chosen {
		if sameFile && files.All && a.Name == others[0].Name {
			continue
		}
		i := slices.IndexFunc(others, func(b series.Series) bool { return len(others) == 1 || strings.EqualFold(a.Name, b.Name) })
		if i < 0 {
			fmt.Fprintf(cmd.ErrOrStderr(), "note: %s is left out: %s has no series of that name\n", a.Name, operand)
			continue
		}
		d, err := combine(op, a, others[i])
		if err != nil && len(chosen) == 1 {
			return nil, fmt.Errorf("--%s: %w", op, err)
		}
		if err != nil {
			fmt.Fprintf(cmd.ErrOrStderr(), "note: %s is left out: %v\n", a.Name, err)
			continue
		}
		if note := d.Note(); note != "" {
			fmt.Fprintf(cmd.ErrOrStderr(), "note: %s: %s\n", a.Name, note)
		}
		all = append(all, d.Series)
	}
	if len(all) == 0 {
		return nil, fmt.Errorf("--%s %s leaves no series; if that file has several, choose one with FILE#COLUMN", op, operand)
	}
	return all, nil
}

// readOperand reads a column of the same file, one of another file, or all of another file.
func readOperand(cmd *cobra.Command, files fileFlags, path, operand string) (_ []series.Series, sameFile bool, err error) {
	other, column, _ := strings.Cut(operand, "#")
	if isFile(operand) {
		other, column = operand, ""
	}
	switch sameFile = !isFile(other) && remoteSource(other) == nil; {
	case !sameFile:
		// What says how text is written is likely to hold for both files, but not what says where the data is.
		files = fileFlags{Options: table.Options{Column: column, All: column == "", DateOrder: files.DateOrder, Decimal: files.Decimal, Zone: files.Zone}}
		path = other
	case path == "-":
		return nil, true, usageError{errors.New("there is no such file, and standard input cannot be read again for a column; save it to a file")}
	default:
		files.Column, files.All = operand, false
	}
	all, err := files.read(cmd, path)
	if err != nil && sameFile {
		err = fmt.Errorf("there is no such file, and as a column: %w", err)
	}
	return all, sameFile, err
}

func isFile(path string) bool {
	info, err := os.Stat(path)
	return err == nil && !info.IsDir()
}

// combine derives at the coarser of two series' frequencies.
func combine(op derive.Operation, a, b series.Series) (derive.Derived, error) {
	to := derive.Coarser(a.Frequency, b.Frequency)
	if err := errors.Join(derive.Fits(a.Name, a.Frequency, to), derive.Fits(b.Name, b.Frequency, to)); err != nil {
		return derive.Derived{}, err
	}
	a, _ = a.Begun(time.Now())
	b, _ = b.Begun(time.Now())
	d := op.Combine(derive.Average(a, to), derive.Average(b, to))
	if len(d.Observations) == 0 {
		return d, fmt.Errorf("%s and %s give a value in no %s", a.Name, b.Name, to.Unit())
	}
	return d, nil
}
