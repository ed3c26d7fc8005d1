package channel

import (
	"bytes"
	"context"
	"io"
	"net/http"
	"strings"
	"time"

	"github.com/cyclewatch/cyclewatch/internal/outbound"
)

// A redirect would hand the alert and its headers to an address nobody
// configured, or turn the POST into a GET that succeeds and delivers nothing.
var client = &http.Client{CheckRedirect: func(*http.Request, []*http.Request) error { return http.ErrUseLastResponse }}

// longestReply is how much of a reply is read.
const longestReply = 16 << 10

// endpoint is an address that takes JSON by POST.
type endpoint struct {
	url     string
	headers map[string]string
	timeout time.Duration
}

// post succeeds on a 2xx status alone.
func (e endpoint) post(ctx context.Context, body []byte, headers map[string]string) error {
	return e.fail(e.exchange(ctx, body, headers))
}

func (e endpoint) fail(err error) error {
	if err == nil {
		return nil
	}
	return outbound.SecretsOf(e.url, e.headers).Fail(outbound.Host(e.url), err)
}

func (e endpoint) exchange(ctx context.Context, body []byte, headers map[string]string) error {
	ctx, cancel := context.WithTimeout(ctx, e.timeout)
	defer cancel()
	request, err := http.NewRequestWithContext(ctx, http.MethodPost, e.url, bytes.NewReader(body))
	if err != nil {
		return err
	}
	request.Header.Set("Content-Type", "application/json")
	request.Header.Set("User-Agent", "cyclewatch")
	for _, set := range []map[string]string{e.headers, headers} {
		for name, value := range set {
			request.Header.Set(name, value)
		}
	}
	reply, err := client.Do(request)
	if err != nil {
		return err
	}
	defer reply.Body.Close()
	// The status is the verdict; a body that breaks off does not change it.
	text, _ := io.ReadAll(io.LimitReader(reply.Body, longestReply))
	switch {
	case reply.StatusCode/100 == 2:
		return nil
	case reply.StatusCode/100 == 3:
		return outbound.Refusal(reply, "redirects are not followed; configure the final address")
	case strings.HasPrefix(reply.Header.Get("Content-Type"), "text/html") && bytes.ContainsRune(text, '<'):
		// A page says nothing in one line. Slack's short reasons have this type too, but no tags.
		return outbound.Refusal(reply, "")
	}
	return outbound.Refusal(reply, string(text))
}
