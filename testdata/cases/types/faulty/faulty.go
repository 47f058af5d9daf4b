// Package faulty has invariants that cannot be used. Each gets one finding.
package faulty

// fault: spec +once ~ has no field size
//@inv self.size >= 0
type Misspelt struct{ n int }

func (m *Misspelt) Get() int { return m.n }

func (m *Misspelt) Set(n int) { m.n = n }

// fault: spec +once ~ old cannot be used in a type's invariant
//@inv self.n >= old(self.n)
type Growing struct{ n int }

func (g *Growing) Get() int { return g.n }

// fault: spec +once ~ undefined: k
//@inv self.n >= k
type Open struct{ n int }

func (o *Open) Set(k int) { o.n = k }

// fault: spec +once ~ not a struct type
//@inv len(*self) > 0
type Items []int

func (s *Items) First() int { return (*s)[0] }

// fault: spec +once ~ is an alias
//@inv self.n > 0
type Other = Open

// fault: spec +once ~ has no effect
//@inv self.n > 0
type hidden struct{ n int }

func (h *hidden) get() int { return h.n }

// fault: spec +once ~ unknown annotation @invariant
//@invariant self.n > 0
type Foreign struct{ n int }

func (f *Foreign) Get() int { return f.n }

// fault: spec +once ~ above a struct type
//@inv true
var loose int
