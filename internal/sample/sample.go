// Package sample holds the real series that ship with Cyclewatch, for the demo,
// the tests and the validation runs. data/README.md credits their publishers.
package sample

import (
	"bytes"
	"embed"
	"encoding/csv"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strconv"
)

//go:embed data/*.csv
var files embed.FS

// ErrNoOutsideData means that data which cannot be redistributed was asked for
// and is not on this machine. Tests skip on it.
var ErrNoOutsideData = errors.New("MONITOR_TEST_DATA does not name the folder with real/ and downloads/")

// Outside returns the path of a file that cannot be redistributed, such as
// "real/bis-house-prices.csv", under the folder that MONITOR_TEST_DATA names.
func Outside(name string) (string, error) {
	dir := os.Getenv("MONITOR_TEST_DATA")
	if dir == "" {
		return "", ErrNoOutsideData
	}
	return filepath.Join(dir, name), nil
}

// File returns a bundled file, or an outside one if its name has a folder.
func File(name string) ([]byte, error) {
	if filepath.Dir(name) == "." {
		return files.ReadFile("data/" + name)
	}
	path, err := Outside(name)
	if err != nil {
		return nil, err
	}
	return os.ReadFile(path)
}

// Column returns the filled cells of one column of a plain CSV file (see File),
// each with the label in the first cell of its row.
func Column(name, column string) (labels []string, values []float64, err error) {
	data, err := File(name)
	if err != nil {
		return nil, nil, err
	}
	rows, err := csv.NewReader(bytes.NewReader(data)).ReadAll()
	if err != nil {
		return nil, nil, fmt.Errorf("%s: %w", name, err)
	}
	if len(rows) == 0 || !slices.Contains(rows[0], column) {
		return nil, nil, fmt.Errorf("%s has no column %q", name, column)
	}
	at := slices.Index(rows[0], column)
	for _, row := range rows[1:] {
		if row[at] == "" {
			continue
		}
		value, err := strconv.ParseFloat(row[at], 64)
		if err != nil {
			return nil, nil, fmt.Errorf("%s, row %s: %w", name, row[0], err)
		}
		labels, values = append(labels, row[0]), append(values, value)
	}
	return labels, values, nil
}
