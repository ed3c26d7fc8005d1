package channel

import (
	"encoding/json"
	"fmt"
	"net"
	"net/http"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/cyclewatch/cyclewatch/alerts"
)

// startAlertmanager runs a real one on loopback, unclustered, that notifies nobody.
func startAlertmanager(t *testing.T) string {
	t.Helper()
	binary, err := exec.LookPath("prometheus-alertmanager")
	if err != nil {
		if binary, err = exec.LookPath("alertmanager"); err != nil {
			t.Skip("neither prometheus-alertmanager nor alertmanager is installed")
		}
	}
	dir := t.TempDir()
	config := filepath.Join(dir, "alertmanager.yml")
	if err := os.WriteFile(config, []byte("route: {receiver: nobody}\nreceivers: [{name: nobody}]\n"), 0o600); err != nil {
		t.Fatal(err)
	}
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		t.Fatal(err)
	}
	address := listener.Addr().String()
	listener.Close()
	process := exec.CommandContext(t.Context(), binary,
		"--config.file="+config, "--storage.path="+dir, "--web.listen-address="+address, "--cluster.listen-address=")
	if err := process.Start(); err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = process.Wait() })
	eventually(t, "Alertmanager is ready", func() bool {
		_, err := listActive("http://" + address)
		return err == nil
	})
	return "http://" + address
}

func eventually(t *testing.T, what string, done func() bool) {
	t.Helper()
	for deadline := time.Now().Add(time.Minute); !done(); time.Sleep(50 * time.Millisecond) {
		if time.Now().After(deadline) {
			t.Fatal("gave up waiting until " + what)
		}
	}
}

func listActive(base string) (active []postableAlert, err error) {
	reply, err := http.Get(base + "/api/v2/alerts")
	if err != nil {
		return nil, err
	}
	defer reply.Body.Close()
	err = json.NewDecoder(reply.Body).Decode(&active)
	return active, err
}

// active returns the alerts that an instance holds active for one series.
func active(t *testing.T, base, series string) []postableAlert {
	t.Helper()
	all, err := listActive(base)
	if err != nil {
		t.Fatal(err)
	}
	return slices.DeleteFunc(all, func(p postableAlert) bool { return p.Labels["series"] != series })
}

func TestAlertmanagerLifeCycle(t *testing.T) {
	t.Parallel()
	instances := []string{startAlertmanager(t), startAlertmanager(t)}
	ch := open(t, Config{Alertmanager: &Alertmanager{URLs: []string{instances[0], instances[1] + "/api/v2/alerts"}, Labels: map[string]string{"team": "risk"}}})
	first := warning()
	first.Title = "US house prices"
	again := then(first, alerts.Firing, alerts.Warning)
	again.PValue, again.Period = new(0.002), "2006-Q4"
	critical := then(again, alerts.Firing, alerts.Critical)

	for _, a := range []alerts.Alert{first, again, critical} {
		send(t, ch, a)
		for _, instance := range instances {
			got := active(t, instance, a.Series)
			if len(got) != 1 {
				t.Fatalf("after %s, active: %+v", a.ID, got)
			}
			if p := got[0]; p.Labels["severity"] != string(a.Severity) || p.Labels["team"] != "risk" || !p.StartsAt.Equal(first.Since) ||
				p.Annotations["p_value"] != fmt.Sprint(*a.PValue) || p.Annotations["summary"] != a.Summary || p.Annotations["title"] != a.Title || p.GeneratorURL != a.Link {
				t.Errorf("after %s: %+v", a.ID, p)
			}
		}
	}
	resolved := then(critical, alerts.Resolved, alerts.Critical)
	resolved.Since = resolved.At.Add(time.Second) // As from a process whose clock was ahead.
	send(t, ch, resolved)
	for _, instance := range instances {
		if got := active(t, instance, first.Series); len(got) > 0 {
			t.Errorf("after the resolution, active: %+v", got)
		}
	}
}

func TestRefreshKeepsAnAlertActivePastItsExpiry(t *testing.T) {
	t.Parallel()
	base := startAlertmanager(t)
	ch := open(t, Config{Alertmanager: &Alertmanager{URLs: []string{base}}}).(*alertmanagerChannel)
	kept, dropped := warning(), warning()
	dropped.Series = "hpi.uk"

	// Both are sent to last two seconds. Only one is refreshed, for the usual time.
	usual := ch.expiry
	ch.expiry = 2 * time.Second
	send(t, ch, kept)
	send(t, ch, dropped)
	ch.expiry = usual
	if err := ch.Refresh(t.Context(), []alerts.Alert{kept}); err != nil {
		t.Fatal(err)
	}
	eventually(t, "the alert that is not refreshed expires", func() bool { return len(active(t, base, dropped.Series)) == 0 })
	if got := active(t, base, kept.Series); len(got) != 1 || !got[0].StartsAt.Equal(kept.Since) {
		t.Errorf("active: %+v", got)
	}
}

func TestRefreshEndsWhatAnInstanceMissedTheEndOf(t *testing.T) {
	t.Parallel()
	base := startAlertmanager(t)
	ch := open(t, Config{Alertmanager: &Alertmanager{URLs: []string{base}}}).(Refresher)
	var repeats []alerts.Alert
	for _, name := range []string{"resolved", "escalated", "again"} {
		a := warning()
		a.Series = name
		send(t, ch, a)
		a.At = time.Now().Add(-2 * time.Minute)
		switch end := then(a, alerts.Resolved, alerts.Warning); name {
		case "resolved":
			repeats = append(repeats, end)
		case "escalated":
			repeats = append(repeats, then(a, alerts.Firing, alerts.Critical))
		case "again":
			repeats = append(repeats, then(end, alerts.Firing, alerts.Warning), end)
		}
	}
	if err := ch.Refresh(t.Context(), repeats); err != nil {
		t.Fatal(err)
	}
	for name, want := range map[string]string{"resolved": "", "escalated": "critical", "again": "warning"} {
		got := ""
		for _, p := range active(t, base, name) {
			got += p.Labels["severity"]
		}
		if got != want {
			t.Errorf("%s: %q is active, want %q", name, got, want)
		}
	}
}

func TestAlertmanagerWithAnInstanceDown(t *testing.T) {
	live, dead := receive(t, nil), receive(t, hangUp)
	c := Config{Name: "ops", Alertmanager: &Alertmanager{URLs: []string{dead.URL, live.URL}}, Series: []string{"hpi.*"}}
	ch, deadHost := open(t, c), strings.TrimPrefix(dead.URL, "http://")
	send(t, ch, warning())
	wantError(t, ch.(Refresher).Refresh(t.Context(), []alerts.Alert{warning()}), deadHost)
	wantError(t, Try(t.Context(), c, nil), deadHost)
	if got := live.got(); len(got) != 3 || got[0].path != "/api/v2/alerts" {
		t.Errorf("the live instance got %+v", got)
	}
	wantError(t, open(t, Config{Alertmanager: &Alertmanager{URLs: []string{dead.URL}}}).Send(t.Context(), warning()), deadHost)
}

func TestAlertmanagerHearsOnlyWhatIsRouted(t *testing.T) {
	r := receive(t, nil)
	ch := open(t, Config{Alertmanager: &Alertmanager{URLs: []string{r.URL}}, MinSeverity: alerts.Critical}).(Refresher)
	critical := then(warning(), alerts.Firing, alerts.Critical)
	send(t, ch, critical)
	firing := append(slices.Repeat([]alerts.Alert{critical}, 501), warning(), then(critical, alerts.Resolved, alerts.Critical))
	if err := ch.Refresh(t.Context(), firing); err != nil {
		t.Fatal(err)
	}
	var sizes []int
	for _, req := range r.got() {
		var batch []postableAlert
		if err := json.Unmarshal(req.body, &batch); err != nil {
			t.Fatal(err)
		}
		sizes = append(sizes, len(batch))
	}
	if !slices.Equal(sizes, []int{1, 500, 1}) {
		t.Errorf("batches of %v", sizes)
	}
}
