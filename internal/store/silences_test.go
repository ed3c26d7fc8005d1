package store

import (
	"testing"

	"github.com/tidwall/gjson"

	"github.com/cyclewatch/cyclewatch/internal/testbed"
)

// rowsRead counts the rows that a plan took from the deliveries.
func rowsRead(node gjson.Result) (n float64) {
	if node.Get("Relation Name").Str == "deliveries" {
		n = (node.Get("Actual Rows").Num + node.Get("Rows Removed by Filter").Num) * node.Get("Actual Loops").Num
	}
	for _, child := range node.Get("Plans").Array() {
		n += rowsRead(child)
	}
	return n
}

func TestSilencedDeliveriesAreNotReadWhileTheirSilenceLasts(t *testing.T) {
	t.Parallel()
	url := testbed.Database(t)
	db, err := Open(t.Context(), url, 0)
	if err != nil {
		t.Fatal(err)
	}
	defer db.Close()
	sql := testbed.Connect(t, url)
	sql.Exec(`SET search_path = monitor_data;
		INSERT INTO series (name, frequency) VALUES ('a', 'monthly');
		INSERT INTO channels (name, state) VALUES ('ops', 'active'), ('old', 'removed');
		INSERT INTO silences (series, until, reason) VALUES ('a', 'infinity', ''), ('*', 'infinity', '');
		INSERT INTO alert_events (id, series_id, kind, severity, state, body, recorded_at)
		SELECT i, 1, 'stale', 'warning', 'firing', '{}', now() FROM generate_series(1, 5000) i;
		INSERT INTO deliveries (event, channel, series_id, kind, state, silence)
		SELECT i, 'ops', 1, 'stale', 'silenced', CASE WHEN i > 3 THEN 1 ELSE 2 END FROM generate_series(1, 5000) i`)
	for _, statistics := range []string{"SELECT", "ANALYZE"} {
		sql.Exec(statistics)
		for _, query := range []string{silenceEnded, inactiveAndOwed} {
			plan := gjson.Get(sql.Exec(`EXPLAIN (ANALYZE, FORMAT JSON) `+query), "0.Plan")
			if n := rowsRead(plan); !plan.Exists() || n > 10 {
				t.Errorf("after %s, %v rows were read by %s", statistics, n, sql.Exec(`EXPLAIN ANALYZE `+query))
			}
		}
	}
	sql.Exec(`UPDATE monitor_data.silences SET until = now() WHERE id = 2`)
	if err := db.ReleaseSilenced(t.Context()); err != nil {
		t.Fatal(err)
	}
	sql.Expect(`SELECT status, count(*) FROM monitor.deliveries GROUP BY 1 ORDER BY 1`, "pending|3\nsilenced|4997")
}
