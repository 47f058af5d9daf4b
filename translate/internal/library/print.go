package library

const (
	logFatal  = "Fatal Fatalf Fatalln"
	logPanic  = "Panic Panicf Panicln"
	logPrint  = "Output Print Printf Println"
	slogPrint = "Debug DebugContext Error ErrorContext Info InfoContext Log LogAttrs Warn WarnContext"
)

var printRows = []row{
	{"errors", "New", Func{Result: NotNil | Plain | NewError}},
	{"errors", "Join", Func{Aliases: arg0}},
	{"errors", "AsType Unwrap", Func{Aliases: arg0}},
	{"errors", "Is", Func{Assumed: true}}, // comparing errors can panic

	{"fmt", "Print Printf Println Sprint Sprintf Sprintln", Func{}},
	{"fmt", "Errorf", Func{Aliases: arg1, Result: NotNil | Plain | NewError}},
	{"fmt", "Append Appendf Appendln", appends(arg0)},
	{"fmt", "Fprint Fprintf Fprintln", Func{Assumed: true, Writes: arg0}},
	{"fmt", "Scan Scanln", Func{Assumed: true, Writes: arg0}},
	{"fmt", "Scanf Sscan Sscanln", Func{Assumed: true, Writes: arg1}},
	{"fmt", "Sscanf", Func{Assumed: true, Writes: arg2}},
	{"fmt", "Fscan Fscanln", Func{Assumed: true, Writes: arg0 | arg1}},
	{"fmt", "Fscanf", Func{Assumed: true, Writes: arg0 | arg2}},

	// A logger calls its writer or handler, which may be the program's own.
	{"log", logPrint, Func{Assumed: true}},
	{"log", logFatal, Func{Kind: Exits, Assumed: true}},
	{"log", logPanic, Func{Kind: Panics}},
	{"log", "Flags Prefix SetFlags SetPrefix Writer", Func{}},
	{"log", "SetOutput", Func{Keeps: arg0}},
	{"log", "Default", Func{Result: NotNil}},
	{"log", "New", Func{Keeps: arg0, Result: NotNil}},
	{"log.Logger", logPrint, Func{Assumed: true, Writes: recv}},
	{"log.Logger", logFatal, Func{Kind: Exits, Assumed: true, Writes: recv}},
	{"log.Logger", logPanic, Func{Kind: Panics}},
	{"log.Logger", "Flags Prefix Writer", Func{}},
	{"log.Logger", "SetFlags SetPrefix", Func{Writes: recv}},
	{"log.Logger", "SetOutput", Func{Writes: recv, Keeps: arg1}},

	{"log/slog", slogPrint, Func{Assumed: true}},
	{"log/slog", `Bool BoolValue Duration DurationValue Float64 Float64Value Int Int64 Int64Value IntValue String
		StringValue Time TimeValue Uint64 Uint64Value`, Func{Result: Plain}},
	{"log/slog", "AnyValue GroupValue", Func{Writes: arg0, Keeps: arg0, Result: Plain}},
	{"log/slog", "Any Group GroupAttrs", Func{Writes: arg1, Keeps: arg1, Result: Plain}},
	{"log/slog", "SetLogLoggerLevel", Func{}},
	{"log/slog", "Default", Func{Result: NotNil}},
	{"log/slog", "SetDefault", Func{Assumed: true, Keeps: arg0}},
	{"log/slog", "New NewLogLogger NewMultiHandler With", Func{Assumed: true, Keeps: arg0, Result: NotNil}},
	{"log/slog", "NewJSONHandler NewTextHandler", Func{Keeps: arg0, Result: NotNil}},
	{"log/slog.Logger", slogPrint + " Enabled Handler", Func{Assumed: true}},
	{"log/slog.Logger", "With", Func{Assumed: true, Keeps: arg1, Aliases: recv, Result: NotNil}},
	{"log/slog.Logger", "WithGroup", Func{Assumed: true, Aliases: recv, Result: NotNil}},
	{"log/slog.Attr", "Equal String", Func{Assumed: true}},
	{"log/slog.Value", "Bool Duration Equal Float64 Int64 Kind String Time Uint64", Func{Assumed: true}},
	{"log/slog.Kind", "String", Func{}},
	{"log/slog.Level", "Level MarshalJSON MarshalText String", Func{}},
	{"log/slog.Level", "AppendText", appends(arg1)},
	{"log/slog.Level", "UnmarshalJSON UnmarshalText", Func{Writes: recv}},
	{"log/slog.LevelVar", "AppendText", appends(arg1)},
	{"log/slog.LevelVar", "Level MarshalText String", Func{}},
	{"log/slog.LevelVar", "Set UnmarshalText", Func{Writes: recv}},
}
