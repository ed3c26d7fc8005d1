package table

import (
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
	doubts    [len(orders)][len(orders)]example
	shortYear example
}

// example is a cell to quote in a message.
type example struct {
	text string
	line int
}

func (e *orderEvidence) observe(notation cell.Notation, text string, line int) {
	p, ok := notation.AnyOrder(text)
	if ok && p.ShortYear && e.shortYear.text == "" {
		e.shortYear = example{text, line}
	}
	if !ok || !p.Ordered {
		return
	}
	var readings [len(orders)]time.Time
	for i, order := range orders {
		if p, ok := notation.Parse(text, order); ok {
			readings[i] = p.Time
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

// settleOrder returns the one order that fits the dates best.
func (s *sheet) settleOrder(e orderEvidence) (cell.Order, error) {
	order := cell.Order(s.request.DateOrder)
	if order == "" {
		best := 0
		for i, misfits := range e.misfits {
			if misfits < e.misfits[best] {
				best = i
			}
		}
		order = orders[best]
		for rival := best + 1; rival < len(orders); rival++ {
			doubt := e.doubts[best][rival]
			switch {
			case doubt.text == "" || e.misfits[rival] > e.misfits[best]:
			case dottedDate.MatchString(doubt.text) || orders[rival] == cell.YMD && strings.Contains(doubt.text, "/"):
				// Custom is firm on these, so the reading is announced rather than asked for.
				s.note(fmt.Sprintf("%q is read as %s; if it is %s, pass --date-order %s",
					doubt.text, spellDate(doubt.text, order), spellDate(doubt.text, orders[rival]), orders[rival]))
			default:
				return "", s.failAt(doubt.line, fmt.Sprintf("%q could be %s or %s; pass --date-order %s or %s",
					doubt.text, spellDate(doubt.text, order), spellDate(doubt.text, orders[rival]), order, orders[rival]))
			}
		}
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
