package table_test

import (
	"math"
	"path/filepath"
	"strings"
	"testing"
	"unicode"

	"github.com/cyclewatch/cyclewatch/ingest/table"
	"github.com/cyclewatch/cyclewatch/series"
)

// Whatever is accepted must be a well-formed series, the flags that an error
// suggests must work, and no message may carry control characters.
func FuzzRead(f *testing.F) {
	for _, file := range forms(f) {
		if len(file) < 1000 {
			f.Add(file)
		}
	}
	for _, file := range []string{
		stacked, "AA,1975,4,1.5\nAA,1976,1,2\nAA,1976,2,3\n", "unit,geo\\time\t2021 \t2020 \nI,AA\t2.5 p\t: \n",
		"DATE,G_20200901,G_20200501\n2020-01-01,1,.\n", "Year,Q1,Q2,Q3,Q4\n2020,1,2,3,4\n", ",2020,,,\n,Q1,Q2,Q3,Q4\na,1,2,3,4\n",
		"year,month,day,time,x\n2020,1,2,09:30,1\n", ",2020,2021\nQ1,1,5\nQ2,2,\nQ3,3,\nQ4,4,\n",
		`{"observations":[{"realtime_start":"2020-05-01","realtime_end":"2020-05-31","date":"2020-01-01","value":"1"}]}`,
		`{"columns":["x"],"index":["2020-01"],"data":[[1]]}`, `{"a":{"2020":1},"b":{"2020":null}}`, `{"date":["2020"],"x":[NaN]}`,
	} {
		f.Add(file)
	}
	f.Add(testFile(f, "excel97.xls"))
	f.Add(testFile(f, "excel5.xls"))
	names, err := filepath.Glob("testdata/misread/[01]*")
	must(f, err)
	for _, name := range names {
		f.Add(testFile(f, "misread/"+filepath.Base(name)))
	}
	f.Fuzz(func(t *testing.T, file string) {
		result, err := table.Read("f", strings.NewReader(file), all)
		messages := result.Notes
		if err != nil {
			messages = append(messages, err.Error())
			must(t, checkAdvice(file, all, err, 0))
		} else if len(result.Series) == 0 {
			t.Fatal("neither series nor an error")
		}
		names := map[string]bool{"": true}
		for _, s := range result.Series {
			if names[s.Name] {
				t.Fatalf("the name %q is empty or repeated", s.Name)
			}
			names[s.Name], messages = true, append(messages, s.Name)
			checkWellFormed(t, s)
		}
		for _, message := range messages {
			if strings.ContainsFunc(message, func(r rune) bool { return unicode.IsControl(r) && r != '\n' }) {
				t.Fatalf("a control character in %q", message)
			}
		}
	})
}

func checkWellFormed(t *testing.T, s series.Series) {
	if len(s.Observations) == 0 {
		t.Fatalf("%q is empty", s.Name)
	}
	for i, o := range s.Observations {
		back, err := s.Frequency.Parse(s.Frequency.Format(o.Period))
		if err != nil || !back.Equal(o.Period) || math.IsNaN(o.Value) || math.IsInf(o.Value, 0) {
			t.Fatalf("%+v is not a %s observation: %v", o, s.Frequency, err)
		}
		if before := s.Observations[max(0, i-1)]; i > 0 && !before.Period.Before(o.Period) && (!before.Period.Equal(o.Period) || !before.KnownAt.Before(o.KnownAt)) {
			t.Fatalf("%+v comes before %+v", before, o)
		}
	}
}
