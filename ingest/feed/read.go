package feed

import (
	"context"
	"errors"
	"fmt"
	"io"
	"strings"

	"github.com/cyclewatch/cyclewatch/ingest/table"
	"github.com/cyclewatch/cyclewatch/series"
)

// maxObservations bounds what one reply or file gives, vintages included,
// because a poll holds it all in memory.
const maxObservations = 1_000_000

var errTooMany = fmt.Errorf("more than %d observations, the most that a feed takes at once; narrow it, or load it with monitor import", maxObservations)

// read returns the one series that the source's options select in a file.
func (p *poll) read(ctx context.Context, name string, r io.Reader) ([]series.Observation, error) {
	options := p.source.Options
	// A file of one row cannot show its frequency.
	options.Frequency = p.frequency
	file, err := table.Open(ctx, name, r, options)
	if err != nil {
		return nil, inConfigTerms(err)
	}
	defer file.Close()
	if file.Series[0].Count > maxObservations {
		return nil, fmt.Errorf("%s has %w", name, errTooMany)
	}
	observations := make([]series.Observation, 0, file.Series[0].Count)
	for batch, err := range file.Batches(10_000) {
		if err != nil {
			return nil, err
		}
		observations = append(observations, batch.Observations...)
	}
	if p.source.Frequency == "" && tooSparse(p.frequency, observations) {
		return nil, fmt.Errorf("%s has no two %s periods in a row, so it seems to be of a lower frequency; "+
			"correct the series' frequency or, if the data is that sparse, repeat it under source", name, p.frequency)
	}
	for _, note := range file.Notes {
		p.note(note)
	}
	return observations, nil
}

// tooSparse catches quarters dated by their first day being taken for months,
// which each date allows.
func tooSparse(f series.Frequency, observations []series.Observation) bool {
	const enough = 5 // Fewer steps could be a few scattered revisions.
	steps := 0
	for i := 1; i < len(observations) && f != series.Intraday; i++ {
		before, period := observations[i-1].Period, observations[i].Period
		if period.Equal(f.Add(before, 1)) {
			return false
		}
		if period.After(before) {
			steps++
		}
	}
	return steps >= enough
}

// inConfigTerms adapts the reader's advice, which is for the command line.
func inConfigTerms(err error) error {
	if !strings.Contains(err.Error(), " --") || errors.Is(err, table.ErrNoObservations) {
		return err
	}
	return errors.New(strings.TrimSuffix(err.Error(), ", or pass --all") +
		" (write a flag as a key under source, like date_order: dmy or where: {COLUMN: VALUE})")
}
