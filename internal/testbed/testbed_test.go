package testbed_test

import (
	"testing"

	"github.com/jackc/pgx/v5/pgconn"
	"github.com/nats-io/nats.go/jetstream"

	"github.com/cyclewatch/cyclewatch/internal/testbed"
)

func execute(t *testing.T, url, statement string) error {
	conn, err := pgconn.Connect(t.Context(), url)
	if err != nil {
		return err
	}
	defer conn.Close(t.Context())
	return conn.Exec(t.Context(), statement).Close()
}

func TestDatabasesAreSeparate(t *testing.T) {
	t.Parallel()
	for range 2 {
		if err := execute(t, testbed.Database(t), "CREATE TABLE once (n int)"); err != nil {
			t.Fatal(err)
		}
	}
}

func TestPostgresKeepsItsDataAcrossARestart(t *testing.T) {
	t.Parallel()
	server := testbed.NewPostgres(t)
	if err := execute(t, server.URL, "CREATE TABLE kept (n int)"); err != nil {
		t.Fatal(err)
	}
	server.Stop()
	if execute(t, server.URL, "SELECT 1") == nil {
		t.Fatal("a stopped server answered")
	}
	server.Start()
	if err := execute(t, server.URL, "TABLE kept"); err != nil {
		t.Fatal(err)
	}
}

func TestNATSKeepsItsStreamsAcrossARestart(t *testing.T) {
	t.Parallel()
	server := testbed.NewNATS(t)
	if _, err := server.JetStream().CreateStream(t.Context(), jetstream.StreamConfig{Name: "KEPT"}); err != nil {
		t.Fatal(err)
	}
	server.Stop()
	server.Start()
	if _, err := server.JetStream().Stream(t.Context(), "KEPT"); err != nil {
		t.Fatal(err)
	}
}
