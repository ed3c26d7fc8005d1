package promises

import (
	"cmp"
	"fmt"
	"io"
	"net"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"github.com/getkin/kin-openapi/openapi3"
	"github.com/nats-io/nats.go/jetstream"
	"github.com/tidwall/gjson"

	"github.com/cyclewatch/cyclewatch/internal/testbed"
)

const (
	httpToken = "0123456789abcdef"
	// The series a is fed from a file, and b has no data. Both go stale at once. No other
	// kind is watched, since which of those fire is a result and may be corrected.
	serviceConfig = `
http: {listen: %q, token: ` + httpToken + `}
series:
  - {name: a, title: Simulated, frequency: monthly, transform: diff, window: 60, backfill: 2, tests: [asymmetry], models: [naive, ar],
     horizon: 2, paths: 100, schedule: "@every 1s", source: {url: %q}, stale_after: 1s, alerts: {kinds: [stale]}}
  - {name: b, frequency: monthly, stale_after: 1s, schedule: "@every 1s"}
`
)

// pages are the routes that openapi.yaml does not list.
var pages = []string{
	"GET /", "GET /alerts", "GET /series/a", "GET /healthz", "GET /readyz", "GET /metrics", "POST /signin", "POST /signout",
	"GET /series/a/observations.csv", "GET /series/a/transformed.csv", "GET /series/a/revisions.csv",
	"GET /series/a/results.csv", "GET /series/a/forecasts.csv", "GET /series/a/alerts.csv",
}

// service is a running monitor with a row in every view and a sample of every metric.
type service struct {
	*testing.T
	testbed.SQL
	js      jetstream.JetStream
	address string
}

func startService(t *testing.T, monitor string) service {
	postgres, nats := testbed.Database(t), testbed.NewNATS(t)
	source := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) {
		fmt.Fprintln(w, "month,value")
		for i := range 72 {
			fmt.Fprintf(w, "%d-%02d,%d\n", 2000+i/12, 1+i%12, 100+i*i%17)
		}
	}))
	t.Cleanup(source.Close)
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	must(t, err)
	must(t, listener.Close())
	s := service{t, testbed.Connect(t, postgres), nats.JetStream(), listener.Addr().String()}

	dir := t.TempDir()
	file := filepath.Join(dir, "monitor.yaml")
	must(t, os.WriteFile(file, fmt.Appendf(nil, serviceConfig, s.address, source.URL), 0o600))
	flags := []string{"--config", file, "--data-dir", filepath.Join(dir, "data"), "--postgres-url", postgres, "--nats-url", nats.URL}
	run(t, monitor, append([]string{"silence", "--series", "c", "--kind", "stale", "--for", "1h", "--reason", "simulated"}, flags...)...)
	process := command(t, monitor, append([]string{"run", "--log-level", "warn"}, flags...)...)
	must(t, process.Start())
	t.Cleanup(func() { _ = process.Wait() }) // The end of the test's context kills it.

	s.Await(`SELECT count(*) > 0 FROM monitor.forecast_accuracy`, "t")
	for subject, message := range map[string]string{"monitor.obs.a": `{"period": "2000-02", "value": 102}`, "monitor.obs.unknown": `{}`} {
		_, err := s.js.Publish(t.Context(), subject, []byte(message))
		must(t, err)
	}
	s.Await(`SELECT (SELECT count(*) FROM monitor.rejects), (SELECT count(*) FROM monitor.observation_history),
		(SELECT count(*) FROM monitor.deliveries JOIN monitor.alerts a USING (id) WHERE a.kind = 'stale' AND a.state = 'firing' AND status = 'delivered'),
		EXISTS (SELECT FROM monitor.series WHERE due_since IS NOT NULL OR backfilling)`, "1|73|2|f")
	return s
}

func (s service) request(method, path, contentType, body string) (status int, media, text string) {
	request, err := http.NewRequestWithContext(s.Context(), method, "http://"+s.address+path, strings.NewReader(body))
	must(s.T, err)
	request.Header.Set("Authorization", "Bearer "+httpToken)
	request.Header.Set("Content-Type", contentType)
	reply, err := http.DefaultTransport.RoundTrip(request)
	must(s.T, err)
	defer reply.Body.Close()
	content, err := io.ReadAll(reply.Body)
	must(s.T, err)
	media, _, _ = strings.Cut(reply.Header.Get("Content-Type"), ";")
	return reply.StatusCode, media, string(content)
}

func (s surface) addService(t *testing.T, monitor string) {
	running := startService(t, monitor)
	for column := range strings.SplitSeq(running.Exec(`
		SELECT 'monitor.' || relname || '.' || attname || ' ' || format_type(atttypid, NULL)
		FROM pg_attribute JOIN pg_class c ON c.oid = attrelid WHERE relnamespace = 'monitor'::regnamespace AND attnum > 0`), "\n") {
		s.add("column", column)
	}

	stream, err := running.js.Stream(t.Context(), "MONITOR_ALERTS")
	must(t, err)
	alert, err := stream.GetLastMsgForSubject(t.Context(), "monitor.alerts.stale.b")
	must(t, err)
	s.add("subject", alert.Subject)
	s.addJSON("alert", gjson.ParseBytes(alert.Data))

	for _, page := range pages {
		method, path, _ := strings.Cut(page, " ")
		s.addRoute(running, method, path, "application/x-www-form-urlencoded", "token="+httpToken)
	}
	s.addRoute(running, http.MethodGet, "/api/v1/series/missing", "", "")
	_, _, text := running.request(http.MethodGet, "/api/v1/openapi.yaml", "", "")
	api, err := openapi3.NewLoader().LoadFromData([]byte(text))
	must(t, err)
	for path, item := range api.Paths.Map() {
		for method, operation := range item.Operations() {
			s.addOperation(method+" "+path, append(operation.Parameters, item.Parameters...), operation)
			// It repeats a value, so no other reply depends on whether it came first.
			s.addRoute(running, method, "/api/v1"+strings.Replace(path, "{name}", "a", 1), "application/json",
				`{"series": "a", "observations": [{"period": "2000-01", "value": 100}]}`)
		}
	}
}

func (s surface) addRoute(running service, method, path, contentType, body string) {
	status, media, text := running.request(method, path, contentType, body)
	s.add("route", method, path, strconv.Itoa(status), cmp.Or(media, "empty"))
	switch {
	case path == "/metrics":
		s.addMetrics(text)
	case media == "application/json":
		s.addJSON(method+" "+path+" ", gjson.Parse(text))
	case media == "text/csv":
		header, _, _ := strings.Cut(text, "\n")
		for heading := range strings.SplitSeq(strings.Trim(header, "\uFEFF\r"), ",") {
			s.add("csv", path, heading)
		}
	}
}

var (
	metricType   = regexp.MustCompile(`(?m)^# TYPE (monitor_\w+ \w+)$`)
	metricSample = regexp.MustCompile(`(?m)^(monitor_\w+)\{(.*)\} `)
	labelValue   = regexp.MustCompile(`="[^"]*"`)
)

func (s surface) addMetrics(text string) {
	for _, m := range metricType.FindAllStringSubmatch(text, -1) {
		s.add("metric", m[1])
	}
	for _, m := range metricSample.FindAllStringSubmatch(text, -1) {
		s.add("metric", m[1]+"{"+labelValue.ReplaceAllString(m[2], "")+"}")
	}
}

// addOperation adds what openapi.yaml says, which covers the fields that are empty
// in this run's replies. The tests of internal/web hold it to the handlers.
func (s surface) addOperation(name string, parameters openapi3.Parameters, operation *openapi3.Operation) {
	for _, p := range parameters {
		s.addSchema(name+" ?"+p.Value.Name, p.Value.Schema.Value)
	}
	for status, response := range operation.Responses.Map() {
		if content := response.Value.Content.Get("application/json"); content != nil && strings.HasPrefix(status, "2") {
			s.addSchema(name+" "+status, content.Schema.Value)
		}
	}
}

func (s surface) addSchema(path string, schema *openapi3.Schema) {
	for _, kind := range schema.Type.Slice() {
		s.add("openapi", path, kind)
	}
	for _, value := range schema.Enum {
		s.add("openapi", path, "=", fmt.Sprint(value))
	}
	for name, property := range schema.Properties {
		s.addSchema(path+"."+name, property.Value)
	}
	for _, part := range schema.AllOf {
		s.addSchema(path, part.Value)
	}
	if schema.Items != nil {
		s.addSchema(path+"[]", schema.Items.Value)
	}
}
