package concrete_test

import (
	"math"
	"testing"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/concrete"
)

func TestArithIsGos(t *testing.T) {
	compareWithGo[int8](t, fl.Int8)
	compareWithGo[uint8](t, fl.Uint8)
	compareWithGo[int32](t, fl.Int32)
	compareWithGo[int64](t, fl.Int64)
	compareWithGo[uint64](t, fl.Uint64)
}

func compareWithGo[T int8 | uint8 | int32 | int64 | uint64](t *testing.T, d fl.Domain) {
	t.Helper()
	exact := func(n T) concrete.Int {
		if n > 0 && int64(n) < 0 {
			return concrete.Small(int64(n)).Add(concrete.Pow2(64))
		}
		return concrete.Small(int64(n))
	}
	edges := []int64{0, 1, -1, 2, -7, 63, 64, 127, -128, 300, math.MaxInt32, math.MinInt32, math.MaxInt64, math.MinInt64}
	for _, x := range edges {
		for _, y := range edges {
			a, b := T(x), T(y)
			want := map[fl.BinaryOp]T{
				fl.Add: a + b, fl.Sub: a - b, fl.Mul: a * b, fl.BitOr: a | b, fl.BitAnd: a & b, fl.BitXor: a ^ b, fl.AndNot: a &^ b,
			}
			if b != 0 {
				want[fl.Div], want[fl.Rem] = a/b, a%b
			}
			if b >= 0 {
				want[fl.Shl], want[fl.Shr] = a<<b, a>>b
			}
			for _, op := range []fl.BinaryOp{fl.Add, fl.Sub, fl.Mul, fl.Div, fl.Rem, fl.BitOr, fl.BitAnd, fl.BitXor, fl.AndNot, fl.Shl, fl.Shr} {
				n, defined := want[op]
				if got, ok := concrete.Arith(op, exact(a), exact(b), d); ok != defined || ok && got != exact(n) {
					t.Errorf("%T: %d %s %d is %s, %t; want %d, %t", a, a, op, b, got, ok, n, defined)
				}
			}
		}
	}
}
