package library

const atomicUpdates = "Add And CompareAndSwap Or Store Swap"

var systemRows = []row{
	{"sync.Mutex", "Lock TryLock Unlock", Func{Kind: Locks}},
	{"sync.RWMutex", "Lock RLock RUnlock TryLock TryRLock Unlock", Func{Kind: Locks}},
	{"sync.WaitGroup", "Add Done Wait", Func{Assumed: true, Writes: recv}},
	// A Map and a Value compare or hash what they hold, but call none of its methods.
	{"sync.Map", "Clear CompareAndDelete Delete Load LoadAndDelete", Func{Assumed: true, Writes: recv}},
	{"sync.Map", "LoadOrStore Store Swap", Func{Assumed: true, Writes: recv, Keeps: arg1 | arg2}},
	{"sync.Map", "CompareAndSwap", Func{Assumed: true, Writes: recv, Keeps: arg3}},
	{"sync/atomic.Value", "Load", Func{}},
	{"sync/atomic.Value", "Store Swap", Func{Assumed: true, Writes: recv, Keeps: arg1}},
	{"sync/atomic.Value", "CompareAndSwap", Func{Assumed: true, Writes: recv, Keeps: arg2}},
	{"sync/atomic.Pointer", "Load", Func{}},
	{"sync/atomic.Pointer", "Store Swap", Func{Writes: recv, Keeps: arg1}},
	{"sync/atomic.Pointer", "CompareAndSwap", Func{Writes: recv, Keeps: arg2}},
	{"sync/atomic.Bool", "Load", Func{}},
	{"sync/atomic.Bool", "CompareAndSwap Store Swap", Func{Writes: recv}},
	{"sync/atomic.Int32", "Load", Func{}},
	{"sync/atomic.Int32", atomicUpdates, Func{Writes: recv}},
	{"sync/atomic.Int64", "Load", Func{}},
	{"sync/atomic.Int64", atomicUpdates, Func{Writes: recv}},
	{"sync/atomic.Uint32", "Load", Func{}},
	{"sync/atomic.Uint32", atomicUpdates, Func{Writes: recv}},
	{"sync/atomic.Uint64", "Load", Func{}},
	{"sync/atomic.Uint64", atomicUpdates, Func{Writes: recv}},
	{"sync/atomic.Uintptr", "Load", Func{}},
	{"sync/atomic.Uintptr", atomicUpdates, Func{Writes: recv}},

	{"time", `After LoadLocation LoadLocationFromTZData NewTimer Now Parse ParseDuration Since Sleep Tick Unix UnixMicro
		UnixMilli Until`, Func{}},
	{"time", "FixedZone", Func{Result: NotNil}},
	{"time", "NewTicker", Func{Needs: positive(0)}},
	{"time", "Date", Func{Assumed: true, Keeps: arg7}}, // a nil location panics
	{"time", "ParseInLocation", Func{Assumed: true, Keeps: arg2}},
	{"time.Duration", "Abs Hours Microseconds Milliseconds Minutes Nanoseconds Round Seconds String Truncate", Func{}},
	{"time.Month", "String", Func{}},
	{"time.Weekday", "String", Func{}},
	{"time.Location", "String", Func{NilSafe: true}},
	{"time.Time", `Add AddDate After Before Clock Compare Date Day Equal Format GoString GobEncode Hour ISOWeek IsDST IsZero
		Local Location MarshalBinary MarshalJSON MarshalText Minute Month Nanosecond Round Second String Sub Truncate UTC
		Unix UnixMicro UnixMilli UnixNano Weekday Year YearDay Zone ZoneBounds`, Func{}},
	{"time.Time", "In", Func{Assumed: true, Keeps: arg1}},
	{"time.Time", "AppendBinary AppendFormat AppendText", appends(arg1)},
	{"time.Time", "GobDecode UnmarshalBinary UnmarshalJSON UnmarshalText", Func{Writes: recv}},

	{"os", "Exit", Func{Kind: Exits}},
	{"os", `Chdir Chmod Chown Chtimes Clearenv Create CreateTemp DirFS Environ ExpandEnv Getegid Getenv Geteuid
		Getgid Getgroups Getpagesize Getpid Getppid Getuid IsExist IsNotExist IsPathSeparator IsPermission
		IsTimeout Lchown Link LookupEnv Lstat Mkdir MkdirAll MkdirTemp NewFile Open OpenFile OpenInRoot OpenRoot Pipe ReadDir
		ReadFile Readlink Remove RemoveAll Rename Setenv Stat Symlink TempDir Truncate Unsetenv WriteFile`, Func{}},
	{"os", "Executable Getwd Hostname UserCacheDir UserConfigDir UserHomeDir", Func{Result: NewError | Free}},
	{"os", "NewSyscallError", Func{Aliases: arg1, Result: Plain}},
	// A File or Root that was not opened panics. Each is a pointer that never changes.
	{"os.File", `Chdir Chmod Chown Close Fd ReadDir Readdir Readdirnames Seek SetDeadline SetReadDeadline
		SetWriteDeadline Stat Sync Truncate Write WriteAt WriteString`, Func{NilSafe: true, Assumed: true}},
	{"os.File", "Read ReadAt ReadFrom WriteTo", Func{NilSafe: true, Assumed: true, Writes: arg1}},
	{"os.File", "Name", Func{Assumed: true}},
	{"os.Root", `Chmod Chown Chtimes Close Create Lchown Link Lstat Mkdir MkdirAll Name Open OpenFile OpenRoot ReadFile
		Readlink Remove RemoveAll Rename Stat Symlink WriteFile`, Func{Assumed: true}},
	{"os", "FindProcess", Func{}},
	{"os.Process", "Kill Release Wait", Func{Assumed: true, Writes: recv}},
	{"os.ProcessState", "ExitCode String", Func{NilSafe: true}},
	{"os.ProcessState", "Exited Pid Success SystemTime UserTime", Func{Assumed: true}},
	{"io/fs.FileMode", "IsDir IsRegular Perm String Type", Func{}},
}
