package grid

import (
	"bufio"
	"bytes"
	"errors"
	"fmt"
	"io"
	"regexp"
	"slices"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"

	"github.com/cyclewatch/cyclewatch/ingest/table/internal/cell"
)

var (
	errLongLine  = fmt.Errorf("longer than %d MiB, the limit for one row; check that this is a table, with its line ends and closing quotes", maxLineLength>>20)
	errOpenQuote = errors.New("a quote opens here and never closes; close it, or download the file again if it was cut short")
)

const legacyNote = "the text is not UTF-8 and was read as Windows-1252; if names look wrong, pass --encoding"

// utf8Text converts the bytes that are not valid UTF-8 from Windows-1252, and notes that it did.
func utf8Text(text []byte, notes *[]string) string {
	if utf8.Valid(text) {
		return string(text)
	}
	if !slices.Contains(*notes, legacyNote) {
		*notes = append(*notes, legacyNote)
	}
	var b strings.Builder
	for len(text) > 0 {
		r, size := utf8.DecodeRune(text)
		if r == utf8.RuneError && size == 1 {
			r = charmap.Windows1252.DecodeByte(text[0])
		}
		b.WriteRune(r)
		text = text[size:]
	}
	return b.String()
}

// delimited scans separated text. encoding/csv will not do: strict, it refuses
// the stray quotes in publishers' titles; lazy, it lets one swallow the rest of
// the file unnoticed; and it has no limit on a row's length.
func delimited(data *io.SectionReader, separator byte) *Grid {
	g := &Grid{Separator: separator, Size: data.Size()}
	g.Rows = func(yield func(Row, error) bool) {
		r := rowReader{grid: g, lines: bufio.NewScanner(fromStart(data))}
		r.lines.Buffer(make([]byte, 64<<10), maxLineLength)
		r.lines.Split(r.cutLine)
		for {
			switch err := r.next(); {
			case errors.Is(err, io.EOF):
				return
			case err != nil:
				yield(Row{}, fmt.Errorf("%s: %w", g.Place(r.row.Line), err))
				return
			case slices.ContainsFunc(r.row.Cells, func(text string) bool { return text != "" }) && !yield(r.row, nil):
				return
			}
		}
	}
	return g
}

type rowReader struct {
	grid  *Grid
	lines *bufio.Scanner
	line  int
	row   Row
}

// cutLine ends a line at LF, CRLF or a lone CR.
func (r *rowReader) cutLine(data []byte, atEOF bool) (advance int, line []byte, err error) {
	end := bytes.IndexAny(data, "\r\n")
	switch {
	case !atEOF && (end < 0 || end == len(data)-1), len(data) == 0:
		return 0, nil, nil
	case end < 0:
		advance, end, r.row.Unended = len(data), len(data), true
	case bytes.HasPrefix(data[end:], []byte("\r\n")):
		advance = end + 2
	default:
		advance = end + 1
	}
	r.row.Offset += int64(advance)
	return advance, data[:end], nil
}

func (r *rowReader) readLine() (string, error) {
	if !r.lines.Scan() {
		switch err := r.lines.Err(); {
		case errors.Is(err, bufio.ErrTooLong):
			return "", errLongLine
		case err != nil:
			return "", err
		}
		return "", io.EOF
	}
	r.line++
	if bytes.IndexByte(r.lines.Bytes(), 0) >= 0 {
		return "", errors.New("holds a NUL byte, so the file is damaged; download or save it again")
	}
	return utf8Text(r.lines.Bytes(), &r.grid.Notes), nil
}

func (r *rowReader) next() error {
	r.row.Line, r.row.Cells = r.line+1, r.row.Cells[:0]
	rest, err := r.readLine()
	if r.line == 1 && declaredSeparator.MatchString(rest) {
		return err
	}
	for more := true; more && err == nil; {
		if len(r.row.Cells) == maxColumns {
			return errTooWide
		}
		var quoted, text string
		rest = strings.TrimLeft(rest, " ")
		// Exports write ="007" to keep a spreadsheet from converting the text.
		if strings.HasPrefix(rest, `"`) || strings.HasPrefix(rest, `="`) {
			quoted, rest, err = r.readQuoted(rest[strings.IndexByte(rest, '"')+1:])
		}
		text, rest, more = r.cutCell(rest)
		r.row.Cells = append(r.row.Cells, trim(quoted+text))
	}
	return err
}

func (r *rowReader) cutCell(line string) (text, rest string, more bool) {
	end := strings.IndexByte(line, r.grid.Separator)
	if end < 0 {
		return line, "", false
	}
	rest = line[end+1:]
	return line[:end], rest, r.grid.Separator != ' ' || strings.TrimLeft(rest, " ") != ""
}

// readQuoted reads up to the closing quote, which may be on a later line.
func (r *rowReader) readQuoted(line string) (text, rest string, err error) {
	var b strings.Builder
	for b.Len() <= maxLineLength {
		before, after, found := strings.Cut(line, `"`)
		closes := found && !strings.HasPrefix(after, `"`)
		switch {
		case closes && b.Len() == 0:
			return before, after, nil
		case closes:
			return b.String() + before, after, nil
		case found:
			b.WriteString(before + `"`)
			line = after[1:]
		default:
			b.WriteString(before + "\n")
			if line, err = r.readLine(); errors.Is(err, io.EOF) {
				return "", "", errOpenQuote
			} else if err != nil {
				return "", "", err
			}
		}
	}
	return "", "", errLongLine
}

var declaredSeparator = regexp.MustCompile(`^"?sep=([,;|\t])"?(?:\r|\n|$)`)

// sniffSeparator picks the separator that sets free the most periods and numbers.
func sniffSeparator(data *io.SectionReader) byte {
	if m := declaredSeparator.FindSubmatch(head(data, 16)); m != nil {
		return m[1][0]
	}
	start := io.NewSectionReader(data, 0, min(data.Size(), 1<<20))
	best, most, dated := byte(','), 0, false
	for _, separator := range []byte("\t;,|") {
		if periods, numbers := countReadable(delimited(start, separator)); periods+numbers > most {
			best, most, dated = separator, periods+numbers, periods > 0
		}
	}
	// Spaces also stand inside dates and numbers, so they are the last resort.
	if !dated {
		if periods, numbers := countReadable(delimited(start, ' ')); periods > 0 && periods+numbers > most {
			return ' '
		}
	}
	return best
}

func countReadable(g *Grid) (periods, numbers int) {
	for row, err := range g.Rows {
		if err != nil || row.Line > 300 {
			break
		}
		if len(row.Cells) < 2 {
			continue
		}
		for _, text := range row.Cells[:min(len(row.Cells), 100)] {
			if cell.IsPeriod(text) {
				periods++
			} else if cell.IsNumber(text) {
				numbers++
			}
		}
	}
	return periods, numbers
}
