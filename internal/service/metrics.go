package service

import (
	"context"
	"time"

	"github.com/prometheus/client_golang/prometheus"
	"github.com/prometheus/client_golang/prometheus/collectors"
	"github.com/prometheus/client_golang/prometheus/promauto"

	"github.com/cyclewatch/cyclewatch/ingest"
)

// metrics counts what this process did. No label is a series' name, as there may be a million.
type metrics struct {
	registry                                             *prometheus.Registry
	observations, evaluations, events, deliveries, polls *prometheus.CounterVec
	rejects                                              prometheus.Counter
	durations                                            *prometheus.HistogramVec
	reloadOK                                             prometheus.Gauge
}

func newMetrics(s *Service) *metrics {
	registry := prometheus.NewRegistry()
	registry.MustRegister(collectors.NewGoCollector(), collectors.NewProcessCollector(collectors.ProcessCollectorOpts{}), backlog{s}, channelStates{s})
	add := promauto.With(registry)
	counter := func(name, help string, labels ...string) *prometheus.CounterVec {
		return add.NewCounterVec(prometheus.CounterOpts{Name: name, Help: help}, labels)
	}
	m := &metrics{
		registry:     registry,
		observations: counter("monitor_observations_total", "Observations ingested: new, revised or unchanged.", "outcome"),
		rejects:      counter("monitor_rejects_total", "Messages put in monitor.rejects.").WithLabelValues(),
		evaluations:  counter("monitor_evaluations_total", "Windows evaluated: fresh, backfill or failed.", "outcome"),
		events:       counter("monitor_alert_events_total", "Alert events recorded.", "kind", "severity", "state"),
		deliveries:   counter("monitor_deliveries_total", "Delivery attempts: delivered, failed, silenced or muted.", "channel", "outcome"),
		polls:        counter("monitor_polls_total", "Polls of feeds: ok or failed.", "outcome"),
		durations: add.NewHistogramVec(prometheus.HistogramOpts{
			Name: "monitor_work_duration_seconds", Help: "Time taken by an ingest batch or a job.",
			Buckets: prometheus.ExponentialBuckets(0.002, 3, 10),
		}, []string{"work"}),
		reloadOK: add.NewGauge(prometheus.GaugeOpts{Name: "monitor_config_reload_ok", Help: "0 if the last reload was refused."}),
	}
	m.reloadOK.Set(1)
	return m
}

// backlog reads from Postgres and NATS, at each scrape, what waits for the whole deployment.
type backlog struct{ *Service }

var (
	upDesc          = prometheus.NewDesc("monitor_dependency_up", "Whether the server answered this scrape.", []string{"server"}, nil)
	ingestLagDesc   = prometheus.NewDesc("monitor_ingest_lag_messages", "Messages published and not yet stored.", nil, nil)
	evaluateLagDesc = prometheus.NewDesc("monitor_evaluation_lag_seconds", "Age of the oldest unfinished evaluation job.", nil, nil)
	queueDesc       = prometheus.NewDesc("monitor_queue_depth", "Unfinished jobs.", []string{"kind"}, nil)
	seriesDesc      = prometheus.NewDesc("monitor_series", "Series: all, and those due, backfilling or held.", []string{"state"}, nil)
	undeliveredDesc = prometheus.NewDesc("monitor_deliveries_pending", "Deliveries that no channel has accepted yet.", nil, nil)
	firingDesc      = prometheus.NewDesc("monitor_alerts_firing", "Alerts that fire now.", nil, nil)
)

func (backlog) Describe(descs chan<- *prometheus.Desc) {
	for _, desc := range []*prometheus.Desc{upDesc, ingestLagDesc, evaluateLagDesc, queueDesc, seriesDesc, undeliveredDesc, firingDesc} {
		descs <- desc
	}
}

func (b backlog) Collect(out chan<- prometheus.Metric) {
	gauge := func(desc *prometheus.Desc, value float64, labels ...string) {
		out <- prometheus.MustNewConstMetric(desc, prometheus.GaugeValue, value, labels...)
	}
	ask := func(server string, collect func(context.Context) error) {
		ctx, cancel := context.WithTimeout(b.life, 3*time.Second)
		defer cancel()
		up := 0.0
		if collect(ctx) == nil {
			up = 1
		}
		gauge(upDesc, up, server)
	}
	ask("nats", func(ctx context.Context) error {
		lag, err := ingest.Backlog(ctx, b.js)
		if err == nil {
			gauge(ingestLagDesc, float64(lag))
		}
		return err
	})
	ask("postgres", func(ctx context.Context) error {
		load, err := b.store.Load(ctx)
		if err != nil {
			return err
		}
		gauge(evaluateLagDesc, load.Waiting.Seconds())
		gauge(undeliveredDesc, float64(load.Undelivered))
		gauge(firingDesc, float64(load.Firing))
		for state, n := range map[string]int{"all": load.Series, "due": load.Due, "backfilling": load.Backfilling, "held": load.Held} {
			gauge(seriesDesc, float64(n), state)
		}
		for _, kind := range []string{"evaluate", "backfill", "poll", "deliver"} {
			gauge(queueDesc, float64(load.Jobs[kind]), kind)
		}
		return nil
	})
}
