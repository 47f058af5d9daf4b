package concrete

// The value of an expression can need the support of an operand, and that the
// value of a guard, so its code can be exponentially larger than its text.
const (
	// maxCode bounds the code of one expression, counted in operations. What lies
	// past it is unknown.
	maxCode = 100_000
	// A piece of code of at least tollSize operations costs a unit of fuel for each
	// perFuel of them. Smaller ones are paid for by the application or command.
	tollSize = 256
	perFuel  = 16
)

// A meter counts the operations that one expression is compiled to.
type meter struct {
	total  int
	unpaid int // those that no toll covers yet
}

// metered compiles one operation, so that neither compiling nor running it can
// take unbounded work. The code may be nil.
func metered[T any, F ~func(*Machine) T](sc scope, undecided T, compile func(scope) F) F {
	if sc.meter == nil {
		sc.meter = new(meter)
	}
	count := sc.meter
	if count.total++; count.total > maxCode {
		return func(*Machine) T { return undecided }
	}
	before := count.unpaid
	count.unpaid++
	code := compile(sc)
	size := count.unpaid - before
	if code == nil || size < tollSize {
		return code
	}
	count.unpaid = before
	return func(m *Machine) T {
		m.Spend(size / perFuel)
		return code(m)
	}
}
