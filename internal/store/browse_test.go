package store_test

import (
	"errors"
	"fmt"
	"iter"
	"os"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/jackc/pgx/v5"

	"github.com/cyclewatch/cyclewatch/alerts"
	"github.com/cyclewatch/cyclewatch/internal/store"
	"github.com/cyclewatch/cyclewatch/internal/testbed"
	"github.com/cyclewatch/cyclewatch/rolling"
	"github.com/cyclewatch/cyclewatch/series"
)

// browsable opens a database that holds testdata/browse.sql, and connects to it as its owner.
func browsable(t *testing.T) (*store.Store, *pgx.Conn) {
	t.Helper()
	url := testbed.Database(t)
	db, err := store.Open(t.Context(), url, 0)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(db.Close)
	owner, err := pgx.Connect(t.Context(), url)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = owner.PgConn().Conn().Close() })
	rows, err := os.ReadFile("testdata/browse.sql")
	if err == nil {
		_, err = owner.Exec(t.Context(), string(rows))
	}
	if err != nil {
		t.Fatal(err)
	}
	return db, owner
}

func wantListing[T store.Row](t *testing.T, what string, listing iter.Seq2[T, error], spell func(T) string, want string) {
	t.Helper()
	rows, err := store.Collect(listing)
	var spelled []string
	for _, row := range rows {
		spelled = append(spelled, spell(row))
	}
	if got := strings.Join(spelled, " "); err != nil || got != want {
		t.Errorf("%s: got %q (%v), want %q", what, got, err, want)
	}
}

func firstOf(year int, month time.Month) time.Time {
	return time.Date(year, month, 1, 0, 0, 0, 0, time.UTC)
}

func TestSummariesComeWorstFirstAndAreSearchable(t *testing.T) {
	t.Parallel()
	db, _ := browsable(t)
	for _, c := range []struct {
		sel  store.Selection
		want string
	}{
		{store.Selection{}, "hpi.us:critical hpi.fr:warning hpi.ie:held aaa_new:waiting group.states:quiet"},
		{store.Selection{Limit: 2, Offset: 1}, "hpi.fr:warning hpi.ie:held"},
		{store.Selection{State: "held"}, "hpi.ie:held"},
		{store.Selection{Search: "PRICES hpi"}, "hpi.us:critical"},
		{store.Selection{Search: "île"}, "hpi.fr:warning"},
		{store.Selection{Search: "%"}, "hpi.fr:warning"},
		{store.Selection{Search: "a_"}, "aaa_new:waiting"},
		{store.Selection{Search: "'; --\\ \x00\xff"}, ""},
	} {
		wantListing(t, fmt.Sprintf("%+v", c.sel), db.Summaries(t.Context(), c.sel), func(s store.Summary) string { return s.Name + ":" + s.State }, c.want)
	}

	us, err := db.Summary(t.Context(), "hpi.us")
	if err != nil || !slices.Equal(us.Recent, []float64{7, 6, 5, 3, 0, -4}) || len(us.Verdicts) != 3 || len(us.Alerts) != 1 || !us.WindowEnd.Equal(firstOf(2008, 1)) {
		t.Errorf("hpi.us is %+v (%v)", us, err)
	}
	if !slices.Equal(us.Levels, []float64{95, 102, 96, 94}) || *us.LastValue != 94 || !slices.Equal(us.Groups, []string{"group.states"}) {
		t.Errorf("hpi.us has the levels %v and the groups %v", us.Levels, us.Groups)
	}
	for _, name := range []string{"hpi", "", "\x00"} {
		if _, err := db.Summary(t.Context(), name); !errors.Is(err, store.ErrNotFound) {
			t.Errorf("series %q: %v", name, err)
		}
	}
}

func TestListingsOfValues(t *testing.T) {
	t.Parallel()
	db, _ := browsable(t)
	ctx, us := t.Context(), store.Selection{Series: "hpi.us"}
	published := func(o store.Published) string { return fmt.Sprint(o.Value) }
	wantListing(t, "published", db.PublishedValues(ctx, us), published, "95 102 96 94")
	wantListing(t, "as of", db.PublishedValues(ctx, store.Selection{Series: "hpi.us", AsOf: firstOf(2007, 12)}), published, "90 95 100")
	wantListing(t, "revisions", db.Revisions(ctx, us), func(r store.Revision) string {
		if r.Value == nil {
			return fmt.Sprint(*r.Previous, ">withdrawn")
		}
		return fmt.Sprint(*r.Previous, ">", *r.Value)
	}, "100>96 101>102 100>101 90>withdrawn")

	point := func(p series.Point) string { return fmt.Sprint(p.Value) }
	wantListing(t, "transformed", db.TransformedValues(ctx, store.Selection{Series: "hpi.us", From: firstOf(2007, 4), To: firstOf(2007, 7)}), point, "5 3")
	wantListing(t, "published around", db.PublishedAround(ctx, store.Selection{Series: "hpi.us", To: firstOf(2007, 4), Limit: 2}), point, "95 102 96")
	around := func(from, to time.Time) iter.Seq2[series.Point, error] {
		return db.ValuesAround(ctx, store.Selection{Series: "hpi.us", From: from, To: to, Limit: 1})
	}
	wantListing(t, "around a window", around(firstOf(2007, 4), firstOf(2007, 7)), point, "6 5 3 0")
	wantListing(t, "around a window before the rebase", around(firstOf(2007, 1), firstOf(2007, 4)), point, "70 60 50")
	wantListing(t, "around no window", around(time.Time{}, time.Time{}), point, "-4")
}

func TestListingsOfResults(t *testing.T) {
	t.Parallel()
	db, _ := browsable(t)
	ctx := t.Context()
	wantListing(t, "results", db.WindowResults(ctx, store.Selection{Series: "hpi.us", Test: "asymmetry", From: firstOf(2007, 7)}),
		func(r store.WindowResult) string { return fmt.Sprint(*r.PValue) }, "0.2 0.01 0.001")
	wantListing(t, "trails", db.Trails(ctx, store.Selection{Series: "hpi.us", To: firstOf(2007, 7), Limit: 1}),
		func(w store.Trail) string { return fmt.Sprint(w.Tests, w.PValues) }, "[asymmetry] [0.2] [asymmetry nonlinearity] [0.01 0.3]")
	wantListing(t, "forecasts", db.ScoredForecasts(ctx, store.Selection{Series: "hpi.us", Model: "combined", From: firstOf(2007, 10)}),
		func(f store.ScoredForecast) string { return fmt.Sprint(f.Mean, f.Actual != nil, f.Level) }, "-3 true <nil> -6 false &{89.5 89 88 91 87 92}")
	const scores = "ar1:2 0 1 combined1:1 1 1 ar2:2 0 1 combined2:5 0 0"
	wantListing(t, "accuracy", db.Accuracies(ctx, store.Selection{Series: "hpi.us"}),
		func(a store.Accuracy) string {
			return fmt.Sprint(a.Model, a.Horizon, ":", a.RMSFE, a.Coverage80, a.Coverage95)
		}, scores)
	wantListing(t, "scores", db.Scores(ctx, store.Selection{Series: "hpi.us"}),
		func(a store.Score) string {
			return fmt.Sprint(a.Model, a.Horizon, ":", a.RMSFE, a.Coverage80, a.Coverage95)
		}, scores)
	wantListing(t, "scores against ar", db.Scores(ctx, store.Selection{Series: "hpi.us", To: firstOf(2007, 7)}),
		func(a store.Score) string { return fmt.Sprint(a.N, ":", *a.AgainstAR) }, "1:1 1:0.5 1:1 1:2.5")

	for by, want := range map[time.Time]time.Time{firstOf(1990, 1): firstOf(2007, 4), firstOf(2007, 9): firstOf(2007, 7), firstOf(2030, 1): firstOf(2008, 1)} {
		if got, err := db.NearestWindow(ctx, "hpi.us", by); err != nil || !got.Equal(want) {
			t.Errorf("the window nearest %v ends %v (%v), want %v", by, got, err, want)
		}
	}
	if _, err := db.NearestWindow(ctx, "hpi.ie", firstOf(2008, 1)); !errors.Is(err, store.ErrNotFound) {
		t.Errorf("a series with no window: %v", err)
	}
}

func TestListingsOfAlerts(t *testing.T) {
	t.Parallel()
	db, _ := browsable(t)
	ctx, id := t.Context(), func(a alerts.Alert) string { return a.ID }
	wantListing(t, "present", db.PresentAlerts(ctx, store.Selection{}), id, "d e b")
	wantListing(t, "history", db.AlertHistory(ctx, store.Selection{Series: "hpi.us", State: "firing"}), id, "d c a")
	wantListing(t, "history of a kind", db.AlertHistory(ctx, store.Selection{Kind: "stale"}), id, "e")
	wantListing(t, "history of no series", db.AlertHistory(ctx, store.Selection{Series: "none"}), id, "")
	wantListing(t, "deliveries", db.DeliveryRecords(ctx, store.Selection{}), func(d store.DeliveryRecord) string { return d.Alert.ID + ":" + d.Channel }, "d:ops c:ops d:nats")
	wantListing(t, "rejects", db.RejectRecords(ctx, store.Selection{Limit: 1}),
		func(r store.RejectRecord) string { return fmt.Sprint(r.Payload[:10], " ", len(r.Payload), r.Size) }, `{\000\377x 2000 9003`)
}

func TestTheListedStateFollowsEveryChange(t *testing.T) {
	t.Parallel()
	db, owner := browsable(t)
	const id = ` (SELECT id FROM series WHERE name = 'aaa_new') `
	for _, step := range []struct{ change, want string }{
		{`INSERT INTO progress (series_id, held) VALUES (` + id + `, 'too short')`, "waiting"},
		{`UPDATE series SET last_period = now() WHERE id =` + id, "held"},
		{`UPDATE progress SET held = '' WHERE series_id =` + id, "waiting"},
		{`UPDATE progress SET evaluation_id = 1 WHERE series_id =` + id, "quiet"},
		{`UPDATE progress SET last_error = 'failed' WHERE series_id =` + id, "held"},
		{`INSERT INTO alerts VALUES (` + id + `, 'stale', 'warning', 'firing', NULL, '{}')`, "warning"},
		{`UPDATE progress SET unwatched = 'a gap' WHERE series_id =` + id, "unwatched"},
		{`UPDATE alerts SET severity = 'critical' WHERE series_id =` + id, "critical"},
		{`UPDATE series SET halted = 'paused' WHERE id =` + id, "paused"},
		{`UPDATE series SET halted = '' WHERE id =` + id, "critical"},
		{`DELETE FROM alerts WHERE series_id =` + id, "unwatched"},
		{`DELETE FROM progress WHERE series_id =` + id, "waiting"},
		{`UPDATE series SET schedule = '' WHERE id =` + id, "unwatched"},
	} {
		var defined string
		_, err := owner.Exec(t.Context(), step.change)
		if err == nil {
			err = owner.QueryRow(t.Context(), `SELECT state FROM monitor.series WHERE series = 'aaa_new'`).Scan(&defined)
		}
		listed, errListed := db.Summary(t.Context(), "aaa_new")
		if err = errors.Join(err, errListed); err != nil || defined != step.want || listed.State != step.want {
			t.Fatalf("after %s it is %s, and listed as %s (%v); want %s", step.change, defined, listed.State, err, step.want)
		}
	}
}

func TestListingsOfPhases(t *testing.T) {
	t.Parallel()
	db, _ := browsable(t)
	ctx, phase := t.Context(), func(p rolling.Phase) string { return fmt.Sprint(p.Name, p.Level) }
	wantListing(t, "history", db.PhaseHistory(ctx, store.Selection{Series: "hpi.us", From: firstOf(2007, 7)}), phase, "boom102 downturn96 downturn94")
	wantListing(t, "around", db.PhasesAround(ctx, store.Selection{Series: "hpi.us", To: firstOf(2007, 7), Limit: 1}), phase, "boom102 downturn96")
	wantListing(t, "the last", db.PhasesAround(ctx, store.Selection{Series: "hpi.us", Limit: 1}), phase, "downturn94")
	wantListing(t, "members", db.MemberPhases(ctx, store.Selection{Series: "group.states"}),
		func(m store.MemberHistory) string { return fmt.Sprint(m.Name, m.Phases, len(m.Starts), m.Last != nil) }, "hpi.fr[calm] 1 true hpi.ie[] 0 false hpi.us[boom downturn] 2 true")
}
