package table

import (
	"cmp"
	"regexp"
	"slices"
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
	// stacked says that the row above is part of the header, and joined that it holds the periods' years.
	stacked, joined bool
	// stems are the names that stand with the periods, by column.
	stems map[int]string
}

// Programs that cannot start a name with a digit write X2020, and some exports 2020 [YR2020].
var headingDressing = regexp.MustCompile(`^[XF_](\d{4}.*)$|^(.+?) ?\[.+\]$`)

// periodRow finds the row near the top with the most periods in it, if any has two.
func periodRow(rows []grid.Row) *periodHeader {
	var best *periodHeader
	for i := 0; i < min(len(rows)-1, 60); i++ {
		if h := stackedHeadings(rows[max(0, i-1)], rows[i]); i > 0 && h != nil {
			h.row, h.stacked = i, true
			return h
		}
		headings := headingPeriods(rows[i].Cells)
		// Counts beside a period that is not understood can pass for years.
		inData := headings[0] == "" && hasYear.MatchString(rows[i].Cell(0)) && hasYear.MatchString(rows[i+1].Cell(0)) && hasNumber(rows[i].Cells)
		if len(headings) >= 2 && !inData && (best == nil || len(headings) > 2*len(best.headings)) {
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
			if cell.IsNumber(text) {
				c.bare++
			}
		} else if c.periods != nil && cell.IsNumber(text) {
			others++
		}
	}
	n := len(c.periods)
	if n < 2 || 4*others > n || 2*len(seen) <= n || c.bare == n && !c.advances(false) {
		return nil
	}
	return headings
}

// stackedHeadings reads two rows as one header, the upper one's cells spanning the
// blanks to their right: quarters under years, or periods over or under a few names.
func stackedHeadings(upper, lower grid.Row) *periodHeader {
	h := &periodHeader{headings: map[int]string{}, stems: map[int]string{}}
	joined, over := make([]string, len(lower.Cells)), ""
	var periods, names []string
	for i, text := range lower.Cells {
		over = cmp.Or(upper.Cell(i), over)
		period, name := over, text
		if cell.IsPeriod(text) {
			period, name = text, over
		}
		if f, n, ok := cell.ParsePart(text); ok && isYear(over) {
			year, _ := cell.ParsePeriod(over, cell.DMY)
			start, _ := cell.Nth(year.Time.Year(), f, n)
			joined[i] = f.Format(start)
		} else if name != "" && !cell.IsNumber(name) && cell.IsPeriod(period) && !cell.IsPeriod(name) && !cell.Missing(name) {
			h.headings[i], h.stems[i], periods, names = period, printable(name), append(periods, period), append(names, name)
		}
	}
	if headings := headingPeriods(joined); len(headings) >= 4 {
		return &periodHeader{headings: headings, joined: true}
	}
	slices.Sort(periods)
	slices.Sort(names)
	if periods, names = slices.Compact(periods), slices.Compact(names); len(names) < 2 || 2*max(len(names), len(periods)) > len(h.headings) || headingPeriods(periods) == nil {
		return nil
	}
	return h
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
	if header.stacked {
		// The upper row's periods are read, and so must not be noted as left out.
		upper := &s.above[header.row-1]
		upper.Cells = those(upper.Cells, func(text string) bool { return !cell.IsPeriod(text) })
	}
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
		_, isWeek := cell.YearAndWeek.Parse(c.heading, order)
		switch {
		case ok:
			c.role, c.period, c.stem = roleValue, p, header.stems[c.index]
			s.values = append(s.values, c)
		case headed, s.values != nil && (isWeek && s.values[0].period.Bare || isFifthQuarter(c.heading)),
			resemblesPeriod(c.heading) && len(s.values) < len(headings) && s.mostly(c, cell.IsNumber) && (s.values != nil || !strings.Contains(c.heading, " ")):
			return s.badPeriod(s.header.Line, c.heading)
		case s.values == nil && s.mostly(c, isPart) && s.distinct(c) >= 4 && isYear(headings[c.index+1]):
			s.axis.part, c.role = c.index, rolePeriod
		}
	}
	return nil
}

// isFifthQuarter reports whether a heading goes on where quarters end, as the German
// week KW 5 and the question Q5 do. The four before it are then no quarters either.
func isFifthQuarter(heading string) bool {
	fourth := strings.ReplaceAll(heading, "5", "4")
	f, _, ok := cell.ParsePart(fourth)
	p, dated := cell.ParsePeriod(fourth, cell.DMY)
	return (ok && f == series.Quarterly || dated && p.Spelled == series.Quarterly) && !isPart(heading) && !cell.IsPeriod(heading)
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
	if slices.ContainsFunc(s.columns, func(c *column) bool { return isFifthQuarter(c.heading) }) {
		return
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
