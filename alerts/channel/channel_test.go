package channel

import (
	"bytes"
	"encoding/json"
	"io"
	"net/http"
	"net/http/httptest"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/cyclewatch/cyclewatch/alerts"
)

func warning() alerts.Alert {
	p, at := 0.0004, time.Now().UTC().Add(-time.Hour).Truncate(time.Second)
	return alerts.Alert{
		ID: "e1", Episode: "e1", Series: "hpi.us", Kind: alerts.Irreversibility, Severity: alerts.Warning,
		State: alerts.Firing, Period: "2006-Q3", PValue: &p, Evidence: json.RawMessage(`{"z":3.5}`),
		Summary: "hpi.us, 2006-Q3: growth now falls faster than it rises.",
		Link:    "http://127.0.0.1:8080/series/hpi.us", At: at, Since: at,
	}
}

// then returns the next event of a's episode.
func then(a alerts.Alert, state alerts.State, severity alerts.Severity) alerts.Alert {
	a.ID, a.State, a.Severity, a.At = a.ID+"+", state, severity, a.At.Add(time.Minute)
	return a
}

func open(t *testing.T, c Config) Channel {
	t.Helper()
	c.Name = "ops"
	ch, err := New(c, nil)
	if err != nil {
		t.Fatal(err)
	}
	return ch
}

func send(t *testing.T, ch Channel, a alerts.Alert) {
	t.Helper()
	if err := ch.Send(t.Context(), a); err != nil {
		t.Fatal(err)
	}
}

func wantError(t *testing.T, err error, want string, secrets ...string) {
	t.Helper()
	if err == nil || !strings.Contains(err.Error(), want) {
		t.Fatalf("error = %v, want one with %q", err, want)
	}
	for _, secret := range secrets {
		if strings.Contains(err.Error(), secret) {
			t.Errorf("error %q gives away %q", err, secret)
		}
	}
}

// receiver is a loopback server that keeps what it was sent.
type receiver struct {
	*httptest.Server
	mu       sync.Mutex
	requests []request
}

type request struct {
	path   string
	header http.Header
	body   []byte
}

func receive(t *testing.T, answer http.HandlerFunc) *receiver {
	r := new(receiver)
	r.Server = httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, req *http.Request) {
		body, _ := io.ReadAll(req.Body)
		req.Body = io.NopCloser(bytes.NewReader(body))
		r.mu.Lock()
		r.requests = append(r.requests, request{req.URL.Path, req.Header, body})
		r.mu.Unlock()
		if answer != nil {
			answer(w, req)
		}
	}))
	t.Cleanup(r.Close)
	return r
}

func (r *receiver) got() []request {
	r.mu.Lock()
	defer r.mu.Unlock()
	return slices.Clone(r.requests)
}

func hangUp(http.ResponseWriter, *http.Request) { panic(http.ErrAbortHandler) }

func TestTryIgnoresRoutingAndIsMarked(t *testing.T) {
	r := receive(t, nil)
	c := Config{Name: "ops", Webhook: &Webhook{URL: r.URL}, Series: []string{"vix"}, MinSeverity: alerts.Critical}
	var sent [2]alerts.Alert
	for i := range sent {
		if err := Try(t.Context(), c, nil); err != nil {
			t.Fatal(err)
		}
		if err := json.Unmarshal(r.got()[i].body, &sent[i]); err != nil {
			t.Fatal(err)
		}
	}
	if a := sent[0]; !strings.HasPrefix(a.Summary, "TEST") || a.Series != "cyclewatch.test" || a.Severity != alerts.Critical || a.ID == sent[1].ID {
		t.Errorf("sent %+v", sent)
	}
}
