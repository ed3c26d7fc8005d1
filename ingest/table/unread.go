package table

import (
	"cmp"
	"fmt"
	"maps"
	"slices"

	"github.com/cyclewatch/cyclewatch/ingest/table/internal/grid"
)

// The reader's one rule: a number that is not read as a value or a period is
// counted in a note that says where it was and why. A number can go unread with
// its sheet, its row or its column, or as a duplicate. What the options
// deselect needs no note.

// lineRange counts lines, and keeps the lowest and the highest.
type lineRange struct{ count, first, last int }

func (r *lineRange) add(line int) { r.join(lineRange{1, line, line}) }

func (r *lineRange) join(other lineRange) {
	if other.count > 0 {
		*r = lineRange{r.count + other.count, min(cmp.Or(r.first, other.first), other.first), max(r.last, other.last)}
	}
}

func (s *sheet) leftOutIn(r lineRange) string {
	if r.first == r.last {
		return grid.LeftOut(r.count) + " in " + s.grid.Place(r.first)
	}
	return fmt.Sprintf("%s in %s to %s", grid.LeftOut(r.count), s.grid.Place(r.first), s.grid.Place(r.last))
}

// rowList counts rows and the numbers lost with them, and quotes the first few.
type rowList struct {
	lineRange
	numbers int
	some    []string
}

func (l *rowList) add(s *sheet, line int, cells ...string) {
	if l.lineRange.add(line); l.count <= 6 {
		l.some = append(l.some, fmt.Sprintf("%s (%s)", s.grid.Place(line), excerpt(cells)))
	}
}

func (l *rowList) skip(s *sheet, row grid.Row) {
	l.add(s, row.Line, row.Cells...)
	l.numbers += countNumbers(row.Cells)
}

func (l *rowList) note(s *sheet, what string) {
	text := what + ": " + listSome(l.some, l.count)
	if l.count > len(l.some) {
		text += ", up to " + s.grid.Place(l.last)
	}
	if l.numbers > 0 {
		text += "; " + grid.LeftOut(l.numbers) + " there, for want of a period"
	}
	s.noteIf(l.count > 0, text)
}

// unreadColumns returns the columns that may hold numbers which are neither read nor deselected.
func (s *sheet) unreadColumns() []*column {
	return those(s.columns, func(c *column) bool {
		c.leftOut = 0
		return c.role == roleOtherDate || c.numbers > 0 && c.role != roleValue && c.role != roleDeselected
	})
}

// whyUnread explains why a column's numbers are no values.
func (s *sheet) whyUnread(c *column) string {
	switch {
	case c.role == roleKey:
		return "they are read as labels"
	case c.role == roleOtherDate:
		return "they are dates, and the periods come from another column"
	case c.role == roleOtherTable:
		return "they belong to another table, which --period-column picks"
	case s.countsRows(c):
		return "they number the rows"
	case s.axis.across():
		return "no period stands over them"
	case c.texts > 0 && !c.hasOwnMark():
		return "they stand among text"
	}
	return "they seem to be codes or to describe the values; --column reads them"
}

// noteColumns lists the columns whose content went unread.
func (s *sheet) noteColumns() {
	byReason := map[string][]*column{}
	for _, c := range those(s.columns, func(c *column) bool { return c.leftOut > 0 }) {
		byReason[s.whyUnread(c)] = append(byReason[s.whyUnread(c)], c)
	}
	for _, why := range slices.Sorted(maps.Keys(byReason)) {
		for columns := range slices.Chunk(byReason[why], mostListed) {
			numbers := 0
			for _, c := range columns {
				numbers += c.leftOut
			}
			s.note(fmt.Sprintf("%s in %s: %s", grid.LeftOut(numbers), quoteColumns(columns), why))
		}
	}
	list := func(format string, test func(*column) bool) {
		columns := those(s.columns, test)
		s.noteIf(columns != nil, fmt.Sprintf(format, quoteColumns(columns)))
	}
	list("blank labels in %s are read as the label above them", func(c *column) bool { return c.role == roleKey && c.runs })
	list("ignored %s; --key tells series apart by a column", func(c *column) bool {
		return (c.role == roleDoubtful || c.role == roleRemark) && c.texts > 0 && (c.varies || c.filled < s.rows)
	})
	list("left out the columns with no values: %s", func(c *column) bool {
		return c.role == roleUnused && c.heading != "" && c.numbers == 0 && s.keys == nil && !remarkWord.MatchString(c.word) && !s.pickedByColumn
	})
}

// passOver notes a sheet that is not read, with the numbers in it.
func (s *sheet) passOver(why string) []string {
	s.records.close()
	var lost lineRange
	s.notes = nil
	if s.grid != nil {
		for row, err := range s.grid.Rows {
			if err != nil {
				s.note(fmt.Sprintf("its numbers are counted only as far as it can be read: %v", err))
				break
			}
			lost.join(lineRange{countNumbers(row.Cells), row.Line, row.Line})
		}
		for _, note := range s.grid.Notes {
			s.note(note)
		}
	}
	if lost.count > 0 {
		why += "; " + s.leftOutIn(lost)
	}
	return append(s.notes, "passed over "+why)
}
