package table

import (
	"regexp"
	"strconv"
	"strings"

	"github.com/cyclewatch/cyclewatch/ingest/table/internal/cell"
	"github.com/cyclewatch/cyclewatch/ingest/table/internal/grid"
	"github.com/cyclewatch/cyclewatch/series"
)

// periodHeader is a row that could hold the periods.
type periodHeader struct {
	row int
	// headings are the periods' texts, by column.
	headings map[int]string
	// joined says that the years are in the row above.
	joined bool
	// stems are the names that stand before the periods, by column.
	stems map[int]string
}

// Programs that cannot start a name with a digit write X2020, and some exports 2020 [YR2020].
var headingDressing = regexp.MustCompile(`^[XF_](\d{4}.*)$|^(.+?) ?\[.+\]$`)

// periodRow finds the row near the top with the most periods in it, if any has two.
func periodRow(rows []grid.Row) *periodHeader {
	var best *periodHeader
	for i := 0; i < min(len(rows)-1, 60); i++ {
		headings := headingPeriods(rows[i].Cells)
		if i > 0 {
			if joined := headingPeriods(partsUnderYears(rows[i-1], rows[i])); len(joined) >= 4 {
				return &periodHeader{row: i, headings: joined, joined: true}
			}
		}
		if len(headings) >= 2 && (best == nil || len(headings) > 2*len(best.headings)) {
			best = &periodHeader{row: i, headings: headings}
		}
	}
	return best
}

var nameAndYear = regexp.MustCompile(`^(.*\pL)[ _.]?((?:19|20)\d\d)$`)

// namedYearsRow finds a header such as gdp2020, gdp2021, pop2020, pop2021. Those
// could also be base years, so it is for tables with no other periods.
func namedYearsRow(rows []grid.Row) *periodHeader {
	for i := 0; i < min(len(rows)-1, 60); i++ {
		h := &periodHeader{row: i, headings: map[int]string{}, stems: map[int]string{}}
		years, recurs := map[string]string{}, false
		for j, text := range rows[i].Cells {
			if m := nameAndYear.FindStringSubmatch(text); m != nil {
				recurs = recurs || years[m[1]] != "" && years[m[1]] != m[2]
				h.stems[j], h.headings[j], years[m[1]] = printable(m[1]), m[2], m[2]
			}
		}
		if recurs && hasNumber(rows[i+1].Cells) {
			return h
		}
	}
	return nil
}

// headingPeriods returns the cells that are periods, unless they look more like data.
func headingPeriods(cells []string) map[int]string {
	headings, seen := map[int]string{}, map[string]bool{}
	var c candidate
	others := 0
	for i, text := range cells {
		if len(text) < 64 {
			text = headingDressing.ReplaceAllString(text, "$1$2")
		}
		if p, ok := cell.Spelled.AnyOrder(text); ok {
			headings[i], seen[text], c.periods = text, true, append(c.periods, p)
			if isNumber(text) {
				c.bare++
			}
		} else if c.periods != nil && isNumber(text) {
			others++
		}
	}
	n := len(c.periods)
	if n < 2 || 4*others > n || 2*len(seen) <= n || c.bare == n && !c.advances(false) {
		return nil
	}
	return headings
}

// partsUnderYears joins a row of quarters or months to the years that span them.
func partsUnderYears(years, parts grid.Row) []string {
	joined, year := make([]string, len(parts.Cells)), ""
	for i, text := range parts.Cells {
		if over := years.Cell(i); over != "" {
			year = over
		}
		if number, err := strconv.Atoi(year); err == nil && len(year) == 4 {
			if f, n, ok := cell.ParsePart(text); ok {
				start, _ := cell.Nth(number, f, n)
				joined[i] = f.Format(start)
			}
		}
	}
	return joined
}

// beats decides between periods across and periods down. Where there are both,
// those across usually date vintages; but a column of dates can also be a mere
// remark on each row, or just one heading and the values under it.
func (h *periodHeader) beats(down candidate) bool {
	_, underHeading := h.headings[down.column]
	switch {
	case h.joined:
		return true
	case down.rank >= rankTime:
		return false
	case h.row == down.first:
		return underHeading && len(h.headings) > len(down.periods)-down.bare && (down.bare < len(down.periods) || down.column > 0 && down.rank <= 0)
	}
	return h.row < down.first && (down.column > 0 || 2*down.distinct() <= len(down.periods))
}

// layAcross makes the columns under periods into one series for each row.
func (s *sheet) layAcross(header *periodHeader) error {
	headings := header.headings
	var dates orderEvidence
	for _, c := range s.columns {
		dates.observe(cell.Spelled, headings[c.index], s.header.Line)
	}
	order, err := s.settleOrder(dates)
	if err != nil {
		return err
	}
	for _, c := range s.columns {
		text, headed := headings[c.index]
		p, ok := cell.ParsePeriod(text, order)
		switch {
		case ok:
			c.role, c.period, c.stem = roleValue, p, header.stems[c.index]
			s.values = append(s.values, c)
		case headed || resemblesPeriod(c.heading) && len(s.values) < len(headings) && s.mostly(c, isNumber) && (s.values != nil || !strings.Contains(c.heading, " ")):
			return s.badPeriod(s.header.Line, c.heading)
		case s.values == nil && s.mostly(c, isPart) && s.distinct(c) >= 4 && isYear(headings[c.index+1]):
			s.axis.part, c.role = c.index, rolePeriod
		}
	}
	return nil
}

func isYear(text string) bool {
	p, ok := cell.ParsePeriod(text, cell.DMY)
	return ok && p.Spelled == series.Annual
}

// layPartsAcross recognises a row for each year with a column for each month or quarter.
func (s *sheet) layPartsAcross() {
	count, named := map[series.Frequency]int{}, 0
	for _, c := range s.columns {
		if f, _, ok := cell.ParsePart(c.heading); ok {
			count[f]++
			if f == series.Monthly && !cell.HasDigit(c.heading) {
				named++
			}
		}
	}
	// M1 and M2 alone are more likely measures of money.
	if count[series.Monthly] != 12 && count[series.Quarterly] != 4 && named < 4 {
		return
	}
	for _, c := range s.columns {
		if f, n, ok := cell.ParsePart(c.heading); ok && c.role != rolePeriod {
			c.role, c.period.Spelled, c.part = roleValue, f, n
		}
	}
}
