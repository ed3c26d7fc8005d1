package local

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"runtime"
	"time"

	"github.com/cyclewatch/cyclewatch/internal/local/flock"
	"github.com/cyclewatch/cyclewatch/internal/local/postgres"
)

// The contents of a data directory.
const (
	postgresDir = "postgres"
	natsDir     = "nats"
	// serviceLock is held by the one service that runs on the directory.
	serviceLock = "service.lock"
	// natsLock is held by the process whose NATS server has the streams open.
	natsLock = "nats.lock"
	// noticeFile holds the running service's notice.
	noticeFile = "service.json"
)

// DefaultDataDir is the user's own state directory for the monitor.
func DefaultDataDir() (string, error) {
	if state := os.Getenv("XDG_STATE_HOME"); filepath.IsAbs(state) {
		return filepath.Join(state, "cyclewatch"), nil
	}
	home, err := os.UserHomeDir()
	if err != nil {
		return "", fmt.Errorf("no default data directory: %w; pass --data-dir", err)
	}
	if runtime.GOOS == "darwin" {
		return filepath.Join(home, "Library", "Application Support", "cyclewatch"), nil
	}
	return filepath.Join(home, ".local", "state", "cyclewatch"), nil
}

// directory is the absolute path of a data directory.
type directory string

func (d directory) path(name string) string { return filepath.Join(string(d), name) }

// openDirectory creates the directory if need be, unless it must be an existing
// monitor's. One that exists keeps its permissions.
func openDirectory(path string, existing bool) (_ directory, err error) {
	if path == "" {
		if path, err = DefaultDataDir(); err != nil {
			return "", err
		}
	}
	if path, err = filepath.Abs(path); err != nil {
		return "", unusable(err)
	}
	d := directory(path)
	// A service may still be making its cluster, or may use an outside one.
	if existing && !postgres.Exists(d.path(postgresDir)) && !d.claimed() {
		return "", fmt.Errorf("there is no monitor database in %s, and none was created; check --data-dir or pass --postgres-url, "+
			"or start one there with monitor run or monitor import", d)
	}
	if err := os.MkdirAll(path, 0o700); err != nil {
		return "", unusable(err)
	}
	return d, nil
}

// claimed reports whether a service runs on the directory. It leaves no file there.
func (d directory) claimed() bool {
	_, err := os.Stat(d.path(serviceLock))
	return err == nil && flock.Held(d.path(serviceLock))
}

func unusable(err error) error {
	return fmt.Errorf("cannot use the data directory: %w; run as its owner, or pass another --data-dir", err)
}

// claim makes this process the directory's one service.
func (d directory) claim(ctx context.Context) (*flock.Lock, error) {
	// A command that looks for a service holds the lock for an instant.
	brief, cancel := context.WithTimeout(ctx, time.Second)
	defer cancel()
	lock, err := flock.Wait(brief, d.path(serviceLock), flock.Exclusive)
	switch {
	case err == nil:
		d.withdraw()
		return lock, nil
	case ctx.Err() != nil:
		return nil, ctx.Err()
	case !errors.Is(err, context.DeadlineExceeded):
		return nil, unusable(err)
	}
	who := "another monitor"
	if running, ok := d.service(); ok {
		who += fmt.Sprintf(" (process %d)", running.PID)
	}
	return nil, fmt.Errorf("%s is already running on %s; stop it, or pass another --data-dir", who, d)
}

// notice tells other commands which servers the running service uses.
type notice struct {
	PID int `json:"pid"`
	// Postgres is empty for the directory's own cluster.
	Postgres endpoint `json:"postgres"`
	NATS     endpoint `json:"nats"`
	// Readers is the URL for read-only logins, without the password.
	Readers string `json:"readers,omitempty"`
	// Credentials are those of the embedded NATS server.
	Credentials Credentials `json:"credentials,omitzero"`
}

// endpoint is a server's address. The secrets of outside servers are not written down.
type endpoint struct {
	URL          string `json:"url,omitempty"`
	NeedsSecrets bool   `json:"needs_secrets,omitempty"`
}

func outside(url string, hasCredentials bool) endpoint {
	return endpoint{URL: Redact(url), NeedsSecrets: hasCredentials || Redact(url) != url}
}

// address is the URL to connect to, or an error that names the flag to give it with.
func (e endpoint) address(flag string) (string, error) {
	if e.NeedsSecrets {
		return "", fmt.Errorf("the running monitor uses the server at %s, which needs credentials; pass %s", e.URL, flag)
	}
	return e.URL, nil
}

func (d directory) post(n notice) error {
	text, err := json.Marshal(n)
	if err != nil {
		return err
	}
	file, err := os.CreateTemp(string(d), noticeFile+".*")
	if err != nil {
		return err
	}
	_, err = file.Write(text)
	if err = errors.Join(err, file.Close()); err != nil {
		return errors.Join(err, os.Remove(file.Name()))
	}
	return os.Rename(file.Name(), d.path(noticeFile))
}

func (d directory) withdraw() { _ = os.Remove(d.path(noticeFile)) }

// service returns the notice of the service, if one is up on the directory.
func (d directory) service() (notice, bool) {
	var n notice
	text, err := os.ReadFile(d.path(noticeFile))
	if err != nil || json.Unmarshal(text, &n) != nil || !d.claimed() {
		return notice{}, false
	}
	return n, true
}
