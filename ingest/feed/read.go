package feed

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
	"time"

	"github.com/cyclewatch/cyclewatch/ingest"
	"github.com/cyclewatch/cyclewatch/ingest/table"
	"github.com/cyclewatch/cyclewatch/series"
)

const (
	// maxObservations bounds one series of a reply or file, vintages included, and
	// what a poll gathers from a directory, because those are held in memory.
	maxObservations = 1_000_000
	// batchSize is about how many observations are handed on at a time.
	batchSize = 20_000
	// mostStrays is how many series of another frequency each fail. Of more, the first does for all.
	mostStrays = 5
)

var errTooMany = fmt.Errorf("more than %d observations, the most that a feed takes at once; narrow it, or load it with monitor import", maxObservations)

// document is a reply or a dropped file that has been read.
type document struct {
	*table.File
	name string
	// faulty lists the series that the reader left out.
	faulty []table.Faulty
}

// open reads a reply or a dropped file under the source's options.
func (p *poll) open(ctx context.Context, name string, r io.Reader) (*document, error) {
	options := p.source.Options
	// A file of one row cannot show its frequency.
	options.Frequency = cmp.Or(p.frequency, options.Frequency)
	d := &document{name: name}
	var err error
	if p.keep != nil && options.All {
		d.File, d.faulty, err = table.OpenSound(ctx, name, r, options)
	} else {
		d.File, err = table.Open(ctx, name, r, options)
	}
	if err != nil && p.keep != nil {
		err = inConfigTerms(err)
	}
	if err != nil {
		return nil, err
	}
	for _, note := range d.Notes {
		p.note(note)
	}
	stray := func(f table.Faulty) bool { return f.OtherFrequency }
	sameFrequency := slices.DeleteFunc(slices.Clone(d.faulty), stray)
	switch others := len(d.faulty) - len(sameFrequency); {
	case p.source.Frequency != "":
		d.faulty = sameFrequency
	case others > mostStrays:
		first := d.faulty[slices.IndexFunc(d.faulty, stray)]
		first.Err = fmt.Errorf("%w, and %d more series are not %s either", first.Err, others-1, p.frequency)
		d.faulty = append(sameFrequency, first)
	}
	return d, nil
}

// each visits the series of a document, each whole and checked. A fault in the
// only series asked for is an error, and in one of many it is that series' own.
func (p *poll) each(d *document, visit func(Series) error) error {
	for _, f := range d.faulty {
		err := inConfigTerms(f.Err)
		if f.OtherFrequency {
			err = fmt.Errorf("%w; to leave out such series, repeat frequency under source", err)
		}
		if err := visit(Series{Token: f.Token, Label: f.Name, Err: err}); err != nil {
			return err
		}
	}
	var observations []series.Observation
	seen := 0
	for batch, err := range d.Batches(batchSize) {
		if err != nil {
			return err
		}
		in := d.Series[batch.Series]
		if seen == 0 {
			observations = batch.Observations
		} else if in.Count <= maxObservations {
			observations = append(observations, batch.Observations...)
		}
		if seen += len(batch.Observations); seen < in.Count {
			continue
		}
		seen = 0
		s := Series{Err: p.check(d.name, in, observations)}
		if s.Err == nil {
			s.Observations = observations
		}
		if p.source.All {
			s.Token, s.Label = in.Token, in.Name
		} else if s.Err != nil {
			return s.Err
		}
		if err := visit(s); err != nil {
			return err
		}
	}
	return nil
}

func (p *poll) check(name string, in table.Summary, observations []series.Observation) error {
	if in.Count > maxObservations {
		return fmt.Errorf("%s has %w", name, errTooMany)
	}
	if p.source.Frequency == "" && tooSparse(p.frequency, observations) {
		return fmt.Errorf("%s has no two %s periods in a row, so it seems to be of a lower frequency; "+
			"correct the series' frequency or, if the data is that sparse, repeat it under source", name, p.frequency)
	}
	if err := ingest.Check(series.Series{Frequency: p.frequency, Observations: observations}, time.Now()); err != nil {
		return fmt.Errorf("%s, %w", name, err)
	}
	return nil
}

// hand passes a series on to the caller, in a batch with others if it is short.
func (p *poll) hand(s Series) error {
	if s.Err != nil {
		s.Err = p.source.secrets().Fail(p.source.String(), s.Err)
	}
	p.batch = append(p.batch, s)
	if p.batched += len(s.Observations); p.batched < batchSize {
		return nil
	}
	return p.flush()
}

// flush hands on the batch, and notes which of its series the caller refuses.
func (p *poll) flush() error {
	batch := p.batch
	if p.batch, p.batched = nil, 0; len(batch) == 0 {
		return nil
	}
	p.state.validators = validators{} // What is stored is no longer the reply that they stood for.
	if err := p.keep(batch); err != nil {
		return err
	}
	for _, s := range batch {
		p.state.HadData = p.state.HadData || len(s.Observations) > 0
		if s.Err != nil && s.Observations != nil {
			p.refused[s.Token] = true
		}
		p.faulty = p.faulty || s.Err != nil
	}
	return nil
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
	return errors.New(strings.Replace(err.Error(), ", or pass --all", ", or take them all with a match like hpi.* in place of the name", 1) +
		" (write a flag as a key under source, like date_order: dmy or where: {COLUMN: VALUE})")
}
