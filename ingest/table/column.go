package table

import (
	"cmp"
	"fmt"
	"strings"
	"time"

	"github.com/cyclewatch/cyclewatch/ingest/table/internal/cell"
	"github.com/cyclewatch/cyclewatch/ingest/table/internal/grid"
)

// role is what a column is for.
type role int

const (
	roleUndecided role = iota
	rolePeriod
	roleVintage
	roleOtherDate
	roleValue
	// roleKey columns tell series apart.
	roleKey
	// roleDoubtful columns become keys only if periods collide without them.
	roleDoubtful
	// roleRemark columns, such as status flags, are never keys.
	roleRemark
	// roleUnused columns are empty, or number the rows.
	roleUnused
	// roleDeselected columns hold values that were not asked for.
	roleDeselected
	// roleOtherTable columns hold values for the periods of another column.
	roleOtherTable
)

type column struct {
	index int
	// heading is as written, word is that in plain words, and name is unique.
	heading, word, name string
	// aliases are all the cells over the column.
	aliases []string
	role    role
	profile
	// runs says that a label holds for the blanks under it; run is the last one read.
	runs bool
	run  string
	// leftOut counts its numbers that went unread.
	leftOut int

	// The rest is for value columns.
	stem      string
	stemIndex int
	mark      cell.Mark
	// period is set if the heading is a period, or with part if it is part of the row's year.
	period cell.Period
	part   int
	known  time.Time
}

// columnAt returns a column, adding it if no row so far has been that wide.
func (s *sheet) columnAt(index int) *column {
	for i := len(s.columns); i <= index; i++ {
		heading := s.header.Cell(i)
		name := cmp.Or(printable(heading), "column "+grid.ColumnLetters(i+1))
		s.columns = append(s.columns, &column{index: i, heading: heading, word: plainWords(heading), name: name})
	}
	return s.columns[index]
}

func (s *sheet) withRole(r role) []*column {
	return those(s.columns, func(c *column) bool { return c.role == r })
}

// answersTo reports whether a user who gives this name means this column.
func (c *column) answersTo(name string) bool {
	code, _, _ := strings.Cut(c.heading, ":")
	return strings.EqualFold(c.name, name) || strings.EqualFold(code, name) || c.heading == "" && name == grid.ColumnLetters(c.index+1)
}

func quoteColumns(columns []*column) string {
	return quoteSome(each(columns, func(c *column) string { return c.name }))
}

// labelColumns returns the columns that --key and --where can use.
func (s *sheet) labelColumns() []*column {
	return those(s.columns, func(c *column) bool {
		return c.role != roleValue && c.filled > 0 && (c.role == roleKey || !c.numeric() || !s.measures(c))
	})
}

// noColumn is the error for a flag that names no column fit for it.
func (s *sheet) noColumn(name, flag string, fit []*column) error {
	if fit == nil {
		return irrelevant{s.fail(fmt.Errorf("no column is headed %q, and none would suit; leave out %s", name, flag))}
	}
	choices := quoteColumns(fit)
	if flag == "--where" {
		choices = quoteSome(each(fit, func(c *column) string { return c.name + "=" + c.first.text }))
	}
	return irrelevant{s.fail(fmt.Errorf("no column is headed %q; pass %s with one of %s", name, flag, choices))}
}
