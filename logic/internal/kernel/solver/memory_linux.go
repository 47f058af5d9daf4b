package solver

import "golang.org/x/sys/unix"

// capMemory limits a process's memory. It leaves Z3 room to reach its own cap
// first; cvc5 has none. The limit is soft, so that a script around a solver can lift it.
func capMemory(pid int) {
	const limit = 2 * memoryMB << 20
	var now unix.Rlimit
	if unix.Prlimit(pid, unix.RLIMIT_DATA, nil, &now) != nil {
		return // the process has ended
	}
	now.Cur = min(now.Cur, limit)
	_ = unix.Prlimit(pid, unix.RLIMIT_DATA, &now, nil) // likewise
}
