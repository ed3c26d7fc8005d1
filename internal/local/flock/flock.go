// Package flock has the file locks by which processes share a data directory.
// The kernel drops a lock when its last holder ends, however it ends, so a lock
// is never stale.
package flock

import (
	"context"
	"errors"
	"fmt"
	"os"
	"syscall"
	"time"
)

// Mode says whether others may hold a lock at the same time.
type Mode int

// The modes of a lock.
const (
	Shared    Mode = syscall.LOCK_SH
	Exclusive Mode = syscall.LOCK_EX
)

// ErrHeld reports that another holder is in the way.
var ErrHeld = errors.New("held by another process")

// Lock is a held lock. A child process that inherits File holds it too.
type Lock struct{ File *os.File }

// Try takes the lock at path, or returns ErrHeld.
func Try(path string, mode Mode) (*Lock, error) {
	// Read access is enough, so a file that root made still serves the directory's owner.
	file, err := os.OpenFile(path, os.O_RDONLY|os.O_CREATE|syscall.O_NOFOLLOW, 0o644)
	if err != nil {
		return nil, err
	}
	if err := syscall.Flock(int(file.Fd()), int(mode)|syscall.LOCK_NB); err != nil {
		file.Close()
		if errors.Is(err, syscall.EWOULDBLOCK) {
			return nil, ErrHeld
		}
		return nil, fmt.Errorf("lock %s: %w; keep the data directory on a local disk", path, err)
	}
	return &Lock{file}, nil
}

// Wait takes the lock at path as soon as it is free.
func Wait(ctx context.Context, path string, mode Mode) (*Lock, error) {
	for {
		lock, err := Try(path, mode)
		if !errors.Is(err, ErrHeld) {
			return lock, err
		}
		if err := Pause(ctx); err != nil {
			return nil, err
		}
	}
}

// Pause waits between two looks at a lock.
func Pause(ctx context.Context) error {
	select {
	case <-ctx.Done():
		return ctx.Err()
	case <-time.After(20 * time.Millisecond):
		return nil
	}
}

// Held reports whether a process holds the lock at path exclusively.
func Held(path string) bool {
	lock, err := Try(path, Shared)
	if err == nil {
		lock.Release()
	}
	return errors.Is(err, ErrHeld)
}

// Release gives the lock up.
func (l *Lock) Release() {
	// Closing alone would leave it with any child that is between fork and exec.
	_ = syscall.Flock(int(l.File.Fd()), syscall.LOCK_UN)
	l.File.Close()
}
