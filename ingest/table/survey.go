package table

import (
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
	counted                     int
	varies                      bool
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
	case n.Marks == 0 && cell.Missing(text):
		return
	case n.Marks == 0:
		if p.texts++; p.texts == 1 {
			p.firstText = example{strings.Clone(text), line}
		}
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

// spellings counts the periods of a column by the frequency they show.
type spellings struct {
	count map[series.Frequency]int
	// midMonth says that some date is neither the first nor the last of its month.
	midMonth bool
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
		seen.count[p.Spelled]++
		seen.midMonth = seen.midMonth || p.Spelled == series.Daily && p.Time.Day() > 1 && p.Time.Day() < 28
		s.rows++
		s.surveyCells(row, &dates)
		return nil
	})
	if err == nil {
		s.datesAs = seen.datesAs()
		s.order, err = s.settleOrder(dates)
	}
	return err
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
	return slices.ContainsFunc(s.values, func(c *column) bool { return isNumber(row.Cell(c.index)) })
}

func (s *sheet) repeatsHeader(row grid.Row) bool {
	return s.header.Cells != nil && slices.Equal(row.Cells, s.header.Cells)
}

// chooseMarks gives each value column its decimal mark: the one that its own
// numbers show or, failing that, the one that the table's do.
func (s *sheet) chooseMarks() error {
	var all profile
	for _, c := range s.columns {
		if c.role == roleValue || c.role == roleUnused {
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
		case s.request.mark != 0:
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
