package table

import (
	"regexp"
	"strings"
	"unicode"
)

// Headings only break the ties that shape leaves: whether 1990 is a year or a
// price, whether 3 is a month, a code or a value. The patterns match plain words.
var (
	periodWord   = whole(`time period|period|date|obs(ervation)? date|ref date|date ?time|time ?stamp|datum|fecha|data|p[eé]r[ií]od[eo][ns]?|zeitraum`)
	timeWord     = whole(`time|month|quarter|week|day|t|ts|ds|dt|zeit|monat|quartal|mois|mes|trimestre|kwartaal|kvartal|tid|year ?(month|quarter|week)|yyyymm(dd)?`)
	timeHint     = regexp.MustCompile(`\b(date|time|period|month|quarter|week)\b`)
	yearWord     = whole(`(fiscal |calendar )?(year|yr)|yyyy|jahr|ann[eé]e|año|anno|ano|jaar|år|vuosi|rok|год|year code`)
	monthWord    = whole(`month|mon|mo|mth|mm|m|monat|mois|mes|mese|maand`)
	quarterWord  = whole(`(year ?)?(quarter|qtr)|yyyyqq?|q|qu|quartal|trimestre|kwartaal|kvartal`)
	weekWord     = whole(`(iso |year ?|calendar )?week|yyyyww|wk|(kalender)?woche|kw|semaine|semana`)
	partWord     = whole(`period|per|p[eé]riod[eo]|sub ?period|half|semester|cycle`)
	dayWord      = whole(`day|dd|d|tag|jour|d[ií]a`)
	vintageWord  = whole(`known at|real ?time start( date)?|vintage( date)?|as ?of( date)?|release( date)?|publication date|published( at)?|revision date|edition`)
	lapseWord    = whole(`real ?time end( date)?`)
	updatedWord  = regexp.MustCompile(`updat|download|retriev|extract|creat|modif`)
	valueWord    = whole(`value|wert|valeur|valor|valore|data ?value`)
	seriesWord   = whole(`series( ?(id|key|name|code))?|(time ?series )?key|ticker|symbol|cdid|mnemonic|unique id`)
	areaWord     = whole(`ref area|geo|country( (name|code|value))?|location|region( name)?|state|city|entity|place( (id|name))?|area|name|variable|indicator`)
	frequentWord = whole(`freq|frequency`)
	codeWord     = regexp.MustCompile(`(^| )(id|code|fips|rank|rownames|unnamed \d+)$|^(no|nr|row)$`)
	// A remark may differ from one observation to the next, and never makes a new series.
	remarkWord    = regexp.MustCompile(`^(obs |observation (status|conf)|conf status|status$|codes$|pre break|comment obs)|\b(flags?|(foot)?notes?|comments?|remarks?)\b`)
	attributeWord = whole(`decimals|unit mult(iplier)?|base per(iod)?|source|provisional|estimated|revised`)
	summaryWord   = regexp.MustCompile(`(?i)^(#|(grand )?total|sum(me)?\b|average|avg|mean|median|count|min(imum)?\b|max(imum)?\b|gesamt|insgesamt)| (total|average)$`)
	changeWord    = regexp.MustCompile(`(?i)\b(change|growth)\b|%`)
	statusValue   = regexp.MustCompile(`^([bcdefnprsuz]{1,2}|\*+|[(\[][a-zA-Z][)\]]|(?i:provisional|preliminary|estimated?|revised|final|actual|forecast|true|false))$`)

	hasYear = regexp.MustCompile(`(^|\D)(1[6-9]|20)\d\d(\D|$)`)
	// wordMark is such as "suppressed" or "n.v.t.".
	wordMark = regexp.MustCompile(`^-?\pL[\pL ./-]*$`)
	// closingRemark is such as "Series discontinued".
	closingRemark = regexp.MustCompile(`^(\pL\D*[\s\pZ]\D*\pL|(?i:discontinued))\.?$`)

	codeAndLabel = regexp.MustCompile(`^([A-Z][A-Z_0-9]*):.`)
	camelCase    = regexp.MustCompile(`(\p{Ll})(\p{Lu})`)
)

func whole(pattern string) *regexp.Regexp { return regexp.MustCompile(`^(` + pattern + `)$`) }

// plainWords turns "TIME_PERIOD:Time period", "<DATE>" and "RegionID" into
// "time period", "date" and "region id".
func plainWords(heading string) string {
	if len(heading) > 200 {
		return "a long heading"
	}
	if m := codeAndLabel.FindStringSubmatch(heading); m != nil {
		heading = m[1]
	}
	heading = strings.ToLower(camelCase.ReplaceAllString(heading, "$1 $2"))
	return strings.Join(strings.FieldsFunc(heading, func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) }), " ")
}
