// Package web serves the dashboard and the JSON API, and writes the
// self-contained HTML report that has the same charts.
package web

import (
	"errors"
	"fmt"
	"net"
	"net/netip"
	"net/url"
	"slices"
	"strconv"
	"strings"
)

// minTokenLength keeps out tokens short enough to be guessed.
const minTokenLength = 16

// Config says where the dashboard listens and who may use it.
type Config struct {
	// Listen is a HOST:PORT. Port 0 picks a free one.
	Listen string `yaml:"listen"`
	// Token, if set, is asked of every request but the health probes.
	Token string `yaml:"token"`
	// ReadToken, if set, is taken in place of Token by every request that only reads.
	ReadToken string `yaml:"read_token"`
	// AllowUnauthenticated permits listening beyond loopback with no token.
	AllowUnauthenticated bool `yaml:"allow_unauthenticated"`
	// AllowedHosts are the names by which the dashboard is reached, besides
	// localhost, IP addresses and the hosts of Listen and PublicURL.
	AllowedHosts []string `yaml:"allowed_hosts"`
	// PublicURL is the address that people use, for the links in alerts.
	PublicURL string `yaml:"public_url"`
}

// DefaultConfig listens on loopback and asks for no token.
func DefaultConfig() Config {
	return Config{Listen: "127.0.0.1:8080"}
}

// Problems returns every mistake, keyed by YAML path. None quotes the token.
func (c Config) Problems() map[string]error {
	problems := map[string]error{}
	if err := c.checkListen(); err != nil {
		problems["listen"] = err
	}
	for key, token := range map[string]string{"token": c.Token, "read_token": c.ReadToken} {
		if token != "" && (len(token) < minTokenLength || strings.ContainsFunc(token, unfitForHeader)) {
			problems[key] = fmt.Errorf("a token needs %d or more printable ASCII characters and no spaces; make one with `openssl rand -hex 24`", minTokenLength)
		}
	}
	if c.ReadToken != "" && c.ReadToken == c.Token {
		problems["read_token"] = errors.New("is the same as http.token, and so could post; make another")
	}
	for _, host := range c.AllowedHosts {
		if host == "" || strings.ContainsFunc(host, unfitForHeader) || strings.ContainsAny(host, "/:*@") {
			problems["allowed_hosts"] = fmt.Errorf("%q is not a host name; write it like monitor.example.org, with no scheme, port or wildcard", host)
		}
	}
	if c.PublicURL != "" && !isSiteURL(c.PublicURL) {
		problems["public_url"] = errors.New("write the address like https://monitor.example.org, with no user, path or query")
	}
	return problems
}

// tokens are those that are set. Each of them can read.
func (c Config) tokens() []string {
	return slices.DeleteFunc([]string{c.Token, c.ReadToken}, func(token string) bool { return token == "" })
}

func (c Config) checkListen() error {
	host, port, err := net.SplitHostPort(c.Listen)
	if err == nil {
		_, err = strconv.ParseUint(port, 10, 16)
	}
	if err != nil {
		return fmt.Errorf("%q is not an address to listen on; write HOST:PORT, like 127.0.0.1:8080", c.Listen)
	}
	if !isLoopback(host) && len(c.tokens()) == 0 && !c.AllowUnauthenticated {
		return fmt.Errorf("%s is open to other machines and there is no token; set http.token, listen on 127.0.0.1, or set http.allow_unauthenticated if a proxy checks who asks", c.Listen)
	}
	return nil
}

func isLoopback(host string) bool {
	ip, err := netip.ParseAddr(host)
	return strings.EqualFold(host, "localhost") || err == nil && ip.IsLoopback()
}

func unfitForHeader(r rune) bool { return r <= ' ' || r > '~' }

func isSiteURL(text string) bool {
	u, err := url.Parse(text)
	return err == nil && (u.Scheme == "http" || u.Scheme == "https") && u.Hostname() != "" &&
		u.User == nil && (u.Path == "" || u.Path == "/") && u.RawQuery == "" && u.Fragment == ""
}
