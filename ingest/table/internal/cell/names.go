package cell

import (
	"slices"
	"strings"

	"github.com/cyclewatch/cyclewatch/series"
)

// months holds the months' names and abbreviations in English, German, French,
// Spanish, Italian, Portuguese and Dutch.
var months = func() map[string]int {
	index := map[string]int{}
	for i, names := range []string{
		"JAN JANUARY JANUAR JÄN JÄNNER JANV JANVIER ENE ENERO GEN GENNAIO JANEIRO JANUARI",
		"FEB FEBRUARY FEBRUAR FÉV FÉVR FEVR FÉVRIER FEBRERO FEBBRAIO FEV FEVEREIRO FEBRUARI",
		"MAR MARCH MÄR MRZ MÄRZ MARS MARZO MARÇO MRT MAART",
		"APR APRIL AVR AVRIL ABR ABRIL APRILE",
		"MAY MAI MAYO MAG MAGGIO MAIO MEI",
		"JUN JUNE JUNI JUIN JUNIO GIU GIUGNO JUNHO",
		"JUL JULY JULI JUIL JUILLET JULIO LUG LUGLIO JULHO",
		"AUG AUGUST AOÛT AOUT AGO AGOSTO AUGUSTUS",
		"SEP SEPT SEPTEMBER SEPTEMBRE SEPTIEMBRE SET SETTEMBRE SETEMBRO",
		"OCT OCTOBER OKT OKTOBER OCTOBRE OCTUBRE OTT OTTOBRE OUT OUTUBRO",
		"NOV NOVEMBER NOVEMBRE NOVIEMBRE NOVEMBRO",
		"DEC DECEMBER DEZ DEZEMBER DÉC DÉCEMBRE DIC DICIEMBRE DICEMBRE DEZEMBRO",
	} {
		for name := range strings.FieldsSeq(names) {
			index[name] = i + 1
		}
	}
	return index
}()

var weekdays = strings.Fields("MON MONDAY TUE TUES TUESDAY WED WEDNESDAY THU THUR THURS THURSDAY FRI FRIDAY SAT SATURDAY SUN SUNDAY")

var fillers = func() map[string]bool {
	set := map[string]bool{}
	for _, word := range append(strings.Fields("ST ND RD TH ER OF DE 年 月 日"), weekdays...) {
		set[word] = true
	}
	return set
}()

// namedPart reads a part of a year that is written without digits.
func namedPart(name string) (series.Frequency, int) {
	if month := months[name]; month > 0 {
		return series.Monthly, month
	}
	if i := slices.Index([]string{"JAN MAR", "APR JUN", "JUL SEP", "OCT DEC"}, name); i >= 0 {
		return series.Quarterly, i + 1
	}
	if i := slices.Index([]string{"I", "II", "III", "IV"}, strings.TrimLeft(name, "QT ")); i >= 0 {
		return series.Quarterly, i + 1
	}
	if slices.Contains([]string{"A", "Y", "YR", "FY", "CY", "YEAR", "ANNUAL"}, name) {
		return series.Annual, 1
	}
	return "", 0
}

// numberedPart reads a part of a year such as Q and 3.
func numberedPart(name string, n int) (series.Frequency, int) {
	switch name {
	case "Q", "QTR", "QUARTER", "QUARTAL", "T", "TRIM", "TRIMESTRE", "K":
		return series.Quarterly, n
	case "M", "MM", "MONTH":
		return series.Monthly, n
	case "S", "H", "HALF", "SEM", "SEMESTER":
		return series.Semiannual, n
	case "W", "WK", "WEEK":
		return series.Weekly, n
	case "A":
		return series.Annual, n
	}
	return "", 0
}

// ParsePart reads a part of a year that stands without its year: Mar, Q1, M03, H2.
func ParsePart(text string) (f series.Frequency, n int, ok bool) {
	if len(text) > longestPeriod {
		return "", 0, false
	}
	text = periodFlag.ReplaceAllString(strings.ToUpper(text), "$1$2")
	// Statistical offices that stack annual averages among months label them so.
	if text == "M13" || text == "Q05" || text == "S03" {
		return series.Annual, 1, true
	}
	list, _ := words(text)
	switch {
	case len(list) == 2 && isDigit(list[1][0]):
		f, n = numberedPart(list[0], atoi(list[1]))
	case len(list) == 2 && isDigit(list[0][0]):
		f, n = numberedPart(list[1], atoi(list[0]))
	default:
		f, n = namedPart(strings.Join(list, " "))
	}
	_, ok = Nth(2020, f, n) // 2020 has 53 weeks.
	return f, n, ok
}

// IsWeekday reports whether the text names a day of the week.
func IsWeekday(text string) bool { return slices.Contains(weekdays, strings.ToUpper(text)) }

// ParseFrequency reads a frequency's name or its SDMX code, alone or as "Q: Quarterly".
func ParseFrequency(text string) series.Frequency {
	code, _, _ := strings.Cut(strings.ToLower(text), ":")
	switch code {
	case "a", "y", "annual", "annually", "yearly":
		return series.Annual
	case "s", "semiannual", "half-yearly":
		return series.Semiannual
	case "q", "quarterly":
		return series.Quarterly
	case "m", "monthly":
		return series.Monthly
	case "w", "weekly":
		return series.Weekly
	case "d", "b", "daily":
		return series.Daily
	}
	return ""
}
