package feed

import (
	"cmp"
	"context"
	"errors"
	"io"
	"net/http"
	"os"
	"runtime/debug"
	"strings"
	"sync"
	"time"

	"github.com/cyclewatch/cyclewatch/internal/outbound"
)

func checkBaseURL(base string) error {
	if base == "" {
		return nil
	}
	if strings.ContainsAny(base, "?#") {
		return errors.New("must end with its path; remove the part from ? or # on")
	}
	return outbound.CheckURL(base)
}

func under(base, rest string) string { return strings.TrimRight(base, "/") + rest }

// pacers holds an *outbound.Pacer for each host, since limits are on all of a
// process's feeds together.
var pacers sync.Map

// notFound is a reply with status 404, which to SDMX may mean "empty".
type notFound struct{ error }

func (n notFound) Unwrap() error { return n.error }

// get makes one request, at least gap after the last to that host, and hands the
// body to use. A reply that says there is nothing new is no error, and use is not called.
func (p *poll) get(ctx context.Context, address string, gap time.Duration, use func(http.Header, io.Reader) error) error {
	shared, _ := pacers.LoadOrStore(outbound.Host(address), new(outbound.Pacer))
	pacer := shared.(*outbound.Pacer)
	if err := pacer.Wait(ctx, gap, time.Minute); err != nil {
		return err
	}
	ctx, cancel := context.WithTimeout(ctx, cmp.Or(p.source.Timeout, 2*time.Minute))
	defer cancel()
	reply, err := p.request(ctx, address)
	if err != nil {
		return err
	}
	defer reply.Body.Close()

	switch reply.StatusCode {
	case http.StatusOK:
		return consume(reply, use)
	case http.StatusNoContent, http.StatusNotModified:
		if !p.state.HadData {
			p.note(reply.Status + ", and this source has never given data; check its address or key")
		}
		return nil
	case http.StatusNotFound:
		return notFound{refusal(reply)}
	}
	err = refusal(reply)
	pacer.Heed(err)
	return err
}

func (p *poll) request(ctx context.Context, address string) (*http.Response, error) {
	request, err := http.NewRequestWithContext(ctx, http.MethodGet, address, nil)
	if err != nil {
		return nil, err
	}
	request.Header.Set("User-Agent", userAgent())
	for name, value := range p.source.Headers {
		request.Header.Set(name, value)
	}
	if p.state.ETag != "" {
		request.Header.Set("If-None-Match", p.state.ETag)
	} else if p.state.LastModified != "" {
		request.Header.Set("If-Modified-Since", p.state.LastModified)
	}
	return (&http.Client{CheckRedirect: p.redirect}).Do(request)
}

// redirect lets publishers move their files without our secrets moving with them.
func (p *poll) redirect(next *http.Request, via []*http.Request) error {
	if len(via) > 5 {
		return errors.New("more than 5 redirects; configure the final address")
	}
	if via[len(via)-1].URL.Scheme == "https" && next.URL.Scheme != "https" {
		return errors.New("redirected from https to plain http; configure the final address")
	}
	next.Header.Del("Referer") // It would hold the last address, key and all.
	if next.URL.Host != via[0].URL.Host {
		for name := range p.source.Headers {
			next.Header.Del(name)
		}
		next.Header.Set("User-Agent", via[0].UserAgent())
	}
	return nil
}

// file fetches an address that serves whole series. It returns nil if they are unchanged.
func (p *poll) file(ctx context.Context, address string, gap time.Duration) (d *document, err error) {
	err = p.get(ctx, address, gap, func(header http.Header, body io.Reader) (err error) {
		p.fetched = validators{header.Get("ETag"), lastModified(header)}
		d, err = p.open(ctx, "the reply", body)
		return err
	})
	if err != nil && d != nil {
		d.Close()
		d = nil
	}
	return d, err
}

// userAgent has the usual form, with a version and an address, since FRED's
// download is reported to stall on a bare name that it does not know.
func userAgent() string {
	const module = "github.com/cyclewatch/cyclewatch"
	version := "0.0.0"
	if info, ok := debug.ReadBuildInfo(); ok {
		for _, m := range append([]*debug.Module{&info.Main}, info.Deps...) {
			if m.Path == module && strings.HasPrefix(m.Version, "v") {
				version = m.Version[1:]
			}
		}
	}
	return cmp.Or(os.Getenv("MONITOR_USER_AGENT"), "cyclewatch/"+version+" (+https://"+module+")")
}

// lastModified returns the header only if it is a safe validator. It counts in
// seconds, so a file changed in the second it was served could change again unseen.
func lastModified(header http.Header) string {
	if header.Get("Last-Modified") == header.Get("Date") {
		return ""
	}
	return header.Get("Last-Modified")
}
