package main

import (
	"errors"
	"os"
	"strings"
)

type starter interface{ start() bool }

type boot struct{}

// Go sees no dependency through an interface, so errLate is nil while this runs.
var started = starter(boot{}).start()

// With a constant message, the linker would set it.
var errLate = errors.New(strings.ToLower("LATE"))

func (boot) start() bool {
	if len(os.Args) > 1 {
		serve()
	}
	return true
}
