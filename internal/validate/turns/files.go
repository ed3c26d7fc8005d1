package main

import (
	"bytes"
	"cmp"
	"context"
	"fmt"
	"runtime"

	"golang.org/x/sync/errgroup"

	"github.com/cyclewatch/cyclewatch/alerts"
	"github.com/cyclewatch/cyclewatch/ingest/table"
	"github.com/cyclewatch/cyclewatch/internal/sample"
	"github.com/cyclewatch/cyclewatch/rolling"
	"github.com/cyclewatch/cyclewatch/series"
)

// file is a set of series, and how a user would have them watched.
type file struct {
	title, name string
	measures    series.Measure
	// transform is empty for the one that measures implies.
	transform series.Transform
}

var (
	dallas = file{"Dallas Fed, 26 countries", "real/dallas-real-house-prices.csv", series.Price, ""}
	fhfa   = file{"FHFA, 51 states", "real/fhfa-real-house-prices.csv", series.Price, ""}
	twelve = file{"Twelve realized variances", "real/realized-variance-12.csv", series.Variance, ""}
	sp500  = file{"S&P 500 realized variance", "real/sp500-realized-variance.csv", series.Variance, ""}
	vix    = file{"VIX", "real/vix.csv", series.Volatility, ""}

	starts    = file{"US housing starts", "us-housing-starts.csv", series.Price, ""}
	texas     = file{"Texas median prices", "texas-house-prices.csv", series.Price, ""}
	dow       = file{"Dow, daily close", "dow-jones-1980s.csv", series.Price, "growth"}
	weeklyDow = file{"Dow, weekly volatility", "dow-jones-1980s.csv", series.Volatility, "weekly_volatility,log"}
)

func (f file) read() ([]series.Series, error) {
	data, err := sample.File(f.name)
	if err != nil {
		return nil, err
	}
	result, err := table.Read(f.name, bytes.NewReader(data), table.Options{All: true})
	return result.Series, err
}

// replayed is one series, with what the service would have said of it.
type replayed struct {
	settings rolling.Settings
	input    rolling.Input
	rolling.History
}

// replay takes each series of the file through rolling.Replay, with only one kind of alert.
func (f file) replay(ctx context.Context, kind alerts.Kind, caution float64) ([]replayed, error) {
	all, err := f.read()
	if err != nil {
		return nil, err
	}
	replays := make([]replayed, len(all))
	var group errgroup.Group
	group.SetLimit(runtime.GOMAXPROCS(0))
	for i, data := range all {
		s := rolling.Defaults(data.Frequency)
		s.Measures, s.Transform, s.Rules.Kinds, s.Rules.Caution = f.measures, cmp.Or(f.transform, f.measures.Transform()), []alerts.Kind{kind}, caution
		replays[i] = replayed{settings: s, input: rolling.Input{Series: data}}
		group.Go(func() (err error) {
			if replays[i].History, err = rolling.Replay(ctx, s, replays[i].input, nil); err != nil {
				return fmt.Errorf("%s, %s: %w", f.name, data.Name, err)
			}
			return nil
		})
	}
	return replays, group.Wait()
}
