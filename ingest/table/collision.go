package table

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/cyclewatch/cyclewatch/ingest/table/internal/grid"
	"github.com/cyclewatch/cyclewatch/series"
)

// separate extracts the series. If periods collide, and a column of labels tells
// the colliding rows apart, it makes that a key and starts again.
func (s *sheet) separate() error {
	used, notes := *s.used, len(s.notes)
	for {
		if err := s.extract(); err != nil {
			return err
		}
		if err := s.tally(); err != nil {
			return err
		}
		conflicts := those(s.tracks, func(t *track) bool { return t.conflict != nil && t.chosen })
		colliding := append(conflicts, those(s.tracks, func(t *track) bool { return t.collision != nil })...)
		if colliding == nil {
			return s.joined
		}
		differing, err := s.differing(colliding[0].collision)
		if err != nil {
			return err
		}
		at := slices.IndexFunc(differing, func(c *column) bool { return c.role == roleDoubtful })
		if at < 0 {
			// Labels such as t and f look like status flags, until they set two rows apart.
			at = slices.IndexFunc(differing, func(c *column) bool {
				return c.role == roleRemark && s.request.Key == nil && c.filled == s.rows && s.recurs(c) && !remarkWord.MatchString(c.word)
			})
		}
		if at < 0 {
			for _, t := range conflicts {
				t.doubt, differing = cmp.Or(t.doubt, s.conflictError(t, differing)), nil // They are the first one's rows.
			}
			return s.joined
		}
		differing[at].role = roleKey
		s.keys = s.withRole(roleKey)
		s.records.close()
		*s.used, s.notes, s.byID, s.records, s.joined = used, s.notes[:notes], nil, &sorter{}, nil
	}
}

// differing returns the columns in which the rows of two records differ.
func (s *sheet) differing(pair *[2]record) ([]*column, error) {
	var first grid.Row
	for row, err := range s.grid.Rows {
		switch {
		case err != nil:
			return nil, s.unreadable(err)
		case row.Line == int(min(pair[0].line, pair[1].line)):
			first.Cells = slices.Clone(row.Cells)
		case row.Line == int(max(pair[0].line, pair[1].line)):
			return those(s.columns, func(c *column) bool { return row.Cell(c.index) != first.Cell(c.index) }), nil
		}
	}
	return nil, nil
}

// conflictError names the flags that would tell two values for one period apart.
func (s *sheet) conflictError(t *track, differing []*column) error {
	a, b := t.conflict[0], t.conflict[1]
	if a.line > b.line {
		a, b = b, a
	}
	advice := ""
	if a.at != b.at {
		finer := t.spelled
		if t.spacing.clocked {
			finer = series.Intraday
		}
		advice = fmt.Sprintf("their dates differ, so if the series is not %s pass --frequency %s; otherwise ", t.Frequency, finer)
	}
	for _, c := range slices.Backward(differing) {
		code := c.role == roleValue && c.wholes == s.rows && c.period.Spelled == "" && len(s.values) > 1
		switch {
		case a.at != b.at:
		case c.role == roleOtherDate && s.vintage == nil:
			advice = fmt.Sprintf("if %q dates their publication, pass --vintage-column %q; otherwise ", c.name, c.name)
		case (c.role == roleRemark || code) && s.recurs(c):
			advice = fmt.Sprintf("if %q tells series apart, pass %s; otherwise ", c.name, s.keyFlags(c))
		}
	}
	return s.failAt(int(b.line), fmt.Sprintf("duplicate period: %q is %.15g in %s here, and %.15g in %s; %sremove one, or pass --duplicates first or last",
		t.Name, b.value, t.Frequency.Format(t.period(&b)), a.value, s.grid.Place(int(a.line)), advice))
}
