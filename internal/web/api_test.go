package web_test

import (
	"encoding/json"
	"maps"
	"net/http"
	"slices"
	"strings"
	"testing"

	"github.com/getkin/kin-openapi/openapi3"

	"github.com/cyclewatch/cyclewatch/alerts"
	"github.com/cyclewatch/cyclewatch/internal/web"
)

type listed struct {
	Items []json.RawMessage
	Next  string
}

func (m monitor) testOpenAPI(t *testing.T) {
	doc, err := openapi3.NewLoader().LoadFromData([]byte(wantPage(t, m.url+"/api/v1/openapi.yaml", 200, "openapi:").body))
	must(t, err)
	must(t, doc.Validate(t.Context()))
	for _, kind := range alerts.Kinds() {
		if doc.Components.Schemas["Kind"].Value.VisitJSON(string(kind)) != nil {
			t.Errorf("the kind %s is not described", kind)
		}
	}
	undescribed := web.Operations()
	for path, item := range doc.Paths.Map() {
		for method, operation := range item.Operations() {
			var parameters []string
			for _, p := range operation.Parameters {
				if p.Value.In == "query" {
					parameters = append(parameters, p.Value.Name)
				}
			}
			taken, served := undescribed[method+" "+path]
			if !served || !slices.Equal(slices.Sorted(slices.Values(taken)), slices.Sorted(slices.Values(parameters))) {
				t.Errorf("%s %s is described with %v, and served (%v) with %v", method, path, parameters, served, taken)
			}
			delete(undescribed, method+" "+path)
			if path != "/openapi.yaml" {
				m.try(t, method, path, operation)
			}
		}
	}
	if len(undescribed) > 0 {
		t.Errorf("served but not described: %v", slices.Collect(maps.Keys(undescribed)))
	}
}

// try calls an operation rightly, wrongly, and with each value that its parameters list.
func (m monitor) try(t *testing.T, method, path string, operation *openapi3.Operation) {
	call := func(name, query, body string, status int) string {
		t.Helper()
		a := send(t, method, m.url+"/api/v1"+strings.Replace(path, "{name}", name, 1)+query, body)
		described := operation.Responses.Status(status)
		if status >= 400 {
			described = operation.Responses.Default()
		}
		if a.status != status || a.header.Get("Content-Type") != "application/json" {
			t.Fatalf("%s %s%s: status %d, want %d: %s", method, path, query, a.status, status, a.body)
		}
		conform(t, path, described.Value.Content.Get("application/json").Schema.Value, a.body)
		return a.body
	}
	if method == http.MethodPost {
		body := `{"series":"short","observations":[{"period":"2000-03","value":3}]}`
		conform(t, path, operation.RequestBody.Value.Content.Get("application/json").Schema.Value, body)
		call("", "", body, 202)
		call("", "", "{", 400)
		return
	}
	// An empty list would conform to any description.
	rows := false
	for _, name := range []string{"housing.starts", "volatility.dow", "short", "empty"} {
		rows = !strings.Contains(call(name, "", "", 200), `"items":[]`) || rows
	}
	if !rows {
		t.Errorf("%s was only tried on empty lists", path)
	}
	call("short", "?surprise=1", "", 400)
	if strings.Contains(path, "{name}") {
		call("unheard.of", "", "", 404)
	}
	for _, p := range operation.Parameters {
		for _, value := range p.Value.Schema.Value.Enum {
			call("short", "?"+p.Value.Name+"="+value.(string), "", 200)
		}
	}
}

// conform checks a body against a schema, and that the schema names all of its fields.
func conform(t *testing.T, where string, schema *openapi3.Schema, body string) {
	t.Helper()
	var decoded openapi3.Example // Its Value holds JSON of whatever shape.
	must(t, json.Unmarshal([]byte(body), &decoded.Value))
	if err := schema.VisitJSON(decoded.Value); err != nil {
		t.Errorf("%s: %.600v", where, err)
	}
	wantFieldsDescribed(t, where, schema, json.RawMessage(body))
}

func wantFieldsDescribed(t *testing.T, where string, schema *openapi3.Schema, body json.RawMessage) {
	var items []json.RawMessage
	if schema.Items != nil && json.Unmarshal(body, &items) == nil {
		for _, item := range items {
			wantFieldsDescribed(t, where, schema.Items.Value, item)
		}
	}
	properties := openapi3.Schemas{}
	maps.Copy(properties, schema.Properties)
	for _, part := range schema.AllOf {
		maps.Copy(properties, part.Value.Properties)
	}
	var fields map[string]json.RawMessage
	if len(properties) == 0 || json.Unmarshal(body, &fields) != nil {
		return
	}
	for name, value := range fields {
		if properties[name] == nil {
			t.Fatalf("%s has a field %s that is not described", where, name)
		}
		wantFieldsDescribed(t, where+"."+name, properties[name].Value, value)
	}
}

func (m monitor) testPaging(t *testing.T) {
	var periods []string
	pages := 0
	for next := "/api/v1/series/unemployment/observations?from=1990&to=1991-Q4&limit=8"; next != ""; pages++ {
		var page listed
		must(t, json.Unmarshal([]byte(wantPage(t, m.url+next, 200, "items").body), &page))
		for _, item := range page.Items {
			var o struct{ Period string }
			must(t, json.Unmarshal(item, &o))
			periods = append(periods, o.Period)
		}
		next = page.Next
	}
	if pages != 3 || len(slices.Compact(slices.Clone(periods))) != 24 || periods[0] != "1990-01-01T00:00:00Z" || periods[23] != "1991-12-01T00:00:00Z" {
		t.Errorf("%d pages gave %v", pages, periods)
	}
	wantPage(t, m.url+"/api/v1/series/unemployment/observations?as_of=1999", 200, `"items":[]`)
}
