package web

// Operations lists the API's operations, such as "GET /series", each with its query parameters.
func Operations() map[string][]string {
	operations := map[string][]string{}
	for _, e := range (&site{}).endpoints() {
		operations[e.method+" "+e.path] = e.parameters
	}
	return operations
}
