//@relaxed

// Package outside has the methods that an invariant does not bind. Callers cannot take them to keep it.
package outside

type base struct{ n int }

func (b *base) Spoil() { b.n = -1 }

//@inv self.n >= 0
type Outer struct{ base }

func NewOuter() *Outer { return &Outer{} }

func (o *Outer) Use() {}

// fault: post
func (o *Outer) BadForwards() { o.Spoil() }

//@post true
func Fresh() { NewOuter().Use() }

// fault: pre
//@post true
func BadAfterPromoted() {
	o := NewOuter()
	o.Spoil()
	o.Use()
}

//@inv own(self) ** own(self.at) ** self.at.n >= 0
type Handle struct{ at *base }

func NewHandle() *Handle { return &Handle{&base{}} }

func (h *Handle) Use() {}

func (h Handle) Spoil() { h.at.n = -1 }

//@post true
func FreshHandle() { NewHandle().Use() }

// fault: pre
//@post true
func BadAfterValueReceiver() {
	h := NewHandle()
	h.Spoil()
	h.Use()
}
