package feed

import (
	"errors"
	"fmt"
	"regexp"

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
