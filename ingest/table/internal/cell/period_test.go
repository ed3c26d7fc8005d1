package cell

import (
	"strings"
	"testing"

	"github.com/cyclewatch/cyclewatch/series"
)

var spellings = map[string]string{
	"2024":                    "2024|2024JJ00|FY2024|2024A1|Y2024|2024 (p)|2024*|'2024|2024年",
	"2024-S2":                 "2024-S2|2024H2|H2 2024|2H2024|2024 Half 2",
	"2024-Q3":                 "2024-Q3|2024q3|2024 Q3|2024:Q3|2024_Q3|Q3 2024|Q3-2024|Q3/24|Q3'24|3Q24|3Q2024|24Q3|2024-T3|2024K3|2024 III|2024 Q III|3rd quarter 2024|Quarter 3, 2024|3. Quartal 2024|Jul-Sep 2024|2024Q03|2024 3e kwartaal|2024KW03|3ème trimestre 2024|3º trimestre de 2024|III trimestre 2024|2024 III kw.|3. kvartal 2024|Third quarter 2024|July to September 2024|juil.-sept. 2024|2024年第3季度|III квартал 2024",
	"2024-03":                 "2024-03|2024-3|2024/03|202403|2024M3|2024-M03|2024m3|2024:03|03/2024|3-2024|2024 MAR|Mar 2024|March 2024|Mar-24|Mar. 2024|März 2024|mars 2024|marzo de 2024|2024年3月|Mar 2024 [r]",
	"2024-W09":                "2024-W09|2024W9|Week 9 2024",
	"2024-03-01":              "2024-03-01|2024/3/1|2024.03.01|20240301|01/03/2024|1.3.2024|1. 3. 2024|1-3-24|1 Mar 2024|01-Mar-24|01MAR2024|Mar 1, 2024|March 1st, 2024|Friday, 1 March 2024|2024-Mar-01|2024M03D01|2024年3月1日",
	"2024-03-01T14:30:00Z":    "2024-03-01T14:30:00Z|2024-03-01 14:30:00|2024-03-01T14:30|2024-03-01 09:30:00-05:00|2024-03-01 20:00:00 +0530|2024-03-01 15:30:00+01|1/3/2024 2:30 PM|2024-03-01 14:30:00 UTC|20240301T143000|Fri, 01 Mar 2024 14:30:00 GMT",
	"2024-03-01T00:05:00.25Z": "2024-03-01 00:05:00.250|Mar 1, 2024, 12:05:00.25 AM",
	"":                        "|12|12345|0000|2024-13|2024-Q5|2023-W53|2023-02-29|31/02/2024|2024-03-01 25:00|2024-03-01 10:00 EST|2024-03 10:00|2024.5|-2024|1,234|2020-01 5|10Y|I15|Q3|March|Total 2024|2020e1|Jan-Apr 2024|1.234.567",
}

func TestParsePeriod(t *testing.T) {
	for want, texts := range spellings {
		for text := range strings.SplitSeq(texts, "|") {
			got := ""
			if p, ok := ParsePeriod(text, DMY); ok {
				got = p.Spelled.Format(p.Time)
			}
			if got != want {
				t.Errorf("%q: got %q, want %q", text, got, want)
			}
		}
	}
}

func TestSerial(t *testing.T) {
	for days, want := range map[float64]string{1: "1900-01-01 00:00", 59: "1900-02-28 00:00", 61: "1900-03-01 00:00", 25569: "1970-01-01 00:00", 45352.75: "2024-03-01 18:00"} {
		if got := Serial(days).Format("2006-01-02 15:04"); got != want {
			t.Errorf("%v: got %s, want %s", days, got, want)
		}
	}
}

// Whatever is read must be a period that the rest of the program can spell and read back.
func FuzzParsePeriod(f *testing.F) {
	for _, texts := range spellings {
		for text := range strings.SplitSeq(texts, "|") {
			f.Add(text)
		}
	}
	f.Fuzz(func(t *testing.T, text string) {
		if frequency, n, ok := ParsePart(text); ok && (frequency == "" || n < 1) {
			t.Fatalf("%q is part %d of %q", text, n, frequency)
		}
		for _, notation := range append([]Notation{YearAndQuarter}, Notations...) {
			for _, order := range []Order{DMY, MDY, YMD} {
				p, ok := notation.Parse(text, order)
				if !ok {
					continue
				}
				back, frequency, err := series.ParsePeriod(p.Spelled.Format(p.Time))
				if err != nil || frequency != p.Spelled || !back.Equal(frequency.Start(p.Time)) {
					t.Fatalf("%q as %q is %+v, which reads back as %v, %v", text, notation.Name, p, back, err)
				}
			}
		}
	})
}
