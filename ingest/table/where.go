package table

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/cyclewatch/cyclewatch/ingest/table/internal/grid"
)

// condition is one entry of the Where option.
type condition struct {
	name, value string
	column      int
	// field is none, or a place in a cell that packs several labels, as under unit,geo\time.
	field int
	met   bool
	// others are some of the conditions met instead, for the error.
	others []string
}

func packedHeadings(heading string) []string {
	if names, _, ok := strings.Cut(heading, `\`); ok {
		return strings.Split(names, ",")
	}
	return nil
}

func (s *sheet) findConditions() error {
	for _, name := range slices.Sorted(maps.Keys(s.request.Where)) {
		w := &condition{name: name, value: s.request.Where[name], column: none}
		for _, c := range slices.Backward(s.columns) {
			field := slices.IndexFunc(packedHeadings(c.heading), func(h string) bool { return strings.EqualFold(h, name) })
			if field != none || c.answersTo(name) && (w.column == none || s.columns[w.column].name != name) {
				w.column, w.field = c.index, field
			}
		}
		if w.column == none {
			return s.noColumn(name, "--where", s.labelColumns())
		}
		s.conditions = append(s.conditions, w)
	}
	return nil
}

// wants tries every condition, so that each knows whether any row met it.
func (s *sheet) wants(row grid.Row) bool {
	wanted := true
	for _, w := range s.conditions {
		wanted = w.holds(row) && wanted
	}
	return wanted
}

func (w *condition) holds(row grid.Row) bool {
	text := row.Cell(w.column)
	if w.field != none {
		text = grid.Row{Cells: strings.Split(text, ",")}.Cell(w.field)
	}
	if labelIs(text, w.value) {
		w.met = true
		return true
	}
	if !w.met && len(w.others) < mostListed && !slices.Contains(w.others, w.name+"="+text) {
		w.others = append(w.others, w.name+"="+text)
	}
	return false
}

// labelIs also matches "US: United States" by its code.
func labelIs(label, wanted string) bool {
	code, _, _ := strings.Cut(label, ": ")
	return strings.EqualFold(label, wanted) || strings.EqualFold(code, wanted)
}

func (s *sheet) noMatch() error {
	for _, w := range s.conditions {
		if !w.met {
			return irrelevant{s.fail(fmt.Errorf("no row has %s=%s; pass --where with one of %s", w.name, w.value, quoteSome(w.others)))}
		}
	}
	return irrelevant{s.fail(fmt.Errorf("no row meets all %d conditions at once; change or leave out --where", len(s.conditions)))}
}
