package channel

import (
	"context"
	"crypto/hmac"
	"crypto/sha256"
	"encoding/base64"
	"encoding/json"
	"errors"
	"strconv"
	"strings"
	"time"

	"github.com/nats-io/nats.go/jetstream"

	"github.com/cyclewatch/cyclewatch/alerts"
	"github.com/cyclewatch/cyclewatch/internal/outbound"
)

// Webhook posts each alert as JSON, with the headers of Standard Webhooks.
type Webhook struct {
	URL string `yaml:"url"`
	// Secret, if set, signs each request. It is whsec_ and a key in base64.
	Secret string `yaml:"secret"`
	// Headers are added to each request.
	Headers map[string]string `yaml:"headers"`
	// Template, if set, is a text/template that gives the JSON to post in place of
	// the alert's own. Its text fields print escaped for a JSON string.
	Template string `yaml:"template"`
}

func (w *Webhook) problems() outbound.Problems {
	p := outbound.Problems{}
	p.Add("url", outbound.CheckURL(w.URL))
	p.Add("headers", outbound.CheckHeaders(w.Headers, "Webhook-Id", "Webhook-Timestamp", "Webhook-Signature"))
	_, err := w.key()
	p.Add("secret", err)
	_, err = w.body()
	p.Add("template", err)
	return p
}

// body returns the function that makes a request's body.
func (w *Webhook) body() (func(alerts.Alert) ([]byte, error), error) {
	if w.Template == "" {
		return func(a alerts.Alert) ([]byte, error) { return json.Marshal(a) }, nil
	}
	t, err := parseTemplate(w.Template)
	return func(a alerts.Alert) ([]byte, error) { return render(t, a) }, err
}

func (w *Webhook) key() ([]byte, error) {
	if w.Secret == "" {
		return nil, nil
	}
	encoded, marked := strings.CutPrefix(w.Secret, "whsec_")
	key, err := base64.RawStdEncoding.DecodeString(strings.TrimRight(encoded, "="))
	if !marked || err != nil || len(key) == 0 {
		return nil, errors.New(`must be whsec_ and a key in base64; make one with: echo "whsec_$(openssl rand -base64 32)"`)
	}
	return key, nil
}

func (w *Webhook) open(c Config, _ jetstream.JetStream) (Channel, error) {
	key, err := w.key()
	if err != nil {
		return nil, err
	}
	body, err := w.body()
	return webhookChannel{endpoint{w.URL, w.Headers, c.Timeout}, key, body}, err
}

type webhookChannel struct {
	endpoint
	key  []byte
	body func(alerts.Alert) ([]byte, error)
}

func (w webhookChannel) Send(ctx context.Context, a alerts.Alert) error {
	body, err := w.body(a)
	if err != nil {
		return err
	}
	// The time is the attempt's, not the event's: receivers refuse old ones as replays.
	timestamp := strconv.FormatInt(time.Now().Unix(), 10)
	headers := map[string]string{"webhook-id": a.ID, "webhook-timestamp": timestamp}
	if w.key != nil {
		headers["webhook-signature"] = sign(w.key, a.ID, timestamp, body)
	}
	return w.post(ctx, body, headers)
}

func sign(key []byte, id, timestamp string, body []byte) string {
	mac := hmac.New(sha256.New, key)
	mac.Write([]byte(id + "." + timestamp + "."))
	mac.Write(body)
	return "v1," + base64.StdEncoding.EncodeToString(mac.Sum(nil))
}
