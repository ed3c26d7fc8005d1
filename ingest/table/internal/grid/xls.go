package grid

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/richardlehane/mscfb"
)

// The records of an xls workbook that bear on its values, as [MS-XLS] numbers them.
const (
	recordFormula    = 0x006
	recordEnd        = 0x00a
	recordDate1904   = 0x022
	recordPassword   = 0x02f
	recordContinue   = 0x03c
	recordSheet      = 0x085
	recordManyRK     = 0x0bd
	recordRichLabel  = 0x0d6
	recordStyle      = 0x0e0
	recordStrings    = 0x0fc
	recordSharedText = 0x0fd
	recordNumber     = 0x203
	recordLabel      = 0x204
	recordBoolOrErr  = 0x205
	recordResult     = 0x207
	recordRK         = 0x27e
	recordFormat     = 0x41e
	recordStart      = 0x809
)

const errPassword = Unreadable("the workbook has a password; open it and save it without one")

var errLargeXLS = fmt.Errorf("the xls workbook is larger than %d MiB, the limit; save it as xlsx or CSV", maxHeldSize>>20)

// oldWorkbook reads the xls files of Excel 5 to 2003. The Go packages that do so
// have had no release for years, so only the container is left to a library.
type oldWorkbook struct {
	workbook
	stream biffStream
}

func (s *Source) addOldWorkbook(name string, data *io.SectionReader) error {
	w := &oldWorkbook{workbook: workbook{source: s}}
	err := w.load(data)
	if err == nil {
		err = w.addSheets(name)
	}
	if errors.As(err, new(Unreadable)) {
		return s.addPart(name, func() (*Grid, error) { return nil, err })
	}
	return err
}

func (w *oldWorkbook) load(data *io.SectionReader) error {
	directory := &budget{data: data, left: 256 << 10}
	container, err := mscfb.New(directory)
	if err != nil {
		return damaged("xls file", err)
	}
	directory.left = math.MaxInt64
	// A file saved for two versions of Excel has both streams.
	for _, name := range []string{"Workbook", "Book", "EncryptedPackage"} {
		at := slices.IndexFunc(container.File, func(f *mscfb.File) bool { return strings.EqualFold(f.Name, name) && len(f.Path) == 0 })
		if at < 0 {
			continue
		}
		switch size := container.File[at].Size; {
		case name == "EncryptedPackage":
			return errPassword
		case size < 0 || size > data.Size():
			return damaged("xls file", io.ErrUnexpectedEOF)
		case size > maxHeldSize:
			return errLargeXLS
		}
		w.stream.data = make([]byte, container.File[at].Size)
		// The library's time for one read grows with the square of its length.
		for piece := range slices.Chunk(w.stream.data, 64<<10) {
			if _, err := io.ReadFull(container.File[at], piece); err != nil {
				return damaged("xls file", err)
			}
		}
		return w.source.countUnpacked(len(w.stream.data))
	}
	return errOfficeDocument
}

// addSheets reads what the sheets share, which comes first in the stream.
func (w *oldWorkbook) addSheets(name string) error {
	custom := map[int]bool{}
	return w.stream.walk(0, func(r *biffRecord) error {
		switch r.kind {
		case recordStart:
			w.stream.unicode = r.uint(2) >= 0x600
		case recordPassword:
			return errPassword
		case recordDate1904:
			w.from1904 = r.uint(2) == 1
		case recordFormat:
			id, countSize := r.uint(2), 1
			if w.stream.unicode {
				countSize = 2
			}
			custom[id] = isDateFormat(r.text(countSize))
		case recordStyle:
			r.skip(2)
			id := r.uint(2)
			isDate, ok := custom[id]
			w.isDate = append(w.isDate, isDate || !ok && builtInDates.MatchString(strconv.Itoa(id)))
		case recordStrings:
			r.skip(8)
			for r.more() {
				if w.strings = append(w.strings, trim(r.text(2))); 32*len(w.strings) > maxHeldSize {
					return errWorkbookText
				}
			}
		case recordSheet:
			start, _, kind := r.uint(4), r.uint(1), r.uint(1)
			if kind == 0 { // The others are charts and macros.
				sheet := strings.TrimPrefix(name+"/"+r.text(1), "/")
				return w.source.addPart(sheet, func() (*Grid, error) { return w.readSheet(start) })
			}
		}
		return nil
	})
}

func (w *oldWorkbook) readSheet(start int) (*Grid, error) {
	// Some programs write cells in any order, so their records are sorted by row first.
	type place struct{ row, offset int32 }
	var places []place
	err := w.stream.walk(start, func(r *biffRecord) error {
		switch r.kind {
		case recordNumber, recordRK, recordManyRK, recordSharedText, recordLabel, recordRichLabel, recordBoolOrErr, recordFormula:
			places = append(places, place{int32(r.uint(2)), int32(r.start)})
		}
		return nil
	})
	if err != nil {
		return nil, err
	}
	slices.SortStableFunc(places, func(a, b place) int { return cmp.Compare(a.row, b.row) })
	store := newRowStore(w.source.newSpool())
	var cells []string
	for i, p := range places {
		r := w.stream.recordAt(int(p.offset))
		row, column := r.uint(2), r.uint(2)
		texts := w.cellTexts(r)
		if r.short || column+len(texts) > 256 {
			return nil, damaged("xls file", fmt.Errorf("a cell of row %d is broken", row+1))
		}
		cells = append(cells, make([]string, max(0, column+len(texts)-len(cells)))...)
		copy(cells[column:], texts)
		if i+1 < len(places) && places[i+1].row == p.row {
			continue
		}
		// Shared text lets a small file stand for a great deal.
		before := store.spool.Size()
		if err := cmp.Or(store.add(row+1, cells), w.source.countUnpacked(int(store.spool.Size()-before))); err != nil {
			return nil, err
		}
		cells = cells[:0]
	}
	return store.grid(Workbook, nil)
}

// cellTexts reads the rest of a record of one cell, or of a run of numbers.
func (w *oldWorkbook) cellTexts(r *biffRecord) []string {
	number := func(style int, x float64) string { return w.numberText(x, style < len(w.isDate) && w.isDate[style]) }
	if r.kind == recordRK || r.kind == recordManyRK {
		var texts []string
		for texts == nil || len(r.rest) >= 6 {
			texts = append(texts, number(r.uint(2), rkNumber(uint32(r.uint(4)))))
		}
		return texts
	}
	style, text := r.uint(2), "#REF!"
	switch r.kind {
	case recordSharedText:
		if i := r.uint(4); i >= 0 && i < len(w.strings) {
			text = w.strings[i]
		}
	case recordLabel, recordRichLabel:
		text = trim(r.text(2))
	case recordBoolOrErr:
		text = boolOrError(r.uint(1), r.uint(1) == 1)
	default:
		bits := uint64(uint32(r.uint(4))) | uint64(r.uint(4))<<32
		// A formula's result that is not a number hides in the bits of a NaN.
		switch result := byte(bits); {
		case r.kind == recordNumber || bits>>48 != 0xffff:
			text = number(style, math.Float64frombits(bits))
		case result == 0:
			text = w.textResult(r)
		case result == 3:
			text = ""
		default:
			text = boolOrError(int(byte(bits>>16)), result == 2)
		}
	}
	return []string{text}
}

// textResult finds a formula's text in the next record or, if the formula is shared, the one after.
func (w *oldWorkbook) textResult(r *biffRecord) string {
	for range 2 {
		if r = w.stream.recordAt(r.end); r.kind == recordResult {
			return trim(r.text(2))
		}
	}
	return notCalculated
}

// rkNumber unpacks 30 bits of an integer or of a float's top, perhaps in hundredths.
func rkNumber(rk uint32) float64 {
	x := math.Float64frombits(uint64(rk&^3) << 32)
	if rk&2 != 0 {
		x = float64(int32(rk) >> 2)
	}
	if rk&1 != 0 {
		x /= 100
	}
	return x
}

var errorTexts = map[int]string{0x00: "#NULL!", 0x07: "#DIV/0!", 0x17: "#REF!", 0x1d: "#NAME?", 0x24: "#NUM!", 0x2a: "#N/A"}

func boolOrError(code int, isError bool) string {
	if isError {
		return cmp.Or(errorTexts[code], "#VALUE!")
	}
	return strconv.FormatBool(code == 1)
}
