package main

import (
	"cmp"
	"context"
	"fmt"

	"github.com/cyclewatch/cyclewatch/internal/config"
	"github.com/cyclewatch/cyclewatch/internal/store"
	"github.com/cyclewatch/cyclewatch/rolling"
	"github.com/cyclewatch/cyclewatch/series"
)

// storedSeries reads every vintage of a series, with its settings: those in the
// command's config, or else the ones the service last used, or else its import's.
func (c *connection) storedSeries(ctx context.Context, name string) (series.Series, rolling.Settings, error) {
	found, err := c.Named(ctx, name)
	if err != nil {
		return series.Series{}, rolling.Settings{}, err
	}
	if len(found) == 0 {
		return series.Series{}, rolling.Settings{}, fmt.Errorf("no series %q is stored; monitor status lists them", name)
	}
	r := found[0]
	if members, err := c.Members(ctx, r.ID); err != nil || len(members) > 0 {
		return series.Series{}, rolling.Settings{}, cmp.Or(err, fmt.Errorf("%s is a group; replay a file of its members with --all --group", name))
	}
	data := series.Series{Name: name, Frequency: r.Frequency}
	if data.Observations, err = c.History(ctx, r.ID, store.Tail{}); err != nil {
		return data, rolling.Settings{}, err
	}
	if entry, ok := c.config.Lookup(name); ok && entry.Frequency == r.Frequency {
		return data, entry.Settings, nil
	}
	used, err := c.Settings(ctx, r.ID)
	if err != nil {
		return data, rolling.Settings{}, err
	}
	fragment := r.Definition
	if used != "" {
		fragment = fmt.Appendf(nil, "name: %q\n%s", name, used)
	}
	if fragment == nil {
		return data, rolling.Defaults(r.Frequency), nil
	}
	entry, err := config.ParseSeries(fragment)
	return data, entry.Settings, err
}

// title gives the title that the service's alerts on a stored series carry.
func (c *connection) title(ctx context.Context, name string) (string, error) {
	summary, err := c.Summary(ctx, name)
	return summary.Title, err
}
