// Package testbed gives tests real Postgres and JetStream servers. It needs no
// TestMain, and leaves nothing behind even when the test binary is killed.
package testbed

import (
	"context"
	"fmt"
	"io"
	"log/slog"
	"os"
	"os/exec"
	"path/filepath"
	"sync"
	"sync/atomic"
	"syscall"
	"testing"

	"github.com/jackc/pgx/v5/pgconn"

	"github.com/cyclewatch/cyclewatch/internal/local/postgres"
)

var (
	databases atomic.Int64
	shared    = sync.OnceValues(func() (*postgres.Cluster, error) {
		dir, err := sweptDir()
		if err != nil {
			return nil, err
		}
		return open(dir)
	})
)

// Database returns the URL of a new, empty database, which is dropped when the
// test ends. All of a test binary's databases are in one cluster.
func Database(tb testing.TB) string {
	tb.Helper()
	cluster, err := shared()
	must(tb, err)
	name := fmt.Sprintf("test_%d", databases.Add(1))
	must(tb, administer(cluster, "CREATE DATABASE "+name))
	tb.Cleanup(func() { must(tb, administer(cluster, "DROP DATABASE "+name+" WITH (FORCE)")) })
	return cluster.URL(name)
}

func administer(cluster *postgres.Cluster, statement string) error {
	ctx := context.Background()
	conn, err := pgconn.Connect(ctx, cluster.URL(postgres.Database))
	if err != nil {
		return err
	}
	defer conn.Close(ctx)
	return conn.Exec(ctx, statement).Close()
}

// Postgres is a cluster that one test has to itself.
type Postgres struct {
	// URL names an empty database. It stays the same across restarts.
	URL string

	tb      testing.TB
	dir     string
	cluster *postgres.Cluster
}

// NewPostgres starts a cluster that the test can stop and start. It costs a second
// or two, so prefer Database.
func NewPostgres(tb testing.TB) *Postgres {
	tb.Helper()
	dir, err := sweptDir()
	must(tb, err)
	p := &Postgres{tb: tb, dir: dir}
	tb.Cleanup(func() {
		p.Stop()
		must(tb, os.RemoveAll(dir))
	})
	p.Start()
	p.URL = p.cluster.URL(postgres.Database)
	return p
}

// Stop shuts the server down, ending its connections.
func (p *Postgres) Stop() {
	p.tb.Helper()
	if cluster := p.cluster; cluster != nil {
		p.cluster = nil
		must(p.tb, cluster.Close())
	}
}

// Start brings a stopped server back, with its data.
func (p *Postgres) Start() {
	p.tb.Helper()
	if p.cluster == nil {
		cluster, err := open(p.dir)
		must(p.tb, err)
		p.cluster = cluster
	}
}

func open(dir string) (*postgres.Cluster, error) {
	return postgres.Open(context.Background(), filepath.Join(dir, "postgres"),
		postgres.Options{Log: slog.New(slog.DiscardHandler), Disposable: true})
}

// sweep waits for its input to close, then stops the cluster under $1 and removes it.
const sweep = `
read -r _
file=$1/postgres/data/postmaster.pid
if read -r pid <"$file" && kill -QUIT "$pid"; then
	tries=0
	while [ -e "$file" ] && [ $((tries += 1)) -lt 200 ]; do sleep 0.05; done
fi
rm -rf "$1"`

// lifelines are the sweepers' inputs, kept from the garbage collector so that
// they close only when this process ends.
var lifelines struct {
	sync.Mutex
	pipes []io.Closer
}

// sweptDir makes a directory for a cluster that will not outlast this process.
func sweptDir() (string, error) {
	dir, err := os.MkdirTemp("", "cyclewatch-test-")
	if err != nil {
		return "", err
	}
	sweeper := exec.Command("/bin/sh", "-c", sweep, "sweep", dir)
	sweeper.SysProcAttr = &syscall.SysProcAttr{Setsid: true}
	pipe, err := sweeper.StdinPipe()
	if err != nil {
		return "", err
	}
	lifelines.Lock()
	defer lifelines.Unlock()
	lifelines.pipes = append(lifelines.pipes, pipe)
	return dir, sweeper.Start()
}

func must(tb testing.TB, err error) {
	tb.Helper()
	if err != nil {
		tb.Fatalf("testbed: %v", err)
	}
}
