package grid

import (
	"archive/zip"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"math"
	"path"
	"regexp"
	"strconv"
	"strings"

	"github.com/cyclewatch/cyclewatch/ingest/table/internal/cell"
)

// workbook reads xlsx files as a stream. excelize's row iterator gives either a
// date's bare serial or its display text, which may lack the century, and it
// takes a sheet that is cut short for a whole one.
type workbook struct {
	source   *Source
	archive  *zip.Reader
	strings  []string
	isDate   []bool // by style
	from1904 bool
}

func attribute(e xml.StartElement, name string) string {
	for _, a := range e.Attr {
		if a.Name.Local == name {
			return a.Value
		}
	}
	return ""
}

// element is an XML element that has just ended, with the text since it began.
type element struct {
	xml.StartElement
	parent, text string
}

// walk visits the elements of one of the workbook's files as each ends.
func (w *workbook) walk(name string, visit func(element) error) error {
	file, err := w.archive.Open(name)
	if err != nil {
		return damaged("workbook", err)
	}
	defer file.Close()
	sinceToken := 0
	decoder := xml.NewDecoder(meter{w.source.unpacking(file), func(p []byte) error {
		if sinceToken += len(p); sinceToken > maxLineLength {
			return errLongLine
		}
		return nil
	}})
	open := []xml.StartElement{{}}
	var text []byte
	for len(open) < 64 && len(text) <= maxLineLength {
		token, err := decoder.Token()
		if errors.Is(err, io.EOF) {
			return nil
		} else if err != nil {
			return damaged("workbook", err)
		}
		sinceToken = 0
		switch t := token.(type) {
		case xml.StartElement:
			open, text = append(open, t), text[:0]
		case xml.CharData:
			text = append(text, t...)
		case xml.EndElement:
			last := len(open) - 1
			if err := visit(element{open[last], open[last-1].Name.Local, string(text)}); err != nil {
				return err
			}
			open, text = open[:last], text[:0]
		}
	}
	return damaged("workbook", errors.New("an element is too deep or too long"))
}

func (s *Source) addWorkbook(name string, archive *zip.Reader) error {
	w := &workbook{source: s, archive: archive}
	targets := map[string]string{}
	err := w.walk("xl/_rels/workbook.xml.rels", func(e element) error {
		target, absolute := strings.CutPrefix(attribute(e.StartElement, "Target"), "/")
		if !absolute {
			target = path.Join("xl", target)
		}
		switch path.Base(attribute(e.StartElement, "Type")) {
		case "worksheet":
			if targets[attribute(e.StartElement, "Id")] = target; len(targets) > maxParts {
				return errTooManyParts
			}
		case "sharedStrings":
			return w.readStrings(target)
		case "styles":
			return w.readStyles(target)
		}
		return nil
	})
	if err != nil {
		return err
	}
	return w.walk("xl/workbook.xml", func(e element) error {
		switch target := targets[attribute(e.StartElement, "id")]; {
		case e.Name.Local == "workbookPr" && e.parent == "workbook":
			w.from1904, _ = strconv.ParseBool(attribute(e.StartElement, "date1904"))
		case e.Name.Local == "sheet" && target != "":
			sheet := strings.TrimPrefix(name+"/"+attribute(e.StartElement, "name"), "/")
			return s.addPart(sheet, func() (*Grid, error) { return w.readSheet(target) })
		}
		return nil
	})
}

var errWorkbookText = fmt.Errorf("the workbook holds more than %d MiB of text or styles, the limit; save the sheet as CSV", maxHeldSize>>20)

func (w *workbook) readStrings(name string) error {
	var text []byte
	held := 16 * len(w.strings)
	err := w.walk(name, func(e element) error {
		switch {
		case e.Name.Local == "t" && e.parent != "rPh": // rPh is a guide to pronunciation.
			text, held = append(text, e.text...), held+len(e.text)
		case e.Name.Local == "si":
			w.strings, text, held = append(w.strings, trim(string(text))), text[:0], held+32
		}
		if held > maxHeldSize {
			return errWorkbookText
		}
		return nil
	})
	if errors.Is(err, fs.ErrNotExist) {
		return nil // Some writers list the file and leave it out when it is empty.
	}
	return err
}

var (
	formatLiterals = regexp.MustCompile(`"[^"]*"|\[[^\]]*\]|[\\_*].|(?i:general)`)
	builtInDates   = regexp.MustCompile(`^(1[4-9]|2[0-27-9]|3[0-6]|4[5-7]|5[0-8])$`)
)

func isDateFormat(code string) bool {
	return strings.ContainsAny(formatLiterals.ReplaceAllString(code, ""), "ymdhYMDH")
}

func (w *workbook) readStyles(name string) error {
	custom := map[string]bool{}
	return w.walk(name, func(e element) error {
		id := attribute(e.StartElement, "numFmtId")
		switch {
		case len(custom) > 1<<16 || len(id) > 16:
			return errWorkbookText
		case e.Name.Local == "numFmt" && e.parent == "numFmts":
			custom[id] = isDateFormat(attribute(e.StartElement, "formatCode"))
		case e.Name.Local == "xf" && e.parent == "cellXfs":
			isDate, ok := custom[id]
			w.isDate = append(w.isDate, isDate || !ok && builtInDates.MatchString(id))
		}
		return nil
	})
}

const notCalculated = "#FORMULA-NOT-CALCULATED"

func (w *workbook) readSheet(name string) (*Grid, error) {
	store := newRowStore(w.source.newSpool())
	var cells []string
	var value string
	var line, column, held int
	formula := false
	err := w.walk(name, func(e element) error {
		switch e.Name.Local {
		case "f":
			formula = e.parent == "c"
		case "v", "t":
			if held += len(e.text); held > maxLineLength {
				return errLongLine
			}
			if e.parent != "rPh" {
				value += e.text
			}
		case "c":
			if column = max(column+1, ColumnNumber(strings.TrimRight(attribute(e.StartElement, "r"), "0123456789"))); column > maxColumns {
				return errTooWide
			}
			if formula && value == "" && attribute(e.StartElement, "t") != "str" {
				value = notCalculated
			}
			if text := w.cellText(e.StartElement, value); text != "" {
				cells = append(append(cells, make([]string, column-1-len(cells))...), text)
			}
			value, formula = "", false
		case "row":
			stated, _ := strconv.ParseUint(attribute(e.StartElement, "r"), 10, 24)
			line = max(line+1, int(stated))
			err := store.add(line, cells)
			cells, column, held = cells[:0], 0, 0
			return err
		}
		return nil
	})
	if err != nil {
		return nil, err
	}
	return store.grid(Workbook, nil)
}

func (w *workbook) cellText(c xml.StartElement, value string) string {
	switch attribute(c, "t") {
	case "s":
		if i, err := strconv.Atoi(value); err == nil && i >= 0 && i < len(w.strings) {
			return w.strings[i]
		} else if value != "" {
			return "#REF!"
		}
	case "b":
		return strconv.FormatBool(value == "1")
	case "", "n":
		if x, err := strconv.ParseFloat(value, 64); err == nil {
			style, _ := strconv.Atoi(attribute(c, "s"))
			return w.numberText(x, style >= 0 && style < len(w.isDate) && w.isDate[style])
		}
	}
	return trim(value)
}

func (w *workbook) numberText(x float64, isDate bool) string {
	const lastSerial, daysTo1904 = 2958465, 1462
	switch {
	case !isDate || !(math.Abs(x) <= lastSerial):
		return typedNumber(strconv.FormatFloat(x, 'f', -1, 64))
	case x >= 0 && x < 1:
		return cell.Serial(x).Format("15:04:05.999")
	case w.from1904:
		x += daysTo1904
	}
	return strings.TrimSuffix(cell.Serial(x).Format("2006-01-02 15:04:05.999"), " 00:00:00")
}

// ColumnNumber turns a spreadsheet's A, B, ... AA into 1, 2, ... 27, and anything else into 0.
func ColumnNumber(letters string) int {
	n := 0
	for _, c := range letters {
		if c < 'A' || c > 'Z' || len(letters) > 4 {
			return 0
		}
		n = 26*n + int(c-'A') + 1
	}
	return n
}

// ColumnLetters is the inverse of ColumnNumber.
func ColumnLetters(number int) string {
	if number == 0 {
		return ""
	}
	return ColumnLetters((number-1)/26) + string(rune('A'+(number-1)%26))
}
