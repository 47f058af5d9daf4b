package goenv

import (
	"fmt"
	"slices"
	"strings"
)

// The compiler's flags that leave a program's meaning alone: they steer
// optimization, instrumentation, linking or what is printed. All others are refused.
var (
	harmlessSwitches = strings.Fields(`C E K L N S W asan clobberdead clobberdeadreg complete dwarf dwarfbasentries
		dwarflocationlists dynlink e errorurl h j l linkshared live m msan nolocalimports r race shared smallframes t v w`)
	harmlessWithValue = strings.Fields(`bench blockprofile buildid c cpuprofile gendwarfinl json memprofile
		memprofilerate mutexprofile pgoprofile spectre traceprofile trimpath`)
	harmlessDebug = strings.Fields(`append checkptr closure defer inlfuncswithclosures libfuzzer nil pgodebug slice
		ssa/check/on ssa/check_bce ssa/check_bce/debug ssa/prove/debug typeassert wb`)
)

// CheckCompiler returns an error if the compiler is told to depart from the Go
// that flvet models, for any package.
func (e Env) CheckCompiler() error {
	for _, value := range e.values("gcflags") {
		value = strings.TrimSpace(value)
		if !strings.HasPrefix(value, "-") {
			_, value, _ = strings.Cut(value, "=") // drop the pattern
		}
		if flag := harmfulFlag(fields(value)); flag != "" {
			return refuse(flag, "the -gcflags of GOFLAGS")
		}
	}
	if setting := harmfulDebug(e.GOCOMPILEDEBUG); setting != "" {
		return refuse(setting, "GOCOMPILEDEBUG")
	}
	if slices.Contains(strings.Split(e.GOEXPERIMENT, ","), "loopvar") {
		return refuse("loopvar", "GOEXPERIMENT")
	}
	return nil
}

func refuse(setting, place string) error {
	return fmt.Errorf("%s in %s may change what the code means, so a proof would not hold of this build; remove it (see go env)", setting, place)
}

// harmfulFlag returns the first of the compiler's arguments that is not known to be harmless, or "".
func harmfulFlag(args []string) string {
	for i := 0; i < len(args); i++ {
		arg := args[i]
		name, value, hasValue := strings.Cut(strings.TrimLeft(arg, "-"), "=")
		if slices.Contains(harmlessSwitches, name) {
			continue
		}
		if name != "d" && !slices.Contains(harmlessWithValue, name) {
			return arg
		}
		if !hasValue && i+1 < len(args) {
			i++
			value = args[i]
		}
		if name == "d" && harmfulDebug(value) != "" {
			return "-d=" + harmfulDebug(value)
		}
	}
	return ""
}

// harmfulDebug is like harmfulFlag, for the list that follows -d.
func harmfulDebug(list string) string {
	for setting := range strings.SplitSeq(list, ",") {
		name, _, _ := strings.Cut(setting, "=")
		if name != "" && !slices.Contains(harmlessDebug, name) {
			return setting
		}
	}
	return ""
}
