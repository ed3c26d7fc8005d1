package channel

import (
	"bytes"
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"html"
	"regexp"
	"text/template"
	"time"

	"github.com/cyclewatch/cyclewatch/alerts"
	"github.com/cyclewatch/cyclewatch/internal/outbound"
)

// jsonText prints as the inside of a JSON string. A template is given no other
// kind of text, so its author cannot forget to escape.
type jsonText string

func (t jsonText) String() string {
	quoted, _ := json.Marshal(string(t))
	return string(quoted[1 : len(quoted)-1])
}

// templateFields are what a body template can use.
type templateFields struct {
	ID, Episode, Series, Title, Kind, Severity, State, Level jsonText
	Period, Direction, Summary, Link, At, Since              jsonText
	Revision                                                 bool
	// These two are JSON values.
	PValue, Evidence string
}

func fieldsOf(a alerts.Alert) (templateFields, error) {
	p, err := json.Marshal(a.PValue)
	if err != nil {
		return templateFields{}, err
	}
	return templateFields{
		ID: jsonText(a.ID), Episode: jsonText(a.Episode), Series: jsonText(a.Series), Title: jsonText(cmp.Or(a.Title, a.Series)),
		Kind: jsonText(a.Kind), Severity: jsonText(a.Severity), State: jsonText(a.State), Level: jsonText(level(a)),
		Period: jsonText(a.Period), Direction: jsonText(a.Direction), Summary: jsonText(a.Summary), Link: jsonText(a.Link),
		At: jsonText(a.At.Format(time.RFC3339)), Since: jsonText(a.Since.Format(time.RFC3339)),
		Revision: a.Revision, PValue: string(p), Evidence: cmp.Or(string(a.Evidence), "null"),
	}, nil
}

// markdownMarks are the characters that format, link or mention within a line.
var markdownMarks = regexp.MustCompile("[\\\\*_~`|<>\\[\\]#@]")

var templateFuncs = template.FuncMap{
	"html":  func(t jsonText) jsonText { return jsonText(html.EscapeString(string(t))) },
	"limit": func(n int, t jsonText) jsonText { return jsonText(shorten(n, string(t))) },
	"markdown": func(t jsonText) jsonText {
		return jsonText(markdownMarks.ReplaceAllString(outbound.OneLine(string(t)), `\$0`))
	},
}

// parseTemplate also tries the template on each level of alert, so that its
// mistakes are found with the config's.
func parseTemplate(text string) (*template.Template, error) {
	t, err := template.New("body").Funcs(templateFuncs).Parse(text)
	if err != nil {
		return nil, fmt.Errorf("%w; write fields like {{.Summary}}", err)
	}
	for _, state := range []alerts.State{alerts.Firing, alerts.Resolved} {
		for _, severity := range []alerts.Severity{alerts.Warning, alerts.Critical} {
			a := trialAlert("ops", severity)
			a.State, a.Summary = state, `Each of "'<\>& stays text.`
			if severity == alerts.Critical {
				a.Link = "https://example.org/series/" + a.Series // A test alert has none.
			}
			if _, err := render(t, a); err != nil {
				return nil, err
			}
		}
	}
	return t, nil
}

func render(t *template.Template, a alerts.Alert) ([]byte, error) {
	fields, err := fieldsOf(a)
	if err != nil {
		return nil, err
	}
	var body bytes.Buffer
	if err := t.Execute(&body, fields); err != nil {
		return nil, fmt.Errorf("%w; docs/channels.md lists the fields and functions", err)
	}
	if !json.Valid(body.Bytes()) {
		return nil, errors.New(`the template does not give JSON; check its commas and brackets, and put text in quotes, like {"text": "{{.Summary}}"}`)
	}
	return body.Bytes(), nil
}
