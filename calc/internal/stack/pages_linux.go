package stack

import (
	"syscall"
	"unsafe"
)

// adviseHugePages asks the kernel to back floats with huge pages, and ignores a refusal. A long stream
// otherwise has a page fault for every 512 values, which takes a sixth of its time in a virtual machine.
func adviseHugePages(floats []float64) {
	const hugePageSize = 2 << 20
	if size := 8 * len(floats); size >= hugePageSize {
		_ = syscall.Madvise(unsafe.Slice((*byte)(unsafe.Pointer(&floats[0])), size), syscall.MADV_HUGEPAGE)
	}
}
