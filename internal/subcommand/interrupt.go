package subcommand

import (
	"context"
	"errors"
	"os"
	"os/signal"
	"syscall"
)

// ErrInterrupted is the error of a run that was stopped by a signal.
var ErrInterrupted = errors.New("interrupted; the rest is not checked")

// Interruptible calls run with a context that Ctrl-C or SIGTERM cancels, so that it can
// return what it has finished. A second signal ends the process at once.
func Interruptible[T any](run func(context.Context) (T, error)) (T, error) {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	defer stop()
	context.AfterFunc(ctx, stop)
	finished, err := run(ctx)
	if ctx.Err() != nil {
		err = ErrInterrupted
	}
	return finished, err
}

// ExitCode returns the exit code after an error. For an interrupt, it is the one that
// shells give.
func ExitCode(err error) int {
	if errors.Is(err, ErrInterrupted) {
		return 130
	}
	return 2
}
