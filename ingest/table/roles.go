package table

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/cyclewatch/cyclewatch/ingest/table/internal/cell"
	"github.com/cyclewatch/cyclewatch/ingest/table/internal/grid"
)

// assignRoles decides which columns hold values and which tell series apart.
func (s *sheet) assignRoles() error {
	if err := s.takeKeys(); err != nil {
		return err
	}
	if !s.axis.across() {
		s.findValues()
		if err := s.dropOtherTables(); err != nil {
			return err
		}
	}
	values := s.withRole(roleValue)
	if values == nil {
		return s.noValues()
	}
	for _, c := range slices.Concat(s.withRole(roleKey), s.withRole(roleUndecided)) {
		c.runs = s.labelsRuns(c, values[0])
	}
	for _, c := range s.withRole(roleUndecided) {
		if c.role = s.labelRole(c, values[0]); s.request.Key != nil && c.role != roleUnused {
			c.role = roleRemark
		}
	}
	s.keys = s.withRole(roleKey)
	if err := s.findStems(values); err != nil {
		return err
	}
	s.pickValues(values)
	return s.findConditions()
}

func (s *sheet) takeKeys() error {
	for _, name := range s.request.Key {
		at := slices.IndexFunc(s.columns, func(c *column) bool { return c.answersTo(name) && c.role != rolePeriod && c.role != roleValue })
		if at >= 0 {
			s.columns[at].role = roleKey
		} else if name != "none" {
			return s.noColumn(name, "--key", s.labelColumns())
		}
	}
	return nil
}

func (c *column) numeric() bool {
	return c.numbers > 0 && (c.numbers >= c.texts || c.hasOwnMark() && c.wholes < c.numbers)
}

func (s *sheet) countsRows(c *column) bool {
	start := c.first.text == "0" || c.first.text == "1"
	unnamed := c.heading == "" && s.header.Cells != nil
	counts := start && c.counted >= s.rows-1 && (s.rows > 2 || unnamed)
	return c.wholes == s.rows && c.index < s.axis.column && (counts || unnamed && c.index == 0)
}

// measures reports whether a column of numbers holds more than codes and counters.
func (s *sheet) measures(c *column) bool {
	coded := codeWord.MatchString(c.word) || remarkWord.MatchString(c.word) || s.codesSeries(c) || attributeWord.MatchString(c.word) || seriesWord.MatchString(c.word) ||
		headingRank(c.word) > 0 && len(c.word) > 2 && c.word != "data"
	return c.numeric() && (!coded || c.wholes < c.numbers && c.word != "series") && !s.countsRows(c)
}

// codesSeries recognises a number that stays the same for row after row, and
// stands before the period while the values stand after it.
func (s *sheet) codesSeries(c *column) bool {
	return c.index < s.axis.column && c.wholes == s.rows && 2*s.distinct(c) <= len(s.sample) &&
		slices.ContainsFunc(s.columns[s.axis.column:], (*column).numeric)
}

// dropOtherTables keeps a second table's values from being read against the first
// one's periods. Values belong to the nearest column of periods on their left.
func (s *sheet) dropOtherTables() error {
	own, values := s.columns[s.axis.column], s.withRole(roleValue)
	starts := those(s.withRole(roleOtherDate), func(c *column) bool {
		left, right := min(c.index, own.index), max(c.index, own.index)
		between := slices.ContainsFunc(values, func(v *column) bool { return left < v.index && v.index < right }) && right < values[len(values)-1].index
		spacer := s.columns[right-1].role == roleUndecided && s.columns[right-1].filled == 0 && s.columns[right-1].heading == ""
		alike := c.word == own.word || headingRank(strings.TrimRight(c.word, " 0123456789")) >= rankTime || spacer
		return between && alike && slices.ContainsFunc(s.sample, func(row grid.Row) bool { return row.Cell(c.index) != row.Cell(own.index) })
	})
	if starts != nil && s.request.PeriodColumn == "" {
		return s.fail(fmt.Errorf("tables with different periods stand side by side; pick one with --period-column %s or %s",
			grid.ColumnLetters(own.index+1), grid.ColumnLetters(starts[0].index+1)))
	}
	// Whoever names a column that no other shares a heading with means that one.
	named := func(c *column) bool {
		return s.request.Column != "" && c.answersTo(s.request.Column) && len(those(values, func(v *column) bool { return v.heading == c.heading })) == 1
	}
	inOther := starts != nil && starts[0].index < own.index
	for _, c := range s.columns {
		inOther = c != own && (inOther || slices.Contains(starts, c))
		if inOther && (c.role == roleValue || c.role == roleUndecided) && !named(c) {
			c.role = roleOtherTable
		}
	}
	return nil
}

func (s *sheet) findValues() {
	open := s.withRole(roleUndecided)
	wanted := s.request.Column
	labelled := s.withRole(roleKey) != nil || slices.ContainsFunc(open, func(c *column) bool { return c.texts > 0 && !c.numeric() || c.word == "series" })
	// In a long table with a column headed "value", the other numbers describe it.
	sole := slices.IndexFunc(open, func(c *column) bool { return c.word == "obs value" })
	if sole < 0 && labelled {
		sole = slices.IndexFunc(open, func(c *column) bool { return valueWord.MatchString(c.word) && (c.numbers > 0 || c.texts == 0) })
	}
	for i, c := range open {
		withdrawn := c.word == "value" && c.filled > 0 && c.texts == 0
		if i == sole || sole < 0 && (s.measures(c) || withdrawn) || wanted != "" && c.numbers > 0 && c.answersTo(wanted) {
			c.role = roleValue
		}
	}
	// Whatever its heading suggests, the only column of numbers holds the values.
	numeric := slices.DeleteFunc(open, func(c *column) bool { return c.numbers == 0 || s.countsRows(c) })
	if s.withRole(roleValue) == nil && len(numeric) == 1 && numeric[0].index > s.axis.column {
		numeric[0].role = roleValue
	}
}

func (s *sheet) noValues() error {
	for _, c := range slices.Backward(s.withRole(roleUndecided)) {
		if c.texts > 0 {
			return irrelevant{s.failAt(c.firstText.line, fmt.Sprintf("found periods but no column of numbers; %.60q in %q is not a number", c.firstText.text, c.name))}
		}
	}
	if len(s.columns) == 1 {
		return irrelevant{s.fail(errors.New("found periods but no values; put them in a second column, after a comma, semicolon or tab"))}
	}
	return s.empty("every value is missing")
}

// labelRole judges a column that holds no values. Wrongly making it a key splits
// a series, which shows; wrongly ignoring it could join two, so that takes a reason.
func (s *sheet) labelRole(c, firstValue *column) role {
	repeats := 2*s.distinct(c) <= len(s.sample)
	// On every row, "de" and "fr" are more likely countries than flags.
	paired := c.filled == s.rows && s.mostly(c, func(text string) bool { return len(text) == 2 })
	switch {
	case c.numbers+c.texts == 0 && !areaWord.MatchString(c.word) && c.word != "series", s.countsRows(c):
		return roleUnused
	case remarkWord.MatchString(c.word):
		return roleRemark
	case c.runs, s.axis.across() && c.index < firstValue.index:
		return roleKey
	case c.word == "series", frequentWord.MatchString(c.word):
		return roleKey
	case (seriesWord.MatchString(c.word) || areaWord.MatchString(c.word)) && c.filled == s.rows && c.word != "name":
		return roleKey
	case !c.varies && c.filled == s.rows && c.numbers == 0:
		return roleKey
	case s.mostly(c, statusValue.MatchString) && !paired && (c.filled < s.rows || c.index > firstValue.index),
		s.mostly(c, cell.IsWeekday), headingRank(c.word) > 0, c.numeric() && c.wholes < c.numbers && !repeats:
		return roleRemark
	case !s.recurs(c) && !s.axis.across() && !s.periodsRepeat():
		return roleRemark
	case c.filled < s.rows || attributeWord.MatchString(c.word) || (c.numeric() || c.wholes < c.numbers || c.numbers > 0 && !c.textsVary) && !codeWord.MatchString(c.word):
		return roleDoubtful
	case repeats && c.index < firstValue.index && !s.mostly(c, isPart):
		return roleKey
	}
	return roleDoubtful
}

// recurs reports whether enough of a column's labels come again for them to name series.
func (s *sheet) recurs(c *column) bool {
	n := s.distinct(c)
	return n < len(s.sample) && n <= len(s.sample)/2+1
}

// periodsRepeat reports whether the first rows give the same periods again and
// again, as several series do and one slip does not.
func (s *sheet) periodsRepeat() bool {
	return 3*distinct(s.sample, s.axis.spelling) <= 2*len(s.sample)
}

// findStems groups the value columns into series.
func (s *sheet) findStems(values []*column) error {
	for _, c := range values {
		if c.period.Spelled == "" && (c.heading != "" || len(values) > 1) {
			c.stem = c.name
		}
	}
	if !s.axis.across() {
		if err := s.findVintageHeadings(values); err != nil {
			return err
		}
	}
	index := map[string]int{}
	for _, c := range values {
		if _, ok := index[c.stem]; !ok {
			index[c.stem], s.stems = len(s.stems), append(s.stems, c.stem)
		}
		c.stemIndex = index[c.stem]
	}
	return nil
}

// pickValues narrows the value columns to those that Column means, if it means
// columns at all, so that a fault in another one does not matter.
func (s *sheet) pickValues(values []*column) {
	s.values = values
	wanted := s.request.Column
	if wanted == "" || s.axis.across() {
		return
	}
	same := func(text string) bool { return strings.EqualFold(text, wanted) }
	picked := firstFound(values,
		func(c *column) bool { return c.name == wanted || c.stem == wanted },
		func(c *column) bool { return c.answersTo(wanted) || same(c.stem) },
		func(c *column) bool { return slices.ContainsFunc(c.aliases, same) },
		func(c *column) bool { return s.keys == nil && wanted == grid.ColumnLetters(c.index+1) })
	if picked == nil {
		return
	}
	for _, c := range values {
		c.role = roleDeselected
	}
	for _, c := range picked {
		c.role = roleValue
	}
	s.values, s.pickedByColumn = picked, true
}
