// Package feed polls FRED, SDMX services, web addresses and directories for the
// observations of one series or of many.
//
// Fetch returns what a source holds now, and Changes what of that is news.
// FetchEach hands over a source's series a few at a time. The caller keeps
// the schedule, the stored observations and each feed's state.
// Errors and states never hold a key, a password or more of an address than its host.
package feed

import (
	"context"
	"crypto/sha256"
	"encoding/hex"
	"encoding/json"
	"errors"
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/cyclewatch/cyclewatch/ingest/table"
	"github.com/cyclewatch/cyclewatch/internal/outbound"
	"github.com/cyclewatch/cyclewatch/series"
)

// Result is the outcome of one poll.
type Result struct {
	// Observations are in the order of a series.Series. There are none if the
	// source has nothing new. Only a source with vintages sets KnownAt or Withdrawn.
	Observations []series.Observation
	// State is JSON for the next Fetch. Save it only once the observations are
	// safe, because it may keep them from being fetched again.
	State []byte
	// Notes say how the data was read, or why there is none.
	Notes []string
}

// Series is what a source holds of one series.
type Series struct {
	// Token and Label are the Token and Name of its table.Summary, if the source's All is set.
	Token, Label string
	Observations []series.Observation
	// Err says why it cannot be stored.
	Err error
}

// state is what a feed remembers between polls. Losing it costs a download.
type state struct {
	// Digest identifies the settings under which the rest holds.
	Digest  string `json:"digest"`
	HadData bool   `json:"had_data,omitempty"`
	validators
	Files map[string]stamp `json:"files,omitempty"`
	// Split says that FRED has too many vintages of the series for one request.
	Split bool `json:"split,omitempty"`
}

// validators let a server say that its reply has not changed.
type validators struct {
	ETag         string `json:"etag,omitempty"`
	LastModified string `json:"last_modified,omitempty"`
}

// poll is one reading of a source.
type poll struct {
	source Source
	// frequency is empty if it is for the data to show.
	frequency series.Frequency
	state     state
	// fetched are the validators of the reply in hand.
	fetched validators
	notes   []string

	// keep is nil for Open.
	keep    func([]Series) error
	batch   []Series
	batched int
	// refused has the tokens of the sound series that keep turned down, and faulty says that any series had an Err.
	refused map[string]bool
	faulty  bool
}

// Fetch polls the source of a series that has the given frequency. previous is
// the State of the last poll, or nil. The Result holds even with an error: a
// directory gives its good files' observations along with its bad files' faults.
// A broken or empty reply gives no observations, so it withdraws nothing.
func Fetch(ctx context.Context, s Source, f series.Frequency, previous []byte) (Result, error) {
	if s.All {
		return Result{State: previous}, s.secrets().Fail(s.String(), outbound.Problems(s.Problems()).Err())
	}
	var observations []series.Observation
	result, err := FetchEach(ctx, s, f, previous, func(batch []Series) error {
		observations = batch[0].Observations
		return nil
	})
	result.Observations = observations
	return result, err
}

// FetchEach is Fetch for a caller that stores what it is handed, and for a source
// whose All is set, which gives every series in it. keep gets them in batches, those
// that cannot be read included, and sets the Err of any that it does not store. The
// Result has no Observations, and its State never hides a series with an Err from the next poll.
func FetchEach(ctx context.Context, s Source, f series.Frequency, previous []byte, keep func([]Series) error) (Result, error) {
	p := poll{source: s, frequency: f, keep: keep, refused: map[string]bool{}}
	if digest := s.digest(f); json.Unmarshal(previous, &p.state) != nil || p.state.Digest != digest {
		p.state = state{Digest: digest}
	}
	err := p.run(ctx)
	result := Result{Notes: p.notes}
	result.State, _ = json.Marshal(p.state) // Strings and integers always encode.
	if err != nil {
		return result, s.secrets().Fail(s.String(), err)
	}
	return result, nil
}

// Open downloads a source that is not a directory, and reads it as table.Open does a file.
func Open(ctx context.Context, s Source) (*table.File, error) {
	p := poll{source: s}
	err := s.check()
	var d *document
	if err == nil {
		d, err = p.download(ctx)
	}
	if err == nil && d == nil {
		err = errors.New("it gave no data")
	}
	if err != nil {
		return nil, s.secrets().Fail(s.String(), err)
	}
	return d.File, nil
}

// RetryAfter returns how long the service behind an error from Fetch asked to be
// left alone, up to an hour, or 0 if it did not say.
func RetryAfter(err error) time.Duration { return outbound.RetryAfter(err) }

func (p *poll) run(ctx context.Context) error {
	s := p.source
	if err := s.check(); err != nil {
		return err
	}
	if s.Frequency != "" && s.Frequency != p.frequency {
		return fmt.Errorf("the source's frequency is %s, but the series' is %s; make them agree", s.Frequency, p.frequency)
	}
	if s.Directory != "" {
		return p.directory(ctx)
	}
	d, err := p.download(ctx)
	if d == nil {
		return err
	}
	defer d.Close()
	if err = p.each(d, p.hand); err == nil {
		err = p.flush()
	}
	// The validators of a reply that is not stored whole are not kept: a 304 would then hide the fault.
	if err == nil && !p.faulty {
		p.state.validators = p.fetched
	}
	return err
}

// download returns what a service has, or nil if that is nothing new.
func (p *poll) download(ctx context.Context) (*document, error) {
	switch s := p.source; {
	case s.FRED != nil:
		return p.fred(ctx)
	case s.SDMX != nil:
		return p.sdmx(ctx)
	}
	return p.file(ctx, p.source.URL, 0)
}

// check is Problems as one error, for a reader that can take many series.
func (s Source) check() error {
	s.All = false
	return outbound.Problems(s.Problems()).Err()
}

func (p *poll) note(text string) {
	p.notes = append(p.notes, p.source.secrets().Scrub(text))
}

// digest changes with anything that changes what is read, so that an old ETag or
// list of files cannot hide the data that new settings select.
func (s Source) digest(f series.Frequency) string {
	var fred FRED
	if s.FRED != nil {
		fred = *s.FRED
		fred.APIKey = ""
	}
	s.Progress = nil
	sum := sha256.Sum256(fmt.Appendf(nil, "%v %v %q %q %q %+v", fred, s.SDMX, s.address(), s.Directory, f, s.Options))
	return hex.EncodeToString(sum[:8])
}

// address is the web address that the user gave, if any.
func (s Source) address() string {
	switch {
	case s.FRED != nil:
		return s.FRED.BaseURL
	case s.SDMX != nil:
		return s.SDMX.BaseURL
	}
	return s.URL
}

func (s Source) secrets() outbound.Secrets {
	secrets := outbound.SecretsOf(s.address(), s.Headers)
	if s.FRED != nil {
		secrets = append(secrets, s.FRED.APIKey)
	}
	if s.SDMX != nil {
		// A mirror may repeat the provider's own path, whose words are also in its reasons.
		secrets = slices.DeleteFunc(secrets, func(word string) bool {
			return slices.Contains(strings.Split(providers[s.SDMX.Provider].base, "/"), word)
		})
	}
	return secrets
}
