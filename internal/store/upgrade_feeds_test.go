package store

import (
	"testing"

	"github.com/jackc/pgx/v5"

	"github.com/cyclewatch/cyclewatch/internal/testbed"
)

func TestUpgradeMendsWhatTheFirstReleaseLetIn(t *testing.T) {
	t.Parallel()
	url := testbed.Database(t)
	old := testbed.Connect(t, url)
	conn, err := pgx.Connect(t.Context(), url)
	if err != nil {
		t.Fatal(err)
	}
	defer conn.Close(t.Context())
	if err := pgx.BeginFunc(t.Context(), conn, func(tx pgx.Tx) error { return migrateData(t.Context(), tx, knownMigrations()[:3]) }); err != nil {
		t.Fatal(err)
	}
	old.Exec(`
		INSERT INTO monitor_data.series (name, frequency, version, first_period, last_period, max_period, received_at)
		VALUES ('a', 'annual', 2, '2001-01-01', '2036-01-01', '2036-01-01', '2020-01-01');
		INSERT INTO monitor_data.observations (series_id, period, known_at, version, value) VALUES
			(1, '2001-01-01', '2204-01-01', 1, 10), (1, '2001-01-01', '2002-03-01', 2, 1),
			(1, '2002-01-01', '2003-01-01', 1, 19), (1, '2002-01-01', '2204-01-01', 1, 20),
			(1, '2003-01-01', '2204-01-01', 1, 30), (1, '2003-01-01', '2204-01-01 00:00:00.000001', 2, 3),
			(1, '2036-01-01', '2020-01-01', 1, 36);
		INSERT INTO monitor_data.feeds (series_id, source, state, failures, last_error) VALUES (1, 'digest', '{"etag":"x"}', 2, 'late')`)

	s, err := Open(t.Context(), url, 0)
	if err != nil {
		t.Fatal(err)
	}
	defer s.Close()
	const values = `SELECT string_agg(value::text, ' ' ORDER BY period) FROM monitor.observations`
	old.Expect(values, "1 20 3 36")
	old.Expect(`SELECT count(*), max(known_at)::date FROM monitor.observation_history`, "7|2020-01-01")
	old.Expect(`SELECT last_period::date, due_since IS NOT NULL, feed_error FROM monitor.series`, "2003-01-01|t|late")
	old.Expect(`SELECT entry, digest, state, failures FROM monitor_data.sources`, "a|digest||2")
	appendBatch(t, s, "a", `{"period":2002,"value":2,"known_at":"2003-06-01"}`)
	old.Expect(values, "1 2 3 36")
}
