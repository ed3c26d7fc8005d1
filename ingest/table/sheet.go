package table

import (
	"context"
	"errors"
	"fmt"

	"github.com/cyclewatch/cyclewatch/ingest/table/internal/cell"
	"github.com/cyclewatch/cyclewatch/ingest/table/internal/grid"
	"github.com/cyclewatch/cyclewatch/series"
)

// sheet is one table of a file, on its way from cells to series:
//
//	findLayout   the first rows show where the periods and the header are
//	survey       one scan shows what each column holds, and how dates and numbers are written
//	assignRoles  each column becomes a value, a key or neither
//	extract      a second scan sorts the values into tracks
//	tally        the tracks get their frequencies, and duplicates come to light
type sheet struct {
	ctx     context.Context
	request *request
	// title names the sheet in messages; part is its name within the file.
	title, part string
	used        *allowance
	grid        *grid.Grid

	// scant says that it has too few periods to be sure that it is a table at all.
	scant bool
	// above and sample are the first rows, before and from the first row of data.
	above, sample []grid.Row
	header        grid.Row // no cells if there is none
	axis          axis
	order         cell.Order
	// datesAs is the frequency of dates that stand among months or quarters.
	datesAs series.Frequency
	// bareQuarters says that 2024-03 is a third quarter.
	bareQuarters bool
	rows         int
	columns      []*column
	// These pick from columns by role. vintage and lapse date the start and end
	// of a row's vintage, and may be nil.
	values, keys   []*column
	vintage, lapse *column
	conditions     []*condition
	// stems name the series of each key. Several value columns share one if they
	// are its vintages or its periods.
	stems []string
	// pickedByColumn says that the Column option has chosen among the value columns.
	pickedByColumn bool
	// joined is the error to give if no collision settles a label that changes within a series.
	joined error

	// tracks are those of byID that have records.
	tracks, byID []*track
	records      *sorter
	description  string
	notes        []string
}

func (s *sheet) read(part grid.Part) error {
	var err error
	switch s.grid, err = part.Open(); {
	case errors.Is(err, grid.ErrEmpty):
		return s.empty(err.Error())
	case errors.As(err, new(grid.Unreadable)):
		return irrelevant{s.fail(err)}
	case err != nil:
		return s.fail(err)
	}
	for _, step := range []func() error{s.countValues, s.findLayout, s.survey, s.assignRoles, s.chooseMarks, s.checkAbove, s.separate} {
		if err := step(); err != nil {
			return err
		}
	}
	for _, note := range s.grid.Notes {
		s.note(note)
	}
	s.noteColumns()
	s.description = s.describe()
	s.above, s.sample, s.columns, s.values, s.header = nil, nil, nil, nil, grid.Row{}
	return nil
}

// scan visits the rows from the first row of data on, as pass 0 or 1 of two.
func (s *sheet) scan(pass int64, visit func(grid.Row) error) error {
	const bytesBetweenReports = 256 << 10
	var reported int64
	for row, err := range s.grid.Rows {
		if err != nil {
			return s.unreadable(err)
		}
		if row.Offset >= reported+bytesBetweenReports {
			reported = row.Offset
			s.report(pass*s.grid.Size + row.Offset)
			if err := s.ctx.Err(); err != nil {
				return err
			}
		}
		if row.Line >= s.sample[0].Line {
			if err := visit(row); err != nil {
				return err
			}
		}
	}
	s.report((pass + 1) * s.grid.Size)
	return s.ctx.Err()
}

func (s *sheet) report(done int64) {
	if s.request.Progress != nil {
		s.request.Progress(done, 2*s.grid.Size)
	}
}

func (s *sheet) fail(err error) error { return fmt.Errorf("%s: %w", s.title, err) }

// unreadable titles an error from the grid, which starts with its line.
func (s *sheet) unreadable(err error) error { return fmt.Errorf("%s %w", s.title, err) }

func (s *sheet) failAt(line int, problem string) error {
	return fmt.Errorf("%s %s: %s", s.title, s.grid.Place(line), problem)
}

func (s *sheet) empty(why string) error {
	return irrelevant{s.fail(fmt.Errorf("%w: %s", ErrNoObservations, why))}
}

func (s *sheet) note(text string) { s.notes = append(s.notes, s.title+": "+text) }

func (s *sheet) noteIf(applies bool, text string) {
	if applies {
		s.note(text)
	}
}

func (s *sheet) describe() string {
	format := map[grid.Format]string{grid.Workbook: "a worksheet", grid.JSON: "JSON records"}[s.grid.Format]
	if s.grid.Format == grid.Text {
		format = "text separated by " + map[byte]string{',': "commas", ';': "semicolons", '\t': "tabs", '|': "bars", ' ': "spaces"}[s.grid.Separator]
	}
	text := format + "; periods across " + s.grid.Place(s.header.Line)
	if !s.axis.across() {
		text = format + "; periods in " + quoteColumns(s.withRole(rolePeriod)) + "; values in " + quoteColumns(s.values)
	}
	if s.keys != nil {
		text += "; series told apart by " + quoteColumns(s.keys)
	}
	if s.vintage != nil {
		text += "; vintages dated by " + quoteColumns([]*column{s.vintage})
	}
	return text
}
