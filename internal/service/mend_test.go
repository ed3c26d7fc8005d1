package service

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/cyclewatch/cyclewatch/alerts"
	"github.com/cyclewatch/cyclewatch/internal/store"
	"github.com/cyclewatch/cyclewatch/series"
)

// lopsided is the settings under which a sawtooth fires one alert.
const lopsided = quick + `, alerts: {kinds: [irreversibility, unwatched]}`

// mendRig has a series s.a whose alert has reached a webhook.
type mendRig struct {
	*rig
	ops  *hook
	text string
	seen int
}

func newMendRig(t *testing.T) *mendRig {
	r := &mendRig{rig: newRig(t), ops: newHook(t)}
	r.text = r.with(`{match: "s.*", ` + lopsided + `}`)
	r.start(r.text)
	r.publish(months("s.a", turning(0, 70), 0, 70))
	r.hears("s.a irreversibility firing")
	return r
}

func (r *mendRig) with(entries string) string {
	return fmt.Sprintf("series: [%s]\nchannels: [%s]", entries, r.ops.entry("ops"))
}

// hears checks what the webhook has got since it was last asked, once all work is done.
func (r *mendRig) hears(want ...string) {
	r.Helper()
	r.settled()
	var got []string
	all := r.ops.alerts()
	for _, a := range all[r.seen:] {
		got = append(got, fmt.Sprint(a.Series, " ", a.Kind, " ", a.State))
	}
	// Only the events of one kind have an order.
	byKind := func(a, b string) int { return strings.Compare(strings.Fields(a)[1], strings.Fields(b)[1]) }
	slices.SortStableFunc(got, byKind)
	if r.seen = len(all); !slices.Equal(got, want) {
		r.Fatalf("the webhook got %q, want %q", got, want)
	}
	ids := map[string]bool{}
	for _, a := range all {
		if ids[a.ID] {
			r.Fatalf("two events have the id of %+v", a)
		}
		ids[a.ID] = true
	}
}

func (r *mendRig) did(_ int, err error) {
	r.Helper()
	r.must(err)
}

const states = `SELECT series, state FROM monitor.series ORDER BY 1`

func TestPauseResolvesAndResumePagesOnlyForThePresent(t *testing.T) {
	r := newMendRig(t)
	r.did(r.db.Halt(t.Context(), "s.a", store.Paused))
	r.hears("s.a irreversibility resolved")
	if last := r.ops.alerts()[1]; !strings.Contains(last.Summary, "was paused") || last.Link != r.URL()+"/series/s.a" || last.Episode != r.ops.alerts()[0].ID {
		t.Errorf("the resolution is %+v", last)
	}
	// The alert would have ended and begun again meanwhile.
	values := slices.Concat(turning(0, 70), turning(70, 70))
	r.stream("s.a", values, 70, len(values))
	r.must(r.reload(strings.Replace(r.text, "paths: 100", "paths: 101", 1)))
	r.hears()
	r.Expect(`SELECT state, last_period::date, window_end::date FROM monitor.series`, "paused|1917-06-01|1905-10-01")

	r.must(r.db.Resume(t.Context(), "s.a"))
	r.hears("s.a irreversibility firing")
	r.Expect(`SELECT state, window_end::date, (SELECT count(*) FROM monitor.alert_events) FROM monitor.series`, "critical|1917-06-01|3")
}

func TestForecastsAreNotScoredAcrossARebaseDuringAPause(t *testing.T) {
	r := newMendRig(t)
	r.did(r.db.Halt(t.Context(), "s.a", store.Paused))
	values := turning(0, 72)
	for i := range values {
		values[i] *= 100
	}
	r.publish(months("s.a", values, 0, 72))
	r.settled()
	r.must(r.db.Resume(t.Context(), "s.a"))
	r.settled()
	r.Expect(`SELECT basis, window_end::date FROM monitor.series`, "1|1905-12-01")
}

func TestARetiredSeriesIsNeitherPolledNorStale(t *testing.T) {
	r := newRig(t)
	url := serveText(t, func(string) (int, string) { return 200, "month,value\n1900-01,1\n1900-02,2\n" })
	r.start(fmt.Sprintf(`series: [{name: a, stale_after: 1s, source: {url: %q, schedule: "@yearly"}, %s}]`, url, quick))
	r.SQL.Await(`SELECT state FROM monitor.alerts WHERE kind = 'stale'`, "firing")
	r.SQL.Await(`SELECT polled_at IS NOT NULL FROM monitor.series`, "t")
	r.Stop()
	_, err := r.db.Halt(t.Context(), "a", store.Retired)
	r.must(err)
	r.Exec(`UPDATE monitor_data.sources SET next_at = now(); UPDATE monitor_data.progress SET review_at = now()`)
	r.must(errors.Join(r.db.EnqueuePolls(t.Context()), r.reviewDue(t.Context())))
	const standing = `SELECT state, (SELECT count(queued_at) FROM monitor_data.sources), (SELECT count(*) FROM monitor.alerts WHERE state = 'firing') FROM monitor.series`
	r.Expect(standing, "retired|0|0")
	r.must(errors.Join(r.db.Resume(t.Context(), "a"), r.db.EnqueuePolls(t.Context())))
	r.Expect(`SELECT count(queued_at) FROM monitor_data.sources`, "1")
}

func TestRenameMovesTheHistoryAndTheAlert(t *testing.T) {
	r := newMendRig(t)
	r.publish(months("s.taken", turning(70, 0), 0, 70))
	// An entry that was changed first has made an empty series of the new name.
	r.must(r.reload(r.with(`{name: s.b, ` + lopsided + `}, {match: "s.*", ` + lopsided + `}`)))
	r.hears()
	if _, err := r.db.Rename(t.Context(), "s.a", "s.taken"); err == nil || !strings.Contains(err.Error(), "stored already") {
		t.Errorf("renaming onto a stored series gave %v", err)
	}
	r.did(r.db.Rename(t.Context(), "s.a", "s.b"))
	r.hears("s.a irreversibility resolved", "s.b irreversibility firing")
	r.Expect(states, "s.b|critical\ns.taken|quiet")
	r.Expect(`SELECT count(*) FROM monitor.observations WHERE series = 's.b'`, "70")

	r.publish(months("s.a", turning(0, 70), 0, 70))
	r.hears("s.a irreversibility firing")
}

func TestDeleteLeavesNothingButTheResolution(t *testing.T) {
	r := newMendRig(t)
	r.publish(months("s.other", turning(70, 0), 0, 70))
	r.settled()
	r.Stop()
	id := r.Exec(`SELECT id FROM monitor_data.series WHERE name = 's.a'`)
	const others = `SELECT (SELECT count(*) FROM monitor.observations WHERE series <> 's.a'), count(*) FROM monitor.test_results WHERE series <> 's.a'`
	kept := r.Exec(others)
	if _, err := r.Try(`DELETE FROM monitor_data.observations`); err == nil {
		t.Fatal("observations can be deleted by hand")
	}
	r.did(r.db.Delete(t.Context(), "s.a"))
	r.Expect(states, "s.other|quiet")
	r.Expect(others, kept)
	for line := range strings.Lines(r.Exec(`
		SELECT table_name, column_name FROM information_schema.columns
		WHERE table_schema = 'monitor_data' AND column_name IN ('series_id', 'evaluation_id') AND table_name NOT IN ('alert_events', 'deliveries')`)) {
		table, column, _ := strings.Cut(strings.TrimSpace(line), "|")
		r.Expect(fmt.Sprintf(`SELECT count(*) FROM monitor_data.%s WHERE %s NOT IN (SELECT id FROM monitor_data.%s)`,
			table, column, map[string]string{"series_id": "series", "evaluation_id": "evaluations"}[column]), "0")
	}
	// Delete finds a table by these two names, so no other column may refer to a series or an evaluation.
	r.Expect(`SELECT conrelid::regclass, attname FROM pg_constraint JOIN pg_attribute ON attrelid = conrelid AND attnum = conkey[1]
		WHERE confrelid IN ('monitor_data.series'::regclass, 'monitor_data.evaluations'::regclass)
		  AND attname NOT IN ('series_id', 'evaluation_id') AND confdeltype = 'a'`, "")

	r.start(r.text)
	r.hears("s.a irreversibility resolved")
	r.publish(months("s.a", turning(0, 70), 0, 70))
	r.hears("s.a irreversibility firing")

	r.Exec(`UPDATE monitor_data.deliveries SET delivered_at = delivered_at - interval '1 day'`)
	r.did(r.db.Delete(t.Context(), "s.other"))
	r.Expect(`SELECT count(*) FROM monitor_data.alert_events WHERE series_id = `+id, "0")
}

func TestASeriesAtAnotherFrequencyStopsNoOther(t *testing.T) {
	r := newMendRig(t)
	r.Stop()
	url := serveText(t, func(string) (int, string) { return 200, "quarter,value\n1900-Q1,1\n1900-Q2,2\n" })
	r.start(r.with(fmt.Sprintf(`{name: s.a, frequency: quarterly, alerts: {kinds: [unwatched]}, source: {url: %q, schedule: "@yearly"}}, {match: "s.*", %s}`, url, lopsided)))
	r.hears("s.a irreversibility resolved", "s.a unwatched firing")
	r.Expect(`SELECT state, unwatched ~ 'stored as monthly, but the config says quarterly.*monitor series delete' FROM monitor.series`, "unwatched|t")
	r.publish(months("s.b", turning(0, 70), 0, 70))
	r.hears("s.b irreversibility firing")

	r.did(r.db.Delete(t.Context(), "s.a"))
	r.SQL.Await(`SELECT frequency, last_period::date FROM monitor.series WHERE series = 's.a'`, "quarterly|1900-04-01")
	r.settled()
	if !slices.ContainsFunc(r.ops.alerts(), func(a alerts.Alert) bool {
		return a.State == alerts.Resolved && strings.Contains(a.Summary, "was deleted")
	}) {
		t.Errorf("the webhook got %+v", r.ops.alerts())
	}
}

func TestCorrectingTheFrequencyBringsASeriesBack(t *testing.T) {
	r := newMendRig(t)
	r.must(r.reload(strings.Replace(r.text, string(series.Monthly), string(series.Weekly), 1)))
	r.hears("s.a irreversibility resolved", "s.a unwatched firing")
	r.must(r.reload(r.text))
	r.hears("s.a irreversibility firing", "s.a unwatched resolved")
	r.Expect(`SELECT state, unwatched FROM monitor.series`, "critical|")
}

func TestRemovalFromTheConfigResolvesButAForgottenConfigDoesNot(t *testing.T) {
	r := newMendRig(t)
	r.Stop()
	r.start("")
	r.stream("s.a", turning(0, 71), 70, 71)
	r.SQL.Await(`SELECT kind, state FROM monitor.alerts ORDER BY 1`, "irreversibility|firing\nunwatched|firing")
	r.Expect(`SELECT unwatched ~ '--config' FROM monitor.series`, "t")
	r.must(r.reload(r.text))
	r.SQL.Await(`SELECT state, unwatched, window_end::date FROM monitor.series`, "critical||1905-11-01")
	r.Expect(`SELECT kind, state FROM monitor.alerts ORDER BY 1`, "irreversibility|firing\nunwatched|resolved")
	r.settled()
	r.seen = len(r.ops.alerts())

	r.must(r.reload(r.with("")))
	r.hears("s.a irreversibility resolved")
	r.Expect(states, "s.a|unwatched")
	r.must(r.reload(r.text))
	r.hears("s.a irreversibility firing")
}

func TestAChangedEntryAndADriverDoNotWaitForTheSchedule(t *testing.T) {
	r := newMendRig(t)
	yearly := strings.Replace(lopsided, "@every 1s", "@yearly", 1)
	r.must(r.reload(r.with(`{name: s.a, ` + strings.Replace(yearly, "irreversibility", "asymmetry", 1) + `}`)))
	r.hears("s.a irreversibility resolved")

	r.must(r.reload(r.with(`{name: s.a, transition: driver, ` + strings.Replace(yearly, "[asymmetry]", "[linearity]", 1) + `}, {name: driver, ` + yearly + `}`)))
	const tested = `SELECT count(*), count(p_value) FROM monitor.test_results WHERE series = 's.a' AND test = 'linearity' AND window_end = '1905-10-01'`
	r.SQL.Await(tested, "1|0")
	r.publish(months("driver", turning(70, 0), 0, 70))
	r.SQL.Await(tested, "1|1")
}
