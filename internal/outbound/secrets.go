package outbound

import (
	"cmp"
	"encoding/base64"
	"net/url"
	"slices"
	"strings"
	"unicode"
)

// Secrets lists text that must stay out of errors. Servers echo what they were
// sent, so leaving secrets out of our own words is not enough.
type Secrets []string

// shortestToken keeps the ordinary words of a path or header ("v2", "Bearer")
// from being blanked wherever they occur in a message.
const shortestToken = 8

// SecretsOf returns the parts of a request that could be credentials. Slack and
// many webhooks carry theirs in the path.
func SecretsOf(address string, headers map[string]string) Secrets {
	var secrets, parts []string
	for _, value := range headers {
		parts = append(append(parts, value), strings.Fields(value)...)
	}
	if u, err := url.Parse(address); err == nil {
		parts = append(parts, u.Path, u.EscapedPath(), u.RawQuery)
		parts = append(parts, strings.Split(u.Path, "/")...)
		for _, values := range u.Query() {
			parts = append(parts, values...)
		}
		if u.User != nil {
			password, _ := u.User.Password()
			secrets = Login(u.User.Username(), password)
			parts = append(parts, u.User.Username())
		}
	}
	return append(secrets, slices.DeleteFunc(parts, func(part string) bool { return len(part) < shortestToken })...)
}

// Login returns a password in the forms in which HTTP and SMTP send it.
func Login(user, password string) Secrets {
	encode := func(text string) string { return base64.StdEncoding.EncodeToString([]byte(text)) }
	return Secrets{password, encode(password), encode(user + ":" + password), encode("\x00" + user + "\x00" + password)}
}

// Scrub returns text as one short printable line without the secrets, fit for a
// log, a terminal and a Postgres text column.
func (s Secrets) Scrub(text string) string {
	// Longest first, or a secret that starts a longer one would leave its tail behind.
	for _, secret := range slices.SortedFunc(slices.Values(s), func(a, b string) int { return cmp.Compare(len(b), len(a)) }) {
		if secret != "" {
			text = strings.NewReplacer(secret, "***", url.QueryEscape(secret), "***", url.PathEscape(secret), "***").Replace(text)
		}
	}
	const longest = 500
	line := []rune(OneLine(text))
	if len(line) > longest {
		return string(line[:longest]) + "..."
	}
	return string(line)
}

// OneLine turns each run of spaces and unprintable characters into one space.
func OneLine(text string) string {
	words := strings.FieldsFunc(strings.ToValidUTF8(text, "?"), func(r rune) bool { return r == ' ' || !unicode.IsPrint(r) })
	return strings.Join(words, " ")
}
