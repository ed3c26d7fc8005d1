package main

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"strconv"

	"github.com/cyclewatch/cyclewatch/alerts"
	"github.com/cyclewatch/cyclewatch/ingest/table"
	"github.com/cyclewatch/cyclewatch/internal/sample"
	"github.com/cyclewatch/cyclewatch/internal/validate/internal/markdown"
	"github.com/cyclewatch/cyclewatch/rolling"
	"github.com/cyclewatch/cyclewatch/series"
)

// mostShifts is the most regime shifts that daily volatility may announce in a year.
const mostShifts = 4

// marketShifts counts regime shifts in the logarithm of real daily volatility.
func (s *study) marketShifts(ctx context.Context) error {
	if _, err := sample.Outside(""); errors.Is(err, sample.ErrNoOutsideData) {
		fmt.Fprintf(s.out, "\nSkipped markets: %v.\n", err)
		return nil
	}
	markdown.Heading(s.out, "Regime shifts in real daily volatility", "Series", "Window", "Shifts", "Most in a calendar year")
	for _, m := range []struct {
		name, file string
		measures   series.Measure
		window     int
	}{
		{"S&P 500 realized variance", "real/sp500-realized-variance.csv", series.Variance, 500},
		{"VIX", "real/vix.csv", series.Volatility, 250},
		{"VIX", "real/vix.csv", series.Volatility, 500},
	} {
		if !s.match.MatchString(m.name) {
			continue
		}
		settings := rolling.Defaults(series.Daily)
		settings.Measures, settings.Transform, settings.Window, settings.Rules = m.measures, series.Log, m.window, s.rules
		byYear, err := shiftsByYear(ctx, settings, m.file)
		if err != nil {
			return err
		}
		total, most := 0, 0
		for _, count := range byYear {
			total, most = total+count, max(most, count)
		}
		markdown.Row(s.out, m.name, strconv.Itoa(m.window), strconv.Itoa(total), s.judge(strconv.Itoa(most), most <= mostShifts, m.name, m.window))
	}
	return nil
}

func shiftsByYear(ctx context.Context, settings rolling.Settings, file string) (map[string]int, error) {
	data, err := sample.File(file)
	if err != nil {
		return nil, err
	}
	read, err := table.Read(file, bytes.NewReader(data), table.Options{})
	if err != nil {
		return nil, err
	}
	h, err := rolling.Replay(ctx, settings, rolling.Input{Series: read.Series[0]}, nil)
	byYear := map[string]int{}
	for _, a := range h.Events {
		if firing(alerts.RegimeShift)(a) {
			byYear[a.Period[:len("2006")]]++
		}
	}
	return byYear, err
}
