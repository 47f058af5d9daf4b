package fl

// A string is a code, and all that a proof knows of its bytes is said of these [Abstract]
// functions. The first argument of each is a string. The evaluator gives them Go's meaning.
const (
	TextLength    = "text length"     // len(s)
	TextByte      = "text byte"       // s[i]
	TextPiece     = "text piece"      // s[i:j]
	TextRunes     = "text runes"      // how many turns a range over s has
	TextRune      = "text rune"       // the value of turn n
	TextRuneStart = "text rune start" // the key of turn n
	TextHasPrefix = "text has prefix" // strings.HasPrefix(s, p)
	TextHasSuffix = "text has suffix" // strings.HasSuffix(s, p)
)

// NoteTextLength is the notation len(s), for a string.
const NoteTextLength Notation = "textlength"
