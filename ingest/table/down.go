package table

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/cyclewatch/cyclewatch/ingest/table/internal/cell"
	"github.com/cyclewatch/cyclewatch/ingest/table/internal/grid"
	"github.com/cyclewatch/cyclewatch/series"
)

// layDown finds the other columns that go to make the period or date the vintage.
func (s *sheet) layDown(candidates []candidate) error {
	best := candidates[0]
	s.columns[best.column].role = rolePeriod
	s.noteIf(s.axis.notation.Name != "", "periods are read as "+s.axis.notation.Name)
	var others []*column
	for _, c := range candidates[1:] {
		if c.dated && c.column < len(s.columns) && (c.rank >= rankTime || 2*len(c.periods) > len(best.periods)) {
			s.columns[c.column].role = roleOtherDate
			if c.rank >= rankSpelled {
				others = append(others, s.columns[c.column])
			}
		}
	}
	wholeYears := !slices.ContainsFunc(best.periods, func(p cell.Period) bool { return p.Time.YearDay() != 1 })
	if wholeYears && 2*best.bare > len(best.periods) {
		s.findParts()
	} else if best.periods[0].Spelled == series.Daily {
		s.findClock()
	}
	if err := cmp.Or(s.checkUndated(best), s.findVintages()); err != nil {
		return err
	}
	if others = slices.DeleteFunc(others, func(c *column) bool { return c.role != roleOtherDate }); len(others) > 0 && s.request.PeriodColumn == "" {
		s.note(fmt.Sprintf("periods are taken from %q, not from %s; to change that, pass --period-column", s.columns[best.column].name, quoteColumns(others)))
	}
	return nil
}

// checkUndated asks before it settles for plain numbers or a date of download, if
// another column seems meant to hold the periods or the numbers make odd years.
func (s *sheet) checkUndated(best candidate) error {
	c, first := s.columns[best.column], s.sample[0]
	if best.dated && best.rank > 0 || s.request.PeriodColumn != "" {
		return nil
	}
	flag := fmt.Sprintf("if %q holds the periods, pass --period-column %s", c.name, grid.ColumnLetters(c.index+1))
	dated := func(text string) bool { return hasYear.MatchString(text) && !cell.IsNumber(text) }
	for _, other := range s.withRole(roleUndecided) {
		meant := s.mostly(other, dated) || headingRank(other.word) >= rankTime && !s.mostly(other, cell.IsNumber)
		if meant && s.distinct(other) > 1 && (other.index < c.index || best.dated || !best.recent()) {
			return s.failAt(first.Line, fmt.Sprintf("%.60q in %q is not a period; write it like 2024-Q1 or 2024-03 or, %s", first.Cell(other.index), other.name, flag))
		}
	}
	switch {
	case best.dated || c.heading == "":
	case c.index > 0 && !best.recent():
		return s.failAt(first.Line, fmt.Sprintf("%.60q could be a period or a value, and no other column holds periods; %s", first.Cell(c.index), flag))
	default:
		s.note(fmt.Sprintf("the numbers in %q are read as periods, since no other column holds any", c.name))
	}
	return nil
}

// mostly reports whether a test holds for most of a column's first cells.
func (s *sheet) mostly(c *column, test func(string) bool) bool {
	balance := 0
	for _, row := range s.sample {
		if text := row.Cell(c.index); text != "" && test(text) {
			balance++
		} else if text != "" {
			balance--
		}
	}
	return balance > 0
}

func (s *sheet) distinct(c *column) int {
	return distinct(s.sample, func(row grid.Row) string { return row.Cell(c.index) })
}

func smallNumber(text string) (int, bool) {
	n, err := strconv.Atoi(strings.TrimSuffix(text, ".0"))
	return n, err == nil && n >= 1 && n <= 53
}

func isSmallNumber(text string) bool {
	_, ok := smallNumber(text)
	return ok
}

func isPart(text string) bool {
	f, _, ok := cell.ParsePart(text)
	return ok && (f != series.Annual || cell.HasDigit(text))
}

// findParts looks beside a column of years for their months, quarters or days.
func (s *sheet) findParts() {
	year := s.columns[s.axis.column]
	nextToYear := func(c *column, offset int) bool {
		return s.header.Cells == nil && c.index == year.index+offset && 2*s.distinct(year) <= len(s.sample)+1 && s.mostly(c, isSmallNumber)
	}
	for _, c := range s.columns {
		var f series.Frequency
		switch {
		case monthWord.MatchString(c.word):
			f = series.Monthly
		case quarterWord.MatchString(c.word):
			f = series.Quarterly
		case weekWord.MatchString(c.word):
			f = series.Weekly
		}
		headed := f != "" || partWord.MatchString(c.word)
		fits := headed && s.mostly(c, isSmallNumber) || nextToYear(c, 1) && c.index+1 < len(s.columns) ||
			s.mostly(c, isPart) && (headed || c.heading == "" || s.distinct(c) >= 4)
		if c != year && fits && (s.axis.part == none || f == series.Monthly) {
			s.axis.part, s.axis.partOf = c.index, f
		}
	}
	if s.axis.part == none {
		s.layPartsAcross()
		return
	}
	s.columns[s.axis.part].role = rolePeriod
	for _, c := range s.columns {
		unheaded := nextToYear(c, 2) && c.index+1 < len(s.columns) && s.distinct(c) > 2*s.distinct(s.columns[s.axis.part])
		if c.role != rolePeriod && (unheaded || dayWord.MatchString(c.word) && s.mostly(c, isSmallNumber)) {
			s.axis.day, c.role = c.index, rolePeriod
			s.findClock()
			return
		}
	}
}

var (
	clockTime   = regexp.MustCompile(`^\d\d?:\d\d`)
	compactTime = regexp.MustCompile(`^(\d\d?)(\d\d)(\d\d)$`)
)

// findClock looks beside a column of dates for times of day.
func (s *sheet) findClock() {
	for _, c := range s.columns {
		if c.role != rolePeriod && (s.mostly(c, clockTime.MatchString) || c.word == "time" && s.mostly(c, compactTime.MatchString)) {
			s.axis.clock, c.role = c.index, rolePeriod
			return
		}
	}
}
