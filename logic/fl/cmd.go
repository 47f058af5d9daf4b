package fl

// A Pos is a position in the source, of which only the front end knows the
// meaning. Zero is no position.
type Pos int

// A Category names what a failed check is about.
type Category string

// The categories.
const (
	CatSpec        Category = "spec"
	CatUnsupported Category = "unsupported"
	CatNil         Category = "nil"
	CatAccess      Category = "access"
	CatPanic       Category = "panic"
	CatPre         Category = "pre"
	CatPost        Category = "post"
	CatInv         Category = "inv"
	CatAssert      Category = "assert"
	CatLeak        Category = "leak"
	CatEndless     Category = "endless"
	CatLemma       Category = "lemma"
	CatVacuous     Category = "vacuous"
	CatSolver      Category = "solver"
)

// A Site says where a command comes from, for messages.
type Site struct {
	Pos  Pos
	Text string // the user's words for the pointer that is read, written or freed
	Via  string // the inlined helper that holds the command; Pos is then its call
}

// A Cmd is a command. The types from [Assign] to [Disturb], as values, are its
// only implementations. Reading the heap in a command's expressions needs no
// ownership: only Load and Store stand for the program's accesses.
type Cmd interface {
	String() string
	cmd()
}

// An Assign evaluates all the Values and then sets the Vars.
type Assign struct {
	Vars   []Var
	Values []Expr
}

// A Havoc gives Var an unknown value of its sort: an integer of its domain,
// a collection, or a reference that is nil or to a node that exists.
type Havoc struct {
	Var     Var
	NonZero bool // the integer is not 0
	In      Expr // if not nil, a collection that holds the value; with none, no execution goes on
	// Free says that Go can give each value that the assumptions after it admit, so that
	// a search for a failing input may choose one. No proof relies on it.
	Free bool
	// Text says in a message which value a search chose, with a %s for it:
	// "append gives capacity %s".
	Text string
}

// A Load is Var = Ptr.Field or, if Index is not nil, the item of that storage field.
// Ptr must be owned. The value lies in Var's domain, which for a generic field may
// be narrower than the field's.
type Load struct {
	Site  Site
	Var   Var
	Ptr   Expr
	Field Field
	Index Expr
}

// A Store is Ptr.Field = Value. Ptr must be owned. If the store runs, Value must lie
// in the field's domain.
//
// With an Index, it changes a part of a storage field: it sets that item if Value is a
// code, and the items from there on if Value is a sequence. Without one, it may set
// the storage only of an [ArrayNode] or a [MapNode].
type Store struct {
	Site  Site
	Ptr   Expr
	Field Field
	Value Expr
	Index Expr
	// Lax says that Ptr need not be owned, and may be nil, in which case nothing happens
	// that can be seen. It is for storage, and is no store to the rules on leaks and loops.
	Lax bool
}

// An Alloc sets Var to a new node of Var's sort. The node and its parts hold
// zero values and are owned. Nothing is known of their storage until it is stored to.
type Alloc struct {
	Site Site
	Var  Var
}

// A Free gives up X, an owned node or set of nodes. It leaves the heap alone.
type Free struct {
	Site Site
	X    Expr
}

// A Call runs a procedure, of which only the contract and the effects are
// known. Each result lies in its variable's domain.
type Call struct {
	Site    Site
	Results []Var
	Proc    Name
	Args    []Expr
}

// An Assume drops the executions in which Cond does not hold.
type Assume struct {
	Site Site
	Cond Expr
	User bool // written as an annotation, so an impossible Cond is reported
}

// An Assert fails unless Cond holds. Without a Message it is an annotation of
// category CatAssert, and the failure names the false conjunct. With one it is
// a check made by the front end, and only the value of Cond counts.
type Assert struct {
	Site     Site
	Cond     Expr
	Category Category
	Message  string // a whole statement of the fault: "n may be zero in 10 / n"
}

// A Disturb stands for code that is not verified, and that may write the storage of
// any node that is not owned. With Fields, it may write those of any node at all.
type Disturb struct {
	Site   Site
	Fields []Field
}

// An Exit ends a block. [Goto], [If] and [Return], as values, are its only
// implementations.
type Exit interface {
	String() string
	exit()
}

// A Goto continues at the block with index Target.
type Goto struct{ Target int }

// An If continues at one of two blocks.
type If struct {
	Site       Site
	Cond       Expr
	Then, Else int
}

// A Return ends the procedure, with one value for each of its results.
type Return struct {
	Site   Site
	Values []Expr
}

// A Block is a straight run of commands. A variable must be set before it is
// read. Every cycle of blocks must be entered through one block, its head.
type Block struct {
	Loop *Loop // set on the head of a loop; ignored if no edge leads back to it
	Cmds []Cmd
	Exit Exit
}

// A Loop holds the invariant that is checked before its head's commands. The
// loop's body is the blocks that lie on a cycle through the head.
type Loop struct {
	Pos Pos
	Via string // the inlined helper that holds the loop; Pos is then its call
	Inv []Clause
	// Decreases is the written measure, if there is one; see [Proc].
	Decreases []Clause
	// Over, if not nil, is the [Read] of the entries of a map. The loop is a range over that map,
	// and gives no map of its type a new key, except by running code that roams. So it ends
	// unless such code can reach the map.
	Over Expr
}

// Successors returns the indexes of the blocks that can follow b.
func (b *Block) Successors() []int {
	switch e := b.Exit.(type) {
	case Goto:
		return []int{e.Target}
	case If:
		return []int{e.Then, e.Else}
	}
	return nil
}

func (Assign) cmd()  {}
func (Havoc) cmd()   {}
func (Load) cmd()    {}
func (Store) cmd()   {}
func (Alloc) cmd()   {}
func (Free) cmd()    {}
func (Call) cmd()    {}
func (Assume) cmd()  {}
func (Assert) cmd()  {}
func (Disturb) cmd() {}

func (Goto) exit()   {}
func (If) exit()     {}
func (Return) exit() {}
