package stack

import (
	"syscall"
	"unsafe"
)

// preferLargePages spares a long stream one page fault for every 512 values,
// which in a virtual machine is a sixth of its time. It is only advice.
func preferLargePages(floats []float64) {
	const largePage = 2 << 20
	if size := 8 * len(floats); size >= largePage {
		_ = syscall.Madvise(unsafe.Slice((*byte)(unsafe.Pointer(&floats[0])), size), syscall.MADV_HUGEPAGE)
	}
}
