package cell

import (
	"slices"
	"strings"

	"github.com/cyclewatch/cyclewatch/series"
)

// indexWords maps each word of some lists to the meaning of its list.
func indexWords[T comparable](lists map[T]string) map[string]T {
	index := map[string]T{}
	for meaning, list := range lists {
		for word := range strings.FieldsSeq(list) {
			index[word] = meaning
		}
	}
	return index
}

// months holds the months' names and abbreviations in English, German, French,
// Spanish, Italian, Portuguese, Dutch and the Scandinavian languages.
var months = indexWords(map[int]string{
	1:  "JAN JANUARY JANUAR JÄN JÄNNER JANV JANVIER ENE ENERO GEN GENNAIO JANEIRO JANUARI",
	2:  "FEB FEBRUARY FEBRUAR FÉV FÉVR FEVR FÉVRIER FEBRERO FEBBRAIO FEV FEVEREIRO FEBRUARI",
	3:  "MAR MARCH MÄR MRZ MÄRZ MARS MARZO MARÇO MRT MAART MARTS",
	4:  "APR APRIL AVR AVRIL ABR ABRIL APRILE",
	5:  "MAY MAI MAYO MAG MAGGIO MAIO MEI MAJ",
	6:  "JUN JUNE JUNI JUIN JUNIO GIU GIUGNO JUNHO",
	7:  "JUL JULY JULI JUIL JUILLET JULIO LUG LUGLIO JULHO",
	8:  "AUG AUGUST AOÛT AOUT AGO AGOSTO AUGUSTUS AUGUSTI",
	9:  "SEP SEPT SEPTEMBER SEPTEMBRE SEPTIEMBRE SET SETTEMBRE SETEMBRO",
	10: "OCT OCTOBER OKT OKTOBER OCTOBRE OCTUBRE OTT OTTOBRE OUT OUTUBRO",
	11: "NOV NOVEMBER NOVEMBRE NOVIEMBRE NOVEMBRO",
	12: "DEC DECEMBER DEZ DEZEMBER DÉC DÉCEMBRE DIC DICIEMBRE DICEMBRE DEZEMBRO DES DESEMBER",
})

var weekdays = strings.Fields("MON MONDAY TUE TUES TUESDAY WED WEDNESDAY THU THUR THURS THURSDAY FRI FRIDAY SAT SATURDAY SUN SUNDAY")

var fillers = indexWords(map[bool]string{true: "ST ND RD TH ER OF DE DEL DO TO 年 月 日 第 年第 년 월 " + strings.Join(weekdays, " ")})

// partNames gives the frequency that each word for a part of a year counts in.
// KW is a quarter in Dutch and Polish; YearAndWeek reads the German week.
var partNames = indexWords(map[series.Frequency]string{
	series.Annual:     "A Y YR FY CY YEAR ANNUAL JJ",
	series.Semiannual: "S H HJ HALF SEM SEMESTER SEMESTRE HALBJAHR HALFJAAR",
	series.Quarterly:  "Q QU QTR QUART QUARTER QUARTAL VJ VIERTELJAHR T TR TRIM TRIMESTRE K KV KVT KVARTAL KVARTALET KW KWARTAAL KWARTAŁ NELJÄNNES ČTVRTLETÍ КВ КВАРТАЛ 季度 四半期 분기",
	series.Monthly:    "M MM MONTH MONAT",
	series.Weekly:     "W WK WEEK WOCHE SEMAINE SEMANA UKE UGE VECKA",
})

// ordinals count from one to four, again and again.
var ordinals = strings.Fields("I II III IV FIRST SECOND THIRD FOURTH PRIMER SEGUNDO TERCER CUARTO PREMIER DEUXIÈME TROISIÈME QUATRIÈME")

// namedPart reads a part of a year that is written without digits: Mar, Jan-Mar, IV, QIV or IV trimestre.
func namedPart(names ...string) (series.Frequency, int) {
	if len(names) == 0 || len(names) > 2 {
		return "", 0
	}
	first, last := names[0], names[len(names)-1]
	ordinal := func(name string) int { return slices.Index(ordinals, name)%4 + 1 }
	switch alone := len(names) == 1; {
	case alone && months[first] > 0:
		return series.Monthly, months[first]
	case alone && partNames[first] == series.Annual:
		return series.Annual, 1
	case alone: // "First" alone could be a quintile as well, so only Roman numbers count.
		return series.Quarterly, slices.Index(ordinals[:4], strings.TrimLeft(first, "QT")) + 1
	case months[first]%3 == 1 && months[last] == months[first]+2:
		return series.Quarterly, months[last] / 3
	case ordinal(first) > 0:
		return partNames[last], ordinal(first)
	}
	return partNames[first], ordinal(last)
}

// numberedPart reads a part of a year such as Q and 3. The Dutch number whole years JJ00.
func numberedPart(name string, n int) (series.Frequency, int) {
	switch {
	case name == "JJ":
		n++
	case name != "A" && partNames[name] == series.Annual:
		n = 0
	}
	return partNames[name], n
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
		f, n = namedPart(list...)
	}
	_, ok = Nth(2020, f, n) // 2020 has 53 weeks.
	return f, n, ok
}

// IsWeekday reports whether the text names a day of the week.
func IsWeekday(text string) bool { return slices.Contains(weekdays, strings.ToUpper(text)) }

var frequencies = indexWords(map[series.Frequency]string{
	series.Annual: "A Y ANNUAL ANNUALLY YEARLY", series.Semiannual: "S SEMIANNUAL HALF-YEARLY", series.Quarterly: "Q QUARTERLY",
	series.Monthly: "M MONTHLY", series.Weekly: "W WEEKLY", series.Daily: "D B DAILY",
})

// ParseFrequency reads a frequency's name or its SDMX code, alone or as "Q: Quarterly".
func ParseFrequency(text string) series.Frequency {
	code, _, _ := strings.Cut(strings.ToUpper(text), ":")
	return frequencies[code]
}
