package service

import (
	"fmt"
	"io"
	"net/http"
	"net/http/httptest"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"github.com/cyclewatch/cyclewatch/internal/testbed"
	"github.com/cyclewatch/cyclewatch/series"
)

// publisher serves one file, with an ETag, and 500 while it has none.
type publisher struct {
	url      string
	file     atomic.Pointer[string]
	requests atomic.Int64
}

func newPublisher(tb testing.TB, text string) *publisher {
	p := new(publisher)
	p.show(text)
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		p.requests.Add(1)
		file := p.file.Load()
		tag := fmt.Sprintf(`"%p"`, file)
		w.Header().Set("ETag", tag)
		switch {
		case *file == "":
			w.WriteHeader(http.StatusInternalServerError)
		case r.Header.Get("If-None-Match") == tag:
			w.WriteHeader(http.StatusNotModified)
		default:
			_, _ = io.WriteString(w, *file)
		}
	}))
	tb.Cleanup(server.Close)
	p.url = server.URL
	return p
}

func (p *publisher) show(text string) { p.file.Store(&text) }

// pollNow has every source polled once more, and waits for that.
func (r *rig) pollNow(times int) {
	r.Helper()
	const idle = `SELECT bool_and(next_at > now() AND queued_at IS NULL) FROM monitor_data.sources`
	for r.SQL.Await(idle, "t"); times > 0; times-- {
		r.Exec(`UPDATE monitor_data.sources SET next_at = now()`)
		r.must(r.db.EnqueuePolls(r.Context()))
		r.SQL.Await(idle, "t")
	}
}

func marketConfig(url, more string) string {
	return fmt.Sprintf(`series: [{match: "hpi.*", %s, source: {url: %q, schedule: "@every 24h"}}%s]`, quick, url, more)
}

const (
	valuesNow = `SELECT string_agg(series || '=' || value, ' ' ORDER BY series, period) FROM monitor.observations`
	ailing    = `SELECT series, kind FROM monitor.alerts WHERE state = 'firing' AND kind IN ('failing', 'stale') ORDER BY 1, 2`
	reviews   = `SELECT count(*) FROM monitor_data.progress WHERE review_at <= now()`
)

func TestAFeedThatIsRejectedFailsUntilItIsStored(t *testing.T) {
	r := newRig(t)
	p := newPublisher(t, "month,value,known_at\n2020-01,1,2020-02-01\n2020-02,2,2204-03-01\n")
	r.start(feedConfig(p.url, "@every 24h"))
	r.pollNow(2)
	r.SQL.Await(`SELECT kind, summary ~ '2020-02: known_at 2204' FROM monitor.alerts WHERE state = 'firing' AND kind = 'failing'`, "failing|t")

	// Postgres refuses the next file for a while, which the same ETag must not hide.
	r.Exec(`ALTER TABLE monitor_data.observations ADD CONSTRAINT unlucky CHECK (value <> 13)`)
	p.show("month,value\n2020-01,1\n2020-02,13\n")
	r.pollNow(2)
	r.Expect(`SELECT feed_error ~ 'unlucky', last_period FROM monitor.series`, "t|")
	r.Exec(`ALTER TABLE monitor_data.observations DROP CONSTRAINT unlucky`)
	r.pollNow(1)
	r.Expect(valuesNow, "a=1 a=13")
	r.SQL.Await(ailing, "")
}

func TestACorrectionOutlastsPollsAndIsJudgedAtOnce(t *testing.T) {
	r := newRig(t)
	p := newPublisher(t, "month,value\n2020-01,1\n2020-02,20\n")
	r.start(strings.Replace(feedConfig(p.url, "@every 24h"), "@every 1s", "@yearly", 1))
	r.pollNow(0)
	_, err := r.db.Correct(t.Context(), "a", series.Monthly, series.Observation{Period: time.Date(2020, 2, 1, 0, 0, 0, 0, time.UTC), Value: 2})
	r.must(err)
	r.SQL.Await(`SELECT max(value) FROM monitor.transformed`, "2")
	p.show("month,value\n2020-01,1\n2020-02,20\n2020-03,3\n")
	r.pollNow(1)
	r.Expect(valuesNow, "a=1 a=2 a=3")
	p.show("month,value\n2020-01,1\n2020-02,2.5\n2020-03,3\n")
	r.pollNow(1)
	r.Expect(valuesNow, "a=1 a=2.5 a=3")
	r.Expect(`SELECT count(*) FROM monitor_data.corrections`, "0")
}

func TestOneSourceFeedsManySeries(t *testing.T) {
	r := newRig(t)
	p := newPublisher(t, "month,New York,Texas,Utah\n2020-01,1,2,3\n2020-02,4,5,6\n")
	r.start(marketConfig(p.url, `, {name: hpi.texas, title: Lone Star, `+quick+`}`))
	r.SQL.Await(`SELECT series, title FROM monitor.series ORDER BY 1`, "hpi.new_york|New York\nhpi.texas|Lone Star\nhpi.utah|Utah")
	if r.pollNow(0); p.requests.Load() != 1 {
		t.Errorf("three series took %d requests", p.requests.Load())
	}

	// Ohio is new, Utah has gone, and Texas is bad.
	p.show("month,New York,Ohio,Texas\n2020-02,4,7,5\n2020-03,8,9,1e200\n")
	r.Exec(`UPDATE monitor_data.series SET advanced_at = now() - interval '1 year' WHERE name <> 'hpi.texas'`)
	r.pollNow(3)
	r.Expect(valuesNow, "hpi.new_york=1 hpi.new_york=4 hpi.new_york=8 hpi.ohio=7 hpi.ohio=9 hpi.texas=2 hpi.texas=5 hpi.utah=3 hpi.utah=6")
	r.evaluated()
	r.Exec(`UPDATE monitor_data.progress SET review_at = now()`)
	r.SQL.Await(ailing, "hpi.texas|failing\nhpi.utah|stale")
}

func TestABrokenSourceRaisesOneAlert(t *testing.T) {
	r := newRig(t)
	const file = "month,a,b,c,d,e,f,g\n2020-01,1,1,1,1,1,1,1\n"
	p := newPublisher(t, file)
	r.start(marketConfig(p.url, ""))
	r.pollNow(0)
	r.evaluated()
	for reason, broken := range map[string]string{"HTTP 500": "", "7 series cannot be stored": strings.ReplaceAll(file, ",1", ",1e200")} {
		p.show(broken)
		r.pollNow(3)
		r.Exec(`UPDATE monitor_data.series SET advanced_at = now() - interval '1 year'; UPDATE monitor_data.progress SET review_at = now()`)
		r.SQL.Await(reviews, "0")
		r.Expect(ailing, "hpi.a|failing")
		r.Expect(`SELECT feed_error ~ '`+reason+`' FROM monitor.series WHERE feed_error IS NOT NULL`, "t")
	}
	// Once it is back, the one series that it no longer has is overdue.
	p.show("month,a,b,c,d,e,f\n2020-02,2,2,2,2,2,2\n")
	r.pollNow(1)
	r.SQL.Await(ailing, "hpi.g|stale")
}

func TestASourceThatNeverWorkedRaisesOneAlert(t *testing.T) {
	r := newRig(t)
	p := newPublisher(t, "")
	team := newHook(t)
	const derived = `, {name: cpi, frequency: monthly}, {match: "real.*", frequency: monthly, ratio: ["hpi.*", cpi]}`
	r.start(marketConfig(p.url, derived) + fmt.Sprintf("\nchannels: [{name: team, series: [hpi.*], kinds: [failing], webhook: {url: %q}}]", team.url))
	r.pollNow(2)
	r.SQL.Await(ailing, "hpi._source|failing")
	p.show("month,a,b\n2020-01,1,2\n")
	r.pollNow(1)
	r.SQL.Await(ailing, "")
	r.SQL.Await(`SELECT count(*) FROM monitor.series WHERE series IN ('real.a', 'real.b')`, "2")
	r.Expect(`SELECT series FROM monitor.series ORDER BY 1`, "cpi\nhpi.a\nhpi.b\nreal.a\nreal.b")
	testbed.Eventually(t, "the team to hear of both", func() bool { return team.states() == "firing resolved" })
}

func TestManySeriesOfAnotherFrequencyRaiseOneAlert(t *testing.T) {
	r := newRig(t)
	file := "series,period,value\nus,2020-01,1\nus,2020-02,2\n"
	for _, name := range strings.Fields("a b c d e f g") {
		file += fmt.Sprintf("%s,2020-Q1,1\n%[1]s,2020-Q2,2\n", name)
	}
	config := marketConfig(newPublisher(t, file).url, "")
	r.start(config)
	r.pollNow(2)
	r.Expect(valuesNow, "hpi.us=1 hpi.us=2")
	r.Expect(`SELECT series, feed_error ~ '6 more.*repeat frequency' FROM monitor.series WHERE series <> 'hpi.us'`, "hpi.a|t")
	r.SQL.Await(ailing, "hpi.a|failing")
	r.must(r.reload(strings.Replace(config, "source: {", "source: {frequency: monthly, ", 1)))
	r.SQL.Await(ailing, "")
}

func TestPostSaysWhatWillNotBeApplied(t *testing.T) {
	r := newRig(t)
	const token = "0123456789abcdef"
	r.start(`series: [{match: "*", ` + quick + "}]\nhttp: {token: " + token + "}\nlimits: {max_series: 1}")
	for _, c := range []struct {
		body   string
		status int
		reply  string
	}{
		{`{"series":"a","period":"2020-01","value":1}`, 202, `{"accepted":1}`},
		{`{"series":"a","period":"2204-03","value":1}`, 202, `"notes":["a: 2204-03 had not begun`},
		{`{"series":"a","period":"2020-01","value":2,"known_at":"2020-02-01"}`, 202, "not applied"},
		{`{"series":"a","period":"2020-01","value":2,"known_at":"2204-02-01"}`, 400, "lies in the future"},
		{`{"series":"b","period":"2020-01","value":1}`, 400, "max_series"},
	} {
		if status, reply := r.request("POST", "/api/v1/observations", token, c.body); status != c.status || !strings.Contains(reply, c.reply) {
			t.Errorf("%s: got %d %s", c.body, status, reply)
		}
		r.evaluated()
	}
}
