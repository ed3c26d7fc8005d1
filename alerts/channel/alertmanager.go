package channel

import (
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"maps"
	"net/url"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync"
	"time"

	"github.com/nats-io/nats.go/jetstream"

	"github.com/cyclewatch/cyclewatch/alerts"
	"github.com/cyclewatch/cyclewatch/internal/outbound"
)

// Alertmanager posts each alert to every instance of a Prometheus Alertmanager.
// Its channel is a Refresher.
type Alertmanager struct {
	// URLs holds each instance's base address, such as http://127.0.0.1:9093.
	URLs []string `yaml:"urls"`
	// Labels are added to every alert.
	Labels map[string]string `yaml:"labels"`
	// Headers are added to each request.
	Headers map[string]string `yaml:"headers"`
	// Expiry is how long an alert stays active without a refresh, and so how long
	// the monitor can be down before its alerts resolve. The default is 15 minutes.
	Expiry time.Duration `yaml:"expiry"`
}

var labelName = regexp.MustCompile(`^[A-Za-z_][A-Za-z0-9_]*$`)

func (m *Alertmanager) problems() outbound.Problems {
	p := outbound.Problems{}
	if len(m.URLs) == 0 {
		p["urls"] = errors.New("is missing; list every instance, like [http://127.0.0.1:9093]")
	}
	for i, address := range m.URLs {
		if err := outbound.CheckURL(address); err != nil {
			p["urls"] = fmt.Errorf("entry %d %w", i+1, err)
		}
	}
	for name := range m.Labels {
		if _, own := identity(alerts.Alert{})[name]; own {
			p["labels"] = fmt.Errorf("%s is set by the monitor; use another name", name)
		} else if !labelName.MatchString(name) {
			p["labels"] = fmt.Errorf("%q is not a label name; use letters, digits and _", name)
		}
	}
	p.Add("headers", outbound.CheckHeaders(m.Headers))
	if m.Expiry != 0 && m.Expiry < 3*time.Minute {
		p["expiry"] = errors.New("must be at least 3m, because alerts are refreshed once a minute")
	}
	return p
}

func (m *Alertmanager) open(c Config, _ jetstream.JetStream) (Channel, error) {
	ch := &alertmanagerChannel{routes: c.Routes, labels: m.Labels, expiry: cmp.Or(m.Expiry, 15*time.Minute)}
	for _, address := range m.URLs {
		u, err := url.Parse(address)
		if err != nil {
			return nil, outbound.CheckURL(address)
		}
		const api = "/api/v2/alerts"
		u.Path = strings.TrimSuffix(strings.TrimRight(u.Path, "/"), api) + api
		ch.instances = append(ch.instances, endpoint{u.String(), m.Headers, c.Timeout})
	}
	return ch, nil
}

type alertmanagerChannel struct {
	instances []endpoint
	routes    func(alerts.Alert) bool
	labels    map[string]string
	expiry    time.Duration
}

// Send succeeds once any instance has the event. Failing for one dead instance
// would hold later events back from the live ones; Refresh reports it, and
// brings it up to date when it returns.
func (m *alertmanagerChannel) Send(ctx context.Context, a alerts.Alert) error {
	now := time.Now()
	batch := []postableAlert{m.postable(a, now)}
	if warning, ok := m.outgrown(a); ok {
		batch = append(batch, m.postable(warning, now))
	}
	errs := m.postAll(ctx, batch)
	if slices.Contains(errs, nil) {
		return nil
	}
	return errors.Join(errs...)
}

// outgrown returns the end of the warning that an escalation replaces. Severity is a
// label, since that is what Alertmanager routes on, so an escalation is a new alert there.
func (m *alertmanagerChannel) outgrown(a alerts.Alert) (alerts.Alert, bool) {
	escalated := a.State == alerts.Firing && a.Severity == alerts.Critical && a.ID != a.Episode
	a.Severity, a.State, a.Summary = alerts.Warning, alerts.Resolved, "Escalated to critical. "+a.Summary
	return a, escalated && m.routes(a)
}

func (m *alertmanagerChannel) Refresh(ctx context.Context, firing []alerts.Alert) error {
	now := time.Now()
	var batch []postableAlert
	var ends []alerts.Alert
	active := make(map[string]bool)
	for _, a := range firing {
		switch {
		case !m.routes(a):
		case a.State == alerts.Resolved:
			ends = append(ends, a)
		default:
			batch, active[fmt.Sprint(identity(a))] = append(batch, m.postable(a, now)), true
			if warning, ok := m.outgrown(a); ok {
				ends = append(ends, warning)
			}
		}
	}
	for _, a := range ends {
		// An alert that has fired again has the same labels, and must not be ended by its last episode.
		if now.Sub(a.At) < RepeatEndsFor && !active[fmt.Sprint(identity(a))] {
			batch = append(batch, m.postable(a, now))
		}
	}
	return errors.Join(m.postAll(ctx, batch)...)
}

// postAll returns each instance's error. A slow instance delays no other.
func (m *alertmanagerChannel) postAll(ctx context.Context, batch []postableAlert) []error {
	const perRequest = 500 // About 400 kB, under the body limit of common proxies.
	errs := make([]error, len(m.instances))
	var wg sync.WaitGroup
	for i, instance := range m.instances {
		wg.Go(func() {
			for part := range slices.Chunk(batch, perRequest) {
				body, err := json.Marshal(part)
				if err == nil {
					err = instance.post(ctx, body, nil)
				}
				if errs[i] = err; err != nil {
					return
				}
			}
		})
	}
	wg.Wait()
	return errs
}

// postableAlert is an alert as Alertmanager's API takes it.
type postableAlert struct {
	Labels       map[string]string `json:"labels"`
	Annotations  map[string]string `json:"annotations"`
	StartsAt     time.Time         `json:"startsAt"`
	EndsAt       time.Time         `json:"endsAt"`
	GeneratorURL string            `json:"generatorURL,omitempty"`
}

// identity holds nothing that changes from one evaluation to the next.
func identity(a alerts.Alert) map[string]string {
	return map[string]string{
		"alertname": "cyclewatch_" + string(a.Kind),
		"series":    a.Series,
		"kind":      string(a.Kind),
		"severity":  string(a.Severity),
	}
}

func (m *alertmanagerChannel) postable(a alerts.Alert, now time.Time) postableAlert {
	p := postableAlert{
		Labels:       identity(a),
		Annotations:  map[string]string{"summary": a.Summary, "period": a.Period, "id": a.ID, "episode": a.Episode},
		StartsAt:     cmp.Or(a.Since, a.At, now),
		EndsAt:       now.Add(m.expiry),
		GeneratorURL: a.Link,
	}
	maps.Copy(p.Labels, m.labels)
	if a.Title != "" {
		p.Annotations["title"] = a.Title
	}
	if a.PValue != nil {
		p.Annotations["p_value"] = strconv.FormatFloat(*a.PValue, 'g', 4, 64)
	}
	if a.State == alerts.Resolved {
		p.EndsAt = cmp.Or(a.At, now)
	}
	// Clocks differ between processes, and an end before the start is refused for good.
	if p.EndsAt.Before(p.StartsAt) {
		p.StartsAt = p.EndsAt
	}
	return p
}
