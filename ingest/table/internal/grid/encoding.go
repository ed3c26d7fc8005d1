package grid

import (
	"bytes"
	"fmt"
	"io"
	"strings"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/htmlindex"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

const errBinary = Unreadable("this is binary data, not a table; save it as CSV, xlsx or JSON")

// Encoding finds a text encoding by a name such as "windows-1250" or "shift_jis".
func Encoding(name string) (encoding.Encoding, error) {
	e, err := htmlindex.Get(name)
	if err != nil {
		return nil, fmt.Errorf("unknown encoding %q; use a name such as utf-8, utf-16, windows-1252 or shift_jis", name)
	}
	return e, nil
}

// wideEncoding recognises UTF-16 and UTF-32 by their mark, or UTF-16 by the
// zero half of its digits and Latin letters.
func wideEncoding(start []byte) encoding.Encoding {
	var zeros [2]int
	for i, c := range start {
		if c == 0 {
			zeros[i%2]++
		}
	}
	has := func(mark string) bool { return bytes.HasPrefix(start, []byte(mark)) }
	switch most, few := len(start)/4, len(start)/50; {
	case has("\xff\xfe\x00\x00"), has("\x00\x00\xfe\xff"):
		return utf32.UTF32(utf32.LittleEndian, utf32.UseBOM)
	case has("\xff\xfe"), has("\xfe\xff"), zeros[1] > most && zeros[0] <= few:
		return unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)
	case zeros[0] > most && zeros[1] <= few:
		return unicode.UTF16(unicode.BigEndian, unicode.UseBOM)
	}
	return nil
}

// decode returns the text as UTF-8 without a mark. Windows-1252 has no mark to
// go by, and is left to be converted where it turns up.
func (s *Source) decode(data *io.SectionReader) (*io.SectionReader, error) {
	const mark = "\ufeff"
	start := head(data, 1024)
	if bytes.HasPrefix(start, []byte(mark)) {
		return io.NewSectionReader(data, int64(len(mark)), data.Size()-int64(len(mark))), nil
	}
	e := wideEncoding(start)
	if e == nil && s.encoding != "" {
		var err error
		if e, err = Encoding(s.encoding); err != nil {
			return nil, err
		}
	}
	if e == nil {
		return data, nil
	}
	return s.copy(meter{e.NewDecoder().Reader(fromStart(data)), func([]byte) error { return s.ctx.Err() }})
}

// foreign names the formats that are often mistaken for ones we read.
var foreign = []struct {
	magic  string
	advice Unreadable
}{
	{"%PDF", "this is a PDF document; download the data as CSV or xlsx"},
	{"PAR1", "this is a Parquet file; export it as CSV"},
	{"BZh9", "this is packed with bzip2; unpack it first, or pack it with gzip or zip"},
	{"\xfd7zXZ", "this is packed with xz; unpack it first, or pack it with gzip or zip"},
	{"\x28\xb5\x2f\xfd", "this is packed with zstd; unpack it first, or pack it with gzip or zip"},
	{"7z\xbc\xaf", "this is a 7-Zip archive; unpack it first"},
}

// isBinary tells binary data from text with a stray control character, whose line can be named.
func isBinary(start string) bool {
	controls := 0
	for _, c := range []byte(start) {
		if c < '\t' || c > '\r' && c < ' ' && c != '\x1b' {
			controls++
		}
	}
	return controls > 1 && 50*controls > len(start)
}

// openText reads what is neither an archive nor a workbook.
func (s *Source) openText(data *io.SectionReader) (*Grid, error) {
	magic := string(head(data, 8))
	for _, f := range foreign {
		if strings.HasPrefix(magic, f.magic) {
			return nil, f.advice
		}
	}
	data, err := s.decode(data)
	if err != nil {
		return nil, err
	}
	start := trim(string(head(data, 4096)))
	lower := strings.ToLower(start)
	switch {
	case start == "" && data.Size() <= 4096:
		return nil, ErrEmpty
	case isBinary(start):
		return nil, errBinary
	case strings.HasPrefix(lower, "<") && (strings.Contains(lower, "html") || strings.Contains(lower, "<body") || strings.Contains(lower, "<table")):
		return nil, Unreadable("this is a web page (HTML), not data, perhaps an error or sign-in page; open it in a browser, and download the data as CSV or xlsx")
	case strings.HasPrefix(lower, "<") && (strings.HasPrefix(lower, "<?xml") || strings.Contains(lower, "</")):
		return nil, Unreadable("this is XML, perhaps an error reply; ask the publisher for CSV (in SDMX, format=csv), or save it as xlsx")
	case commentedJSON.MatchString(start):
		return nil, Unreadable("line 1: a comment stands before the JSON; remove it, and anything else that is not JSON")
	case jsonStart.MatchString(start):
		return s.openJSON(data)
	}
	return delimited(data, sniffSeparator(data)), nil
}
