// Package panics holds run-time panics and annotations that are easy to overlook.
package panics

import (
	"math/rand"
	"os"
)

type Node struct{ key int }

type Outer struct{ *Node }

type Count int

func (*Node) one() int  { return 1 }
func (*Count) one() int { return 1 }

//@post ret == 1
func NilReceiver(p *Node) int { return p.one() }

//@pre p != nil
func Star(p *Node) int { return (*p).one() }

//@pre own(p)
func StarPromoted(p *Outer) int { return (*p).one() }

//@post true
func BadStar(p *Node) int { return (*p).one() } // want `p may be nil`

//@post true
func BadStarCount(p *Count) int { return (*p).one() } // want `p may be nil`

//@post true
func Make(n uint16) { _ = make([]struct{}, n) }

//@post true
func BadMake(n uint64) { _ = make([]struct{}, n) } // want `the length may be out of range`

//@post ret != nil
func Source() *rand.Rand { return rand.New(rand.NewSource(1)) }

//@post ret != nil
func BadZipf(r *rand.Rand) *rand.Zipf { return rand.NewZipf(r, 0.5, 1, 10) } // want `postcondition ret != nil`

//@pre n > 0
func Exits(n int) {
	//@inv n > 0
	for n > 5 {
		os.Exit(1)
	}
}

//@post true
func BadExits(n int) {
	//@inv n > 0 // want `invariant n > 0`
	for n > 5 {
		os.Exit(1)
	}
}
