package table_test

import (
	"fmt"
	"testing"

	"github.com/cyclewatch/cyclewatch/ingest/table"
)

func TestSeriesAreNotJoinedUnasked(t *testing.T) {
	const after = "year,x,town\n2016,1,Leeds\n2017,2,Leeds\n2018,3,York\n2019,4,York\n"
	const keyed = "geo,year,x,bank\nUS,2016,1,Ash\nUS,2017,2,Ash\nUS,2018,3,Oak\nGB,2018,4,Oak\n"
	const runs = "area,year,x\nNorth,2016,1\n,2017,2\nSouth,2018,3\n,2019,4\n"
	const sections = "year,x\nNorth,\n2016,1\n2017,2\nSouth,\n2018,3\n2019,4\n"
	const one, two = "x: 2016=1 2017=2 2018=3 2019=4", "North: 2016=1 2017=2; South: 2018=3 2019=4"
	keys := func(names ...string) table.Options { return table.Options{All: true, Key: names} }
	checkReadings(t, []reading{
		{"label after the values", after, all, `error: line 4: "town" changes from "Leeds" to "York", which may or may not start another series; pass --key "town" if it does, or --key none if not`, ""},
		{"made a key", after, keys("town"), "Leeds: 2016=1 2017=2; York: 2018=3 2019=4", ""},
		{"made no key", after, keys("none"), one, "ignored"},
		{"picked by --where", after, table.Options{Where: map[string]string{"town": "York"}}, "x: 2018=3 2019=4", ""},
		{"beside another key", keyed, all, `error: pass --key "geo" --key "bank" if it does, or --key "geo" if not`, ""},
		{"code after the values", "year,x,firm_id\n2016,1,7\n2017,2,7\n2018,3,9\n2019,4,9\n", all, `error: "firm_id" changes`, ""},
		{"flags after the values", "year,x,s\n2016,1,A\n2017,2,A\n2018,3,A\n2019,4,P\n", all, one, "ignored"},
		{"occasional remarks", "year,x,event\n2016,1,\n2017,2,Strike\n2018,3,Strike\n2019,4,\n", all, one, "ignored"},
		{"a label that is blank once", "firm,year,x\nAsh,2016,1\nAsh,2017,2\n,2018,3\nOak,2019,4\nOak,2020,5\n", all, `error: "firm" changes`, ""},
		{"labels that look like flags", "year,x,cc\n2016,1,de\n2017,2,de\n2016,3,fr\n2017,4,fr\n", all, "de: 2016=1 2017=2; fr: 2016=3 2017=4", ""},
		{"subtotals", "area,year,x\nNorth,2016,1\n,2017,2\nNorth Total,,3\nSouth,2018,3\n,2019,4\n", all, two, "North Total"},
		{"a second header of years", "geo,2016,2017\nA,1,2\ngeo,2018,2019\nB,3,4\n", all, "error: line 3: this row heads a second table", ""},
		{"labels where they change", runs, all, two, "the label above"},
		{"one run by --where", runs, table.Options{Where: map[string]string{"area": "South"}}, "South: 2018=3 2019=4", ""},
		{"runs with periods across", "geo,item,2016,2017\nUS,a,1,2\n,b,3,4\nGB,a,..,..\n,b,7,8\n", all, "US a: 2016=1 2017=2; US b: 2016=3 2017=4; GB b: 2016=7 2017=8", "the label above"},
		{"sections", sections, all, `error: line 5: the heading "South" may start another series`, ""},
		{"sections of one series", sections, keys("none"), one, "South"},
		{"sections by frequency", "period,x\nYears\n2016,1\n2017,2\nQuarters\n2017Q1,3\n2017Q2,4\n", all, "x annual: 2016=1 2017=2; x quarterly: 2017-Q1=3 2017-Q2=4", ""},
	})
}

func TestExportsOfOtherPrograms(t *testing.T) {
	checkReadings(t, []reading{
		{"financial years that could be months", "year,x\n2008-09,1\n2009-10,2\n2010-11,3\n", all, "x: 2008=1 2009=2 2010=3", "financial years"},
		{"one month that could be a financial year", "month,x\n2008-09,1\n2008-10,2\n", all, "x: 2008-09=1 2008-10=2", ""},
		{"a new year left out", "year,month,x\n2020,Nov,1\n,Dec,2\n,Jan,3\n", all, `error: line 4: "Jan" seems to be in another year`, ""},
		{"a century of short years", "month,x\n" + lines(100, func(i int) string { return fmt.Sprintf("Dec-%02d,1\n", i) }), all, "error: write them with four", ""},
		{"quarters written like months", "quarter,x\n202001,1\n202002,2\n202003,3\n", all, "x: 2020-Q1=1 2020-Q2=2 2020-Q3=3", "year and quarter"},
		{"years with footnotes", "year,x\n2019,1\n2020 1/,2\n2021²,3\n", all, "x: 2019=1 2020=2 2021=3", ""},
		{"some months across", "year,Mar,Jun,Sep,Dec\n2020,1,2,3,4\n2021,5,,,\n", all, "value: 2020-Q1=1 2020-Q2=2 2020-Q3=3 2020-Q4=4 2021-Q1=5", ""},
		{"a code for no value", "year,x\n2019,1\n2020,-999\n", all, "x: 2019=1 2020=-999", `no value: line 3 ("-999")`},
		{"flagged years", "year,x\n2020,1\n2021e,2\n2022F,3\n2023 (est.),4\n", all, "x: 2020=1 2021=2 2022=3 2023=4", ""},
		{"middles of months", "date,x\n2020.958,1\n2021.042,2\n2021.125,3\n", all, "x: 2020-12=1 2021-01=2 2021-02=3", "middle"},
		{"pandas weeks", "week,x\n2024-01-01/2024-01-07,1\n2024-01-08/2024-01-14,2\n", all, "x: 2024-W01=1 2024-W02=2", ""},
		{"years after names", "geo,gdp2020,gdp2021,pop2020,pop2021\nUS,1,2,3,4\n", all, "US gdp: 2020=1 2021=2; US pop: 2020=3 2021=4", ""},
		{"base years after names", "year,cpi2015,cpi2020\n2020,1,2\n2021,3,4\n", all, "cpi2015: 2020=1 2021=3; cpi2020: 2020=2 2021=4", ""},
		{"codes under the header", "when,a,b\nTransform:,5,2\n2020-01,1,2\n2020-02,3,4\n", all, "a: 2020-01=1 2020-02=3; b: 2020-01=2 2020-02=4", "Transform"},
		{"millions are not months", "month,x,vol\n2020-01,1,1.05M\n2020-02,2,1.15M\n", all, "x: 2020-01=1 2020-02=2", `ignored "vol"`},
		{"scaled money", "year,x\n2020,$950K\n2021,$1.1M\n", all, "x: 2020=950000 2021=1.1e+06", ""},
		{"more marks for no value", "year,x\n2019,1\n2020,.a\n2021,Bank holiday\n2022,2\n", all, "x: 2019=1 2022=2", "gaps: 2"},
		{"blanks among spaces", "year a b\n2020 1 2\n2021   4\n", all, "error: write NA", ""},
	})
}
