package grid

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"strings"

	"github.com/cyclewatch/cyclewatch/ingest/table/internal/spool"
)

var (
	errFileSize     = fmt.Errorf("larger than %d GiB, the limit; split it, or download fewer series", MaxFileSize>>30)
	errUnpackedSize = fmt.Errorf("unpacks to more than %d GiB, the limit; split it, or download fewer series", maxUnpackedSize>>30)
	errPackingRatio = fmt.Errorf("unpacks to more than %d times its size, the limit; if it is a real table, unpack it first", maxPackingRatio)
)

// Part is a file, a member of an archive or a sheet of a workbook.
type Part struct {
	// Name is the member's or the sheet's, and empty for a plain file.
	Name string
	Open func() (*Grid, error)
}

// Source is an opened file.
type Source struct {
	Parts []Part

	ctx      context.Context
	encoding string
	spools   []*spool.Spool
	// size and unpacked cover the whole file, so that nesting gets round no limit.
	size, unpacked int64
}

// Open finds the parts of a file by its content. The encoding of text is
// detected unless one is named.
func Open(ctx context.Context, r io.Reader, encoding string) (*Source, error) {
	s := &Source{ctx: ctx, encoding: encoding}
	data, err := s.hold(r)
	if err == nil {
		s.size = data.Size()
		err = s.addParts("", data, 0)
	}
	if err != nil {
		s.Close()
		return nil, err
	}
	return s, nil
}

// Close frees the working copies. The parts' grids cannot be scanned afterwards.
func (s *Source) Close() {
	for _, sp := range s.spools {
		sp.Close()
	}
}

func (s *Source) newSpool() *spool.Spool {
	s.spools = append(s.spools, new(spool.Spool))
	return s.spools[len(s.spools)-1]
}

// hold reads a regular file in place, and copies anything else.
func (s *Source) hold(r io.Reader) (*io.SectionReader, error) {
	if file, ok := r.(*os.File); ok {
		info, err := file.Stat()
		at, seekErr := file.Seek(0, io.SeekCurrent)
		switch {
		case err != nil:
			return nil, err
		case info.IsDir():
			return nil, errors.New("this is a folder; name a file in it")
		case info.Mode().IsRegular() && info.Size() > MaxFileSize:
			return nil, errFileSize
		case info.Mode().IsRegular() && seekErr == nil:
			return io.NewSectionReader(file, at, info.Size()-at), nil
		}
	}
	var size int64
	zeros := 0
	return s.copy(meter{r, func(p []byte) error {
		// An endless stream of zero bytes need not be copied up to the limit.
		if zeros += len(p); len(bytes.Trim(p, "\x00")) > 0 {
			zeros = 0
		}
		if size += int64(len(p)); size > MaxFileSize {
			return errFileSize
		} else if zeros > maxLineLength {
			return errBinary
		}
		return s.ctx.Err()
	}})
}

func (s *Source) copy(r io.Reader) (*io.SectionReader, error) {
	sp := s.newSpool()
	_, err := io.Copy(sp, r)
	return sp.From(0), err
}

// meter shows check all that is read, and fails when check does.
type meter struct {
	io.Reader
	check func([]byte) error
}

func (m meter) Read(p []byte) (int, error) {
	n, err := m.Reader.Read(p)
	if failure := m.check(p[:n]); failure != nil {
		return 0, failure
	}
	return n, err
}

func head(data *io.SectionReader, n int) []byte {
	p := make([]byte, min(int64(n), data.Size()))
	n, _ = data.ReadAt(p, 0) // The scan that follows meets any error again.
	return p[:n]
}

func fromStart(data *io.SectionReader) io.Reader { return io.NewSectionReader(data, 0, data.Size()) }

func (s *Source) addParts(name string, data *io.SectionReader, depth int) error {
	magic := string(head(data, 4))
	isGzip, isZip := strings.HasPrefix(magic, "\x1f\x8b"), magic == "PK\x03\x04" || magic == "PK\x05\x06"
	switch {
	case (isGzip || isZip) && depth == 3:
		return errors.New("archives are nested more than three deep, the limit; unpack it first")
	case magic == "\xd0\xcf\x11\xe0":
		return s.addOldWorkbook(name, data)
	case isZip:
		return s.addArchive(name, data, depth)
	case isGzip:
		unpacked, err := s.gunzip(data)
		if err != nil {
			return damaged("gzip file", err)
		}
		return s.addParts(name, unpacked, depth+1)
	}
	return s.addPart(name, func() (*Grid, error) { return s.openText(data) })
}

var errTooManyParts = fmt.Errorf("more than %d files or sheets, the limit; take out the one you need", maxParts)

func (s *Source) addPart(name string, open func() (*Grid, error)) error {
	if len(s.Parts) == maxParts {
		return errTooManyParts
	}
	s.Parts = append(s.Parts, Part{name, open})
	return nil
}
