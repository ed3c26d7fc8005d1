package channel

import (
	"encoding/json"
	"fmt"
	"io"
	"net/http"
	"strings"
	"testing"
	"time"
	"unicode/utf8"

	"github.com/tidwall/gjson"

	"github.com/cyclewatch/cyclewatch/internal/outbound"
)

// slackServer answers as an incoming webhook does: with one word, as text/html.
// It also refuses a text that Slack would split.
func slackServer(t *testing.T) *receiver {
	return receive(t, func(w http.ResponseWriter, r *http.Request) {
		body, _ := io.ReadAll(r.Body)
		status, word := http.StatusOK, "ok"
		switch text := gjson.GetBytes(body, "text").Str; {
		case r.URL.Path == "/old":
			status, word = http.StatusGone, "channel_is_archived"
		case r.URL.Path == "/none":
			status, word = http.StatusNotFound, "no_service"
		case r.URL.Path == "/proxy":
			status, word = http.StatusBadGateway, "<html><body>A page</body></html>"
		case !json.Valid(body) || r.Header.Get("Content-Type") != "application/json":
			status, word = http.StatusBadRequest, "invalid_payload"
		case text == "":
			status, word = http.StatusBadRequest, "no_text"
		case utf8.RuneCountInString(text) > 4000:
			status, word = http.StatusBadRequest, "msg_too_long"
		}
		w.Header().Set("Content-Type", "text/html")
		w.WriteHeader(status)
		fmt.Fprint(w, word)
	})
}

func slackTextOf(r request) string { return gjson.GetBytes(r.body, "text").Str }

func TestSlackReasonsAreKept(t *testing.T) {
	r := slackServer(t)
	for path, want := range map[string]string{"/old": "410 Gone: channel_is_archived", "/none": "404 Not Found: no_service", "/proxy": "502 Bad Gateway"} {
		err := open(t, Config{Slack: &Slack{URL: r.URL + path}}).Send(t.Context(), warning())
		if err == nil || !strings.HasSuffix(err.Error(), want) || outbound.Gone(err) != (path == "/old") {
			t.Errorf("%s: %v", path, err)
		}
	}
}

func TestSlackEscapesThreeCharactersOnly(t *testing.T) {
	r := slackServer(t)
	a := warning()
	a.Summary = `<!channel> S&P's "p" < 0.01`
	send(t, open(t, Config{Slack: &Slack{URL: r.URL}}), a)
	want := `*[warning]* &lt;!channel&gt; S&amp;P's "p" &lt; 0.01` + "\n<http://127.0.0.1:8080/series/hpi.us|hpi.us> · irreversibility · alert e1"
	if got := slackTextOf(r.got()[0]); got != want {
		t.Errorf("text = %q\nwant   %q", got, want)
	}
}

func TestSlackIsPaced(t *testing.T) {
	t.Parallel()
	ch, start := open(t, Config{Slack: &Slack{URL: slackServer(t).URL}}), time.Now()
	send(t, ch, warning())
	send(t, ch, warning())
	if took := time.Since(start); took < time.Second {
		t.Errorf("two messages went within %s", took)
	}
}

func TestSlackHeedsRetryAfter(t *testing.T) {
	r := receive(t, func(w http.ResponseWriter, _ *http.Request) {
		w.Header().Set("Retry-After", "600")
		http.Error(w, "rate_limited", http.StatusTooManyRequests)
	})
	ch := open(t, Config{Slack: &Slack{URL: r.URL + "/services/T0/B0/XXXXXXXXXXXX"}})
	err := ch.Send(t.Context(), warning())
	wantError(t, err, "HTTP 429 Too Many Requests: rate_limited", "XXXX")
	if RetryAfter(err) != 10*time.Minute {
		t.Errorf("RetryAfter = %s", RetryAfter(err))
	}
	if err := ch.Send(t.Context(), warning()); RetryAfter(err) <= 0 || len(r.got()) != 1 {
		t.Errorf("the next message was not held back: %v, %d requests", err, len(r.got()))
	}
}
