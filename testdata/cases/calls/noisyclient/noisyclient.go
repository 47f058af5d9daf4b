// Package noisyclient formats a value that may be of a type that stores.
package noisyclient

import (
	"fmt"

	"cases/calls/noisy"
)

// fault: unsupported
//@pre own(c)
//@post c.N == old(c.N)
func BadShow(c *noisy.Counter, v any) string { return fmt.Sprint(v) }
