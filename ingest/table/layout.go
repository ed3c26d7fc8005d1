package table

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/cyclewatch/cyclewatch/ingest/table/internal/cell"
	"github.com/cyclewatch/cyclewatch/ingest/table/internal/grid"
)

// findLayout decides whether periods run down a column or across a row, and
// where the data start.
func (s *sheet) findLayout() error {
	rows, err := s.firstRows()
	candidates := periodColumns(rows, s.request)
	across := periodRow(rows)
	if across == nil && candidates == nil {
		across = namedYearsRow(rows)
	}
	s.scant = across == nil && (candidates == nil || len(candidates[0].periods) < 3)
	if err != nil {
		return err
	}
	if len(candidates) == 0 && s.request.PeriodColumn != "" {
		return irrelevant{s.fail(fmt.Errorf("no column of periods is headed %q; change or leave out --period-column", s.request.PeriodColumn))}
	}
	switch {
	case across != nil && s.request.PeriodColumn == "" && (candidates == nil || across.beats(candidates[0])):
		s.above, s.sample, s.header = rows[:across.row+1], rows[across.row+1:], rows[across.row]
		s.axis = axis{column: none, part: none, day: none, clock: none}
		s.nameColumns()
		return s.layAcross(across)
	case candidates != nil:
		best := candidates[0]
		s.above, s.sample = rows[:best.first], rows[best.first:]
		s.axis = axis{notation: best.notation, column: best.column, part: none, day: none, clock: none}
		s.findHeader()
		s.nameColumns()
		return s.layDown(candidates)
	}
	return s.noPeriods(rows)
}

// firstRows returns enough of the grid to show its shape.
func (s *sheet) firstRows() ([]grid.Row, error) {
	var rows []grid.Row
	cells := 0
	for row, err := range s.grid.Rows {
		if err != nil {
			return rows, s.unreadable(err)
		}
		row.Cells = slices.Clone(row.Cells)
		rows, cells = append(rows, row), cells+len(row.Cells)
		if len(rows) == 1000 || cells > 50_000 && len(rows) >= 24 || row.Offset > 16<<20 {
			break
		}
	}
	// R's write.table puts no heading over the row names.
	if sep := s.grid.Separator; (sep == ' ' || sep == '\t') && len(rows) > 1 && len(rows[0].Cells) > 0 {
		width := len(rows[0].Cells)
		if !hasNumber(rows[0].Cells) && !slices.ContainsFunc(rows[1:], func(r grid.Row) bool { return len(r.Cells) != width+1 || r.Cell(width) == "" }) {
			rows[0].Cells = slices.Insert(rows[0].Cells, 0, "")
		}
	}
	return rows, nil
}

func hasNumber(cells []string) bool { return slices.ContainsFunc(cells, cell.IsNumber) }

func countNumbers(cells []string) int { return len(those(cells, cell.IsNumber)) }

func isFilled(text string) bool { return text != "" }

func filled(cells []string) int { return len(those(cells, isFilled)) }

func widest(rows []grid.Row) (width int) {
	for _, row := range rows {
		width = max(width, len(row.Cells))
	}
	return width
}

func (s *sheet) noPeriods(rows []grid.Row) error {
	if len(rows) == 0 || len(rows[0].Cells) == 0 {
		return s.empty("it is empty")
	}
	// With no data to go by, the separator may have been missed.
	headings := strings.FieldsFunc(strings.Join(rows[0].Cells, ";"), func(r rune) bool { return r == ';' || r == '\t' || r == '|' })
	switch {
	case len(rows) == 1 && headingPeriods(rows[0].Cells) != nil,
		len(rows) == 1 && slices.ContainsFunc(headings, func(h string) bool { return headingRank(plainWords(h)) > 0 }):
		return s.empty("it has a header and no rows")
	}
	row := rows[min(len(rows)-1, max(1, len(rows)/2))]
	const advice = "a table needs periods, such as 2024, 2024-Q1, Mar 2024 or 2024-03-01, down a column or across a row, with numbers beside them"
	return irrelevant{s.fail(errors.New("found no periods; " + s.grid.Place(row.Line) + " reads " + excerpt(row.Cells) + ", but " + advice))}
}

// excerpt quotes the start of a row.
func excerpt(cells []string) string {
	cells = those(cells, isFilled)
	return fmt.Sprintf("%.60q", strings.Join(cells[:min(len(cells), 30)], ", "))
}

// findHeader picks, of the rows above the data, the one that heads most of its columns.
func (s *sheet) findHeader() {
	if len(s.above) > 0 && s.above[0].Line == 0 { // The keys of JSON records
		s.header = s.above[0]
		return
	}
	used, numeric := map[int]bool{}, map[int]bool{}
	for _, row := range s.sample {
		for i, text := range row.Cells {
			if text != "" && i != s.axis.column {
				used[i], numeric[i] = true, numeric[i] || cell.IsNumber(text)
			}
		}
	}
	// Until a column shows a number, any of them could hold the values.
	noneYet := !slices.Contains(slices.Collect(maps.Values(numeric)), true)
	best := 0
	for _, row := range s.above {
		score, headsNumbers := 0, false
		for i, text := range row.Cells {
			if text != "" && (used[i] || noneYet && i != s.axis.column) {
				score, headsNumbers = score+4, headsNumbers || numeric[i] || noneYet
			}
		}
		corner := row.Cell(s.axis.column)
		switch word := plainWords(corner); {
		case (resemblesPeriod(corner) || mentionsPeriod(corner) && best > 0) && hasNumber(row.Cells):
			continue
		case headingRank(word) > 0 && len(row.Cells) > 1 && (headsNumbers || best == 0):
			score += 1 << 20
		case !headsNumbers:
			continue
		case seriesWord.MatchString(word):
			score += 2
		case corner == "":
			score++
		case strings.HasSuffix(corner, ":") && hasNumber(row.Cells):
			score-- // "Multiplier:, 1, 1" describes the columns that another row names.
		}
		// Of full rows with no corner, the first names the columns and the rest give units.
		if score > best || score == best && (corner != "" || filled(row.Cells) < 2) {
			s.header, best = row, score
		}
	}
}

// nameColumns names each column by its heading and, while names repeat, by the
// headings that span it: those over the header from the nearest up, then those under it.
func (s *sheet) nameColumns() {
	for i := range max(len(s.header.Cells), widest(s.sample)) {
		c := s.columnAt(i)
		for _, row := range s.above[max(0, len(s.above)-20):] {
			if text := row.Cell(i); text != "" {
				c.aliases = append(c.aliases, text)
			}
		}
	}
	at := slices.IndexFunc(s.above, func(row grid.Row) bool { return row.Line == s.header.Line })
	spans := func(i int) bool { return at >= 0 && i >= 0 && i < len(s.above) && filled(s.above[i].Cells) > 1 }
	order := []int{at - 1, at - 2, at - 3, at + 1, at + 2, at + 3}
	if !spans(at - 1) { // What stands over a title is less likely a heading than what stands under the header.
		order = slices.Concat(order[3:], order[:3])
	}
	for _, i := range those(order, spans) {
		s.nameBySpans(s.above[i])
	}
	taken := map[string]bool{}
	for i, c := range s.columns {
		if taken[c.name] {
			c.name += " (column " + grid.ColumnLetters(i+1) + ")"
		}
		taken[c.name] = true
	}
}

// nameBySpans stretches each of a row's cells over the blanks to its right, as a
// merged cell is, and adds it to the names that it tells apart.
func (s *sheet) nameBySpans(row grid.Row) {
	spans, last, differs, span := make([]string, len(s.columns)), map[string]string{}, map[string]bool{}, ""
	for i, c := range s.columns {
		if i != s.axis.column {
			span = cmp.Or(row.Cell(i), span)
		}
		other, repeats := last[c.name]
		spans[i], last[c.name], differs[c.name] = span, span, differs[c.name] || repeats && other != span
	}
	for i, c := range s.columns {
		if differs[c.name] {
			c.name = printable(spans[i] + " " + c.name)
		}
	}
}
