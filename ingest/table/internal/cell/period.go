package cell

import (
	"regexp"
	"strconv"
	"strings"
	"time"
	"unicode"

	"github.com/cyclewatch/cyclewatch/series"
)

// Period is a period as a cell spells it.
type Period struct {
	// Time is the period's start. Unless Zoned, it is a wall-clock reading labelled UTC.
	Time time.Time
	// Spelled is the frequency that the spelling shows. Daily and Intraday only mean
	// a date and a time: either may stand for a longer period.
	Spelled series.Frequency
	Zoned   bool
	// Ordered says that the reading depends on the Order asked for.
	Ordered bool
	// ShortYear says that the year had two digits.
	ShortYear bool
	// Bare says that only a number names the month, so that 2024-03 could be a quarter.
	Bare bool
}

// Order is the order of day, month and year in a date written all in digits.
type Order string

// The orders. A date that starts with a four-digit year is always YMD.
const (
	DMY Order = "dmy"
	MDY Order = "mdy"
	YMD Order = "ymd"
)

const longestPeriod = 64

// ParsePeriod reads a year, half, quarter, month, week, date or time, in digits
// or with the month's name.
func ParsePeriod(text string, order Order) (Period, bool) {
	if len(text) > longestPeriod || !HasDigit(text) {
		return Period{}, false
	}
	if p, ok := parseISO(text); ok {
		return p, true
	}
	if p, ok := parseWeekSpan(text); ok {
		return p, true
	}
	if whole, fraction, ok := strings.Cut(text, "."); ok && allDigits(whole) && allDigits(fraction) {
		return Period{}, false // Most cells are plain numbers, and need no closer look.
	}
	s := strings.ToUpper(strings.TrimSpace(strings.Map(plainRune, text)))
	s = periodFlag.ReplaceAllString(strings.TrimPrefix(s, "'"), "$1$2")
	date, clock := s, []string(nil)
	if strings.Contains(s, ":") {
		if m := clockAtEnd.FindStringSubmatch(s); m != nil {
			date, clock = m[1], m[2:]
		}
	} else if m := compactClock.FindStringSubmatch(s); m != nil {
		date, clock = m[1], m[2:]
	}
	p, ok := parseDate(date, order)
	if ok && clock != nil {
		return p.at(clock)
	}
	return p, ok
}

var periodFlag = regexp.MustCompile(`([\dA-Z])(?: ?[(\[][A-Z]{1,4}\.?[)\]]| ?\[NOTE \d+\]| ?[*†‡¹²³⁴-⁹]+| \d[/)]| [PRE])$|^((?:19|20)\d\d)[EFPR]$`)

func looksISO(s string) bool { return len(s) >= 10 && s[4] == '-' && s[7] == '-' }

// parseISO is the quick way through the spellings that long files use.
func parseISO(s string) (Period, bool) {
	if !looksISO(s) {
		return Period{}, false
	}
	layout, p := time.RFC3339, Period{Spelled: series.Intraday}
	switch {
	case len(s) == 10:
		layout, p.Spelled = time.DateOnly, series.Daily
	case len(s) == 19 && s[10] == ' ':
		layout = time.DateTime
	case len(s) == 19:
		layout = "2006-01-02T15:04:05"
	default:
		p.Zoned = true
	}
	t, err := time.ParseInLocation(layout, s, time.UTC)
	p.Time = t
	return p, err == nil && inRange(t)
}

// parseWeekSpan reads pandas' weeks, 2024-01-01/2024-01-07, as their last days.
func parseWeekSpan(s string) (Period, bool) {
	from, to, _ := strings.Cut(s, "/")
	first, firstOK := parseISO(from)
	last, lastOK := parseISO(to)
	return last, firstOK && lastOK && last.Time.Equal(first.Time.AddDate(0, 0, 6))
}

func allDigits(s string) bool {
	return !strings.ContainsFunc(s, func(r rune) bool { return r < '0' || r > '9' })
}

func inRange(t time.Time) bool {
	year := t.UTC().Year()
	return year >= 1 && year <= 9999 && t.Year() >= 1 && t.Year() <= 9999
}

// atoi reads digits that a pattern has already matched; nothing is 0.
func atoi(digits string) int {
	n, _ := strconv.Atoi(digits)
	return n
}

var ordinalEnding = regexp.MustCompile(`\b([1-4])\.?(?:[EOºª°]|[ÈE][MR]E|STE|[RDT]O|:A|:E)\.? `)

// words cuts text into runs of digits and runs of letters, and leaves out the
// words that carry nothing: weekdays, ordinal endings, "de".
func words(s string) (list []string, ok bool) {
	s = ordinalEnding.ReplaceAllString(s, "$1 ")
	for s != "" {
		end := strings.IndexFunc(s, func(r rune) bool { return r < '0' || r > '9' })
		if end == 0 {
			end = strings.IndexFunc(s, func(r rune) bool { return !unicode.IsLetter(r) })
		}
		if end == 0 {
			if !strings.Contains(" -/.,:_'", s[:1]) {
				return nil, false
			}
			s = s[1:]
			continue
		}
		if end < 0 {
			end = len(s)
		}
		if !fillers[s[:end]] {
			list = append(list, s[:end])
		}
		s = s[end:]
	}
	return list, true
}

func parseDate(s string, order Order) (Period, bool) {
	list, ok := words(s)
	if !ok || len(list) == 0 || len(list) > 5 || s[0] == '-' {
		return Period{}, false
	}
	var numbers, names []string
	for _, word := range list {
		if isDigit(word[0]) {
			numbers = append(numbers, word)
		} else {
			names = append(names, word)
		}
	}
	switch {
	case len(names) == 0:
		return parseDigits(s, numbers, order)
	case len(list) == 5 && list[1] == "M" && list[3] == "D" && len(numbers) == 3:
		return date(numbers[0], atoi(numbers[1]), numbers[2])
	case len(names) == 1:
		return parseNamed(list, numbers, names[0], order)
	case len(names) == 2 && len(numbers) == 1:
		f, n := namedPart(names...)
		return partOfYear(numbers[0], f, n)
	}
	return Period{}, false
}

func parseDigits(s string, n []string, order Order) (Period, bool) {
	switch {
	case len(n) == 1 && n[0] == strings.TrimSuffix(s, "年") && len(n[0]) == 4:
		return partOfYear(n[0], series.Annual, 1)
	case len(n) == 1 && n[0] == s && len(s) == 6 && plausibleYear(s[:4]):
		return bareMonth(s[:4], s[4:])
	case len(n) == 1 && n[0] == s && len(s) == 8 && plausibleYear(s[:4]):
		return date(s[:4], atoi(s[4:6]), s[6:])
	case len(n) == 2 && len(n[0]) == 4 && len(n[1]) <= 2 && !strings.ContainsAny(s, ".,"):
		return bareMonth(n[0], n[1])
	case len(n) == 2 && len(n[1]) == 4 && len(n[0]) <= 2 && !strings.ContainsAny(s, ".,"):
		return bareMonth(n[1], n[0])
	case len(n) != 3 || len(n[1]) > 2 || !evenlySeparated(s):
		return Period{}, false
	case len(n[0]) == 4:
		return date(n[0], atoi(n[1]), n[2])
	}
	year, month, day := n[2], n[1], n[0]
	switch order {
	case MDY:
		month, day = n[0], n[1]
	case YMD:
		year, day = n[0], n[2]
	}
	p, ok := date(year, atoi(month), day)
	p.Ordered = true
	return p, ok
}

func bareMonth(year, month string) (Period, bool) {
	p, ok := partOfYear(year, series.Monthly, atoi(month))
	p.Bare = true
	return p, ok
}

// evenlySeparated keeps "2020-01 5", a month and a value, from passing for a date.
func evenlySeparated(s string) bool {
	for _, separator := range []string{"-", "/", ".", "_"} {
		if n := strings.Count(s, separator); n > 0 {
			return n >= 2
		}
	}
	return !strings.ContainsAny(s, ":,")
}

func parseNamed(list, numbers []string, name string, order Order) (Period, bool) {
	if len(numbers) == 1 {
		f, n := namedPart(name)
		// With two digits, I15 and Y10 are more likely codes.
		if f != series.Monthly && len(numbers[0]) != 4 {
			return Period{}, false
		}
		return partOfYear(numbers[0], f, n)
	}
	if len(numbers) != 2 {
		return Period{}, false
	}
	a, b := numbers[0], numbers[1]
	if month := months[name]; month > 0 {
		if len(a) == 4 || order == YMD && len(b) == 2 && list[1] == name {
			return date(a, month, b)
		}
		return date(b, month, a)
	}
	// The year leads in 2024Q1 and 24Q1, and follows in Q1 24 and 1Q24.
	year, part := b, a
	if len(a) == 4 || list[1] == name && len(a) == 2 && len(b) == 1 {
		year, part = a, b
	}
	f, n := numberedPart(name, atoi(part))
	// 1.25M is a number of millions.
	if len(part) > 2 || list[2] == name && len(a) != 4 {
		return Period{}, false
	}
	return partOfYear(year, f, n)
}

func plausibleYear(digits string) bool { return digits >= "1200" && digits <= "2200" }

// fullYear takes a two-digit year for the latest that is at most five years ahead.
func fullYear(digits string) (year int, ok bool) {
	year = atoi(digits)
	if len(digits) == 2 {
		latest := time.Now().Year() + 5
		return latest - (latest-year)%100, true
	}
	return year, len(digits) == 4 && year > 0
}

func date(yearDigits string, month int, dayDigits string) (Period, bool) {
	year, ok := fullYear(yearDigits)
	day := atoi(dayDigits)
	if !ok || len(dayDigits) > 2 || month < 1 || month > 12 {
		return Period{}, false
	}
	t := time.Date(year, time.Month(month), day, 0, 0, 0, 0, time.UTC)
	return Period{Time: t, Spelled: series.Daily, ShortYear: len(yearDigits) == 2}, t.Day() == day
}

func partOfYear(yearDigits string, f series.Frequency, n int) (Period, bool) {
	year, ok := fullYear(yearDigits)
	if !ok {
		return Period{}, false
	}
	t, ok := Nth(year, f, n)
	return Period{Time: t, Spelled: f, ShortYear: len(yearDigits) == 2}, ok
}

// Nth returns the start of a year's nth half, quarter, month or week, counting from 1.
func Nth(year int, f series.Frequency, n int) (time.Time, bool) {
	if n < 1 || n > 53 || f == "" || f == series.Daily || f == series.Intraday {
		return time.Time{}, false
	}
	first := time.Date(year, time.January, 1, 0, 0, 0, 0, time.UTC)
	if f == series.Weekly {
		t, _, err := series.ParsePeriod(first.Format("2006-W") + strconv.Itoa(n))
		return t, err == nil
	}
	t := f.Add(first, n-1)
	return t, t.Year() == year
}
