// Package markdown prints the tables of the validation programs.
package markdown

import (
	"fmt"
	"io"
	"strings"
)

// Heading begins a table under a title.
func Heading(out io.Writer, title string, columns ...string) {
	fmt.Fprintf(out, "\n### %s\n\n", title)
	Row(out, columns...)
	fmt.Fprintf(out, "|%s\n", strings.Repeat("---|", len(columns)))
}

// Row prints one row of a table.
func Row(out io.Writer, cells ...string) { fmt.Fprintf(out, "| %s |\n", strings.Join(cells, " | ")) }
