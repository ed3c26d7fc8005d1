package outbound

import (
	"errors"
	"fmt"
	"maps"
	"slices"
)

// Problems collects the mistakes in a config entry by their dotted YAML path.
type Problems map[string]error

// Add records err, unless it is nil.
func (p Problems) Add(path string, err error) {
	if err != nil {
		p[path] = err
	}
}

// Nest records the mistakes of the part under a key.
func (p Problems) Nest(key string, inner Problems) {
	for path, err := range inner {
		if path == "" {
			p[key] = err
		} else {
			p[key+"."+path] = err
		}
	}
}

// Err returns the mistakes as one error, in order of path, or nil.
func (p Problems) Err() error {
	var errs []error
	for _, path := range slices.Sorted(maps.Keys(p)) {
		if path == "" {
			errs = append(errs, p[path])
		} else {
			errs = append(errs, fmt.Errorf("%s: %w", path, p[path]))
		}
	}
	return errors.Join(errs...)
}
