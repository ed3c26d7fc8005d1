package table

import (
	"cmp"
	"fmt"
	"slices"
	"time"

	"github.com/cyclewatch/cyclewatch/series"
)

// track is a series being assembled: the values with one set of keys, one stem
// and one spelling of their periods.
type track struct {
	Summary
	*group
	sheet *sheet
	id    uint32
	stem  int
	// spelled is Daily for all dates and times.
	spelled series.Frequency
	spacing spacing
	units   units
	// inferred says that Frequency rests on spacing alone.
	inferred      bool
	used, unzoned bool
	// section is the line of the heading that its first value stands under.
	section int

	// named says that the Column option leaves the track in, chosen that all options do.
	named, chosen bool
	// index is its place in File.Series.
	index int

	// collision is the first pair of rows to give one vintage of a period; conflict
	// is the first pair to give it different values.
	collision, conflict *[2]record
	repeats, overruled  lineRange
	// doubt is an error that matters only if the track is chosen.
	doubt error
}

// tally finds each track's frequency, name and extent.
func (s *sheet) tally() error {
	if err := s.inferFrequencies(); err != nil {
		return s.fail(err)
	}
	s.nameTracks()
	s.chooseFrequency()
	return s.eachPeriod(func(t *track, vintages []series.Observation) bool {
		t.Count += len(vintages)
		if newest := vintages[len(vintages)-1]; !newest.Withdrawn {
			if t.Periods++; t.Periods == 1 {
				t.First = newest.Period
			}
			t.Last = newest.Period
		}
		return true
	})
}

// eachPeriod visits the real vintages of every period asked for, until visit
// returns false. The slice is only good during the visit.
func (s *sheet) eachPeriod(visit func(*track, []series.Observation) bool) error {
	var (
		t                   *track
		period, from, until time.Time
		records             []record
		vintages            []series.Observation
		seen                int
	)
	flush := func() bool {
		vintages, records = t.revisions(vintages[:0], period, records), records[:0]
		return len(vintages) == 0 || visit(t, vintages)
	}
	going := true
	err := s.records.each(func(r *record) bool {
		next := s.byID[r.track]
		start := next.period(r)
		if t != nil && (next != t || !start.Equal(period)) {
			going = flush()
		}
		if next != t {
			from, until = s.request.span(next.Frequency)
		}
		if t, period = next, start; !period.Before(from) && period.Before(until) {
			records = t.merge(records, *r)
		}
		if seen++; seen%4096 == 0 && s.ctx.Err() != nil {
			going = false
		}
		return going
	})
	if err != nil {
		return s.fail(err)
	}
	if going && t != nil {
		flush()
	}
	return s.ctx.Err()
}

// merge appends a record to those of its period, unless the last is of the same vintage.
func (t *track) merge(records []record, r record) []record {
	if len(records) == 0 || records[len(records)-1].known != r.known {
		return append(records, r)
	}
	kept := &records[len(records)-1]
	if r.kind < kept.kind {
		*kept = r
		return records
	} else if r.kind != valued {
		return records
	}
	if t.collision == nil && kept.line != r.line {
		t.collision = &[2]record{*kept, r}
	}
	switch policy := t.sheet.request.Duplicates; {
	case kept.value == r.value:
		t.repeats.add(int(r.line))
	case policy == "" && t.conflict == nil:
		t.conflict = &[2]record{*kept, r}
		t.collision = t.conflict
	case policy == "last":
		t.overruled.add(int(kept.line))
		*kept = r
	default:
		t.overruled.add(int(r.line))
	}
	return records
}

// revisions appends those of a period's vintages that change what was known.
func (t *track) revisions(vintages []series.Observation, period time.Time, records []record) []series.Observation {
	if len(records) > 1 {
		slices.SortStableFunc(records, func(a, b record) int { return cmp.Compare(a.known, b.known) })
		merged := records[:0]
		for _, r := range records {
			merged = t.merge(merged, r)
		}
		records = merged
	}
	for _, r := range records {
		o := series.Observation{Period: period, Withdrawn: r.kind != valued}
		if r.kind == valued {
			o.Value = r.value
		}
		if r.known != unknown {
			o.KnownAt = time.UnixMicro(r.known).UTC()
		}
		n := len(vintages)
		if n == 0 && r.kind != absent || n > 0 && (vintages[n-1].Withdrawn != o.Withdrawn || vintages[n-1].Value != o.Value) {
			vintages = append(vintages, o)
		}
	}
	return vintages
}

// noteTracks says what was assumed about the series that were chosen.
func (s *sheet) noteTracks(tracks []*track) {
	var repeats, overruled lineRange
	var inferred []series.Frequency
	var unzoned, undated, lone bool
	for _, t := range tracks {
		repeats.join(t.repeats)
		overruled.join(t.overruled)
		if t.inferred && t.spacing.periods > 1 && t.Frequency != series.Intraday && t.Frequency != series.Daily && !slices.Contains(inferred, t.Frequency) {
			inferred = append(inferred, t.Frequency)
			s.note(fmt.Sprintf("the spacing of its periods makes %q %s; to change that, pass --frequency", t.Name, t.Frequency))
		}
		lone = lone || t.inferred && t.spacing.periods == 1 && t.Frequency == series.Daily
		unzoned = unzoned || t.unzoned && t.Frequency == series.Intraday
		undated = undated || t.spacing.clocked && t.Frequency != series.Intraday
	}
	s.noteIf(lone, "one date shows no frequency, so it is read as daily; to change that, pass --frequency")
	s.noteIf(unzoned && s.request.zone == nil, "times have no zone and are read as UTC; to change that, pass --zone")
	s.noteIf(undated && s.request.zone == nil, "times of day are dropped and each date is kept as written; for the dates in another zone, pass --zone")
	s.noteIf(repeats.count > 0, fmt.Sprintf("values repeated for the same period, kept once: %d; %s", repeats.count, s.leftOutIn(repeats)))
	s.noteIf(overruled.count > 0, fmt.Sprintf("values dropped by --duplicates %s: %d; %s", s.request.Duplicates, overruled.count, s.leftOutIn(overruled)))
}
