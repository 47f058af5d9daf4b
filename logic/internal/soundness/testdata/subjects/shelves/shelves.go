//@nooverflow

// Package shelves has two generic node types, and loops over both.
package shelves

type Book[T comparable] struct {
	next  *Book[T]
	title T
}

type Shelf[T comparable] struct {
	full, spare *Book[T]
	count       int
}

//@def Books[T comparable](b *Book[T]) bool = b == nil || (n := b.next; own(b) ** Books(n))
//@def Titles[T comparable](b *Book[T]) bag[T] = b == nil ? {} : {b.title} + Titles(b.next)
//@def Len[T comparable](b *Book[T]) int = b == nil ? 0 : 1 + Len(b.next)
//@def Valid[T comparable](s *Shelf[T]) bool = (f := s.full; p := s.spare; (own(s) ** Books(f) ** Books(p)) && s.count == Len(f))

func (s *Shelf[T]) put(b *Book[T]) {
	b.next = s.full
	s.full = b
	s.count++
}

// @pre Valid(s)
// @post Valid(s) && Titles(s.full) == old(Titles(s.full)) + {title}
func (s *Shelf[T]) Add(title T) {
	b := s.spare
	if b == nil {
		b = new(Book[T])
	} else {
		s.spare = b.next
	}
	b.title = title
	s.put(b)
}

// @pre Valid(s)
// @post Valid(s) && s.spare == nil && Titles(s.full) == old(Titles(s.full) + Titles(s.spare))
func (s *Shelf[T]) Restock() {
	//@inv Valid(s) && Titles(s.full) + Titles(s.spare) == old(Titles(s.full) + Titles(s.spare))
	for s.spare != nil {
		b := s.spare
		s.spare = b.next
		s.put(b)
	}
}

// @pre Valid(s)
// @post found == (title in Titles(s.full))
func (s *Shelf[T]) Has(title T) (found bool) {
	//@inv Books(b) && !found && (title in Titles(b)) == (title in Titles(s.full))
	for b := s.full; b != nil; b = b.next {
		if b.title != title {
			continue
		}
		found = true
		break
	}
	return found
}

// @pre Valid(s)
// @post Valid(s) && "a" in Titles(s.full) && "b" in Titles(s.full)
func Stock(s *Shelf[string]) {
	s.Add("a")
	s.Add("b")
}
