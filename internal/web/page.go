package web

import (
	"bytes"
	"context"
	"embed"
	"fmt"
	"html/template"
	"net/http"
	"net/url"
	"strconv"
	"sync"
)

//go:embed templates/*.html
var templateFiles embed.FS

// templates are parsed on first use, so that other commands do not pay for them.
var templates = sync.OnceValue(func() *template.Template {
	return template.Must(template.New("").Funcs(template.FuncMap{
		"asset": assetURL, "seriesURL": func(name string) string { return SeriesURL("", name) },
		"number": number, "exact": exact, "pValue": pValue, "percent": percent, "count": count,
		"words": words, "kind": kindName, "level": level, "story": story, "unwatched": unwatched, "label": label, "ago": ago, "stamp": stamp,
	}).ParseFS(templateFiles, "templates/*.html"))
})

// frame is what every page gives to the masthead.
type frame struct {
	Template, Title string
	SignedIn        bool
}

func (f *frame) head() *frame { return f }

type page interface{ head() *frame }

type errorPage struct {
	frame
	Message string
}

func (s *site) page(load func(context.Context, *http.Request) (page, error)) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		var p page
		err := inTurn(r, s.readers, readTime, func(ctx context.Context) (err error) {
			p, err = load(ctx, r)
			return err
		})
		if err != nil {
			s.fail(w, r, err)
			return
		}
		p.head().SignedIn = s.hasSession(r)
		s.render(w, http.StatusOK, p)
	})
}

func (s *site) render(w http.ResponseWriter, status int, p page) {
	var html bytes.Buffer
	if err := templates().ExecuteTemplate(&html, p.head().Template, p); err != nil {
		s.Log.Error("the dashboard could not draw a page", "error", err)
		http.Error(w, "This page could not be drawn. The monitor's log has the cause.", http.StatusInternalServerError)
		return
	}
	w.Header().Set("Content-Type", "text/html; charset=utf-8")
	w.WriteHeader(status)
	_, _ = html.WriteTo(w)
}

const (
	pageSize = 50
	maxPage  = 1_000_000
)

// pager links a page of a list to its neighbours.
type pager struct {
	Number         int
	Previous, Next string
}

func newPager(u *url.URL) (pager, error) {
	n, err := integer(u.Query(), "page", 1, 1, maxPage)
	p := pager{Number: n}
	if n > 1 {
		p.Previous = linkWith(u, "page", strconv.Itoa(n-1))
	}
	return p, err
}

func (p pager) offset() int { return (p.Number - 1) * pageSize }

func (p *pager) offerNext(u *url.URL) { p.Next = linkWith(u, "page", strconv.Itoa(p.Number+1)) }

// linkWith is the same address with one parameter changed, and from its first page.
func linkWith(u *url.URL, key, value string) string {
	query := u.Query()
	query.Del("page")
	query.Set(key, value)
	if value == "" {
		query.Del(key)
	}
	return (&url.URL{Path: u.Path, RawQuery: query.Encode()}).String()
}

func integer(query url.Values, key string, fallback, least, most int) (int, error) {
	text := query.Get(key)
	if text == "" {
		return fallback, nil
	}
	n, err := strconv.Atoi(text)
	if err != nil || n < least || n > most {
		return 0, badRequest(fmt.Errorf("%s is %.40q; give a whole number from %d to %d", key, text, least, most))
	}
	return n, nil
}
