package main

import (
	"fmt"
	"log/slog"
	"math/big"
)

type Account struct{ total big.Int }

// A loud changes its node when it is formatted.
type loud struct{ node *Node }

func (l loud) String() string {
	l.node.tiny++
	return "loud"
}

// @post true
// @trusted
func attribute(p *Node) slog.Attr { return slog.Any("node", loud{p}) }

func describe(p *Node, args ...any) string {
	if len(args) > 0 {
		args[0] = loud{p}
	}
	return fmt.Sprint(args...)
}

// requireSame lets a run observe what flvet has to prove at the call.
//
// @pre x == y
// @trusted
func requireSame(x, y big.Int) {
	if x.Cmp(&y) != 0 {
		panic("not the same")
	}
}
