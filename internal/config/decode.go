package config

import (
	"encoding"
	"errors"
	"fmt"
	"maps"
	"math"
	"reflect"
	"slices"
	"strconv"
	"strings"
	"sync"
	"time"
)

// decode reads n over the defaults already in to. Unlike the YAML library's
// decoder, it goes on after a mistake and remembers the line of every key.
func (p *part) decode(n *node, to reflect.Value, path string) {
	if n == nil {
		return
	}
	if n.kind == broken || !p.file.spend(1, n.line) {
		p.skip(path)
		return
	}
	if to.Kind() == reflect.Pointer {
		to.Set(reflect.New(to.Type().Elem()))
		to = to.Elem()
	}
	switch want := shape(to.Type()); {
	case n.kind == null && want != scalar:
	case n.kind == null:
		p.cannotRead(n.line, path, "has no value; give one, or remove the key")
	case want == list && n.kind == scalar:
		p.decodeList([]*node{n}, to, path)
	case want == mapping && n.kind != mapping && to.Kind() == reflect.Struct:
		p.cannotRead(n.line, path, fmt.Sprintf("expected keys with values, not %s; %s", n.kind, keysAre(to.Type())))
	case want != n.kind:
		p.cannotRead(n.line, path, fmt.Sprintf("expected %s, not %s", want, n.kind))
	case want == list:
		p.decodeList(n.items, to, path)
	case want == scalar:
		text, err := p.expand(n.text)
		if err == nil {
			err = setScalar(to, text)
		}
		if err != nil {
			p.cannotRead(n.line, path, err.Error())
		}
	case to.Kind() == reflect.Map:
		p.decodeMap(n, to, path)
	default:
		p.decodeStruct(n, to, path)
	}
}

func shape(t reflect.Type) kind {
	switch {
	case reflect.PointerTo(t).Implements(reflect.TypeFor[encoding.TextUnmarshaler]()):
		return scalar
	case t.Kind() == reflect.Slice:
		return list
	case t.Kind() == reflect.Struct, t.Kind() == reflect.Map:
		return mapping
	}
	return scalar
}

func (p *part) decodeList(items []*node, to reflect.Value, path string) {
	if !p.file.spend(len(items), p.line(path)) {
		p.skip(path)
		return
	}
	to.Set(reflect.MakeSlice(to.Type(), len(items), len(items)))
	for i, item := range items {
		p.decode(item, to.Index(i), path)
	}
}

func (p *part) decodeMap(n *node, to reflect.Value, path string) {
	to.Set(reflect.MakeMap(to.Type()))
	for _, entry := range n.pairs {
		value := reflect.New(to.Type().Elem()).Elem()
		p.decode(entry.value, value, path)
		if p.unread[path] {
			continue
		}
		to.SetMapIndex(reflect.ValueOf(entry.key).Convert(to.Type().Key()), value)
	}
}

func (p *part) decodeStruct(n *node, to reflect.Value, path string) {
	fields := fieldsOf(to.Type())
	for _, entry := range n.pairs {
		if index, ok := fields[entry.key]; ok {
			p.lines[join(path, entry.key)] = entry.line
			p.decode(entry.value, to.FieldByIndex(index), join(path, entry.key))
		} else if p.file.spend(100, entry.line) { // Finding advice is costly.
			p.unknownKey(entry, to.Type(), path)
		}
	}
}

func (p *part) unknownKey(entry pair, in reflect.Type, path string) {
	// What follows a colon with no space after it is a value, and may be a secret.
	key, _, runOn := strings.Cut(entry.key, ":")
	key = fmt.Sprintf("%.40s", key)
	meant := nearest(key, slices.Sorted(maps.Keys(fieldsOf(in))))
	advice := keysAre(in)
	switch home := homeOf(key, in); {
	case runOn:
		advice = "put a space after the colon"
	case home != "":
		advice, meant = "it belongs under "+home, ""
	case meant != "":
		advice = fmt.Sprintf("did you mean %q?", meant)
	}
	if meant != "" && p.lines[join(path, meant)] == 0 {
		p.skip(join(path, meant)) // It is misspelt, not missing as well.
	}
	p.file.add(Mistake{Line: entry.line, Key: join(p.label, path), Reason: fmt.Sprintf("unknown key %q; %s", key, advice)})
}

func keysAre(t reflect.Type) string {
	if len(fieldsOf(t)) == 0 {
		return "this takes no keys, so write {}"
	}
	return "the keys here are " + strings.Join(slices.Sorted(maps.Keys(fieldsOf(t))), ", ")
}

// homeOf names the sections of t that have the key, for one that was indented too little.
func homeOf(key string, t reflect.Type) string {
	var homes []string
	for name, index := range fieldsOf(t) {
		inner := t.FieldByIndex(index).Type
		if inner.Kind() == reflect.Pointer {
			inner = inner.Elem()
		}
		if inner.Kind() == reflect.Struct && fieldsOf(inner)[key] != nil {
			homes = append(homes, name)
		}
	}
	slices.Sort(homes)
	return strings.Join(homes, " or ")
}

var fieldCache sync.Map

// fieldsOf maps a struct's YAML keys, those of inlined structs included, to their fields.
func fieldsOf(t reflect.Type) map[string][]int {
	if fields, ok := fieldCache.Load(t); ok {
		return fields.(map[string][]int)
	}
	fields := map[string][]int{}
	for field := range t.Fields() {
		switch key, options, _ := strings.Cut(field.Tag.Get("yaml"), ","); {
		case options == "inline":
			for key, index := range fieldsOf(field.Type) {
				fields[key] = slices.Concat(field.Index, index)
			}
		case key != "" && key != "-":
			fields[key] = field.Index
		}
	}
	fieldCache.Store(t, fields)
	return fields
}

var truths = map[string]bool{"true": true, "yes": true, "on": true, "false": false, "no": false, "off": false}

func setScalar(to reflect.Value, text string) (err error) {
	switch to := to.Addr().Interface().(type) {
	case encoding.TextUnmarshaler:
		return to.UnmarshalText([]byte(text))
	case *time.Duration:
		*to, err = parseDuration(text)
		return err
	}
	switch to.Kind() {
	case reflect.String:
		to.SetString(text)
	case reflect.Bool:
		truth, ok := truths[strings.ToLower(text)]
		if !ok {
			return errors.New("expected true or false")
		}
		to.SetBool(truth)
	default:
		return setNumber(to, strings.ReplaceAll(text, "_", ""), fmt.Sprintf("%.40q", text))
	}
	return nil
}

func setNumber(to reflect.Value, digits, quoted string) error {
	switch {
	case to.CanFloat():
		number, err := strconv.ParseFloat(digits, 64)
		if err != nil || math.IsNaN(number) || math.IsInf(number, 0) {
			return fmt.Errorf("%s is not a number; write it like 0.05", quoted)
		}
		to.SetFloat(number)
	case to.CanUint():
		number, err := strconv.ParseUint(digits, 10, to.Type().Bits())
		if err != nil {
			return fmt.Errorf("%s is not a whole number of 0 or more", quoted)
		}
		to.SetUint(number)
	default:
		number, err := strconv.ParseInt(digits, 10, to.Type().Bits())
		if err != nil {
			return fmt.Errorf("%s is not a whole number; write it in digits alone", quoted)
		}
		to.SetInt(number)
	}
	return nil
}
