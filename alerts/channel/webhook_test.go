package channel

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"net/http"
	"reflect"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/cyclewatch/cyclewatch/alerts"
)

// The secret, and the signature below, are the Standard Webhooks test vector.
const exampleSecret = "whsec_MfKQ9r8GKYqrTwjUPD8ILPZIo2LaLaSw"

func TestWebhookSignsAsTheStandardSays(t *testing.T) {
	r := receive(t, nil)
	hook := &Webhook{URL: r.URL, Secret: exampleSecret, Headers: map[string]string{"X-Team": "risk"}}
	key, _ := hook.key()
	if got := sign(key, "msg_p5jXN8AQM9LWM0D4loKWxJek", "1614265330", []byte(`{"test": 2432232314}`)); got != "v1,g0hM9SsE+OTPJTGt/tmIKtSyZlE3uFJELVlNIOLJ1OE=" {
		t.Fatalf("signature of the test vector = %s", got)
	}

	ch, a, start := open(t, Config{Webhook: hook}), warning(), time.Now().Unix()
	send(t, ch, a)
	send(t, ch, a)
	if len(r.got()) != 2 {
		t.Fatalf("got %d requests", len(r.got()))
	}
	for _, req := range r.got() {
		var body alerts.Alert
		if err := json.Unmarshal(req.body, &body); err != nil || !reflect.DeepEqual(body, a) {
			t.Errorf("body %s, error %v", req.body, err)
		}
		stamp := req.header.Get("webhook-timestamp")
		if at, _ := strconv.ParseInt(stamp, 10, 64); at < start || req.header.Get("webhook-id") != a.ID ||
			req.header.Get("webhook-signature") != sign(key, a.ID, stamp, req.body) || req.header.Get("X-Team") != "risk" {
			t.Errorf("headers %v", req.header)
		}
	}
}

func TestWebhookWithoutSecretIsUnsigned(t *testing.T) {
	r := receive(t, func(w http.ResponseWriter, _ *http.Request) { w.WriteHeader(http.StatusNoContent) })
	send(t, open(t, Config{Webhook: &Webhook{URL: r.URL}}), warning())
	if h := r.got()[0].header; h.Get("webhook-signature") != "" || h.Get("webhook-id") != "e1" {
		t.Errorf("headers %v", h)
	}
}

func TestWebhookFollowsNoRedirect(t *testing.T) {
	elsewhere := receive(t, nil)
	for _, status := range []int{301, 302, 307, 308} {
		r := receive(t, func(w http.ResponseWriter, req *http.Request) { http.Redirect(w, req, elsewhere.URL, status) })
		wantError(t, open(t, Config{Webhook: &Webhook{URL: r.URL}}).Send(t.Context(), warning()), "redirects are not followed")
	}
	if len(elsewhere.got()) > 0 {
		t.Error("a redirect was followed")
	}
}

func TestErrorsAreShortAndKeepSecrets(t *testing.T) {
	for want, answer := range map[string]http.HandlerFunc{
		"EOF": hangUp,
		"HTTP 401 Unauthorized: you sent": func(w http.ResponseWriter, r *http.Request) {
			_, password, _ := r.BasicAuth()
			http.Error(w, fmt.Sprint("you sent \x00\x1b\xff\n", r.URL, r.Header, password), http.StatusUnauthorized)
		},
		"HTTP 500": func(w http.ResponseWriter, r *http.Request) {
			w.WriteHeader(http.StatusInternalServerError)
			for r.Context().Err() == nil {
				fmt.Fprint(w, strings.Repeat("endless ", 1000))
			}
		},
	} {
		address := strings.Replace(receive(t, answer).URL, "//", "//me:pw1@", 1) + "/hooks/PATHTOKEN?key=QUERYTOKEN"
		ch := open(t, Config{Webhook: &Webhook{URL: address, Headers: map[string]string{"X-Key": "Token HEADERTOKEN"}}})
		err := ch.Send(t.Context(), warning())
		wantError(t, err, want, "pw1", "bWU6cHcx" /* me:pw1 */, "PATHTOKEN", "QUERYTOKEN", "HEADERTOKEN", "\x00", "\x1b", "\xff", "\n")
		if len(err.Error()) > 600 {
			t.Errorf("the error is %d bytes long", len(err.Error()))
		}
	}
}

func TestHangingReceiver(t *testing.T) {
	r := receive(t, func(_ http.ResponseWriter, r *http.Request) { <-r.Context().Done() })
	ch := open(t, Config{Webhook: &Webhook{URL: r.URL}, Timeout: 50 * time.Millisecond})
	wantError(t, ch.Send(t.Context(), warning()), "no complete reply in time")

	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if err := ch.Send(ctx, warning()); !errors.Is(err, context.Canceled) {
		t.Errorf("after cancelling, error = %v", err)
	}
}
