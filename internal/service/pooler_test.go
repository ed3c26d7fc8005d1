package service

import (
	"net/http"
	"testing"

	"github.com/cyclewatch/cyclewatch/internal/testbed"
)

func TestBehindPgBouncer(t *testing.T) {
	t.Parallel()
	r := rigOn(t, testbed.PgBouncer(t, testbed.Database(t), 4), testbed.NewNATS(t).JetStream())
	ops := newHook(t)
	r.start(dumpConfig(ops.entry("ops")))
	values := turning(0, 66)
	r.publish(months("a", values, 0, 65))
	r.evaluated()
	r.stream("a", values, 65, 66)
	r.settled()
	r.Expect(`SELECT window_end::date, evaluation_error FROM monitor.series`, "1905-06-01|")
	if status, body := r.request("GET", "/api/v1/series/a", "", ""); status != http.StatusOK || len(ops.alerts()) == 0 {
		t.Errorf("%d alerts were sent, and the API said %d: %s", len(ops.alerts()), status, body)
	}
	r.Stop()
	// The pooler deals its connections out in turn, so this sees each of them.
	for range 8 {
		r.Expect(`SELECT (SELECT count(*) FROM pg_listening_channels()), (SELECT count(*) FROM pg_prepared_statements)`, "0|0")
	}
}

func TestNotReadyWhilePostgresRefusesWrites(t *testing.T) {
	r := newRig(t)
	r.start("")
	awaitStatus := func(want int) {
		testbed.Eventually(t, "/readyz to say "+http.StatusText(want), func() bool {
			status, body := r.request("GET", "/readyz", "", "")
			return status == want && (want == http.StatusOK || body == "not ready: cannot write to Postgres; the log has its reason\n")
		})
	}
	awaitStatus(http.StatusOK)
	alter := "ALTER DATABASE " + r.Exec(`SELECT current_database()`) + " SET default_transaction_read_only = "
	r.Exec(alter + "on")
	r.Exec(`SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE datname = current_database() AND application_name = 'cyclewatch'`)
	awaitStatus(http.StatusServiceUnavailable)
	r.Exec("SET TRANSACTION READ WRITE;" + alter + "off")
	awaitStatus(http.StatusOK)
}
