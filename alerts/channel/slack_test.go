package channel

import (
	"encoding/json"
	"net/http"
	"testing"
	"time"
)

func TestSlackEscapesThreeCharactersOnly(t *testing.T) {
	r := receive(t, nil)
	a := warning()
	a.Summary = `<!channel> S&P's "p" < 0.01`
	send(t, open(t, Config{Slack: &Slack{URL: r.URL}}), a)
	var got struct{ Text string }
	if err := json.Unmarshal(r.got()[0].body, &got); err != nil {
		t.Fatal(err)
	}
	want := "*[warning] hpi.us: irreversibility*\n" + `&lt;!channel&gt; S&amp;P's "p" &lt; 0.01` +
		"\n<http://127.0.0.1:8080/series/hpi.us|Open the series> · alert e1"
	if got.Text != want {
		t.Errorf("text = %q\nwant   %q", got.Text, want)
	}
}

func TestSlackIsPaced(t *testing.T) {
	t.Parallel()
	ch, start := open(t, Config{Slack: &Slack{URL: receive(t, nil).URL}}), time.Now()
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
