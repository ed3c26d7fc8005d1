package config_test

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"reflect"
	"regexp"
	"strings"
	"testing"
	"time"

	"golang.org/x/text/encoding/unicode"

	"github.com/cyclewatch/cyclewatch/internal/config"
	"github.com/cyclewatch/cyclewatch/rolling"
	"github.com/cyclewatch/cyclewatch/series"
)

func parse(tb testing.TB, text string) *config.Config {
	tb.Helper()
	c, err := config.Parse("test.yaml", []byte(text))
	if err != nil {
		tb.Fatal(err)
	}
	return c
}

func mistakes(t *testing.T, text string) *config.Mistakes {
	t.Helper()
	_, err := config.Parse("test.yaml", []byte(text))
	found, ok := errors.AsType[*config.Mistakes](err)
	if !ok {
		t.Fatalf("%.60q: got %v, want mistakes", text, err)
	}
	return found
}

func TestShippedConfigsAreValid(t *testing.T) {
	paths, _ := filepath.Glob("../../configs/*")
	if len(paths) == 0 {
		t.Fatal("found no configs")
	}
	for _, path := range paths {
		if c, err := config.Load(path); err != nil {
			t.Error(err)
		} else if len(c.Series) == 0 {
			t.Errorf("%s watches nothing", path)
		}
	}
}

func TestNothingIsAValidConfig(t *testing.T) {
	want, err := config.Load("")
	if err != nil || want.Limits.MaxSeries != 100_000 || want.NATS.Sync != 0 || want.Retention.Details != 0 {
		t.Fatalf("got %+v, %v", want, err)
	}
	for _, text := range []string{"", "# only a comment\n", "---\n", "%YAML 1.2\n---\nseries:\nchannels:\nhttp:\n...\n", "series: []"} {
		want.ListsSeries = strings.Contains(text, "series")
		if got := parse(t, text); !reflect.DeepEqual(got, want) {
			t.Errorf("%q gave %+v", text, got)
		}
	}
}

func TestSettingsAreReadOverTheFrequencysDefaults(t *testing.T) {
	c := parse(t, `
x-shared: &shared {window: 80, horizon: 3, alerts: {for: 5}}
x-other: &other {window: 30, lags: 7}
series:
  - {horizon: 4, <<: [*shared, *other], name: 007, title: NO, frequency: quarterly, tests: all, stale_after: 1w12h}
  - {name: ticks, frequency: intraday, stale_after: off, zone: Asia/Tokyo, source: {directory: /drop}}
nats: {sync: 2s, max_bytes: 1.5GB}
retention: {details: 45d}
limits: {max_series: 1_000}
`)
	want := rolling.Defaults(series.Quarterly)
	want.Window, want.Horizon, want.Lags, want.Rules.For, want.Tests = 80, 4, 7, 5, []string{"all"}
	first, second := c.Series[0], c.Series[1]
	if !reflect.DeepEqual(first.Settings, want) {
		t.Errorf("got %+v\nwant %+v", first.Settings, want)
	}
	got := fmt.Sprintln(first.Name, first.Title, first.Schedule, time.Duration(first.StaleAfter), second.Schedule, second.StaleAfter,
		second.Poll, second.Source.Zone, time.Duration(c.NATS.Sync), c.NATS.MaxBytes, time.Duration(c.Retention.Details), c.Limits.MaxSeries)
	if want := "007 NO @every 5s 180h0m0s @every 1m 0 @every 10s Asia/Tokyo 2s 1500000000 1080h0m0s 1000\n"; got != want {
		t.Errorf("got %swant %s", got, want)
	}
}

// Each line of the file that has a mistake says, in a comment, what is to be reported.
func TestEveryMistakeIsReportedOnceOnItsLine(t *testing.T) {
	text, err := os.ReadFile("testdata/mistakes.yaml")
	if err != nil {
		t.Fatal(err)
	}
	got := map[int][]string{}
	for _, m := range mistakes(t, string(text)).List {
		got[m.Line] = append(got[m.Line], m.Key+": "+m.Reason)
	}
	for i, line := range strings.Split(string(text), "\n") {
		_, want, wrong := strings.Cut(line, "#! ")
		if found := got[i+1]; wrong && (len(found) != 1 || !strings.Contains(found[0], want)) || !wrong && found != nil {
			t.Errorf("line %d: got %q, want %q", i+1, found, want)
		}
	}
}

func TestMalformedFiles(t *testing.T) {
	var bomb strings.Builder
	fmt.Fprintf(&bomb, "x-a: &a {name: a, frequency: daily, tests: [%s]}\nseries: [%s]", strings.Repeat("all,", 5000), strings.Repeat("*a,", 1000))
	for text, want := range map[string]string{
		"series:\n  - schedule: @every 5s":            `line 2: not valid YAML .*put quotes`,
		"series:\n  - schedule: */5 * * * *":          `line 2: .*put quotes`,
		"series:\n  - match: *.us":                    `line 2: .*put quotes`,
		"http: {token: ${TOKEN}}":                     `line 1: .*put quotes`,
		"series:\n\t- name: a":                        `line 2: .*not tabs`,
		"workers: 1\n---\nworkers: 2":                 `line 3: a second YAML document`,
		"workers: 1\n# caf\xe9":                       `line 2: this is not UTF-8`,
		"series:\n  name: a":                          `line 2: series: expected a list`,
		"- name: a":                                   `line 1: expected keys with values, not a list`,
		"http: &a {<<: *a}":                           `line 1: no anchor "a"`,
		"a: " + strings.Repeat("[", 10_000):           `line 1: .*nested deeper`,
		strings.Repeat("- ", 10_000):                  `line 1: .*nested deeper`,
		strings.Repeat("a: 1\n", 10_000):              `line 2001: .*more keys in a row`,
		"series: [" + strings.Repeat("a,", 1_000_000): `more than 250,000`,
		bomb.String():                                 `more than 5 million values`,
		"\"\\e[2J\": 1":                               `unknown key "\\x1b\[2J"`,
		"http:\n  token:hunter2: x":                   `unknown key "token"; put a space after the colon$`,
	} {
		if got := mistakes(t, text).Error(); !regexp.MustCompile(want).MatchString(got) {
			t.Errorf("%.40q: got %.300s, want %s", text, got, want)
		}
	}
}

func TestUnquotedAddressesBetweenBraces(t *testing.T) {
	c := parse(t, "http: {listen: 127.0.0.1:81, public_url: https://a.example:8443}\nchannels: [{name: a, webhook: {url: http://127.0.0.1:9000/hook?a=b:c}}]")
	if c.HTTP.Listen != "127.0.0.1:81" || c.HTTP.PublicURL != "https://a.example:8443" || c.Channels[0].Webhook.URL != "http://127.0.0.1:9000/hook?a=b:c" {
		t.Errorf("got %+v and %+v", c.HTTP, c.Channels[0].Webhook)
	}
}

func TestUnreadableFiles(t *testing.T) {
	for path, want := range map[string]string{"testdata/absent.yaml": "no such file", "testdata": "is a directory", "/dev/zero": "larger than the limit"} {
		if _, err := config.Load(path); err == nil || !strings.Contains(err.Error(), want) || !strings.Contains(err.Error(), path) {
			t.Errorf("%s: got %v, want %s", path, err, want)
		}
	}
}

func TestFilesFromWindows(t *testing.T) {
	const text = "series:\n  - name: hpi.es\n    title: España\n    frequency: quarterly\n"
	crlf := strings.ReplaceAll(text, "\n", "\r\n")
	forms := []string{"\uFEFF" + text, crlf, strings.ReplaceAll(text, "\n", "\r")}
	for _, order := range []unicode.Endianness{unicode.LittleEndian, unicode.BigEndian} {
		for _, mark := range []unicode.BOMPolicy{unicode.UseBOM, unicode.IgnoreBOM} {
			encoded, _ := unicode.UTF16(order, mark).NewEncoder().String(crlf)
			forms = append(forms, encoded)
		}
	}
	for _, form := range forms {
		if !reflect.DeepEqual(parse(t, form), parse(t, text)) {
			t.Errorf("%q is misread", form)
		}
	}
	if line := mistakes(t, crlf+"# note\r\n\r\nworkers: x\r\n").List[0].Line; line != 7 {
		t.Errorf("the mistake is on line 7, not %d", line)
	}
}

func TestReferences(t *testing.T) {
	path := filepath.Join(t.TempDir(), "token")
	if err := os.WriteFile(path, []byte("0123456789abcdef\r\n"), 0o600); err != nil {
		t.Fatal(err)
	}
	t.Setenv("WINDOW", "64")
	t.Setenv("TITLE", `a: "b" # ${WINDOW}`)
	c := parse(t, `
# ${UNSET} in a comment is not read.
series:
  - name: a
    frequency: ${UNSET:-monthly}
    window: ${WINDOW}
    title: ${TITLE} $5 $${WINDOW}
http:
  token: ${file:`+path+`}`)
	s := c.Series[0]
	if s.Frequency != series.Monthly || s.Window != 64 || s.Title != `a: "b" # ${WINDOW} $5 ${WINDOW}` || c.HTTP.Token != "0123456789abcdef" {
		t.Errorf("got %+v and token %q", s, c.HTTP.Token)
	}
}

func TestSecretsAreNotEchoed(t *testing.T) {
	for _, value := range []string{"hunter2", "hunter2\"\n" + strings.Repeat("long", 30), "log,hunter2", "0 0 * hunter2 *", "nats://u:hunter2%@h"} {
		t.Setenv("SECRET", value)
		found := mistakes(t, `
series:
  - {name: "a ${SECRET}", frequency: "${SECRET}", transform: "${SECRET}", window: "${SECRET}", schedule: "${SECRET}", tests: ["${SECRET}"]}
channels:
  - {name: a, webhook: {url: "${SECRET}", secret: "${SECRET}"}, timeout: "${SECRET}"}
http: {listen: "${SECRET}"}
nats: {url: "x://${SECRET}"}
postgres: {url: "${SECRET}"}`)
		if text := found.Error(); strings.Contains(text, "hunter") || len(found.List) < 9 {
			t.Errorf("with %q:\n%s", value, text)
		}
	}
}

func TestOverridesComeBeforeChecks(t *testing.T) {
	open := []byte(`http: {listen: "0.0.0.0:8080"}`)
	if _, err := config.Parse("f", open, func(c *config.Config) { c.HTTP.Token = "0123456789abcdef" }); err != nil {
		t.Error(err)
	}
	_, err := config.Parse("f", []byte("workers: 1"), func(c *config.Config) { c.NATS.Listen = "0.0.0.0:4222" })
	if err == nil || !strings.HasPrefix(err.Error(), "nats.listen: ") || !strings.Contains(err.Error(), "flag") {
		t.Errorf("got %v, want the flag blamed and not the file", err)
	}
}

func TestParseSeries(t *testing.T) {
	got, err := config.ParseSeries([]byte(`{"name":"x","frequency":"monthly","transform":"yoy","title":"${HOME}"}`))
	want := parse(t, `series: [{name: x, frequency: monthly, transform: yoy, title: "$${HOME}"}]`).Series[0]
	if err != nil || !reflect.DeepEqual(got, want) {
		t.Errorf("got %+v, %v", got, err)
	}
	if _, err := config.ParseSeries([]byte(`{"name":"x","frequency":"monthly","window":3}`)); err == nil || !strings.HasPrefix(err.Error(), "window: ") {
		t.Errorf("got %v", err)
	}
}

func FuzzParse(f *testing.F) {
	for _, path := range []string{"testdata/mistakes.yaml", "../../configs/example.yaml"} {
		text, _ := os.ReadFile(path)
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text []byte) {
		if strings.Contains(string(text), "file:") {
			t.Skip("would read files of the fuzzer's choosing")
		}
		c, err := config.Parse("f", text)
		if found, ok := errors.AsType[*config.Mistakes](err); (c == nil) != ok || ok && found.List[0].Line < 1 {
			t.Errorf("got %v, %v; want a config, or mistakes with lines", c, err)
		}
	})
}
