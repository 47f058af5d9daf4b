package queue_test

import (
	"fmt"
	"slices"
	"testing"

	"github.com/flvet/flvet/examples/queue"
)

func Example() {
	q := queue.New[string]()
	q.Push("first")
	q.Push("second")
	fmt.Println(q.Pop())
	// Output: first true
}

func TestFillAndEmptyRepeatedly(t *testing.T) {
	var q queue.Queue[rune]
	for _, word := range []string{"", "a", "queue", "of"} {
		for _, r := range word {
			q.Push(r)
		}
		if got := string(slices.Collect(q.All())); got != word || q.Len() != len(word) {
			t.Fatalf("queue holds %q with Len %d, want %q", got, q.Len(), word)
		}
		for _, want := range word {
			peeked, _ := q.Peek()
			if r, ok := q.Pop(); !ok || r != want || peeked != want {
				t.Fatalf("peeked %q and popped %q, %t; want %q", peeked, r, ok, want)
			}
		}
		_, peeked := q.Peek()
		if _, popped := q.Pop(); peeked || popped {
			t.Fatalf("a value is left after %q", word)
		}
	}
}
