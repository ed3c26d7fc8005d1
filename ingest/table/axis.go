package table

import (
	"fmt"
	"regexp"
	"strings"
	"time"

	"github.com/cyclewatch/cyclewatch/ingest/table/internal/cell"
	"github.com/cyclewatch/cyclewatch/ingest/table/internal/grid"
	"github.com/cyclewatch/cyclewatch/series"
)

const none = -1

// numbered is the spelling of a year and a bare number, which could count
// halves, quarters, months or weeks. Until its series shows which, the nth part
// of a year is held as its nth day.
const numbered series.Frequency = "numbered"

// axis says which columns make up a row's period.
type axis struct {
	notation cell.Notation
	// column holds periods, dates or years. It is none if periods run across.
	column           int
	part, day, clock int
	// partOf is what a number in the part column counts, if its heading says.
	partOf series.Frequency
}

func (a axis) across() bool { return a.column == none }

// periodReader reads the periods of successive rows. Printed tables give the
// year only where it changes, so it remembers the last.
type periodReader struct {
	axis
	order cell.Order // empty for any that fits
	last  cell.Period
	text  string
}

func (r *periodReader) read(row grid.Row) (cell.Period, bool) {
	text := row.Cell(r.column)
	if text != r.text && text != "" {
		p, ok := r.parse(r.notation, text)
		if !ok && r.text != "" && r.part == none && r.last.Spelled != series.Daily && r.last.Spelled != series.Intraday && isPart(text) {
			return r.partOfYear(r.last.Time.Year(), text)
		} else if !ok {
			return p, false
		}
		r.last, r.text = p, text
	}
	p, ok := r.last, text != ""
	if part := row.Cell(r.part); part != "" && r.text != "" {
		p, ok = r.partOfYear(p.Time.Year(), part)
	}
	if r.day != none && ok {
		month := p.Time.Month()
		if p.Spelled == numbered {
			month = time.Month(p.Time.YearDay())
		}
		day, _ := smallNumber(row.Cell(r.day))
		p, ok = cell.ParsePeriod(fmt.Sprintf("%04d-%02d-%02d", p.Time.Year(), month, day), cell.YMD)
	}
	if clock := row.Cell(r.clock); clock != "" && ok {
		return cell.ParsePeriod(p.Time.Format("2006-01-02 ")+compactTime.ReplaceAllString(clock, "$1:$2:$3"), cell.YMD)
	}
	return p, ok
}

func (r *periodReader) parse(notation cell.Notation, text string) (cell.Period, bool) {
	if r.order == "" {
		return notation.AnyOrder(text)
	}
	return notation.Parse(text, r.order)
}

func (a axis) partOfYear(year int, text string) (cell.Period, bool) {
	n, ok := smallNumber(text)
	f := a.partOf
	if ok && f == "" {
		return cell.Period{Time: time.Date(year, time.January, n, 0, 0, 0, 0, time.UTC), Spelled: numbered}, true
	} else if !ok {
		f, n, _ = cell.ParsePart(text)
	}
	start, ok := cell.Nth(year, f, n)
	return cell.Period{Time: start, Spelled: f}, ok
}

// spelling returns a row's period as written.
func (a axis) spelling(row grid.Row) string {
	return strings.Join(strings.Fields(row.Cell(a.column)+" "+row.Cell(a.part)+" "+row.Cell(a.day)+" "+row.Cell(a.clock)), " ")
}

var sentence = regexp.MustCompile(`: |:$|[©=]|\pL{3,}\P{L}+\pL{3,}`)

// resemblesPeriod tells a mistyped period from a title or footnote that has a number in it.
func resemblesPeriod(text string) bool {
	return len(text) >= 4 && len(text) <= 40 && cell.HasDigit(text) && !sentence.MatchString(text) && !summaryWord.MatchString(text)
}

func (s *sheet) badPeriod(line int, text string) error {
	if text == "" {
		return s.failAt(line, "this row has a value and no period; add the period, or remove the row")
	}
	if p, ok := cell.Spelled.AnyOrder(text); ok && p.Ordered && s.order != "" {
		advice := "write all dates one way"
		if s.request.DateOrder != "" {
			advice = "correct it, or change or leave out --date-order"
		}
		return s.failAt(line, fmt.Sprintf("%q is not a date in the order %s; %s", text, s.order, advice))
	}
	return s.failAt(line, fmt.Sprintf("%.60q is not a period; write it like the others, or remove it", text))
}
