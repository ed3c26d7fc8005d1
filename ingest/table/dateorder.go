package table

import (
	"cmp"
	"fmt"
	"regexp"
	"strings"
	"time"

	"github.com/cyclewatch/cyclewatch/ingest/table/internal/cell"
)

var orders = [...]cell.Order{cell.DMY, cell.MDY, cell.YMD}

// orderEvidence gathers what a run of dates shows about the order of day and month.
type orderEvidence struct {
	// misfits counts, for each of orders, the dates that it cannot read.
	misfits [len(orders)]int
	// doubts holds, for each pair of orders, the first date that they read differently.
	doubts [len(orders)][len(orders)]example
	// laterDay says, for each of orders, that some date is not the first of a month.
	laterDay [len(orders)]bool
	// year is the first date's; manyYears says that there is another.
	year      int
	manyYears bool
	shortYear example
	// earliest and latest are the ends of the two-digit years.
	earliest, latest int
}

// example is a cell to quote in a message.
type example struct {
	text string
	line int
}

func (e *orderEvidence) observe(notation cell.Notation, text string, line int) {
	p, ok := notation.AnyOrder(text)
	if year := p.Time.Year(); ok && p.ShortYear {
		e.shortYear = cmp.Or(e.shortYear, example{text, line})
		e.earliest, e.latest = min(cmp.Or(e.earliest, year), year), max(e.latest, year)
	}
	if !ok || !p.Ordered {
		return
	}
	e.year = cmp.Or(e.year, p.Time.Year())
	e.manyYears = e.manyYears || p.Time.Year() != e.year
	var readings [len(orders)]time.Time
	for i, order := range orders {
		if p, ok := notation.Parse(text, order); ok {
			readings[i], e.laterDay[i] = p.Time, e.laterDay[i] || p.Time.Day() > 1
		} else {
			e.misfits[i]++
		}
		for j, other := range readings[:i] {
			if e.doubts[j][i].text == "" && !other.IsZero() && !readings[i].IsZero() && !other.Equal(readings[i]) {
				e.doubts[j][i] = example{text, line}
			}
		}
	}
}

var dottedDate = regexp.MustCompile(`^\d\d?\. ?\d\d?\.`)

// likeliest returns the index in orders of the one that fits most dates, and
// whether it reads them as the firsts of months over several years. The other
// reading of those is the first days of January, year after year.
func (e *orderEvidence) likeliest() (best int, firsts bool) {
	for i, misfits := range e.misfits {
		if misfits == 0 && e.manyYears && !e.laterDay[i] {
			return i, true
		}
		if misfits < e.misfits[best] {
			best = i
		}
	}
	return best, false
}

// settleOrder returns the order of the dates, unless two fit them equally well.
func (s *sheet) settleOrder(e orderEvidence) (cell.Order, error) {
	if e.latest-e.earliest == 99 {
		return "", s.failAt(e.shortYear.line, fmt.Sprintf("the years have two digits, and would be read as %d followed by %d; write them with four", e.latest, e.earliest))
	}
	best, firsts := e.likeliest()
	order := cmp.Or(cell.Order(s.request.DateOrder), orders[best])
	for i, rival := range orders {
		doubt := e.doubts[min(best, i)][max(best, i)]
		// If no order fits every date, extraction stops at the first misfit.
		if s.request.DateOrder != "" || doubt.text == "" || e.misfits[i] > 0 {
			continue
		}
		// Custom is firm on dots and on where a short year goes, so those readings are only announced.
		customary := order == cell.DMY && dottedDate.MatchString(doubt.text) || rival == cell.YMD && strings.Contains(doubt.text, "/")
		if !firsts && !customary {
			return "", s.failAt(doubt.line, fmt.Sprintf("%q could be %s or %s; pass --date-order %s or %s",
				doubt.text, spellDate(doubt.text, order), spellDate(doubt.text, rival), order, rival))
		}
		s.note(fmt.Sprintf("%q is read as %s; if it is %s, pass --date-order %s",
			doubt.text, spellDate(doubt.text, order), spellDate(doubt.text, rival), rival))
	}
	if p, ok := cell.ParsePeriod(e.shortYear.text, order); ok {
		s.note(fmt.Sprintf("years have two digits: %q is read as being in %d", e.shortYear.text, p.Time.Year()))
	}
	return order, nil
}

func spellDate(text string, order cell.Order) string {
	p, _ := cell.ParsePeriod(text, order)
	return p.Time.Format("2 January 2006")
}
