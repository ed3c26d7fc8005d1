package config

import (
	"cmp"
	"errors"
	"fmt"
	"os"
	"regexp"
	"strconv"
	"strings"
	"unicode"
)

// secret is a value that came from outside the file, with the ${...} that fetched it.
type secret struct{ value, reference string }

var (
	reference = regexp.MustCompile(`\$\$\{|\$\{[^}]*\}?`)
	variable  = regexp.MustCompile(`^\$\{([A-Za-z_]\w*)(:-.*)?\}$`)
	quotation = regexp.MustCompile(`"(?:[^"\\]|\\.)*"`)
)

// expand replaces ${NAME}, ${NAME:-default} and ${file:PATH}. What it fetches is
// neither expanded again nor read as YAML.
func (p *part) expand(text string) (string, error) {
	if !p.file.expands || !strings.Contains(text, "${") {
		return text, nil
	}
	var failed error
	expanded := reference.ReplaceAllStringFunc(text, func(written string) string {
		if written == "$${" {
			return "${"
		}
		value, err := resolve(written)
		failed = cmp.Or(failed, err)
		if value != "" {
			p.secrets = append(p.secrets, secret{value, written})
		}
		return value
	})
	return expanded, failed
}

func resolve(written string) (string, error) {
	if parts := variable.FindStringSubmatch(written); parts != nil {
		value := os.Getenv(parts[1])
		if value == "" && parts[2] == "" {
			// An empty token or password would quietly turn a check off.
			return "", fmt.Errorf("the environment variable %s is not set, or is empty; set it, or give a default with ${%[1]s:-value}", parts[1])
		}
		return cmp.Or(value, strings.TrimPrefix(parts[2], ":-")), nil
	}
	if path, ok := strings.CutPrefix(written, "${file:"); ok && strings.HasSuffix(path, "}") {
		return ReadSecret(strings.TrimSuffix(path, "}"))
	}
	return "", errors.New("${ starts a reference; write ${NAME} or ${file:/path}, or $${ for the characters themselves")
}

// ReadSecret returns the contents of a small file, without its last line break.
func ReadSecret(path string) (string, error) {
	// Opening a pipe that nobody writes to would wait for ever.
	if info, err := os.Stat(path); err == nil && !info.Mode().IsRegular() {
		return "", fmt.Errorf("cannot read the secret: %s is not an ordinary file", path)
	}
	text, err := readAtMost(path, 1<<20)
	if err != nil {
		return "", fmt.Errorf("cannot read the secret: %w", err)
	}
	value := strings.TrimRight(strings.TrimPrefix(string(text), "\uFEFF"), "\r\n")
	if value == "" {
		return "", fmt.Errorf("the secret in %s is empty", path)
	}
	return value, nil
}

// hideSecrets puts references back in place of what they fetched. Messages quote
// values cut short or in pieces, so any quotation that overlaps a secret goes.
func (p *part) hideSecrets(message string) string {
	for _, s := range p.secrets {
		message = quotation.ReplaceAllStringFunc(message, func(quoted string) string {
			if text, err := strconv.Unquote(quoted); err == nil && overlaps(text, s.value) {
				return "the value of " + s.reference
			}
			return quoted
		})
		for _, word := range strings.FieldsFunc(s.value, isSeparator) {
			if len(word) >= shortestSecret && !strings.Contains(s.reference, word) {
				message = strings.ReplaceAll(message, word, s.reference)
			}
		}
	}
	return message
}

// Anything shorter is no secret, and would be found in the message's own words.
const shortestSecret = 4

func isSeparator(r rune) bool { return r == ',' || unicode.IsSpace(r) }

func overlaps(text, value string) bool {
	return text != "" && strings.Contains(value, text) ||
		len(value) >= shortestSecret && strings.Contains(text, value[:shortestSecret])
}
