package main

import (
	"testing"

	"golang.org/x/sync/errgroup"

	"github.com/cyclewatch/cyclewatch/internal/store"
	"github.com/cyclewatch/cyclewatch/internal/testbed"
)

// With one server connection, every client gets the session that the last one left.
func TestSQLLeavesNothingInAPooledSession(t *testing.T) {
	d := newDesk(t)
	d.url = testbed.PgBouncer(t, d.url, 1)
	var starts errgroup.Group
	for range 3 {
		starts.Go(func() error {
			db, err := store.Open(t.Context(), d.url, 0)
			if err == nil {
				db.Close()
			}
			return err
		})
	}
	if err := starts.Wait(); err != nil {
		t.Fatal("migrating side by side:", err)
	}

	const session = `SELECT pg_backend_pid(), current_user, current_setting('default_transaction_read_only'), current_setting('search_path'),
		current_setting('work_mem'), (SELECT count(*) FROM pg_prepared_statements), (SELECT count(*) FROM pg_cursors),
		(SELECT count(*) FROM pg_listening_channels()), to_regclass('pg_temp.mine'),
		(SELECT count(*) FROM pg_locks WHERE locktype = 'advisory' AND pid = pg_backend_pid())`
	const litter = `SET work_mem = '77MB'; PREPARE p AS SELECT 1; DECLARE c CURSOR WITH HOLD FOR SELECT 1; LISTEN l; SELECT pg_advisory_lock(1);
		SET default_transaction_read_only = on; SET search_path = nowhere; SET ROLE monitor_reader; COMMIT;`
	next := testbed.Connect(t, d.url+"&default_query_exec_mode=exec")
	clean := next.Exec(session)
	for _, c := range []struct {
		code    int
		printed string
		args    []string
	}{
		{0, `^one\n1\n$`, []string{"BEGIN; select 1 AS one; COMMIT;"}},
		{1, "pass --write", []string{"BEGIN; COMMIT; CREATE TABLE public.mine ()"}},
		{0, `\n77MB\n$`, []string{litter + "SHOW work_mem"}},
		{1, "division by zero", []string{litter + "SELECT 1/0"}},
		{0, "", []string{"--write", "CREATE TEMP TABLE mine ();" + litter}},
		{0, `^n\n2\n$`, []string{"--write", `CREATE TABLE public.kept (n int); COMMIT; INSERT INTO kept VALUES (1); ROLLBACK;
			SAVEPOINT s; INSERT INTO kept VALUES (3); ROLLBACK TO s; INSERT INTO kept VALUES (2); TABLE kept`}},
		{1, "division by zero", []string{"--write", "DELETE FROM kept; SELECT 1/0"}},
		{0, `^n\n2\n$`, []string{"TABLE kept"}},
	} {
		d.does(c.code, c.printed, "", append([]string{"sql"}, c.args...)...)
		next.Expect(session, clean)
	}
}
