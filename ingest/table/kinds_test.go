package table_test

import (
	"encoding/csv"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/cyclewatch/cyclewatch/ingest/table"
	"github.com/cyclewatch/cyclewatch/series"
)

// The files have invented values in the layouts of public ones. Their list gives
// each series' span, count and end values, and for some files a second right outcome.
func TestLayoutsOfPublicFiles(t *testing.T) {
	t.Parallel()
	list, err := csv.NewReader(strings.NewReader(testFile(t, "misread/expected.csv"))).ReadAll()
	must(t, err)
	sideBySide := table.Options{All: true, PeriodColumn: "A", Column: "B"}
	file := func(name string) string { return testFile(t, "misread/"+name) }
	others := []reading{
		{"03", file("03-year-one-column.csv"), table.Options{Column: "Aland", To: "1500"}, "Aland: 1000=423 1500=436", `left out 3 numbers in "1"`},
		{"10", file("10-side-by-side.csv"), all, "error: side by side", ""},
		{"13", file("13-json-comment.json"), all, "error: line 1: a comment stands before the JSON", ""},
		{"16", file("16-last-row-dropped.csv"), all, `error: line 6: "2020 May prelim" is not a period`, ""},
	}
	checkReadings(t, others)
	for _, row := range list[1:] {
		options := all
		if row[0][:2] == "10" && row[1] != "" {
			options = sideBySide
		} else if slices.ContainsFunc(others, func(r reading) bool { return r.name == row[0][:2] }) {
			continue
		}
		result, err := table.Read(row[0], strings.NewReader(file(row[0])), options)
		must(t, err)
		if !slices.ContainsFunc(result.Series, func(s series.Series) bool {
			first, last := s.Observations[0], s.Observations[len(s.Observations)-1]
			got := fmt.Sprintf("%s,%s,%s,%d,%v,%v", s.Name, s.Frequency.Format(first.Period), s.Frequency.Format(last.Period), len(s.Observations), first.Value, last.Value)
			return got == strings.Join(row[1:7], ",")
		}) {
			t.Errorf("%v is not among %s", row, spell(result.Series))
		}
	}
}

func TestNumbersAreNotTakenForPeriods(t *testing.T) {
	t.Parallel()
	const counts = ",1300,5.5\n%s,1400,6.5\n%s,1500,7.5\n%s,1600,8.5\n%s,1700,9.5\n"
	checkReadings(t, []reading{
		{"periods in unknown words", "k,sold,price\n2017 winter" + fmt.Sprintf(counts, "2017 spring", "2017 summer", "2017 autumn", "2018 winter"), all, `error: line 2: "2017 winter" in "k" is not a period`, ""},
		{"a date of download", "k,x,updated\n2017 winter,1,2024-01-05\n2017 spring,2,2024-01-05\n", all, `error: "2017 winter" in "k" is not a period`, ""},
		{"no periods at all", "k,sold,price\na" + fmt.Sprintf(counts, "b", "c", "d", "e"), all, `error: "1300" could be a period or a value`, ""},
		{"counts first", "sold,Perioden\n1300,winter\n1310,spring\n1320,summer\n", all, `error: "winter" in "Perioden" is not a period`, ""},
		{"counts along a row", "k,a,b,c\n2017 winter,1300,1310,1320\n2017 spring,1400,1510,1320\n", all, "error: found no periods", ""},
		{"years under an unknown word", "obec,ročník,x\nA,2012,1\nA,2016,2\nA,2021,3\nB,2012,4\nB,2016,5\nB,2021,6\n", all, "A: 2012=1 2016=2 2021=3; B: 2012=4 2016=5 2021=6", `"ročník" are read as periods`},
	})
}

func TestWeeksAndQuartersSpelledLikeMonths(t *testing.T) {
	t.Parallel()
	const quarters, read = ",x\n2020-03,1\n2020-04,2\n2021-01,3\n2021-02,4\n", "x: 2020-Q3=1 2020-Q4=2 2021-Q1=3 2021-Q2=4"
	checkReadings(t, []reading{
		{"could be either", "period" + quarters, all, "error: pass --frequency quarterly or monthly", ""},
		{"across", "k,202003,202004,202101,202102\na,1,2,3,4\n", all, "error: pass --frequency quarterly or monthly", ""},
		{"by the flag", "period" + quarters, table.Options{Frequency: series.Quarterly}, read, "year and quarter"},
		{"by the heading", "year_quarter" + quarters, all, read, ""},
		{"months by the heading", "month" + quarters, all, "x: 2020-03=1 2020-04=2 2021-01=3 2021-02=4", ""},
		{"months that stand for quarters", "quarter,x\n2020-01,1\n2020-04,2\n", table.Options{Frequency: series.Quarterly}, "x: 2020-Q1=1 2020-Q2=2", ""},
		{"weeks past the months", "period,x\n202012,1\n202013,2\n202014,3\n202015,4\n", all, "x: 2020-W12=1 2020-W13=2 2020-W14=3 2020-W15=4", "year and week"},
		{"weeks by the heading", "year_week,x\n2020-01,1\n2020-02,2\n", all, "x: 2020-W01=1 2020-W02=2", "year and week"},
		{"weeks by the flag", "period,x\n2020-01,1\n2020-02,2\n", table.Options{Frequency: series.Weekly}, "x: 2020-W01=1 2020-W02=2", ""},
		{"a sheet of months beside one of weeks", zipped(t, map[string]string{"a": "period,m\n2019-12,1\n2020-01,2\n", "b": "period,w\n2020-W01,3\n2020-W02,4\n"}),
			table.Options{Frequency: series.Weekly}, "w: 2020-W01=3 2020-W02=4", `not weekly: "m"`},
		{"months by the heading, beside weeks", zipped(t, map[string]string{"a": "month,m\n2020-01,1\n2020-02,2\n", "b": "period,w\n2020-W01,3\n2020-W02,4\n"}),
			table.Options{Frequency: series.Weekly}, "w: 2020-W01=3 2020-W02=4", `not weekly: "m"`},
		{"months by the heading, whatever the flag", "month,x\n2020-01,1\n2020-02,2\n", table.Options{Frequency: series.Quarterly}, "error: duplicate period", ""},
		{"German weeks across", "k,KW 1 2025,KW 2 2025,KW 3 2025,KW 4 2025,KW 5 2025\na,1,2,3,4,5\n", all, `error: "KW 5 2025" is not a period`, ""},
		{"German weeks under their year", ",2025,,,,\nk,KW 1,KW 2,KW 3,KW 4,KW 5\na,1,2,3,4,5\n", all, `error: "KW 5" is not a period`, ""},
		{"German weeks beside their year", "Jahr,KW1,KW2,KW3,KW4,KW5\n2020,1,2,3,4,5\n", all, "KW1: 2020=1; KW2: 2020=2; KW3: 2020=3; KW4: 2020=4; KW5: 2020=5", ""},
		{"German weeks", "Zeit,x\nKW 3 2020,1\nKW 4 2020,2\nKW 5 2020,3\n", all, "x: 2020-W03=1 2020-W04=2 2020-W05=3", ""},
		{"weeks across", "k,2020-11,2020-12,2020-13\na,1,2,3\n", all, `error: "2020-13" is not a period`, ""},
	})
}

func TestMixedUnits(t *testing.T) {
	t.Parallel()
	checkReadings(t, []reading{
		{"percent and fraction", "year,x\n2019,1.5%\n2020,0.02\n", all, `error: line 3: "x" mixes units`, ""},
		{"a sign on the first row", "year,x\n2019,1.5%\n2020,2\n", all, "x: 2019=1.5 2020=2", "all are read as percentages"},
		{"currencies", "year,x\n2019,$5\n2020,6\n2021,7 €\n", all, `error: line 4: "x" mixes units: it is in € here, and in $ in line 2`, ""},
		{"one currency in two spellings", "year,x\n2019,€5\n2020,EUR 6\n", all, "x: 2019=5 2020=6", ""},
		{"a unit for each series", "k,2019,2020\na,$1,$2\nb,€3,€4\nc,5%,0\n", all, "a: 2019=1 2020=2; b: 2019=3 2020=4; c: 2019=5 2020=0", ""},
	})
}

func TestKindsOfPublicFiles(t *testing.T) {
	t.Parallel()
	const top, read = "month,x\n2020-01,1\n2020-02,2\n", "x: 2020-01=1 2020-02=2"
	const sideBySide = "Year,Index,,Date,Index\n2000,1,,2019-01,5\n2001,2,,2019-02,6\n2002,3,,,\n2003,4,,,\n2004,5,,,\n"
	checkReadings(t, []reading{
		{"errors in German", "Jahr;x\n2019;#WERT!\n2020;#WERT!\n2021;1,5\n", all, "x: 2021=1.5", `line 2 ("#WERT!")`},
		{"a mark of the publisher's own", "year,x,y\n2017,geheim,1\n2018,geheim,2\n2019,geheim,3\n2020,1.5,4\n", table.Options{Column: "x"}, "x: 2020=1.5", `line 2 ("geheim")`},
		{"counts among a word", "year,x,y\n2017,geheim,1\n2018,geheim,2\n2019,geheim,3\n2020,geheim,3\n2021,15,4\n", all, `error: "x" changes from "geheim" to "15"`, ""},
		{"those counts picked", "year,x,y\n2017,geheim,1\n2018,geheim,2\n2019,geheim,3\n2020,15,4\n", table.Options{Column: "x"}, "x: 2020=15", "geheim"},
		{"a first row that is no header", "when,x\nflash March 2020,3\n2020-02,2\n2020-01,1\n", all, read, `("flash March 2020, 3"); left out 1 number`},
		{"numbers among text", "year,x,y\n2016,low,1\n2017,low,2\n2018,<5,3\n2019,low,4\n2020,7.5,5\n2021,low,6\n", all, `error: "x" changes from "low" to "<5"`, ""},
		{"a last row with words before its period", top + "flash March 2020,3\n", all, "error: line 4", ""},
		{"a last row with only a month", top + "March (so far),3\n", all, "error: line 4", ""},
		{"a summary right under", top + "12-month change,3\n2020 average,1.5\n", all, read, "left out 2 numbers"},
		{"a summary after a gap", top + "\n,3\n", all, read, `line 5 ("3"); left out 1 number`},
		{"a summary under a title", top + "Veränderung,\n2019-2020,3\n", all, read, "left out 1 number"},
		{"a sparse series alone", "date,x\n2011-12-01,1\n2014-02-01,2\n2019-05-01,3\n", all, "x: 2011-12=1 2014-02=2 2019-05=3", ""},
		{"sparse and regular by chance", "date,k,x\n2011-01-15,A,1\n2011-02-15,A,2\n2011-03-15,A,3\n2011-01-15,B,4\n2012-01-15,B,5\n", all, "A: 2011-01=1 2011-02=2 2011-03=3; B: 2011-01=4 2012-01=5", ""},
		{"two frequencies in a long table", "date,k,x\n2011-01-01,A,1\n2011-02-01,A,2\n2011-03-01,A,3\n2011-04-01,A,3\n2011-01-01,B,4\n2011-04-01,B,5\n2011-07-01,B,6\n", all, "A: 2011-01=1 2011-02=2 2011-03=3 2011-04=3; B: 2011-Q1=4 2011-Q2=5 2011-Q3=6", ""},
		{"censuses", "date,x\n1991-04-21,1\n2001-04-29,2\n2011-03-27,3\n", all, "x: 1991=1 2001=2 2011=3", ""},
		{"JSON series with labels of any name", `[{"meta":{"geo":"AA"},"n":2,"t":["2019","2020"],"v":[1,2]},{"meta":{"geo":"BB"},"n":2,"t":["2019","2020"],"v":[3,4]}]`, all, "AA: 2019=1 2020=2; BB: 2019=3 2020=4", `left out 2 numbers under ["n"]`},
		{"JSON series with numbers for names", `{"series":[{"id":7,"data":[["2019",1],["2020",2]]},{"id":9,"data":[["2019",3],["2020",4]]}]}`, all, "7: 2019=1 2020=2; 9: 2019=3 2020=4", ""},
		{"one JSON table is named by its lists", `{"country":"DE","month":["2020-01","2020-02"],"x":[1,2]}`, all, read, ""},
		{"also in a list", `[{"name":"DE","columns":["month","x"],"data":[["2020-01",1],["2020-02",2]]}]`, all, read, ""},
		{"one JSON table a line", `{"name":"A","t":["2019","2020"],"v":[1,2]}` + "\n" + `{"name":"B","t":["2019","2020"],"v":[3,4]}`, all, "A: 2019=1 2020=2; B: 2019=3 2020=4", ""},
		{"headings under the header, and remarks over the title", "Source,ONS,Table 1\nHouse prices\nyear,x,x\n,SA,NSA\n2019,1,2\n2020,3,4\n", all, "SA x: 2019=1 2020=3; NSA x: 2019=2 2020=4", ""},
		{"a sheet of notes that breaks off", zipped(t, map[string]string{"a": top, "b": "weights,\n" + strings.Repeat("x,0.5\n", 2000) + "\"y,0.25\n"}), all, read, "counted only as far as it can be read"},
		{"pages of one JSON series", `[{"next":"/2","data":[{"month":"2020-01","x":1}]},{"next":"/3","data":[{"month":"2020-02","x":2}]}]`, all, read, ""},
		{"base years over names", ",2015,,2020,\nDate,P,R,P,R\n2020-01,1,2,3,4\n", all, "2015 P: 2020-01=1; 2015 R: 2020-01=2; 2020 P: 2020-01=3; 2020 R: 2020-01=4", "left out 2 numbers"},
		{"quartiles", "year,group,x\n2019,First,1\n2019,Second,2\n2019,Third,3\n2019,Fourth,4\n", all, "First: 2019=1; Second: 2019=2; Third: 2019=3; Fourth: 2019=4", ""},
		{"JSON in a Markdown fence", "```json\n[{\"date\":\"2020\",\"x\":1}]\n```\n", all, "error: line 1: a comment stands before the JSON", ""},
		{"a list within a JSON record", `[{"date":"2020-01","x":1,"band":[0.5,"1.5"]},{"date":"2020-02","x":2}]`, all, read, `left out 2 numbers under ["band"]`},
		{"a key of noughts and ones", "year,sa,x\n2019,0,1.5\n2020,0,2.5\n2019,1,3.5\n2020,1,4.5\n", all, `error: pass --key "sa"`, ""},
		{"a key beside another", "geo,year,sa,x\nA,2019,0,1.5\nA,2019,1,3.5\nB,2019,0,1.5\nB,2019,1,3.5\n", all, `error: pass --key "geo" --key "sa"`, ""},
		{"periods over names", ",2019,,2020,\nk,Price,Sales,Price,Sales\nA,1,2,3,4\n", all, "A Price: 2019=1 2020=3; A Sales: 2019=2 2020=4", ""},
		{"names over periods", ",Price,,Sales,\nk,2019,2020,2019,2020\nA,1,2,3,4\n", all, "A Price: 2019=1 2020=2; A Sales: 2019=3 2020=4", ""},
		{"a short table beside a long one", sideBySide, all, "error: side by side", ""},
		{"only the table picked", sideBySide, table.Options{PeriodColumn: "D"}, "Index (column E): 2019-01=5 2019-02=6", `left out 2 numbers in "Index": they belong to another table`},
		{"a heading that both tables have", sideBySide, table.Options{PeriodColumn: "D", Column: "Index"}, "Index (column E): 2019-01=5 2019-02=6", ""},
		{"numbers on a sheet of notes", zipped(t, map[string]string{"a": top, "b": "weights,\nx,0.5\ny,0.25\n"}), all, read, "passed over f (b): found no periods; left out 2 numbers in line 2 to line 3"},
		{"columns with different marks", "year;x;y;z\n2020;1.5;2,5;1,250\n", all, "error: --decimal point or comma", ""},
	})
}
