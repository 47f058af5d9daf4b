package model

import (
	"go/types"
	"math/big"

	"github.com/flvet/flvet/logic/fl"
)

// A Window is the members of a slice.
type Window struct{ Holder, Offset, Len, Cap fl.Expr }

func (m *Model) sliceShape() fl.Shape {
	return fl.Shape{Form: fl.SliceForm, N: 8 * m.sizes.Sizeof(types.Typ[types.Int])}
}

// Open returns the members of the slice with the given code.
func (m *Model) Open(code fl.Expr) Window {
	packed, ok := code.(fl.Pack)
	switch {
	case IsZero(code):
		return Window{fl.Nil{}, fl.Num(0), fl.Num(0), fl.Num(0)}
	case ok && packed.Shape == m.sliceShape():
		return Window{packed.Members[fl.Holder], packed.Members[fl.Offset], packed.Members[fl.Length], packed.Members[fl.Capacity]}
	}
	member := func(index int, sort fl.Sort) fl.Expr {
		return fl.Unpack{Shape: m.sliceShape(), X: code, Index: index, Sort: sort}
	}
	return Window{member(fl.Holder, anyNode), member(fl.Offset, integer), member(fl.Length, integer), member(fl.Capacity, integer)}
}

// Close returns the code of the slice of type t that w describes.
func (m *Model) Close(t types.Type, w Window) fl.Expr {
	return fl.Pack{Shape: m.sliceShape(), Members: []fl.Expr{w.Holder, w.Offset, w.Len, w.Cap}, Sort: m.Sort(t)}
}

// Cut returns w[lo:hi:limit].
func (w Window) Cut(lo, hi, limit fl.Expr) Window {
	return Window{w.Holder, Plus(w.Offset, lo), Minus(hi, lo), Minus(limit, lo)}
}

// Codes returns the sequence of the codes in a window whose elements have type elem.
func (m *Model) Codes(w Window, elem types.Type) fl.Expr {
	return m.piece(unlessNil(Elements(w.Holder, elem)), w, elem)
}

func (m *Model) piece(storage fl.Expr, w Window, elem types.Type) fl.Expr {
	return fl.Piece{X: storage, From: w.Offset, To: Plus(w.Offset, w.Len), Sort: m.SeqSort(elem)}
}

// Elements returns the storage in which a holder keeps elements of type elem.
func Elements(holder fl.Expr, elem types.Type) fl.Read {
	return fl.Read{X: holder, Field: ClassOf(elem).Elements()}
}

// MapContents returns the entries of a map of type t, which may be nil.
func MapContents(t *types.Map, ref fl.Expr) fl.Expr {
	return unlessNil(fl.Read{X: ref, Field: Entries(t)})
}

// unlessNil reads storage, or nothing if its holder is nil.
func unlessNil(storage fl.Read) fl.Expr {
	return fl.Cond{If: isNil(storage.X), Then: NoItems(), Else: storage}
}

func isNil(x fl.Expr) fl.Expr { return binary(fl.Eq, x, Zero(x.Type())) }

func binary(op fl.BinaryOp, x, y fl.Expr) fl.Expr { return fl.Binary{Op: op, X: x, Y: y} }

// Plus returns x + y, with constants folded.
func Plus(x, y fl.Expr) fl.Expr {
	if IsZero(x) {
		return y
	}
	return fold(fl.Add, (*big.Int).Add, x, y)
}

// Minus returns x - y, with constants folded.
func Minus(x, y fl.Expr) fl.Expr { return fold(fl.Sub, (*big.Int).Sub, x, y) }

func fold(op fl.BinaryOp, compute func(z, x, y *big.Int) *big.Int, x, y fl.Expr) fl.Expr {
	a, xConstant := x.(fl.IntLit)
	b, yConstant := y.(fl.IntLit)
	switch {
	case IsZero(y):
		return x
	case xConstant && yConstant:
		return fl.IntLit{Value: compute(new(big.Int), a.Value, b.Value)}
	}
	return binary(op, x, y)
}
