// Package grid turns a file, whatever its container, encoding and format, into
// rows of text cells that can be scanned more than once.
package grid

import (
	"bufio"
	"encoding/binary"
	"errors"
	"fmt"
	"io"
	"iter"
	"strings"
	"unicode"

	"github.com/cyclewatch/cyclewatch/ingest/table/internal/cell"
	"github.com/cyclewatch/cyclewatch/ingest/table/internal/spool"
)

// The limits on a file. docs/files.md lists them.
const (
	MaxFileSize     = 1 << 30
	maxUnpackedSize = 1 << 30
	// Tables shrink 5 to 100 times when packed, and bombs nearly 1,000 times.
	maxPackingRatio = 300
	ratioAppliesAt  = 16 << 20
	maxLineLength   = 4 << 20
	maxColumns      = 32768
	maxParts        = 200
	maxHeldSize     = 64 << 20 // of a JSON value or a workbook's strings, which are held in memory
)

// ErrEmpty means that a file holds nothing but white space.
var ErrEmpty = errors.New("the file is empty")

// Unreadable is the error for content that is no kind of table, such as a picture.
type Unreadable string

func (u Unreadable) Error() string { return string(u) }

var errTooWide = fmt.Errorf("more than %d columns, the limit; save the table with periods down the rows, or split it", maxColumns)

// Row is a row with at least one filled cell.
type Row struct {
	// Line is the row's place in its file, counting from 1.
	Line int
	// Cells are trimmed. The slice is only good until the next row is read.
	Cells []string
	// Unended marks a last line of text that has no line end.
	Unended bool
	// Offset is how many bytes of the grid's Size have been read.
	Offset int64
}

// Cell returns the cell in a column, or "" if the row has none there.
func (r Row) Cell(column int) string {
	if column < 0 || column >= len(r.Cells) {
		return ""
	}
	return r.Cells[column]
}

// Format is where a grid's rows came from.
type Format int

// The formats.
const (
	Text Format = iota
	Workbook
	JSON
)

// Grid is one table's worth of rows: a text file, a sheet or a JSON document.
type Grid struct {
	Format Format
	// Separator is that of a Text grid; ' ' stands for any run of white space.
	Separator byte
	Size      int64
	// Rows scans from the start each time. An error ends the scan.
	Rows iter.Seq2[Row, error]
	// Notes say what was assumed. They are complete after one whole scan.
	Notes []string
}

// Place names a row as its reader would look for it.
func (g *Grid) Place(line int) string {
	return fmt.Sprintf("%s %d", [...]string{Text: "line", Workbook: "row", JSON: "record"}[g.Format], line)
}

// LeftOut starts what a note says of numbers that went unread.
func LeftOut(numbers int) string {
	if numbers == 1 {
		return "left out 1 number"
	}
	return fmt.Sprintf("left out %d numbers", numbers)
}

// Null is the cell of a JSON null.
const Null = "null"

func trim(text string) string {
	if n := len(text); n == 0 || text[0] > ' ' && text[0] < 0x80 && text[n-1] > ' ' && text[n-1] < 0x80 {
		return text
	}
	return strings.TrimFunc(text, func(r rune) bool {
		return unicode.IsSpace(r) || r == '\ufeff' || r == '\u200b' || r == '\u200e' || r == '\x1a'
	})
}

func blank(cells []string) bool {
	for _, c := range cells {
		if c != "" {
			return false
		}
	}
	return true
}

// typedNumber spells a number that its format has typed, so that 1.234 cannot
// be taken for a thousand and more.
func typedNumber(text string) string {
	if cell.ParseNumber(text).Ambiguous() && !strings.ContainsAny(text, "eE") {
		return text + "0"
	}
	return text
}

// rowStore keeps the rows of formats that are too slow to parse at every scan.
type rowStore struct {
	spool  *spool.Spool
	writer *bufio.Writer
	buffer []byte
}

func newRowStore(s *spool.Spool) *rowStore {
	return &rowStore{spool: s, writer: bufio.NewWriterSize(s, 64<<10)}
}

const cellEnd = "\x00"

func (s *rowStore) add(line int, cells []string) error {
	if blank(cells) {
		return nil
	}
	s.buffer = append(s.buffer[:0], make([]byte, 8)...)
	for _, c := range cells {
		s.buffer = append(append(s.buffer, strings.ReplaceAll(c, cellEnd, "\ufffd")...), cellEnd...)
		if len(s.buffer) > maxLineLength {
			return errLongLine
		}
	}
	if s.spool.Size() > maxUnpackedSize {
		return errUnpackedSize
	}
	binary.LittleEndian.PutUint32(s.buffer, uint32(line))
	binary.LittleEndian.PutUint32(s.buffer[4:], uint32(len(s.buffer)-8))
	_, err := s.writer.Write(s.buffer)
	return err
}

// grid returns the stored rows, after the header if there is one.
func (s *rowStore) grid(format Format, header []string) (*Grid, error) {
	if err := s.writer.Flush(); err != nil {
		return nil, err
	}
	rows := func(yield func(Row, error) bool) {
		if header != nil && !yield(Row{Cells: header}, nil) {
			return
		}
		r := bufio.NewReaderSize(s.spool.From(0), 64<<10)
		for row := (Row{}); row.Offset < s.spool.Size(); {
			err := readStored(r, &row)
			if !yield(row, err) || err != nil {
				return
			}
		}
	}
	return &Grid{Format: format, Size: s.spool.Size(), Rows: rows}, nil
}

func readStored(r io.Reader, row *Row) error {
	var head [8]byte
	if _, err := io.ReadFull(r, head[:]); err != nil {
		return err
	}
	text := make([]byte, binary.LittleEndian.Uint32(head[4:]))
	if _, err := io.ReadFull(r, text); err != nil {
		return err
	}
	row.Line, row.Cells = int(binary.LittleEndian.Uint32(head[:])), row.Cells[:0]
	row.Offset += int64(len(head) + len(text))
	for c := range strings.SplitSeq(string(text[:len(text)-1]), cellEnd) {
		row.Cells = append(row.Cells, c)
	}
	return nil
}
