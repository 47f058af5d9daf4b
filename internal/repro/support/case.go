package support

import (
	"fmt"
	"reflect"
	"runtime/debug"
	"testing"
)

// A FlvetCase checks one call against its contract.
type FlvetCase struct {
	t         testing.TB
	now       *flvetHeap
	names     map[flvetNode]string
	filled    map[string]reflect.Value
	undecided string // a conjunct that has no value
}

// FlvetStart begins a case.
func FlvetStart(t testing.TB) *FlvetCase {
	old := &flvetHeap{saved: map[flvetNode]reflect.Value{}, open: map[string]bool{}}
	old.old = old
	now := &flvetHeap{old: old, open: map[string]bool{}}
	return &FlvetCase{t: t, now: now, names: map[flvetNode]string{}, filled: map[string]reflect.Value{}}
}

// Save copies a node of the input, for old, and gives it a name in messages.
func (c *FlvetCase) Save(name string, ptr interface{}) {
	v := reflect.ValueOf(ptr).Elem()
	saved := reflect.New(v.Type()).Elem()
	saved.Set(v)
	c.now.old.saved[flvetNode{ptr}], c.names[flvetNode{ptr}] = saved, name
}

// Call makes the call. A panic fails this test, and lets the others run.
func (c *FlvetCase) Call(call func()) {
	c.t.Helper()
	var fault string
	func() {
		defer func() {
			if r := recover(); r != nil {
				fault = fmt.Sprintf("panic: %v\n%s", r, debug.Stack())
			}
		}()
		call()
	}()
	if fault != "" {
		c.t.Fatal(fault)
	}
}

// Post fails the test if a conjunct of the postcondition is false or reads nil.
func (c *FlvetCase) Post(text string, e FlvetExpr) {
	c.t.Helper()
	c.now.steps, c.now.old.steps = 0, 0
	switch v := e.value(c.now); {
	case v == false && e.sides != nil:
		c.t.Fatalf("postcondition %s fails: the left side is %s, the right side %s",
			text, c.show(e.sides[0].value(c.now)), c.show(e.sides[1].value(c.now)))
	case v == false:
		c.t.Fatalf("postcondition %s fails", text)
	case e.support(c.now, "").set().count(nil) > 0:
		c.t.Fatalf("postcondition %s reads a field of nil", text)
	case v != true:
		c.undecided = text
	}
}

// Done skips the test, so that it does not pass, if a conjunct had no value.
func (c *FlvetCase) Done() {
	c.t.Helper()
	if c.undecided != "" {
		c.t.Skipf("postcondition %s has no known value; a recursion may not end", c.undecided)
	}
}

func (c *FlvetCase) show(v flvetValue) string {
	switch v := v.(type) {
	case nil:
		return "nil"
	case string:
		return fmt.Sprintf("%q", v)
	case flvetCollection:
		return v.format(c.show)
	case flvetNode:
		if c.names[v] == "" {
			c.names[v] = fmt.Sprint("new", len(c.names)-len(c.now.old.saved)+1)
		}
		return c.names[v]
	}
	return fmt.Sprint(v)
}
