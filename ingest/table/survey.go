package table

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/cyclewatch/cyclewatch/ingest/table/internal/cell"
	"github.com/cyclewatch/cyclewatch/ingest/table/internal/grid"
	"github.com/cyclewatch/cyclewatch/series"
)

// profile is what a column holds in the rows of data.
type profile struct {
	// filled includes the marks for missing values.
	filled, numbers, texts int
	// wholes are the numbers with no mark in them; points and commas are those
	// that only one decimal mark can read.
	wholes, points, commas int
	// counted is how many cells were one more than the cell above.
	counted int
	// varies says that the cells differ, and textsVary that the texts do.
	varies, textsVary           bool
	first, firstText, ambiguous example
	previous                    float64
	// lastNumber is the line of the last number.
	lastNumber int
	// latest is the last date in a column of dates.
	latest time.Time
}

func (p *profile) observe(text string, line int) {
	if p.filled++; p.filled == 1 {
		p.first = example{strings.Clone(text), line}
	}
	p.varies = p.varies || text != p.first.text
	n := cell.ParseNumber(text)
	switch {
	case n.Marks == 0 && (cell.Missing(text) || cell.IsError(text)):
		return
	case n.Marks == 0:
		if p.texts++; p.texts == 1 {
			p.firstText = example{strings.Clone(text), line}
		}
		p.textsVary = p.textsVary || text != p.firstText.text
		return
	case n.Marks == cell.Point:
		p.points++
	case n.Marks == cell.Comma:
		p.commas++
	case n.Whole():
		value, _ := n.Value(cell.Point)
		if p.wholes++; value == p.previous+1 {
			p.counted++
		}
		p.previous = value
	case p.ambiguous.text == "":
		p.ambiguous = example{strings.Clone(text), line}
	}
	p.numbers, p.lastNumber = p.numbers+1, line
}

// hasOwnMark reports whether one word stands again and again for the numbers that a column lacks.
func (p *profile) hasOwnMark() bool {
	return p.texts >= 3 && !p.textsVary && wordMark.MatchString(p.firstText.text)
}

// spellings counts the periods of a column by the frequency they show.
type spellings struct {
	count map[series.Frequency]int
	// midMonth says that some date is neither the first nor the last of its month.
	midMonth bool
	// bare has a bit for each month that only a number names.
	bare      uint16
	firstYear int
	manyYears bool
}

func (s *spellings) observe(p cell.Period) {
	s.count[p.Spelled]++
	s.midMonth = s.midMonth || p.Spelled == series.Daily && isMidMonth(p.Time)
	if p.Bare {
		s.bare |= 1 << p.Time.Month()
		s.firstYear = cmp.Or(s.firstYear, p.Time.Year())
		s.manyYears = s.manyYears || p.Time.Year() != s.firstYear
	}
}

func isMidMonth(t time.Time) bool { return t.Day() > 1 && t.Day() < 28 }

// settleQuarters decides whether 2024-01 to 2024-04 are quarters. As months that
// stand for quarters they would be three apart, and 02 would not be among them.
func (s *sheet) settleQuarters(seen spellings) error {
	const upToFour, second = 0b11110, 0b100
	heading := plainWords(s.header.Cell(s.axis.column))
	switch wanted := s.request.Frequency; {
	case seen.bare&^upToFour != 0 || seen.bare&second == 0 || seen.bare == second || monthWord.MatchString(heading):
	case wanted == series.Quarterly && s.request.Duplicates == "", wanted == "" && quarterWord.MatchString(heading):
		s.bareQuarters = true
		s.note("periods are read as year and quarter")
	case wanted == "" && seen.bare == upToFour && seen.manyYears:
		return s.fail(errors.New("the periods run from 01 to 04 each year, and could be quarters or months; pass --frequency quarterly or monthly"))
	}
	return nil
}

// survey scans the whole table, because the one date that rules out an order, or
// the one number that shows the decimal mark, may be its last.
func (s *sheet) survey() error {
	reader := periodReader{axis: s.axis}
	var dates orderEvidence
	seen := spellings{count: map[series.Frequency]int{}}
	err := s.scan(0, func(row grid.Row) error {
		before := reader.text
		p, ok := reader.read(row)
		if s.axis.across() {
			ok = s.hasValue(row) && !s.repeatsHeader(row)
		}
		if !ok {
			return nil
		}
		if reader.text != before && (reader.last.Ordered || reader.last.ShortYear) {
			dates.observe(s.axis.notation, reader.text, row.Line)
		}
		seen.observe(p)
		s.rows++
		s.surveyCells(row, &dates)
		return nil
	})
	if err != nil {
		return err
	}
	s.datesAs = seen.datesAs()
	for _, c := range s.values {
		seen.observe(c.period)
	}
	s.order, err = s.settleOrder(dates)
	return cmp.Or(err, s.settleQuarters(seen))
}

func (s *sheet) surveyCells(row grid.Row, dates *orderEvidence) {
	for i, text := range row.Cells {
		if text == "" {
			continue
		}
		switch c := s.columnAt(i); c.role {
		case rolePeriod, roleOtherDate:
		case roleVintage:
			p, _ := cell.Spelled.AnyOrder(text)
			if p.Ordered {
				dates.observe(cell.Spelled, text, row.Line)
			}
			if p.Time.After(c.latest) {
				c.latest = p.Time
			}
		default:
			c.observe(text, row.Line)
		}
	}
}

// datesAs returns the frequency that dates stand for in a column that mixes them
// with months or quarters, as a spreadsheet leaves it after converting some.
func (s spellings) datesAs() series.Frequency {
	for _, f := range []series.Frequency{series.Monthly, series.Quarterly} {
		if len(s.count) == 2 && s.count[f] > 0 && s.count[series.Daily] > 0 && !s.midMonth {
			return f
		}
	}
	return ""
}

func (s *sheet) hasValue(row grid.Row) bool {
	return slices.ContainsFunc(s.values, func(c *column) bool { return cell.IsNumber(row.Cell(c.index)) })
}

func (s *sheet) repeatsHeader(row grid.Row) bool {
	return s.header.Cells != nil && slices.Equal(row.Cells, s.header.Cells)
}

// chooseMarks gives each value column its decimal mark: the one that its own
// numbers show or, failing that, the one that the table's do.
func (s *sheet) chooseMarks() error {
	var all profile
	for _, c := range s.columns {
		if c.role == roleValue || c.role == roleDeselected || c.role == roleOtherTable {
			all.points, all.commas, all.wholes = all.points+c.points, all.commas+c.commas, all.wholes+c.wholes
		}
	}
	noted := false
	for _, c := range s.values {
		evidence := c.profile
		if s.axis.across() || c.points+c.commas == 0 && min(all.points, all.commas) == 0 {
			evidence = all
		}
		doubt := c.ambiguous
		switch c.mark = cell.Point; {
		case s.request.mark != 0 && (c.points+c.commas == 0 || min(all.points, all.commas) == 0 || s.axis.across()):
			c.mark = s.request.mark
		case evidence.commas > evidence.points:
			c.mark = cell.Comma
		case evidence.points > 0 || doubt.text == "":
		case strings.Contains(doubt.text, ",") || s.grid.Separator == ';':
			return s.failAt(doubt.line, fmt.Sprintf("%q could be %s; pass --decimal point or comma", doubt.text, bothReadings(doubt.text)))
		case s.grid.Separator != ',' && s.grid.Format != grid.JSON && !noted:
			s.note(fmt.Sprintf("%q is read with a decimal point; if the point separates thousands, pass --decimal comma", doubt.text))
			noted = true
		}
	}
	return nil
}

func bothReadings(text string) string {
	n := cell.ParseNumber(text)
	point, _ := n.Value(cell.Point)
	comma, _ := n.Value(cell.Comma)
	return fmt.Sprintf("%.15g (decimal point) or %.15g (decimal comma)", point, comma)
}
