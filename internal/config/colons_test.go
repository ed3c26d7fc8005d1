package config_test

import (
	"fmt"
	"slices"
	"testing"
)

func TestAColonWithinAWordIsPartOfIt(t *testing.T) {
	t.Parallel()
	urls := []string{"http://127.0.0.1:9093", "https://me:*1@example.org:9093/a:b"}
	for _, layout := range []string{
		"channels: [{name: am, alertmanager: {urls: [%s, %s]}}]",
		"channels:\n  - name: am # a:b\n    alertmanager: {urls: [%s,\n      %s], expiry: 5m}",
		"channels:\n  - name: am\n    alertmanager:\n      urls: [%s, %s]",
		`{"channels":[{"name":"am","alertmanager":{"urls":["%s",'%s']}}]}`,
		`channels: [{name:am, alertmanager: {urls: ["%s", "%s"]}}]`,
	} {
		c := parse(t, fmt.Sprintf(layout, urls[0], urls[1])).Channels[0]
		if c.Name != "am" || !slices.Equal(c.Alertmanager.URLs, urls) {
			t.Errorf("%s: read %q with %q", layout, c.Name, c.Alertmanager.URLs)
		}
	}
}
