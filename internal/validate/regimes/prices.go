package main

import (
	"bytes"
	"encoding/csv"
	"fmt"
	"math"
	"slices"
	"strconv"

	"github.com/cyclewatch/cyclewatch/internal/sample"
)

// growth is year-on-year growth of quarterly house prices, in percent.
type growth struct {
	name   string
	values []float64
}

func yearOnYear(prices []float64) []float64 {
	values := make([]float64, max(len(prices)-4, 0))
	for t := range values {
		values[t] = 100 * math.Log(prices[t+4]/prices[t])
	}
	return values
}

// countries returns the BIS series up to a quarter, or whole if that is empty.
func countries(until string) (all []growth, err error) {
	for _, name := range []string{"US", "GB", "IE", "ES"} {
		quarters, prices, err := sample.Column("real/bis-house-prices.csv", name)
		if err != nil {
			return nil, err
		}
		if last := slices.Index(quarters, until); last >= 0 {
			prices = prices[:last+1]
		}
		all = append(all, growth{"BIS " + name, yearOnYear(prices)})
	}
	return all, nil
}

// states returns the FHFA series. Their file has rows of state, year, quarter and
// index, in that order.
func states() (all []growth, err error) {
	const file = "downloads/fhfa-states-no-header.csv"
	data, err := sample.File(file)
	if err != nil {
		return nil, err
	}
	reader := csv.NewReader(bytes.NewReader(data))
	reader.FieldsPerRecord = 4
	rows, err := reader.ReadAll()
	if err != nil {
		return nil, fmt.Errorf("%s: %w", file, err)
	}
	var prices []float64
	for i, row := range rows {
		price, err := strconv.ParseFloat(row[3], 64)
		if err != nil {
			return nil, fmt.Errorf("%s line %d: %w", file, i+1, err)
		}
		prices = append(prices, price)
		if i+1 == len(rows) || rows[i+1][0] != row[0] {
			all = append(all, growth{"FHFA " + row[0], yearOnYear(prices)})
			prices = nil
		}
	}
	return all, nil
}
