package stack_test

import (
	"fmt"
	"slices"
	"testing"

	"github.com/flvet/flvet/examples/stack"
)

func Example() {
	s := stack.New[string]()
	s.Push("first")
	s.Push("second")
	fmt.Println(s.Pop())
	// Output: second true
}

func TestLastInFirstOut(t *testing.T) {
	var s stack.Stack[int]
	for v := range 4 {
		s.Push(v)
	}
	if got, want := slices.Collect(s.All()), []int{3, 2, 1, 0}; !slices.Equal(got, want) {
		t.Errorf("All() = %v, want %v", got, want)
	}
	for want := 3; want >= 0; want-- {
		if v, ok := s.Peek(); !ok || v != want {
			t.Errorf("Peek() = %d, %t, want %d", v, ok, want)
		}
		if v, ok := s.Pop(); !ok || v != want || s.Len() != want {
			t.Errorf("Pop() = %d, %t, leaving %d; want %d", v, ok, s.Len(), want)
		}
	}
	if _, ok := s.Peek(); ok {
		t.Error("Peek found a value in an empty stack")
	}
	if _, ok := s.Pop(); ok {
		t.Error("Pop found a value in an empty stack")
	}
}
