// Package outbound holds what feeds and channels share when they call an outside
// service: checks of addresses and headers, pacing, Retry-After, and errors that
// are safe to log and store.
package outbound

import (
	"errors"
	"fmt"
	"net/http"
	"net/url"
	"strconv"
	"strings"
	"unicode"
)

// CheckURL says what is wrong with an address. It never quotes the address,
// which may hold a secret.
func CheckURL(address string) error {
	if address == "" {
		return errors.New("is missing; give an address that starts with https:// or http://")
	}
	u, err := url.Parse(address)
	if err != nil || u.Scheme != "http" && u.Scheme != "https" || u.Hostname() == "" {
		return errors.New("is not a web address; write it like https://example.org/path")
	}
	if strings.Contains(u.RawQuery, " ") {
		return errors.New("has a space in its query; write it as %20")
	}
	if port, err := strconv.ParseUint(u.Port(), 10, 16); u.Port() != "" && (err != nil || port == 0) {
		return errors.New("has a port outside 1 to 65535")
	}
	return nil
}

// Host returns the one part of an address that is safe to show.
func Host(address string) string {
	u, err := url.Parse(address)
	if err != nil {
		return "an unreadable address"
	}
	return u.Host
}

// CheckHeaders says what is wrong with a user's extra headers. Those named in
// reserved, in canonical form, are the caller's to set.
func CheckHeaders(headers map[string]string, reserved ...string) error {
	for name, value := range headers {
		if name == "" || strings.ContainsFunc(name, outsideToken) {
			return fmt.Errorf("%.40q is not a header name; use letters, digits and -", name)
		}
		if strings.ContainsFunc(value, unicode.IsControl) {
			return fmt.Errorf("the value of %s has a line break or another control character; remove it", name)
		}
		for _, own := range append([]string{"Host", "Content-Length", "Transfer-Encoding"}, reserved...) {
			if http.CanonicalHeaderKey(name) == own {
				return fmt.Errorf("%s is set by the monitor; remove it", name)
			}
		}
	}
	return nil
}

func outsideToken(r rune) bool {
	return r <= ' ' || r > '~' || strings.ContainsRune(`"(),/:;<=>?@[\]{}`, r)
}
