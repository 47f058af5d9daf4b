// Package initorder checks error variables that initializers may read too early.
package initorder

import (
	"errors"
	"fmt"
	"strings"
)

type Stack struct{ size int }

type label struct{}

type probe struct{}

func check[T interface{ Check() error }](t T) error { return t.Check() }

var (
	empty   = &Stack{}
	errSafe = errors.New("safe" + suffix)
	suffix  = "!"

	text       = fmt.Sprint(label{})
	errPrinted = errors.New(strings.ToLower("PRINTED"))

	checked    = check(probe{})
	errGeneric = errors.New(strings.ToLower("GENERIC"))

	errConstant = errors.New("constant")
	errLate     = errors.New(strings.ToLower("LATE"))
)

//@post ret != nil
func (*Stack) Safe() error { return errSafe }

//@post ret != nil
func (*Stack) Constant() error { return errConstant }

//@post ret != nil
func Late() error { return errLate }

func (label) String() string { return fmt.Sprint(BadPrinted()) }

//@post ret != nil
func BadPrinted() error { return errPrinted } // want `postcondition`

//@post ret != nil
func (probe) Check() error { return errGeneric } // want `postcondition`
