package web

import (
	"context"
	"errors"
	"fmt"
	"io"
	"log/slog"
	"net/http"
	"time"

	"golang.org/x/sync/semaphore"

	"github.com/cyclewatch/cyclewatch/internal/store"
)

// Options are the parts of the service that the handler stands in front of.
type Options struct {
	Config Config
	Store  *store.Store
	// Observations answers POST /api/v1/observations, once the token is checked.
	Observations http.Handler
	// Metrics answers /metrics.
	Metrics http.Handler
	// Ready answers /readyz. Its error is shown to those who may see the dashboard.
	Ready func(context.Context) error
	Log   *slog.Logger
}

// Readers share the database's pool with ingest and the evaluators, so they get
// only a few of its connections, and not for long.
const (
	maxReaders   = 3
	readTime     = 15 * time.Second
	maxDownloads = 1
	downloadTime = 2 * time.Minute
)

type site struct {
	Options
	readers, downloads *semaphore.Weighted
}

// NewHandler returns everything served over HTTP, behind its guards.
func NewHandler(o Options) http.Handler {
	s := &site{Options: o, readers: semaphore.NewWeighted(maxReaders), downloads: semaphore.NewWeighted(maxDownloads)}

	private := http.NewServeMux()
	private.Handle("GET /{$}", s.page(s.overview))
	private.Handle("GET /series/{name}", s.page(s.series))
	private.HandleFunc("GET /series/{name}/{file}", s.download)
	private.Handle("GET /alerts", s.page(s.alerts))
	private.Handle("GET /metrics", o.Metrics)
	for _, e := range s.endpoints() {
		private.Handle(e.method+" "+apiRoot+e.path, s.api(e))
	}
	private.HandleFunc("/", func(w http.ResponseWriter, r *http.Request) { s.fail(w, r, noRoute(w, r, private)) })

	public := http.NewServeMux()
	public.HandleFunc("GET /assets/{file}", serveAsset)
	sameOrigin := http.NewCrossOriginProtection()
	public.Handle("POST /signin", sameOrigin.Handler(http.HandlerFunc(s.signIn)))
	public.Handle("POST /signout", sameOrigin.Handler(http.HandlerFunc(s.signOut)))
	public.Handle("/", s.requireToken(private))

	// Probes come by whatever name the orchestrator knows, and with no token.
	probes := http.NewServeMux()
	probes.HandleFunc("GET /healthz", func(w http.ResponseWriter, _ *http.Request) { _, _ = io.WriteString(w, "ok\n") })
	probes.HandleFunc("GET /readyz", s.readiness)
	probes.Handle("/", s.requireHost(public))
	return withSecurityHeaders(probes)
}

func (s *site) readiness(w http.ResponseWriter, r *http.Request) {
	ctx, cancel := context.WithTimeout(r.Context(), 3*time.Second)
	defer cancel()
	switch err := s.Ready(ctx); {
	case err == nil:
		_, _ = io.WriteString(w, "ready\n")
	case s.admits(r):
		http.Error(w, "not ready: "+err.Error(), http.StatusServiceUnavailable)
	default:
		http.Error(w, "not ready", http.StatusServiceUnavailable)
	}
}

// refusal is an error that is the request's fault, and safe to show.
type refusal struct {
	status  int
	message string
}

func (r refusal) Error() string { return r.message }

func badRequest(err error) error { return refusal{http.StatusBadRequest, err.Error()} }

// noRoute tells a wrong address from a wrong method.
func noRoute(w http.ResponseWriter, r *http.Request, mux *http.ServeMux) error {
	for _, method := range []string{http.MethodGet, http.MethodPost} {
		if _, pattern := mux.Handler(&http.Request{Method: method, URL: r.URL}); pattern != "/" {
			w.Header().Set("Allow", method)
			return refusal{http.StatusMethodNotAllowed, "This address takes only " + method + "."}
		}
	}
	if forMachines(r) {
		return refusal{http.StatusNotFound, "There is no such endpoint. " + apiRoot + "/openapi.yaml lists them."}
	}
	return refusal{http.StatusNotFound, "There is no page at this address."}
}

// fail answers with an error, as a page or as JSON. A database's own words can
// name its host and user, so they go only to the log.
func (s *site) fail(w http.ResponseWriter, r *http.Request, err error) {
	var refused refusal
	switch {
	case errors.As(err, &refused):
	case errors.Is(err, store.ErrNotFound):
		refused = refusal{http.StatusNotFound, fmt.Sprintf("There is no series named %.80q. A series appears once it is configured or has data.", r.PathValue("name"))}
	case r.Context().Err() != nil:
		return
	default:
		s.Log.Error("the dashboard could not read the database", "path", r.URL.Path, "error", err)
		w.Header().Set("Retry-After", "5")
		refused = refusal{http.StatusServiceUnavailable, "The database did not answer. Try again in a moment; the monitor's log has the cause."}
	}
	if forMachines(r) {
		writeError(w, refused)
		return
	}
	s.render(w, refused.status, &errorPage{frame{Template: "error", Title: http.StatusText(refused.status)}, refused.message})
}

// inTurn runs work once one of the slots is free, within a time limit.
func inTurn(r *http.Request, slots *semaphore.Weighted, limit time.Duration, work func(context.Context) error) error {
	ctx, cancel := context.WithTimeout(r.Context(), limit)
	defer cancel()
	if err := slots.Acquire(ctx, 1); err != nil {
		return fmt.Errorf("waiting behind other readers: %w", err)
	}
	defer slots.Release(1)
	return work(ctx)
}
