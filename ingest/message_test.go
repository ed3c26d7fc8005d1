package ingest

import (
	"encoding/json"
	"math"
	"reflect"
	"strings"
	"testing"
	"time"

	"github.com/cyclewatch/cyclewatch/series"
)

var published = time.Date(2025, 1, 1, 0, 0, 0, 0, time.UTC)

func TestDecode(t *testing.T) {
	got, err := Decode([]byte("\uFEFF"+` [{"period":2023,"value":-1.5e2,"source":"x"},
		{"period":"2024-12-31","value":null,"known_at":"2024-06-01T12:00:00+02:00"}]`), series.Annual, published)
	want := []series.Observation{
		{Period: time.Date(2023, 1, 1, 0, 0, 0, 0, time.UTC), Value: -150},
		{Period: time.Date(2024, 1, 1, 0, 0, 0, 0, time.UTC), Withdrawn: true, KnownAt: time.Date(2024, 6, 1, 10, 0, 0, 0, time.UTC)},
	}
	if err != nil || !reflect.DeepEqual(got, want) {
		t.Errorf("got %v, %v; want %v", got, err, want)
	}
}

var badMessages = map[string]string{
	``:                                                       "empty",
	`{"period":"2024-Q1",`:                                   "broken JSON",
	"{\"period\":\"2024\x00\",\"value\":1}":                  "NUL",
	`{"period":"2024-Q1","value":NaN}`:                       "not finite",
	`{"period":"2024-Q1","value":-Infinity}`:                 "not finite",
	`{"period":"2024-Q1","value":"NaN"}`:                     "not finite",
	`{"period":"2024-Q1","value":1e999}`:                     "not finite",
	`{"period":"2024-Q1","value":1e200}`:                     "past the limit",
	`{"period":"2024-Q1","value":"3"}`:                       "without quotes",
	`{"period":"2024-Q1","value":true}`:                      "not a JSON number",
	`{"period":"2024-Q1","vlaue":1}`:                         `"value" is missing`,
	`{"value":1}`:                                            `"period" is missing`,
	`{"period":"2024-03","value":1}`:                         "wrong frequency",
	`312.4`:                                                  "not an observation",
	`[{"period":"2024-Q1","value":1},null]`:                  "observation 2 of 2",
	`{"period":"2024-Q1","value":1,"known_at":"soon"}`:       "not a time",
	`{"period":"2024-Q1","value":1,"known_at":"2030-01-01"}`: "future",
}

func TestDecodeNamesTheCause(t *testing.T) {
	for payload, want := range badMessages {
		if _, err := Decode([]byte(payload), series.Quarterly, published); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v, want %q", payload, err, want)
		}
	}
}

// Whatever is accepted is finite, fits the size that Publish allows for, and reads back the same.
func FuzzDecode(f *testing.F) {
	f.Add([]byte(`[{"period":"2024-Q1","value":-1.2345678901234567e-6,"known_at":"2024-06-01T12:00:00.123456Z"}]`))
	for payload := range badMessages {
		f.Add([]byte(payload))
	}
	f.Fuzz(func(t *testing.T, payload []byte) {
		observations, err := Decode(payload, series.Quarterly, published)
		if err != nil {
			return
		}
		for _, o := range observations {
			if math.IsNaN(o.Value) || math.IsInf(o.Value, 0) {
				t.Fatalf("accepted %v", o.Value)
			}
		}
		encoded, err := encode(series.Quarterly, observations)
		if err != nil || len(encoded) > 2+maxRecordBytes*len(observations) {
			t.Fatalf("encoded as %s, %v", encoded, err)
		}
		if again, err := Decode(encoded, series.Quarterly, published); err != nil || !reflect.DeepEqual(again, observations) {
			t.Fatalf("%v read back as %v, %v", observations, again, err)
		}
	})
}

func FuzzPlainRecordAgreesWithJSON(f *testing.F) {
	for payload := range badMessages {
		f.Add([]byte(payload))
	}
	for _, payload := range []string{`{"period":"2024-Q1","value":312.4}`, `{ "period": 2024, "value": null }`} {
		if _, ok := plainRecord([]byte(payload)); !ok {
			f.Errorf("%s takes the slow way", payload)
		}
		f.Add([]byte(payload))
	}
	f.Add([]byte(`{"period":"2024","value":1,"known_at":"2025-01-01"}`))
	f.Fuzz(func(t *testing.T, payload []byte) {
		var want record
		if got, ok := plainRecord(payload); ok && (json.Unmarshal(payload, &want) != nil || !reflect.DeepEqual(got, want)) {
			t.Fatalf("read as %s, but JSON gives %s", got, want)
		}
	})
}
