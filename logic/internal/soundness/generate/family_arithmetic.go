package generate

// arithmetic holds the integers, booleans and floats.
var arithmetic = []*Construct{
	{Name: "assignment", kind: statement, common: true, forms: forms("$place = $y", "$place $[+= -=] $y", "$place$[++ --]")},
	{Name: "parallel assignment", kind: statement, forms: forms("$place, $place = $x, $y")},
	{Name: "sum", kind: integer, common: true, forms: forms("($x $[+ -] $y)")},
	{Name: "product", kind: integer, forms: forms("($x * $y)")},
	{Name: "division", kind: integer, forms: forms("($x $[/ %] $y)")},
	{Name: "bit operation", kind: integer, forms: forms("($x $[& | ^ &^] $y)")},
	{Name: "shift", kind: integer, forms: forms("($x $[<< >>] $[1 3 7 9 j i])")},
	{Name: "negation", kind: integer, forms: forms("($[- ^]$x)")},
	{Name: "conversion", kind: integer, common: true, forms: forms("$T($any)")},
	{Name: "named integer type", kind: integer, forms: forms("$T(level($int8) + 100)")},
	{Name: "min and max", kind: integer, forms: forms("$[min max]($x, $y)", "$[min max]($x, $y, $y)")},
	{Name: "comparison", kind: condition, common: true, forms: forms("($x $[< <= == != > >=] $y)")},
	{Name: "logical operator", kind: condition, common: true, forms: forms("($cond $[&& ||] $cond)", "!$cond", "($cond $[== !=] $cond)")},

	// The constant that is shifted takes its type from the context: uint, in a count.
	{Name: "shifted constant", kind: integer, forms: forms("($x + 1<<$[j j%8])", "$T(1<<$[j j%8] - 1)")},
	{Name: "untyped shift count", kind: integer, Model: Refused, forms: forms(
		"($x >> ((1 << (j | 64)) / 2))", "($x $[<< >>] (1<<(j%8+60) - 1))", "($x >> (1 << j >> j))")},
	{Name: "untyped divisor in a shift count", kind: integer, Model: Refused, forms: forms("($x >> (8 $[/ %] (1 << j)))")},

	// These lengths are not constants of Go, so their conversions wrap.
	{Name: "folded array length", kind: integer, Model: Refused, forms: forms(
		"$T(int($[uint8 int8]($[len cap](table()))) / 3)", "$T(narrowLength(table()) / 3)")},
	{Name: "folded array length as a divisor", kind: integer, Model: Refused, forms: forms("$T($uint8 $[% /] uint8(len(table())))")},

	{Name: "float", kind: integer, Model: Partial, forms: forms("$T(int(float64($int8) $[+ * /] 2))", "$T(int(min(float32($int8), 1.5)))")},
	{Name: "float comparison", kind: condition, Model: Partial, forms: forms(
		"(float32($any) $[< ==] float32($any))", "reflexive(float64($int8) / float64($int8))")},
	{Name: "complex", kind: integer, Model: Partial, forms: forms("$T(int($[real imag](complex(float64($int8), 2) * 1i)))")},
}
