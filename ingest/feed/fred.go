package feed

import (
	"bytes"
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"maps"
	"net/http"
	"net/url"
	"regexp"
	"strconv"
	"strings"
	"time"

	"github.com/cyclewatch/cyclewatch/internal/outbound"
	"github.com/cyclewatch/cyclewatch/series"
)

// FRED is a series of the Federal Reserve Bank of St. Louis.
type FRED struct {
	// ID is the series' id, such as CSUSHPISA.
	ID string `yaml:"id"`
	// APIKey selects the API. Without one, the public CSV download is read.
	APIKey string `yaml:"api_key"`
	// Vintages loads every past vintage, dated by its release. It needs an APIKey.
	Vintages bool `yaml:"vintages"`
	// BaseURL replaces https://api.stlouisfed.org, or without a key
	// https://fred.stlouisfed.org.
	BaseURL string `yaml:"base_url"`
}

var fredID = regexp.MustCompile(`^[A-Za-z0-9_]{1,64}$`)

func (f *FRED) problems() outbound.Problems {
	p := outbound.Problems{}
	if !fredID.MatchString(f.ID) {
		p["id"] = fmt.Errorf("%.70q is not a FRED series id; write it like CSUSHPISA", f.ID)
	}
	if f.Vintages && f.APIKey == "" {
		p["vintages"] = errors.New("needs api_key; the keyless download has only the newest vintage")
	}
	p.Add("base_url", checkBaseURL(f.BaseURL))
	return p
}

// fredGap keeps to 100 requests a minute; the API refuses at about 120.
const fredGap = 600 * time.Millisecond

// fredVintagesAtOnce is under the 2,000 vintage dates that the API allows a
// request, as one may be added between listing them and asking.
const fredVintagesAtOnce = 1900

// fredPage is one reply of the API, of observations or of vintage dates.
type fredPage struct {
	Count        int       `json:"count,omitzero"`
	Offset       int       `json:"offset,omitzero"`
	Rows         []fredRow `json:"observations"`
	VintageDates []string  `json:"vintage_dates,omitzero"`
	Error        string    `json:"error_message,omitzero"`
}

func (p *fredPage) size() int { return len(p.Rows) + len(p.VintageDates) }

type fredRow struct {
	RealtimeStart string `json:"realtime_start,omitzero"`
	RealtimeEnd   string `json:"realtime_end,omitzero"`
	Date          string `json:"date"`
	Value         string `json:"value"`
}

// realtime is a span of days on which vintages were current, both included. The zero value is today.
type realtime struct{ start, end string }

var allTime = realtime{"1776-07-04", "9999-12-31"}

func (p *poll) fred(ctx context.Context) (*document, error) {
	f := p.source.FRED
	if f.APIKey == "" {
		query := url.Values{"id": {f.ID}}
		p.addStart(query, "cosd")
		return p.file(ctx, under(cmp.Or(f.BaseURL, "https://fred.stlouisfed.org"), "/graph/fredgraph.csv?"+query.Encode()), fredGap)
	}
	// Validators left from polls without a key are for another address.
	p.state.validators = validators{}
	fetch := p.fredNewest
	if f.Vintages {
		fetch = p.fredVintages
	}
	rows, err := fetch(ctx)
	if errors.Is(err, errNothingNew) {
		return nil, nil
	}
	if err == nil && len(rows) == 0 {
		err = errors.New("the reply has no observations from row 1 on")
	}
	if err != nil {
		return nil, err
	}
	// The pages go through the reader as one, so a feed reads as an import would.
	whole, err := json.Marshal(fredPage{Rows: rows})
	if err != nil {
		return nil, err
	}
	return p.open(ctx, "the reply", bytes.NewReader(whole))
}

// addStart spares FRED the periods before the source's From. The reader leaves
// them out anyway, so a From that is spelled some other way need not be sent.
func (p *poll) addStart(query url.Values, parameter string) {
	if from, _, err := series.ParsePeriod(p.source.From); err == nil {
		// With no frequency known, the period that holds From may begin as early as its year.
		query.Set(parameter, cmp.Or(p.frequency, series.Annual).Start(from).Format(time.DateOnly))
	}
}

func (p *poll) fredNewest(ctx context.Context) ([]fredRow, error) {
	rows, err := p.fredObservations(ctx, realtime{})
	for i := range rows {
		rows[i].RealtimeStart, rows[i].RealtimeEnd = "", "" // They are the day of the reply, not of the release.
	}
	return rows, err
}

// fredVintages returns every vintage, in several requests if FRED refuses one.
// Each reply clips its rows to the span asked for, so a value that outlasts a span
// comes again as if released on the next one's first day. The spans adjoin, and so
// the reader takes that for neither a revision nor a withdrawal.
func (p *poll) fredVintages(ctx context.Context) ([]fredRow, error) {
	if !p.state.Split {
		rows, err := p.fredObservations(ctx, allTime)
		if err == nil || !strings.Contains(err.Error(), "vintage dates") {
			return rows, err
		}
		p.state.Split = true
	}
	listed, err := p.fredPages(ctx, "vintagedates", url.Values{"limit": {"10000"}}, allTime)
	if err != nil {
		return nil, err
	}
	var all []fredRow
	for span, next := allTime, fredVintagesAtOnce; span.start != ""; next += fredVintagesAtOnce {
		following := realtime{end: allTime.end}
		if next < len(listed.VintageDates) {
			following.start = listed.VintageDates[next]
			day, err := time.Parse(time.DateOnly, following.start)
			if err != nil {
				return nil, fmt.Errorf("the reply gives %.40q as a vintage date", following.start)
			}
			span.end = day.AddDate(0, 0, -1).Format(time.DateOnly)
		}
		rows, err := p.fredObservations(ctx, span)
		if err != nil {
			return nil, err
		}
		if all, span = append(all, rows...), following; len(all) > maxObservations {
			return nil, errTooMany
		}
	}
	return all, nil
}

func (p *poll) fredObservations(ctx context.Context, span realtime) ([]fredRow, error) {
	query := url.Values{"limit": {"100000"}}
	p.addStart(query, "observation_start")
	all, err := p.fredPages(ctx, "observations", query, span)
	return all.Rows, err
}

var errNothingNew = errors.New("the service has nothing new")

// fredPages returns all the pages of an answer as one, or none of them.
func (p *poll) fredPages(ctx context.Context, endpoint string, query url.Values, span realtime) (fredPage, error) {
	f := p.source.FRED
	maps.Copy(query, url.Values{"series_id": {f.ID}, "api_key": {f.APIKey}, "file_type": {"json"}})
	if span != (realtime{}) {
		maps.Copy(query, url.Values{"realtime_start": {span.start}, "realtime_end": {span.end}})
	}
	var all fredPage
	for first := true; first || all.size() < all.Count; first = false {
		query.Set("offset", strconv.Itoa(all.size()))
		address := under(cmp.Or(f.BaseURL, "https://api.stlouisfed.org"), "/fred/series/"+endpoint+"?"+query.Encode())
		var page *fredPage
		err := p.get(ctx, address, fredGap, func(_ http.Header, body io.Reader) error {
			page = new(fredPage)
			if err := json.NewDecoder(body).Decode(page); err != nil {
				return fmt.Errorf("the reply is not the API's JSON: %w", err)
			}
			return nil
		})
		switch {
		case err != nil:
		case page == nil && first:
			err = errNothingNew
		case page != nil && page.Error != "":
			err = errors.New(page.Error)
		case page == nil || page.size() == 0 && max(page.Count, all.Count) > 0:
			err = fmt.Errorf("the reply has no %s from row %d on", endpoint, all.size()+1)
		case page.Count > maxObservations:
			err = errTooMany
		case !first && (page.Count != all.Count || page.Offset != all.size()):
			err = errors.New("the pages do not fit together, as when the series changes between them; the next poll starts again")
		}
		if err != nil {
			return fredPage{}, err
		}
		all.Count, all.Rows, all.VintageDates = page.Count, append(all.Rows, page.Rows...), append(all.VintageDates, page.VintageDates...)
	}
	return all, nil
}
