//go:build unix && !linux

package solver

// capMemory does nothing where one process cannot limit another. Z3 still
// keeps to the cap on its command line.
func capMemory(int) {}
