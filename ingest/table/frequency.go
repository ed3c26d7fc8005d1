package table

import (
	"fmt"
	"math/bits"
	"slices"
	"time"

	"github.com/cyclewatch/cyclewatch/ingest/table/internal/cell"
	"github.com/cyclewatch/cyclewatch/series"
)

// finestFirst orders the frequencies by the length of their periods.
var finestFirst = []series.Frequency{
	series.Intraday, series.Daily, series.Weekly, series.Monthly, series.Quarterly, series.Semiannual, series.Annual,
}

// spacing gathers how a series' periods lie in time.
type spacing struct {
	// steps counts the steps from one period to the next by the frequency they
	// suggest, in the order of finestFirst.
	steps [7]int
	// sevens counts the steps that are whole weeks.
	sevens, periods int
	// months is the greatest common divisor of the steps in months.
	months int
	// monthSteps counts the steps of up to a year by their length in months.
	monthSteps [13]int32
	// clocked says that some time is not midnight, midMonth that some date is not at a month's edge.
	clocked, midMonth bool
	// lastDay is the latest day of the year, which is the highest part of a numbered period.
	lastDay     int
	first, last time.Time
	firstLine   int
}

func (g *spacing) observe(r *record) {
	t := r.wallClock()
	if g.periods > 0 && t.Equal(g.last) {
		return
	}
	const day = 86400
	g.clocked = g.clocked || t.Unix()%day != 0 || t.Nanosecond() != 0
	g.lastDay, g.midMonth = max(g.lastDay, t.YearDay()), g.midMonth || isMidMonth(t)
	if g.periods++; g.periods == 1 {
		g.first, g.last, g.firstLine = t, t, int(r.line)
		return
	}
	days := int(series.Daily.Start(t).Unix()-series.Daily.Start(g.last).Unix()) / day
	// The bounds leave room for month ends, last business days and holidays.
	step, _ := slices.BinarySearch([]int{1, 5, 25, 80, 170, 350}, days+1)
	if days%7 == 0 && step == 2 {
		g.sevens++
	}
	g.steps[step]++
	n := 12*(t.Year()-g.last.Year()) + int(t.Month()-g.last.Month())
	if n > 0 && n <= 12 {
		g.monthSteps[n]++
	}
	for n > 0 {
		g.months, n = n, g.months%n
	}
	g.last = t
}

// ofDates returns the finest frequency that more than a stray step shows, or "" for one date.
func (g *spacing) ofDates() series.Frequency {
	if g.clocked && (g.steps[0] > 0 || g.periods < 3) {
		return series.Intraday
	}
	steps := 0
	for i, f := range finestFirst {
		if steps += g.steps[i]; steps == 0 || steps < 8 && 10*steps < g.periods {
			continue
		}
		if f == series.Weekly && 2*g.sevens < steps {
			return series.Daily
		}
		// Firsts of months that are 26 and 63 months apart are months with gaps, not years.
		if f.PerYear() > 0 && f.PerYear() < 12 && !g.midMonth && !g.shows(f, 1) && g.months%(12/f.PerYear()) != 0 {
			return g.ofMonths(0)
		}
		return f
	}
	return ""
}

// shows reports whether enough steps are of a frequency to rule out a finer series with gaps.
func (g *spacing) shows(f series.Frequency, enough int) bool {
	if slices.Index(finestFirst, f) < slices.Index(finestFirst, series.Monthly) {
		return true
	}
	months := 12 / f.PerYear()
	exact := int(g.monthSteps[months])
	return exact >= enough && 2*exact >= g.periods-1 || months > 1 && g.months%months == 0 && g.periods > enough+3
}

// ofMonths sees that March, June, September and December are quarters.
func (g *spacing) ofMonths(leastPeriods int) series.Frequency {
	switch {
	case g.periods < leastPeriods:
	case g.months%12 == 0:
		return series.Annual
	case g.months%6 == 0:
		return series.Semiannual
	case g.months%3 == 0:
		return series.Quarterly
	}
	return series.Monthly
}

// ofNumbers sees what the numbers after the year count, from where they start again.
func (g *spacing) ofNumbers() series.Frequency {
	switch {
	case g.lastDay > 13:
		return series.Weekly
	case g.lastDay > 4:
		return series.Monthly
	case g.first.Year() == g.last.Year():
		return ""
	case g.lastDay > 2:
		return series.Quarterly
	case g.lastDay == 2:
		return series.Semiannual
	}
	return series.Annual
}

// inferFrequencies gives each track the frequency that its labels or its periods show.
func (s *sheet) inferFrequencies() error {
	err := s.records.each(func(r *record) bool {
		if r.kind != absent {
			s.byID[r.track].spacing.observe(r)
		}
		return true
	})
	// A series too short or too sparse to show its frequency shares that of most of
	// the table. The more series there are, the more look regular by chance.
	shared, weight := map[series.Frequency]series.Frequency{}, map[[2]series.Frequency]int{}
	for _, t := range s.tracks {
		t.Frequency = s.frequencyOf(t)
		key := [2]series.Frequency{t.spelled, t.Frequency}
		if weight[key] += t.spacing.periods; t.Frequency != "" && (shared[t.spelled] == "" || weight[key] > weight[[2]series.Frequency{t.spelled, shared[t.spelled]}]) {
			shared[t.spelled] = t.Frequency
		}
	}
	enough := bits.Len(uint(max(1, len(s.tracks)/len(s.stems))))
	for _, t := range s.tracks {
		usual := shared[t.spelled]
		finer := usual != series.Intraday && slices.Index(finestFirst, usual) < slices.Index(finestFirst, t.Frequency)
		if t.Frequency == "" || t.inferred && t.spelled != numbered && finer && !t.spacing.shows(t.Frequency, enough) {
			t.Frequency = usual
		}
		if t.Frequency == "" && t.spelled == numbered && s.request.Frequency == "" {
			t.doubt = s.failAt(t.spacing.firstLine, "the numbers beside the year could count quarters or months; pass --frequency quarterly or monthly")
		}
		if t.Frequency == "" {
			t.Frequency = series.Daily
		}
	}
	return err
}

func (s *sheet) frequencyOf(t *track) series.Frequency {
	for i, c := range s.keys {
		if f := cell.ParseFrequency(t.labels[i]); f != "" && (frequentWord.MatchString(c.word) || t.spelled == numbered && len(t.labels[i]) > 1) && t.canBe(f) {
			return f
		}
	}
	t.inferred = true
	switch t.spelled {
	case series.Daily:
		return t.spacing.ofDates()
	case numbered:
		return t.spacing.ofNumbers()
	case series.Monthly:
		t.inferred = t.spacing.ofMonths(4) != series.Monthly
		return t.spacing.ofMonths(4)
	}
	t.inferred = false
	return t.spelled
}

// canBe reports whether the track's periods can stand for those of a frequency.
func (t *track) canBe(f series.Frequency) bool {
	switch t.spelled {
	case series.Daily:
		return true
	case numbered:
		return f != series.Daily && f != series.Intraday
	}
	return slices.Index(finestFirst, f) >= slices.Index(finestFirst, t.spelled)
}

// chooseFrequency applies the Frequency option to the tracks that Column left.
func (s *sheet) chooseFrequency() {
	wanted := s.request.Frequency
	present := slices.ContainsFunc(s.tracks, func(t *track) bool { return t.named && t.Frequency == wanted })
	noted := false
	for _, t := range s.tracks {
		t.chosen = t.named && (wanted == "" || t.Frequency == wanted || !present && t.canBe(wanted))
		if t.chosen && t.Frequency != wanted && wanted != "" && t.spacing.periods > 3 && !noted {
			s.note(fmt.Sprintf("%q looks %s, and is read as %s because of --frequency", t.Name, t.Frequency, wanted))
			noted = true
		}
		if t.chosen && wanted != "" {
			t.Frequency, t.inferred = wanted, false
		}
	}
}

// period returns the start of the period that a record belongs to.
func (t *track) period(r *record) time.Time {
	if t.Frequency == series.Intraday {
		return time.UnixMicro(r.at).UTC()
	}
	wall := r.wallClock()
	if t.spelled != numbered {
		return t.Frequency.Start(wall)
	}
	start, ok := cell.Nth(wall.Year(), t.Frequency, wall.YearDay())
	if !ok && t.doubt == nil {
		t.doubt = t.sheet.failAt(int(r.line), fmt.Sprintf("%d has no %s period numbered %d; check the frequency, or correct or remove the row", wall.Year(), t.Frequency, wall.YearDay()))
	}
	return start
}
