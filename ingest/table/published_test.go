package table_test

import (
	"bytes"
	"encoding/csv"
	"errors"
	"math"
	"os"
	"slices"
	"strconv"
	"testing"

	"github.com/cyclewatch/cyclewatch/ingest/table"
	"github.com/cyclewatch/cyclewatch/internal/sample"
	"github.com/cyclewatch/cyclewatch/series"
)

func sampleFile(t *testing.T, name string) []byte {
	t.Helper()
	data, err := sample.File(name)
	if errors.Is(err, sample.ErrNoOutsideData) {
		t.Skip(err)
	}
	must(t, err)
	return data
}

func readSample(t *testing.T, name string) []series.Series {
	t.Helper()
	result, err := table.Read(name, bytes.NewReader(sampleFile(t, name)), all)
	must(t, err)
	return result.Series
}

// Each plain file is compared with what encoding/csv and strconv make of it.
func TestPlainFiles(t *testing.T) {
	for name, columns := range map[string]int{
		"dow-jones-1980s.csv": 1, "nelson-plosser.csv": 14, "texas-house-prices.csv": 4, "us-housing-starts.csv": 1, "us-unemployment.csv": 1,
		"real/bis-house-prices.csv": 4, "real/maddison-g7.csv": 7, "real/sp500-realized-variance.csv": 1, "real/lynx.csv": 1, "real/sunspot.year.csv": 1,
	} {
		t.Run(name, func(t *testing.T) {
			found := readSample(t, name)
			if len(found) != columns {
				t.Fatalf("got %d series, want %d", len(found), columns)
			}
			for _, s := range found {
				periods, values, err := sample.Column(name, s.Name)
				must(t, err)
				if _, times, err := sample.Column(name, "time"); err == nil {
					for i, year := range times {
						periods[i] = strconv.Itoa(int(year))
					}
				}
				if len(s.Observations) != len(values) {
					t.Fatalf("%s: got %d values, want %d", s.Name, len(s.Observations), len(values))
				}
				for i, o := range s.Observations {
					if period := s.Frequency.Format(o.Period); period != periods[i] || o.Value != values[i] {
						t.Fatalf("%s: got %s=%v, want %s=%v", s.Name, period, o.Value, periods[i], values[i])
					}
				}
			}
		})
	}
}

// The list describes its series in words, so each is looked for by its count, span and sum.
func TestPublishersDownloads(t *testing.T) {
	path, err := sample.Outside("downloads-expected.csv")
	if err != nil {
		t.Skip(err)
	}
	list, err := os.ReadFile(path)
	must(t, err)
	rows, err := csv.NewReader(bytes.NewReader(list)).ReadAll()
	must(t, err)
	for _, row := range rows[1:] {
		t.Run(row[0], func(t *testing.T) {
			sum, err := strconv.ParseFloat(row[5], 64)
			must(t, err)
			matches := func(s series.Series) bool {
				current := s.Current().Observations
				rest := sum
				for _, o := range current {
					rest -= o.Value
				}
				return strconv.Itoa(len(current)) == row[2] && math.Abs(rest) < 1e-9*sum &&
					s.Frequency.Format(current[0].Period) == row[3] && s.Frequency.Format(current[len(current)-1].Period) == row[4]
			}
			if !slices.ContainsFunc(readSample(t, "downloads/"+row[0]), matches) {
				t.Errorf("no series has the count, span and sum of %v", row[1:])
			}
		})
	}
}
