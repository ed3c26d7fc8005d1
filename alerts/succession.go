package alerts

// After returns the status with its events numbered on from those of an earlier
// one. A series that takes over a name needs it, or it could repeat an old event's ID.
func (s Status) After(earlier Status) Status {
	s = s.clone()
	for kind, old := range earlier.kinds {
		c := s.kinds[kind]
		c.Events = max(c.Events, old.Events)
		s.set(kind, c)
	}
	return s
}
