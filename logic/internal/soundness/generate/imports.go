package generate

import (
	"fmt"
	"path"
	"regexp"
	"slices"
	"strings"
)

// importable lists the packages that a form may name.
var importable = []string{
	"bytes", "cmp", "encoding/json", "errors", "fmt", "hash/fnv", "log", "maps", "math", "math/bits", "math/rand/v2",
	"slices", "sort", "strconv", "strings", "sync",
}

var qualifier = regexp.MustCompile(`\b([a-z]+)\.[A-Z]`)

// Imported adds to the source of a file the imports that its functions need.
func Imported(source string) string {
	var named []string
	for _, match := range qualifier.FindAllStringSubmatch(source, -1) {
		named = append(named, match[1])
	}
	clause, rest, _ := strings.Cut(source, "\n")
	for _, pkg := range importable {
		if slices.Contains(named, path.Base(strings.TrimSuffix(pkg, "/v2"))) {
			clause += fmt.Sprintf("; import %q", pkg) // on the same line, so that the others keep their numbers
		}
	}
	return clause + "\n" + rest
}
