package table

import (
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/cyclewatch/cyclewatch/ingest/table/internal/grid"
)

// Two series whose periods never collide would pass for one. This file catches
// the three signs of that: a label given only where it changes, a label that
// changes within a series, and a heading between its rows.

// labelsRuns reports whether a leading column names each run of rows once, at
// its top, as pivot tables and merged cells do.
func (s *sheet) labelsRuns(c, firstValue *column) bool {
	leads := c.index < firstValue.index && (s.axis.across() || c.index < s.axis.column)
	if !leads || c.numeric() || c.texts == 0 || 2*c.filled > s.rows || s.sample[0].Cell(c.index) == "" || remarkWord.MatchString(c.word) {
		return false
	}
	for i, row := range s.sample[1:] {
		if text := row.Cell(c.index); text != "" && text == s.sample[i].Cell(c.index) {
			return false
		}
	}
	return true
}

// fillRuns writes into a row's blank labels those that stand for its run.
func (e *extraction) fillRuns(row grid.Row) {
	for _, c := range e.sheet.keys {
		if !c.runs || c.index >= len(row.Cells) {
			continue
		}
		if row.Cells[c.index] != "" {
			c.run = row.Cells[c.index]
		}
		row.Cells[c.index] = c.run
	}
}

// possibleKeys returns the doubtful columns that label most rows. What follows
// the values of an SDMX table is known to describe them.
func (s *sheet) possibleKeys() []*column {
	if s.axis.across() || s.values[0].word == "obs value" {
		return nil
	}
	return slices.DeleteFunc(s.withRole(roleDoubtful), func(c *column) bool {
		return !c.varies || 2*c.filled <= s.rows || attributeWord.MatchString(c.word) ||
			c.numeric() && (!codeWord.MatchString(c.word) || strings.HasSuffix(c.word, "rank")) ||
			!s.recurs(c) || s.mostly(c, isPart)
	})
}

// capitalFlag is actual, estimate, forecast, provisional or revised.
var capitalFlag = regexp.MustCompile(`^[AEFPR]$`)

// watchLabels records the first doubtful label to change within a group.
func (e *extraction) watchLabels(g *group, row grid.Row) {
	s := e.sheet
	for i, c := range e.possibleKeys {
		text := row.Cell(c.index)
		if i == len(g.doubtful) {
			g.doubtful = append(g.doubtful, strings.Clone(text))
			s.used.labelBytes += len(text)
		}
		was := g.doubtful[i]
		if text == was || s.joined != nil || capitalFlag.MatchString(was) && capitalFlag.MatchString(text) {
			continue
		}
		s.joined = s.failAt(row.Line, fmt.Sprintf("%q changes from %.60q to %.60q, which may or may not start another series; pass %s if it does, or %s if not",
			c.name, was, text, s.keyFlags(c), s.keyFlags()))
	}
}

// keyFlags spells the flags that keep the present keys and add some more.
func (s *sheet) keyFlags(more ...*column) string {
	var flags []string
	for _, c := range slices.Concat(s.keys, more) {
		if c.varies || c.filled < s.rows {
			flags = append(flags, "--key "+strconv.Quote(c.name))
		}
	}
	if flags == nil {
		return "--key none"
	}
	return strings.Join(flags, " ")
}

// isHeading reports whether a row has nothing but words in its first cell.
func isHeading(row grid.Row) bool {
	return filled(row.Cells) == 1 && row.Cell(0) != "" && !strings.HasPrefix(row.Cell(0), "#")
}

// inSections reports whether a heading stands between the header and the data.
// Others further down are then not footnotes, but start sections of their own.
func (s *sheet) inSections() bool {
	if s.header.Cells == nil || s.request.Key != nil {
		return false
	}
	last := s.above[len(s.above)-1]
	return last.Line > s.header.Line && isHeading(last) && headingRank(plainWords(last.Cell(0))) == 0
}

func (e *extraction) crossesSections() error {
	s := e.sheet
	return s.failAt(e.section.line, fmt.Sprintf("the heading %.60q may start another series; if it does, put the headings in a column beside their rows, and if not, pass %s",
		e.section.text, s.keyFlags()))
}
