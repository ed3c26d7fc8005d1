package postgres

import (
	"crypto/sha256"
	"errors"
	"fmt"
	"io/fs"
	"net"
	"os"
	"path/filepath"
	"regexp"
	"syscall"
	"time"
)

// Clients find the socket by this port, whether or not the server listens on TCP.
const (
	port         = "5432"
	socketPrefix = ".s.PGSQL."
	socketFile   = socketPrefix + port
)

// serverSocketDir is relative to the server's working directory, its data. That is
// always short enough. And if the directory is deleted and made again, a server left
// from the old one does not take the new one's socket with it when it ends.
const serverSocketDir = ".."

// plainPath matches directories that need no quoting in a URL, and that
// leave room for socketFile in the 103 bytes that macOS allows a socket.
var plainPath = regexp.MustCompile(`^[A-Za-z0-9/._-]{1,88}$`)

// socketDir is the path by which clients reach the socket in dir: dir itself if
// it will do, or else a short link to it.
func socketDir(dir string) string {
	if plainPath.MatchString(dir) {
		return dir
	}
	sum := sha256.Sum256([]byte(dir))
	return fmt.Sprintf("/tmp/cyclewatch-%d-%x", os.Geteuid(), sum[:8])
}

// linkSocket makes the short link, if one is needed.
func (c *Cluster) linkSocket() error {
	if c.socketDir == c.dir {
		return nil
	}
	if err := os.Symlink(c.dir, c.socketDir); !errors.Is(err, fs.ErrExist) {
		return err
	}
	info, err := os.Lstat(c.socketDir)
	if err != nil {
		return err
	}
	if target, _ := os.Readlink(c.socketDir); target != c.dir || int(info.Sys().(*syscall.Stat_t).Uid) != os.Geteuid() {
		return fmt.Errorf("%s is not this user's link to %s; remove it, or pass a --data-dir with a short, plain path", c.socketDir, c.dir)
	}
	return nil
}

// listening reports whether a postmaster has the socket open.
func (c *Cluster) listening() bool {
	conn, err := net.DialTimeout("unix", filepath.Join(c.socketDir, socketFile), time.Second)
	if err == nil {
		conn.Close()
	}
	return err == nil
}
