// Package demo holds the config and the real series that monitor demo streams.
package demo

import (
	_ "embed" // The config.
	"errors"
	"fmt"
	"slices"
	"time"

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

// Turn is a stretch of history that the demo streams a period at a time.
type Turn struct {
	// Story says what is about to be streamed.
	Story string
	// First and Last are its ends, and Pace the time between two periods.
	First, Last time.Time
	Pace        time.Duration
	// Series hold all their observations up to Last.
	Series []series.Series
}

type source struct{ name, file, column string }

var turns = []struct {
	story, first, last string
	frequency          series.Frequency
	pace               time.Duration
	sources            []source
}{
	{"the US housing bust, a month at a time from 2006 to 2008", "2006-01", "2008-12", series.Monthly, 250 * time.Millisecond, []source{
		{"housing.starts", "us-housing-starts.csv", "value"},
		{"unemployment", "us-unemployment.csv", "value"},
		{"cpi", "us-cpi.csv", "cpi"},
		{"hpi.tx.austin", "texas-house-prices.csv", "Austin"},
		{"hpi.tx.dallas", "texas-house-prices.csv", "Dallas"},
		{"hpi.tx.houston", "texas-house-prices.csv", "Houston"},
		{"hpi.tx.san_antonio", "texas-house-prices.csv", "San Antonio"},
	}},
	{"the Dow Jones through the crash of 19 October 1987, a day at a time", "1987-09-21", "1987-11-13", series.Daily, 100 * time.Millisecond, []source{
		{"volatility.dow", "dow-jones-1980s.csv", "close"},
	}},
}

// Turns returns the demo's turns, with the data of the series that the config names.
func Turns() ([]Turn, error) {
	var all []Turn
	for _, t := range turns {
		first, errFirst := t.frequency.Parse(t.first)
		last, errLast := t.frequency.Parse(t.last)
		if err := errors.Join(errFirst, errLast); err != nil {
			return nil, err
		}
		turn := Turn{Story: t.story, First: first, Last: last, Pace: t.pace}
		for _, source := range t.sources {
			s, err := source.read(t.frequency)
			if err != nil {
				return nil, err
			}
			turn.Series = append(turn.Series, Between(s, time.Time{}, last))
		}
		all = append(all, turn)
	}
	return all, nil
}

// Periods lists the periods to stream.
func (t Turn) Periods() []time.Time {
	var periods []time.Time
	for _, o := range Between(t.Series[0], t.First, t.Last).Observations {
		periods = append(periods, o.Period)
	}
	return periods
}

// Between returns a series' observations from one time to another, both included.
func Between(s series.Series, from, to time.Time) series.Series {
	s.Observations = slices.DeleteFunc(slices.Clone(s.Observations), func(o series.Observation) bool {
		return o.Period.Before(from) || o.Period.After(to)
	})
	return s
}

func (from source) read(f series.Frequency) (series.Series, error) {
	periods, values, err := sample.Column(from.file, from.column)
	s := series.Series{Name: from.name, Frequency: f, Observations: make([]series.Observation, len(values))}
	for i, value := range values {
		s.Observations[i].Value = value
		if s.Observations[i].Period, err = f.Parse(periods[i]); err != nil {
			return s, fmt.Errorf("%s: %w", from.file, err)
		}
	}
	return s, err
}
