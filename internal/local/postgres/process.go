package postgres

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strings"
)

// inheritedDir is the cluster's directory as seen by a child, which gets it as
// its first extra descriptor. A path through it skips the directories above, so
// the server's account needs no permission on them.
const inheritedDir = "/proc/self/fd/3"

// inherits reports whether the server reaches its files through inheritedDir.
func (c *Cluster) inherits() bool {
	return c.account.credential != nil && runtime.GOOS == "linux"
}

// serverPath is the path by which the server finds one of the cluster's files.
func (c *Cluster) serverPath(name string) string {
	if c.inherits() {
		return filepath.Join(inheritedDir, name)
	}
	return c.path(name)
}

// child is a started program. Its err is set once done is closed.
type child struct {
	process *os.Process
	done    chan struct{}
	err     error
}

// spawn starts a Postgres program that holds lock and writes to a new log.
func (c *Cluster) spawn(lock *os.File, program string, args ...string) (*child, error) {
	dir, err := os.Open(c.dir)
	if err != nil {
		return nil, err
	}
	defer dir.Close()
	_ = os.Rename(c.path(logFile), c.path(logFile+".old"))
	log, err := os.OpenFile(c.path(logFile), os.O_WRONLY|os.O_CREATE|os.O_EXCL|os.O_APPEND, 0o644)
	if err != nil {
		return nil, err
	}
	defer log.Close()

	cmd := exec.Command(program, args...)
	c.account.prepare(cmd)
	cmd.Stdout, cmd.Stderr = log, log
	cmd.ExtraFiles = []*os.File{dir, lock}
	if err := cmd.Start(); err != nil {
		return nil, fmt.Errorf("start Postgres: %w", err)
	}
	started := &child{process: cmd.Process, done: make(chan struct{})}
	go func() {
		started.err = cmd.Wait()
		close(started.done)
	}()
	return started, nil
}

// logTail is the end of the log, where a failed program says why.
func (c *Cluster) logTail() string {
	text, _ := os.ReadFile(c.path(logFile))
	lines := strings.Split(strings.TrimSpace(string(text)), "\n")
	tail := strings.Join(lines[max(0, len(lines)-8):], "\n")
	if c.account.credential != nil && !c.inherits() && strings.Contains(tail, "Permission denied") {
		tail += "\nPostgres cannot run as root: run the monitor as an ordinary user, or pass a --data-dir that other users can reach"
	}
	if strings.Contains(tail, "could not create any TCP/IP sockets") {
		tail += "\nset postgres.listen to a free port on one of this machine's addresses"
	}
	return strings.ReplaceAll(tail, inheritedDir, c.dir)
}
