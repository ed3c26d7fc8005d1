package main

import (
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"

	"github.com/spf13/cobra"

	"github.com/cyclewatch/cyclewatch/ingest/table"
	"github.com/cyclewatch/cyclewatch/internal/config"
	"github.com/cyclewatch/cyclewatch/internal/store"
	"github.com/cyclewatch/cyclewatch/series"
)

// importBatch is how many observations are held in memory at a time.
const importBatch = 20_000

type importFlags struct {
	connectionFlags
	files fileFlags
	// definition is the config entry for series that the service's config does not name.
	definition importDefinition
}

type importDefinition struct {
	Name      string           `json:"name"`
	Frequency series.Frequency `json:"frequency"`
	Title     string           `json:"title,omitempty"`
	Transform string           `json:"transform,omitempty"`
	Measures  string           `json:"measures,omitempty"`
	Window    int              `json:"window,omitempty"`
	Zone      string           `json:"zone,omitempty"`
}

func newImportCommand() *cobra.Command {
	var f importFlags
	cmd := &cobra.Command{
		Use:   "import FILE --series NAME",
		Short: "Load a file into the service",
		Long: `Import stores a file's observations, all or nothing, whether or not the service
is running. Values that are already stored are passed over, and changed ones are
revisions. A period that the file lacks is not withdrawn.

With --all, each series in the file is stored as NAME.<its name in the file>.

A series that the service's config does not describe is watched with its
frequency's defaults, and --transform and --window.`,
		Example: `  monitor import prices.csv --series hpi.us --column US --transform yoy
  monitor import states.xlsx --series hpi.state --all`,
		Args: cobra.ExactArgs(1),
		RunE: func(cmd *cobra.Command, args []string) error { return f.run(cmd, args[0]) },
	}
	f.register(cmd)
	f.files.register(cmd)
	flags := cmd.Flags()
	flags.StringVar(&f.definition.Name, "series", "", "`name` to store it under; with --all, a prefix")
	flags.StringVar(&f.definition.Transform, "transform", "", "`transform` to test it under, unless the config describes it")
	flags.StringVar(&f.definition.Measures, "measures", "", "`what` it is (price, volatility, variance or other), unless the config describes it")
	flags.IntVar(&f.definition.Window, "window", 0, "`N` values to a window, unless the config describes it")
	return cmd
}

func (f *importFlags) run(cmd *cobra.Command, name string) (err error) {
	if f.definition.Name == "" && !f.files.All {
		return usageError{errors.New("name the series with --series, or take every series in the file with --all")}
	}
	if err := series.CheckName(f.definition.Name); err != nil && f.definition.Name != "" {
		return usageError{err}
	}
	file, err := f.files.open(cmd, name)
	if err != nil {
		return err
	}
	defer file.Close()
	db, err := f.attachOrCreate(cmd)
	if err != nil {
		return err
	}
	defer db.close(&err)
	described, err := f.describe(cmd, db, file)
	if err != nil {
		return err
	}
	tallies, err := db.Import(cmd.Context(), described, db.config.Limits.MaxSeries, func(put func([]series.Series) error) error {
		return feedImport(cmd.ErrOrStderr(), file, described, put)
	})
	if err != nil {
		return fmt.Errorf("nothing was imported: %w", err)
	}
	for i, d := range described {
		in, t := file.Series[i], tallies[d.Name]
		fmt.Fprintf(cmd.OutOrStdout(), "%s: %d new, %d revised, %d unchanged (%s, %s to %s)\n",
			d.Name, t.New, t.Revised, t.Unchanged, d.Frequency, in.Frequency.Format(in.First), in.Frequency.Format(in.Last))
		printNotes(cmd, d.Name, t.Notes(d.Frequency))
	}
	db.noteNoService(cmd)
	return nil
}

func printNotes(cmd *cobra.Command, name string, notes []string) {
	for _, note := range notes {
		fmt.Fprintf(cmd.ErrOrStderr(), "note: %s: %s\n", name, note)
	}
}

func (c *connection) noteNoService(cmd *cobra.Command) {
	if c.servers.DataDir != "" && c.servers.ServicePID == 0 {
		fmt.Fprintf(cmd.ErrOrStderr(), "Stored in %s. No service is running there; monitor run will evaluate it.\n", c.servers.DataDir)
	}
}

// describe names the file's series, and gives a definition to those that need one.
func (f *importFlags) describe(cmd *cobra.Command, db *connection, file *table.File) ([]store.Imported, error) {
	described := make([]store.Imported, len(file.Series))
	names := make([]string, len(described))
	for i, in := range file.Series {
		names[i] = f.definition.Name
		if f.files.All && names[i] != "" {
			names[i] += "."
		}
		if f.files.All {
			names[i] += in.Token
		}
	}
	configured, err := db.configured(cmd.Context(), names)
	if err != nil {
		return nil, err
	}
	stored, err := db.Named(cmd.Context(), names...)
	if err != nil {
		return nil, err
	}
	earlier := make(map[string][]byte, len(stored))
	for _, r := range stored {
		earlier[r.Name] = r.Definition
	}
	untransformed := false
	for i, in := range file.Series {
		name := names[i]
		described[i] = store.Imported{Name: name, Frequency: in.Frequency}
		if f.files.All {
			described[i].Label = in.Name
		}
		entry, _ := db.config.Lookup(name)
		switch listed := configured[name]; {
		case entry.Derived():
			return nil, store.RefuseDerived(name)
		case listed == "":
			untransformed = untransformed || earlier[name] == nil && f.definition.Transform+f.definition.Measures == ""
			if described[i].Definition, err = f.define(name, in, earlier[name]); err != nil {
				return nil, err
			}
		case listed != in.Frequency:
			return nil, fmt.Errorf("wrong frequency: the config says %s is %s, but the file reads as %s; give it an entry of its own, "+
				"or a name that no entry matches, or pass --frequency if the file was misread", name, listed, in.Frequency)
		case f.definition.Transform+f.definition.Measures != "" || f.definition.Window != 0:
			return nil, usageError{fmt.Errorf("the config describes %s, so set its measures, transform and window there", name)}
		}
		if err := series.CheckName(name); err != nil {
			return nil, err
		}
	}
	if untransformed {
		fmt.Fprintln(cmd.ErrOrStderr(), "note: the values will be tested as they are; an index or a price has a trend, so import it with --measures price, or --transform yoy or growth")
	}
	return described, nil
}

// define gives a series' config entry: what an earlier import left, under this one's flags.
func (f *importFlags) define(name string, in table.Summary, earlier []byte) ([]byte, error) {
	var d importDefinition
	if earlier != nil {
		if err := json.Unmarshal(earlier, &d); err != nil {
			return nil, err
		}
	}
	d.Name, d.Frequency, d.Zone = name, in.Frequency, cmp.Or(f.files.Zone, d.Zone)
	d.Transform, d.Window = cmp.Or(f.definition.Transform, d.Transform), cmp.Or(f.definition.Window, d.Window)
	d.Measures = cmp.Or(f.definition.Measures, d.Measures)
	if f.files.All {
		d.Title = in.Name
	}
	definition, err := json.Marshal(d)
	if err != nil {
		return nil, err
	}
	if _, err := config.ParseSeries(definition); err != nil {
		return nil, usageError{err}
	}
	return definition, nil
}

// configured gives the frequency of each name that the config describes. Without
// a config file, it goes by the one that the service last ran with.
func (c *connection) configured(ctx context.Context, names []string) (map[string]series.Frequency, error) {
	if len(c.config.Series) == 0 {
		return c.Catalogued(ctx, names)
	}
	frequencies := make(map[string]series.Frequency, len(names))
	for _, name := range names {
		entry, _ := c.config.Lookup(name)
		frequencies[name] = entry.Frequency
	}
	return frequencies, nil
}

// feedImport hands the file over in batches, which short series share.
func feedImport(stderr io.Writer, file *table.File, described []store.Imported, put func([]series.Series) error) error {
	total := 0
	for _, in := range file.Series {
		total += in.Count
	}
	bar := progress{out: stderr, label: "storing", least: 10 * importBatch}
	defer bar.end()
	var batch []series.Series
	size, stored := 0, 0
	flush := func() error {
		err := put(batch)
		stored += size
		bar.show(int64(stored), int64(total))
		batch, size = nil, 0
		return err
	}
	for part, err := range file.Batches(importBatch) {
		if err != nil {
			return err
		}
		batch = append(batch, series.Series{Name: described[part.Series].Name, Observations: part.Observations})
		if size += len(part.Observations); size >= importBatch {
			if err := flush(); err != nil {
				return err
			}
		}
	}
	return flush()
}
