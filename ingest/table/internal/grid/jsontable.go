package grid

import (
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/tidwall/gjson"

	"github.com/cyclewatch/cyclewatch/ingest/table/internal/cell"
)

// jsonTable finds the records in JSON of any usual shape, and lays them out as
// rows under the union of their keys.
type jsonTable struct {
	store   *rowStore
	header  []string
	columns map[string]int
	cells   []string
	records int
	notes   []string
	// leftOut counts the numbers that are in no cell, and under names some of their keys.
	leftOut int
	under   []string
	// several says that a list of more than one element, or a second document, has been met.
	several bool
}

type field struct{ name, text string }

const (
	maxDepth = 8
	// positional starts the names given to the values of a record that is an array.
	positional = "column "
)

func isContainer(v gjson.Result) bool { return v.Type == gjson.JSON }

func scalarText(v gjson.Result) string {
	switch v.Type {
	case gjson.String:
		return trim(v.Str)
	case gjson.Number:
		return typedNumber(v.Raw)
	}
	return v.Raw
}

func first(container gjson.Result) (key, value gjson.Result) {
	for key, value = range container.ForEach {
		break
	}
	return key, value
}

var unixTime = regexp.MustCompile(`^-?\d{9,}$`)

func isPeriod(v gjson.Result) bool {
	return !isContainer(v) && (cell.IsPeriod(v.String()) || unixTime.MatchString(v.String()))
}

// isDated reports whether a period stands directly in an object or array.
func isDated(container gjson.Result) bool {
	for _, v := range container.ForEach {
		if isPeriod(v) {
			return true
		}
	}
	return false
}

func keyedByPeriod(v gjson.Result) bool {
	key, _ := first(v)
	return v.IsObject() && isPeriod(key)
}

// holdsTable reports whether there are dated records below a value, as opposed
// to its being one record, perhaps with nested labels and footnotes.
func holdsTable(v gjson.Result, depth int) bool {
	if !isContainer(v) || depth > maxDepth {
		return false
	}
	if keyedByPeriod(v) || parallel(v) != nil {
		return true
	}
	for key, member := range v.ForEach {
		listed := v.IsArray() || key.Str == "0"
		if listed && isContainer(member) && isDated(member) || holdsTable(member, depth+1) {
			return true
		}
	}
	return false
}

// list is one column of a table that is stored column by column.
type list struct {
	name   string
	values gjson.Result
}

// parallel returns an object's columns if it holds two or more lists of plain
// values, one of them of periods. pandas writes each as an object keyed by row number.
func parallel(v gjson.Result) []list {
	if !v.IsObject() {
		return nil
	}
	var lists []list
	dated := false
	for name, member := range v.ForEach {
		if !isContainer(member) || len(lists) > maxColumns {
			continue
		}
		key, value := first(member)
		numbered := member.IsArray() || len(key.Str) < 4 && cell.ParseNumber(key.Str).Whole()
		if numbered && value.Exists() && !isContainer(value) {
			lists, dated = append(lists, list{name.Str, member}), dated || isPeriod(value)
		}
	}
	if len(lists) < 2 || !dated {
		return nil
	}
	return lists
}

// addElement adds a record, or the records below it. Labels are the names of
// series met on the way down.
func (t *jsonTable) addElement(v gjson.Result, labels []field, depth int, inList bool) error {
	if !holdsTable(v, depth) {
		return t.addRow(flatten(slices.Clip(labels), "", v, 0))
	}
	return t.addTable(labels, v, depth, inList)
}

func (t *jsonTable) addTable(labels []field, v gjson.Result, depth int, inList bool) (err error) {
	lists, byPeriod, tables := parallel(v), keyedByPeriod(v), 0
	listed, split := v.IsArray() || v.Get("0").Exists(), v.Get("columns").IsArray() && v.Get("data.0").IsArray()
	t.several = t.several || listed && v.Get("1").Exists()
	if !listed && !byPeriod {
		var names []field
		names, tables = t.surveyObject(v, inList && t.several, func(key string, member gjson.Result) bool {
			if split {
				return key == "columns" || key == "index" || key == "data"
			}
			return lists == nil && holdsTable(member, depth+1) || slices.ContainsFunc(lists, func(l list) bool { return l.name == key })
		})
		// Columns name their own series, unless there are other such tables to tell them from.
		if t.several || lists == nil && !split {
			labels = slices.Concat(labels, names)
		}
	}
	if split {
		return t.addSplit(labels, v.Get("columns").Array(), v.Get("index").Array(), v.Get("data"))
	} else if lists != nil {
		return t.addLists(lists, labels)
	}
	for key, member := range v.ForEach {
		switch {
		case byPeriod && isContainer(member):
			err = t.addRow(flatten(append(slices.Clip(labels), field{"period", key.Str}), "", member, 0))
		case byPeriod:
			err = t.addRow(append(slices.Clip(labels), field{"period", key.Str}, field{"value", scalarText(member)}))
		case listed:
			err = t.addElement(member, labels, depth+1, true)
		case holdsTable(member, depth+1) && (tables > 1 || keyedByPeriod(member)):
			err = t.addTable(append(slices.Clip(labels), field{"series" + strings.Repeat("_", depth), key.Str}), member, depth+1, false)
		case holdsTable(member, depth+1):
			err = t.addTable(labels, member, depth+1, false)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

var identifyingKey = regexp.MustCompile(`(?i)^(series_?)?(id|name|code|key)$|^(series|symbol|ticker|country|region)$`)

// pagingKey differs between the pages of one series, and so does not tell series apart.
var pagingKey = regexp.MustCompile(`(?i)^(next|prev|self|links?\b)|cursor|token|page|request`)

// surveyObject collects the labels beside an object's data, and counts the members
// that hold data. In a list of series with no usual name, any words may tell them apart.
func (t *jsonTable) surveyObject(v gjson.Result, inList bool, isData func(string, gjson.Result) bool) (names []field, tables int) {
	var words []field
	for key, member := range v.ForEach {
		switch {
		case isData(key.Str, member):
			tables++
		case identifyingKey.MatchString(key.Str) && (member.Type == gjson.String || inList && member.Type == gjson.Number):
			names = append(names, field{key.Str, scalarText(member)})
		default:
			t.leaveOut(key.Str, member.Raw)
			words = flatten(words, key.Str, member, 1)
		}
	}
	if names == nil && inList {
		names = slices.DeleteFunc(words, func(f field) bool {
			return f.name == "value" || pagingKey.MatchString(f.name) || strings.HasPrefix(f.text, "[") || cell.IsPeriod(f.text) || cell.IsNumber(f.text)
		})
	}
	return names, tables
}

// jsonScalar matches each string, with the colon that makes it a key, and each number.
var jsonScalar = regexp.MustCompile(`"(?:[^"\\]|\\.)*"\s*:?|[-\d][-+.\deE]*`)

// leaveOut counts the numbers in a piece of JSON that goes into no cell of its own.
func (t *jsonTable) leaveOut(key, raw string) {
	for _, text := range jsonScalar.FindAllString(raw, -1) {
		if !cell.IsNumber(strings.Trim(strings.TrimSpace(text), `"`)) {
			continue
		}
		if t.leftOut++; len(t.under) < 50 && !slices.Contains(t.under, key) {
			t.under = append(t.under, strings.Clone(key))
		}
	}
}

func (t *jsonTable) addLists(lists []list, labels []field) error {
	columns := make([][]string, len(lists))
	for i, l := range lists {
		for _, v := range l.values.ForEach {
			columns[i] = append(columns[i], scalarText(v))
		}
		if len(columns[i]) != len(columns[0]) {
			return fmt.Errorf("%.40q has %d values and %.40q has %d; make the lists equally long",
				lists[0].name, len(columns[0]), l.name, len(columns[i]))
		}
	}
	for row := range columns[0] {
		fields := slices.Clip(labels)
		for i, l := range lists {
			fields = append(fields, field{l.name, columns[i][row]})
		}
		if err := t.addRow(fields); err != nil {
			return err
		}
	}
	return nil
}

// addSplit adds rows that come apart from their column names, and perhaps their index.
func (t *jsonTable) addSplit(labels []field, names, index []gjson.Result, rows gjson.Result) error {
	for at, row := range rows.ForEach {
		fields := slices.Clip(labels)
		if i := int(at.Num); i < len(index) {
			fields = append(fields, field{"", scalarText(index[i])})
		}
		for i, v := range row.Array() {
			if i >= len(names) {
				return fmt.Errorf("record %d has more values than there are column names; mend it", t.records+1)
			}
			fields = append(fields, field{names[i].String(), scalarText(v)})
		}
		if err := t.addRow(fields); err != nil {
			return err
		}
	}
	return nil
}

// flatten names nested values by their path, as in country.id.
func flatten(fields []field, name string, v gjson.Result, depth int) []field {
	if !isContainer(v) || depth > 0 && v.IsArray() || depth == maxDepth {
		return append(fields, field{name, scalarText(v)})
	}
	for key, member := range v.ForEach {
		if v.IsArray() {
			key.Str = positional + ColumnLetters(int(key.Num)+1)
		}
		if fields = flatten(fields, strings.TrimPrefix(name+"."+key.Str, "."), member, depth+1); len(fields) > maxColumns {
			break
		}
	}
	return fields
}

func (t *jsonTable) addRow(fields []field) error {
	t.records++
	t.cells = t.cells[:0]
	for _, f := range fields {
		column, ok := t.columns[f.name]
		if !ok {
			column = len(t.header)
			t.header = append(t.header, strings.Clone(f.name))
			t.columns[t.header[column]] = column
		}
		if column >= maxColumns || len(f.name) > 1024 {
			return errTooWide
		}
		t.cells = append(t.cells, make([]string, max(0, column+1-len(t.cells)))...)
		if f.name == "value" && t.cells[column] != "" {
			return fmt.Errorf("record %d has two values; remove one", t.records)
		}
		// A list within a record is no column of numbers, and of two values for one key the last counts.
		if old := t.cells[column]; old != "" {
			t.leaveOut(f.name, strconv.Quote(old))
		}
		if strings.HasPrefix(f.text, "[") || strings.HasPrefix(f.text, "{") {
			t.leaveOut(f.name, f.text)
		}
		t.cells[column] = f.text
	}
	return t.store.add(t.records, t.cells)
}
