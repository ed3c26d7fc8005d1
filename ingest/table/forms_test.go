package table_test

import (
	"archive/zip"
	"bytes"
	"compress/gzip"
	"io"
	"maps"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/xuri/excelize/v2"
	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"

	"github.com/cyclewatch/cyclewatch/ingest/table"
)

func must(tb testing.TB, err error) {
	tb.Helper()
	if err != nil {
		tb.Fatal(err)
	}
}

func encoded(tb testing.TB, e encoding.Encoding, text string) string {
	out, err := e.NewEncoder().String(text)
	must(tb, err)
	return out
}

func gzipped(tb testing.TB, text string) string {
	var b bytes.Buffer
	w := gzip.NewWriter(&b)
	_, err := io.WriteString(w, text)
	must(tb, err)
	must(tb, w.Close())
	return b.String()
}

func zipped(tb testing.TB, members map[string]string) string {
	var b bytes.Buffer
	w := zip.NewWriter(&b)
	for _, name := range slices.Sorted(maps.Keys(members)) {
		member, err := w.Create(name)
		must(tb, err)
		_, err = io.WriteString(member, members[name])
		must(tb, err)
	}
	must(tb, w.Close())
	return b.String()
}

// workbook has another program write the xlsx file: a sheet of notes, then the
// series from B3 down with its dates in the given number format.
func workbook(tb testing.TB, dateFormat string, from1904 bool) string {
	f := excelize.NewFile()
	must(tb, f.SetWorkbookProps(&excelize.WorkbookPropsOptions{Date1904: &from1904}))
	must(tb, f.SetCellStr("Sheet1", "A1", "Notes on 2020"))
	_, err := f.NewSheet("Data")
	must(tb, err)
	must(tb, f.SetSheetRow("Data", "B2", &[]string{"date", "Café"}))
	for i, value := range []float64{1234.5, -2.25, 0, 1.125} {
		row := string(rune('3' + i))
		must(tb, f.SetCellValue("Data", "B"+row, time.Date(2020, time.Month(1+3*i), 1, 0, 0, 0, 0, time.UTC)))
		if value != 0 {
			must(tb, f.SetCellFloat("Data", "C"+row, value, -1, 64))
		}
	}
	style, err := f.NewStyle(&excelize.Style{CustomNumFmt: &dateFormat})
	must(tb, err)
	must(tb, f.SetCellStyle("Data", "B3", "B6", style))
	b, err := f.WriteToBuffer()
	must(tb, err)
	return b.String()
}

const (
	plain     = "date,Café\n2020-Q1,1234.5\n2020-Q2,-2.25\n2020-Q3,\n2020-Q4,1.125\n"
	plainRead = "Café: 2020-Q1=1234.5 2020-Q2=-2.25 2020-Q4=1.125"
)

func forms(tb testing.TB) map[string]string {
	replace := func(pairs ...string) string { return strings.NewReplacer(pairs...).Replace(plain) }
	periods := func(a, b, c, d string) string { return replace("2020-Q1", a, "2020-Q2", b, "2020-Q3", c, "2020-Q4", d) }
	return map[string]string{
		"plain":                plain,
		"CRLF":                 replace("\n", "\r\n"),
		"CR":                   replace("\n", "\r"),
		"blank lines":          replace("\n", "\n,\n\n"),
		"tabs":                 replace(",", "\t"),
		"bars":                 replace(",", " | "),
		"declared separator":   "sep=;\n" + replace(",", ";"),
		"decimal commas":       replace(",", ";", "1234.5", "1.234,5", ".", ","),
		"spaced thousands":     replace(",", ";", "1234.5", "1\u202f234,5 €", ".", ",", "-2", "−2"),
		"accounting":           replace("1234.5", `"$1,234.50"`, "-2.25", "($2.25)"),
		"percent and flags":    replace("1234.5", "1234.5%", "-2.25", "-2.25 p", "Q3,", "Q3,: c", "1.125", "1.125*"),
		"UTF-8 mark":           "\ufeff" + plain,
		"UTF-16 LE":            encoded(tb, unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), plain),
		"UTF-16 BE":            encoded(tb, unicode.UTF16(unicode.BigEndian, unicode.UseBOM), plain),
		"UTF-16 without mark":  encoded(tb, unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM), plain),
		"UTF-32":               encoded(tb, utf32.UTF32(utf32.LittleEndian, utf32.UseBOM), plain),
		"Windows-1252":         encoded(tb, charmap.Windows1252, replace("1234.5", "£1234.5")),
		"title and footnote":   "Coffee \"prices\"\n\n" + plain + "\nSource: invented\n",
		"newest first":         "date,Café\n2020-Q4,1.125\n2020-Q2,-2.25\n2020-Q1,1234.5\n",
		"long":                 replace("date,Café", "series,period,value", "2020", "Café,2020"),
		"across":               "name,2020Q1,2020Q2,2020Q3,2020Q4\nCafé,1234.5,-2.25,..,1.125\n",
		"two columns":          replace("date", "year,quarter", "-Q", ","),
		"quarter first":        periods("Q1 2020", "Q2 2020", "Q3 2020", "Q4 2020"),
		"first days":           periods("2020/1/1", "2020/4/1", "2020/7/1", "2020/10/1"),
		"last days, American":  periods("3/31/2020", "6/30/2020", "9/30/2020", "12/31/2020"),
		"last days, in words":  periods("31 March 2020", "30 June 2020", "30 September 2020", "31 December 2020"),
		"serial dates":         periods("43831", "43922", "44013", "44105"),
		"JSON":                 `[{"date":"2020-Q1","Caf\u00e9":1234.5},{"date":"2020-Q2","Café":"-2.25"},{"date":"2020-Q3","Café":null},{"date":"2020-Q4","Café":1.125}]`,
		"JSON Lines in UTF-16": encoded(tb, unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), "{\"date\":\"2020-Q1\",\"Café\":1234.5}\r\n{\"date\":\"2020-Q2\",\"Café\":-2.25}\r\n{\"date\":\"2020-Q4\",\"Café\":1.125}"),
		"gzip":                 gzipped(tb, plain),
		"zip":                  zipped(tb, map[string]string{"d/data.csv": plain, "README.txt": "Made in 2020.\n", "logo.png": "\x89PNG\x00", "__MACOSX/d/._data.csv": "\x00"}),
		"xlsx":                 workbook(tb, "mmm-yy", false),
		"xlsx from 1904":       workbook(tb, `yyyy"-"mm"-"dd`, true),
		"xlsx, bare serials":   workbook(tb, `0 "days"`, false),
		"xlsx in a zip":        zipped(tb, map[string]string{"book.xlsx": workbook(tb, "d/m/yy", false)}),
	}
}

func TestEveryFormOfASeriesReadsTheSame(t *testing.T) {
	for name, file := range forms(t) {
		checkReadings(t, []reading{{name, file, table.Options{}, plainRead, ""}})
	}
}

func TestArchives(t *testing.T) {
	two := zipped(t, map[string]string{"a.csv": "year,x\n2000,1\n", "b.csv": "year,x\n2000,2\n"})
	packed, book := gzipped(t, plain), workbook(t, "mmm-yy", false)
	checkReadings(t, []reading{
		{"two tables", two, table.Options{}, `error: --sheet "a.csv"`, ""},
		{"both", two, all, "a.csv x: 2000=1; b.csv x: 2000=2", ""},
		{"by name", two, table.Options{Sheet: "b.csv"}, "x: 2000=2", ""},
		{"by number", book, table.Options{Sheet: "2"}, plainRead, ""},
		{"sheet passed over", book, all, plainRead, "passed over f (Sheet1)"},
		{"unknown sheet", book, table.Options{Sheet: "z"}, `error: pass --sheet with one of "Sheet1", "Data"`, ""},
		{"a bad table among good ones", zipped(t, map[string]string{"a.csv": plain, "b.csv": plain + "2021-Q1,x1\n"}), all, "error: f (b.csv) line 6", ""},
		{"contents and prose beside the data", zipped(t, map[string]string{"a": "id,name,start,n\nA,One,1950-01,70\nB,Two,1960-01,60\nC,Six,1960-01,60\n", "b": plain, "c": "\"Made in 2020\n"}), table.Options{}, plainRead, "passed over f (a)"},
		{"cut gzip", packed[:len(packed)-6], all, "error: damaged or cut short", ""},
		{"cut xlsx", book[:len(book)/2], all, "error: damaged or cut short", ""},
		{"cut sheet", bareWorkbook(t, `<row><c><v>2000</v></c><c><v>1</v></c></row><row><c>`), all, "error: damaged or cut short", ""},
		{"inline text", bareWorkbook(t, `<row><c t="inlineStr"><is><r><t>2020</t></r><r><t>-Q1</t></r></is></c><c><f>1+1</f><v>2</v></c></row>`), all, "value: 2020-Q1=2", ""},
		{"formula without a result", bareWorkbook(t, `<row><c><v>2000</v></c><c><v>1</v></c></row><row><c><v>2001</v></c><c><f>B1</f></c></row>`), all, "error: row 2: \"#FORMULA", ""},
		{"another code page", encoded(t, charmap.Windows1251, "year,Цена\n2000,1\n"), table.Options{Encoding: "windows-1251"}, "Цена: 2000=1", ""},
		{"Windows-1252 is announced", "year,\xe9\n2000,1\n", all, "é: 2000=1", "--encoding"},
		{"escape codes in a name", "year,\"a\x1b[2J\nb\"\n2000,1\n", all, "a [2J b: 2000=1", ""},
	})
}

func bareWorkbook(tb testing.TB, rows string) string {
	return zipped(tb, map[string]string{
		"xl/workbook.xml":            `<workbook xmlns:r="r"><sheets><sheet name="S" r:id="1"/></sheets></workbook>`,
		"xl/_rels/workbook.xml.rels": `<Relationships><Relationship Id="1" Type="x/worksheet" Target="/xl/s.xml"/></Relationships>`,
		"xl/s.xml":                   "<worksheet><sheetData>" + rows + "</sheetData></worksheet>",
	})
}
