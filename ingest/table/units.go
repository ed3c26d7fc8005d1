package table

import (
	"cmp"
	"fmt"
	"math"
)

// units gathers the percent signs and currencies that a series' values carry.
type units struct {
	// first is the first unit, and other the first that differs from it.
	first, other example
	// bare is the line of the first value with no unit, and largest the size of the largest such.
	bare    int
	largest float64
}

func (u *units) observe(unit string, r record) {
	switch {
	case unit == "" && r.value != 0:
		u.bare, u.largest = cmp.Or(u.bare, int(r.line)), max(u.largest, math.Abs(r.value))
	case unit != "" && u.first.text == "":
		u.first = example{unit, int(r.line)}
	case unit != "" && unit != u.first.text:
		u.other = cmp.Or(u.other, example{unit, int(r.line)})
	}
}

// checkUnits refuses a series in two units. Tables often print a sign on their
// first row only, so bare numbers pass unless they could all be fractions.
func (s *sheet) checkUnits(t *track) error {
	u, place := t.units, s.grid.Place(t.units.first.line)
	switch {
	case u.other.text != "":
		return s.failAt(u.other.line, fmt.Sprintf("%q mixes units: it is in %s here, and in %s in %s; write all its values in one", t.Name, u.other.text, u.first.text, place))
	case u.first.text != "%" || u.bare == 0:
	case u.largest < 1:
		return s.failAt(u.bare, fmt.Sprintf("%q mixes units: it has a percent sign in %s and none here, where 0.02 could be 2%% or 0.02%%; write all its values one way", t.Name, place))
	default:
		s.note(fmt.Sprintf("%q mixes values with a percent sign (%s) and without (%s); all are read as percentages", t.Name, place, s.grid.Place(u.bare)))
	}
	return nil
}
