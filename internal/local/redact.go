package local

import (
	"regexp"
	"strings"
)

const hidden = "xxxxx"

var (
	keywordForm   = regexp.MustCompile(`^\s*(host|port|user|password|dbname|service|ssl|pass|connect_|application_|options|target_|pool_)\w*\s*=`)
	secretKeyword = regexp.MustCompile(`(?i)(password\s*=\s*)('(?:\\.|[^'\\])*'?|(?:\\.|\S)*)`)
	secretQuery   = regexp.MustCompile(`(?i)([?&]\w*(?:password|token|secret)=)[^&]*`)
	nextURL       = regexp.MustCompile(`,\s*\w+://`)
)

// Redact hides the passwords and tokens in a Postgres connection string or a list
// of NATS URLs. It does not parse them, for a malformed one has secrets too.
func Redact(address string) string {
	if keywordForm.MatchString(address) {
		return secretKeyword.ReplaceAllString(address, "${1}"+hidden)
	}
	if next := nextURL.FindStringIndex(address); next != nil {
		return Redact(address[:next[0]]) + "," + Redact(address[next[0]+1:])
	}
	address = secretQuery.ReplaceAllString(address, "${1}"+hidden)
	at := strings.LastIndex(address, "@")
	if at < 0 {
		return address
	}
	scheme, userinfo := "", address[:at]
	if before, after, ok := strings.Cut(userinfo, "://"); ok {
		scheme, userinfo = before+"://", after
	}
	if user, _, ok := strings.Cut(userinfo, ":"); ok {
		userinfo = user + ":" + hidden
	} else if !strings.HasPrefix(scheme, "postgres") {
		userinfo = hidden // To NATS, a name alone is a token.
	}
	return scheme + userinfo + address[at:]
}
