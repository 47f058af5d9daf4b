package fl

// A Typing holds the source's types, which sorts leave out: all instances of a generic
// struct are one node type. It tells a search for a failing input which references can
// be equal, and no proof relies on it.
type Typing struct {
	Params map[Name]Type   // of each procedure, as a struct
	Under  map[string]Type // the underlying type of each named type that those lead to
}

// A Type is a type of the source. The zero Type may be any.
type Type struct {
	// Name is that of a named or basic type, or else tells the kind: "*", "[]", "[4]",
	// "map", "struct" or "interface".
	Name string
	// Args are the type arguments, the key and the element, or the types of the fields.
	// For a type parameter, they are the underlying types that it allows, if not all.
	Args   []Type
	Fields []string // the names of a struct's fields, or an interface's methods
	// Param, if positive, makes this a type parameter of the procedure or the named type
	// that is being described. They count from 1.
	Param int
}
