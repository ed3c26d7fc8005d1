package detect

// The kinds that the service raises by its clock and its counts of failures.
var (
	stale   = Detector{Kind: "stale", Label: "Release overdue", Needs: OfService, Life: Flag}
	failing = Detector{Kind: "failing", Label: "Failing", Needs: OfService, Life: Flag}
)
