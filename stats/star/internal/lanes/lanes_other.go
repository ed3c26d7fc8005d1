//go:build !amd64 || purego

package lanes

func vectorised() []kernels { return nil }
