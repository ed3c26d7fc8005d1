package table

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"time"

	"golang.org/x/text/unicode/norm"

	"github.com/cyclewatch/cyclewatch/ingest/table/internal/cell"
	"github.com/cyclewatch/cyclewatch/ingest/table/internal/grid"
	"github.com/cyclewatch/cyclewatch/series"
)

// extraction is one scan that turns cells into records.
type extraction struct {
	sheet  *sheet
	reader periodReader
	// width is how many cells a row should have, lastNeeded the last one that is read.
	width, lastNeeded int
	// nullWithdraws is set for our own message form.
	nullWithdraws bool

	// unread are the columns whose numbers are counted instead.
	possibleKeys, unread []*column
	// section is the last heading among the rows, if the table has sections.
	hasSections bool
	section     example

	groups map[string]*group
	tracks map[trackKey]*track
	key    []byte
	// unit is that of the value last read.
	unit string

	// lastLine is the last row of data, and lastStart its first cell.
	lastLine   int
	lastStart  string
	lastPeriod cell.Period
	// ended says that a row with no period has followed it.
	ended bool
	// pending is the error that a stray row becomes if more data follow it.
	pending                       error
	skipped, short, marked, codes rowList
	matched, missing, flagged     int
}

// group is the rows that have the same keys.
type group struct {
	labels []string
	// doubtful holds the first row's cells in the possible keys.
	doubtful []string
}

type trackKey struct {
	group   *group
	stem    int
	spelled series.Frequency
}

func (s *sheet) extract() error {
	e := &extraction{
		sheet: s, reader: periodReader{axis: s.axis, order: s.order},
		width: s.expectedWidth(), groups: map[string]*group{}, tracks: map[trackKey]*track{},
		possibleKeys: s.possibleKeys(), unread: s.unreadColumns(), hasSections: s.inSections(),
		nullWithdraws: s.grid.Format == grid.JSON && s.header.Cell(s.axis.column) == "period" && s.values[0].heading == "value",
	}
	for _, c := range slices.Concat(s.values, s.keys) {
		if c.index < e.width {
			e.lastNeeded = max(e.lastNeeded, c.index)
		}
	}
	switch err := s.scan(1, e.row); {
	case err != nil:
		return err
	case e.matched == 0 && s.conditions != nil:
		return s.noMatch()
	case s.byID == nil:
		return s.empty("every value is missing")
	}
	s.tracks = those(s.byID, func(t *track) bool { return t.used })
	e.marked.note(s, "took these cells for no value")
	e.codes.note(s, "read as numbers, so empty these cells if they stand for no value")
	e.skipped.note(s, "skipped as not data")
	e.short.note(s, "took the cells that short rows lack for missing values")
	s.noteIf(e.missing > 0, fmt.Sprintf("cells with no value, left as gaps: %d", e.missing))
	s.noteIf(e.flagged > 0, fmt.Sprintf("values read without their status flags: %d", e.flagged))
	return s.records.finish(s.used.observations > runLength)
}

func (e *extraction) row(row grid.Row) error {
	s := e.sheet
	p, ok := e.reader.read(row)
	hasLabels := ok
	if s.axis.across() {
		// A row of labels with no values is a series with none, or a footnote.
		ok = s.hasValue(row) && !s.repeatsHeader(row)
		hasLabels = !s.repeatsHeader(row)
		if ok && s.axis.part != none && !isPart(row.Cell(s.axis.part)) {
			ok = false
		}
	}
	if hasLabels {
		e.fillRuns(row)
	}
	if !ok {
		return e.stray(row)
	}
	if err := cmp.Or(e.pending, e.checkWidth(row), e.checkNewYears(row), e.checkCarriedYear(row, p)); err != nil {
		return err
	}
	e.lastLine, e.lastStart, e.lastPeriod, e.ended = row.Line, row.Cells[0], p, false
	if !s.wants(row) {
		return nil
	}
	e.matched++
	for _, c := range e.unread {
		if cell.IsNumber(row.Cell(c.index)) {
			c.leftOut++
		}
	}
	return e.cells(row, p)
}

func (e *extraction) cells(row grid.Row, p cell.Period) error {
	s := e.sheet
	known, err := e.date(row, s.vintage)
	if err != nil {
		return err
	}
	lapsed, err := e.date(row, s.lapse)
	if err != nil {
		return err
	}
	var g *group
	for _, c := range s.values {
		r := record{line: uint32(row.Line), known: micro(cmp.Or(c.known, known))}
		ok, fault := e.value(row, c, &r)
		switch {
		case fault != nil && !s.request.setAside:
			return fault
		case fault != nil:
			r.kind = absent
		case !ok:
			continue
		}
		if g == nil {
			g = e.group(row)
			e.watchLabels(g, row)
		}
		if err := e.add(g, c, s.periodOf(row, c, p), r, fault); err != nil {
			return err
		}
		// A vintage that ends before the file's newest does was replaced or withdrawn the next day.
		if !lapsed.IsZero() && !known.IsZero() && (lapsed.Before(s.lapse.latest) || lapsed.Before(s.vintage.latest)) {
			r.kind, r.known = absent, micro(lapsed.AddDate(0, 0, 1))
			if err := e.add(g, c, s.periodOf(row, c, p), r, nil); err != nil {
				return err
			}
		}
	}
	return nil
}

// date reads a row's cell in a column of vintage dates, if there is one.
func (e *extraction) date(row grid.Row, c *column) (time.Time, error) {
	if c == nil || cell.Missing(row.Cell(c.index)) {
		return time.Time{}, nil
	}
	p, ok := cell.ParsePeriod(row.Cell(c.index), e.sheet.order)
	if !ok {
		return time.Time{}, e.sheet.failAt(row.Line, fmt.Sprintf("%.60q in %q is not a date; write it like 2024-03-01", row.Cell(c.index), c.name))
	}
	return e.sheet.knownAt(p), nil
}

// value fills in a record from a cell, and reports whether there is anything to record.
func (e *extraction) value(row grid.Row, c *column, r *record) (bool, error) {
	text := row.Cell(c.index)
	n := cell.ParseNumber(text)
	value, ok := n.Value(c.mark)
	missing := n.Marks == 0 && cell.Missing(text)
	r.value, e.unit = value, n.Unit
	switch {
	case ok:
		if n.Flagged {
			e.flagged++
		}
		if r.value == -99.99 || r.value == -999 || r.value == -9999 {
			e.codes.add(e.sheet, row.Line, text)
		}
	case n.Marks != 0:
		mark := map[cell.Mark]string{cell.Point: "point", cell.Comma: "comma"}[c.mark]
		advice := "write all numbers one way"
		if e.sheet.request.mark != 0 && min(c.points, c.commas) == 0 {
			advice = "change or leave out --decimal"
		}
		return false, e.sheet.failAt(row.Line, fmt.Sprintf("%q in %q is not a number with a decimal %s; %s", text, c.name, mark, advice))
	case !missing && (cell.IsError(text) || c.hasOwnMark() || row.Line > c.lastNumber && closingRemark.MatchString(text)):
		e.marked.add(e.sheet, row.Line, text)
		return false, nil
	case !missing:
		return false, e.sheet.failAt(row.Line, fmt.Sprintf("%.60q in %q is not a number; correct it, or leave the cell empty if the value is missing", text, c.name))
	case text == grid.Null && e.nullWithdraws:
		r.kind = withdrawn
	case r.known != unknown:
		r.kind = absent
	default:
		e.missing++
		return false, nil
	}
	return true, nil
}

// periodOf combines what the row and the column say about a cell's period.
func (s *sheet) periodOf(row grid.Row, c *column, p cell.Period) cell.Period {
	switch {
	case c.part > 0:
		start, _ := cell.Nth(p.Time.Year(), c.period.Spelled, c.part)
		return cell.Period{Time: start, Spelled: c.period.Spelled}
	case s.axis.across() && s.axis.part != none:
		p, _ = s.axis.partOfYear(c.period.Time.Year(), row.Cell(s.axis.part))
	case s.axis.across():
		return c.period
	}
	return p
}

func (e *extraction) group(row grid.Row) *group {
	e.key = e.key[:0]
	for _, c := range e.sheet.keys {
		e.key = append(append(e.key, row.Cell(c.index)...), 0)
	}
	if g := e.groups[string(e.key)]; g != nil {
		return g
	}
	// Labels that look the same are the same, whichever spaces and accents they are made of.
	key := string(e.key)
	labels := strings.Split(key, "\x00")[:len(e.sheet.keys)]
	look := strings.Join(strings.Fields(norm.NFKC.String(key)), " ")
	g := cmp.Or(e.groups[look], &group{labels: labels})
	e.groups[key], e.groups[look] = g, g
	e.sheet.used.labelBytes += len(key) + 16*len(labels)
	return g
}

// addTracks starts a track for every stem at once, so that series come in the
// order of their columns and not of their first values.
func (e *extraction) addTracks(g *group, spelled series.Frequency) {
	s := e.sheet
	for _, c := range s.values {
		if key := (trackKey{g, c.stemIndex, spelled}); e.tracks[key] == nil {
			t := &track{sheet: s, group: g, stem: c.stemIndex, spelled: spelled, id: uint32(len(s.byID))}
			e.tracks[key], s.byID = t, append(s.byID, t)
			s.used.series++
		}
	}
}

func (e *extraction) add(g *group, c *column, p cell.Period, r record, fault error) error {
	s := e.sheet
	if p.Bare && s.bareQuarters {
		p.Time, p.Spelled = p.Time.AddDate(0, 2*int(p.Time.Month()-1), 0), series.Quarterly
	}
	key := trackKey{g, c.stemIndex, p.Spelled}
	at, offset := p.Time, 0
	if p.Spelled == series.Daily || p.Spelled == series.Intraday {
		if key.spelled = cmp.Or(s.datesAs, series.Daily); s.datesAs == "" {
			at, offset = s.request.instant(p)
		}
	}
	t := e.tracks[key]
	if t == nil {
		e.addTracks(g, key.spelled)
		t = e.tracks[key]
	}
	if !t.used {
		t.section = e.section.line
	} else if t.section != e.section.line {
		return e.crossesSections()
	}
	t.used, t.unzoned = true, t.unzoned || !p.Zoned
	if t.doubt == nil {
		t.doubt = fault
	}
	if r.kind == valued {
		t.units.observe(e.unit, r)
	}
	r.track, r.at, r.offset = t.id, at.UnixMicro(), int32(offset)
	s.used.observations++
	if err := s.checkLimits(*s.used, int(r.line)); err != nil {
		return err
	}
	return s.records.add(r)
}
