package config

import (
	"strings"

	"github.com/goccy/go-yaml/lexer"
	"github.com/goccy/go-yaml/token"
)

// hiddenColon is a noncharacter, which Unicode keeps for a program's own use.
const hiddenColon = "\uFDD0"

// lex mends the library's lexer. In YAML a colon within a word is part of it, but
// between braces the library takes it for the end of a key, and so splits
// {urls: [http://host:9093]}. Such colons are hidden from it and then put back.
func lex(text string) token.Tokens {
	var hidden strings.Builder
	for i := range len(text) {
		if text[i] == ':' && i > 0 && i+1 < len(text) &&
			!strings.Contains(" \t\n\"'", text[i-1:i]) && !strings.Contains(" \t\n,[]{}", text[i+1:i+2]) {
			hidden.WriteString(hiddenColon)
		} else {
			hidden.WriteByte(text[i])
		}
	}
	tokens := lexer.Tokenize(hidden.String())
	if strings.Contains(text, hiddenColon) || keyRunsOn(tokens) {
		return lexer.Tokenize(text)
	}
	for _, t := range tokens {
		t.Value, t.Origin = strings.ReplaceAll(t.Value, hiddenColon, ":"), strings.ReplaceAll(t.Origin, hiddenColon, ":")
	}
	return tokens
}

// keyRunsOn finds the likes of {window:60}. That is not YAML for a key and its
// value, but the library reads it so, and files that rely on it must keep working.
func keyRunsOn(tokens token.Tokens) bool {
	var open []token.Type
	atKey := false
	for _, t := range tokens {
		switch t.Type {
		case token.CommentType:
			continue
		case token.MappingStartType, token.SequenceStartType:
			open = append(open, t.Type)
		case token.MappingEndType, token.SequenceEndType:
			open = open[:max(len(open)-1, 0)]
		case token.StringType:
			if atKey && strings.Contains(t.Value, hiddenColon) {
				return true
			}
		}
		atKey = (t.Type == token.MappingStartType || t.Type == token.CollectEntryType) && len(open) > 0 && open[len(open)-1] == token.MappingStartType
	}
	return false
}
