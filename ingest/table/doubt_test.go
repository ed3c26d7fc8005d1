package table_test

import (
	"errors"
	"maps"
	"slices"
	"strings"
	"testing"

	"github.com/cyclewatch/cyclewatch/ingest/table"
	"github.com/cyclewatch/cyclewatch/series"
)

func TestAmbiguityIsNamed(t *testing.T) {
	const dates, numbers = "d,x\n03/04/2021,1\n04/04/2021,2\n", "year;x\n2000;1,234\n2001;987\n"
	const sideBySide = "date,a,,date,b\n2020-01,1,,2019-01,5\n2020-02,2,,2019-02,6\n"
	const parts = "year,period,x\n2020,1,5\n2020,2,6\n"
	checkReadings(t, []reading{
		{"day and month", dates, all, `error: f line 2: "03/04/2021" could be 3 April 2021 or 4 March 2021; pass --date-order dmy or mdy`, ""},
		{"settled by the flag", dates, table.Options{DateOrder: "mdy"}, "x: 2021-03=1 2021-04=2", ""},
		{"settled by the last row", dates + "13/04/2021,3\n", all, "x: 2021-04-03=1 2021-04-04=2 2021-04-13=3", ""},
		{"both orders", dates + "13/04/2021,3\n04/14/2021,4\n", all, `error: line 5: "04/14/2021" is not a date in the order dmy`, ""},
		{"the same either way", "d,x\n01/01/2020,1\n01/01/2021,2\n", all, "x: 2020=1 2021=2", ""},
		{"firsts of months over years", "d,x\n11/1/2019,1\n12/1/2019,2\n1/1/2020,3\n", all, "x: 2019-11=1 2019-12=2 2020-01=3", "if it is 11 January 2019, pass --date-order dmy"},
		{"firsts of months in one year", "d,x\n01/02/2020,1\n01/03/2020,2\n", all, "error: --date-order dmy or mdy", ""},
		{"labels that differ in case", "geo,year,x\nUS,2000,1\nus,2001,2\n", all, "US: 2000=1; us: 2001=2", "spell them alike"},
		{"labels that look the same", "geo,year,x\nSão Paulo,2000,1\nSa\u0303o\u00a0Paulo,2001,2\n", all, "São Paulo: 2000=1 2001=2", ""},
		{"dots are day first", "d;x\n01.02.2020;1\n01.03.2020;2\n", all, "x: 2020-02=1 2020-03=2", "--date-order mdy"},
		{"short years", "d,x\n12/30/99,1\n12/31/99,2\n1/3/00,3\n", all, "x: 1999-12-30=1 1999-12-31=2 2000-01-03=3", "two digits"},
		{"short years first or last", "d,x\n20-01-15,1\n20-01-16,2\n", all, "error: --date-order dmy or ymd", ""},
		{"day and month across", "name,01/02/2020,01/03/2020\na,1,2\n", all, "error: line 1", ""},
		{"comma", numbers, all, `error: line 2: "1,234" could be 1234 (decimal point) or 1.234 (decimal comma); pass --decimal point or comma`, ""},
		{"comma by the flag", numbers, table.Options{Decimal: "comma"}, "x: 2000=1.234 2001=987", ""},
		{"comma by a later row", numbers + "2002;1,234,567\n", all, "x: 2000=1234 2001=987 2002=1.234567e+06", ""},
		{"comma by another column", "year;x;y\n2000;1,234;0,5\n", all, "x: 2000=1.234; y: 2000=0.5", ""},
		{"point among semicolons", "year;x\n2000;1.234\n", all, "error: --decimal", ""},
		{"point among commas", "year,x\n2000,1.234\n", all, "x: 2000=1.234", ""},
		{"point among tabs", "year\tx\n2000\t1.234\n", all, "x: 2000=1.234", "--decimal comma"},
		{"both marks", "year;x\n2000;1.5\n2001;2,5\n2002;3.5\n", all, `error: line 3: "2,5"`, ""},
		{"quarters or months", parts, all, "error: pass --frequency quarterly or monthly", ""},
		{"quarters by the flag", parts, table.Options{Frequency: series.Quarterly}, "x: 2020-Q1=5 2020-Q2=6", ""},
		{"no fifth quarter", parts + "2020,5,7\n", table.Options{Frequency: series.Quarterly}, "error: line 4: 2020 has no quarterly period numbered 5", ""},
		{"two columns of dates", "a,b,x\n2020-01-01,2020-03-31,1\n2020-04-01,2020-06-30,2\n", all, "x: 2020-Q1=1 2020-Q2=2", "--period-column"},
		{"tables side by side", sideBySide, all, "error: --period-column A or D", ""},
		{"the table on the right", sideBySide, table.Options{PeriodColumn: "D", Column: "b"}, "b: 2019-01=5 2019-02=6", ""},
		{"the other column of dates", "a,b,x\n2020-01-01,2021-03-31,1\n2020-04-01,2021-06-30,2\n", table.Options{PeriodColumn: "b"}, "x: 2021-Q1=1 2021-Q2=2", ""},
	})
}

func TestNoRowIsDroppedSilently(t *testing.T) {
	const top = "month,x\n2020-01,1\n2020-02,2\n"
	checkReadings(t, []reading{
		{"bad value", top + "2020-03,abc\n2020-04,4\n", all, `error: line 4: "abc" in "x" is not a number`, ""},
		{"bad last value", top + "2020-03,abc\n", all, `error: line 4: "abc"`, ""},
		{"remark between values", top + "2020-03,see note\n2020-04,4\n", all, `error: line 4: "see note"`, ""},
		{"infinite value", top + "2020-03,Inf\n", all, "error: line 4", ""},
		{"scaled value", top + "2020-03,3k\n", all, "error: line 4", ""},
		{"bad period", top + "soon,3\n2020-04,4\n", all, `error: line 4: "soon" is not a period`, ""},
		{"bad last period", top + "2020-13,3\n", all, `error: line 4: "2020-13" is not a period`, ""},
		{"bad first period", "month,x\nsoon,0\n2020-01,1\n2020-02,2\n", all, `error: line 2: "soon"`, ""},
		{"bad first period, no header", "2020-00,0\n2020-01,1\n2020-02,2\n", all, `error: line 1: "2020-00"`, ""},
		{"no period", top + ",3\n", all, "error: line 4: this row has a value and no period", ""},
		{"second table", top + "month,y\n2020-03,3\n", all, "error: line 4", ""},
		{"unquoted comma", top + "2020-03,3,5\n", all, "error: line 4: this row has 3 cells where 2 are expected", ""},
		{"open quote", top + "2020-03,\"3\n2020-04,4\n", all, "error: line 4: a quote opens here and never closes", ""},
		{"cut in the period", top + "2020-0", all, "error: line 4: the file ends in the middle", ""},
		{"cut after the year", top + "2020", all, "error: line 4: the file ends in the middle", ""},
		{"cut in the key", "k,month,x\nAB,2020-01,1\nAB,2020-02,2\nA", all, "error: line 4: the file ends in the middle", ""},
		{"cut in a wide row", "k,2000,2001,2002\na,1,2,3\nb,4,5", all, "error: line 3: the file ends in the middle", ""},
		{"perhaps cut in the value", top + "2020-03,3", all, "x: 2020-01=1 2020-02=2 2020-03=3", "no line end"},
		{"bad heading", "k,2000,20O1,2002,2003\na,1,2,3,4\n", all, `error: line 1: "20O1" is not a period`, ""},
		{"a row of text", "k,2000,2001\na,1,2\nb,up,down\nc,3,4\n", all, "error: line 3: this row has text", ""},
		{"short row", "month,x,y\n2020-01,1\n2020-02,2,3\n", all, "x: 2020-01=1 2020-02=2; y: 2020-02=3", "short rows"},
		{"empty column", "month,x,y\n2020-01,1,NA\n", table.Options{}, "x: 2020-01=1", `no values: "y"`},
		{"same value twice", top + "2020-01,1\n", all, "x: 2020-01=1 2020-02=2", "kept once: 1"},
		{"two values", top + "2020-01,5\n", all, `error: line 4: duplicate period: "x" is 5 in 2020-01 here, and 1 in line 2`, ""},
		{"two values, two flags", "month,x,status\n2020-01,1,A\n2020-01,5,B\n", all, "error: duplicate period", ""},
		{"two values, two comments", "month,x,y\n2020-01,1,one\n2020-02,2,two\n2020-03,2,three\n2020-04,2,four\n2020-01,5,five\n", all, "error: duplicate period", ""},
		{"keep the last", top + "2020-01,5\n", table.Options{Duplicates: "last"}, "x: 2020-01=5 2020-02=2", "--duplicates last: 1"},
		{"keep the first", top + "2020-01,5\n", table.Options{Duplicates: "first"}, "x: 2020-01=1 2020-02=2", "--duplicates first: 1"},
		{"NUL byte", top + strings.Repeat("\n", 5000) + "2020-03,\x003\n", all, "error: line 5004: holds a NUL byte", ""},
	})
}

func TestFrequencyIsInferred(t *testing.T) {
	for dates, want := range map[string]string{
		"2020-01-31 2020-02-28 2020-03-31 2020-05-29":             "2020-01 2020-02 2020-03 2020-05",
		"2020-01-02 2020-02-03 2020-03-02":                        "2020-01 2020-02 2020-03",
		"2020-02-15 2020-05-15 2020-08-15":                        "2020-Q1 2020-Q2 2020-Q3",
		"2020-03-01 2020-06-01 2020-12-01":                        "2020-Q1 2020-Q2 2020-Q4",
		"Mar-2020 Jun-2020 Sep-2020 Dec-2020":                     "2020-Q1 2020-Q2 2020-Q3 2020-Q4",
		"2020-06-30 2020-12-31 2021-06-30":                        "2020-S1 2020-S2 2021-S1",
		"2019-12-31 2020-12-31 2022-12-30":                        "2019 2020 2022",
		"2020-01-03 2020-01-10 2020-01-16 2020-01-24 2020-01-31":  "2020-W01 2020-W02 2020-W03 2020-W04 2020-W05",
		"2020-01-02 2020-01-03 2020-01-06":                        "2020-01-02 2020-01-03 2020-01-06",
		"2020-01 2020-02-01 2020-03":                              "2020-01 2020-02 2020-03",
		"2020-01-02T00:00:00+09:00 2020-01-03T00:00:00+09:00":     "2020-01-02 2020-01-03",
		"2020-01-02T16:00 2020-01-03T16:00 2020-01-06T13:00":      "2020-01-02 2020-01-03 2020-01-06",
		"2020-01-02T09:30:00-05:00 2020-01-02T09:31:00.250-05:00": "2020-01-02T14:30:00Z 2020-01-02T14:31:00.25Z",
		"43831 43862 43891":                                       "2020-01 2020-02 2020-03",
		"43831.395833 43831.396528":                               "2020-01-01T09:30:00Z 2020-01-01T09:31:00Z",
		"202011 202012 202101":                                    "2020-11 2020-12 2021-01",
		"1871.09 1871.1 1871.11":                                  "1871-09 1871-10 1871-11",
		"1990.917 1991 1991.083":                                  "1990-12 1991-01 1991-02",
		"1990:1 1990:2 1990:3 1990:4 1991:1":                      "1990-Q1 1990-Q2 1990-Q3 1990-Q4 1991-Q1",
		"19901 19902 19903 19904 19911":                           "1990-Q1 1990-Q2 1990-Q3 1990-Q4 1991-Q1",
		"11.2020 12.2020 01.2021":                                 "2020-11 2020-12 2021-01",
		"2010/11 2011/12 2012/13":                                 "2010 2011 2012",
		"1990.0 1991.0":                                           "1990 1991",
		"1577836800 1577923200":                                   "2020-01-01 2020-01-02",
		"-2678400000 0 2678400000 5097600000 1577836800000":       "1969-12 1970-01 1970-02 1970-03 2020-01",
	} {
		file := "date,x\n" + strings.ReplaceAll(dates, " ", ",7\n") + ",7\n"
		checkReadings(t, []reading{{dates, file, all, "x: " + strings.ReplaceAll(want, " ", "=7 ") + "=7", ""}})
	}
}

func TestChoosing(t *testing.T) {
	const wide, long = "year,a,b\n2000,1,2\n2001,3,4\n2002,5,6\n", "code,name,year,x,y\nAA,Aland,2000,1,2\nBB,Bland,2000,3,4\nAA,Aland,2001,5,6\nBB,Bland,2001,7,8\n"
	const days = "date,x\n2020-01-30,1\n2020-01-31,2\n2020-02-03,3\n"
	const ticks = "time,x\n2020-07-01 09:30,1\n2020-07-01 23:30,2\n2020-07-02 09:30,3\n"
	where := func(column, value string) map[string]string { return map[string]string{column: value} }
	checkReadings(t, []reading{
		{"nothing chosen", wide, table.Options{}, `error: f holds 2 series: "a", "b"; pick one with --column "a", or pass --all`, ""},
		{"column", wide, table.Options{Column: "B"}, "b: 2000=2 2001=4 2002=6", ""},
		{"column by letter", wide, table.Options{Column: "C"}, "b: 2000=2 2001=4 2002=6", ""},
		{"unknown column", wide, table.Options{Column: "z"}, `error: no column or series is named "z"; pass --column with one of "a", "b"`, ""},
		{"a fault in another column", wide + "2003,7,oops\n", table.Options{Column: "a", From: "2002"}, "a: 2002=5 2003=7", ""},
		{"column leaves several", long, table.Options{Column: "x"}, `error: --where "code=AA"`, ""},
		{"column and where", long, table.Options{Column: "x", Where: where("code", "bb")}, "BB x: 2000=3 2001=7", ""},
		{"series by name", long, table.Options{Column: "BB y"}, "BB y: 2000=4 2001=8", ""},
		{"series by token", long, table.Options{Column: "bb_y"}, "BB y: 2000=4 2001=8", ""},
		{"series by label", long, table.Options{Column: "Bland", All: true}, "BB x: 2000=3 2001=7; BB y: 2000=4 2001=8", ""},
		{"unknown where column", long, table.Options{Where: where("geo", "AA")}, `error: pass --where with one of "code=AA", "name=Aland"`, ""},
		{"unknown where value", long, table.Options{Where: where("code", "CC")}, `error: no row has code=CC; pass --where with one of "code=AA", "code=BB"`, ""},
		{"no key", "era,year,x\nold,2000,1\nold,2001,2\nnew,2002,3\nnew,2003,4\n", table.Options{Key: []string{"none"}}, "x: 2000=1 2001=2 2002=3 2003=4", ""},
		{"stacked, nothing chosen", stacked, table.Options{}, "error: --frequency annual", ""},
		{"stacked, by frequency", stacked, table.Options{Frequency: series.Monthly}, "AB12 monthly: 2020-01=4 2020-02=5", "not monthly"},
		{"too fine a frequency", wide, table.Options{All: true, Frequency: series.Monthly}, "error: its periods are annual, and cannot be read as monthly", ""},
		{"too coarse a frequency", days, table.Options{Frequency: series.Monthly}, "error: their dates differ", ""},
		{"ends of months", days, table.Options{Frequency: series.Monthly, Duplicates: "last"}, "x: 2020-01=2 2020-02=3", ""},
		{"to the end of a month", days, table.Options{From: "2020-01-31", To: "2020-01"}, "x: 2020-01-31=2", ""},
		{"nothing in range", days, table.Options{From: "2021"}, "error: no observations from 2021 to the end", ""},
		{"zone", ticks, table.Options{Zone: "America/New_York", To: "2020-07-01"}, "x: 2020-07-01T13:30:00Z=1 2020-07-02T03:30:00Z=2", ""},
		{"zone leaves dates alone", days, table.Options{Zone: "Asia/Tokyo", To: "2020-01-30"}, "x: 2020-01-30=1", ""},
		{"zone gives instants their dates", "t,x\n2019-12-31T23:00:00Z,1\n2020-01-31T23:00:00Z,2\n", table.Options{Zone: "Europe/Berlin"}, "x: 2020-01=1 2020-02=2", ""},
	})
}

func TestWhatIsNotATable(t *testing.T) {
	checkReadings(t, []reading{
		{"cut xls", "\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1\x00\x00", all, "error: the xls file is damaged or cut short", ""},
		{"HTML", "\n<!DOCTYPE html><html><body>2020,1</body></html>", all, "error: web page", ""},
		{"XML", `<?xml version="1.0"?><error code="400"/>`, all, "error: this is XML", ""},
		{"picture", "\x89PNG\r\n\x1a\n\x00\x00\x00\rIHDR", all, "error: binary data", ""},
		{"prose", "Service unavailable\nTry again later\n", all, "error: found no periods", ""},
		{"only values", "x\n1.5\n2.5\n", all, "error: found no periods", ""},
		{"only periods", "month\n2020-01\n2020-02\n", all, "error: no values", ""},
		{"only text", "month,x\n2020-01,up\n2020-02,down\n", all, `error: line 2: found periods but no column of numbers; "up"`, ""},
		{"cut zip", "PK\x03\x04\x14\x00", all, "error: damaged or cut short", ""},
	})
	for _, file := range []string{"", " \r\n", "\ufeff", "date,value\n", "date;value\n", "date,value\n2020-01,.\n", "date,x\n2020-01,\n", "[]"} {
		if _, err := table.Read("f", strings.NewReader(file), all); !errors.Is(err, table.ErrNoObservations) {
			t.Errorf("%q: got %v, want ErrNoObservations", file, err)
		}
	}
}

func TestProblemsAreReportedTogether(t *testing.T) {
	options := table.Options{From: "03/04/2021", To: "x", DateOrder: "x", Decimal: "x", Frequency: "x", Zone: "x", Encoding: "x", Duplicates: "x"}
	want := []string{"date_order", "decimal", "duplicates", "encoding", "frequency", "from", "to", "zone"}
	if got := slices.Sorted(maps.Keys(options.Problems())); !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
	if _, err := table.Read("f", nil, table.Options{From: "2021", To: "2020"}); err == nil || !strings.Contains(err.Error(), "--to: 2020 is before the start") {
		t.Errorf("got %v", err)
	}
}

func TestTokens(t *testing.T) {
	got := table.Tokens([]string{"São Paulo, SP", "Q:US:N:628", "a.b", "a b", "a_b_2", "*", "東京", strings.Repeat("x", 300)})
	want := []string{"sao_paulo_sp", "q_us_n_628", "a_b", "a_b_3", "a_b_2", "series", "series_2", strings.Repeat("x", 64)}
	if !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
	for _, token := range got {
		if err := series.CheckName(token); err != nil {
			t.Error(err)
		}
	}
}
