package stdlist

import (
	"fmt"
	"go/ast"
	"go/parser"
	"go/printer"
	"go/token"
	"slices"
	"strings"

	"golang.org/x/tools/txtar"
)

// Code is the source of a package without its comments, blank lines and indentation.
type Code string

// Read returns the code in the named files.
func Read(names []string) (Code, error) {
	var code Code
	for _, name := range names {
		more, err := strip(name, nil)
		if err != nil {
			return "", err
		}
		code += more
	}
	return code, nil
}

// Print returns the code in parsed files.
func Print(fset *token.FileSet, files []*ast.File) (Code, error) {
	var code Code
	for _, file := range files {
		var src strings.Builder
		if err := printer.Fprint(&src, fset, file); err != nil {
			return "", err
		}
		more, err := strip(fset.Position(file.Package).Filename, src.String())
		if err != nil {
			return "", err
		}
		code += more
	}
	return code, nil
}

// strip returns the code of one file, which it takes as [parser.ParseFile] does.
func strip(name string, src any) (Code, error) {
	fset := token.NewFileSet()
	file, err := parser.ParseFile(fset, name, src, parser.SkipObjectResolution)
	if err != nil {
		return "", err
	}
	var printed, code strings.Builder
	if err := printer.Fprint(&printed, fset, file); err != nil {
		return "", err
	}
	// This could alter a string literal, but the code that is proved has none.
	for line := range strings.Lines(printed.String()) {
		if words := strings.Fields(line); len(words) > 0 {
			code.WriteString(strings.Join(words, " ") + "\n")
		}
	}
	return Code(code.String()), nil
}

// annotate puts each section of the archives above the next line of src that starts
// with its name. A section may hold only comments.
func annotate(src string, archives ...[]byte) (string, error) {
	for _, archive := range archives {
		var done strings.Builder
		rest := slices.Collect(strings.Lines(src))
		for _, section := range txtar.Parse(archive).Files {
			i := slices.IndexFunc(rest, func(line string) bool { return strings.HasPrefix(line, section.Name) })
			if i < 0 {
				return "", fmt.Errorf("no line starts with %q", section.Name)
			}
			done.WriteString(strings.Join(rest[:i], ""))
			rest = rest[i:]
			for line := range strings.Lines(strings.TrimSpace(string(section.Data)) + "\n") {
				if line != "\n" && !strings.HasPrefix(line, "//") {
					return "", fmt.Errorf("%q is not a comment", line)
				}
				done.WriteString(line)
			}
			done.WriteString(rest[0])
			rest = rest[1:]
		}
		src = done.String() + strings.Join(rest, "")
	}
	return src, nil
}
