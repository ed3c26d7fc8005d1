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
	// others are some of the values met instead, for the error.
	others []string
}

func packedHeadings(heading string) []string {
	if names, _, ok := strings.Cut(heading, `\`); ok {
		return strings.Split(names, ",")
	}
	return nil
}

func (s *sheet) conditions() ([]*condition, error) {
	var all []*condition
	for _, name := range slices.Sorted(maps.Keys(s.request.Where)) {
		w := &condition{name: name, value: s.request.Where[name], column: none}
		for _, c := range slices.Backward(s.columns) {
			field := slices.IndexFunc(packedHeadings(c.heading), func(h string) bool { return strings.EqualFold(h, name) })
			if field != none || c.answersTo(name) && (w.column == none || s.columns[w.column].heading != name) {
				w.column, w.field = c.index, field
			}
		}
		if w.column == none {
			labels := slices.Concat(s.keys, s.withRole(roleDoubtful), s.withRole(roleRemark))
			if labels == nil {
				return nil, irrelevant{s.fail(fmt.Errorf("no column is headed %q, and none holds labels; instead of --where, pass --column with one of %s", name, quoteColumns(s.values)))}
			}
			return nil, irrelevant{s.fail(fmt.Errorf("no column is headed %q; pass --where with one of %s", name, quoteColumns(labels)))}
		}
		all = append(all, w)
	}
	return all, nil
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
	if !w.met && len(w.others) < mostListed && !slices.Contains(w.others, text) {
		w.others = append(w.others, strings.Clone(text))
	}
	return false
}

// labelIs also matches "US: United States" by its code.
func labelIs(label, wanted string) bool {
	code, _, _ := strings.Cut(label, ": ")
	return strings.EqualFold(label, wanted) || strings.EqualFold(code, wanted)
}

func (s *sheet) noMatch(conditions []*condition) error {
	for _, w := range conditions {
		if !w.met {
			return irrelevant{s.fail(fmt.Errorf("no row has %s=%s; pass --where with a value such as %s", w.name, w.value, quoteSome(w.others)))}
		}
	}
	return irrelevant{s.fail(fmt.Errorf("no row meets all %d conditions at once; loosen --where", len(conditions)))}
}
