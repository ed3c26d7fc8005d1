package web

import (
	"context"
	_ "embed"
	"encoding/json"
	"fmt"
	"iter"
	"net/http"
	"slices"
	"strconv"

	"github.com/cyclewatch/cyclewatch/internal/store"
)

const apiRoot = "/api/v1"

//go:embed openapi.yaml
var openAPI []byte

// endpoint is one operation of openapi.yaml. A test holds each to the other.
type endpoint struct {
	method, path string
	// parameters are all that its query may have.
	parameters []string
	serve      func(http.ResponseWriter, *http.Request) error
}

func (s *site) endpoints() []endpoint {
	db := s.Store
	return []endpoint{
		listing(s, "/series", db.Summaries, seriesStates, "q", "state"),
		{method: http.MethodGet, path: "/series/{name}", serve: s.serveSummary},
		listing(s, "/series/{name}/observations", db.PublishedValues, nil, "from", "to", "as_of"),
		listing(s, "/series/{name}/revisions", db.Revisions, nil, "from", "to"),
		listing(s, "/series/{name}/transformed", db.TransformedValues, nil, "from", "to"),
		listing(s, "/series/{name}/phases", db.PhaseHistory, nil, "from", "to"),
		listing(s, "/series/{name}/results", db.WindowResults, nil, "from", "to", "test"),
		listing(s, "/series/{name}/forecasts", db.ScoredForecasts, nil, "from", "to", "model"),
		listing(s, "/series/{name}/accuracy", db.Accuracies, nil),
		listing(s, "/alerts", db.PresentAlerts, alertStates, "series", "kind", "state"),
		listing(s, "/alert-events", db.AlertHistory, alertStates, "series", "kind", "state"),
		listing(s, "/deliveries", db.DeliveryRecords, deliveryStates, "series", "kind", "state"),
		listing(s, "/silences", db.SilenceRecords, nil),
		listing(s, "/rejects", db.RejectRecords, nil),
		{method: http.MethodPost, path: "/observations", serve: s.acceptObservations},
		{method: http.MethodGet, path: "/openapi.yaml", serve: serveOpenAPI},
	}
}

// api refuses a parameter it does not know: a misspelt filter would otherwise
// return everything and look right.
func (s *site) api(e endpoint) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		for key := range r.URL.Query() {
			if !slices.Contains(e.parameters, key) {
				s.fail(w, r, badRequest(fmt.Errorf("unknown parameter %.40q; this endpoint takes %s", key, e.parameters)))
				return
			}
		}
		if err := e.serve(w, r); err != nil {
			s.fail(w, r, err)
		}
	})
}

// lister is one of the store's listings.
type lister[T store.Row] func(context.Context, store.Selection) iter.Seq2[T, error]

// slice reads one page, and one row further to learn whether there are more.
func slice[T store.Row](ctx context.Context, list lister[T], sel store.Selection) (rows []T, more bool, err error) {
	size := sel.Limit
	sel.Limit++
	rows, err = store.Collect(list(ctx, sel))
	return rows[:min(size, len(rows))], len(rows) > size, err
}

type reply[T store.Row] struct {
	Items []T     `json:"items"`
	Next  *string `json:"next"`
}

func listing[T store.Row](s *site, path string, list lister[T], states []string, filters ...string) endpoint {
	serve := func(w http.ResponseWriter, r *http.Request) error {
		sel, err := parseSelection(r.URL.Query(), states)
		if err != nil {
			return err
		}
		return s.answer(w, r, func(ctx context.Context) ([]byte, error) {
			if name := r.PathValue("name"); name != "" {
				if _, err := s.Store.Summary(ctx, name); err != nil {
					return nil, err
				}
				sel.Series = name
			}
			items, more, err := slice(ctx, list, sel)
			if err != nil {
				return nil, err
			}
			body := reply[T]{Items: items}
			if more {
				body.Next = new(linkWith(r.URL, "offset", strconv.Itoa(sel.Offset+sel.Limit)))
			}
			return json.Marshal(body)
		})
	}
	return endpoint{http.MethodGet, path, append(filters, "limit", "offset"), serve}
}

func (s *site) serveSummary(w http.ResponseWriter, r *http.Request) error {
	return s.answer(w, r, func(ctx context.Context) ([]byte, error) {
		summary, err := s.Store.Summary(ctx, r.PathValue("name"))
		if err != nil {
			return nil, err
		}
		return json.Marshal(summary)
	})
}

// answer frees its turn at the database before it writes, so a slow client holds up no other.
func (s *site) answer(w http.ResponseWriter, r *http.Request, read func(context.Context) ([]byte, error)) error {
	var body []byte
	err := inTurn(r, s.readers, readTime, func(ctx context.Context) (err error) {
		body, err = read(ctx)
		return err
	})
	if err == nil {
		writeJSON(w, http.StatusOK, body)
	}
	return err
}

// acceptObservations is reached only with the bearer token, if there is one.
func (s *site) acceptObservations(w http.ResponseWriter, r *http.Request) error {
	if s.Config.Token == "" {
		return refusal{http.StatusForbidden, "Sending observations over HTTP is off until http.token is set."}
	}
	s.Observations.ServeHTTP(w, r)
	return nil
}

func serveOpenAPI(w http.ResponseWriter, _ *http.Request) error {
	w.Header().Set("Content-Type", "text/plain; charset=utf-8") // Browsers show this, where they would download YAML.
	_, _ = w.Write(openAPI)
	return nil
}

func writeJSON(w http.ResponseWriter, status int, body []byte) {
	w.Header().Set("Content-Type", "application/json")
	w.WriteHeader(status)
	_, _ = w.Write(append(body, '\n'))
}

func writeError(w http.ResponseWriter, r refusal) {
	body, _ := json.Marshal(map[string]string{"error": r.message}) // Strings always marshal.
	writeJSON(w, r.status, body)
}
