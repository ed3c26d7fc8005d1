// Package feed polls FRED, SDMX services, web addresses and directories for the
// observations of one series.
//
// Fetch returns what a source holds now, and Changes what of that is news. The
// caller keeps the schedule, the stored observations and each feed's state.
// Errors and states never hold a key, a password or more of an address than its host.
package feed

import (
	"context"
	"crypto/sha256"
	"encoding/hex"
	"encoding/json"
	"fmt"
	"time"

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

// state is what a feed remembers between polls. Losing it costs a download.
type state struct {
	// Digest identifies the settings under which the rest holds.
	Digest       string           `json:"digest"`
	HadData      bool             `json:"had_data,omitempty"`
	ETag         string           `json:"etag,omitempty"`
	LastModified string           `json:"last_modified,omitempty"`
	Files        map[string]stamp `json:"files,omitempty"`
}

// poll is one call of Fetch.
type poll struct {
	source    Source
	frequency series.Frequency
	state     state
	result    Result
}

// Fetch polls the source of a series that has the given frequency. previous is
// the State of the last poll, or nil. The Result holds even with an error: a
// directory gives its good files' observations along with its bad files' faults.
// A broken or empty reply gives no observations, so it withdraws nothing.
func Fetch(ctx context.Context, s Source, f series.Frequency, previous []byte) (Result, error) {
	p := poll{source: s, frequency: f}
	if digest := s.digest(f); json.Unmarshal(previous, &p.state) != nil || p.state.Digest != digest {
		p.state = state{Digest: digest}
	}
	err := p.run(ctx)
	p.state.HadData = p.state.HadData || len(p.result.Observations) > 0
	p.result.State, _ = json.Marshal(p.state) // Strings and integers always encode.
	if err != nil {
		return p.result, s.secrets().Fail(s.String(), err)
	}
	return p.result, nil
}

// RetryAfter returns how long the service behind an error from Fetch asked to be
// left alone, up to an hour, or 0 if it did not say.
func RetryAfter(err error) time.Duration { return outbound.RetryAfter(err) }

func (p *poll) run(ctx context.Context) error {
	s := p.source
	if err := outbound.Problems(s.Problems()).Err(); err != nil {
		return err
	}
	switch {
	case s.Frequency != "" && s.Frequency != p.frequency:
		return fmt.Errorf("the source's frequency is %s, but the series' is %s; make them agree", s.Frequency, p.frequency)
	case s.FRED != nil:
		return p.fred(ctx)
	case s.SDMX != nil:
		return p.sdmx(ctx)
	case s.URL != "":
		return p.file(ctx, s.URL, 0)
	}
	return p.directory(ctx)
}

func (p *poll) note(text string) {
	p.result.Notes = append(p.result.Notes, p.source.secrets().Scrub(text))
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
	return secrets
}
