package testbed

import (
	"fmt"
	"os"
	"os/exec"
	"os/user"
	"path/filepath"
	"syscall"
	"testing"

	"github.com/jackc/pgx/v5/pgconn"
)

const pgbouncerConfig = `[databases]
pooled = host=%s port=%d dbname=%s user=%s
[pgbouncer]
unix_socket_dir = .
listen_port = 6432
auth_type = any
pool_mode = transaction
default_pool_size = %d
server_round_robin = 1
`

// PgBouncer puts a real PgBouncer in front of a Database, pooling transactions over
// size connections, and returns its URL. It skips the test if none is installed.
func PgBouncer(tb testing.TB, url string, size int) string {
	tb.Helper()
	program, err := exec.LookPath("pgbouncer")
	if err != nil {
		if program, err = exec.LookPath("/usr/sbin/pgbouncer"); err != nil {
			tb.Skip("needs pgbouncer")
		}
	}
	server, err := pgconn.ParseConfig(url)
	must(tb, err)
	dir, err := os.MkdirTemp(server.Host, "pooler")
	must(tb, err)
	must(tb, os.Chmod(dir, 0o777))
	socketDir, args := server.Host, []string{"-c", `"$@" & read -r _; kill $!; wait`, "sh", program, "--quiet", "pgbouncer.ini"}
	if os.Geteuid() == 0 {
		// Like Postgres, it refuses root. The cluster's user cannot walk down to the cluster, but can step up to it.
		socketDir, args = "/proc/self/cwd/..", append(args, "--user", owner(tb, server.Host))
	}
	text := fmt.Sprintf(pgbouncerConfig, socketDir, server.Port, server.Database, server.User, size)
	must(tb, os.WriteFile(filepath.Join(dir, "pgbouncer.ini"), []byte(text), 0o644))
	// The shell stops it when its input closes, as it does even if this process is killed.
	cmd := exec.Command("/bin/sh", args...)
	cmd.Dir, cmd.Stderr = dir, os.Stderr
	lifeline, err := cmd.StdinPipe()
	must(tb, err)
	must(tb, cmd.Start())
	tb.Cleanup(func() {
		lifeline.Close()
		_ = cmd.Wait()
	})
	pooled := fmt.Sprintf("postgres:///pooled?host=%s&port=6432&user=%s&sslmode=disable", dir, server.User)
	Eventually(tb, "PgBouncer to answer", func() bool {
		conn, err := pgconn.Connect(tb.Context(), pooled)
		return err == nil && conn.Close(tb.Context()) == nil
	})
	return pooled
}

func owner(tb testing.TB, path string) string {
	info, err := os.Stat(path)
	must(tb, err)
	account, err := user.LookupId(fmt.Sprint(info.Sys().(*syscall.Stat_t).Uid))
	must(tb, err)
	return account.Username
}
