package service

import (
	"context"
	"errors"
	"net/http"

	"github.com/prometheus/client_golang/prometheus/promhttp"

	"github.com/cyclewatch/cyclewatch/internal/web"
)

// URL is the address of the dashboard.
func (s *Service) URL() string { return s.plan.Load().baseURL }

// baseURL is where alerts link to. A process without the web role goes by the
// config, as its own listener has no pages.
func (s *Service) baseURL(c web.Config) string {
	if !s.roles.Web {
		return c.BaseURL(nil)
	}
	return c.BaseURL(s.listener.Addr())
}

func (s *Service) newHandler(c web.Config) http.Handler {
	everything := web.NewHandler(web.Options{
		Config: c, Store: s.store, Ready: s.ready, Log: s.log,
		Observations: http.HandlerFunc(s.postObservations),
		Metrics:      promhttp.HandlerFor(s.metrics.registry, promhttp.HandlerOpts{}),
	})
	if s.roles.Web {
		return everything
	}
	probes := http.NewServeMux()
	for _, path := range []string{"/healthz", "/readyz", "/metrics"} {
		probes.Handle(path, everything)
	}
	return probes
}

func (s *Service) serve() {
	current := http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) { s.plan.Load().handler.ServeHTTP(w, r) })
	if err := web.Serve(s.life, s.listener, current); err != nil {
		s.log.Error("the HTTP server stopped", "error", err)
	}
}

// writes reports whether a role needs to write to Postgres. The web role only reads.
func (s *Service) writes() bool { return s.roles.Ingest || s.roles.Evaluate || s.roles.Deliver }

// ready reports whether the process can do its work. Anyone may ask, so the answer names no host or user.
func (s *Service) ready(ctx context.Context) error {
	if s.life.Err() != nil {
		return errors.New("shutting down")
	}
	if err := s.store.Ping(ctx); err != nil {
		return errors.New("no answer from Postgres")
	}
	if s.writes() && s.store.CheckWrites(ctx) != nil {
		return errors.New("cannot write to Postgres; the log has its reason")
	}
	if !s.js.Conn().IsConnected() {
		return errors.New("no connection to NATS")
	}
	if _, err := s.js.AccountInfo(ctx); err != nil {
		return errors.New("no answer from JetStream")
	}
	return nil
}
