//go:build unix

package solver

import (
	"os/exec"
	"syscall"
)

// startTethered starts cmd so that neither it nor its descendants outlive this
// process, and returns a function that kills them all.
//
// They run in a process group of their own, which also keeps Ctrl-C from
// reaching Z3, where it would turn into an "unknown". The group's leader is a
// shell that waits for the end of a pipe from this process and then kills the
// group. The pipe ends however this process does, even by SIGKILL.
func startTethered(cmd *exec.Cmd) (kill func(), err error) {
	guard := exec.Command("/bin/sh", "-c", "read line; kill -s KILL 0")
	guard.Env = []string{}
	guard.SysProcAttr = &syscall.SysProcAttr{Setpgid: true}
	if _, err := guard.StdinPipe(); err != nil { // guard holds the pipe until Wait
		return nil, err
	}
	group := 0 // without a shell, the solver leads the group, and ends with its input
	if guard.Start() == nil {
		group = guard.Process.Pid
	}
	kill = func() {
		if group != 0 {
			_ = syscall.Kill(-group, syscall.SIGKILL) // the group may be gone already
		}
		_ = guard.Wait() // reports the kill
	}
	cmd.SysProcAttr = &syscall.SysProcAttr{Setpgid: true, Pgid: group}
	if err := cmd.Start(); err != nil {
		kill()
		return nil, err
	}
	if group == 0 {
		group = cmd.Process.Pid
	}
	capMemory(cmd.Process.Pid)
	return kill, nil
}
