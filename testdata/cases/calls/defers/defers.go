// Package defers puts calls off until their function returns.
package defers

type Gauge struct{ level int }

func (g *Gauge) set(k int) { g.level = k }

//@pre own(g)
//@post g.level == k
func (g *Gauge) Set(k int) { g.level = k }

//@pre own(g)
//@post g.level == old(g.level) && n == 2
func (g *Gauge) Probe() (n int) {
	saved := g.level
	defer func() { g.level, n = saved, n+1 }()
	g.level = 0
	return 1
}

//@pre own(g)
//@post g.level == 1
func LastFirst(g *Gauge) {
	defer g.Set(1)
	defer g.set(2)
}

// fault: post +input
//@pre own(g)
//@post g.level == 2
func BadFirstFirst(g *Gauge) {
	defer g.set(1)
	defer g.set(2)
}

//@pre own(g)
//@post g.level == old(g.level) && ret == 5
func Operands(g *Gauge) int {
	defer g.set(g.level)
	g.level = 5
	h := g
	g = nil
	return h.level
}

// fault: post +input
//@post n == 2
func BadArgument() (n int) {
	defer func(k int) { n = k }(n)
	return 2
}

//@post ret == 1
func UnnamedResult() int {
	n := 1
	defer func() { n = 2 }()
	return n
}

//@pre g == nil || own(g)
//@post n == (g == nil ? 1 : 3) && (g != nil ==> g.level == old(g.level))
func Conditional(g *Gauge) (n int) {
	if g != nil {
		step := 2
		defer g.set(g.level)
		defer func() { n += step }()
		g.level = 0
	}
	return 1
}

// fault: post +input
//@post n == 3
func BadConditional(b bool) (n int) {
	if b {
		defer func() { n = 3 }()
	}
	return 1
}

//@post n == (b ? 1 : 2)
func EarlyReturn(b bool) (n int) {
	if b {
		return 1
	}
	defer func() { n = 2 }()
	return 0
}

func doubled(k int, b bool) (n int) {
	if b {
		defer func() { n *= 2 }()
	}
	return k
}

//@post true
func InHelper() {
	for i := range 4 {
		n := doubled(1, i == 0)
		//@assert n == (i == 0 ? 2 : 1)
		_ = n
	}
}

//@post n == 6
func InLiteral() (n int) {
	defer func() {
		defer func() { n *= 2 }()
		n++
	}()
	return 2
}

func (g *Gauge) raise() func() {
	saved := g.level
	g.level = 9
	return func() { g.level = saved }
}

//@pre own(g)
//@post g.level == old(g.level) && ret == 9
func Undoes(g *Gauge) int {
	defer g.raise()()
	return g.level
}

//@pre own(m)
//@post 1 !in dict(m) && ret
func Builtin(m map[int]int) bool {
	if m == nil {
		return true
	}
	defer delete(m, 1)
	m[1] = 2
	return m[1] == 2
}

// fault: nil +input
//@post true
func BadNil(g *Gauge) { defer g.set(1) }
