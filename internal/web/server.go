package web

import (
	"context"
	"errors"
	"fmt"
	"net"
	"net/http"
	"net/url"
	"strconv"
	"strings"
	"time"
)

// Listen opens the configured address, unless the config has a problem.
func Listen(c Config) (net.Listener, error) {
	var problems []error
	for key, err := range c.Problems() {
		problems = append(problems, fmt.Errorf("http.%s: %w", key, err))
	}
	if len(problems) > 0 {
		return nil, errors.Join(problems...)
	}
	listener, err := net.Listen("tcp", c.Listen)
	if err != nil {
		return nil, fmt.Errorf("the dashboard cannot start: %w; choose another address with --listen", err)
	}
	return listener, nil
}

// Serve answers requests until ctx ends, and gives those under way a moment to finish.
func Serve(ctx context.Context, listener net.Listener, h http.Handler) error {
	server := &http.Server{
		Handler:           h,
		ReadHeaderTimeout: 10 * time.Second,
		ReadTimeout:       time.Minute,
		WriteTimeout:      downloadTime,
		IdleTimeout:       2 * time.Minute,
		MaxHeaderBytes:    64 << 10,
	}
	failed := make(chan error, 1)
	go func() { failed <- server.Serve(listener) }()
	select {
	case err := <-failed:
		return fmt.Errorf("serving the dashboard: %w", err)
	case <-ctx.Done():
	}
	grace, cancel := context.WithTimeout(context.WithoutCancel(ctx), 3*time.Second)
	defer cancel()
	if server.Shutdown(grace) != nil {
		return server.Close()
	}
	return nil
}

// BaseURL is where people find the dashboard: PublicURL, or else the address it
// listens on. A process that does not listen passes nil.
func (c Config) BaseURL(listening net.Addr) string {
	if c.PublicURL != "" {
		return strings.TrimSuffix(c.PublicURL, "/")
	}
	host, port, _ := net.SplitHostPort(c.Listen)
	if tcp, ok := listening.(*net.TCPAddr); ok {
		port = strconv.Itoa(tcp.Port)
	}
	if host == "" || net.ParseIP(host).IsUnspecified() {
		host = "127.0.0.1"
	}
	return "http://" + net.JoinHostPort(host, port)
}

// SeriesURL is the address of a series' page.
func SeriesURL(base, name string) string { return base + "/series/" + url.PathEscape(name) }
