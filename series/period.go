package series

import (
	"fmt"
	"strconv"
	"strings"
	"time"
)

// Format spells a period: 2024, 2024-S1, 2024-Q1, 2024-03, 2024-W09, 2024-03-01
// or 2024-03-01T14:30:00Z.
func (f Frequency) Format(period time.Time) string {
	period = period.UTC()
	switch f {
	case Annual:
		return period.Format("2006")
	case Semiannual:
		return fmt.Sprintf("%04d-S%d", period.Year(), (period.Month()+5)/6)
	case Quarterly:
		return fmt.Sprintf("%04d-Q%d", period.Year(), (period.Month()+2)/3)
	case Monthly:
		return period.Format("2006-01")
	case Weekly:
		year, week := period.ISOWeek()
		return fmt.Sprintf("%04d-W%02d", year, week)
	case Daily:
		return period.Format(time.DateOnly)
	}
	return period.Format(time.RFC3339Nano)
}

// Parse reads a period of this frequency. A date stands for a longer period when
// it lies where publishers put one: in its first or last four days, or at its
// middle. So 2024-03-31 is 2024-Q1, while 2024-02-01 is taken for monthly data
// sent to the wrong series and refused.
func (f Frequency) Parse(text string) (time.Time, error) {
	t, spelled, err := parseSpelling(text)
	if err != nil {
		return time.Time{}, err
	}
	hour, minute, second := t.Clock()
	isDate := spelled == Daily || spelled == Intraday && hour+minute+second+t.Nanosecond() == 0
	if spelled == f || isDate && f != Intraday && f.standsFor(Daily.Start(t)) {
		return f.Start(t), nil
	}
	return time.Time{}, fmt.Errorf("wrong frequency: period %q is %s, but the series is %s; write it like %s",
		text, spelled, f, f.Format(f.Start(t)))
}

func (f Frequency) standsFor(date time.Time) bool {
	if f.months() == 0 {
		return true
	}
	const day = 24 * time.Hour
	start := f.Start(date)
	since, until := date.Sub(start), f.Add(start, 1).Sub(date)
	return since < 4*day || until <= 4*day || (since-until).Abs() <= 3*day
}

// ParsePeriod reads the spellings that Format writes and their SDMX variants
// (2024Q1, 2024M3, 2024-H1), and says which frequency the spelling shows.
// A time without a zone is in UTC.
func ParsePeriod(text string) (time.Time, Frequency, error) {
	t, f, err := parseSpelling(text)
	if err != nil {
		return time.Time{}, "", err
	}
	return f.Start(t), f, nil
}

var instantLayouts = []string{
	time.RFC3339, "2006-01-02T15:04:05", "2006-01-02T15:04Z07:00", "2006-01-02T15:04", "2006-01-02T15:04:05Z07",
}

func parseSpelling(text string) (time.Time, Frequency, error) {
	s := strings.ToUpper(strings.TrimSpace(text))
	switch {
	case len(s) > 10:
		s = strings.Replace(s, " ", "T", 1)
		for _, layout := range instantLayouts {
			if t, err := time.Parse(layout, s); err == nil && t.UTC().Year() >= 1 && t.UTC().Year() <= 9999 {
				return t, Intraday, nil
			}
		}
	case len(s) == 10:
		if t, err := time.Parse(time.DateOnly, s); err == nil && t.Year() >= 1 {
			return t, Daily, nil
		}
	case len(s) >= 4:
		if t, f, ok := parsePartOfYear(s[:4], s[4:]); ok {
			return t, f, nil
		}
	}
	return time.Time{}, "", fmt.Errorf("%.40q is not a period; write it like 2024, 2024-Q1, 2024-03, 2024-W09, 2024-03-01 or 2024-03-01T14:30:00Z", text)
}

func parsePartOfYear(digits, part string) (time.Time, Frequency, bool) {
	year, err := strconv.ParseUint(digits, 10, 16)
	if err != nil || year == 0 {
		return time.Time{}, "", false
	}
	first := time.Date(int(year), time.January, 1, 0, 0, 0, 0, time.UTC)
	if part == "" {
		return first, Annual, true
	}
	number := strings.TrimLeft(part, "- QMSHW")
	n, err := strconv.ParseUint(number, 10, 8)
	if err != nil || n == 0 {
		return time.Time{}, "", false
	}
	var f Frequency
	switch strings.TrimSuffix(part, number) {
	case "S", "-S", " S", "H", "-H", " H":
		f = Semiannual
	case "Q", "-Q", " Q":
		f = Quarterly
	case "-", "M", "-M", " M":
		f = Monthly
	case "W", "-W", " W":
		// 4 January always lies in the first ISO week.
		t := Weekly.Add(Weekly.Start(first.AddDate(0, 0, 3)), int(n)-1)
		isoYear, _ := t.ISOWeek()
		return t, Weekly, isoYear == int(year)
	default:
		return time.Time{}, "", false
	}
	t := f.Add(first, int(n)-1)
	return t, f, t.Year() == int(year)
}
