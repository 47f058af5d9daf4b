// Package containers has false claims about arrays, slices and maps, beside true ones like them.
package containers

// The compiler stores the constant key first.
//
// fault: post
//@pre a == 5
//@post ret == 2
func BadRepeatedKey(a int) int { return map[int]int{a: 1, 5: 2}[5] }

//@pre a != 5
//@post ret == 2
func DistinctKeys(a int) int { return map[int]int{a: 1, 5: 2}[5] }

//@post ret
func RepeatedMember(a, b int) bool { return map[int]bool{a: true, b: true}[a] }

func bump(s []int) int {
	s[0]++
	return 0
}

// fault: unsupported ~ left of this range clause
//@post ret == 1
func BadCallInRangeClause() int {
	s, t := []int{1}, []int{0}
	for _, t[bump(s)] = range s {
		break
	}
	return t[0]
}

//@post ret == 1
func CallInRangeClause() int {
	s, t := []int{1}, []int{0}
	for _, t[bump(t)] = range s {
		break
	}
	return t[0]
}

func setFirst[S ~[]*T, T any](s S, v T) { *s[0] = v }

// fault: unsupported ~ an array as a type argument
//@post ret == 0
func BadArrayBehindConstraint() int {
	var a [2]int
	setFirst([]*[2]int{&a}, [2]int{1, 2})
	return a[1]
}

//@post ret == 2
func NumberBehindConstraint() int {
	var n int
	setFirst([]*int{&n}, 2)
	return n
}

func setBoxed[T any](x any, v T) { *x.(*T) = v }

// fault: unsupported ~ an array as a type argument
//@post ret == 0
func BadArrayOutOfInterface() int {
	var a [2]int
	setBoxed(&a, [2]int{1, 2})
	return a[1]
}

//@post ret == 2
func NumberOutOfInterface() int {
	var n int
	setBoxed(&n, 2)
	return n
}

func boxFirst[T any](s []T) any { return &s[0] }

// fault: unsupported ~ an array as a type argument
//@post ret == 0
func BadArrayIntoInterface() int {
	grid := make([][2]int, 1)
	boxFirst(grid).(*[2]int)[1] = 5
	return grid[0][1]
}

func setResult[T any](get func() []*T, v T) { *get()[0] = v }

// fault: unsupported ~ an array as a type argument
//@post ret == 0
func BadArrayFromFunction() int {
	var a [2]int
	setResult(func() []*[2]int { return []*[2]int{&a} }, [2]int{1, 2})
	return a[1]
}

//@def Val[T any](p *T) T = *p

// fault: spec ~ an array as a type argument
//@pre own(p) && Val(p)[1] == 0
//@post own(p) && Val(p)[1] == 0
func BadArrayInDefinition(p *[2]int) { p[1] = 5 }

//@post true
func ShortArray() {
	type row [2]int
	p := new(row)
	//@assert len(p[:]) == 2
	_ = p
}

// fault: assert
//@post true
func BadArraySpeltAlike() {
	type row [3]int
	p := new(row)
	//@assert len(p[:]) == 2
	_ = p
}

type box[T any] struct{ held T }

//@pre own(p)
//@post *p == 1
func Set(p *int) { *p = 1 }

//@post ret == 1
func Member() int {
	type item struct{ x int }
	s := make([]box[item], 1)
	Set(&s[0].held.x)
	return s[0].held.x
}

// fault: post
//@post ret == 0
func BadMemberSpeltAlike() int {
	type item struct{ x, y int }
	s := make([]box[item], 1)
	Set(&s[0].held.y)
	return s[0].held.y
}
