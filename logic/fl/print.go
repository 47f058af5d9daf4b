package fl

import (
	"cmp"
	"fmt"
	"strconv"
	"strings"
)

// Precedences, lowest first.
const (
	precLet = iota
	precCond
	precImplies
	precOr
	precStar
	precAnd
	precCompare
	precAdd
	precMul
	precUnary
	precAtom
)

var binaryOps = [...]struct {
	text string
	prec int
}{
	And: {"&&", precAnd}, Or: {"||", precOr}, Implies: {"==>", precImplies}, Either: {"|", precAdd},
	Entails: {"|=", precImplies}, Star: {"**", precStar}, Same: {"&=&", precAnd},
	Eq: {"==", precCompare}, Ne: {"!=", precCompare}, Lt: {"<", precCompare}, Le: {"<=", precCompare},
	Gt: {">", precCompare}, Ge: {">=", precCompare}, In: {"in", precCompare}, NotIn: {"!in", precCompare},
	Add: {"+", precAdd}, Sub: {"-", precAdd}, Mul: {"*", precMul}, Div: {"/", precMul}, Rem: {"%", precMul},
	Min: {"min", precAtom}, Max: {"max", precAtom}, BitOr: {"|", precAdd}, BitAnd: {"&", precMul},
	BitXor: {"^", precAdd}, AndNot: {"&^", precMul}, Shl: {"<<", precMul}, Shr: {">>", precMul},
	Range: {"range", precAtom},
}

var unaryOps = [...]string{
	Not: "!", Neg: "-", Sp: "sp", Cloud: "cloud", Own: "own", Old: "old", Ends: "ends",
	Len: "len", Indexes: "range", SetOf: "set", BagOf: "bag",
}

var quantifiers = [...]string{Every: "all", Some: "some", Sep: "sep", Union: "union"}

var domains = [...]string{
	Math: "int", Int8: "int8", Int16: "int16", Int32: "int32", Int64: "int", Uint8: "uint8", Uint16: "uint16",
	Uint32: "uint32", Uint64: "uint64", String: "string", Generic: "T", Opaque: "any",
}

func (op BinaryOp) String() string { return binaryOps[op].text }
func (op UnaryOp) String() string  { return unaryOps[op] }

func (q Quantifier) String() string { return quantifiers[q] }

func (s Sort) String() string {
	switch {
	case s.Kind == Dict:
		key, value, _ := strings.Cut(strings.TrimPrefix(cmp.Or(s.Layout, "map[T]T"), "map["), "]")
		return "dict[" + key + ", " + value + "]"
	case s.Layout != "" && !s.IsCollection():
		return s.Layout
	}
	switch s.Kind {
	case Bool:
		return "bool"
	case Int:
		return domains[s.Domain]
	case Ref:
		if s.Node == (Name{}) {
			return "node"
		}
		return "*" + s.Node.Local
	}
	return [...]string{"set", "bag", "seq"}[s.Kind-Set] + "[" + s.Element().String() + "]"
}

func precedence(e Expr) int {
	switch e := e.(type) {
	case Let:
		if e.Var.Name == Unspelt {
			return precedence(e.Inlined())
		}
		return precLet
	case Cond:
		return precCond
	case Binary:
		return binaryOps[e.Op].prec
	case Inner:
		return precUnary
	case Apply:
		if e.Def.Notation() != "" && strings.ContainsAny(e.Def.Local[:1], "*&") {
			return precUnary
		}
	case Unary:
		if e.Implicit {
			return precedence(e.X)
		}
		if e.Op == Not || e.Op == Neg {
			return precUnary
		}
	case Convert:
		if !e.wraps() {
			return precedence(e.X)
		}
	}
	return precAtom
}

// operand prints e where the grammar wants at least the given precedence.
func operand(e Expr, prec int) string {
	if precedence(e) < prec {
		return "(" + e.String() + ")"
	}
	return e.String()
}

// selectee prints the left side of a selector, where &x.part is just x.part.
func selectee(e Expr) string {
	if e, ok := e.(Inner); ok {
		return selectee(e.X) + "." + e.Part.Name
	}
	return operand(e, precAtom)
}

func list[T fmt.Stringer](xs []T) string {
	texts := make([]string, len(xs))
	for i, x := range xs {
		texts[i] = x.String()
	}
	return strings.Join(texts, ", ")
}

func (e Var) String() string       { return e.Name }
func (e BoolLit) String() string   { return strconv.FormatBool(e.Value) }
func (e StringLit) String() string { return strconv.Quote(e.Value) }
func (Nil) String() string         { return "nil" }
func (e Read) String() string      { return selectee(e.X) + "." + e.Field.Name }
func (e Inner) String() string     { return "&" + selectee(e) }
func (e Item) String() string      { return selectee(e.X) + "[" + e.Index.String() + "]" }
func (e Abstract) String() string  { return e.Name + "(" + list(e.Args) + ")" }
func (e Piece) String() string     { return fmt.Sprintf("%s[%s:%s]", selectee(e.X), e.From, e.To) }

func (e Spot) String() string {
	if e.Index == nil {
		return Read{e.X, e.Field}.String()
	}
	return Item{X: Read{e.X, e.Field}, Index: e.Index}.String()
}

var members = map[Form][]string{ArrayForm: {"seq"}, SliceForm: {"holder", "offset", "len", "cap"}, PointerForm: {"holder", "offset", "place"}}

func (e Unpack) String() string {
	if e.Shape.Form == RecordForm {
		deref, ok := e.X.(Apply)
		if ok && deref.Def.Notation() == NoteDeref { // Go follows the pointer unasked
			return strings.TrimPrefix(operand(deref.Args[0], precUnary), "&") + "." + e.Name
		}
		return selectee(e.X) + "." + e.Name
	}
	return members[e.Shape.Form][e.Index] + "(" + e.X.String() + ")"
}

func (e Apply) String() string {
	if e.Def.Notation() != "" {
		return spell(e)
	}
	return e.Def.Local + "(" + list(e.Written()) + ")"
}

func (e Collection) String() string {
	if e.Sort.Kind != Dict {
		return "{" + list(e.Elems) + "}"
	}
	var pairs []string
	for i := 0; i+1 < len(e.Elems); i += 2 {
		pairs = append(pairs, operand(e.Elems[i], precImplies)+": "+e.Elems[i+1].String())
	}
	return "{" + strings.Join(pairs, ", ") + "}"
}

func (e All) String() string {
	return fmt.Sprintf("%s(%s in %s, %s)", e.Quantifier, e.Var, operand(e.In, precAdd), e.Body)
}

// Inlined returns Body with Value in place of Var.
func (e Let) Inlined() Expr { return e.inline(e.Body) }

func (e Let) inline(x Expr) Expr {
	if v, ok := x.(Var); ok && v == e.Var {
		return e.Value
	}
	return Map(x, e.inline)
}

func (e Let) String() string {
	if e.Var.Name == Unspelt {
		return e.Inlined().String()
	}
	return fmt.Sprintf("%s := %s; %s", e.Var, operand(e.Value, precCond), e.Body)
}

func (e IntLit) String() string {
	if e.Text != "" {
		return e.Text
	}
	return e.Value.String()
}

func (e Unary) String() string {
	if e.Implicit {
		return e.X.String()
	}
	if precedence(e) == precUnary {
		return e.Op.String() + operand(e.X, precAtom)
	}
	switch e.Op {
	case Len, Indexes:
		e.X = container(e.X, Dict)
	case SetOf, BagOf:
		e.X = container(e.X, Seq)
	}
	return e.Op.String() + "(" + e.X.String() + ")"
}

func (e Binary) String() string {
	if low, ok := e.X.(Convert); ok && e.Op == Max && low.IsLength() {
		return "len(" + low.X.String() + ")"
	}
	if from, ok := e.X.(IntLit); ok && e.Op == Range && from.Value.Sign() == 0 {
		if length, ok := e.Y.(Unpack); ok && length.Shape.Form == SliceForm && length.Index == Length {
			return "range(" + length.X.String() + ")"
		}
		return "range(" + e.Y.String() + ")"
	}
	if e.Op == In || e.Op == NotIn {
		e.Y = container(e.Y, Dict)
	}
	left := binaryOps[e.Op].prec
	right := left + 1
	switch left {
	case precAtom:
		return fmt.Sprintf("%s(%s, %s)", e.Op, e.X, e.Y)
	case precImplies:
		left, right = right, left
	case precCompare:
		left = right
	}
	return operand(e.X, left) + " " + e.Op.String() + " " + operand(e.Y, right)
}

func (e Cond) String() string {
	return operand(e.If, precImplies) + " ? " + operand(e.Then, precCond) + " : " + operand(e.Else, precCond)
}

// wraps reports whether the conversion is one that an annotation spells out.
func (e Convert) wraps() bool {
	lo, _ := e.To.Domain.Bounds()
	return e.To.Kind == Int && lo != nil && e.X.Type().Kind == Int && e.X.Type().Domain != Generic
}

// IsLength reports whether e takes the low bits of an opaque code. A front end that
// does not use [SliceForm] may keep a slice's length there, as 0 if they are negative.
func (e Convert) IsLength() bool {
	return e.X.Type().Kind == Int && e.X.Type().Domain == Opaque && e.wraps()
}

func (e Convert) String() string {
	if e.wraps() {
		return e.To.String() + "(" + e.X.String() + ")"
	}
	return e.X.String()
}
