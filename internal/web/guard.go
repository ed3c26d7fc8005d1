package web

import (
	"crypto/hmac"
	"crypto/sha256"
	"encoding/hex"
	"fmt"
	"net/http"
	"net/netip"
	"net/url"
	"slices"
	"strconv"
	"strings"
	"time"
)

const (
	contentPolicy = "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; " +
		"form-action 'self'; base-uri 'none'; frame-ancestors 'none'"
	sessionCookie = "cyclewatch_session"
	sessionLife   = 30 * 24 * time.Hour
)

func withSecurityHeaders(next http.Handler) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		h := w.Header()
		h.Set("Content-Security-Policy", contentPolicy)
		h.Set("X-Content-Type-Options", "nosniff")
		h.Set("Referrer-Policy", "same-origin")
		h.Set("Cache-Control", "no-store")
		next.ServeHTTP(w, r)
	})
}

// requireHost stops DNS rebinding, in which a foreign page points its own name
// at this server. That takes a name, so an IP address is always let through.
func (s *site) requireHost(next http.Handler) http.Handler {
	known := []string{"localhost", hostName(s.Config.Listen)}
	for _, host := range s.Config.AllowedHosts {
		known = append(known, hostName(host))
	}
	if public, err := url.Parse(s.Config.PublicURL); err == nil {
		known = append(known, hostName(public.Host))
	}
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		host := hostName(r.Host)
		if _, err := netip.ParseAddr(host); err == nil || host != "" && slices.Contains(known, host) {
			next.ServeHTTP(w, r)
			return
		}
		s.fail(w, r, refusal{http.StatusForbidden,
			fmt.Sprintf("This monitor does not answer to the name %.80q. If that is its name, add it to http.allowed_hosts.", host)})
	})
}

func hostName(hostPort string) string {
	return strings.ToLower(strings.TrimSuffix((&url.URL{Host: hostPort}).Hostname(), "."))
}

func forMachines(r *http.Request) bool {
	return strings.HasPrefix(r.URL.Path, "/api/") || r.URL.Path == "/metrics"
}

// admits lets a session only read, so a foreign page cannot write with a visitor's cookie.
func (s *site) admits(r *http.Request) bool {
	if len(s.Config.tokens()) == 0 {
		return true
	}
	token := s.bearer(r)
	if r.Method == http.MethodGet || r.Method == http.MethodHead {
		return token != "" || s.hasSession(r)
	}
	return token != "" && token == s.Config.Token
}

// bearer returns the token that a request shows, if it is one of ours.
func (s *site) bearer(r *http.Request) string {
	scheme, offered, _ := strings.Cut(r.Header.Get("Authorization"), " ")
	if !strings.EqualFold(scheme, "Bearer") {
		return ""
	}
	return s.knownToken(offered)
}

func (s *site) requireToken(next http.Handler) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		switch {
		case s.admits(r):
			next.ServeHTTP(w, r)
		case s.bearer(r) != "":
			writeError(w, refusal{http.StatusForbidden, "This token can only read. Sending observations takes http.token."})
		case forMachines(r):
			w.Header().Set("WWW-Authenticate", "Bearer")
			writeError(w, refusal{http.StatusUnauthorized, "The token is missing or wrong. Send the header Authorization: Bearer TOKEN."})
		default:
			s.askForToken(w, r.URL.RequestURI(), false)
		}
	})
}

// knownToken returns the token that was offered, or nothing if it is none of ours. It compares
// digests, so that the time it takes says nothing of a token, not even its length.
func (s *site) knownToken(offered string) string {
	got := sha256.Sum256([]byte(strings.TrimSpace(offered)))
	for _, token := range s.Config.tokens() {
		if want := sha256.Sum256([]byte(token)); hmac.Equal(got[:], want[:]) {
			return token
		}
	}
	return ""
}

// session is an expiry signed with the token that began it. Any process can check
// it, and changing that token ends it.
func session(token string, expires int64) string {
	mac := hmac.New(sha256.New, []byte(token))
	fmt.Fprintf(mac, "session until %d", expires)
	return strconv.FormatInt(expires, 10) + "." + hex.EncodeToString(mac.Sum(nil))
}

func (s *site) hasSession(r *http.Request) bool {
	cookie, err := r.Cookie(sessionCookie)
	if err != nil {
		return false
	}
	until, _, _ := strings.Cut(cookie.Value, ".")
	expires, err := strconv.ParseInt(until, 10, 64)
	return err == nil && time.Now().Unix() < expires && slices.ContainsFunc(s.Config.tokens(), func(token string) bool {
		return hmac.Equal([]byte(cookie.Value), []byte(session(token, expires)))
	})
}

type signInPage struct {
	frame
	Next  string
	Wrong bool
}

func (s *site) askForToken(w http.ResponseWriter, next string, wrong bool) {
	w.Header().Set("WWW-Authenticate", "Bearer")
	s.render(w, http.StatusUnauthorized, &signInPage{frame{Template: "signin", Title: "Sign in"}, next, wrong})
}

func (s *site) signIn(w http.ResponseWriter, r *http.Request) {
	r.Body = http.MaxBytesReader(w, r.Body, 16<<10)
	next := r.PostFormValue("next")
	// Browsers read a backslash as a slash and drop tabs, so either could lead off the site.
	if !strings.HasPrefix(next, "/") || strings.HasPrefix(next, "//") || strings.Contains(next, `\`) || strings.ContainsFunc(next, unfitForHeader) {
		next = "/"
	}
	if len(s.Config.tokens()) > 0 {
		token := s.knownToken(r.PostFormValue("token"))
		if token == "" {
			s.askForToken(w, next, true)
			return
		}
		s.setSession(w, r, session(token, time.Now().Add(sessionLife).Unix()), sessionLife)
	}
	http.Redirect(w, r, next, http.StatusSeeOther)
}

func (s *site) signOut(w http.ResponseWriter, r *http.Request) {
	s.setSession(w, r, "", -time.Second)
	http.Redirect(w, r, "/", http.StatusSeeOther)
}

// setSession makes the cookie Lax, not Strict, so that a link in an alert opens signed in.
func (s *site) setSession(w http.ResponseWriter, r *http.Request, value string, life time.Duration) {
	http.SetCookie(w, &http.Cookie{
		Name: sessionCookie, Value: value, Path: "/", MaxAge: int(life.Seconds()),
		HttpOnly: true, SameSite: http.SameSiteLaxMode, Secure: strings.HasPrefix(r.Header.Get("Origin"), "https://"),
	})
}
