package promises

import (
	"archive/zip"
	"bytes"
	"go/ast"
	"go/parser"
	"go/token"
	"go/types"
	"os"
	"reflect"
	"slices"
	"strings"
	"testing"

	"golang.org/x/exp/apidiff"
	"golang.org/x/tools/go/gcexportdata"
	"golang.org/x/tools/go/packages"
)

const module = "github.com/cyclewatch/cyclewatch"

// loadPackages returns the packages that a Go user can import, and the type of the config file.
func loadPackages(t *testing.T) (public []*types.Package, config types.Type) {
	loaded, err := packages.Load(&packages.Config{Mode: packages.NeedName | packages.NeedTypes, Dir: *checkout}, "./...")
	must(t, err)
	for _, p := range loaded {
		switch {
		case len(p.Errors) > 0:
			t.Fatal(p.Errors)
		case p.PkgPath == module+"/internal/config":
			config = p.Types.Scope().Lookup("Config").Type()
		case p.Name != "main" && !strings.Contains(p.PkgPath+"/", "/internal/"):
			public = append(public, p.Types)
		}
	}
	return public, config
}

// writeAPI keeps each package's export data in a zip, under its import path.
func writeAPI(t *testing.T, path string, public []*types.Package) {
	var file bytes.Buffer
	archive := zip.NewWriter(&file)
	for _, p := range public {
		member, err := archive.Create(p.Path())
		must(t, err)
		must(t, gcexportdata.Write(member, token.NewFileSet(), p)) // An empty set leaves file names out.
	}
	must(t, archive.Close())
	must(t, os.WriteFile(path, file.Bytes(), 0o644))
}

func readAPI(t *testing.T, path string) (public []*types.Package) {
	archive, err := zip.OpenReader(path)
	must(t, err)
	defer archive.Close()
	imports := make(map[string]*types.Package)
	for _, member := range archive.File {
		data, err := member.Open()
		must(t, err)
		p, err := gcexportdata.Read(data, token.NewFileSet(), imports, member.Name)
		must(t, err)
		public = append(public, p)
	}
	if len(public) == 0 {
		t.Fatalf("%s holds no package", path)
	}
	return public
}

func incompatible(before, after []*types.Package) (broken []string) {
	for _, c := range apidiff.ModuleChanges(&apidiff.Module{Path: module, Packages: before}, &apidiff.Module{Path: module, Packages: after}).Changes {
		if !c.Compatible {
			broken = append(broken, "Go API: "+c.Message)
		}
	}
	return broken
}

// addConfig adds the keys under path, each with the shape of its value.
func (s surface) addConfig(path string, t types.Type) {
	if pointer, ok := t.Underlying().(*types.Pointer); ok {
		t = pointer.Elem()
	}
	if types.NewMethodSet(types.NewPointer(t)).Lookup(nil, "UnmarshalText") != nil {
		s.add("config", path, "value")
		return
	}
	switch t := t.Underlying().(type) {
	case *types.Slice:
		s.add("config", path, "list")
		s.addConfig(path, t.Elem()) // One item may stand for a list of it.
	case *types.Map:
		s.addConfig(path+".*", t.Elem())
	case *types.Struct:
		if path != "" {
			s.add("config", path, "keys")
		}
		for i := range t.NumFields() {
			switch key, option, _ := strings.Cut(reflect.StructTag(t.Tag(i)).Get("yaml"), ","); {
			case option == "inline":
				s.addConfig(path, t.Field(i).Type())
			case key != "" && key != "-":
				s.addConfig(strings.TrimPrefix(path+"."+key, "."), t.Field(i).Type())
			}
		}
	default:
		s.add("config", path, "value")
	}
}

// addTags adds the JSON names of exported fields, which apidiff does not compare.
// They include those that a given output leaves out as empty.
func (s surface) addTags(public []*types.Package) {
	for _, p := range public {
		for _, name := range p.Scope().Names() {
			fields, ok := p.Scope().Lookup(name).Type().Underlying().(*types.Struct)
			for i := 0; ok && token.IsExported(name) && i < fields.NumFields(); i++ {
				if key, _, _ := strings.Cut(reflect.StructTag(fields.Tag(i)).Get("json"), ","); key != "" && key != "-" {
					s.add("json", p.Name()+"."+name+"."+fields.Field(i).Name(), key)
				}
			}
		}
	}
}

func compile(t *testing.T, source string) []*types.Package {
	files := token.NewFileSet()
	file, err := parser.ParseFile(files, "p.go", "package p\n"+source, 0)
	must(t, err)
	p, err := new(types.Config).Check(module+"/p", files, []*ast.File{file}, nil)
	must(t, err)
	return []*types.Package{p}
}

func TestAChangeToTheGoAPIIsFound(t *testing.T) {
	t.Parallel()
	const source = "type T struct{ A int }; type I interface{ M() }; func F(int) {}"
	path := t.TempDir() + "/api.zip"
	writeAPI(t, path, compile(t, source))
	for _, change := range [][3]string{
		{"A int", "A, B int", ""},
		{"A int", "A string", "T.A: changed"},
		{"A int", "A int; B []int", "comparable"},
		{"M()", "M(); N()", "I.N: added"},
		{"F(int)", "G(int)", "F: removed"},
	} {
		broken := incompatible(readAPI(t, path), compile(t, strings.Replace(source, change[0], change[1], 1)))
		if want := change[2]; slices.ContainsFunc(broken, func(b string) bool { return strings.Contains(b, want) }) != (want != "") {
			t.Errorf("%q: %q", change, broken)
		}
	}
	if incompatible(readAPI(t, path), nil) == nil {
		t.Error("a package went unnoticed")
	}
}
