package store

import (
	"fmt"
	"strings"
	"testing"
	"time"

	"github.com/cyclewatch/cyclewatch/series"
)

// TestOnePeriodsStory sends a period of March 2020 one message after another, an
// hour apart from 06:00 on 10 April. A message is its sender's letter (publisher, feed,
// operator) and its values, each with any known_at after an @.
func TestOnePeriodsStory(t *testing.T) {
	t.Parallel()
	for story, want := range map[string]string{
		// A date with no time follows what else came on that day, once.
		"p1 p2@04-10":                       "1 2",
		"p1 p2@04-10 p2@04-10 p1@04-10":     "1 2 1",
		"p1 p2@04-10 p3 p2@04-10":           "1 2 3 outranked",
		"p1 p2@04-09":                       "2 1 outranked",
		"p1@04-01,2@04-05 p1@04-01,2@04-05": "1 2",
		// A correction holds until the publisher changes that value.
		"f1 o5 f1 p1":                          "1 5 corrected",
		"f1 o5 o6 f1":                          "1 5 6 corrected",
		"f1 onull f1":                          "1 null corrected",
		"f1 o5 f2":                             "1 5 2",
		"f1 o5 f5 f1":                          "1 5 1",
		"f1 o5 o1 p1":                          "1 5 1",
		"o5 pnull":                             "5 corrected",
		"o5 f1":                                "5 1",
		"p1@04-01,2@04-05 o5 p1@04-01,2@04-05": "1 2 5 corrected",
		"p1@04-01 o5 p1@04-11":                 "1 5 corrected",
		"p1@04-01 o5 p1@04-01,2@04-05 p1@04-01,2@04-05": "1 2 5 2",
		"p1 o5 p2@04-10 p2@04-10":                       "1 5 2",
		// A value known before its period began is set aside until it is sent again on purpose.
		"p1@02-01":          "1 premature",
		"p1@02-01 f1":       "1 premature",
		"p1@02-01 p1@02-01": "1 premature",
		"p1@02-01 p1 p1":    "1 1",
		"p1@02-01 o1":       "1 1",
		"p1@02-01 f2":       "1 2",
	} {
		period, received := time.Date(2020, 3, 1, 0, 0, 0, 0, time.UTC), time.Date(2020, 4, 10, 6, 0, 0, 0, time.UTC)
		v, a := new(vintages), new(account)
		l := ledger{periods: map[periodKey]*vintages{{0, period.UnixMicro()}: v}}
		for message := range strings.FieldsSeq(story) {
			var sent []series.Observation
			for item := range strings.SplitSeq(message[1:], ",") {
				value, date, _ := strings.Cut(item, "@")
				o := series.Observation{Period: period}
				_, err := fmt.Sscan(value, &o.Value)
				o.Withdrawn = err != nil
				o.KnownAt, _ = time.Parse(time.DateOnly, "2020-"+date)
				sent = append(sent, o)
			}
			l.from, a.tally, a.open = sender(strings.IndexByte("pfo", message[0])), Tally{}, false
			l.post(a, sent, received)
			received = received.Add(time.Hour)
		}
		var got []string
		for _, o := range v.stored {
			got = append(got, map[bool]string{false: fmt.Sprint(o.Value), true: "null"}[o.Withdrawn])
		}
		for note, p := range map[string]periodCount{"premature": a.tally.premature, "outranked": a.tally.outranked, "corrected": a.tally.corrected} {
			if p.count > 0 {
				got = append(got, note)
			}
		}
		if strings.Join(got, " ") != want || len(a.rows) != len(v.stored) {
			t.Errorf("%s: got %v in %d rows, want %s", story, got, len(a.rows), want)
		}
	}
}

func TestFuturePeriodsLeaveTheSeriesWhereItIs(t *testing.T) {
	s, sql := openFresh(t)
	const span = `SELECT extract(year FROM last_period), extract(year FROM max_period) FROM monitor_data.series`
	appendBatch(t, s, "a", `{"period":2204,"value":9}`)
	sql.Expect(span, "|2204")
	appendBatch(t, s, "a", `[{"period":2001,"value":1},{"period":2002,"value":2}]`)
	advanced := sql.Exec(`SELECT advanced_at FROM monitor_data.series`)
	got := appendBatch(t, s, "a", `[{"period":2003,"value":3,"known_at":"2002-06-01"},{"period":2205,"value":9}]`)
	if len(got.Notes) != 1 || !strings.HasPrefix(got.Notes[0].Text, "2003 (and 1 more) had not begun") {
		t.Errorf("notes %v", got.Notes)
	}
	sql.Expect(span, "2002|2205")
	appendBatch(t, s, "a", `{"period":2002,"value":null}`)
	sql.Expect(span, "2001|2205")
	sql.Expect(`SELECT advanced_at FROM monitor_data.series`, advanced)
	if got := appendBatch(t, s, "a", `{"period":2003,"value":3}`); got.Tally != (Tally{New: 1}) {
		t.Errorf("the outcome of a projection came to %+v", got.Tally)
	}
	sql.Expect(span, "2003|2205")
}
