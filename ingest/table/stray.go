package table

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/cyclewatch/cyclewatch/ingest/table/internal/cell"
	"github.com/cyclewatch/cyclewatch/ingest/table/internal/grid"
)

// checkAbove makes sure that no row of data with a bad period passes for a title.
func (s *sheet) checkAbove() error {
	var skipped rowList
	underHeader := s.header.Cells != nil && headingRank(plainWords(s.header.Cell(s.axis.column))) > 0
	for i, row := range s.above {
		text := s.axis.spelling(row)
		last := i == len(s.above)-1
		switch {
		case row.Line == s.header.Line:
			s.noteHeader()
			continue
		case filled(row.Cells) == 0:
			continue
		case s.axis.across() || !s.hasValue(row) || summaryWord.MatchString(text):
		case resemblesPeriod(text) && (last || row.Line > s.header.Line), underHeader && last:
			return s.badPeriod(row.Line, text)
		}
		skipped.skip(s, row)
	}
	skipped.note(s, "skipped above the data")
	return nil
}

// noteHeader counts the headings that are numbers, in case the header is a row of data.
func (s *sheet) noteHeader() {
	numbers := those(s.columns, func(c *column) bool { return cell.IsNumber(c.heading) && c.period.Spelled == "" && c.known.IsZero() })
	s.noteIf(numbers != nil && s.header.Line > 0, s.leftOutIn(lineRange{len(numbers), s.header.Line, s.header.Line})+", which is read as the header")
}

const cutShort = "the file ends in the middle of this row; download it again, or complete or remove the row"

// stray deals with a row that has no period: a footnote, a repeated header, or a mistake.
func (e *extraction) stray(row grid.Row) error {
	s := e.sheet
	text := s.axis.spelling(row)
	// Right under the data, numbers are more likely a row of it than a summary.
	hasValue, adjoins := s.hasValue(row), !e.ended && (text != "" || row.Line == e.lastLine+1)
	switch {
	case s.repeatsHeader(row), summaryWord.MatchString(text), summaryWord.MatchString(row.Cells[0]) && text == "":
	case s.axis.across() && s.axis.part == none:
		// Under the header this is a row of units, under the table a footnote, and
		// some tables give each series a row of one-letter status codes.
		if e.pending == nil && e.lastLine > 0 && e.hasText(row, 2) && len(row.Cells) >= e.width {
			e.pending = s.failAt(row.Line, "this row has text where its values should be; correct or remove it")
		}
	case hasValue && (summaryWord.MatchString(row.Cells[0]) || changeWord.MatchString(text)):
		// A row of totals may have added up the years too, and one of changes may name some.
		e.pending = cmp.Or(e.pending, s.badPeriod(row.Line, text))
	case row.Unended && len(row.Cells) < e.width && row.Cells[0] != "" && strings.HasPrefix(e.lastStart, row.Cells[0]):
		return s.failAt(row.Line, cutShort)
	case hasValue && (s.grid.Format == grid.JSON || adjoins && (text == "" || mentionsPeriod(text))),
		resemblesPeriod(text) && !e.ended && (hasValue || !strings.Contains(text, " ")):
		return s.badPeriod(row.Line, text)
	case e.pending == nil && (hasValue || e.hasText(row, 1) && len(row.Cells) == e.width):
		// Below the table this is a footnote; within it, a row or a new header gone unread.
		e.pending = s.badPeriod(row.Line, text)
	}
	if e.hasSections && isHeading(row) {
		e.section = example{text: row.Cells[0], line: row.Line}
	}
	e.skipped.skip(s, row)
	e.ended = true
	return nil
}

// mentionsPeriod reports whether a label has a year, a month or a quarter in it.
func mentionsPeriod(text string) bool {
	return hasYear.MatchString(text) || slices.ContainsFunc(strings.Fields(text), func(word string) bool { return len(word) > 1 && (isPart(word) || cell.IsPeriod(word)) })
}

// hasText reports whether text of at least some length stands where a value should.
func (e *extraction) hasText(row grid.Row, length int) bool {
	return slices.ContainsFunc(e.sheet.values, func(c *column) bool {
		return len(row.Cell(c.index)) >= length && !cell.Missing(row.Cell(c.index)) && !cell.IsError(row.Cell(c.index))
	})
}

// checkWidth catches the rows of a text file whose cells may have slipped.
func (e *extraction) checkWidth(row grid.Row) error {
	s := e.sheet
	switch n := len(row.Cells); {
	case s.grid.Format != grid.Text:
	case n < e.width && s.grid.Separator == ' ':
		return s.failAt(row.Line, fmt.Sprintf("this row has %d cells where %d are expected, and spaces do not show which are empty; write NA in those", n, e.width))
	case n > e.width && filled(row.Cells[e.width:]) > 0:
		return s.failAt(row.Line, fmt.Sprintf("this row has %d cells where %d are expected; put quotes round any cell that holds the separator, such as \"1,5\"", n, e.width))
	case n <= e.lastNeeded && row.Unended && e.short.count == 0:
		return s.failAt(row.Line, cutShort)
	case n <= e.lastNeeded:
		e.short.add(s, row.Line, row.Cells...)
	case row.Unended && n == e.lastNeeded+1:
		s.note(s.grid.Place(row.Line) + " has no line end; if the file was cut short, its last value may be too")
	}
	return nil
}

// checkNewYears catches the header of a second table, whose years would pass for values.
func (e *extraction) checkNewYears(row grid.Row) error {
	s := e.sheet
	if !s.axis.across() {
		return nil
	}
	first, _ := strconv.Atoi(row.Cell(s.values[0].index))
	if first < 1900 || first > 2100 || first == s.values[0].period.Time.Year() {
		return nil
	}
	years := 0
	for _, c := range s.values {
		if text := row.Cell(c.index); text == strconv.Itoa(first+years) {
			years++
		} else if text != "" {
			return nil
		}
	}
	if years >= 3 || years == 2 && row.Cell(0) == s.header.Cell(0) {
		return s.failAt(row.Line, "this row heads a second table, with other years; put the tables side by side, or in separate files")
	}
	return nil
}

// checkCarriedYear catches a January that follows December with no year of its own.
func (e *extraction) checkCarriedYear(row grid.Row, p cell.Period) error {
	const threeQuarters = 270 * 24 * time.Hour
	s := e.sheet
	carried := row.Cell(s.axis.column) != e.reader.text && p.Spelled == e.lastPeriod.Spelled
	if !carried || p.Time.Sub(e.lastPeriod.Time).Abs() < threeQuarters || slices.ContainsFunc(s.keys, func(c *column) bool { return c.varies }) {
		return nil
	}
	return s.failAt(row.Line, fmt.Sprintf("%.60q seems to be in another year than the row above; write its year", s.axis.spelling(row)))
}

// expectedWidth is that of the header or, without one, of most rows.
func (s *sheet) expectedWidth() int {
	if s.header.Cells != nil {
		return max(len(s.header.Cells), s.axis.column+1)
	}
	widths := make([]int, len(s.sample))
	for i, row := range s.sample {
		widths[i] = len(row.Cells)
	}
	slices.Sort(widths)
	return widths[len(widths)/2]
}
