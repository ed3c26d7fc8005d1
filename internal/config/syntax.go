package config

import (
	"bytes"
	"errors"
	"fmt"
	"strings"
	"unicode/utf8"

	"github.com/goccy/go-yaml"
	"github.com/goccy/go-yaml/ast"
	"github.com/goccy/go-yaml/parser"
	"github.com/goccy/go-yaml/token"
	"golang.org/x/text/encoding/unicode"
)

// file is a configuration being read.
type file struct {
	Mistakes
	// expands says whether ${...} is replaced.
	expands bool
	anchors map[string]*node
	// values counts those read so far, each use of an anchor anew.
	values int
}

func (f *file) fail(line int, reason string) { f.add(Mistake{Line: line, Reason: reason}) }

// spend reports whether n more values may be read. A small file of anchors that
// refer to anchors could otherwise stand for billions.
func (f *file) spend(n, line int) bool {
	const limit = 5_000_000
	if f.values <= limit && f.values+n > limit {
		f.fail(line, "with its anchors written out, the file has more than 5 million values; "+usePatterns)
	}
	f.values += n
	return f.values <= limit
}

// parse returns the file's one document, or nil if it is not YAML.
func (f *file) parse(raw []byte) (root *node) {
	text, ok := f.toUTF8(raw)
	if !ok {
		return nil
	}
	defer func() {
		if recover() != nil { // The parser has panicked on malformed text before.
			f.fail(1, "the file is not valid YAML; check its brackets, quotes and indentation")
			root = nil
		}
	}()
	tokens, ok := f.tokenize(text)
	if !ok {
		return nil
	}
	parsed, err := parser.Parse(tokens, 0, parser.AllowDuplicateMapKey())
	if err != nil {
		f.syntaxError(err, text)
		return nil
	}
	f.anchors, root = map[string]*node{}, &node{kind: null, line: 1}
	for _, document := range parsed.Docs {
		if document.Body == nil || document.Body.Type() == ast.DirectiveType {
			continue
		}
		if body := f.convert(document.Body); root.kind == null {
			root = body
		} else {
			f.fail(body.line, "a second YAML document starts here; remove the --- above it")
		}
	}
	return root
}

// toUTF8 undoes what editors on Windows do: byte-order marks, UTF-16 and CRLF.
func (f *file) toUTF8(raw []byte) (string, bool) {
	if len(raw) >= 2 && (raw[0] == 0 || raw[1] == 0 || raw[0] >= 0xFE) {
		order := unicode.LittleEndian
		if raw[0] == 0 {
			order = unicode.BigEndian
		}
		if decoded, err := unicode.UTF16(order, unicode.UseBOM).NewDecoder().Bytes(raw); err == nil {
			raw = decoded
		}
	}
	text := strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(string(bytes.TrimPrefix(raw, []byte("\uFEFF"))))
	number := 0
	for line := range strings.Lines(text) {
		if number++; !utf8.ValidString(line) || strings.Contains(line, "\x00") {
			f.fail(number, "this is not UTF-8 or UTF-16 text; save the file as UTF-8")
			return "", false
		}
	}
	return text, true
}

// tokenize refuses what would take the parser minutes or gigabytes: it needs a
// kilobyte for each value, and the square of a mapping's length or depth.
func (f *file) tokenize(text string) (token.Tokens, bool) {
	const maxMarks, maxDepth, maxKeys = 250_000, 50, 2000
	marks := 0
	for _, mark := range []string{",", ": ", ":\n", "- ", "-\n", "[", "{"} {
		marks += strings.Count(text, mark)
	}
	if marks > maxMarks {
		f.fail(1, "the file has more than 250,000 keys and list items; "+usePatterns)
		return nil, false
	}
	tokens := lex(text)
	var line, brackets, dashes, keys int
	for _, t := range tokens {
		if t.Position.Line != line {
			line, dashes = t.Position.Line, 0
		}
		switch t.Type {
		case token.SequenceStartType, token.MappingStartType:
			brackets, keys = brackets+1, 0
		case token.SequenceEndType, token.MappingEndType:
			brackets--
		case token.SequenceEntryType, token.MappingKeyType:
			dashes, keys = dashes+1, 0
		case token.MappingValueType:
			keys++
		}
		if brackets+dashes > maxDepth || keys > maxKeys {
			f.fail(line, "this is nested deeper, or has more keys in a row, than any setting; check that the file is a configuration")
			return nil, false
		}
	}
	return tokens, true
}

const usePatterns = "use patterns instead of an entry for each series"

// syntaxError reports the parser's complaint without its excerpt of the file,
// which could hold a secret.
func (f *file) syntaxError(err error, text string) {
	line, reason := 1, "it cannot be parsed"
	if found, ok := errors.AsType[yaml.Error](err); ok && found.GetToken() != nil {
		line, reason = found.GetToken().Position.Line, found.GetMessage()
	}
	lines := strings.Split(text, "\n")
	line = min(max(line, 1), len(lines))
	advice := "check the indentation, quotes and brackets here and just above"
	switch source := lines[line-1]; {
	case strings.Contains(source, "\t"):
		advice = "use spaces, not tabs"
	case strings.Contains(source, "\u00a0"):
		advice = "replace the non-breaking space with an ordinary one"
	case strings.Contains(source, ": @"), strings.Contains(source, ": *"), strings.Contains(source, ": ${"), strings.Contains(source, "[${"):
		advice = "put quotes around a value that starts with @, * or ${"
	}
	f.fail(line, fmt.Sprintf("not valid YAML (%.100s); %s", reason, advice))
}
