package grid

import (
	"archive/zip"
	"compress/gzip"
	"context"
	"errors"
	"fmt"
	"io"
	"path"
	"strings"
)

const errOfficeDocument = Unreadable("this kind of office document cannot be read; save the table as .xlsx or CSV")

// fits checks what has come, or would come, out of so many packed bytes.
func (s *Source) fits(unpacked, packed uint64) error {
	switch {
	case unpacked > maxUnpackedSize:
		return errUnpackedSize
	case unpacked > ratioAppliesAt && unpacked/maxPackingRatio > packed:
		return errPackingRatio
	}
	return s.ctx.Err()
}

func (s *Source) unpacking(r io.Reader) io.Reader {
	return meter{r, func(p []byte) error { return s.countUnpacked(len(p)) }}
}

func (s *Source) countUnpacked(n int) error {
	s.unpacked += int64(n)
	return s.fits(uint64(s.unpacked), uint64(s.size))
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

// gunzip watches the ratio as it goes, since gzip declares no size beforehand.
func (s *Source) gunzip(data *io.SectionReader) (*io.SectionReader, error) {
	var packed, unpacked uint64
	r, err := gzip.NewReader(meter{fromStart(data), func(p []byte) error {
		packed += uint64(len(p))
		return nil
	}})
	if err != nil {
		return nil, err
	}
	return s.copy(meter{s.unpacking(r), func(p []byte) error {
		unpacked += uint64(len(p))
		return s.fits(unpacked, packed)
	}})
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
			return s.addPart(name, func() (*Grid, error) { return nil, errOfficeDocument })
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
		if err := s.fits(member.UncompressedSize64, member.CompressedSize64); err != nil {
			return nil, err
		}
		total += member.UncompressedSize64
	}
	return archive, s.fits(total, uint64(s.size))
}

// budget stops a library from loading a directory of millions of members.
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
