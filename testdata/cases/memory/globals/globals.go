// Package globals has package-level variables that never change, and some that do.
package globals

import (
	"errors"
	"fmt"
)

var (
	ErrFull  = errors.New("no")
	ErrEmpty = errors.New("no")
	Limit    = 8
	Retries  = 3
	verbose  = false

	turns        = 1
	shared       = 1
	count  tally = 1
)

type tally int

func (t *tally) reset() { *t = 0 }

func change() *int {
	turns++
	count.reset()
	return &shared
}

//@post (n >= Limit) == (ret == ErrFull) && ret != ErrEmpty
func Check(n int) error {
	switch {
	case n >= Limit || verbose:
		return ErrFull
	case n < 0:
		return fmt.Errorf("%d is negative", n)
	}
	return nil
}

// fault: post +input
//@post ret == ErrEmpty
func BadSameMessage() error { return ErrFull }

// fault: post
//@post ret == 1
func BadIncremented() int { return turns }

// fault: post
//@post ret == 1
func BadAddressTaken() int { return shared }

// fault: post
//@post ret == 1
func BadPointerMethod() tally { return count }
