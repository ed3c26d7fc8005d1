package store

import (
	"context"
	"errors"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"

	"pgregory.net/rapid"

	"github.com/cyclewatch/cyclewatch/ingest"
	"github.com/cyclewatch/cyclewatch/internal/testbed"
	"github.com/cyclewatch/cyclewatch/series"
)

func openFresh(t *testing.T) (*Store, testbed.SQL) {
	t.Parallel()
	url := testbed.Database(t)
	s, err := Open(t.Context(), url, 0)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(s.Close)
	return s, testbed.Connect(t, url)
}

// appendBatch stores payloads for an annual series as one batch of messages.
func appendBatch(t *testing.T, s *Store, name string, payloads ...string) Appended {
	t.Helper()
	var messages []ingest.Message
	for _, payload := range payloads {
		m := ingest.Message{PublishedAt: time.Now().Truncate(time.Microsecond), Series: series.Series{Name: name, Frequency: series.Annual}}
		if m.Series.Observations, m.Rejected = ingest.Decode([]byte(payload), series.Annual, m.PublishedAt); m.Rejected != nil {
			t.Fatal(m.Rejected)
		}
		messages = append(messages, m)
	}
	appended, err := s.Append(t.Context(), "test", 100, func(_ context.Context, at ingest.Position) ([]ingest.Message, ingest.Position, error) {
		return messages, at, nil
	})
	if err != nil {
		t.Fatal(err)
	}
	return appended
}

func TestRevisionsAreTheSameInOneBatchOrMany(t *testing.T) {
	s, sql := openFresh(t)
	payloads := []string{
		`[{"period":2001,"value":1},{"period":2003,"value":3}]`,
		`{"period":"2001-12-31","value":1}`,                     // the same again
		`{"period":2002,"value":2}`,                             // late
		`{"period":2001,"value":1.5}`,                           // revised
		`{"period":2001,"value":1}`,                             // and taken back
		`{"period":2003,"value":null}`,                          // withdrawn
		`{"period":1999,"value":null}`,                          // never there
		`[{"period":2002,"value":7},{"period":2002,"value":2}]`, // the last word stands
	}
	if got, want := appendBatch(t, s, "one", payloads...).Tally, (Tally{New: 3, Revised: 3, Unchanged: 3}); got != want {
		t.Errorf("tally %+v, want %+v", got, want)
	}
	for _, payload := range payloads {
		appendBatch(t, s, "many", payload)
	}
	for _, name := range []string{"one", "many"} {
		where := ` WHERE series = '` + name + `' `
		sql.Expect(`SELECT extract(year FROM period), value, version FROM monitor.observation_history`+where+`ORDER BY period, known_at`,
			"2001|1|1\n2001|1.5|3\n2001|1|4\n2002|2|2\n2003|3|1\n2003||5")
		sql.Expect(`SELECT period, value FROM monitor.observations`+where+`ORDER BY period`, "2001-01-01 00:00:00+00|1\n2002-01-01 00:00:00+00|2")
		sql.Expect(`SELECT extract(year FROM last_period) FROM monitor.series`+where, "2002")
	}
	if _, err := sql.Try(`DELETE FROM monitor_data.observations`); err == nil || !strings.Contains(err.Error(), "append-only") {
		t.Errorf("deleting observations gave %v", err)
	}
}

func TestVintagesGoByKnownAtNotArrival(t *testing.T) {
	s, sql := openFresh(t)
	payloads := []string{
		`{"period":2001,"value":1,"known_at":"2002-01-01"}`,
		`{"period":2001,"value":1,"known_at":"2002-03-01"}`,
		`{"period":2001,"value":2,"known_at":"2002-02-01"}`,
	}
	for range 2 {
		for _, payload := range payloads {
			appendBatch(t, s, "a", payload)
		}
		sql.Expect(`SELECT known_at::date, value FROM monitor.observation_history ORDER BY 1`, "2002-01-01|1\n2002-02-01|2\n2002-03-01|1")
		sql.Expect(`SELECT value FROM monitor.observations`, "1")
	}
}

func TestAMessageOverrulesTheRepeatItRevives(t *testing.T) {
	s, sql := openFresh(t)
	appendBatch(t, s, "a", `{"period":2001,"value":1,"known_at":"2002-05-01"}`, `{"period":2001,"value":1,"known_at":"2002-07-01"}`,
		`[{"period":2001,"value":2,"known_at":"2002-06-01"},{"period":2001,"value":3,"known_at":"2002-07-01"}]`)
	sql.Expect(`SELECT value FROM monitor.observation_history ORDER BY known_at`, "1\n2\n3")
}

func TestAMessageThatPostgresRefusesCostsNoOther(t *testing.T) {
	s, sql := openFresh(t)
	sql.Exec(`ALTER TABLE monitor_data.observations ADD CONSTRAINT unlucky CHECK (value <> 13)`)
	got := appendBatch(t, s, "a", `{"period":2001,"value":12}`, `{"period":2002,"value":13}`, `{"period":2003,"value":14}`)
	if got.Tally != (Tally{New: 2}) || got.Rejected != 1 {
		t.Errorf("got %+v, want 2 new and 1 rejected", got)
	}
	sql.Expect(`SELECT value, version FROM monitor.observation_history ORDER BY period`, "12|1\n14|2")
	sql.Expect(`SELECT reason ~ 'unlucky' FROM monitor.rejects`, "t")
}

func TestNewestVintageWinsInAnyOrder(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		var sent []series.Observation
		for day, value := range rapid.SliceOfN(rapid.IntRange(0, 2), 1, 7).Draw(t, "values") {
			sent = append(sent, series.Observation{Value: float64(value), Withdrawn: value == 0, KnownAt: time.Unix(int64(day)*86400, 0)})
		}
		var v vintages
		for _, o := range rapid.Permutation(sent).Draw(t, "order") {
			v.merge(o, time.Now(), nil)
		}
		if newest := sent[len(sent)-1]; v.changedBy(newest, len(v.stored)) {
			t.Fatalf("%v is not in force after %v", newest, v.stored)
		}
	})
}

func TestImportIsAllOrNothing(t *testing.T) {
	s, sql := openFresh(t)
	year := func(y int) []series.Series {
		return []series.Series{{Name: "a", Observations: []series.Observation{{Period: time.Date(y, 1, 1, 0, 0, 0, 0, time.UTC), Value: 1}}}}
	}
	load := func(frequency series.Frequency, last error) error {
		_, err := s.Import(t.Context(), []Imported{{Name: "a", Frequency: frequency}}, 10, func(put func([]series.Series) error) error {
			return errors.Join(put(year(2000)), put(year(2001)), last)
		})
		return err
	}
	broken := errors.New("cut short")
	if err := load(series.Annual, broken); !errors.Is(err, broken) {
		t.Fatal(err)
	}
	sql.Expect(`SELECT count(*) FROM monitor.series`, "0")
	if err := load(series.Annual, nil); err != nil {
		t.Fatal(err)
	}
	sql.Expect(`SELECT count(*), max(version) FROM monitor.observation_history`, "2|1")
	if err := load(series.Monthly, nil); err == nil || !strings.Contains(err.Error(), "stored as annual") {
		t.Errorf("another frequency gave %v", err)
	}
}

func TestHistoryReadsTheTail(t *testing.T) {
	s, _ := openFresh(t)
	appendBatch(t, s, "a", `[{"period":2001,"value":1},{"period":2002,"value":2},{"period":2003,"value":3},{"period":2004,"value":4}]`,
		`[{"period":2003,"value":33},{"period":2005,"value":5}]`)
	stored, err := s.Named(t.Context(), "a")
	if err != nil {
		t.Fatal(err)
	}
	from := time.Date(2004, 1, 1, 0, 0, 0, 0, time.UTC)
	for tail, want := range map[Tail][]float64{
		{}:                                       {1, 2, 3, 33, 4, 5},
		{From: from, Periods: 2}:                 {2, 3, 33, 4, 5},
		{From: from, Span: 400 * 24 * time.Hour}: {3, 33, 4, 5},
		{From: from, Periods: 1, Version: 1}:     {3, 4},
		{MaxAfter: 1}:                            {4, 5},
	} {
		history, err := s.History(t.Context(), stored[0].ID, tail)
		var got []float64
		for _, o := range history {
			got = append(got, o.Value)
		}
		if err != nil || !slices.Equal(got, want) {
			t.Errorf("%+v: got %v, %v; want %v", tail, got, err, want)
		}
	}
}

func TestConcurrentStartsMigrateOnce(t *testing.T) {
	t.Parallel()
	url := testbed.Database(t)
	var starts sync.WaitGroup
	for range 4 {
		starts.Go(func() {
			s, err := Open(t.Context(), url, 0)
			if err != nil {
				t.Error(err)
				return
			}
			s.Close()
		})
	}
	starts.Wait()
	sql := testbed.Connect(t, url)
	sql.Expect(`SELECT count(*) = count(DISTINCT version_id) FROM monitor_data.migrations`, "t")
	sql.Expect(`SELECT viewname FROM pg_views WHERE schemaname = 'monitor' AND obj_description(('monitor.' || viewname)::regclass) IS NULL`, "")

	sql.Exec(`INSERT INTO monitor_data.migrations (version_id, is_applied) VALUES (9999, true)`)
	if _, err := Open(t.Context(), url, 0); err == nil || !strings.Contains(err.Error(), "upgrade monitor") {
		t.Errorf("a newer schema gave %v", err)
	}
}

func TestOpenKeepsThePasswordToItself(t *testing.T) {
	for _, url := range []string{"postgres://u:hunter2@%zz/db", "postgres://u:hunter2@/db?host=" + t.TempDir()} {
		if _, err := Open(t.Context(), url, 0); err == nil || strings.Contains(err.Error(), "hunter2") {
			t.Errorf("got %v", err)
		}
	}
}
