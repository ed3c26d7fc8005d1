package main

import (
	"errors"
	"fmt"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/cyclewatch/cyclewatch/internal/store"
	"github.com/cyclewatch/cyclewatch/internal/testbed"
)

func TestChannelsTest(t *testing.T) {
	receiver := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if r.URL.Path != "/hook" {
			http.Error(w, "no_service at "+r.URL.Path, http.StatusNotFound)
		}
	}))
	defer receiver.Close()
	dir, nats := t.TempDir(), testbed.NewNATS(t)
	file := filepath.Join(dir, "monitor.yaml")
	if err := os.WriteFile(file, fmt.Appendf(nil, `channels:
  - {name: chat, slack: {url: "%[1]s/SECRETSECRET"}}
  - {name: ops, webhook: {url: "%[1]s/hook"}, series: [vix]}
`, receiver.URL), 0o600); err != nil {
		t.Fatal(err)
	}
	refused := "chat  failed: " + receiver.Listener.Addr().String() + ": HTTP 404 Not Found: no_service at ***\n"

	for _, test := range []struct {
		args           []string
		code           int
		stdout, stderr string
	}{
		{[]string{"--nats-url", nats.URL}, 1, "nats  ok\n" + refused + "ops   ok\n", "1 of 3 channels failed"},
		{[]string{"ops"}, 0, "ops  ok\n", ""},
		{[]string{"nats"}, 0, "nats  ok\n", "no service is running"},
		{[]string{"pager"}, 2, "", "use one of nats, chat, ops"},
	} {
		var stdout, stderr strings.Builder
		args := append([]string{"channels", "test", "--config", file, "--data-dir", filepath.Join(dir, "data")}, test.args...)
		if code := execute(t.Context(), args, nil, &stdout, &stderr); code != test.code || stdout.String() != test.stdout || !strings.Contains(stderr.String(), test.stderr) {
			t.Errorf("%v: exit %d\nstdout: %s\nstderr: %s", test.args, code, &stdout, &stderr)
		}
	}
	stream, err := nats.JetStream().Stream(t.Context(), "MONITOR_ALERTS")
	if err != nil {
		t.Fatal(err)
	}
	if _, err := stream.GetLastMsgForSubject(t.Context(), "monitor.alerts.failing.cyclewatch.test"); err != nil {
		t.Error(err)
	}
}

func TestStatusShowsADeadChannelUntilItIsRevived(t *testing.T) {
	t.Parallel()
	url := testbed.Database(t)
	db, err := store.Open(t.Context(), url, 0)
	if err != nil {
		t.Fatal(err)
	}
	defer db.Close()
	if err := db.MarkChannelDead(t.Context(), store.ConfiguredChannel{Name: "chat", Address: "a"}, errors.New("HTTP 410 Gone")); err != nil {
		t.Fatal(err)
	}
	for _, test := range []struct {
		args string
		code int
		says string
	}{
		{"status", 0, "chat is dead and gets no alerts (HTTP 410 Gone)"},
		{"channels revive chat", 0, "chat is revived"},
		{"channels revive chat", 1, `no dead channel is named "chat"`},
	} {
		var output strings.Builder
		args := append(strings.Fields(test.args), "--postgres-url", url, "--data-dir", t.TempDir())
		if code := execute(t.Context(), args, nil, &output, &output); code != test.code || !strings.Contains(output.String(), test.says) {
			t.Errorf("%s: exit %d: %s", test.args, code, &output)
		}
	}
}
