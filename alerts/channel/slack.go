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

// Slack posts to an incoming webhook, at most once a second. Its channel is a Digester.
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
	// slackRoom is the longest text that Slack shows as one message.
	slackRoom = 4000
)

type slackChannel struct {
	endpoint
	pacer outbound.Pacer
}

func (s *slackChannel) Send(ctx context.Context, a alerts.Alert) error {
	return s.SendDigest(ctx, []alerts.Alert{a})
}

func (s *slackChannel) SendDigest(ctx context.Context, events []alerts.Alert) error {
	if len(events) == 0 {
		return nil
	}
	body, err := json.Marshal(struct {
		Text        string `json:"text"`
		UnfurlLinks bool   `json:"unfurl_links"`
	}{Text: slackText(events)})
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

func slackText(events []alerts.Alert) string {
	escape := slackEscaper.Replace
	if len(events) == 1 {
		a := events[0]
		return slackSentence(a) + "\n" + slackLink(a.Link, a.Series) + " · " + escape(kindInWords(a.Kind)+" · alert "+a.ID)
	}
	d := newDigest(events)
	foot := "\n" + slackLink(d.link(), d.tally())
	line := func(a alerts.Alert) string { return slackSentence(a) + " " + slackLink(a.Link, a.Series) + "\n" }
	return d.text(slackRoom-len(foot), line, escape) + foot
}

func slackSentence(a alerts.Alert) string {
	const longest = 700 // Escaping can make it five times as long.
	return "*[" + level(a) + "]* " + slackEscaper.Replace(shorten(longest, outbound.OneLine(a.Summary)))
}

func slackLink(address, label string) string {
	if address == "" {
		return slackEscaper.Replace(label)
	}
	return "<" + slackEscaper.Replace(strings.ReplaceAll(address, "|", "%7C")+"|"+label) + ">"
}
