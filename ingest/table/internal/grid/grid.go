// Package grid turns a file, whatever its container, encoding and format, into
// rows of text cells that can be scanned more than once.
package grid

import (
	"bufio"
	"encoding/gob"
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
	spool   *spool.Spool
	writer  *bufio.Writer
	encoder *gob.Encoder
}

func newRowStore(s *spool.Spool) *rowStore {
	writer := bufio.NewWriterSize(s, 64<<10)
	return &rowStore{s, writer, gob.NewEncoder(writer)}
}

func (s *rowStore) add(line int, cells []string) error {
	length := 0
	for _, c := range cells {
		length += len(c)
	}
	switch {
	case length == 0:
		return nil
	case length > maxLineLength:
		return errLongLine
	case s.spool.Size() > maxUnpackedSize:
		return errUnpackedSize
	}
	return s.encoder.Encode(Row{Line: line, Cells: cells, Offset: s.spool.Size()})
}

// grid returns the stored rows, after the header if there is one.
func (s *rowStore) grid(format Format, header []string) (*Grid, error) {
	rows := func(yield func(Row, error) bool) {
		decoder := gob.NewDecoder(s.spool.From(0))
		for more := header == nil || yield(Row{Cells: header}, nil); more; {
			var row Row
			err := decoder.Decode(&row)
			more = !errors.Is(err, io.EOF) && yield(row, err) && err == nil
		}
	}
	err := s.writer.Flush()
	return &Grid{Format: format, Size: s.spool.Size(), Rows: rows}, err
}
