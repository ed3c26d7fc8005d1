package cell

import (
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/cyclewatch/cyclewatch/series"
)

// Notation is a way of writing periods that only a whole column can show:
// 1990.1 is a quarter among 1990.4 and 1991.1, and October after 1990.09.
type Notation struct {
	// Name completes "periods are read as". It is empty for ordinary spellings.
	Name  string
	Parse func(text string, order Order) (Period, bool)
}

// Spelled reads the periods that need no context.
var Spelled = Notation{Parse: ParsePeriod}

// Notations lists all notations. Of those that read equally many cells of a
// column, the first is the likeliest.
var Notations = []Notation{
	Spelled,
	{"years with a fraction", fractionalYear(0)},
	{"year.month", parseYearDotMonth},
	{"month.year", yearAnd(series.Monthly, `^(\d\d?)\.([12]\d{3})$`)},
	{"years with a fraction, in the middle of each month", fractionalYear(0.5)},
	FinancialYear,
	{"Excel serial dates", parseSerial},
	{"Unix times in seconds", unix(1e6)},
	{"Unix times in milliseconds", unix(1e3)},
	{"Unix times in microseconds", unix(1)},
	{"Unix times in nanoseconds", unix(1e-3)},
}

// FinancialYear reads 2024/25 and 2024-2025.
var FinancialYear = Notation{"financial years, each under the year it starts in", parseFinancialYear}

// YearAndQuarter reads 1990.1, 1990:1, 1990-1 and 19901. Other notations read
// these too, so it needs a column in which a fourth quarter leads to a first.
var YearAndQuarter = Notation{"year and quarter", yearAnd(series.Quarterly, `^([12]\d{3})[-/:. ]?([1-4])$`)}

// YearAndWeek reads 2024-09, 202409, 9/2024 and KW 9 2024, so it needs a column
// that goes past the months, or a heading that says week.
var YearAndWeek = Notation{"year and week", yearAnd(series.Weekly, `^(?i:(19\d\d|20\d\d)(?:[-/:_ ]|[-/_ ]?KW ?)(\d\d?)|(19\d\d|20\d\d)(\d\d)|(?:KW ?)?(\d\d?)[-/ ](19\d\d|20\d\d))$`)}

// yearAnd reads the two numbers that a pattern captures, of which the longer is the year.
func yearAnd(f series.Frequency, pattern string) func(string, Order) (Period, bool) {
	spelling := regexp.MustCompile(pattern)
	return func(text string, _ Order) (Period, bool) {
		m := slices.DeleteFunc(spelling.FindStringSubmatch(text), func(group string) bool { return group == "" })
		if m == nil {
			return Period{}, false
		} else if len(m[1]) < len(m[2]) {
			return partOfYear(m[2], f, atoi(m[1]))
		}
		return partOfYear(m[1], f, atoi(m[2]))
	}
}

var (
	yearDotMonth  = regexp.MustCompile(`^([12]\d{3})[.,](\d\d|1)0?$`)
	financialYear = regexp.MustCompile(`^(?:FY ?)?(\d{4})[-/–](\d\d|\d{4})$`)
)

func parseYearDotMonth(text string, _ Order) (Period, bool) {
	m := yearDotMonth.FindStringSubmatch(text)
	if m == nil {
		return Period{}, false
	}
	// A spreadsheet drops the last zero of 1990.10.
	return partOfYear(m[1], series.Monthly, atoi((m[2] + "0")[:2]))
}

func parseFinancialYear(text string, _ Order) (Period, bool) {
	m := financialYear.FindStringSubmatch(text)
	if m == nil || (atoi(m[1])+1)%100 != atoi(m[2])%100 {
		return Period{}, false
	}
	return partOfYear(m[1], series.Annual, 1)
}

// decimal reads a plain positive number with either decimal mark.
func decimal(text string) (float64, bool) {
	if text == "" || len(text) > longestPeriod || !isDigit(text[0]) {
		return 0, false
	}
	x, err := strconv.ParseFloat(strings.Replace(text, ",", ".", 1), 64)
	return x, err == nil
}

// fractionalYear reads years whose fractions fall so far into each month. In
// R's time() that is not at all: 1990.25 is the start of April.
func fractionalYear(intoMonth float64) func(string, Order) (Period, bool) {
	return func(text string, _ Order) (Period, bool) {
		if intoMonth > 0 && len(text) == 4 {
			return ParsePeriod(text, YMD) // A long series may start with whole years.
		}
		x, ok := decimal(text)
		months := 12*x - intoMonth
		month := math.Round(months)
		if !ok || x < 1200 || x > 2200 || math.Abs(months-month) > 0.05 {
			return Period{}, false
		}
		return Period{Time: time.Date(0, time.Month(month)+1, 1, 0, 0, 0, 0, time.UTC), Spelled: series.Daily}, true
	}
}

func parseSerial(text string, _ Order) (Period, bool) {
	// Smaller numbers are more likely years or counts.
	if x, ok := decimal(text); ok && x >= 3000 && x < 80000 {
		t := Serial(x)
		if digits := len(text) - strings.IndexAny(text, ".,") - 1; digits < 8 {
			t = t.Round(time.Second) // So few digits cannot hold milliseconds.
		}
		return Period{Time: t, Spelled: series.Intraday}, true
	}
	return Period{}, false
}

// Serial converts Excel's count of days, in which 1 is 1 January 1900, to the millisecond.
func Serial(days float64) time.Time {
	if days >= 1 && days < 60 {
		days++ // Excel counts a 29 February 1900.
	}
	const daysTo1970, millisecondsPerDay = 25569, 86400e3
	return time.UnixMilli(int64(math.Round((days - daysTo1970) * millisecondsPerDay))).UTC()
}

// unix reads times counted from 1970 in units of so many microseconds. A column
// of small counts fits several units, and the largest is the likeliest.
func unix(microseconds float64) func(string, Order) (Period, bool) {
	return func(text string, _ Order) (Period, bool) {
		digits, negative := strings.CutPrefix(text, "-")
		x, ok := decimal(digits)
		const day, farthest = 86400e6, 6e15
		if x *= microseconds; !ok || x > farthest || x != 0 && x < day {
			return Period{}, false
		}
		if negative {
			x = -x
		}
		return Period{Time: time.UnixMicro(int64(math.Round(x))).UTC(), Spelled: series.Intraday, Zoned: true}, true
	}
}

// IsPeriod reports whether the cell is a period by itself, in any order of day and month.
func IsPeriod(text string) bool {
	_, ok := Spelled.AnyOrder(text)
	return ok
}

// AnyOrder reads a period in the first order of day and month that fits.
func (n Notation) AnyOrder(text string) (p Period, ok bool) {
	for _, order := range []Order{DMY, MDY, YMD} {
		if p, ok = n.Parse(text, order); ok || !p.Ordered {
			break
		}
	}
	return p, ok
}
