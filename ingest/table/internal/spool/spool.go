// Package spool holds bytes that must be read more than once.
package spool

import (
	"bytes"
	"fmt"
	"io"
	"os"
)

const inMemory = 256 << 10

// Spool keeps what is written to it in memory while it is small, and then in a
// temporary file that has no name, so that not even a crash leaves it behind.
// The zero value is empty and ready.
type Spool struct {
	memory []byte
	file   *os.File
	size   int64
}

// Write appends to the spool.
func (s *Spool) Write(p []byte) (int, error) {
	if s.file == nil && len(s.memory)+len(p) <= inMemory {
		s.memory = append(s.memory, p...)
	} else if err := s.writeFile(p); err != nil {
		return 0, fmt.Errorf("cannot keep a working copy: %w; free some space, or set TMPDIR to another folder", err)
	}
	s.size += int64(len(p))
	return len(p), nil
}

func (s *Spool) writeFile(p []byte) (err error) {
	if s.file == nil {
		if s.file, err = os.CreateTemp("", "cyclewatch-"); err != nil {
			return err
		}
		if err := os.Remove(s.file.Name()); err != nil {
			return err
		}
		p, s.memory = append(s.memory, p...), nil
	}
	_, err = s.file.Write(p)
	return err
}

// Size returns the number of bytes written.
func (s *Spool) Size() int64 { return s.size }

// From returns a reader of what has been written so far, from an offset on.
func (s *Spool) From(offset int64) *io.SectionReader {
	if s.file != nil {
		return io.NewSectionReader(s.file, offset, s.size-offset)
	}
	return io.NewSectionReader(bytes.NewReader(s.memory), offset, s.size-offset)
}

// Close frees the temporary file, if there is one.
func (s *Spool) Close() {
	if s.file != nil {
		_ = s.file.Close() // Nothing in it outlives the spool.
	}
}
