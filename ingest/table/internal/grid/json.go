package grid

import (
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"regexp"
	"slices"
	"strings"

	"github.com/tidwall/gjson"
)

var (
	jsonStart = regexp.MustCompile(`^(\{\s*("|\}|$)|\[\s*([\[{"\]]|$))`)
	// commentedJSON needs a quote, so that a title over "[1]" is not taken for one.
	commentedJSON = regexp.MustCompile(`^(?:(?://|#|\x60{3})[^\n]*\n\s*|/\*(?s:.*?)\*/\s*)+[\[{][\[{\s]*"`)
	errLargeJSON  = fmt.Errorf("a JSON value is larger than %d MiB, the limit; write it as JSON Lines, or as one array of records", maxHeldSize>>20)
)

// openJSON reads a document, or one a line. An outermost array is read an element
// at a time, so it can be of any length.
func (s *Source) openJSON(data *io.SectionReader) (*Grid, error) {
	t := &jsonTable{store: newRowStore(s.newSpool()), columns: map[string]int{}}
	held := 0
	var nan nanFilter
	decoder := json.NewDecoder(meter{fromStart(data), func(p []byte) error {
		nan.apply(p)
		if held += len(p); held > maxHeldSize {
			return errLargeJSON
		}
		return s.ctx.Err()
	}})
	start := trim(string(head(data, 4096)))
	firstLine, _, _ := strings.Cut(start, "\n")
	isArray := start[0] == '[' && (firstLine == start || !json.Valid([]byte(firstLine)))
	var err error
	if isArray {
		_, err = decoder.Token()
	}
	for err == nil && decoder.More() {
		var raw json.RawMessage
		if err = decoder.Decode(&raw); err == nil {
			held = 0
			t.several = t.several || decoder.More()
			if err := t.addDocument(gjson.Parse(utf8Text(raw, &t.notes)), isArray); err != nil {
				return nil, err
			}
		}
	}
	if err == nil {
		err = finishJSON(decoder, isArray)
	}
	if errors.Is(err, errLargeJSON) || s.ctx.Err() != nil {
		return nil, errors.Join(err, s.ctx.Err())
	} else if err != nil {
		return nil, fmt.Errorf("the JSON is broken or cut short, after record %d (%w); mend it, or download it again", t.records, err)
	}
	if !slices.ContainsFunc(t.header, func(name string) bool { return !strings.HasPrefix(name, positional) }) {
		t.header = nil
	}
	if t.leftOut > 0 {
		t.notes = append(t.notes, fmt.Sprintf("%s under %.40q, outside the records or in lists within them", LeftOut(t.leftOut), t.under))
	}
	g, err := t.store.grid(JSON, t.header)
	if err == nil {
		g.Notes = t.notes
	}
	return g, err
}

// nanFilter turns the bare NaN that Python writes, which is not JSON, into an
// empty string of the same length.
type nanFilter struct {
	inString, escaped bool
	// matched is how much of "NaN" has been seen.
	matched int
}

func (f *nanFilter) apply(p []byte) {
	for i, c := range p {
		switch {
		case f.inString:
			f.inString, f.escaped = f.escaped || c != '"', !f.escaped && c == '\\'
		case c == "NaN"[f.matched]:
			p[i], f.matched = `"" `[f.matched], (f.matched+1)%3
		case f.matched > 0:
			p[i], f.matched = 0, 0 // Not NaN after all: the decoder will refuse this byte.
		default:
			f.inString = c == '"'
		}
	}
}

// finishJSON checks that the array closes and that nothing follows.
func finishJSON(decoder *json.Decoder, isArray bool) error {
	if isArray {
		if _, err := decoder.Token(); err != nil {
			return err
		}
	}
	if _, err := decoder.Token(); !errors.Is(err, io.EOF) {
		return errors.Join(err, errors.New("text follows the end"))
	}
	return nil
}

func (t *jsonTable) addDocument(v gjson.Result, inList bool) error {
	if t.records > 0 || !v.IsObject() {
		return t.addElement(v, nil, 0, inList)
	}
	if v.Get("dataSets").Exists() || v.Get("data.dataSets").Exists() || v.Get("dimension").IsObject() {
		return Unreadable("this is SDMX-JSON or JSON-stat; ask the publisher for CSV (in SDMX, format=csv)")
	}
	for _, key := range []string{"error_message", "error.message", "error", "Error Message", "message"} {
		if message := v.Get(key); message.Type == gjson.String && !holdsTable(v, 0) && !isDated(v) {
			return Unreadable(fmt.Sprintf("this is an error reply, not data: %.200q", message.Str))
		}
	}
	for _, key := range []string{"observations", "data", "results", "records", "values", "items", "rows"} {
		if v.Get(key).IsArray() && !v.Get(key+".0").Exists() && !holdsTable(v, 0) {
			t.leaveOut("the first record", v.Raw)
			return nil // The date beside an empty list is the reply's, not an observation's.
		}
	}
	if err := t.addElement(v, nil, 0, inList); err != nil {
		return err
	}
	if count := v.Get("count").Int(); v.Get("offset").Exists() && count > int64(t.records) {
		t.notes = append(t.notes, fmt.Sprintf("this is one page of a reply: it holds %d of %d records", t.records, count))
	}
	return nil
}
