// Package demo holds the config and the real series that monitor demo streams.
package demo

import (
	_ "embed" // The config.
	"fmt"

	"github.com/cyclewatch/cyclewatch/internal/config"
	"github.com/cyclewatch/cyclewatch/internal/sample"
	"github.com/cyclewatch/cyclewatch/series"
)

//go:embed demo.yaml
var configText []byte

// Config returns the demo's config, with overrides as in config.Load.
func Config(overrides ...func(*config.Config)) (*config.Config, error) {
	return config.Parse("demo.yaml", configText, overrides...)
}

var sources = []struct {
	name, file, column string
	frequency          series.Frequency
}{
	{"hpi.tx.austin", "texas-house-prices.csv", "Austin", series.Monthly},
	{"hpi.tx.dallas", "texas-house-prices.csv", "Dallas", series.Monthly},
	{"hpi.tx.houston", "texas-house-prices.csv", "Houston", series.Monthly},
	{"hpi.tx.san_antonio", "texas-house-prices.csv", "San Antonio", series.Monthly},
	{"housing.starts", "us-housing-starts.csv", "value", series.Monthly},
	{"unemployment", "us-unemployment.csv", "value", series.Monthly},
	{"volatility.dow", "dow-jones-1980s.csv", "close", series.Daily},
}

// Series returns the series that the config names.
func Series() ([]series.Series, error) {
	var all []series.Series
	for _, source := range sources {
		periods, values, err := sample.Column(source.file, source.column)
		if err != nil {
			return nil, err
		}
		s := series.Series{Name: source.name, Frequency: source.frequency, Observations: make([]series.Observation, len(values))}
		for i, value := range values {
			s.Observations[i].Value = value
			if s.Observations[i].Period, err = s.Frequency.Parse(periods[i]); err != nil {
				return nil, fmt.Errorf("%s: %w", source.file, err)
			}
		}
		all = append(all, s)
	}
	return all, nil
}
