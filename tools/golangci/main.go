// Golangci is golangci-lint with flvet's plugin compiled in, as golangci-lint
// custom would build it. It lints this repository and tests the plugin.
package main

import (
	"fmt"
	"os"
	"runtime"
	"runtime/debug"

	"github.com/golangci/golangci-lint/v2/pkg/commands"
	"github.com/golangci/golangci-lint/v2/pkg/exitcodes"

	_ "github.com/flvet/flvet/analyzer/golangci"
)

func main() {
	// Without a version, golangci-lint keys its cache by this binary's hash.
	info := commands.BuildInfo{GoVersion: runtime.Version()}
	info.BuildInfo, _ = debug.ReadBuildInfo()
	if err := commands.Execute(info); err != nil {
		fmt.Fprintln(os.Stderr, err)
		os.Exit(exitcodes.Failure)
	}
}
