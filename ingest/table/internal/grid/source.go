package grid

import (
	"archive/zip"
	"bytes"
	"compress/gzip"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"path"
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

func (s *Source) fits(unpacked uint64) error {
	switch {
	case unpacked > maxUnpackedSize:
		return errUnpackedSize
	case unpacked > ratioAppliesAt && unpacked > maxPackingRatio*uint64(s.size):
		return errPackingRatio
	}
	return s.ctx.Err()
}

func (s *Source) unpacking(r io.Reader) io.Reader {
	return meter{r, func(p []byte) error {
		s.unpacked += int64(len(p))
		return s.fits(uint64(s.unpacked))
	}}
}

// damaged explains the errors of a broken archive, and passes on those of a limit.
func damaged(kind string, err error) error {
	for _, own := range []error{errUnpackedSize, errPackingRatio, context.Canceled, context.DeadlineExceeded} {
		if errors.Is(err, own) {
			return own
		}
	}
	return fmt.Errorf("the %s is damaged or cut short (%w); download or save it again", kind, err)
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
	case isZip:
		return s.addArchive(name, data, depth)
	case isGzip:
		r, err := gzip.NewReader(fromStart(data))
		if err == nil {
			data, err = s.copy(s.unpacking(r))
		}
		if err != nil {
			return damaged("gzip file", err)
		}
		return s.addParts(name, data, depth+1)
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

func (s *Source) addArchive(name string, data *io.SectionReader, depth int) error {
	archive, err := s.openZip(data)
	if err != nil {
		return err
	}
	for _, member := range archive.File {
		switch member.Name {
		case "xl/workbook.xml":
			return s.addWorkbook(name, archive)
		case "xl/workbook.bin", "META-INF/manifest.xml", "word/document.xml":
			return s.addPart(name, func() (*Grid, error) {
				return nil, Unreadable("this kind of office document cannot be read; save the table as .xlsx or CSV")
			})
		}
	}
	for _, member := range archive.File {
		hidden := strings.HasPrefix(path.Base(member.Name), ".") || strings.HasPrefix(member.Name, "__MACOSX/")
		if hidden || member.FileInfo().IsDir() {
			continue
		}
		r, err := member.Open()
		if err == nil {
			data, err = s.copy(s.unpacking(r))
		}
		if err != nil {
			return damaged("zip file", err)
		}
		if err := s.addParts(member.Name, data, depth+1); err != nil {
			return err
		}
	}
	return nil
}

// openZip checks an archive's directory against the limits before anything is unpacked.
func (s *Source) openZip(data *io.SectionReader) (*zip.Reader, error) {
	directory := &budget{data: data, left: 4 << 20}
	archive, err := zip.NewReader(directory, data.Size())
	if directory.left < 0 {
		return nil, errTooManyParts
	}
	if err != nil && !errors.Is(err, zip.ErrInsecurePath) {
		return nil, damaged("zip or xlsx file", err)
	}
	directory.left = 1 << 62
	total := uint64(s.unpacked)
	for _, member := range archive.File {
		if member.Flags&1 != 0 {
			return nil, errors.New("the archive has a password; unpack it first")
		}
		total += min(member.UncompressedSize64, maxUnpackedSize+1)
	}
	return archive, s.fits(total)
}

// budget stops archive/zip from loading a directory of millions of members.
type budget struct {
	data io.ReaderAt
	left int64
}

func (b *budget) ReadAt(p []byte, offset int64) (int, error) {
	if b.left -= int64(len(p)); b.left < 0 {
		return 0, errTooManyParts
	}
	return b.data.ReadAt(p, offset)
}
