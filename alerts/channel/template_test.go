package channel

import (
	"encoding/json"
	"html"
	"os"
	"regexp"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/goccy/go-yaml"
	"github.com/tidwall/gjson"
	"pgregory.net/rapid"

	"github.com/cyclewatch/cyclewatch/alerts"
)

// documented returns the channels of the manual that have a template.
func documented(t *testing.T) map[string]Config {
	manual, err := os.ReadFile("../../docs/channels.md")
	if err != nil {
		t.Fatal(err)
	}
	found := make(map[string]Config)
	for _, block := range regexp.MustCompile("(?s)```yaml\n(.*?)```").FindAllSubmatch(manual, -1) {
		if !strings.Contains(string(block[1]), "template:") {
			continue
		}
		var file struct{ Channels []Config }
		if err := yaml.UnmarshalWithOptions(block[1], &file, yaml.Strict()); err != nil {
			t.Fatal(err)
		}
		for _, c := range file.Channels {
			found[c.Name] = c
		}
	}
	return found
}

// Each chat gives the text that a reader would see, and fails on what its
// service's documentation refuses or takes for markup.
var chats = map[string]func(*testing.T, gjson.Result) string{
	"teams": func(t *testing.T, body gjson.Result) string {
		card := body.Get("attachments.0.content")
		if body.Get("type").Str != "message" || body.Get("attachments.0.contentType").Str != "application/vnd.microsoft.card.adaptive" ||
			card.Get("type").Str != "AdaptiveCard" || card.Get("version").Str < "1.2" || card.Get(`actions.#(url=="")`).Exists() || len(body.Raw) > 28_000 {
			t.Errorf("Teams would refuse %s", body)
		}
		return card.Get(`body.#(type=="RichTextBlock").inlines.#(type=="TextRun").text`).Str
	},
	"discord": func(t *testing.T, body gjson.Result) string {
		content := body.Get("content").Str
		if utf8.RuneCountInString(content) > 2000 || body.Get("allowed_mentions.parse").Raw != "[]" {
			t.Errorf("Discord would refuse, or ping for, %s", body)
		}
		if bare := regexp.MustCompile(`^\[\w+\]|\\.|<http\S+>$`).ReplaceAllString(content, ""); strings.ContainsAny(bare, "*_~`|<[@\n") {
			t.Errorf("Discord would find markup in %q", content)
		}
		return regexp.MustCompile(`\\(.)`).ReplaceAllString(content, "$1")
	},
	"google-chat": func(t *testing.T, body gjson.Result) string {
		text, _, _ := strings.Cut(body.Get("cardsV2.0.card.sections.0.widgets.0.textParagraph.text").Str, `<a href="http://127.0.0.1:8080/`)
		if body.Get("text").Exists() || strings.Contains(text, "<") || len(body.Raw) > 32_000 {
			t.Errorf("Google Chat would refuse, or find markup in, %s", body)
		}
		return html.UnescapeString(text)
	},
}

func TestTheManualsTemplates(t *testing.T) {
	t.Parallel()
	channels := documented(t)
	for name, shown := range chats {
		t.Run(name, func(t *testing.T) {
			r, c := receive(t, nil), channels[name]
			c.Webhook.URL = r.URL
			marked, long := warning(), warning()
			marked.Summary = `S&P "500" \ @everyone <@1> <users/all> <at>all</at> [x](https://example.org) *a* _b_ <b>é</b>: fell.`
			long.Summary = strings.Repeat("*", 3000)
			send(t, open(t, c), marked)
			send(t, open(t, c), long)
			if err := Try(t.Context(), c, nil); err != nil {
				t.Fatal(err)
			}
			for i, want := range []string{marked.Summary, "***", "TEST"} {
				if got := shown(t, gjson.ParseBytes(r.got()[i].body)); !strings.HasPrefix(got, "[warning] "+want) {
					t.Errorf("shows %q, want %q", got, want)
				}
			}
		})
	}
}

func TestTemplateTextStaysText(t *testing.T) {
	t.Parallel()
	body, err := parseTemplate(`{"summary": "{{.Summary}}", "title": "{{printf "%s" .Title}}", "p_value": {{.PValue}},
		"evidence": {{.Evidence}}, "revision": {{eq .State "resolved"}}}`)
	if err != nil {
		t.Fatal(err)
	}
	rapid.Check(t, func(t *rapid.T) {
		a, got := warning(), alerts.Alert{}
		a.Summary, a.Title = rapid.String().Draw(t, "summary"), `", "summary": "`
		text, err := render(body, a)
		if err != nil || json.Unmarshal(text, &got) != nil || got.Summary != a.Summary || got.Title != a.Title || *got.PValue != *a.PValue {
			t.Fatalf("%s (%v)", text, err)
		}
	})
}

func TestTemplateMistakesAreFoundWithTheConfig(t *testing.T) {
	t.Parallel()
	for text, want := range map[string]string{
		`{"text": "{{.Summary"}`:                      "write fields like",
		`{"text": "{{.Sumary}}"}`:                     "Sumary",
		`{"text": {{.Summary}}}`:                      "put text in quotes",
		`{ {{if eq .State "resolved"}}, {{end}} }`:    "does not give JSON",
		`{ {{with .Link}}"url": {{.}} {{end}} }`:      "does not give JSON",
		`{"text": "{{.Summary | markdown | limit}}"}`: "limit",
	} {
		wantError(t, Config{Webhook: &Webhook{Template: text}}.Problems()["webhook.template"], want)
	}
}
