package feed

import (
	"bytes"
	"compress/gzip"
	"context"
	"errors"
	"fmt"
	"io"
	"net/http"
	"strings"
	"testing"
	"time"

	"github.com/cyclewatch/cyclewatch/series"
)

const twoQuartersRead = "2024-Q1=100.5 2024-Q2=101.5"

// raw answers with these bytes and closes the connection.
func raw(reply string) http.HandlerFunc {
	return func(w http.ResponseWriter, _ *http.Request) {
		if conn, _, err := http.NewResponseController(w).Hijack(); err == nil {
			_, _ = io.WriteString(conn, reply)
			conn.Close()
		}
	}
}

func TestConditionalRequests(t *testing.T) {
	for name, etag := range map[string]string{"by ETag": `"v1"`, "by date": ""} {
		t.Run(name, func(t *testing.T) {
			p := quarterly(Source{URL: serve(t, func(w http.ResponseWriter, r *http.Request) {
				modified := time.Unix(1e9, 0)
				if etag != "" {
					w.Header().Set("ETag", etag)
					modified = time.Time{}
				}
				http.ServeContent(w, r, "", modified, strings.NewReader(twoQuarters))
			})})
			p.gives(t, twoQuartersRead)
			p.gives(t, "")
			p.gives(t, "")
			p.From = "2024-Q2" // New settings must not be answered with a 304.
			p.gives(t, "2024-Q2=101.5")
			p.state = []byte("not a state")
			p.gives(t, "2024-Q2=101.5")
		})
	}
}

func TestNothingNewBeforeAnyDataIsNoted(t *testing.T) {
	r, err := Fetch(t.Context(), Source{URL: serve(t, text(http.StatusNoContent, ""))}, series.Quarterly, nil)
	if err != nil || len(r.Observations) > 0 || !strings.Contains(fmt.Sprint(r.Notes), "never given data") {
		t.Errorf("got %+v, %v", r, err)
	}
}

func TestBrokenRepliesGiveAnErrorAndChangeNothing(t *testing.T) {
	const ok, cut = "HTTP/1.1 200 OK\r\nETag: \"bad\"\r\nConnection: close\r\n", "period,value\n2024-Q1,100.5\n2024-Q2,10"
	for name, test := range map[string]struct {
		answer http.HandlerFunc
		want   string
	}{
		"404":          {text(404, "no /SECRETSECRET here"), "HTTP 404"},
		"503":          {text(503, "<html>down</html>"), "HTTP 503"},
		"206":          {text(206, cut), "HTTP 206"},
		"empty":        {text(200, ""), "is empty"},
		"header only":  {text(200, "period,value\n"), "the reply"},
		"HTML as CSV":  {raw(ok + "Content-Type: text/csv\r\n\r\n\ufeff\n<!DOCTYPE html><p>2024-Q1,5\n"), "web page"},
		"short":        {raw(ok + "Content-Length: 99\r\n\r\n" + cut), "cut short"},
		"short chunks": {raw(ok + fmt.Sprintf("Transfer-Encoding: chunked\r\n\r\n%x\r\n%s\r\n", len(cut), cut)), "cut short"},
		"no length":    {raw(ok + "\r\n" + cut), "mid-line"},
		"huge":         {raw(ok + "Content-Length: 9000000000\r\n\r\n"), "over 256 MB"},
		"monthly":      {text(200, "date,value\n2024-01-01,1\n2024-02-01,2\n2024-03-01,3\n"), "quarterly"},
		"annual":       {text(200, "date,value\n2019-01-01,1\n2020-01-01,2\n2021-01-01,3\n2022-01-01,4\n2023-01-01,5\n2024-01-01,6\n"), "quarterly"},
		"loop":         {func(w http.ResponseWriter, r *http.Request) { http.Redirect(w, r, r.URL.Path, http.StatusFound) }, "redirects"},
	} {
		t.Run(name, func(t *testing.T) {
			p := quarterly(Source{URL: serve(t, func(w http.ResponseWriter, r *http.Request) {
				if r.Header.Get("If-None-Match") != "" {
					test.answer(w, r)
					return
				}
				w.Header().Set("ETag", `"good"`)
				text(200, twoQuarters)(w, r)
			}) + "/SECRETSECRET"})
			p.gives(t, twoQuartersRead)
			before := string(p.state)
			if p.fails(t, test.want); string(p.state) != before {
				t.Errorf("the state went from %s to %s", before, p.state)
			}
		})
	}
}

func TestMeterStopsAReplyWithoutALength(t *testing.T) {
	if _, err := io.ReadAll(&meter{reader: strings.NewReader(twoQuarters), left: 10}); !errors.Is(err, errTooLarge) {
		t.Errorf("error = %v", err)
	}
}

func TestStalledDownload(t *testing.T) {
	p := quarterly(Source{Timeout: 100 * time.Millisecond, URL: serve(t, func(w http.ResponseWriter, r *http.Request) {
		text(200, twoQuarters)(w, r)
		_ = http.NewResponseController(w).Flush()
		<-r.Context().Done()
	})})
	p.fails(t, "no complete reply in time")

	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := Fetch(ctx, p.Source, p.frequency, nil); !errors.Is(err, context.Canceled) {
		t.Errorf("after cancelling, error = %v", err)
	}
}

func TestRedirectLeavesSecretsBehind(t *testing.T) {
	var packed bytes.Buffer
	w := gzip.NewWriter(&packed)
	_, _ = io.WriteString(w, twoQuarters)
	w.Close()
	mirror := serve(t, func(w http.ResponseWriter, r *http.Request) {
		if strings.Contains(fmt.Sprint(r.Header), "SECRET") {
			t.Errorf("the mirror was sent %v", r.Header)
		}
		text(200, packed.String())(w, r)
	})
	origin := serve(t, func(w http.ResponseWriter, r *http.Request) {
		if r.Header.Get("X-Key") == "SECRET" {
			http.Redirect(w, r, mirror, http.StatusFound)
		}
	})
	quarterly(Source{URL: origin + "?key=SECRET", Headers: map[string]string{"X-Key": "SECRET"}}).gives(t, twoQuartersRead)
}
