package solver

import "golang.org/x/sys/unix"

// capMemory limits a process's memory. It leaves Z3 room to reach its own cap
// first; cvc5 has none.
func capMemory(pid int) {
	const limit = 2 * memoryMB << 20
	// This fails if the process has ended, or has a lower limit already.
	_ = unix.Prlimit(pid, unix.RLIMIT_DATA, &unix.Rlimit{Cur: limit, Max: limit}, nil)
}
