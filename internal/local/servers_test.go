package local

import (
	"bytes"
	"context"
	"errors"
	"log/slog"
	"net"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/nats-io/nats.go"
)

// natsOnly names an outside Postgres, which this package never dials.
func natsOnly(dir string) Options {
	options := inDir(dir)
	options.Postgres.URL = "postgres://monitor@db.invalid/monitor"
	return options
}

func opened(t *testing.T, open func(context.Context, Options) (*Servers, error), options Options) *Servers {
	t.Helper()
	servers, err := open(t.Context(), options)
	must(t, err)
	t.Cleanup(func() { must(t, servers.Close()) })
	return servers
}

// onLog calls itself at every line logged.
type onLog func()

func (f onLog) Write(line []byte) (int, error) { f(); return len(line), nil }

func TestCommandsTakeTurnsWithNATS(t *testing.T) {
	t.Parallel()
	for name, open := range map[string]func(context.Context, Options) (*Servers, error){"command": Attach, "service": Start} {
		options := natsOnly(t.TempDir())
		first := opened(t, Attach, options)
		options.Log = slog.New(slog.NewTextHandler(onLog(func() { _ = first.Close() }), nil))
		if second := opened(t, open, options); !first.HostsNATS || !second.HostsNATS || !first.NATS.IsClosed() {
			t.Errorf("the %s did not say that it was waiting, and wait", name)
		}
	}
}

func TestWaitingCanBeInterrupted(t *testing.T) {
	t.Parallel()
	options := natsOnly(t.TempDir())
	opened(t, Attach, options)
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	options.Log = slog.New(slog.NewTextHandler(onLog(cancel), nil))
	if _, err := Start(ctx, options); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}

func TestEmbeddedNATSDemandsItsCredentials(t *testing.T) {
	t.Parallel()
	for _, credentials := range []Credentials{{Token: "hunter2"}, {User: "ana", Password: "hunter2"}} {
		options := natsOnly(t.TempDir())
		options.NATS.Credentials = credentials
		service := opened(t, Start, options)
		if _, err := nats.Connect(service.NATSURL); !errors.Is(err, nats.ErrAuthorization) {
			t.Errorf("a stranger got %v", err)
		}
		guest := opened(t, Attach, inDir(options.DataDir))
		if guest.PostgresURL != options.Postgres.URL || guest.NATS.MaxPayload() != 8<<20 {
			t.Errorf("got %+v", guest)
		}
		if info, err := os.Stat(filepath.Join(options.DataDir, noticeFile)); err != nil || info.Mode().Perm() != 0o600 {
			t.Errorf("the notice is not private: %v, %v", info, err)
		}
	}
}

func TestRefusals(t *testing.T) {
	t.Parallel()
	taken := opened(t, Start, natsOnly(t.TempDir())).NATS.ConnectedAddr()
	for want, n := range map[string]NATS{
		"anyone on the network":      {Listen: ":0"},
		"write HOST:PORT":            {Listen: "4222"},
		"pass another --nats-listen": {Listen: taken},
		"need an outside server":     {Listen: anyLoopbackPort, Replicas: 3},
		"not a NATS address":         {URL: "nats://ana:hunter2%@127.0.0.1"},
	} {
		options := natsOnly(t.TempDir())
		options.NATS = n
		if _, err := Start(t.Context(), options); err == nil || !strings.Contains(err.Error(), want) || strings.Contains(err.Error(), "hunter2") {
			t.Errorf("got %v, want %s", err, want)
		}
		opened(t, Start, natsOnly(options.DataDir)) // The failure left nothing locked.
	}
	file := filepath.Join(t.TempDir(), "file")
	must(t, os.WriteFile(file, nil, 0o600))
	if _, err := Start(t.Context(), inDir(file)); err == nil || !strings.Contains(err.Error(), "--data-dir") {
		t.Errorf("got %v", err)
	}
}

func TestATakenDefaultPortGivesWayToAFreeOne(t *testing.T) {
	t.Parallel()
	squatter, err := net.Listen("tcp", anyLoopbackPort)
	must(t, err)
	defer squatter.Close()
	var log bytes.Buffer
	running, err := serveOrMove(t.Context(), t.TempDir(), NATS{}, squatter.Addr().String(), slog.New(slog.NewTextHandler(&log, nil)))
	must(t, err)
	url, syncs := clientURL(running), running.JetStreamConfig().SyncAlways
	stopJetStream(running)
	if !strings.Contains(log.String(), url) || !syncs {
		t.Errorf("syncs: %v; the log does not give %s: %s", syncs, url, &log)
	}
}

func TestOutsideServersLeaveTheDataDirectoryAlone(t *testing.T) {
	t.Parallel()
	options := natsOnly(filepath.Join(t.TempDir(), "unused"))
	options.NATS.URL = opened(t, Start, natsOnly(t.TempDir())).NATSURL
	opened(t, Start, options)
	opened(t, Start, options)
	if _, err := os.Stat(options.DataDir); err == nil {
		t.Error("the data directory was made")
	}
}

func TestOutsideSecretsAreNotWrittenDown(t *testing.T) {
	t.Parallel()
	options := inDir(t.TempDir())
	options.Postgres.URL = "postgres://ana:hunter2@db.invalid/monitor"
	opened(t, Start, options)
	written, _ := os.ReadFile(filepath.Join(options.DataDir, noticeFile))
	_, err := Attach(t.Context(), inDir(options.DataDir))
	if err == nil || !strings.Contains(err.Error(), "pass --postgres-url") || strings.Contains(string(written)+err.Error(), "hunter2") {
		t.Errorf("got %v, with the notice %s", err, written)
	}
}

func TestRedact(t *testing.T) {
	for address, want := range map[string]string{
		"postgres://ana:hunter2@db:5432/m?sslmode=require":   "postgres://ana:xxxxx@db:5432/m?sslmode=require",
		"postgres://ana:hun/te@r#2%@db1,db2/m":               "postgres://ana:xxxxx@db1,db2/m",
		"postgres://ana@db/m?password=a@b&sslpassword=c&x=1": "postgres://ana@db/m?password=xxxxx&sslpassword=xxxxx&x=1",
		"postgres:///m?host=/tmp/dir&user=monitor":           "postgres:///m?host=/tmp/dir&user=monitor",
		`host=db password = 'hun \' ter2' user=ana`:          "host=db password = xxxxx user=ana",
		"host=db user=ana@corp":                              "host=db user=ana@corp",
		"nats://hunter2@a:4222, tls://ana:hunter2@b":         "nats://xxxxx@a:4222, tls://ana:xxxxx@b",
		"ana:hunter2@a:4222":                                 "ana:xxxxx@a:4222",
		"hunter2==@a:4222":                                   "xxxxx@a:4222",
		"nats://127.0.0.1:4222":                              "nats://127.0.0.1:4222",
	} {
		if got := Redact(address); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}
