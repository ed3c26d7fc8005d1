package feed

import (
	"bufio"
	"cmp"
	"context"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"net/http"
	"net/url"
	"strings"
	"time"
)

// queueWait is how long a poll waits for a request that Eurostat has queued. It
// keeps the result, so one that takes longer is answered at a later poll.
const queueWait = 20 * time.Second

// envelope is the SOAP message that Eurostat sends with status 200 in place of
// the data of a large request, and when asked how that request stands.
type envelope struct {
	Queued string `xml:"Body>syncResponse>queued>id"`
	Status string `xml:"Body>asyncResponse>status>status"`
}

// queued is such a reply in place of data.
type queued struct{ id string }

func (queued) Error() string {
	return "the service has queued the request, to answer it asynchronously; ask again later, as the next poll will, " +
		"or narrow the key to fewer series"
}

// collect waits for a queued request and fetches its data.
func (p *poll) collect(ctx context.Context, q queued, base string, gap time.Duration) (*document, error) {
	address := func(what string) string {
		return strings.TrimSuffix(under(base, ""), "/sdmx/2.1") + "/1.0/async/" + what + "/" + url.PathEscape(q.id)
	}
	p.state.validators = validators{}
	for deadline := time.Now().Add(queueWait); time.Now().Before(deadline); {
		var reply envelope
		err := p.get(ctx, address("status"), gap, func(_ http.Header, body io.Reader) error { return xml.NewDecoder(body).Decode(&reply) })
		switch {
		case err != nil && ctx.Err() != nil:
			return nil, err
		case reply.Status == "AVAILABLE":
			d, err := p.file(ctx, address("data"), gap)
			if errors.As(err, new(notFound)) {
				err = fmt.Errorf("%w (its data was not found)", q)
			}
			p.fetched = validators{} // They are those of another address.
			return d, err
		case reply.Status != "SUBMITTED" && reply.Status != "PROCESSING":
			return nil, fmt.Errorf("%w (its status is %.40s)", q, cmp.Or(reply.Status, "unknown"))
		}
	}
	return nil, q
}

// withdrawn reports whether a 404 is Eurostat's for a dataset that it no longer has.
func withdrawn(err error) bool {
	return strings.Contains(err.Error(), "ERR_NOT_FOUND") || strings.Contains(err.Error(), "not available for dissemination")
}

// queuedID returns the id of the queued request if a body is the envelope for one. It consumes nothing.
func queuedID(body *bufio.Reader) string {
	start, _ := body.Peek(body.Size())
	var reply envelope
	_ = xml.Unmarshal(start, &reply) // Anything else has no id.
	return strings.TrimSpace(reply.Queued)
}
