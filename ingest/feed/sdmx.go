package feed

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strings"
	"time"

	"github.com/cyclewatch/cyclewatch/internal/outbound"
)

// SDMX is a series of the BIS, the ECB, the OECD or Eurostat.
type SDMX struct {
	// Provider is bis, ecb, oecd or eurostat.
	Provider string `yaml:"provider"`
	// Flow is the dataflow: its id, or agency,id,version. The OECD needs the agency.
	Flow string `yaml:"flow"`
	// Key gives each dimension's code, with dots between, such as Q.US.N.628.
	// A code that is left out, as in Q..N.628, stands for all.
	Key string `yaml:"key"`
	// BaseURL replaces the part of the provider's address before /data.
	BaseURL string `yaml:"base_url"`
}

type provider struct {
	name, base string
	// format asks for SDMX-CSV, which each provider spells its own way.
	format string
	gap    time.Duration
}

var providers = map[string]provider{
	"bis":      {"BIS", "https://stats.bis.org/api/v2", "csv", time.Second},
	"ecb":      {"ECB", "https://data-api.ecb.europa.eu/service", "csvdata", time.Second},
	"oecd":     {"OECD", "https://sdmx.oecd.org/public/rest", "csvfile", 3 * time.Second},
	"eurostat": {"Eurostat", "https://ec.europa.eu/eurostat/api/dissemination/sdmx/2.1", "SDMX-CSV", time.Second},
}

var (
	sdmxFlow = regexp.MustCompile(`^(\w[\w@$.-]*,)?\w[\w@$.-]*(,\w[\w.]*|,)?$`)
	sdmxKey  = regexp.MustCompile(`^[\w@$.+*-]*[\w*][\w@$.+*-]*$`)
)

func (x *SDMX) problems() outbound.Problems {
	p := outbound.Problems{}
	if _, known := providers[x.Provider]; !known {
		p["provider"] = fmt.Errorf("unknown provider %q; use one of %s, or give any other's address as url",
			x.Provider, strings.Join(slices.Sorted(maps.Keys(providers)), ", "))
	}
	if !sdmxFlow.MatchString(x.Flow) {
		p["flow"] = fmt.Errorf("%.70q is not a dataflow; write it like WS_SPP or BIS,WS_SPP,1.0", x.Flow)
	} else if x.Provider == "oecd" && !strings.Contains(x.Flow, ",") {
		p["flow"] = errors.New("needs its agency at the OECD; write it like OECD.ECO.MPD,DSD_AN_HOUSE_PRICES@DF_HOUSE_PRICES,1.0")
	}
	if !sdmxKey.MatchString(x.Key) {
		p["key"] = fmt.Errorf("%.70q is not a series key; write it like Q.US.N.628", x.Key)
	}
	p.Add("base_url", checkBaseURL(x.BaseURL))
	return p
}

// String names the provider, flow and key.
func (x *SDMX) String() string {
	return fmt.Sprintf("%s %s/%s", cmp.Or(providers[x.Provider].name, x.Provider), x.Flow, x.Key)
}

func (x *SDMX) address() string {
	p, flow := providers[x.Provider], x.Flow
	if x.Provider == "bis" {
		// The BIS serves version 2 of the API, where a flow is three parts of the path.
		if !strings.Contains(flow, ",") {
			flow = "BIS," + flow
		}
		parts := append(strings.Split(flow, ","), "")
		flow = "dataflow/" + parts[0] + "/" + parts[1] + "/" + cmp.Or(parts[2], "1.0")
	}
	return under(cmp.Or(x.BaseURL, p.base), "/data/"+flow+"/"+x.Key+"?format="+p.format)
}

func (p *poll) sdmx(ctx context.Context) (*document, error) {
	x := p.source.SDMX
	provider := providers[x.Provider]
	d, err := p.file(ctx, x.address(), provider.gap)
	if q, ok := errors.AsType[queued](err); ok {
		return p.collect(ctx, q, cmp.Or(x.BaseURL, provider.base), provider.gap)
	}
	// Older servers answer 404 both for an empty result and for a wrong key.
	switch {
	case !errors.As(err, new(notFound)):
		return d, err
	case withdrawn(err):
		return nil, fmt.Errorf("the dataset does not exist or has been withdrawn; check flow, or look for its successor: %w", err)
	case !p.state.HadData:
		return nil, fmt.Errorf("this key has never given data; check flow and key: %w", err)
	case p.source.All:
		return nil, fmt.Errorf("this key no longer gives any series; check flow and key: %w", err)
	}
	p.note("404 for a key that has given data before, taken as nothing new")
	return nil, nil
}
