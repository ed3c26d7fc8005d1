// Package ingest carries observations over NATS JetStream: Publish sends them,
// and Consumer stores each message exactly once, in the stream's order.
package ingest

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"math"
	"strconv"
	"time"

	"github.com/cyclewatch/cyclewatch/series"
)

// Message is one NATS message, decoded.
type Message struct {
	Subject     string
	Payload     []byte
	PublishedAt time.Time
	// Series holds the observations, in the order they were written.
	Series series.Series
	// Rejected says why none of the message can be stored, or is nil.
	Rejected error
}

// record is an observation as it is written in a message.
type record struct {
	Period  json.RawMessage `json:"period"`
	Value   json.RawMessage `json:"value"`
	KnownAt json.RawMessage `json:"known_at,omitempty"`
}

// Decode reads a payload, one observation or an array of them, for a series of
// frequency f. One bad observation fails it all, as a message is stored whole.
func Decode(payload []byte, f series.Frequency, publishedAt time.Time) ([]series.Observation, error) {
	records, err := decodeRecords(payload)
	if err != nil {
		return nil, err
	}
	observations := make([]series.Observation, len(records))
	for i, r := range records {
		if observations[i], err = r.observation(f, publishedAt); err != nil {
			if len(records) > 1 {
				err = fmt.Errorf("observation %d of %d: %w", i+1, len(records), err)
			}
			return nil, err
		}
	}
	return observations, nil
}

func decodeRecords(payload []byte) ([]record, error) {
	const shape = `send {"period":"2024-Q1","value":312.4} or an array of such objects`
	payload = bytes.TrimSpace(bytes.TrimPrefix(payload, []byte("\uFEFF")))
	if len(payload) == 0 {
		return nil, errors.New("the message is empty; " + shape)
	}
	if bytes.IndexByte(payload, 0) >= 0 {
		return nil, errors.New("the message contains a NUL byte; send JSON in UTF-8")
	}
	if r, ok := plainRecord(payload); ok {
		return []record{r}, nil
	}
	var records []record
	var err error
	if payload[0] == '[' {
		err = json.Unmarshal(payload, &records)
	} else {
		records = make([]record, 1)
		err = json.Unmarshal(payload, &records[0])
	}
	if err == nil {
		return records, nil
	}
	syntax, broken := errors.AsType[*json.SyntaxError](err)
	if !broken {
		return nil, errors.New("the JSON is not an observation; " + shape)
	}
	rest := payload[max(syntax.Offset-1, 0):]
	if bytes.HasPrefix(rest, []byte("NaN")) || bytes.HasPrefix(rest, []byte("Inf")) {
		return nil, errors.New("a value is not finite, which is also broken JSON; send a number, or null to withdraw the period")
	}
	return nil, fmt.Errorf("broken JSON at byte %d: %w", syntax.Offset, err)
}

// plainRecord reads the usual message, {"period":"2024-Q1","value":312.4} with or
// without spaces, several times faster than encoding/json, to which it leaves all others.
func plainRecord(payload []byte) (r record, ok bool) {
	rest := payload
	skip := func(tokens ...string) bool {
		for _, token := range tokens {
			if rest = bytes.TrimLeft(rest, " "); len(rest) < len(token) || string(rest[:len(token)]) != token {
				return false
			}
			rest = rest[len(token):]
		}
		return true
	}
	scalar := func(end byte) json.RawMessage {
		n := max(bytes.IndexByte(rest, end), 0)
		value := bytes.Trim(rest[:n], " \t\r\n")
		rest = rest[n:]
		return value
	}
	if !skip("{", `"period"`, ":") {
		return r, false
	}
	if r.Period = scalar(','); !skip(",", `"value"`, ":") {
		return r, false
	}
	r.Value = scalar('}')
	return r, len(rest) == 1 && rest[0] == '}' && json.Valid(r.Period) && json.Valid(r.Value)
}

func (r record) observation(f series.Frequency, publishedAt time.Time) (series.Observation, error) {
	var o series.Observation
	var err error
	if absent(r.Period) {
		return o, errors.New(`"period" is missing`)
	}
	if o.Period, err = f.Parse(text(r.Period)); err != nil {
		return o, err
	}
	if len(r.Value) == 0 {
		return o, errors.New(`"value" is missing; send a number, or null to withdraw the period`)
	}
	if o.Withdrawn = absent(r.Value); !o.Withdrawn {
		if o.Value, err = number(r.Value); err != nil {
			return o, err
		}
	}
	if absent(r.KnownAt) {
		return o, check(o, publishedAt)
	}
	knownAt, spelled, err := series.ParsePeriod(text(r.KnownAt))
	if err != nil || spelled != series.Daily && spelled != series.Intraday {
		return o, fmt.Errorf("known_at %.40s is not a time; write it like 2024-03-01 or 2024-03-01T14:30:00Z", r.KnownAt)
	}
	o.KnownAt = knownAt
	return o, check(o, publishedAt)
}

func absent(raw json.RawMessage) bool { return len(raw) == 0 || string(raw) == "null" }

// text gives a JSON string's content, and any other value as written, so that
// the year 2024 needs no quotes.
func text(raw json.RawMessage) string {
	if raw[0] != '"' {
		return string(raw)
	}
	var unescaped string
	if bytes.IndexByte(raw, '\\') >= 0 && json.Unmarshal(raw, &unescaped) == nil {
		return unescaped
	}
	return string(raw[1 : len(raw)-1])
}

func number(raw json.RawMessage) (float64, error) {
	value, err := strconv.ParseFloat(text(raw), 64)
	switch {
	case math.IsNaN(value) || math.IsInf(value, 0):
		return 0, fmt.Errorf("value %.40s is not finite; send a number, or null to withdraw the period", raw)
	case err != nil || raw[0] == '"':
		return 0, fmt.Errorf("value %.40s is not a JSON number; write it like 312.4, without quotes", raw)
	}
	return value, nil
}
