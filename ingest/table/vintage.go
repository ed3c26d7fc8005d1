package table

import (
	"regexp"
	"time"

	"github.com/cyclewatch/cyclewatch/ingest/table/internal/cell"
	"github.com/cyclewatch/cyclewatch/series"
)

// findVintages finds the columns that date each row's vintage.
func (s *sheet) findVintages() error {
	wanted := s.request.VintageColumn
	for _, c := range s.columns {
		switch {
		case c.role == rolePeriod:
		case wanted != "" && c.answersTo(wanted),
			wanted == "" && s.vintage == nil && vintageWord.MatchString(c.word) && s.mostly(c, cell.IsPeriod):
			s.vintage, c.role = c, roleVintage
		case lapseWord.MatchString(c.word) && s.mostly(c, cell.IsPeriod):
			s.lapse, c.role = c, roleVintage
		}
	}
	if s.vintage == nil && wanted != "" {
		return s.noColumn(wanted, "--vintage-column", s.withRole(roleOtherDate))
	}
	return nil
}

var vintageHeading = regexp.MustCompile(`^(.*?)[ _.-]*((\d{8}|\d{4}-\d\d-\d\d)|\d{4}-\d\d|(?:\d\d|\d{4})[QM]\d\d?)$`)

// findVintageHeadings recognises value columns that are vintages of one series:
// GDP_20240130 and GDP_20240228, or just dates.
func (s *sheet) findVintageHeadings(values []*column) error {
	type heading struct {
		stem, date string
		isDay      bool
	}
	headings, sharing := map[*column]heading{}, map[string]int{}
	var dates orderEvidence
	for _, c := range values {
		h := heading{date: c.heading}
		if m := vintageHeading.FindStringSubmatch(c.heading); m != nil {
			h = heading{m[1], m[2], m[3] != "" && m[1] != ""}
		}
		if p, ok := cell.Spelled.AnyOrder(h.date); ok && p.Spelled != series.Annual && c.part == 0 {
			headings[c] = h
			sharing[h.stem]++
			dates.observe(cell.Spelled, h.date, s.header.Line)
		}
	}
	order, err := s.settleOrder(dates)
	var found []*column
	for _, c := range values {
		h, dated := headings[c]
		if p, ok := cell.ParsePeriod(h.date, order); dated && ok && (h.isDay || sharing[h.stem] > 1) {
			c.known, c.stem = s.knownAt(p), printable(h.stem)
			found = append(found, c)
		}
	}
	s.noteIf(found != nil, "these columns are read as vintages, each published on the date in its heading: "+quoteColumns(found))
	return err
}

// knownAt takes a date of publication for its start in UTC, whatever the zone.
func (s *sheet) knownAt(p cell.Period) time.Time {
	if p.Spelled != series.Intraday {
		return p.Time
	}
	t, _ := s.request.instant(p)
	return t
}
