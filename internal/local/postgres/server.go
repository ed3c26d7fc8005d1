package postgres

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"strconv"
	"strings"
	"syscall"
	"time"

	"github.com/jackc/pgx/v5/pgconn"

	"github.com/cyclewatch/cyclewatch/internal/local/flock"
)

// patience is how long a silent server is given to start or stop. One that says
// it is replaying its log is given as long as it takes.
const patience = time.Minute

// SQLSTATE codes.
const (
	cannotConnectNow = "57P03"
	noSuchDatabase   = "3D000"
)

// ensureRunning returns once the server accepts connections, at the address asked
// for. The caller holds the control lock.
func (c *Cluster) ensureRunning(ctx context.Context) error {
	if err := c.awaitServer(ctx); err != nil || c.listensAsAsked() {
		return err
	}
	c.Log.Info("restarting Postgres to change the address it listens on")
	if err := c.stop(); err != nil {
		return err
	}
	return c.awaitServer(ctx)
}

// awaitServer starts a server if there is none, and waits until it accepts connections.
func (c *Cluster) awaitServer(ctx context.Context) error {
	if err := c.linkSocket(); err != nil {
		return err
	}
	slow := time.AfterFunc(10*time.Second, func() {
		c.Log.Info("still waiting for Postgres", "log", c.path(logFile))
	})
	defer slow.Stop()
	launched, heard := false, time.Now()
	for {
		lock, err := flock.Try(c.path(serverLock), flock.Exclusive)
		switch {
		case err == nil && launched:
			lock.Release()
			return fmt.Errorf("the Postgres server in %s stopped as it started:\n%s", c.dir, c.logTail())
		case err == nil:
			err = c.launch(ctx, lock.File)
			lock.File.Close() // Not Release: the postmaster keeps it.
			if err != nil {
				return err
			}
			launched, heard = true, time.Now()
		case !errors.Is(err, flock.ErrHeld):
			return err
		}
		switch err := c.ping(ctx); {
		case err == nil:
			return nil
		case sqlState(err) == cannotConnectNow:
			heard = time.Now()
		case time.Since(heard) > patience:
			return fmt.Errorf("the Postgres server in %s does not answer; see %s, and end any of its processes that remain: %w", c.dir, c.path(logFile), err)
		}
		if err := flock.Pause(ctx); err != nil {
			return err
		}
	}
}

// ping connects to Database, creating it the first time.
func (c *Cluster) ping(ctx context.Context) error {
	ctx, cancel := context.WithTimeout(ctx, patience)
	defer cancel()
	conn, err := pgconn.Connect(ctx, c.URL(Database))
	if err == nil {
		return conn.Close(ctx)
	}
	if sqlState(err) != noSuchDatabase {
		return err
	}
	if conn, err = pgconn.Connect(ctx, c.URL("postgres")); err != nil {
		return err
	}
	defer conn.Close(ctx)
	return conn.Exec(ctx, "CREATE DATABASE "+Database).Close()
}

func sqlState(err error) string {
	if refusal, ok := errors.AsType[*pgconn.PgError](err); ok {
		return refusal.Code
	}
	return ""
}

// launch starts a postmaster, which inherits the server lock.
func (c *Cluster) launch(ctx context.Context, lock *os.File) error {
	major, err := c.major()
	fresh := errors.Is(err, fs.ErrNotExist)
	if err != nil && !fresh {
		return err
	}
	bin, err := c.binaries().find(ctx, major)
	if err != nil {
		return err
	}
	if fresh {
		if err := c.create(ctx, bin, lock); err != nil {
			return err
		}
	}
	c.clearStaleFiles()
	network, err := c.networkSettings()
	if err != nil {
		return err
	}
	args := []string{"-D", c.serverPath(dataDir)}
	for _, setting := range append(c.settings(), network...) {
		args = append(args, "-c", setting)
	}
	c.child, err = c.spawn(lock, bin+"/postgres", args...)
	return err
}

// settings are those the monitor depends on. The rest are the user's, in postgresql.conf.
func (c *Cluster) settings() []string {
	settings := []string{
		"unix_socket_directories=" + serverSocketDir, "timezone=UTC", "log_timezone=UTC", "log_checkpoints=off", "jit=off",
	}
	if c.Disposable {
		settings = append(settings, "fsync=off", "full_page_writes=off", "max_connections=400")
	}
	return settings
}

// major is the version of Postgres that made the cluster.
func (c *Cluster) major() (int, error) {
	path := c.path(dataDir, "PG_VERSION")
	text, err := os.ReadFile(path)
	if err != nil {
		return 0, err
	}
	major, err := strconv.Atoi(strings.TrimSpace(string(text)))
	if err != nil {
		return 0, fmt.Errorf("%s does not hold a version number; restore the cluster from a backup", path)
	}
	return major, nil
}

// create makes the cluster under another name and then renames it, so that an
// interrupted initdb never leaves something that looks like a cluster.
func (c *Cluster) create(ctx context.Context, bin string, lock *os.File) error {
	if entries, _ := os.ReadDir(c.path(dataDir)); len(entries) > 0 {
		return fmt.Errorf("%s has files but no PG_VERSION, so it is not a whole cluster; restore it from a backup, or move it away to start afresh", c.path(dataDir))
	}
	c.Log.Info("creating a Postgres cluster", "dir", c.dir, "binaries", bin)
	if err := os.RemoveAll(c.path(stagingDir)); err != nil {
		return err
	}
	// The C locale is on every system, and its order never changes under an index.
	args := []string{"-D", c.serverPath(stagingDir), "-U", Database, "--encoding=UTF8", "--locale=C", "--auth-local=trust", "--auth-host=reject"}
	if c.Disposable {
		args = append(args, "--no-sync")
	}
	initdb, err := c.spawn(lock, bin+"/initdb", args...)
	if err != nil {
		return err
	}
	select {
	case <-ctx.Done():
		_ = syscall.Kill(-initdb.process.Pid, syscall.SIGTERM)
		<-initdb.done
		return ctx.Err()
	case <-initdb.done:
	}
	if initdb.err != nil {
		return fmt.Errorf("create a Postgres cluster in %s: %w:\n%s", c.dir, initdb.err, c.logTail())
	}
	_ = os.Remove(c.path(dataDir)) // It may be there, empty.
	if err := os.Rename(c.path(stagingDir), c.path(dataDir)); err != nil {
		return err
	}
	dir, err := os.Open(c.dir)
	if err != nil {
		return err
	}
	defer dir.Close()
	return dir.Sync()
}

// pidFile is what postmaster.pid says. Its fields are empty if it is missing or cut short.
type pidFile struct {
	pid                            int
	dataDir, port, socketDir, host string
}

func (c *Cluster) readPIDFile() pidFile {
	text, _ := os.ReadFile(c.path(dataDir, "postmaster.pid"))
	lines := strings.Split(string(text)+"\n", "\n")
	if len(lines) < 6 {
		return pidFile{}
	}
	pid, _ := strconv.Atoi(lines[0])
	return pidFile{pid: pid, dataDir: lines[1], port: lines[3], socketDir: lines[4], host: lines[5]}
}

// clearStaleFiles removes the lock files of a server known to be dead, which
// Postgres would honour if their process id had been reused. A server started by
// hand holds no server lock, so its file is left for Postgres to judge.
func (c *Cluster) clearStaleFiles() {
	file := c.readPIDFile()
	if sameFile(file.dataDir, c.path(dataDir)) && file.socketDir != serverSocketDir {
		return
	}
	_ = os.Remove(c.path(dataDir, "postmaster.pid"))
	_, tcpPort := c.Readers.address()
	_ = os.Remove(c.path(socketPrefix + tcpPort + ".lock"))
}

func sameFile(a, b string) bool {
	first, errFirst := os.Stat(a)
	second, errSecond := os.Stat(b)
	return errFirst == nil && errSecond == nil && os.SameFile(first, second)
}

// stop asks for a fast shutdown and waits for the server's last process to end.
func (c *Cluster) stop() error {
	ctx, cancel := context.WithTimeout(context.Background(), patience)
	defer cancel()
	for asked := false; flock.Held(c.path(serverLock)); {
		asked = asked || c.interrupt()
		if flock.Pause(ctx) != nil {
			return fmt.Errorf("the Postgres server in %s has not stopped after %v; see %s", c.dir, patience, c.path(logFile))
		}
	}
	return nil
}

// interrupt signals the postmaster and reports whether there was one. The pid
// file is believed only while the socket shows that its writer lives.
func (c *Cluster) interrupt() bool {
	if c.child != nil && c.child.process.Signal(os.Interrupt) == nil {
		return true
	}
	pid := c.readPIDFile().pid
	return pid > 1 && c.listening() && syscall.Kill(pid, syscall.SIGINT) == nil
}
