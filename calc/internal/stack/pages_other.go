//go:build !linux

package stack

func adviseHugePages([]float64) {}
