// Package table reads time series from files as publishers and spreadsheets
// write them: CSV, TSV, xlsx, xls, JSON and JSON Lines, plain or packed, long or wide.
//
// A layout is recognised by its shape. Where a file could be read in two ways,
// the error names both and the option that settles it; whatever is assumed or
// left out is listed in the notes. The whole file is checked before any of it is
// handed out, in memory that does not grow with its length.
package table

import (
	"context"
	"errors"
	"fmt"
	"io"
	"iter"
	"slices"
	"time"

	"github.com/cyclewatch/cyclewatch/ingest/table/internal/grid"
	"github.com/cyclewatch/cyclewatch/series"
)

// MaxFileSize is the size in bytes of the largest file that can be read.
const MaxFileSize = grid.MaxFileSize

// The other limits on a file's content. docs/files.md lists them all.
const (
	maxSeries       = 50_000
	maxLabelBytes   = 32 << 20
	maxObservations = 50_000_000
	maxInMemory     = 10_000_000
)

// ErrNoObservations is wrapped by the error for a file that is empty, has only a
// header, or has no values in the periods asked for.
var ErrNoObservations = errors.New("no observations")

// Result is what Read found.
type Result struct {
	// Series carry their vintages, if the file has any, as Observation.KnownAt.
	Series []series.Series
	// Notes say what was assumed and what was left out. Show them to the user.
	Notes []string
}

// Read reads a file into memory. The name is used in errors and notes only.
func Read(name string, r io.Reader, options Options) (Result, error) {
	file, err := Open(context.Background(), name, r, options)
	if err != nil {
		return Result{}, err
	}
	defer file.Close()
	all, err := file.Load()
	return Result{Series: all, Notes: file.Notes}, err
}

// File is a file that has been read and checked, with its observations put in order.
type File struct {
	Series []Summary
	// Layouts describe how each table in the file was understood.
	Layouts []string
	// Notes say what was assumed and what was left out. Show them to the user.
	Notes []string

	name   string
	sheets []*sheet
	faulty []Faulty
}

// Summary describes one series of a File.
type Summary struct {
	// Name comes from the file's headings and labels, and is unique within it.
	Name string
	// Token is Name made fit to be part of a monitored series' name. See Tokens.
	Token     string
	Frequency series.Frequency
	// Count includes earlier vintages and withdrawals; Periods counts the periods
	// that now have a value, of which First and Last are the ends.
	Count, Periods int
	First, Last    time.Time
}

// Batch is a run of one series' observations.
type Batch struct {
	// Series is an index into File.Series.
	Series       int
	Observations []series.Observation
}

// Open reads and checks all of r, using temporary files if it is large. The
// context also governs Batches. Close the File when done.
func Open(ctx context.Context, name string, r io.Reader, options Options) (*File, error) {
	request, err := options.check()
	if err != nil {
		return nil, err
	}
	return open(ctx, name, r, request)
}

func open(ctx context.Context, name string, r io.Reader, request *request) (*File, error) {
	source, err := grid.Open(ctx, r, request.Encoding)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", name, err)
	}
	defer source.Close()
	file := &File{name: name}
	if err = file.readParts(ctx, source.Parts, request); err == nil {
		err = file.choose(request)
	}
	if err != nil {
		file.Close()
		return nil, err
	}
	return file, nil
}

// Close frees the temporary files.
func (f *File) Close() {
	for _, s := range f.sheets {
		s.records.close()
	}
}

// Batches yields the observations series by series, in the order of
// series.Series, at most size at a time. Only to keep a period's vintages
// together is a batch ever longer. Each batch is the caller's to keep.
func (f *File) Batches(size int) iter.Seq2[Batch, error] {
	return func(yield func(Batch, error) bool) {
		var batch Batch
		for _, s := range f.sheets {
			stopped := false
			err := s.eachPeriod(func(t *track, vintages []series.Observation) bool {
				if !t.chosen {
					return true
				}
				if n := len(batch.Observations); n > 0 && (t.index != batch.Series || n+len(vintages) > size) {
					stopped, batch = !yield(batch, nil), Batch{}
				}
				if batch.Observations == nil {
					batch = Batch{t.index, make([]series.Observation, 0, max(0, min(size, t.Count)))}
				}
				batch.Observations = append(batch.Observations, vintages...)
				return !stopped
			})
			if err != nil {
				yield(Batch{}, err)
			}
			if stopped || err != nil {
				return
			}
		}
		if batch.Observations != nil {
			yield(batch, nil)
		}
	}
}

// Load returns all the series in memory.
func (f *File) Load() ([]series.Series, error) {
	all, total := make([]series.Series, len(f.Series)), 0
	for _, s := range f.Series {
		total += s.Count
	}
	if total > maxInMemory {
		return nil, fmt.Errorf("%s: more than %d observations, the limit for working in memory; narrow it with --column, --where, --from or --to", f.name, maxInMemory)
	}
	for batch, err := range f.Batches(total) {
		if err != nil {
			return nil, err
		}
		s := f.Series[batch.Series]
		all[batch.Series] = series.Series{Name: s.Name, Frequency: s.Frequency, Observations: slices.Clip(batch.Observations)}
	}
	return all, nil
}
