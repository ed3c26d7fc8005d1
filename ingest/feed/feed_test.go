package feed

import (
	"errors"
	"fmt"
	"io"
	"maps"
	"net/http"
	"net/http/httptest"
	"slices"
	"strings"
	"testing"

	"github.com/goccy/go-yaml"

	"github.com/cyclewatch/cyclewatch/internal/outbound"
	"github.com/cyclewatch/cyclewatch/internal/sample"
	"github.com/cyclewatch/cyclewatch/series"
)

const twoQuarters = "period,value\n2024-Q1,100.5\n2024-Q2,101.5\n"

// serve starts a loopback stand-in for a publisher.
func serve(t *testing.T, answer http.HandlerFunc) string {
	server := httptest.NewServer(answer)
	t.Cleanup(func() {
		pacers.Delete(outbound.Host(server.URL)) // Another test may get this port.
		server.Close()
	})
	return server.URL
}

func text(status int, body string) http.HandlerFunc {
	return func(w http.ResponseWriter, _ *http.Request) {
		w.WriteHeader(status)
		_, _ = io.WriteString(w, body)
	}
}

// inTurn gives each answer once, in order.
func inTurn(t *testing.T, answers ...http.HandlerFunc) http.HandlerFunc {
	queue := make(chan http.HandlerFunc, len(answers))
	for _, answer := range answers {
		queue <- answer
	}
	return func(w http.ResponseWriter, r *http.Request) {
		select {
		case answer := <-queue:
			answer(w, r)
		default:
			t.Errorf("one request too many: %s", r.URL)
		}
	}
}

// recorded answers with a publisher's real reply.
func recorded(t *testing.T, name string) http.HandlerFunc {
	t.Helper()
	data, err := sample.File("downloads/" + name)
	if errors.Is(err, sample.ErrNoOutsideData) {
		t.Skip(err)
	} else if err != nil {
		t.Fatal(err)
	}
	return text(http.StatusOK, string(data))
}

// poller polls as the service does, keeping the state between polls.
type poller struct {
	Source
	frequency series.Frequency
	state     []byte
	err       error // Of the last poll.
}

func quarterly(s Source) *poller { return &poller{Source: s, frequency: series.Quarterly} }

func (p *poller) poll(t *testing.T) ([]series.Observation, error) {
	r, err := Fetch(t.Context(), p.Source, p.frequency, p.state)
	p.state, p.err = r.State, err
	return r.Observations, err
}

func (p *poller) succeeds(t *testing.T) []series.Observation {
	t.Helper()
	observations, err := p.poll(t)
	if err != nil {
		t.Fatal(err)
	}
	return observations
}

func (p *poller) gives(t *testing.T, want string) {
	t.Helper()
	if got := spell(p.frequency, p.succeeds(t)); got != want {
		t.Fatalf("got %q, want %q", got, want)
	}
}

func (p *poller) fails(t *testing.T, want string) {
	t.Helper()
	observations, err := p.poll(t)
	if err == nil || !strings.Contains(err.Error(), want) || len(observations) > 0 {
		t.Fatalf("got %d observations and error %v; want none and %q", len(observations), err, want)
	}
	if strings.Contains(err.Error()+string(p.state), "SECRET") {
		t.Errorf("a secret is in error %q or state %s", err, p.state)
	}
}

// spell writes observations like "2024-Q1=100.5 2024-Q2=none@2024-08-01".
func spell(f series.Frequency, observations []series.Observation) string {
	var words []string
	for _, o := range observations {
		word := fmt.Sprint(f.Format(o.Period), "=", o.Value)
		if o.Withdrawn {
			word = f.Format(o.Period) + "=none"
		}
		if !o.KnownAt.IsZero() {
			word += "@" + series.Daily.Format(o.KnownAt)
		}
		words = append(words, word)
	}
	return strings.Join(words, " ")
}

func TestProblems(t *testing.T) {
	for entry, want := range map[string][]string{
		`fred: {id: GDP}, from: 1990-Q1`:                              nil,
		`sdmx: {provider: bis, flow: WS_SPP, key: Q.US.N.628}`:        nil,
		`url: "https://example.org/a.csv", column: x, where: {a: b}`:  nil,
		`directory: in, pattern: "*.csv", settle: 1m`:                 nil,
		`schedule: "@daily"`:                                          {""},
		`fred: {id: GDP}, directory: in`:                              {""},
		`fred: {id: "GDP&x", vintages: true, base_url: "http://h/?"}`: {"fred.base_url", "fred.id", "fred.vintages"},
		`sdmx: {provider: imf, flow: a/b, key: ..}`:                   {"sdmx.flow", "sdmx.key", "sdmx.provider"},
		`sdmx: {provider: oecd, flow: DF_X, key: A}`:                  {"sdmx.flow"},
		`url: "ftp://h/SECRET", all: true, date_order: x`:             {"all", "date_order", "url"},
		`url: "http://h", pattern: a, settle: 1s, timeout: 1h`:        {"pattern", "settle", "timeout"},
		`directory: in, pattern: "[", headers: {a: b}, timeout: 1s`:   {"headers", "pattern", "timeout"},
	} {
		var s Source
		if err := yaml.UnmarshalWithOptions([]byte("{"+entry+"}"), &s, yaml.Strict()); err != nil {
			t.Fatal(err)
		}
		problems := s.Problems()
		if got := slices.Sorted(maps.Keys(problems)); !slices.Equal(got, want) || strings.Contains(fmt.Sprint(problems, s), "SECRET") {
			t.Errorf("%s: got %v, want problems at %q", entry, problems, want)
		}
	}
	quarterly(Source{}).fails(t, "says nothing to read")
}
