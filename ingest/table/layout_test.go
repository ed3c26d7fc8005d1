package table_test

import (
	"fmt"
	"strings"
	"testing"
	"time"

	"github.com/cyclewatch/cyclewatch/ingest/table"
	"github.com/cyclewatch/cyclewatch/series"
)

// spell writes series as "name: period=value period@published=value; name: ...".
func spell(all []series.Series) string {
	var texts []string
	for _, s := range all {
		text := s.Name + ":"
		for _, o := range s.Observations {
			text += " " + s.Frequency.Format(o.Period)
			if !o.KnownAt.IsZero() {
				text += "@" + o.KnownAt.Format(time.DateOnly)
			}
			if o.Withdrawn {
				text += "=withdrawn"
			} else {
				text += fmt.Sprint("=", o.Value)
			}
		}
		texts = append(texts, text)
	}
	return strings.Join(texts, "; ")
}

type reading struct {
	name, file string
	options    table.Options
	// want is the spelled result, or after "error: " a part of the error.
	want string
	// note is a part of some note.
	note string
}

func checkReadings(t *testing.T, readings []reading) {
	t.Helper()
	for _, r := range readings {
		t.Run(r.name, func(t *testing.T) {
			result, err := table.Read("f", strings.NewReader(r.file), r.options)
			if cause, fails := strings.CutPrefix(r.want, "error: "); fails {
				if err == nil || !strings.Contains(err.Error(), cause) {
					t.Fatalf("got %s, error %v\nwant an error with %s", spell(result.Series), err, cause)
				}
				must(t, checkAdvice(r.file, r.options, err, 0))
				return
			}
			if got := spell(result.Series); err != nil || got != r.want {
				t.Fatalf("got  %s, error %v\nwant %s", got, err, r.want)
			}
			if notes := strings.Join(result.Notes, "\n"); !strings.Contains(notes, r.note) {
				t.Errorf("no note says %q:\n%s", r.note, notes)
			}
		})
	}
}

var all = table.Options{All: true}

// The layouts are publishers' and programs'; the values are invented.
func TestLayouts(t *testing.T) {
	checkReadings(t, []reading{
		{"dots for missing", "DATE,IDX\n2020-01-02,1.5\n2020-01-03,.\n2020-01-06,2\n2020-01-07,3\n", all, "IDX: 2020-01-02=1.5 2020-01-06=2 2020-01-07=3", "left as gaps: 1"},
		{"wide in column order", "year,a,b\n2000,,1\n2001,2,3\n", all, "a: 2001=2; b: 2000=1 2001=3", ""},
		{"wide with mixed frequencies", "date,m,q\n2020-01-01,1,7\n2020-02-01,2,\n2020-03-01,3,\n2020-04-01,4,8\n", all, "m: 2020-01=1 2020-02=2 2020-03=3 2020-04=4; q: 2020-Q1=7 2020-Q2=8", ""},
		{"values that look like years", "1870,1695,1876\n1871,1755,1899\n1872,1701,1850\n", all, "column B: 1870=1695 1871=1755 1872=1701; column C: 1870=1876 1871=1899 1872=1850", ""},
		{"values before periods", "price,month\n1657,2020-01\n1658,2020-02\n1659,2020-03\n", all, "price: 2020-01=1657 2020-02=1658 2020-03=1659", ""},
		{"one row", "period,value\n2020-Q1,4\n", all, "value: 2020-Q1=4", ""},
		{"long, interleaved", "date,land,x\n2020,A,1\n2020,B,2\n2021,A,3\n2021,B,4\n", all, "A: 2020=1 2021=3; B: 2020=2 2021=4", ""},
		{"long, key after the value", "date,x,land\n2020,1,A\n2021,3,A\n2020,2,B\n2021,4,B\n", all, "A: 2020=1 2021=3; B: 2020=2 2021=4", ""},
		{"long, periods that never collide", "country,year,x\nA,2000,1\nA,2001,2\nB,2002,3\nB,2003,4\n", all, "A: 2000=1 2001=2; B: 2002=3 2003=4", ""},
		{"long, two keys", "geo,unit,time,value\nA,i,2020,1\nA,g,2020,2\nB,i,2020,3\nB,g,2020,4\n", all, "A i: 2020=1; A g: 2020=2; B i: 2020=3; B g: 2020=4", ""},
		{"long, numeric key", "id,year,x\n7,2000,1.5\n7,2001,2\n9,2000,3\n9,2001,4\n", all, "7: 2000=1.5 2001=2; 9: 2000=3 2001=4", ""},
		{"long, numeric key of any name", "firm,year,x\n7,2000,1.5\n7,2001,2\n9,2000,3\n9,2001,4\n", all, "7: 2000=1.5 2001=2; 9: 2000=3 2001=4", ""},
		{"long, numeric key by the flag", "year,firm,x\n2000,7,1.5\n2001,7,2\n2000,9,3\n2001,9,4\n", table.Options{All: true, Key: []string{"firm"}}, "7: 2000=1.5 2001=2; 9: 2000=3 2001=4", ""},
		{"names that look like other things", "series,period,value\nQ1 2020,2000,1\nQ2 2020,2000,2\nm²,2000,3\n", all, "Q1 2020: 2000=1; Q2 2020: 2000=2; m²: 2000=3", ""},
		{"Namibia is not missing", "geo,time,value\nNA,2020,1\nZA,2020,2\n", all, "NA: 2020=1; ZA: 2020=2", ""},
		{"record ids", "id,date,x\n501,2020-01,1\n502,2020-02,2\n507,2020-03,3\n", all, "x: 2020-01=1 2020-02=2 2020-03=3", ""},
		{"status column", "month,x,s\n2020-01,1,\n2020-02,2,\n2020-03,3,p\n", all, "x: 2020-01=1 2020-02=2 2020-03=3", `ignored "s"`},
		{"weekday column", "date,wd,x\n2020-01-06,Mon,1\n2020-01-07,Tue,2\n2020-01-13,Mon,3\n2020-01-14,Tue,4\n", all, "x: 2020-01-06=1 2020-01-07=2 2020-01-13=3 2020-01-14=4", ""},
		{"SDMX", "DATAFLOW,FREQ,REF_AREA,UNIT,TIME_PERIOD,OBS_VALUE,OBS_STATUS,DECIMALS\nX(1.0),Q,AA,628,2020-Q2,2,E,1\nX(1.0),Q,AA,628,2020-Q1,1,A,1\nX(1.0),Q,AA,771,2020-Q1,5,A,1\nX(1.0),Q,BB,628,2020-Q1,NaN,M,1\nX(1.0),Q,BB,628,2020-Q2,3,A,1\n", all,
			"AA 628: 2020-Q1=1 2020-Q2=2; AA 771: 2020-Q1=5; BB 628: 2020-Q2=3", ""},
		{"SDMX with labels", "FREQ:Frequency,REF_AREA:Area,TIME_PERIOD:Time period,OBS_VALUE:Value\nM: Monthly,AA: Aland,2020-01-31,1\nM: Monthly,BB: Bland,2020-01-31,2\n", table.Options{Where: map[string]string{"REF_AREA": "BB"}}, "BB: Bland: 2020-01=2", ""},
		{"SDMX with a date of update", "DATAFLOW,LAST UPDATE,freq,geo,TIME_PERIOD,OBS_VALUE,OBS_FLAG\nE,02/03/24 23:00:00,A,AT,2020,1,\nE,02/03/24 23:00:00,A,AT,2021,2,p\n", all, "AT: 2020=1 2021=2", ""},
		{"period as code and label", "LOCATION,TIME,Time,Unit Code,PowerCode Code,Reference Period,Value,Flags\nAUS,2020-Q1,Q1-2020,IDX,0,2015=100,1,\nAUS,2020-Q2,Q2-2020,IDX,0,2015=100,2,\n", all, "AUS: 2020-Q1=1 2020-Q2=2", ""},
		{"statistics office, long", "REF_DATE,GEO,UOM_ID,VECTOR,COORDINATE,VALUE,STATUS,DECIMALS\n2020-01,Canada,17,v1,1.1,5,,1\n2020-02,Canada,17,v1,1.1,6,E,1\n2020-01,Yukon,17,v2,2.1,7,,1\n2020-02,Yukon,17,v2,2.1,,x,1\n", all, "v1: 2020-01=5 2020-02=6; v2: 2020-01=7", ""},
		{"entity, code, year", "Entity,Code,Year,Life\nAland,ALA,2000,1\nAland,ALA,2001,2\nWorld,,2000,3\nWorld,,2001,4\n", all, "Aland: 2000=1 2001=2; World: 2000=3 2001=4", ""},
		{"metadata over a flag column", "\"\";K.D;K.D_FLAGS\n\"\";Kurs;\nDezimalstellen;4;\nStand vom;14.04.2022 16:01:15 Uhr;\n1999-01-03;.;Kein Wert\n1999-01-04;1,5001;\n1999-01-05;1,250;\n\"\";Bemerkung: neu;\n", all, "K.D: 1999-01-04=1.5001 1999-01-05=1.25", "Dezimalstellen"},
		{"stacked frequencies", stacked, all, "AB12 annual: 2019=1 2020=2; AB12 quarterly: 2020-Q1=3; AB12 monthly: 2020-01=4 2020-02=5", ""},
		{"metadata that ends with ids", "F1 RATES\nTitle,Cash rate,Bills\nUnits,Per cent,Per cent\n\nPublication date,02-Jan-2024,03-Jan-2024\nSeries ID,C1,B1\n04-Jan-2011,4.75,4.9\n05-Jan-2011,4.5,\n06-Jan-2011,4.5,5\n", all, "C1: 2011-01-04=4.75 2011-01-05=4.5 2011-01-06=4.5; B1: 2011-01-04=4.9 2011-01-06=5", ""},
		{"three header rows", "Price,Close,Close,Volume\nTicker,AA,BB,AA\nDate,,,\n2020-01-02,1,2,30\n2020-01-03,3,4,40\n", all, "Close AA: 2020-01-02=1 2020-01-03=3; BB: 2020-01-02=2 2020-01-03=4; Volume AA: 2020-01-02=30 2020-01-03=40", ""},
		{"merged headings", ",Prices\n,All,,New,\nbase = 100,Index,Price,Index,Price\n,,£,,£\nQ4 1952,100,1,100,2\nQ1 1953,101,3,Series discontinued,\n", all, "All Index: 1952-Q4=100 1953-Q1=101; All Price: 1952-Q4=1 1953-Q1=3; New Index: 1952-Q4=100; New Price: 1952-Q4=2", "Series discontinued"},
		{"repeated heading", "year,x,x\n2000,1,2\n2001,3,4\n", all, "x: 2000=1 2001=3; x (column C): 2000=2 2001=4", ""},
		{"titles and footnotes", "Prices, by month, 2020\n2020\n# made up\n\nmonth,x\n2020-01,1\nmonth,x\n2020-02,2\nTotal,3\n\n1) Provisional\nSource: office, 2024\n2020 figures are estimates\n", all, "x: 2020-01=1 2020-02=2", `line 9 ("Total, 3")`},
		{"a date in a footnote", "year,x\n2000,1\n2001,2\n2002,3\nUpdated,2024-06-28\nNext,2024-07-28\n", all, "x: 2000=1 2001=2 2002=3", "Updated"},
		{"a constant that looks like a year", "month,x,data\n2020-01,2000,1657\n2020-02,2000,1890\n2020-03,2000,1700\n", all, "x: 2020-01=2000 2020-02=2000 2020-03=2000; data: 2020-01=1657 2020-02=1890 2020-03=1700", ""},
		{"codes that look like quarters", "unit,geo,TIME_PERIOD,OBS_VALUE\nI10,AT,2020,1\nI15,AT,2020,2\n", all, "I10: 2020=1; I15: 2020=2", ""},
		{"months, then years", "Made from the 202312 database.\n\n,A,B\n192611, 1, 2\n192612, 3, 4\n192701, 5, 6\n\n Annual: January-December \n,A,B\n  1927, 7, 8\n\nCopyright 2023 Some One\n", table.Options{Column: "A", All: true}, "A monthly: 1926-11=1 1926-12=3 1927-01=5; A annual: 1927=7", ""},
		{"units under the header", ";;Index;Change\n;;2020=100;in (%)\n2022;Januar;105,2;+4,2\n2022;Februar;106,0;-\n© Amt, 2024\n", all, "Index: 2022-01=105.2 2022-02=106; Change: 2022-01=4.2", ""},
		{"notes that are money", "month,Notes and coin,x\n2020-01,1.5,2\n", all, "Notes and coin: 2020-01=1.5; x: 2020-01=2", ""},
		{"spaces and decimal commas", "2020-01 1,5\n2020-02 2,5\n", all, "value: 2020-01=1.5 2020-02=2.5", ""},
		{"quotes", "Date,Close/Last,Vol.,Change %\n\"Jan 03, 2020\",\"$1,201.50\",1.2K,-0.5%\n\"Jan 02, 2020\",\"$1,200.00\",3.1M,1%\n", all, "Close/Last: 2020-01-02=1200 2020-01-03=1201.5; Change %: 2020-01-02=1 2020-01-03=-0.5", `ignored "Vol."`},

		{"across, packed labels", "unit,geo\\time\t2021 \t2020 \nI,AA\t2.5 p\t1 \nI,BB\t: c\t3 be\n", all, "I,AA: 2020=1 2021=2.5; I,BB: 2020=3", "status flags: 2"},
		{"across, by packed label", "unit,geo\\time\t2020Q2 \t2020Q1 \nI,AA\t2\t1 \nI,BB\t4\t3\n", table.Options{Where: map[string]string{"geo": "BB"}}, "I,BB: 2020-Q1=3 2020-Q2=4", ""},
		{"across, month ends", "RegionID,SizeRank,RegionName,State,2000-01-31,2000-02-29\n102,0,Land,,1,2\n394,1,\"Town, NY\",NY,,4\n", all, "Land: 2000-01=1 2000-02=2; Town, NY: 2000-02=4", ""},
		{"across, under a preamble", "\"Data Source\",\"WDI\",\n\n\"Last Updated Date\",\"2024-06-28\",\n\n\"Country Name\",\"Country Code\",\"1960\",\"1961\",\"1962\",\n\"Aland\",\"ALA\",\"1\",\"\",\"2\",\n\"Bland\",\"BLA\",\"\",\"\",\"\",\n", all, "ALA: 1960=1 1962=2", "Bland"},
		{"across, dressed years", "Country Name,2000 [YR2000],2001 [YR2001]\nAland,1,..\nBland,2,3\n,,\nLast Updated: 06/28/2024,,\n", all, "Aland: 2000=1; Bland: 2000=2 2001=3", ""},
		{"across, from R", "\"\",\"name\",\"X2000.01.31\",\"X2000.02.29\"\n\"1\",\"a\",1,2\n\"2\",\"b\",3,NA\n", all, "a: 2000-01=1 2000-02=2; b: 2000-01=3", ""},
		{"across, with a column of years", "ISO\tSubject\t2000\t2001\t2002\tEstimates Start After\nAAA\tGDP\t1,200.5\tn/a\t3\t2001\nAAA\tCPI\t4\t5\t--\t2001\nBBB\tGDP\t6\t7\t8\t2002\n", all, "AAA GDP: 2000=1200.5 2002=3; AAA CPI: 2000=4 2001=5; BBB GDP: 2000=6 2001=7 2002=8", ""},
		{"across, stacked frequencies", "Country,2020,2020Q1,2020M1,2020M2\nA,1,2,3,4\n", all, "A annual: 2020=1; A quarterly: 2020-Q1=2; A monthly: 2020-01=3 2020-02=4", ""},
		{"across, one series like years", "month,2020-01,2020-02,2020-03\nstarts,1657,1667,1620\n", all, "starts: 2020-01=1657 2020-02=1667 2020-03=1620", ""},
		{"across, selected years", "k,1990,2000,2005,2023\na,1,2,3,4\n", all, "a: 1990=1 2000=2 2005=3 2023=4", ""},
		{"across, rows of status codes", "k,Attribute,2019,2020\nA,Value,1,2\nA,Status,K,\nB,Value,3,4\n", all, "A: 2019=1 2020=2; B: 2019=3 2020=4", "Status"},
		{"across, no labels", "2000,2001,2002\n1.5,2.5,3.5\n", all, "value: 2000=1.5 2001=2.5 2002=3.5", ""},
		{"across, quarters under years", "Line,,2020,,,,2021\n,,Q1,Q2,Q3,Q4,Q1\n1,Output,1,2,3,4,5\n", all, "Output: 2020-Q1=1 2020-Q2=2 2020-Q3=3 2020-Q4=4 2021-Q1=5", ""},
		{"years down, quarters across", "Year,Qtr1,Qtr2,Qtr3,Qtr4,Annual\n2020,1,2,3,4,2.5\n2021,5,,,,\n", table.Options{Frequency: series.Quarterly}, "value quarterly: 2020-Q1=1 2020-Q2=2 2020-Q3=3 2020-Q4=4 2021-Q1=5", "value annual"},
		{"quarters down, years across", ",2020,2021\nQ1,1,5\nQ2,2,\nQ3,3,\nQ4,4,\n", all, "value: 2020-Q1=1 2020-Q2=2 2020-Q3=3 2020-Q4=4 2021-Q1=5", ""},
		{"money is not months", "year,M1,M2\n2000,1,2\n2001,3,4\n", all, "M1: 2000=1 2001=3; M2: 2000=2 2001=4", ""},

		{"year and quarter, no header", "AA,1975,3,1.5\nAA,1975,4,2\nAA,1976,1,3\nBB,1975,4,4\nBB,1976,1,5\n", all, "AA: 1975-Q3=1.5 1975-Q4=2 1976-Q1=3; BB: 1975-Q4=4 1976-Q1=5", ""},
		{"year and period, by label", "frequency,place_id,yr,period,nsa,sa\nmonthly,A,1991,1,1,2\nmonthly,A,1991,2,3,4\nquarterly,B,1991,1,5,\nquarterly,B,1991,2,6,\n", all, "A nsa: 1991-01=1 1991-02=3; A sa: 1991-01=2 1991-02=4; B nsa: 1991-Q1=5 1991-Q2=6", ""},
		{"year and coded period", "series_id\tyear\tperiod\tvalue\tfootnote_codes\nCU1   \t2020\tM11\t  1\t\nCU1   \t2020\tM12\t  2\tP\nCU1   \t2020\tM13\t 1.5\t\n", all, "CU1 monthly: 2020-11=1 2020-12=2; CU1 annual: 2020=1.5", ""},
		{"year only where it changes", "Jahr;Monat;x\n2019;November;1\n;Dezember;2\n2020;Januar;3\n", all, "x: 2019-11=1 2019-12=2 2020-01=3", ""},
		{"year carried down one column", ",x\n2019 Q3,1\nQ4,2\n2020 Q1,3\nQ2,4\n", all, "x: 2019-Q3=1 2019-Q4=2 2020-Q1=3 2020-Q2=4", ""},
		{"year, month and day", "day,month,year,x\n30,1,2020,1\n31,1,2020,2\n3,2,2020,3\n", all, "x: 2020-01-30=1 2020-01-31=2 2020-02-03=3", ""},
		{"date beside year and month", "date,year,month,x\n2020-01-01,2020,1,1\n2020-02-01,2020,2,2\n", all, "x: 2020-01=1 2020-02=2", ""},
		{"date and time", "<TICKER>,<DATE>,<TIME>,<CLOSE>\nAA,20200102,093000,1\nAA,20200102,093500,2\n", all, "AA: 2020-01-02T09:30:00Z=1 2020-01-02T09:35:00Z=2", "read as UTC"},
		{"R's write.csv", "\"\",\"time\",\"x\"\n\"1\",1990,1e+05\n\"2\",1990.25,NA\n\"3\",1990.5,3\n\"4\",1990.75,4\n", all, "x: 1990-Q1=100000 1990-Q3=3 1990-Q4=4", "fraction"},
		{"R's write.table", "\"date\" \"x\"\n\"5\" 2020-01-01 1\n\"9\" 2020-02-01 2\n", all, "x: 2020-01=1 2020-02=2", ""},
		{"pandas with two indexes", ",Unnamed: 0,date,x\n0,0,2020-01-31 00:00:00,1.0\n1,1,2020-02-29 00:00:00,2.0\n", all, "x: 2020-01=1 2020-02=2", ""},
		{"pandas, unnamed", ",0\n2020-01-31,1\n2020-02-29,2\n", all, "0: 2020-01=1 2020-02=2", ""},
		{"aligned text", "Title:   Made up\nRange:   2020-01-01 to 2020-02-01\n\nDATE         VALUE\n2020-01-01    1.5\n2020-02-01   12.5\n", all, "VALUE: 2020-01=1.5 2020-02=12.5", ""},
	})
}

const stacked = "\"Title\",\"An index\"\n\"CDID\",\"AB12\"\n\"Release date\",\"16-05-2017\"\n\"Important notes\",\n\"2019\",\"1\"\n\"2020\",\"2\"\n\"2020 Q1\",\"3\"\n\"2020 JAN\",\"4\"\n\"2020 FEB\",\"5\"\n"

func TestVintages(t *testing.T) {
	checkReadings(t, []reading{
		{"columns out of order", "DATE,G_20200901,G_20200501,G_20200701\n2019-10-01,.,9,9\n2020-01-01,1.5,1,1\n2020-04-01,2,.,.\n2020-07-01,3,.,.\n", all,
			"G: 2019-Q4@2020-05-01=9 2019-Q4@2020-09-01=withdrawn 2020-Q1@2020-05-01=1 2020-Q1@2020-09-01=1.5 2020-Q2@2020-09-01=2 2020-Q3@2020-09-01=3", "read as vintages"},
		{"one column picked", "DATE,G_20200901,G_20200501\n2020-Q1,1.5,1\n", table.Options{Column: "G_20200501"}, "G: 2020-Q1@2020-05-01=1", ""},
		{"triangle", ",2020-05-01,2020-08-01\n2020Q1,1,1.5\n2020Q2,,2\n", all, "value: 2020-Q1@2020-05-01=1 2020-Q1@2020-08-01=1.5 2020-Q2@2020-08-01=2", ""},
		{"quarters in headings", "DATE,OUT95Q2,OUT95Q3\n1994:Q4,1,1\n1995:Q1,#N/A,2\n", all, "OUT: 1994-Q4@1995-04-01=1 1995-Q1@1995-07-01=2", ""},
		{"rows", "period,value,known_at\n2020-Q1,2,2020-07-01\n2020-Q1,1,2020-05-01\n2020-Q1,1,2020-06-01\n", all, "value: 2020-Q1@2020-05-01=1 2020-Q1@2020-07-01=2", ""},
		{"rows that lapse", "period_start_date,G,realtime_start_date,realtime_end_date\n2020-01-01,1,2020-05-01,2020-05-31\n2020-01-01,2,2020-06-01,\n2020-04-01,3,2020-05-01,2020-05-31\n", all,
			"G: 2020-Q1@2020-05-01=1 2020-Q1@2020-06-01=2 2020-Q2@2020-05-01=3 2020-Q2@2020-06-01=withdrawn", ""},
		{"unrecognised column", "period,seen,x\n2020-Q1,2020-05-01,1\n2020-Q1,2020-06-01,2\n", all, "error: --vintage-column", ""},
		{"named column", "period,seen,x\n2020-Q1,2020-05-01,1\n2020-Q1,2020-06-01,2\n", table.Options{VintageColumn: "seen"}, "x: 2020-Q1@2020-05-01=1 2020-Q1@2020-06-01=2", ""},
	})
}

func TestJSONShapes(t *testing.T) {
	const two = "x: 2020-01=1.234 2020-02=2"
	checkReadings(t, []reading{
		{"records", `[{"date":"2020-01","x":1.234,"tags":["a"]},{"x":"2","date":"2020-02"}]`, all, two, ""},
		{"lines", "{\"date\":\"2020-01\",\"x\":1.234}\n\n{\"date\":\"2020-02\",\"x\":2}\n", all, two, ""},
		{"Python's NaN", `[{"date":"2020-01","x":1.234},{"date":"2020-02","x":2,"note":"\"NaN"},{"date":"2020-03","x":NaN}]`, all, two, ""},
		{"wrapped", `{"meta":{"updated":"2024-01-01","n":2},"result":{"data":[{"date":"2020-01","x":1.234},{"date":"2020-02","x":2}]}}`, all, two, ""},
		{"lists", `{"date":["2020-01","2020-02"],"x":[1.234,2]}`, all, two, ""},
		{"pandas columns", `{"date":{"0":1577836800000,"1":1580515200000},"x":{"0":1.234,"1":2}}`, all, two, "Unix"},
		{"pandas columns by date", `{"x":{"1577836800000":1.234,"1580515200000":2}}`, all, two, ""},
		{"pandas index", `{"0":{"date":"2020-01","x":1.234},"1":{"date":"2020-02","x":2}}`, all, two, ""},
		{"pandas split", `{"columns":["x"],"index":["2020-01","2020-02"],"data":[[1.234],[2]]}`, all, two, ""},
		{"by period", `{"Meta":{"Last":"2020-02-01"},"Monthly":{"2020-02":{"x":"2"},"2020-01":{"x":"1.234"}}}`, table.Options{}, "Monthly: 2020-01=1.234 2020-02=2", ""},
		{"pairs", `[["2020-01",1],["2020-02",2]]`, all, "value: 2020-01=1 2020-02=2", ""},
		{"rows under a header", `[["date","x"],["2020-01",1.234],["2020-02",2]]`, all, two, ""},
		{"nested labels", `[{"page":1,"total":3,"lastupdated":"2024-06-28"},[{"country":{"id":"AA","value":"Aland"},"date":"2021","value":null,"decimal":0},{"country":{"id":"AA","value":"Aland"},"date":"2020","value":1,"decimal":0},{"country":{"id":"BB","value":"Bland"},"date":"2020","value":2,"decimal":0}]]`, all, "Aland: 2020=1; Bland: 2020=2", ""},
		{"series of records", `{"status":"OK","Results":{"series":[{"seriesID":"A","data":[{"year":"2020","period":"M02","periodName":"February","value":"2","footnotes":[{}]},{"year":"2020","period":"M01","periodName":"January","value":"1","footnotes":[{}]}]},{"seriesID":"B","data":[{"year":"2020","period":"M01","periodName":"January","value":"3","footnotes":[{"code":"P"}]}]}]}}`, all, "A: 2020-01=1 2020-02=2; B: 2020-01=3", ""},
		{"our message", `{"period":"2024-Q1","value":312.4}`, all, "value: 2024-Q1=312.4", ""},
		{"our messages", `[{"period":"2024-Q1","value":1},{"period":"2024-Q1","value":2,"known_at":"2024-06-01T00:00:00Z"},{"period":"2024-Q2","value":null}]`, all, "value: 2024-Q1=1 2024-Q1@2024-06-01=2 2024-Q2=withdrawn", ""},
		{"our messages, a batch a line", "[{\"period\":\"2024-Q1\",\"value\":1}]\n[{\"period\":\"2024-Q2\",\"value\":2}]\n", all, "value: 2024-Q1=1 2024-Q2=2", ""},
		{"vintages", `{"realtime_start":"1776-07-04","count":9,"offset":0,"observations":[{"realtime_start":"2020-05-01","realtime_end":"2020-05-31","date":"2020-01-01","value":"1.125"},{"realtime_start":"2020-06-01","realtime_end":"9999-12-31","date":"2020-01-01","value":"2"},{"realtime_start":"2020-08-01","realtime_end":"9999-12-31","date":"2020-04-01","value":"3"},{"realtime_start":"2020-08-01","realtime_end":"9999-12-31","date":"2020-07-01","value":"."}]}`, all,
			"value: 2020-Q1@2020-05-01=1.125 2020-Q1@2020-06-01=2 2020-Q2@2020-08-01=3", "4 of 9 records"},
		{"no records", `{"realtime_start":"2020-01-01","count":0,"offset":0,"observations":[]}`, all, "error: no observations", ""},
		{"empty array", `[]`, all, "error: no observations", ""},
		{"error reply", `{"error_code":400,"error_message":"Bad key"}`, all, `error: an error reply, not data: "Bad key"`, ""},
		{"cut short", `[{"date":"2020-01","x":1},{"date":"2020-02","x":2}`, all, "error: cut short, after record 2", ""},
		{"bad last date", `[{"date":"2020-01","x":1},{"date":"2020-02","x":1},{"date":"soon","x":2}]`, all, `error: record 3: "soon" is not a period`, ""},
		{"bad first date", `{"data":[{"date":"soon","x":1},{"date":"2020-02","x":1},{"date":"2020-03","x":2}]}`, all, `error: record 1: "soon" is not a period`, ""},
		{"uneven lists", `{"date":["2020-01","2020-02"],"x":[1]}`, all, "error: equally long", ""},
		{"SDMX-JSON", `{"data":{"dataSets":[]}}`, all, "error: ask the publisher for CSV", ""},
	})
}
