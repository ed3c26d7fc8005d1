// Package postgres keeps a private Postgres cluster in a directory.
//
// Any number of processes may have the cluster open. The first starts the
// server, each restarts it if it dies, and the last to close stops it. A server
// left behind by a killed process is simply used by the next.
package postgres

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"log/slog"
	"net/url"
	"os"
	"path/filepath"
	"time"

	"github.com/cyclewatch/cyclewatch/internal/local/flock"
)

// Database is the database that Open creates, and the name of its owner.
const Database = "monitor"

// The files of a cluster's directory, beside the server's socket.
const (
	dataDir    = "data"
	stagingDir = "data.new"
	logFile    = "server.log"
	accessFile = "readers_hba.conf"
	// controlLock is held by whoever is starting or stopping the server.
	controlLock = "control.lock"
	// usersLock is shared by everyone who has the cluster open.
	usersLock = "users.lock"
	// serverLock is inherited by initdb, the postmaster and all their children.
	// Unlike a process id, which gets reused, it says for certain whether any lives.
	serverLock = "server.lock"
)

// Options adjust a cluster.
type Options struct {
	// Log receives progress. It must not be nil.
	Log *slog.Logger
	// Disposable gives up safety in a power cut for speed, for tests.
	Disposable bool
	// Readers is set by the one process that decides the server's TCP address, and
	// restarts a server that has another. The rest take the server as they find it.
	Readers *Readers
}

// Cluster is one process's hold on a running cluster.
type Cluster struct {
	Options
	dir       string
	socketDir string
	account   account
	user      *flock.Lock
	// child is the postmaster, if this process started it.
	child *child

	stopWatching context.CancelFunc
	watched      chan struct{}
}

// Open returns once the cluster in dir accepts connections, creating and
// starting it as needed. The parent of dir must exist.
func Open(ctx context.Context, dir string, options Options) (*Cluster, error) {
	dir, err := filepath.Abs(dir)
	if err != nil {
		return nil, err
	}
	c := &Cluster{Options: options, dir: dir, socketDir: socketDir(dir)}
	if c.account, err = claim(dir); err != nil {
		return nil, err
	}
	control, err := flock.Wait(ctx, c.path(controlLock), flock.Exclusive)
	if err != nil {
		return nil, err
	}
	defer control.Release()
	if c.user, err = flock.Wait(ctx, c.path(usersLock), flock.Shared); err != nil {
		return nil, err
	}
	if err = c.ensureRunning(ctx); err == nil {
		err = c.admitReaders(ctx)
	}
	if err != nil {
		return nil, errors.Join(err, c.leave())
	}
	// The server must outlive ctx: the caller still has work to drain after Ctrl-C.
	watchCtx, cancel := context.WithCancel(context.WithoutCancel(ctx))
	c.stopWatching, c.watched = cancel, make(chan struct{})
	go c.watch(watchCtx)
	return c, nil
}

// Exists reports whether dir holds a cluster, or is closed to this user and so may.
func Exists(dir string) bool {
	_, err := os.Stat(filepath.Join(dir, dataDir))
	return !errors.Is(err, fs.ErrNotExist)
}

// URL is the connection string of one of the cluster's databases. It holds no
// secret: the permissions of the socket's directory keep others out.
func (c *Cluster) URL(database string) string {
	return fmt.Sprintf("postgres:///%s?host=%s&port=%s&user=%s&sslmode=disable",
		url.PathEscape(database), c.socketDir, port, Database)
}

// Close lets go of the cluster, and stops the server if nobody else has it open.
func (c *Cluster) Close() error {
	c.stopWatching()
	<-c.watched
	ctx, cancel := context.WithTimeout(context.Background(), patience)
	defer cancel()
	control, err := flock.Wait(ctx, c.path(controlLock), flock.Exclusive)
	if err != nil {
		c.user.Release()
		return fmt.Errorf("stop Postgres in %s: %w", c.dir, err)
	}
	defer control.Release()
	return c.leave()
}

// leave is Close for a caller that holds the control lock.
func (c *Cluster) leave() error {
	c.user.Release()
	last, err := flock.Try(c.path(usersLock), flock.Exclusive)
	if errors.Is(err, flock.ErrHeld) {
		return nil
	}
	if err != nil {
		return err
	}
	defer last.Release()
	if err := c.stop(); err != nil {
		return err
	}
	if c.socketDir != c.dir {
		// Another user's link cannot be removed, and does no harm.
		_ = os.Remove(c.socketDir)
	}
	return nil
}

// watch restarts the server whenever it is found dead.
func (c *Cluster) watch(ctx context.Context) {
	defer close(c.watched)
	const usual, longest = 500 * time.Millisecond, 30 * time.Second
	for delay := usual; ; {
		select {
		case <-ctx.Done():
			return
		case <-time.After(delay):
		}
		if err := c.revive(ctx); err != nil && ctx.Err() == nil {
			c.Log.Error("cannot restart Postgres; will try again", "error", err)
			delay = min(2*delay, longest)
		} else {
			delay = usual
		}
	}
}

func (c *Cluster) revive(ctx context.Context) error {
	if flock.Held(c.path(serverLock)) && c.listensAsAsked() {
		// Systems that sweep /tmp may have taken the link.
		return c.linkSocket()
	}
	control, err := flock.Wait(ctx, c.path(controlLock), flock.Exclusive)
	if err != nil {
		return err
	}
	defer control.Release()
	if _, err := c.major(); err != nil {
		// Going on in a new, empty cluster would hide the loss.
		return fmt.Errorf("the cluster is gone: %w", err)
	}
	c.Log.Warn("Postgres has stopped; restarting it", "log", c.path(logFile))
	return c.ensureRunning(ctx)
}

func (c *Cluster) path(elements ...string) string {
	return filepath.Join(c.dir, filepath.Join(elements...))
}
