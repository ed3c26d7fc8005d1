package channel

import (
	"context"
	"encoding/json"
	"strings"
	"time"

	"github.com/nats-io/nats.go/jetstream"

	"github.com/cyclewatch/cyclewatch/alerts"
	"github.com/cyclewatch/cyclewatch/internal/outbound"
)

// Slack posts each alert to an incoming webhook, at most one a second.
type Slack struct {
	// URL is the incoming webhook's address, which is itself the secret.
	URL string `yaml:"url"`
}

func (s *Slack) problems() outbound.Problems {
	p := outbound.Problems{}
	p.Add("url", outbound.CheckURL(s.URL))
	return p
}

func (s *Slack) open(c Config, _ jetstream.JetStream) (Channel, error) {
	return &slackChannel{endpoint: endpoint{url: s.URL, timeout: c.Timeout}}, nil
}

const (
	slackGap      = time.Second
	slackPatience = 5 * time.Second
)

type slackChannel struct {
	endpoint
	pacer outbound.Pacer
}

func (s *slackChannel) Send(ctx context.Context, a alerts.Alert) error {
	body, err := json.Marshal(struct {
		Text        string `json:"text"`
		UnfurlLinks bool   `json:"unfurl_links"`
	}{Text: slackText(a)})
	if err != nil {
		return err
	}
	if err := s.pacer.Wait(ctx, slackGap, slackPatience); err != nil {
		return s.fail(err)
	}
	err = s.post(ctx, body, nil)
	s.pacer.Heed(err)
	return err
}

// Slack decodes these three and no others. Escaped, no text can form a mention
// (<!channel>) or a disguised link.
var slackEscaper = strings.NewReplacer("&", "&amp;", "<", "&lt;", ">", "&gt;")

func slackText(a alerts.Alert) string {
	text := "*" + slackEscaper.Replace(headline(a)) + "*\n" + slackEscaper.Replace(a.Summary) + "\n"
	if a.Link != "" {
		text += "<" + slackEscaper.Replace(strings.ReplaceAll(a.Link, "|", "%7C")) + "|Open the series> · "
	}
	return text + "alert " + slackEscaper.Replace(a.ID)
}
