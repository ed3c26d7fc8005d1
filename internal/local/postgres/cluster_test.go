package postgres

import (
	"context"
	"errors"
	"fmt"
	"log/slog"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/jackc/pgx/v5/pgconn"

	"github.com/cyclewatch/cyclewatch/internal/local/flock"
)

var quiet = Options{Log: slog.New(slog.DiscardHandler), Disposable: true}

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func eventually(t *testing.T, what string, holds func() bool) {
	t.Helper()
	for deadline := time.Now().Add(2 * time.Minute); !holds(); time.Sleep(5 * time.Millisecond) {
		if time.Now().After(deadline) {
			t.Fatalf("gave up waiting until %s", what)
		}
	}
}

// query returns the first value of the last statement.
func query(c *Cluster, statements string) (string, error) {
	ctx := context.Background()
	conn, err := pgconn.Connect(ctx, c.URL(Database))
	if err != nil {
		return "", err
	}
	defer conn.Close(ctx)
	results, err := conn.Exec(ctx, statements).ReadAll()
	if err != nil {
		return "", err
	}
	return string(results[len(results)-1].Rows[0][0]), nil
}

func use(t *testing.T, dir string, work func(*Cluster)) {
	t.Helper()
	c, err := Open(t.Context(), dir, quiet)
	must(t, err)
	defer func() { must(t, c.Close()) }()
	work(c)
}

func expect(t *testing.T, c *Cluster, statements, want string) {
	t.Helper()
	if got, err := query(c, statements); got != want {
		t.Errorf("%s: got %q, %v; want %q", statements, got, err, want)
	}
}

// The steps share one cluster, because making one takes a second.
func TestLifeOfACluster(t *testing.T) {
	t.Parallel()
	dir := filepath.Join(t.TempDir(), "postgres")
	pidPath := filepath.Join(dir, dataDir, "postmaster.pid")
	intact := func(c *Cluster) { expect(t, c, "TABLE kept", "é") }
	step := func(name string, run func(*testing.T)) {
		if !t.Run(name, run) {
			t.FailNow()
		}
	}

	step("an interrupted first start leaves no cluster", func(t *testing.T) {
		ctx, cancel := context.WithCancel(t.Context())
		defer cancel()
		done := make(chan error)
		go func() { _, err := Open(ctx, dir, quiet); done <- err }()
		eventually(t, "initdb is under way", func() bool {
			_, err := os.Stat(filepath.Join(dir, stagingDir, "PG_VERSION"))
			return err == nil
		})
		cancel()
		if err := <-done; !errors.Is(err, context.Canceled) || flock.Held(filepath.Join(dir, serverLock)) {
			t.Fatalf("got %v, or something still runs", err)
		}
		// A killed initdb would not have cleared up.
		must(t, os.MkdirAll(filepath.Join(dir, stagingDir, "base"), 0o700))
	})

	step("two first starts at once share a server, which the last stops", func(t *testing.T) {
		opened := make(chan *Cluster)
		for range 2 {
			go func() {
				c, err := Open(t.Context(), dir, quiet)
				if err != nil {
					t.Error(err)
				}
				opened <- c
			}()
		}
		first, second := <-opened, <-opened
		if t.Failed() {
			return
		}
		if second.child != nil {
			first, second = second, first
		}
		expect(t, first, "CREATE TABLE kept AS SELECT 'é'; SELECT concat_ws('|', current_setting('server_encoding'), current_setting('timezone'), current_setting('listen_addresses'))", "UTF8|UTC|")
		must(t, first.Close())
		intact(second)
		must(t, second.Close())
		if _, err := os.Stat(pidPath); err == nil || second.listening() {
			t.Error("the server still runs")
		}
	})

	var stale []byte
	step("a server that dies is restarted", func(t *testing.T) {
		use(t, dir, func(c *Cluster) {
			stale, _ = os.ReadFile(pidPath)
			killed := c.readPIDFile().pid
			must(t, syscall.Kill(killed, syscall.SIGKILL))
			eventually(t, "a new server answers", func() bool {
				got, _ := query(c, "TABLE kept")
				return got == "é" && c.readPIDFile().pid != killed
			})
		})
	})

	step("a reused process id is neither believed nor signalled", func(t *testing.T) {
		account, err := claim(dir)
		must(t, err)
		bystander := exec.Command("sleep", "600")
		account.prepare(bystander)
		must(t, bystander.Start())
		_, rest, _ := strings.Cut(string(stale), "\n")
		for _, path := range []string{pidPath, filepath.Join(dir, socketFile+".lock")} {
			must(t, os.WriteFile(path, fmt.Appendf(nil, "%d\n%s", bystander.Process.Pid, rest), 0o644))
		}
		defer func() {
			_ = bystander.Process.Signal(syscall.SIGUSR2)
			if err := bystander.Wait(); !strings.Contains(err.Error(), "user defined signal 2") {
				t.Errorf("the bystander ended with %v", err)
			}
		}()
		use(t, dir, intact)
	})

	step("an empty pid file is cleared", func(t *testing.T) {
		must(t, os.WriteFile(pidPath, nil, 0o644))
		use(t, dir, intact)
	})

	step("a copy put in place of a running orphan's directory outlives the orphan", func(t *testing.T) {
		must(t, exec.Command("cp", "-R", dir, dir+".copy").Run())
		orphan, err := Open(t.Context(), dir, quiet)
		must(t, err)
		orphan.stopWatching()
		<-orphan.watched
		defer orphan.user.Release()
		defer orphan.interrupt()
		must(t, errors.Join(os.Rename(dir, dir+".old"), os.Rename(dir+".copy", dir)))
		use(t, dir, func(c *Cluster) {
			must(t, orphan.child.process.Signal(syscall.SIGQUIT))
			<-orphan.child.done
			intact(c)
		})
	})

	step("a failed start gives the server's reason", func(t *testing.T) {
		must(t, os.WriteFile(filepath.Join(dir, dataDir, "postgresql.auto.conf"), []byte("work_mem = 'plenty'"), 0o600))
		if _, err := Open(t.Context(), dir, quiet); err == nil || !strings.Contains(err.Error(), "plenty") {
			t.Errorf("got %v", err)
		}
	})

	step("a damaged cluster is not replaced", func(t *testing.T) {
		must(t, os.Remove(filepath.Join(dir, dataDir, "PG_VERSION")))
		if _, err := Open(t.Context(), dir, quiet); err == nil || !strings.Contains(err.Error(), "not a whole cluster") {
			t.Errorf("got %v", err)
		}
	})
}
