package config

import (
	"bytes"
	"errors"
	"fmt"
	"strings"
	"unicode/utf8"

	"github.com/goccy/go-yaml"
	"github.com/goccy/go-yaml/ast"
	"github.com/goccy/go-yaml/lexer"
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
		f.fail(line, "with its anchors written out, the file has more than 5 million values; use patterns instead of an entry for each series")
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
	tokens := lexer.Tokenize(text)
	if line := tooDeep(tokens); line > 0 {
		f.fail(line, "lists and mappings are nested deeper than any setting; check the brackets")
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

// tooDeep returns the line at which nesting passes all reason, or 0. The parser's
// memory grows with the square of the depth.
func tooDeep(tokens token.Tokens) int {
	const limit = 50
	brackets, dashes, line := 0, 0, 0
	for _, t := range tokens {
		if t.Position.Line != line {
			line, dashes = t.Position.Line, 0
		}
		switch t.Type {
		case token.SequenceStartType, token.MappingStartType:
			brackets++
		case token.SequenceEndType, token.MappingEndType:
			brackets--
		case token.SequenceEntryType, token.MappingKeyType:
			dashes++
		}
		if brackets+dashes > limit {
			return line
		}
	}
	return 0
}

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
	case strings.Contains(source, ": @"), strings.Contains(source, ": *"), strings.Contains(source, ": ${"), strings.Contains(source, "[${"):
		advice = "put quotes around a value that starts with @, * or ${"
	}
	f.fail(line, fmt.Sprintf("not valid YAML (%.100s); %s", reason, advice))
}
