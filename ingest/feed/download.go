package feed

import (
	"errors"
	"strings"

	"github.com/cyclewatch/cyclewatch/internal/outbound"
)

func checkBaseURL(base string) error {
	if base == "" {
		return nil
	}
	if strings.ContainsAny(base, "?#") {
		return errors.New("must end with its path; remove the part from ? or # on")
	}
	return outbound.CheckURL(base)
}

func under(base, rest string) string { return strings.TrimRight(base, "/") + rest }
