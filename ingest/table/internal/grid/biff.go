package grid

import (
	"encoding/binary"
	"io"
	"unicode/utf16"

	"golang.org/x/text/encoding/charmap"
)

// biffStream is the run of records that an xls workbook is made of.
type biffStream struct {
	data []byte
	// unicode is unset before Excel 97, whose text is taken for Windows-1252.
	unicode bool
}

// biffRecord reads one record, and on into those that continue it.
type biffRecord struct {
	stream *biffStream
	// end is the end of the piece being read, and rest what is left of that.
	kind, start, end int
	rest             []byte
	// short says that more was read than there is. Such reads give zeros.
	short bool
}

func (s *biffStream) recordAt(offset int) *biffRecord {
	r := &biffRecord{stream: s, start: offset, short: true}
	if offset < 0 || offset > len(s.data)-4 {
		return r
	}
	if end := offset + 4 + int(binary.LittleEndian.Uint16(s.data[offset+2:])); end <= len(s.data) {
		r.kind, r.end, r.rest, r.short = int(binary.LittleEndian.Uint16(s.data[offset:])), end, s.data[offset+4:end], false
	}
	return r
}

// walk visits the records of the sheet that starts at an offset. It skips the
// charts within, which hold copies of their numbers in records like a cell's.
func (s *biffStream) walk(offset int, visit func(*biffRecord) error) error {
	for depth := 0; ; {
		r := s.recordAt(offset)
		if r.kind == recordStart {
			depth++
		}
		if depth == 1 {
			if err := visit(r); err != nil {
				return err
			}
		}
		if r.short || depth == 0 {
			return damaged("xls file", io.ErrUnexpectedEOF)
		}
		if r.kind == recordEnd {
			depth--
		}
		if offset = r.end; depth == 0 {
			return nil
		}
	}
}

// more reports whether anything is left to read.
func (r *biffRecord) more() bool {
	for len(r.rest) == 0 && !r.short {
		next := r.stream.recordAt(r.end)
		if next.kind != recordContinue {
			return false
		}
		r.rest, r.end = next.rest, next.end
	}
	return !r.short
}

// uint reads a little-endian integer of so many bytes.
func (r *biffRecord) uint(size int) (n int) {
	for i := range size {
		if r.short = !r.more(); r.short {
			return 0
		}
		n, r.rest = n|int(r.rest[0])<<(8*i), r.rest[1:]
	}
	return n
}

func (r *biffRecord) skip(size int) {
	for ; size > 0 && !r.short; size-- {
		r.uint(1)
	}
}

// text reads a string whose length takes countSize bytes.
func (r *biffRecord) text(countSize int) string {
	const wide, phonetic, rich = 1, 4, 8
	count, flags, extra := r.uint(countSize), 0, 0
	if r.stream.unicode && (count > 0 || r.more()) {
		flags = r.uint(1)
	}
	if flags&rich != 0 {
		extra += 4 * r.uint(2)
	}
	if flags&phonetic != 0 {
		extra += r.uint(4)
	}
	var units []uint16
	for len(units) < count && !r.short {
		if !r.stream.unicode {
			units = append(units, uint16(charmap.Windows1252.DecodeByte(byte(r.uint(1)))))
			continue
		}
		if len(r.rest) == 0 {
			flags = r.uint(1) // Each piece of a string says anew how wide its characters are.
		}
		units = append(units, uint16(r.uint(1+flags&wide)))
	}
	r.skip(extra)
	return string(utf16.Decode(units))
}
