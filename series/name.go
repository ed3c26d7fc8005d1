package series

import (
	"fmt"
	"strings"
)

const maxNameLength = 200

// CheckName reports whether name can name a series, and so end a NATS subject:
// words of ASCII letters, digits, "_" and "-", joined by dots.
func CheckName(name string) error {
	if len(name) > maxNameLength {
		return fmt.Errorf("series name %.40q… is longer than %d characters", name, maxNameLength)
	}
	for word := range strings.SplitSeq(name, ".") {
		if word == "" || strings.ContainsFunc(word, outsideName) {
			return fmt.Errorf("%q cannot name a series; join words of letters, digits, _ and - with dots, like hpi.us", name)
		}
	}
	return nil
}

func outsideName(r rune) bool {
	return (r < 'a' || r > 'z') && (r < 'A' || r > 'Z') && (r < '0' || r > '9') && r != '_' && r != '-'
}
