package store

import (
	"regexp"
	"strings"
)

// statement is one of those in a user's SQL.
type statement struct {
	text string
	// words are its first few tokens in lower case, with a space between them.
	words string
}

// sqlToken matches the start of any text. Quotes that are never closed are left for Postgres to refuse.
var sqlToken = regexp.MustCompile(`^(?s:\s+|--[^\r\n]*|[eE]'(?:[^'\\]|\\.|'')*'|'[^']*'|"[^"]*"|` +
	`\$(?:[A-Za-z_[:^ascii:]][\w[:^ascii:]]*)?\$|[\w[:^ascii:]][\w$[:^ascii:]]*|/\*|.)`)

// splitStatements cuts SQL at the semicolons that end statements. Those in quotes,
// comments, parentheses and the BEGIN ATOMIC body of a function do not.
func splitStatements(sql string) []statement {
	const leadingWords = 6
	var statements []statement
	var words []string
	start, parentheses, blocks, previous := 0, 0, 0, ""
	finish := func(end int) {
		if len(words) > 0 {
			statements = append(statements, statement{sql[start:end], strings.Join(words, " ")})
		}
		start, words = end, nil
	}
	for at := 0; at < len(sql); {
		length, blank := nextToken(sql[at:])
		token := strings.ToLower(sql[at : at+length])
		at += length
		switch {
		case blank:
			continue
		case token == ";" && parentheses <= 0 && blocks == 0:
			finish(at)
			continue
		case token == "(":
			parentheses++
		case token == ")":
			parentheses--
		case token == "atomic" && previous == "begin", token == "case" && blocks > 0:
			blocks++
		case token == "end" && blocks > 0:
			blocks--
		}
		if previous = token; len(words) < leadingWords {
			words = append(words, token)
		}
	}
	finish(len(sql))
	return statements
}

// nextToken measures the token that text starts with, and says if it is only space or a comment.
func nextToken(text string) (length int, blank bool) {
	token := sqlToken.FindString(text)
	switch {
	case token == "/*":
		return blockComment(text)
	case len(token) > 1 && token[0] == '$':
		body, _, _ := strings.Cut(text[len(token):], token)
		return min(len(text), len(body)+2*len(token)), false
	}
	return len(token), strings.TrimSpace(token) == "" || strings.HasPrefix(token, "--")
}

// blockComment measures a comment, which may hold others, and says if it is closed.
func blockComment(text string) (length int, closed bool) {
	for depth := 0; length+2 <= len(text); {
		switch text[length : length+2] {
		case "/*":
			depth, length = depth+1, length+2
		case "*/":
			depth, length = depth-1, length+2
		default:
			length++
		}
		if depth == 0 {
			return length, true
		}
	}
	return len(text), false
}
