package web

import (
	"context"
	"errors"
	"io"
	"log/slog"
	"maps"
	"net"
	"net/http"
	"net/http/httptest"
	"net/url"
	"slices"
	"strings"
	"testing"
	"time"
)

const testToken = "a-token-for-the-tests"

// guarded has no database: no request in this file should get as far as one.
func guarded(c Config) http.Handler {
	return NewHandler(Options{
		Config: c, Log: slog.New(slog.DiscardHandler),
		Observations: http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) { w.WriteHeader(http.StatusAccepted) }),
		Metrics:      http.HandlerFunc(func(http.ResponseWriter, *http.Request) {}),
		Ready:        func(context.Context) error { return errors.New("no answer from db.internal") },
	})
}

// ask takes headers as pairs of name and value.
func ask(h http.Handler, method, target, form string, headers ...string) *httptest.ResponseRecorder {
	r := httptest.NewRequest(method, target, strings.NewReader(form))
	r.Host = "127.0.0.1:8080"
	r.Header.Set("Content-Type", "application/x-www-form-urlencoded")
	for pair := range slices.Chunk(headers, 2) {
		if pair[0] == "Host" {
			r.Host = pair[1]
		}
		r.Header.Set(pair[0], pair[1])
	}
	w := httptest.NewRecorder()
	h.ServeHTTP(w, r)
	return w
}

func TestConfigProblems(t *testing.T) {
	for _, c := range []struct {
		config Config
		want   string
	}{
		{DefaultConfig(), ""},
		{Config{Listen: "[::1]:0"}, ""},
		{Config{Listen: "localhost:80", PublicURL: "https://monitor.example.org/", AllowedHosts: []string{"monitor"}}, ""},
		{Config{Listen: ":8080"}, "listen"},
		{Config{Listen: "0.0.0.0:8080"}, "listen"},
		{Config{Listen: "[::]:8080"}, "listen"},
		{Config{Listen: "localhost.example.org:8080"}, "listen"},
		{Config{Listen: ":8080", Token: testToken}, ""},
		{Config{Listen: ":8080", AllowUnauthenticated: true}, ""},
		{Config{Listen: ":8080", ReadToken: testToken}, ""},
		{Config{Listen: ":8080", Token: testToken, ReadToken: testToken}, "read_token"},
		{Config{Listen: ":8080", Token: testToken, ReadToken: "hunter2"}, "read_token"},
		{Config{Listen: "8080"}, "listen"},
		{Config{Listen: "127.0.0.1:99999"}, "listen"},
		{Config{Listen: "127.0.0.1:0", Token: "hunter2", AllowedHosts: []string{"*.example.org"}, PublicURL: "https://a:hunter2@example.org"}, "allowed_hosts public_url token"},
	} {
		problems := c.config.Problems()
		if got := strings.Join(slices.Sorted(maps.Keys(problems)), " "); got != c.want {
			t.Errorf("%+v: problems with %q, want %q", c.config, got, c.want)
		}
		for _, err := range problems {
			if strings.Contains(err.Error(), "hunter2") {
				t.Errorf("%v quotes a secret", err)
			}
		}
	}
}

func TestListenAndServe(t *testing.T) {
	if _, err := Listen(Config{Listen: "0.0.0.0:0"}); err == nil || !strings.Contains(err.Error(), "http.token") {
		t.Fatalf("listening everywhere with no token: %v", err)
	}
	c := Config{Listen: "127.0.0.1:0"}
	listener, err := Listen(c)
	if err != nil {
		t.Fatal(err)
	}
	if _, err := Listen(Config{Listen: listener.Addr().String()}); err == nil || !strings.Contains(err.Error(), "--listen") {
		t.Errorf("listening on a port in use: %v", err)
	}
	ctx, stop := context.WithCancel(t.Context())
	served := make(chan error)
	go func() { served <- Serve(ctx, listener, guarded(c)) }()
	reply, err := http.Get(c.BaseURL(listener.Addr()) + "/healthz")
	if err != nil {
		t.Fatal(err)
	}
	defer reply.Body.Close()
	if body, _ := io.ReadAll(reply.Body); string(body) != "ok\n" {
		t.Errorf("/healthz says %q", body)
	}
	stop()
	if err := <-served; err != nil {
		t.Error(err)
	}
}

func TestBaseURL(t *testing.T) {
	for want, c := range map[string]Config{
		"http://127.0.0.1:9":          {Listen: "0.0.0.0:0"},
		"http://[::1]:9":              {Listen: "[::1]:0"},
		"https://monitor.example.org": {Listen: ":0", PublicURL: "https://monitor.example.org/"},
	} {
		if got := c.BaseURL(&net.TCPAddr{Port: 9}); got != want {
			t.Errorf("%+v is at %s, want %s", c, got, want)
		}
	}
}

func TestOnlyKnownHostsAreAnswered(t *testing.T) {
	h := guarded(Config{Listen: ":8080", AllowedHosts: []string{"Monitor"}, PublicURL: "https://watch.example.org:8443"})
	for host, want := range map[string]int{
		"localhost:8080": 200, "LOCALHOST.": 200, "[::1]:8080": 200, "192.0.2.7": 200, "monitor:8080": 200, "watch.example.org": 200,
		"other.example.org": 403, "localhost.example.org": 403, "127.0.0.1.example.org:8080": 403, "": 403,
	} {
		if got := ask(h, "GET", "/metrics", "", "Host", host).Code; got != want {
			t.Errorf("host %q: status %d, want %d", host, got, want)
		}
		if got := ask(h, "GET", "/healthz", "", "Host", host).Code; got != 200 {
			t.Errorf("probe by the name %q: status %d", host, got)
		}
	}
}

func TestTheTokenGuardsAllButProbesAndAssets(t *testing.T) {
	h := guarded(Config{Token: testToken})
	requests := []string{"GET /", "GET /alerts", "GET /series/x", "GET /series/x/results.csv", "GET /metrics", "GET /nothing"}
	for operation := range Operations() {
		requests = append(requests, strings.Replace(operation, " ", " "+apiRoot, 1))
	}
	for _, request := range requests {
		method, path, _ := strings.Cut(request, " ")
		for _, offered := range []string{"", "Bearer ", "Bearer " + testToken + "x", "Basic " + testToken} {
			if got := ask(h, method, path, "", "Authorization", offered).Code; got != 401 {
				t.Errorf("%s with %q: status %d", request, offered, got)
			}
		}
	}
	for path, want := range map[string]int{"/healthz": 200, "/readyz": 503, assetURL("style.css"): 200} {
		if w := ask(h, "GET", path, ""); w.Code != want || strings.Contains(w.Body.String(), "db.internal") {
			t.Errorf("%s with no token: status %d, %.80s", path, w.Code, w.Body)
		}
	}
	bearer := []string{"Authorization", "bearer " + testToken}
	if body := ask(h, "GET", "/readyz", "", bearer...).Body.String(); !strings.Contains(body, "db.internal") {
		t.Errorf("/readyz with the token gives no reason: %s", body)
	}
	if got := ask(h, "POST", "/api/v1/observations", "", bearer...).Code; got != 202 {
		t.Errorf("posting with the token: status %d", got)
	}
	if got := ask(guarded(DefaultConfig()), "POST", "/api/v1/observations", "", "Authorization", "Bearer ").Code; got != 403 {
		t.Errorf("posting where no token is configured: status %d", got)
	}
}

func TestASessionReadsButCannotWrite(t *testing.T) {
	h := guarded(Config{Token: testToken})
	if w := ask(h, "POST", "/signin", "token=wrong"); w.Code != 401 || w.Header().Get("Set-Cookie") != "" {
		t.Errorf("a wrong token: status %d, headers %v", w.Code, w.Header())
	}
	if got := ask(h, "POST", "/signin", "token="+testToken, "Sec-Fetch-Site", "cross-site").Code; got != 403 {
		t.Errorf("signing in from another site: status %d", got)
	}
	cookie, err := http.ParseSetCookie(ask(h, "POST", "/signin", "token="+testToken, "Origin", "https://127.0.0.1:8080").Header().Get("Set-Cookie"))
	if err != nil || !cookie.HttpOnly || !cookie.Secure || strings.Contains(cookie.Value, testToken) {
		t.Fatalf("the cookie is %v (%v)", cookie, err)
	}
	status := func(h http.Handler, method, path, session string) int {
		return ask(h, method, path, "", "Cookie", sessionCookie+"="+session).Code
	}
	if got := status(guarded(Config{Token: testToken}), "GET", "/metrics", cookie.Value); got != 200 {
		t.Errorf("reading from another process: status %d", got)
	}
	expired := session(testToken, time.Now().Unix()-1)
	for what, got := range map[string]int{
		"writing":     status(h, "POST", "/api/v1/observations", cookie.Value),
		"a new token": status(guarded(Config{Token: testToken + "2"}), "GET", "/metrics", cookie.Value),
		"expired":     status(h, "GET", "/metrics", expired),
		"prolonged":   status(h, "GET", "/metrics", "9"+cookie.Value),
	} {
		if got != 401 {
			t.Errorf("%s: status %d", what, got)
		}
	}
}

func TestSigningInStaysOnTheSite(t *testing.T) {
	h := guarded(Config{Token: testToken})
	for next, want := range map[string]string{
		"/series/hpi.us?window=2007": "/series/hpi.us?window=2007",
		"":                           "/", "//example.org": "/", `/\example.org`: "/", "/\t/example.org": "/", "https://example.org": "/",
	} {
		if got := ask(h, "POST", "/signin", url.Values{"token": {testToken}, "next": {next}}.Encode()).Header().Get("Location"); got != want {
			t.Errorf("next %q leads to %q, want %q", next, got, want)
		}
	}
}

func TestBadRequestsAreNamed(t *testing.T) {
	h := guarded(DefaultConfig())
	for _, c := range []struct {
		request string
		status  int
		says    string
	}{
		{"GET /nothing", 404, "no page at this address"},
		{"GET /api/v1/nothing", 404, `{"error":"There is no such endpoint`},
		{"DELETE /api/v1/series", 405, "only GET"},
		{"GET /api/v1/observations", 405, "only POST"},
		{"GET /api/v1/series?limit=1001", 400, "from 1 to 1000"},
		{"GET /api/v1/series?offset=-1&state=bad", 400, "critical unwatched warning"},
		{"GET /api/v1/series?search=x", 400, "unknown parameter"},
		{"GET /api/v1/series?q=" + strings.Repeat("x", 201), 400, "shorten it"},
		{"GET /api/v1/alerts?kind=skew", 400, "asymmetry"},
		{"GET /api/v1/series/x/results?from=soon", 400, "is not a period"},
		{"GET /?page=99999999999999999999", 400, "whole number"},
		{"GET /alerts?view=%3Cb%3E", 400, "&lt;b&gt;"},
	} {
		method, target, _ := strings.Cut(c.request, " ")
		w := ask(h, method, target, "")
		if w.Code != c.status || !strings.Contains(w.Body.String(), c.says) || w.Header().Get("Content-Security-Policy") != contentPolicy {
			t.Errorf("%s: status %d, %s", c.request, w.Code, w.Body)
		}
	}
}

func TestTheReadTokenCannotPost(t *testing.T) {
	const readToken, observations = "a-token-that-only-reads", "/api/v1/observations"
	for _, c := range []Config{{Token: testToken, ReadToken: readToken}, {ReadToken: readToken}} {
		h := guarded(c)
		signedIn := ask(h, "POST", "/signin", "token="+readToken).Header().Get("Set-Cookie")
		cookie, _, _ := strings.Cut(signedIn, ";")
		for _, try := range []struct {
			method, path, header, value string
			want                        int
		}{
			{"GET", "/metrics", "Authorization", "Bearer " + readToken, 200},
			{"GET", "/metrics", "Cookie", cookie, 200},
			{"GET", "/metrics", "Authorization", "Bearer ", 401},
			{"POST", observations, "Authorization", "Bearer " + readToken, 403},
			{"POST", observations, "Authorization", "Bearer ", 401},
			{"POST", observations, "Cookie", cookie, 401},
		} {
			if got := ask(h, try.method, try.path, "", try.header, try.value).Code; got != try.want {
				t.Errorf("%+v: %+v got %d", c, try, got)
			}
		}
		if c.Token != "" && ask(h, "POST", observations, "", "Authorization", "Bearer "+c.Token).Code != 202 {
			t.Error("the full token could not post")
		}
		c.ReadToken += "2"
		if got := ask(guarded(c), "GET", "/metrics", "", "Cookie", cookie).Code; got != 401 {
			t.Errorf("a session outlived its token: %d", got)
		}
	}
}
