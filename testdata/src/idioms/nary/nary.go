//@nooverflow

// Package nary checks a tree of any degree, defined by mutual recursion.
package nary

type Dir struct {
	entries *Entry
	size    int
}

type Entry struct {
	dir  *Dir
	next *Entry
}

//@def IsDir(d *Dir) bool = d != nil && (e := d.entries; own(d) ** Entries(e))
//@def Entries(e *Entry) bool = e == nil || (d := e.dir; n := e.next; own(e) ** IsDir(d) ** Entries(n))
//@def Total(d *Dir) int = d.size + Sum(d.entries)
//@def Sum(e *Entry) int = e == nil ? 0 : Total(e.dir) + Sum(e.next)

// @pre IsDir(d)
// @post ret == Total(d)
func (d *Dir) Usage() int {
	n := d.size
	//@inv Entries(e) && n + Sum(e) == Total(d)
	for e := d.entries; e != nil; e = e.next {
		n += e.dir.Usage()
	}
	return n
}

// BadUsage does not descend.
//
// @pre IsDir(d)
// @post ret == Total(d)
func (d *Dir) BadUsage() int {
	n := d.size
	//@inv Entries(e) && n + Sum(e) == Total(d)
	for e := d.entries; e != nil; e = e.next { // want `invariant n \+ Sum\(e\) == Total\(d\) fails for`
		n += e.dir.size
	}
	return n
}

// @pre IsDir(d) ** IsDir(sub)
// @post IsDir(d) && Total(d) == old(Total(d) + Total(sub))
func (d *Dir) Add(sub *Dir) { d.entries = &Entry{sub, d.entries} }

// BadAdd loses the other entries.
//
// @pre IsDir(d) ** IsDir(sub)
// @post IsDir(d) && Total(d) == old(Total(d) + Total(sub))
func (d *Dir) BadAdd(sub *Dir) { d.entries = &Entry{sub, nil} } // want `postcondition Total\(d\).* fails for`
