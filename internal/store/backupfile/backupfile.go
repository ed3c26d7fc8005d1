// Package backupfile reads and writes the file of monitor backup.
//
// It is gzipped text. A first line names the format, and a line of JSON describes
// the database. Each table's rows follow in the text format of COPY, ended by a
// line with only \. on it. The gzip checksum covers all of it.
package backupfile

import (
	"bufio"
	"bytes"
	"compress/gzip"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"time"
)

const (
	formatName = "cyclewatch backup "
	firstLine  = formatName + "1\n"
	endOfRows  = "\\.\n"
	// maxLine bounds the header. Rows may be any length.
	maxLine = 1 << 20
)

// ErrNotABackup means that a file was not written by monitor backup.
var ErrNotABackup = errors.New("not a file written by monitor backup; a pg_dump file needs pg_restore or psql")

// Header describes the database that was backed up.
type Header struct {
	TakenAt time.Time `json:"taken_at"`
	// Migrations are the versions of those that had been applied.
	Migrations []int `json:"migrations"`
	// Sequences has the last value of each one that had been used.
	Sequences map[string]int64 `json:"sequences"`
	// Tables are in the order in which their rows follow.
	Tables []Table `json:"tables"`
}

// Table names a table and the columns that the file has of it.
type Table struct {
	Schema  string   `json:"schema"`
	Name    string   `json:"name"`
	Columns []string `json:"columns"`
}

// Write writes a whole file, calling rows for each of the header's tables.
func Write(w io.Writer, h Header, rows func(Table, io.Writer) error) error {
	described, err := json.Marshal(h)
	if err != nil {
		return err
	}
	// Both deflate and the disk do better with more than a row at a time.
	file := bufio.NewWriterSize(w, 1<<16)
	zipped, err := gzip.NewWriterLevel(file, gzip.BestSpeed)
	if err != nil {
		return err
	}
	text := bufio.NewWriterSize(zipped, 1<<16)
	fmt.Fprintf(text, "%s%s\n", firstLine, described)
	for _, t := range h.Tables {
		if err := rows(t, text); err != nil {
			return err
		}
		fmt.Fprint(text, endOfRows) // Flush reports a failure.
	}
	for _, finish := range []func() error{text.Flush, zipped.Close, file.Flush} {
		if err := finish(); err != nil {
			return err
		}
	}
	return nil
}

// Reader is a file whose header has been read.
type Reader struct {
	Header
	text *bufio.Reader
}

// NewReader reads the header.
func NewReader(r io.Reader) (*Reader, error) {
	zipped, err := gzip.NewReader(r)
	if errors.Is(err, gzip.ErrHeader) {
		return nil, ErrNotABackup
	}
	if err != nil {
		return nil, damaged(err)
	}
	file := &Reader{text: bufio.NewReaderSize(zipped, maxLine)}
	switch line, err := file.text.ReadSlice('\n'); {
	case err != nil && bytes.HasPrefix([]byte(firstLine), line):
		return nil, damaged(err)
	case !bytes.HasPrefix(line, []byte(formatName)):
		return nil, ErrNotABackup
	case string(line) != firstLine:
		return nil, errors.New("the backup is in a later format; upgrade monitor")
	}
	line, err := file.text.ReadSlice('\n')
	if err == nil {
		err = json.Unmarshal(line, &file.Header)
	}
	if err != nil {
		return nil, damaged(err)
	}
	return file, nil
}

// Read calls load with the rows of each table in turn, which it must read to their
// end. Only a nil result shows that the file was whole, so commit nothing before.
func (r *Reader) Read(load func(Table, io.Reader) error) error {
	for _, t := range r.Tables {
		if err := load(t, &rowReader{text: r.text}); err != nil {
			// Damage that garbles a row shows only in the checksum at the end.
			if _, broken := io.Copy(io.Discard, r.text); broken != nil {
				return damaged(broken)
			}
			return err
		}
	}
	extra, err := io.Copy(io.Discard, r.text)
	if err == nil && extra > 0 {
		err = errors.New("more follows the last table")
	}
	if err != nil {
		return damaged(err)
	}
	return nil
}

// Verify reads a file through, and reports whether it is whole.
func Verify(r io.Reader) error {
	file, err := NewReader(r)
	if err != nil {
		return err
	}
	return file.Read(func(_ Table, rows io.Reader) error {
		_, err := io.Copy(io.Discard, rows)
		return err
	})
}

func damaged(err error) error {
	if errors.Is(err, io.EOF) {
		err = io.ErrUnexpectedEOF // No reader may take this for a proper end.
	}
	return fmt.Errorf("the backup is truncated or damaged (%w); copy it again, or use another", err)
}

// rowReader reads one table's rows. COPY doubles a backslash in the data, so no row is endOfRows.
type rowReader struct {
	text          *bufio.Reader
	unread        []byte
	midRow, ended bool
}

func (r *rowReader) Read(p []byte) (n int, err error) {
	for n < len(p) && !r.ended {
		if len(r.unread) == 0 {
			line, err := r.text.ReadSlice('\n')
			if err != nil && !errors.Is(err, bufio.ErrBufferFull) {
				return n, damaged(err)
			}
			if r.ended = !r.midRow && string(line) == endOfRows; r.ended {
				break
			}
			r.unread, r.midRow = line, err != nil
		}
		copied := copy(p[n:], r.unread)
		r.unread, n = r.unread[copied:], n+copied
	}
	if r.ended {
		return n, io.EOF
	}
	return n, nil
}
