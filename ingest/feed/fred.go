package feed

import (
	"bytes"
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"net/http"
	"net/url"
	"regexp"
	"strconv"
	"time"

	"github.com/cyclewatch/cyclewatch/internal/outbound"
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

// fredPage is one reply of the API.
type fredPage struct {
	Count  int       `json:"count,omitzero"`
	Offset int       `json:"offset,omitzero"`
	Rows   []fredRow `json:"observations"`
	Error  string    `json:"error_message,omitzero"`
}

type fredRow struct {
	RealtimeStart string `json:"realtime_start,omitzero"`
	RealtimeEnd   string `json:"realtime_end,omitzero"`
	Date          string `json:"date"`
	Value         string `json:"value"`
}

func (p *poll) fred(ctx context.Context) error {
	f := p.source.FRED
	if f.APIKey == "" {
		return p.file(ctx, under(cmp.Or(f.BaseURL, "https://fred.stlouisfed.org"), "/graph/fredgraph.csv?id="+f.ID), fredGap)
	}
	// Validators left from polls without a key are for another address.
	p.state.ETag, p.state.LastModified = "", ""
	rows, err := p.fredRows(ctx)
	if err != nil || rows == nil {
		return err
	}
	if !f.Vintages {
		for i := range rows {
			rows[i].RealtimeStart, rows[i].RealtimeEnd = "", "" // They are the day of the reply, not of the release.
		}
	}
	// The pages go through the reader as one, so a feed reads as an import would.
	whole, err := json.Marshal(fredPage{Rows: rows})
	if err != nil {
		return err
	}
	p.result.Observations, err = p.read(ctx, "the reply", bytes.NewReader(whole))
	return err
}

// fredRows returns the rows of every page, or none.
func (p *poll) fredRows(ctx context.Context) ([]fredRow, error) {
	var all fredPage
	for first := true; first || len(all.Rows) < all.Count; first = false {
		var page *fredPage
		err := p.get(ctx, p.source.FRED.pageAddress(len(all.Rows)), fredGap, func(_ http.Header, body io.Reader) error {
			page = new(fredPage)
			if err := json.NewDecoder(body).Decode(page); err != nil {
				return fmt.Errorf("the reply is not the API's JSON: %w", err)
			}
			return nil
		})
		switch {
		case err != nil || page == nil && first:
			return nil, err
		case page != nil && page.Error != "":
			return nil, errors.New(page.Error)
		case page == nil || len(page.Rows) == 0:
			return nil, fmt.Errorf("the reply has no observations from row %d on", len(all.Rows)+1)
		case page.Count > maxObservations:
			return nil, errTooMany
		case !first && (page.Count != all.Count || page.Offset != len(all.Rows)):
			return nil, errors.New("the pages do not fit together, as when the series changes between them; the next poll starts again")
		}
		all.Count, all.Rows = page.Count, append(all.Rows, page.Rows...)
	}
	return all.Rows, nil
}

func (f *FRED) pageAddress(offset int) string {
	query := url.Values{
		"series_id": {f.ID}, "api_key": {f.APIKey}, "file_type": {"json"},
		"limit": {"100000"}, "offset": {strconv.Itoa(offset)},
	}
	if f.Vintages {
		query.Set("realtime_start", "1776-07-04")
		query.Set("realtime_end", "9999-12-31")
	}
	return under(cmp.Or(f.BaseURL, "https://api.stlouisfed.org"), "/fred/series/observations?"+query.Encode())
}
