package library

// The methods of math/big panic on a nil operand, and some on a zero divisor,
// a NaN or a bad base.
var (
	bigRead = Func{Assumed: true}
	bigSet  = Func{Assumed: true, Writes: recv, Aliases: recv, Result: Receiver}
	bigTry  = Func{Assumed: true, Writes: recv, Aliases: recv} // it returns its receiver, or nil
)

// The generators that math/rand and math/rand/v2 have, as functions and as methods.
const (
	randAny    = "ExpFloat64 Float32 Float64 NormFloat64 Uint32 Uint64"
	randInt    = "Int Int31 Int63"
	randBelow  = "Int31n Int63n Intn"
	rand2Int   = "Int Int32 Int64"
	rand2Below = "Int32N Int64N IntN Uint32N Uint64N UintN"
)

var numberRows = []row{
	{"cmp", "Compare Less", Func{Kind: Compares}},
	{"cmp", "Or", Func{Assumed: true, Aliases: arg0}}, // comparing interfaces can panic

	{"math", `Abs Acos Acosh Asin Asinh Atan Atan2 Atanh Cbrt Ceil Copysign Cos Cosh Dim Erf Erfc Erfcinv Erfinv Exp Exp2
		Expm1 FMA Float32bits Float32frombits Float64bits Float64frombits Floor Frexp Gamma Hypot Ilogb Inf IsInf IsNaN J0
		J1 Jn Ldexp Lgamma Log Log10 Log1p Log2 Logb Max Min Mod Modf NaN Nextafter Nextafter32 Pow Pow10 Remainder Round
		RoundToEven Signbit Sin Sincos Sinh Sqrt Tan Tanh Trunc Y0 Y1 Yn`, Func{}},
	{"math/cmplx", `Abs Acos Acosh Asin Asinh Atan Atanh Conj Cos Cosh Cot Exp Inf IsInf IsNaN Log Log10 NaN Phase Polar
		Rect Sin Sinh Sqrt Tan Tanh`, Func{}},
	{"math/cmplx", "Pow", Func{Assumed: true}},

	{"math/bits", `Add Add32 Add64 Mul Mul32 Mul64 Reverse Reverse8 Reverse16 Reverse32 Reverse64 ReverseBytes
		ReverseBytes16 ReverseBytes32 ReverseBytes64 RotateLeft RotateLeft8 RotateLeft16 RotateLeft32 RotateLeft64 Sub Sub32
		Sub64`, Func{}},
	{"math/bits", `LeadingZeros LeadingZeros8 LeadingZeros16 LeadingZeros32 LeadingZeros64 Len Len8 Len16 Len32 Len64
		OnesCount OnesCount8 OnesCount16 OnesCount32 OnesCount64 TrailingZeros TrailingZeros8 TrailingZeros16
		TrailingZeros32 TrailingZeros64`, Func{Result: NotNegative}},
	{"math/bits", "Rem Rem32 Rem64", Func{Needs: positive(2), Result: BelowLast}},
	{"math/bits", "Div Div32 Div64", Func{Kind: Unchecked}},

	{"math/big", "NewInt", Func{Result: NotNil}},
	{"math/big", "NewFloat NewRat", Func{Assumed: true, Result: NotNil}},
	{"math/big", "Jacobi ParseFloat", bigRead},
	{"math/big.Int", `Bit BitLen Bytes Cmp CmpAbs Float64 Int64 IsInt64 IsUint64 ProbablyPrime Sign TrailingZeroBits
		Uint64`, bigRead},
	{"math/big.Int", "GobEncode MarshalJSON MarshalText String", Func{NilSafe: true}},
	{"math/big.Int", "Text", Func{NilSafe: true, Assumed: true}},
	{"math/big.Int", "Append AppendText", Func{NilSafe: true, Assumed: true, Writes: arg1, Aliases: arg1}},
	{"math/big.Int", "FillBytes", Func{Assumed: true, Writes: arg1, Aliases: arg1}},
	{"math/big.Int", "Bits", Func{Aliases: recv}},
	{"math/big.Int", `Abs Add And AndNot Binomial Div Lsh Mod Mul MulRange Neg Not Or Quo Rem Rsh Set SetBit SetBytes
		SetInt64 SetUint64 Sqrt Sub Xor`, bigSet},
	{"math/big.Int", "Exp ModInverse ModSqrt SetString GobDecode UnmarshalJSON UnmarshalText", bigTry},
	{"math/big.Int", "SetBits", Func{Writes: recv | arg1, Keeps: arg1, Aliases: recv, Result: Receiver}},
	{"math/big.Int", "Rand", Func{Assumed: true, Writes: recv | arg1, Aliases: recv, Result: Receiver}},
	{"math/big.Int", "GCD", Func{Assumed: true, Writes: recv | arg1 | arg2, Aliases: recv, Result: Receiver}},
	{"math/big.Int", "DivMod QuoRem", Func{Assumed: true, Writes: recv | arg3, Aliases: recv | arg3}},
	{"math/big.Rat", "Cmp Float32 Float64 FloatPrec FloatString IsInt MarshalText RatString Sign String", bigRead},
	{"math/big.Rat", "GobEncode", Func{NilSafe: true, Assumed: true}},
	{"math/big.Rat", "AppendText", appends(arg1)},
	{"math/big.Rat", "Denom Num", Func{Aliases: recv, Result: NotNil}},
	{"math/big.Rat", "Abs Add Inv Mul Neg Quo Set SetFrac SetFrac64 SetInt SetInt64 SetUint64 Sub", bigSet},
	{"math/big.Rat", "GobDecode SetFloat64 SetString UnmarshalText", bigTry},
	{"math/big.Float", `Acc Cmp Float32 Float64 Int64 IsInf IsInt MinPrec Mode Prec Sign Signbit String Text Uint64`, bigRead},
	{"math/big.Float", "GobEncode MarshalText", Func{NilSafe: true}},
	{"math/big.Float", "Append", appends(arg1)},
	{"math/big.Float", "AppendText", Func{NilSafe: true, Writes: arg1, Aliases: arg1}},
	{"math/big.Float", "Int MantExp Rat", Func{Assumed: true, Writes: arg1, Aliases: arg1}},
	{"math/big.Float", `Abs Add Copy Mul Neg Quo Set SetFloat64 SetInf SetInt SetInt64 SetMantExp SetMode SetPrec SetRat
		SetUint64 Sqrt Sub`, bigSet},
	{"math/big.Float", "GobDecode Parse SetString UnmarshalText", bigTry},
	{"math/big.Accuracy", "String", Func{}},
	{"math/big.RoundingMode", "String", Func{}},

	// The methods of a Rand call its source, which may be the program's own.
	{"math/rand", randAny + " Seed", Func{}},
	{"math/rand", randInt, Func{Result: NotNegative | Free}},
	{"math/rand", randBelow, Func{Needs: positive(0), Result: NotNegative | BelowLast | Free}},
	{"math/rand", "Perm", Func{Needs: notNegative(0), Assumed: true}},
	{"math/rand", "Read", Func{Writes: arg0}},
	{"math/rand", "NewSource", Func{Result: NotNil | Plain}},
	{"math/rand", "New", Func{Keeps: arg0, Result: NotNil}},
	{"math/rand", "NewZipf", Func{Keeps: arg0}},
	{"math/rand.Rand", randAny + " Seed", Func{Assumed: true, Writes: recv}},
	{"math/rand.Rand", randInt, Func{Assumed: true, Writes: recv, Result: NotNegative}},
	{"math/rand.Rand", randBelow, Func{Needs: positive(1), Assumed: true, Writes: recv, Result: NotNegative | BelowLast}},
	{"math/rand.Rand", "Perm", Func{Needs: notNegative(1), Assumed: true, Writes: recv}},
	{"math/rand.Rand", "Read", Func{Assumed: true, Writes: recv | arg1}},
	{"math/rand.Zipf", "Uint64", Func{Assumed: true}},

	{"math/rand/v2", randAny + " Uint", Func{}},
	{"math/rand/v2", rand2Int, Func{Result: NotNegative | Free}},
	{"math/rand/v2", rand2Below + " N", Func{Needs: positive(0), Result: NotNegative | BelowLast | Free}},
	{"math/rand/v2", "Perm", Func{Needs: notNegative(0), Assumed: true}},
	{"math/rand/v2", "NewChaCha8 NewPCG", Func{Result: NotNil}},
	{"math/rand/v2", "New", Func{Keeps: arg0, Result: NotNil}},
	{"math/rand/v2", "NewZipf", Func{Keeps: arg0}},
	{"math/rand/v2.Rand", randAny + " Uint", Func{Assumed: true}},
	{"math/rand/v2.Rand", rand2Int, Func{Assumed: true, Result: NotNegative}},
	{"math/rand/v2.Rand", rand2Below, Func{Needs: positive(1), Assumed: true, Result: NotNegative | BelowLast}},
	{"math/rand/v2.Rand", "Perm", Func{Needs: notNegative(1), Assumed: true}},
	{"math/rand/v2.Zipf", "Uint64", Func{Assumed: true}},
	{"math/rand/v2.PCG", "MarshalBinary Seed Uint64 UnmarshalBinary", Func{Writes: recv}},
	{"math/rand/v2.PCG", "AppendBinary", appends(arg1)},
	{"math/rand/v2.ChaCha8", "MarshalBinary Seed Uint64 UnmarshalBinary", Func{Assumed: true, Writes: recv}},
	{"math/rand/v2.ChaCha8", "AppendBinary Read", Func{Assumed: true, Writes: recv | arg1, Aliases: arg1}},

	{"hash/crc32", "ChecksumIEEE MakeTable", Func{}},
	{"hash/crc32", "NewIEEE", Func{Result: NotNil | Plain}},
	{"hash/maphash", "MakeSeed", Func{}},
	{"hash/maphash", "Bytes Comparable String", Func{Assumed: true}}, // a zero seed panics
}
