package feed

import (
	"errors"
	"fmt"
	"net/http"
	"slices"
	"strings"
	"testing"
	"time"
)

// givesEach polls for every series, and turns down those with the tokens to refuse.
func (p *poller) givesEach(t *testing.T, want string, refuse ...string) {
	t.Helper()
	var got []string
	p.All = true
	r, err := FetchEach(t.Context(), p.Source, p.frequency, p.state, func(batch []Series) error {
		for i, s := range batch {
			if s.Err != nil {
				got = append(got, s.Token+": bad")
			} else {
				got = append(got, s.Token+": "+spell(p.frequency, s.Observations))
			}
			if slices.Contains(refuse, s.Token) {
				batch[i].Err = errors.New("no room")
			}
		}
		return nil
	})
	if err != nil {
		got = append(got, err.Error())
	}
	if p.state = r.State; strings.Join(got, ", ") != want {
		t.Fatalf("got  %s\nwant %s", strings.Join(got, ", "), want)
	}
}

func TestSDMXKeyWithAWildcard(t *testing.T) {
	t.Parallel()
	p := eurostat(t, at(t, "/data/hpi/Q.?format=SDMX-CSV", sdmxCSV("NL,2,1.5,2024-Q1,", "BE,2,2.5,2024-Q1,")), text(http.StatusNotFound, ""))
	p.SDMX.Key = "Q."
	p.givesEach(t, "nl: 2024-Q1=1.5, be: 2024-Q1=2.5")
	p.givesEach(t, "Eurostat hpi/Q.: this key no longer gives any series; check flow and key: HTTP 404 Not Found")
}

func TestAReplyIsAskedForAgainUntilAllOfItIsStored(t *testing.T) {
	p := quarterly(Source{URL: serve(t, func(w http.ResponseWriter, r *http.Request) {
		if w.Header().Set("ETag", `"1"`); r.Header.Get("If-None-Match") != "" {
			w.WriteHeader(http.StatusNotModified)
			return
		}
		fmt.Fprint(w, "period,a,b\n2024-Q1,1,2\n")
	})})
	p.givesEach(t, "a: 2024-Q1=1, b: 2024-Q1=2", "b")
	p.givesEach(t, "a: 2024-Q1=1, b: 2024-Q1=2")
	p.givesEach(t, "")
}

func TestDirectoryOfManySeries(t *testing.T) {
	p := quarterly(Source{Directory: t.TempDir()})
	p.drop(t, "New York.csv", "period,value\n2024-Q1,1\n", 4*time.Hour)
	p.drop(t, "ohio.csv", "period,Close\n2024-Q1,2\n", 3*time.Hour)
	p.drop(t, "old.csv", "period,Ohio,Texas,Utah\n2024-Q2,3,1e200,4\n", 2*time.Hour)
	p.givesEach(t, "new_york: 2024-Q1=1, ohio: 2024-Q1=2 2024-Q2=3, texas: bad, utah: 2024-Q2=4", "utah")
	// Only what was not stored is read again, so an old file cannot undo a new one.
	p.drop(t, "new.csv", "period,Ohio\n2024-Q2,5\n", time.Hour)
	p.givesEach(t, "texas: bad, utah: 2024-Q2=4, ohio: 2024-Q2=5")
	p.givesEach(t, "texas: bad")
	p.drop(t, "old.csv", "period,Texas\n2024-Q2,6\n", time.Minute)
	p.givesEach(t, "texas: 2024-Q2=6")
	p.givesEach(t, "")
}

func TestASeriesThatCannotBeReadStopsNoOther(t *testing.T) {
	for file, want := range map[string]string{
		"area,period,value\nA,2024-Q1,1\nB,2024-Q1,oops\nB,2024-Q2,2\nC,2024-Q1,3\n":                        "b: bad, a: 2024-Q1=1, c: 2024-Q1=3",
		"period,A,B\n2024-Q1,1,5\n2024-Q2,2,5x5\n2024-Q3,3,5\n":                                             "b: bad, a: 2024-Q1=1 2024-Q2=2 2024-Q3=3",
		"area,period,value\nA,2024-Q1,1\nA,2024-Q1,2\nB,2024-Q1,3\nC,2024-Q1,4\nC,2024-Q1,5\nD,2024-Q1,6\n": "a: bad, c: bad, b: 2024-Q1=3, d: 2024-Q1=6",
		"area,period,value\nA,2024-Q1,1\nB,2024-05,2\nB,2024-06,2\nC,2024-Q1,3\n":                           "b: bad, a: 2024-Q1=1, c: 2024-Q1=3",
		"area,period,value\nA,2024-Q1,1\nA,2024-Q1,2\nB,2024-Q1,3\nB,2024-Q1,4\nA,2024-Q2,1\nB,2024-Q2,1\n": "a: bad, b: bad",
	} {
		quarterly(Source{URL: serve(t, text(http.StatusOK, file))}).givesEach(t, want)
	}
}
