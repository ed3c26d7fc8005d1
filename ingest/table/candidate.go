package table

import (
	"cmp"
	"regexp"
	"slices"
	"strings"
	"time"

	"github.com/cyclewatch/cyclewatch/ingest/table/internal/cell"
	"github.com/cyclewatch/cyclewatch/ingest/table/internal/grid"
	"github.com/cyclewatch/cyclewatch/series"
)

// candidate is a column that could hold the periods.
type candidate struct {
	column   int
	notation cell.Notation
	// first is the index of the first row of data.
	first   int
	periods []cell.Period
	// bare counts the periods that could as well be numbers.
	bare int
	rank int
	// dated says that the cells or the heading rule out its being a column of values.
	dated bool
}

// How strongly a column claims to hold the periods.
const (
	rankRecordKeeping = -8 // dates of release or download
	rankYear          = 2
	rankSpelled       = 3 // no heading says so, but the cells can be nothing else
	rankTime          = 4
	rankPeriod        = 6
)

func headingRank(word string) int {
	switch {
	case periodWord.MatchString(word):
		return rankPeriod
	case timeWord.MatchString(word):
		return rankTime
	case yearWord.MatchString(word):
		return rankYear
	}
	return 0
}

// periodColumns lists the columns that could hold the periods, the likeliest first.
func periodColumns(rows []grid.Row, r *request) []candidate {
	var found []candidate
	wanted, top := r.PeriodColumn, opening{rows, make([]int, len(rows)), r.Frequency == series.Weekly}
	for i, row := range rows {
		top.numbers[i] = countNumbers(row.Cells)
	}
	for i := range widest(rows) {
		c := top.bestNotation(i)
		if len(c.periods) == 0 {
			continue
		}
		heading, isWanted := "", wanted == grid.ColumnLetters(i+1)
		for _, row := range rows[:c.first] {
			heading = cmp.Or(row.Cell(i), heading)
			c.rank = max(c.rank, headingRank(plainWords(row.Cell(i))))
			isWanted = isWanted || strings.EqualFold(row.Cell(i), wanted)
		}
		if wanted != "" && isWanted {
			c.rank = 2 * rankPeriod
		} else if !c.weigh(plainWords(heading)) {
			continue
		}
		found = append(found, c)
	}
	slices.SortStableFunc(found, func(a, b candidate) int { return b.rank - a.rank })
	if wanted != "" && (found == nil || found[0].rank <= rankPeriod) {
		return nil
	}
	return found
}

// weigh ranks the candidate, and reports whether it is one at all.
func (c *candidate) weigh(word string) bool {
	spelled := 2*c.bare <= len(c.periods)
	if !spelled && (word == "data" || word == "t") {
		c.rank = 0 // Only sometimes do these head dates.
	}
	c.dated = spelled || c.rank > 0
	switch {
	case word == "series" && c.rank == 0 && c.first == 1:
		return false // These are names, however they look, as inspect --csv writes them.
	case c.rank == 0 && (vintageWord.MatchString(word) || lapseWord.MatchString(word) || updatedWord.MatchString(word)):
		c.rank = rankRecordKeeping
		return spelled || c.notation.Name == ""
	case c.rank == 0 && spelled:
		c.rank = rankSpelled
	case c.rank == 0 && !c.advances(timeHint.MatchString(word)):
		return false
	}
	if last := c.periods[len(c.periods)-1]; !spelled && last.Spelled == series.Intraday {
		// Small numbers under "time" are not the first hours of 1970.
		if c.rank -= 2; c.periods[0].Time.Year() == 1970 && last.Time.Year() == 1970 {
			return false
		}
	}
	if c.distinct() == 1 {
		c.rank -= 3
	}
	return true
}

func (c *candidate) distinct() int {
	return distinct(c.periods, func(p cell.Period) int64 { return p.Time.UnixMicro() })
}

// recent reports whether the periods are all years that few counts or prices keep to.
func (c *candidate) recent() bool {
	return !slices.ContainsFunc(c.periods, func(p cell.Period) bool { return p.Time.Year() < 1900 || p.Time.Year() > 2100 })
}

// advances reports whether bare numbers move as periods do, and as prices do not.
func (c *candidate) advances(hinted bool) bool {
	const year = 366 * 24 * time.Hour
	var steady, up, down int
	var longest time.Duration
	var previous time.Duration
	for i := 1; i < len(c.periods); i++ {
		step := c.periods[i].Time.Sub(c.periods[i-1].Time)
		if step.Abs() <= year || (step-previous).Abs() < year/10 {
			steady++
		}
		if previous, longest = step, max(longest, step.Abs()); step > 0 {
			up++
		} else if step < 0 {
			down++
		}
	}
	n := len(c.periods) - 1
	regular := n > 0 && 4*steady >= 3*n && (4*min(up, down) <= max(up, down) || c.notation.Name == "" && 2*(up+down) <= n+2) && (up+down > 0 || c.notation.Name == "")
	if c.periods[0].Spelled == series.Intraday {
		// Nearly any number is some serial date or Unix time.
		recent := c.periods[0].Time.Year() >= 1927 && c.periods[n].Time.Year() != 1970
		return regular && recent && (hinted || c.column == 0 && min(up, down) == 0)
	}
	// Tables of selected years (1990, 2000, 2005) are uneven, but run one way, or come again for each series.
	selected := n > 0 && max(up, down) == n && longest <= 25*year && (c.column == 0 || c.recent()) || c.recent() && up+down > 0 && 2*c.distinct() <= n+1
	return (regular || selected) && (n > 1 || c.column == 0) && c.periods[n].Time.Year() <= 2200
}

// opening is the first rows of a grid, with the count of numbers in each.
type opening struct {
	rows    []grid.Row
	numbers []int
	// weekly says that weeks were asked for.
	weekly bool
}

func (o opening) numberBeside(row, column int) bool {
	return o.numbers[row] > 1 || o.numbers[row] == 1 && !cell.IsNumber(o.rows[row].Cell(column))
}

func (o opening) bestNotation(column int) candidate {
	// Numbers further right need a heading to be taken for periods in a rare notation.
	headed := func(row grid.Row) bool {
		text := row.Cell(column)
		return !cell.IsNumber(text) && (headingRank(plainWords(text)) > 0 || timeHint.MatchString(plainWords(text)))
	}
	if column > 2 && !slices.ContainsFunc(o.rows[:min(len(o.rows), 20)], headed) {
		return o.tryNotation(column, cell.Spelled)
	}
	var best candidate
	for _, notation := range cell.Notations {
		c := o.tryNotation(column, notation)
		// 2008-09, 2009-10 and 2010-11 are also months, but thirteen apart.
		winsTie := notation.Name == cell.FinancialYear.Name && len(c.periods) == len(best.periods) && c.distinct() > 1
		if winsTie || len(c.periods) > len(best.periods) {
			best = c
		}
	}
	if c := o.tryNotation(column, cell.YearAndQuarter); len(c.periods) >= max(5, len(best.periods)) && c.distinct() > 4 {
		return c
	}
	// Weeks are spelled like months until they pass 13, which some offices give to a year's total.
	weeks := o.tryNotation(column, cell.YearAndWeek)
	late := those(weeks.periods, func(p cell.Period) bool { _, n := p.Time.ISOWeek(); return n > 13 })
	says := func(word *regexp.Regexp) bool {
		return slices.ContainsFunc(o.rows[:weeks.first], func(row grid.Row) bool { return word.MatchString(plainWords(row.Cell(column))) })
	}
	// Asking for weeks must not turn a file's months into them. Weeks would pass 13 on the way to another year.
	years := distinct(weeks.periods, func(p cell.Period) int { year, _ := p.Time.ISOWeek(); return year })
	named := says(weekWord) || o.weekly && !says(monthWord) && (years == 1 || late != nil)
	passes := len(late) > 1 && best.notation.Name != cell.FinancialYear.Name || len(weeks.periods) > len(best.periods) && strings.Contains(o.rows[weeks.first].Cell(column), "KW")
	if (named || passes) && len(weeks.periods) >= max(1, len(best.periods)) {
		return weeks
	}
	return best
}

// tryNotation returns no periods unless they fill most of the column from where they start.
func (o opening) tryNotation(column int, notation cell.Notation) candidate {
	c := candidate{column: column, notation: notation}
	reader := periodReader{axis: axis{notation: notation, column: column, part: none, day: none, clock: none}}
	// Titles may hold numbers too, so a few misses before the first period are free.
	const inTitles = 8
	misses := 0
	for i, row := range o.rows {
		text := row.Cell(column)
		if text == "" {
			continue
		}
		p, ok := reader.read(row)
		switch {
		case !ok && o.numbers[i] > 0:
			if misses++; misses > 3*inTitles+len(c.periods) {
				return candidate{}
			}
		case !ok && i > 200 && c.periods == nil:
			return candidate{}
		case ok && (c.periods != nil || o.startsData(i, column, notation)):
			if c.periods == nil {
				c.first = i
				if o.numberBeside(i, column) {
					misses = max(0, misses-inTitles)
				}
			}
			if c.periods = append(c.periods, p); cell.IsNumber(text) {
				c.bare++
			}
		}
	}
	if misses > len(c.periods) {
		return candidate{}
	}
	return c
}

// startsData tells the first row of data from a date in a title.
func (o opening) startsData(i, column int, notation cell.Notation) bool {
	if o.numberBeside(i, column) || i+1 == len(o.rows) {
		// pandas heads unnamed columns 0, 1, 2.
		return o.rows[i].Cell(column) != "0" || i > 0
	}
	_, next := notation.AnyOrder(o.rows[i+1].Cell(column))
	return next
}
