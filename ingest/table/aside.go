package table

import (
	"context"
	"fmt"
	"io"
)

// Faulty is a series that OpenSound left out.
type Faulty struct {
	// Name and Token are those that it would have had in a Summary.
	Name, Token string
	Err         error
	// OtherFrequency says that its only fault is not to have the Frequency asked for.
	OtherFrequency bool
}

// OpenSound is Open for a file of many series of which one must not stop the
// others. It leaves out those with a fault of their own, such as a word among
// their numbers or two values for one period, and lists them. The File may then have no series.
func OpenSound(ctx context.Context, name string, r io.Reader, options Options) (*File, []Faulty, error) {
	request, err := options.check()
	if err != nil {
		return nil, nil, err
	}
	request.setAside = true
	file, err := open(ctx, name, r, request)
	if err != nil {
		return nil, nil, err
	}
	return file, file.faulty, nil
}

func (f *File) listOtherFrequencies(tracks []*track, r *request) {
	for i, token := range Tokens(namesOf(tracks)) {
		t := tracks[i]
		err := fmt.Errorf("%s: wrong frequency: %q is %s, not %s", f.name, t.Name, t.Frequency, r.Frequency)
		f.faulty = append(f.faulty, Faulty{t.Name, token, err, true})
	}
}
