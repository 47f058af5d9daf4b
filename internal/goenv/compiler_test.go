package goenv

import (
	"strings"
	"testing"
)

func TestCheckCompiler(t *testing.T) {
	for env, refused := range map[Env]string{
		{}: "",
		{GOFLAGS: "-mod=mod -gcflags= -ldflags=-B"}:                  "",
		{GOFLAGS: "'-gcflags=all=-N -l' -gcflags=-m=2"}:              "",
		{GOFLAGS: `"-gcflags=-trimpath /a -d checkptr=1 -c=2"`}:      "",
		{GOFLAGS: "-gcflags=-B"}:                                     "-B",
		{GOFLAGS: "--gcflags=m/...=-lang=go1.21 -gcflags=std=-N"}:    "-lang=go1.21",
		{GOFLAGS: `'-gcflags=-N "-d=checkptr,loopvar=2"'`}:           "-d=loopvar=2",
		{GOFLAGS: "'-gcflags=-l -d disablenil'"}:                     "-d=disablenil",
		{GOFLAGS: "-gcflags=all=@file"}:                              "@file",
		{GOCOMPILEDEBUG: "loopvar=1"}:                                "loopvar=1",
		{GOEXPERIMENT: "arenas,loopvar"}:                             "loopvar",
		{GOEXPERIMENT: "noloopvar", GOCOMPILEDEBUG: "checkptr=1,wb"}: "",
	} {
		got := ""
		if err := env.CheckCompiler(); err != nil {
			got, _, _ = strings.Cut(err.Error(), " in ")
		}
		if got != refused {
			t.Errorf("%+v: refused %q, want %q", env, got, refused)
		}
	}
}
