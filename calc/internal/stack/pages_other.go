//go:build !linux

package stack

func preferLargePages([]float64) {}
