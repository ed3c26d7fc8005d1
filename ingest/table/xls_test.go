package table_test

import (
	"encoding/binary"
	"math"
	"os"
	"strings"
	"testing"

	"github.com/cyclewatch/cyclewatch/ingest/table"
)

func testFile(tb testing.TB, name string) string {
	data, err := os.ReadFile("testdata/" + name)
	must(tb, err)
	return string(data)
}

// biff spells a record of an xls file.
func biff(kind int, fields ...string) string {
	body := strings.Join(fields, "")
	return words(kind, len(body)) + body
}

func words(numbers ...int) string {
	var p []byte
	for _, n := range numbers {
		p = binary.LittleEndian.AppendUint16(p, uint16(n))
	}
	return string(p)
}

func double(x float64) string {
	return string(binary.LittleEndian.AppendUint64(nil, math.Float64bits(x)))
}

// oldWorkbook puts shared records and one sheet's in a compound file of eleven
// sectors: the header, the sector table, the directory and the stream.
func oldWorkbook(shared, sheet string) string {
	start, end := biff(0x809, words(0x600, 0)), biff(0x0a)
	index := func(offset int) string { return biff(0x85, words(offset, 0, 0), "\x01\x00S") }
	stream := start + shared + index(len(start+shared+index(0)+end)) + end + start + sheet + end
	pad := func(text string, size int, filler string) string {
		return text + strings.Repeat(filler, size-len(text))
	}
	entry := func(name string, kind, child, sector, size int) string {
		return pad(strings.Join(strings.Split(name, ""), "\x00"), 64, "\x00") + words(2*len(name)+2, kind, -1, -1, -1, -1, child, child>>16) +
			pad("", 36, "\x00") + words(sector, sector>>16, size, 0, 0, 0)
	}
	header := "\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1" + pad("", 16, "\x00") + words(0x3e, 3, 0xfffe, 9, 6, 0, 0, 0, 0, 0, 1, 0, 1, 0, 0, 0, 4096, 0, -2, -1, 0, 0, -2, -1, 0, 0, 0, 0)
	return pad(header, 512, "\xff") + pad(words(-3, -1, -2, -1, 3, 0, 4, 0, 5, 0, 6, 0, 7, 0, 8, 0, 9, 0, -2, -1), 512, "\xff") +
		pad(entry("Root Entry", 5, 1, -2, 0)+entry("Workbook", 2, -1, 2, 4096), 512, "\x00") + pad(stream, 4096, "\x00")
}

func TestOldWorkbooks(t *testing.T) {
	t.Parallel()
	number := func(row, column int, x float64) string { return biff(0x203, words(row, column, 0), double(x)) }
	formula := func(row, column int, result string) string {
		return biff(0x06, words(row, column, 0), result, words(0, 0, 0, 0))
	}
	years := number(1, 0, 2000) + number(2, 0, 2001)
	// The first string has a run of formatting; the second breaks off, and goes on in wide characters.
	shared := biff(0xfc, words(2, 0, 2, 0, 4), "\x08", words(1), "year", words(0, 0), words(4), "\x00Ca") + biff(0x3c, "\x01", words('f', 'é'))
	header := biff(0xfd, words(0, 0, 0, 0, 0)) + biff(0xfd, words(0, 1, 0, 1, 0))
	chart := biff(0x809, words(0x600, 0x20)) + number(1, 1, 99) + biff(0x0a)
	whole := oldWorkbook(shared, header+years+number(1, 1, 1)+number(2, 1, 2)+chart)
	checkReadings(t, []reading{
		// SheetJS wrote these two; the first counts its dates from 1904.
		{"Excel 97", testFile(t, "excel97.xls"), table.Options{}, plainRead, "passed over f (Notes)"},
		{"Excel 5", testFile(t, "excel5.xls"), table.Options{}, strings.Replace(plainRead, "é", "_", 1), ""},
		{"in a zip", zipped(t, map[string]string{"a.xls": whole}), all, "Café: 2000=1 2001=2", ""},
		{"cells out of order, and a chart", whole, all, "Café: 2000=1 2001=2", ""},
		{"packed numbers", oldWorkbook("", biff(0xbd, words(0, 0, 0, 2000<<2|2, 0, 0, -125<<2|3, -1, 1))+biff(0xbd, words(1, 0, 0, 2001<<2|2, 0, 0, 0, 0x3ff8, 1))), all, "value: 2000=-1.25 2001=1.5", ""},
		{"formulas", oldWorkbook("", years+formula(1, 1, double(2.5))+formula(2, 1, words(0, 0, 0, -1))+biff(0x207, words(1), "\x007")), all, "value: 2000=2.5 2001=7", ""},
		{"a formula's error", oldWorkbook("", years+number(1, 1, 1)+formula(2, 1, words(2, 0x07, 0, -1))), all, "value: 2000=1", `row 3 ("#DIV/0!")`},
		{"password", oldWorkbook(biff(0x2f, words(1)), ""), all, "error: has a password", ""},
		{"a broken cell", oldWorkbook("", years+biff(0x203, words(1, 1, 0))), all, "error: a cell of row 2 is broken", ""},
		{"cut short", whole[:2000], all, "error: damaged or cut short", ""},
	})
}
