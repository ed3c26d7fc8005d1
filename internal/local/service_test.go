package local

import (
	"bufio"
	"context"
	"errors"
	"fmt"
	"io"
	"log/slog"
	"os"
	"os/exec"
	"os/signal"
	"os/user"
	"path/filepath"
	"runtime"
	"strconv"
	"strings"
	"syscall"
	"testing"

	"github.com/jackc/pgx/v5/pgconn"
	"github.com/nats-io/nats.go/jetstream"
)

const serviceVariable = "LOCAL_TEST_SERVICE_DIR"

// TestMain lets the test binary play the service, in a process that can be killed.
func TestMain(m *testing.M) {
	if dir := os.Getenv(serviceVariable); dir == "" {
		m.Run()
	} else if err := playService(dir); err != nil {
		fmt.Println(err)
		os.Exit(1)
	}
}

// playService publishes a message as it starts, and writes a row after Ctrl-C.
func playService(dir string) (err error) {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt)
	defer stop()
	servers, err := Start(ctx, inDir(dir))
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, servers.Close()) }()
	js, _ := jetstream.New(servers.NATS)
	if _, err := js.CreateStream(ctx, jetstream.StreamConfig{Name: "starts"}); err != nil {
		return err
	}
	ack, err := js.Publish(ctx, "starts", nil)
	if err != nil {
		return err
	}
	fmt.Println("start", ack.Sequence)
	<-ctx.Done()
	_, err = query(servers, "CREATE TABLE IF NOT EXISTS drained (); INSERT INTO drained DEFAULT VALUES; SELECT 1")
	return err
}

func inDir(dir string) Options {
	return Options{DataDir: dir, NATS: NATS{Listen: anyLoopbackPort}, Log: slog.New(slog.DiscardHandler)}
}

func query(s *Servers, statements string) (string, error) {
	ctx := context.Background()
	conn, err := pgconn.Connect(ctx, s.PostgresURL)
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

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func TestServiceAsThisUser(t *testing.T) {
	t.Parallel()
	if os.Geteuid() == 0 && runtime.GOOS != "linux" {
		t.Skip("only on Linux can root keep a cluster under a closed directory")
	}
	program, err := os.Executable()
	must(t, err)
	survivesSignals(t, program, t.TempDir(), nil)
}

func TestServiceAsAnOrdinaryUser(t *testing.T) {
	t.Parallel()
	nobody, err := user.Lookup("nobody")
	if os.Geteuid() != 0 || err != nil {
		t.Skip("only root can become another user")
	}
	uid, _ := strconv.Atoi(nobody.Uid)
	gid, _ := strconv.Atoi(nobody.Gid)
	home, err := os.MkdirTemp("/tmp", "cyclewatch-home-")
	must(t, err)
	t.Cleanup(func() { must(t, os.RemoveAll(home)) })
	must(t, os.Chown(home, uid, gid))
	self, err := os.Executable()
	must(t, err)
	program := filepath.Join(home, "service")
	must(t, exec.Command("install", "-m", "755", self, program).Run())
	survivesSignals(t, program, home, &syscall.Credential{Uid: uint32(uid), Gid: uint32(gid)})
}

func survivesSignals(t *testing.T, program, home string, as *syscall.Credential) {
	must(t, os.Chmod(home, 0o700))
	dir := filepath.Join(home, `Ana's "data", 100% é`, strings.Repeat("long ", 30))
	pidFile := filepath.Join(dir, "postgres", "data", "postmaster.pid")
	start := func(want string) *exec.Cmd {
		t.Helper()
		cmd := exec.CommandContext(t.Context(), program)
		cmd.Env = append(os.Environ(), serviceVariable+"="+dir, "PGDATA=/nonexistent", "PGPORT=1", "TZ=Asia/Tokyo")
		// A terminal sends Ctrl-C to the whole of a process group.
		cmd.SysProcAttr, cmd.Dir = &syscall.SysProcAttr{Setpgid: true, Credential: as}, home
		cmd.Cancel = func() error { return cmd.Process.Signal(os.Interrupt) }
		out, err := cmd.StdoutPipe()
		must(t, err)
		must(t, cmd.Start())
		t.Cleanup(func() { _ = cmd.Wait() })
		lines := bufio.NewReader(out)
		if got, _ := lines.ReadString('\n'); !strings.Contains(got, want) {
			_ = cmd.Cancel()
			rest, _ := io.ReadAll(lines)
			t.Fatalf("got %s%s\nwant %s", got, rest, want)
		}
		return cmd
	}
	interrupt := func(cmd *exec.Cmd) {
		t.Helper()
		must(t, syscall.Kill(-cmd.Process.Pid, syscall.SIGINT))
		must(t, cmd.Wait())
		if _, err := os.Stat(pidFile); err == nil {
			t.Fatal("Postgres outlived the service")
		}
	}

	service := start("start 1")
	start(fmt.Sprintf("another monitor (process %d) is already running", service.Process.Pid))
	guest, err := Attach(t.Context(), inDir(dir))
	must(t, err)
	if guest.HostsNATS || guest.ServicePID != service.Process.Pid || guest.NATS.Flush() != nil {
		t.Errorf("did not attach to the service: %+v", guest)
	}
	must(t, guest.Close())
	interrupt(service)

	service = start("start 2")
	must(t, service.Process.Kill())
	_ = service.Wait()
	interrupt(start("start 3"))

	options := inDir(dir)
	options.PostgresOnly = true
	alone, err := Attach(t.Context(), options)
	must(t, err)
	// The service takes over a cluster that a command started, and keeps it when the command ends.
	service = start("start 4")
	must(t, alone.Close())
	interrupt(service)

	alone, err = Attach(t.Context(), options)
	must(t, err)
	if got, err := query(alone, "SELECT count(*) FROM drained"); got != "3" || alone.ServicePID != 0 || alone.NATS != nil {
		t.Errorf("got %s rows written after Ctrl-C, want 3; %v; %+v", got, err, alone)
	}
	must(t, alone.Close())
	if info, _ := os.Stat(home); info.Mode().Perm() != 0o700 {
		t.Errorf("the directory above was opened up to %v", info.Mode())
	}
}
