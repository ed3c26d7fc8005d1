package main

import (
	"fmt"
	"log/slog"
	"net"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/jackc/pgx/v5/pgconn"

	"github.com/cyclewatch/cyclewatch/internal/config"
	"github.com/cyclewatch/cyclewatch/internal/local"
	"github.com/cyclewatch/cyclewatch/internal/testbed"
)

func TestAMistypedDataDirIsLeftAlone(t *testing.T) {
	t.Parallel()
	parent := t.TempDir()
	for _, dir := range []string{filepath.Join(parent, "cyclewtach"), parent} {
		for _, args := range [][]string{{"status"}, {"sql", "SELECT 1"}, {"silence", "--series", "a", "--for", "1h"}, {"replay", "--series", "a"}} {
			var out strings.Builder
			code := execute(t.Context(), append(args, "--data-dir", dir), nil, &out, &out)
			if left, _ := os.ReadDir(parent); code != 1 || !strings.Contains(out.String(), "no monitor database in "+dir) || len(left) > 0 {
				t.Errorf("%v exited %d, left %v and printed %s", args, code, left, &out)
			}
		}
	}
}

func TestReadOnlyLoginsOverTCP(t *testing.T) {
	t.Parallel()
	const password = "it's a password"
	dir := t.TempDir()
	start := func(section string) (*local.Servers, error) {
		c, err := config.Parse("test.yaml", []byte("postgres: "+section))
		if err != nil {
			return nil, err
		}
		return local.Start(t.Context(), local.Options{DataDir: dir, Postgres: c.Postgres, PostgresOnly: true, Log: slog.New(slog.DiscardHandler)})
	}
	hold := func(servers *local.Servers, err error) *local.Servers {
		if err != nil {
			t.Fatal(err)
		}
		t.Cleanup(func() { _ = servers.Close() })
		return servers
	}
	refused := func(what string, err error, reason string) {
		t.Helper()
		if err == nil || !strings.Contains(err.Error(), reason) {
			t.Errorf("%s: got %v, want %q", what, err, reason)
		}
	}
	for section, reason := range map[string]string{
		`{listen: "5433"}`: "IP:PORT", `{listen: "127.0.0.1:0", read_password: short}`: "12 or more",
		`{read_password: long-enough-to-pass}`: "set postgres.listen", `{listen: "127.0.0.1:0", url: "postgres:///x"}`: "outside server",
	} {
		_, err := start(section)
		refused(section, err, reason)
	}

	// The cluster is already up, with no TCP address, when the service starts.
	hold(local.Attach(t.Context(), local.Options{DataDir: dir, PostgresOnly: true, Log: slog.New(slog.DiscardHandler)}))
	studyRun(t, 0, "import", studyFile(t, []byte("q,v\n2020-Q1,1\n2020-Q2,2\n")), "--series a --data-dir "+dir)
	service := hold(start(fmt.Sprintf(`{listen: "127.0.0.1:0", read_password: %q}`, password)))
	studyRun(t, 0, "sql", "CREATE ROLE grafana LOGIN PASSWORD 'p' IN ROLE monitor_reader; CREATE ROLE other LOGIN PASSWORD 'p'; ALTER ROLE monitor PASSWORD 'p'",
		"--write --data-dir "+dir)
	login := func(user, password, statement string) error {
		c, err := pgconn.ParseConfig(service.ReaderURL)
		if err != nil {
			return err
		}
		c.User, c.Password = user, password
		conn, err := pgconn.ConnectConfig(t.Context(), c)
		if err != nil {
			return err
		}
		defer conn.Close(t.Context())
		return conn.Exec(t.Context(), statement).Close()
	}
	testbed.Connect(t, service.ReaderURL+"?password=it's%20a%20password").Expect("SELECT sum(value) FROM observations", "3")
	if err := login("grafana", "p", "TABLE monitor.series"); err != nil {
		t.Error(err)
	}
	refused("a wrong password", login("monitor_reader", "p", "SELECT 1"), "password authentication failed")
	refused("the owner", login("monitor", "p", "SELECT 1"), "pg_hba.conf")
	refused("another role", login("other", "p", "SELECT 1"), "pg_hba.conf")
	for _, statement := range []string{
		"TABLE monitor_data.series", "TABLE monitor_jobs.river_job", "DELETE FROM monitor.silences", "CREATE TABLE public.mine ()",
		"CREATE TABLE monitor.mine ()", "CREATE TEMP TABLE mine ()", "SELECT lo_create(0)", "SET ROLE monitor",
	} {
		refused(statement, login("monitor_reader", password, statement), "permission denied")
	}

	// The other command keeps the cluster up, as a killed service would leave it.
	_ = service.Close()
	service = hold(start(`{listen: "127.0.0.1:0"}`))
	refused("a password that has left the config", login("monitor_reader", password, "SELECT 1"), "password authentication failed")
	_ = service.Close()
	closed := hold(start("{}"))
	testbed.Connect(t, closed.PostgresURL).Expect("SHOW listen_addresses", "")
	_ = closed.Close()

	taken, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		t.Fatal(err)
	}
	defer taken.Close()
	_, err = start(fmt.Sprintf("{listen: %q}", taken.Addr()))
	refused("a port that is taken", err, "set postgres.listen to a free port")
}
