package main

import (
	"bytes"
	"embed"
	"encoding/csv"
	"fmt"
	"io"
	"strconv"
	"strings"
)

//go:embed published/*.csv
var publishedFiles embed.FS

// table is a published table: some columns that describe each row, then figures.
type table struct {
	header []string
	rows   []row
}

type row struct {
	labels  []string
	figures []float64
}

// published loads an embedded table whose first columns are labels. The files are
// part of the program, so a fault in one is a bug and panics.
func published(name string, labels int) table {
	data, err := publishedFiles.ReadFile("published/" + name + ".csv")
	if err != nil {
		panic(err)
	}
	records, err := csv.NewReader(bytes.NewReader(data)).ReadAll()
	if err != nil {
		panic(err)
	}
	t := table{header: records[0]}
	for _, record := range records[1:] {
		r := row{labels: record[:labels:labels]}
		for _, cell := range record[labels:] {
			r.figures = append(r.figures, number(cell))
		}
		t.rows = append(t.rows, r)
	}
	return t
}

func number(cell string) float64 {
	v, err := strconv.ParseFloat(cell, 64)
	if err != nil {
		panic(err)
	}
	return v
}

func printHeader(w io.Writer, title string, columns []string) {
	fmt.Fprintf(w, "### %s\n\n", title)
	printRow(w, columns)
	fmt.Fprintf(w, "%s|\n", strings.Repeat("|---", len(columns)))
}

func printRow(w io.Writer, cells []string) {
	fmt.Fprintf(w, "| %s |\n", strings.Join(cells, " | "))
}

// beside writes "published / ours", in bold unless they agree.
func beside(theirs, ours float64, digits int, agree bool) string {
	return emphasize(fmt.Sprintf("%.*f / %.*f", digits, theirs, digits, ours), !agree)
}

func emphasize(cell string, bold bool) string {
	if bold {
		return "**" + cell + "**"
	}
	return cell
}

// tally counts the cells that agree with a published table.
type tally struct{ agreed, cells int }

func (t *tally) add(agree bool) bool {
	t.cells++
	if agree {
		t.agreed++
	}
	return agree
}

func (t tally) String() string { return fmt.Sprintf("%d of %d", t.agreed, t.cells) }

func (t tally) atLeast(target int, what string) error {
	if t.agreed < target {
		return fmt.Errorf("%s: %v agree, and the target is %d", what, t, target)
	}
	return nil
}
