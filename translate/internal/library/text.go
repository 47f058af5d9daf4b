package library

// appends describes a function that appends to one of its arguments, as the builtin does.
func appends(slice Args) Func { return Func{Writes: slice, Aliases: slice} }

// searches are the functions that packages strings and bytes both have, and
// whose results are numbers, truth values or new memory.
const searches = `Clone Contains ContainsAny ContainsRune Count EqualFold Index IndexAny IndexByte
	IndexRune LastIndex LastIndexAny LastIndexByte Replace ReplaceAll Title ToLower ToLowerSpecial ToTitle ToTitleSpecial
	ToUpper ToUpperSpecial ToValidUTF8`

// cuts are those whose results are pieces of the first argument.
const cuts = `Cut CutPrefix CutSuffix Fields Split SplitAfter SplitAfterN SplitN Trim TrimLeft TrimPrefix TrimRight
	TrimSpace TrimSuffix`

var textRows = []row{
	{"strings", searches + " " + cuts + " FieldsSeq Lines SplitAfterSeq SplitSeq", Func{}},
	{"strings", "Compare", Func{Kind: Compares}},
	{"strings", "HasPrefix", Func{Kind: HasPrefix}},
	{"strings", "HasSuffix", Func{Kind: HasSuffix}},
	{"strings", "Join", Func{Assumed: true}}, // the result may be too long
	{"strings", "Repeat", Func{Needs: notNegative(1), Assumed: true}},
	{"strings", "NewReader", Func{Result: NotNil}},
	{"strings", "NewReplacer", Func{Assumed: true, Result: NotNil}},
	{"strings.Builder", "Cap Len String", Func{}},
	{"strings.Builder", "Reset", Func{Writes: recv}},
	{"strings.Builder", "Write WriteByte WriteRune WriteString", Func{Writes: recv, Assumed: true}}, // a copy panics
	{"strings.Builder", "Grow", Func{Needs: notNegative(1), Writes: recv, Assumed: true}},
	{"strings.Reader", "Len Size", Func{}},
	{"strings.Reader", "ReadByte ReadRune Reset Seek UnreadByte UnreadRune", Func{Writes: recv}},
	{"strings.Reader", "Read ReadAt", Func{Writes: recv | arg1}},
	{"strings.Reader", "WriteTo", Func{Writes: recv | arg1, Assumed: true}},
	{"strings.Replacer", "Replace", Func{Writes: recv}},
	{"strings.Replacer", "WriteString", Func{Writes: recv | arg1, Assumed: true}},

	{"bytes", searches + " Compare Equal HasPrefix HasSuffix Runes", Func{}},
	{"bytes", cuts, Func{Aliases: arg0}},
	{"bytes", "FieldsSeq Lines", Func{Keeps: arg0}},
	{"bytes", "SplitAfterSeq SplitSeq", Func{Keeps: arg0 | arg1}},
	{"bytes", "Join", Func{Assumed: true}},
	{"bytes", "Repeat", Func{Needs: notNegative(1), Assumed: true}},
	{"bytes", "NewBuffer", Func{Writes: arg0, Keeps: arg0, Result: NotNil}},
	{"bytes", "NewReader", Func{Keeps: arg0, Result: NotNil}},
	{"bytes", "NewBufferString", Func{Result: NotNil}},
	{"bytes.Buffer", "String", Func{NilSafe: true}},
	{"bytes.Buffer", "Available Cap Len", Func{}},
	{"bytes.Buffer", "AvailableBuffer Bytes", Func{Aliases: recv}},
	{"bytes.Buffer", "Next Peek", Func{Needs: notNegative(1), Writes: recv, Aliases: recv}},
	{"bytes.Buffer", "ReadByte ReadBytes ReadRune ReadString Reset UnreadByte UnreadRune", Func{Writes: recv}},
	{"bytes.Buffer", "Read", Func{Writes: recv | arg1}},
	{"bytes.Buffer", "Write WriteByte WriteRune WriteString", Func{Writes: recv, Assumed: true}}, // it may grow too large
	{"bytes.Buffer", "Grow Truncate", Func{Needs: notNegative(1), Writes: recv, Assumed: true}},
	{"bytes.Buffer", "ReadFrom WriteTo", Func{Writes: recv | arg1, Assumed: true}},
	{"bytes.Reader", "Len Size", Func{}},
	{"bytes.Reader", "ReadByte ReadRune Seek UnreadByte UnreadRune", Func{Writes: recv}},
	{"bytes.Reader", "Reset", Func{Writes: recv, Keeps: arg1}},
	{"bytes.Reader", "Read ReadAt", Func{Writes: recv | arg1}},
	{"bytes.Reader", "WriteTo", Func{Writes: recv | arg1, Assumed: true}},

	{"strconv", "Atoi ParseBool ParseComplex ParseFloat ParseInt ParseUint", Func{Result: Plain | NewError}},
	{"strconv", "QuotedPrefix Unquote UnquoteChar", Func{Result: Plain}}, // the errors hold only strings
	{"strconv", `CanBackquote FormatBool IsGraphic IsPrint Itoa Quote QuoteRune QuoteRuneToASCII QuoteRuneToGraphic
		QuoteToASCII QuoteToGraphic`, Func{}},
	{"strconv", "FormatInt FormatUint", Func{Needs: []Need{{1, 2, 36}}}},
	{"strconv", "FormatComplex FormatFloat", Func{Assumed: true}},
	{"strconv", `AppendBool AppendQuote AppendQuoteRune AppendQuoteRuneToASCII AppendQuoteRuneToGraphic
		AppendQuoteToASCII AppendQuoteToGraphic`, appends(arg0)},
	{"strconv", "AppendInt AppendUint", Func{Needs: []Need{{2, 2, 36}}, Writes: arg0, Aliases: arg0}},
	{"strconv", "AppendFloat", Func{Assumed: true, Writes: arg0, Aliases: arg0}},

	{"unicode", `IsControl IsDigit IsGraphic IsLetter IsLower IsMark IsNumber IsPrint IsPunct IsSpace IsSymbol IsTitle
		IsUpper SimpleFold To ToLower ToTitle ToUpper`, Func{}},
	{"unicode.SpecialCase", "ToLower ToTitle ToUpper", Func{}},
	{"unicode/utf8", `DecodeLastRune DecodeLastRuneInString DecodeRune DecodeRuneInString FullRune FullRuneInString
		RuneLen RuneStart Valid ValidRune ValidString`, Func{}},
	{"unicode/utf8", "RuneCount RuneCountInString", Func{Result: NotNegative}},
	{"unicode/utf8", "AppendRune", appends(arg0)},
	{"unicode/utf8", "EncodeRune", Func{Writes: arg0, Assumed: true}},
	{"unicode/utf16", "Decode DecodeRune Encode EncodeRune IsSurrogate RuneLen", Func{}},
	{"unicode/utf16", "AppendRune", appends(arg0)},

	{"regexp", "Compile CompilePOSIX Match MatchString QuoteMeta", Func{}},
	{"regexp", "MustCompile MustCompilePOSIX", Func{Kind: Unchecked}},
	// A Regexp that was not compiled panics.
	{"regexp.Regexp", `Copy FindAllIndex FindAllString FindAllStringIndex FindAllStringSubmatch FindAllStringSubmatchIndex
		FindAllSubmatchIndex FindIndex FindString FindStringIndex FindStringSubmatch FindStringSubmatchIndex
		FindSubmatchIndex LiteralPrefix MarshalText Match MatchString NumSubexp ReplaceAll ReplaceAllLiteral
		ReplaceAllLiteralString ReplaceAllString Split String SubexpIndex`, Func{Assumed: true}},
	{"regexp.Regexp", "Find FindAll FindAllSubmatch FindSubmatch", Func{Assumed: true, Aliases: arg1}},
	{"regexp.Regexp", "FindReaderIndex FindReaderSubmatchIndex MatchReader", Func{Assumed: true, Writes: arg1}},
	{"regexp.Regexp", "AppendText Expand ExpandString", Func{Assumed: true, Writes: arg1, Aliases: arg1}},
	{"regexp.Regexp", "SubexpNames", Func{Aliases: recv}},
	{"regexp.Regexp", "Longest UnmarshalText", Func{Writes: recv}},

	{"path", "Base Clean Dir Ext IsAbs Join Match Split", Func{}},
	{"path/filepath", `Abs Base Clean Dir EvalSymlinks Ext FromSlash Glob HasPrefix IsAbs IsLocal Join Localize Match Rel
		Split SplitList ToSlash VolumeName`, Func{}},
}
