# Words that tell the layout of a sheet, as regular expressions. Case does not matter.
# The lines of one pattern are joined without a space.

rows:
  sum: |
    (?:grand |sub-? ?|running |page )?totals?|sums?|[σ∑]|carried forward
    |(?:gesamt|zwischen|teil|end)?(?:summen?|ergebnis(?:se)?)|(?:ins)?gesamt|zusammen|übertrag
    |(?:سر ?|حاصل ?)?جمع(?: ?(?:کل|جزء|جزئی))?|مجموع(?: ?کل)?|کل
  sum_in_compound: gesamt
  statistic: |
    max(?:imum|imal(?:wert)?)?|min(?:imum|imal(?:wert)?)?|average|avg|mean|median|count
    |st(?:andar)?d\.? ?dev(?:iation)?|mittel(?:wert)?|durchschnitt|anzahl|höchstwert|größtwert
    |kleinstwert|standardabweichung|میانگین|متوسط|حداکثر|حداقل|بیشینه|کمینه|بیشترین|کمترین|تعداد
  # The beginnings of those statistics that need not lie among the values.
  count_or_spread: count|anzahl|st(andar)?d|تعداد
  # How the label of a figure begins that the inspector has worked out from a log's readings.
  result_of_log: |
    (?:total |measured |net )?(?:creep|elastic|residual|permanent)|kriech|elastische|bleibende|δ ?s|خزش
  note: |
    #+ |\*|(notes?|remarks?|source|legend|hinweis|anmerkung|bemerkung|quelle) ?:
  # What may stand in a row of units beside the units.
  beside_units: |
    units?:?|einheit(en)?:?|واحد|text|[dmyhtjs]+([-./: ][dmyhtjs]+)+

cells:
  ditto: |
    [-–— ]*(?:["„“”‟″〃«»]+|''|’’|‘‘|,,|´´|//|[↓⇩↑]|-(?:ii|ll|\|\||do)-)[-–— ]*
    |(?:ditto|dito|dto|dtto|desgl|dgl|dsgl|idem|ibid|ebenso|desgleichen)\.?|do\.|s\. ?o\.?
    |wie (?:oben|vor|zuvor)|siehe oben|w\. ?o\.|same(?: as above)?|(?:as|see) above
    |ا[یي]ضاً?|همان|(?:مانند|مشابه|همانند) (?:بالا|فوق|قبل)
  month: (jan|feb|m[aä]r|mrz|apr|ma[iy]|ju[nl]|aug|sep|o[ck]t|nov|de[cz])
  # A designer's verdict on a result.
  not_met: |
    (?:not|nicht|n\.)\s?(?:o\.?k|met|satisf|accept|adequate|erfüllt|eingehalten|erbracht|i\. ?o).*
    |fail(?:s|ed)?|n\.?g\.?|no good|nok|unsafe|inadequate|unacceptable|[✗✘]|(?:غیر|عدم|نا|مردود).*
  met: |
    o\.?k\.?|okay|pass(?:es|ed)?|met|satisfied|acceptable|adequate|safe|complies|erfüllt|eingehalten
    |erbracht|i\. ?o\.?|قابل ?قبول|قبول|مناسب|مجاز|ت[اأ]یید
  # The label of a row that holds what is required of the results.
  limit: |
    \b(?:required|requirement|req(?:'?d)?|target|allowable|permissible|criteri(?:on|a)|specified
    |limit(?!.(?:state|equi))|erf|erforderlich|soll|zul|zulässig|grenzwert)\b|مجاز|لازم|مورد ?نیاز|الزامی
  # What stands before a required value.
  bound: ^(?:[≥≤]|[<>]=?|min\.?|max\.?)\s*
  time_of_day: |
    \d\d?:\d\d(:\d\d)? ?([ap]\.?m\.?|uhr|h)?|\d\d?\.\d\d uhr
  between_two_depths: |
    (?<=[\w'"])\s*(?:[-–—~…]|\.\.\.?|\bto\b|\bbis\b|تا|الی)\s*(?=[>\d])

headings:
  # The title of a column that replaces an earlier column of values.
  revised_value: |
    \b(rev(ision|ised)?(?![a-z]{2})|index|value|wert|new\b|neu\b|updated?|corrected|amended
    |changed|final|current|actual|as.built|ist\b|aktuell|geändert|korrigiert|مقدار|جدید|اصلاح)
  # Offices that write so work in metres.
  metric_language: |
    [äöüß\u0621-\u06d3]|nagel|neigung|schicht|chainage
  # The group is the name of a section: after its word, or as a whole heading such as A-A or S2.
  section_name: |
    (?:\b(?:section|sect?\.|schnitt|querschnitt|sta(?:tion|\.)?)|مقطع)\s+([^\s(),:]+)
    |^((?:[a-z]{0,3}[- ]?\d[\d+.-]*[a-z]?|([a-z])(?: ?[-–] ?\3'?)?))$
  # What may stand in brackets after the name of a column without a unit, besides its options.
  hint: |
    yes|no|y|n|ja|nein|j|true|false|بله|خیر|x|optional|text|date|time|datum|uhrzeit|stk|stck|stück
    |pcs|ea|nos|nr|عدد|[dmyhtjs]+|or|oder|\W+|\d+
  several_nails: |
    nails|nägel|naegel|(?:نیل|میخ).?ها
  age: |
    (\d+)[- ]?(?:days?|d|tage?n?|روزه?)(?!\w)
  # The heading of a dial's readings at one time. The groups are the time and its unit.
  time_of_reading: |
    (?:(?:dial|reading|movement|weg|verschiebung|ablesung|t|s) ?)?(?:(?:at|after|nach|bei|=|@) ?)?
    (\d+(?:[.,]\d+)?) ?(min(?:ute[ns]?|s)?|'|s(?:e[ck])?|h|دقیقه)\.?
  # What stands over times that are bare numbers.
  over_minutes: \bmin(ute[ns]?|s)?\b|دقیقه
  metres_on_a_datum: |
    \bm ?\+?(?=(?:a?od|bgl|n?hn|nn|ü\.? ?nh?n|a?sl)\b)

# Offices have sheets of these names for other things. One is ours only with such a heading.
own_sheets:
  anchors: lock[ _]off[ _]load|(free|bond)_length|bears.on|aufgelagert auf|تکیه بر
  points: line\s*$
  loads: (start|end|pressure|force)\b
  cubes: (cast|tested).on\s*$
  settled: (who|wer|تصمیم.گیرنده)\s*$
  out_of_scope: (who|wer|تصمیم.گیرنده)\s*$
  comments: (?sm)(?=.*^(text|متن)$)(?=.*^(rule|request|regel|nachforderung|قاعده|درخواست)$)
  dismissed: (file|datei|فایل)\s*$
  carried_points: (point|punkt|نقطه)\s*$
  surfaces: (section\s*$|radius\b|cent(re|er).?[xy]\b)

titles:
  # The groups are the elevation and its unit. A range of elevations does not match.
  top_of_wall: |
    (?:\b(?:OK|Oberkante) Wand|Wandoberkante|\btop of (?:the )?wall|\bT\.?O\.?W\b|\bcrest level
    |تراز (?:بالای|لبه\S?|تاج) (?:دیوار|گود))[ .]*(?:(?:elevation|elev|el|level)\b)?[ .]*
    (?:\((?:ft|m)\))?[ =:]*\+?(-?\d+(?:[.,٫]\d+)?)(?: ?(ft|m(?!m)))?
    (?![.,٫]?\d)(?! ?(?:m|ft)? ?(?:[-–/]|to |bis |تا))
  installation_log: |
    ^(?!.{80})(?:.*(?:as.?built|bestands|ازبیلت|چون.?ساخت
    |(?:install|drill|grout|daily|inspect)\w*'?s?[ _-](?:log|record|report)|(?:nail|construction)[ _-](?:log|record)
    |(?:herstell|bohr|verpress|einbau)\w*(?:protokoll|bericht)|nagelprotokoll
    |(?:گزارش|فرم|ثبت).{0,12}(?:اجرا|حفاری|تزریق|نصب))|(?:log|installation)$)
  # As in "All dimensions in mm" or "Lengths (ft)": what is measured, and perhaps its unit.
  unit_statement: |
    ([^.;:|()\[\]]*?)(?:\b(?:in|are)\s+(?!in\s)|بر ?حسب\s+|\sبه\s+|[:(\[]\s*)((?:per cent|[^\s.,;()\[\]]+))
  all_values: |
    \b(?:all|alle|dimensions?|units?|maße|masse|angaben|einheit(?:en)?)\b|ابعاد|اندازه|واحد|کلیه
  load_step: |
    [\d.,]+ ?%? ?(dtl|dl|tl|p_?p)\b

# The words of a title that tell the kind of test.
test_kinds:
  proof: \bproof\b|آزمایش (پذیرش|اثبات|گواه)
  verification: \bverification\b|آزمایش (صحت.?سنجی|ت[اأ]یید)
  group: gruppenbelastung|\bgroup (load )?test|آزمایش گروهی
  pullout: |
    probebelastung|ausziehversuch|zugversuch|\bpull-? ?out( test|$)|آزمایش (بیرون.?کش|کشش)

# What an inspector notes on a test's sheet. A clause that is `not_so` speaks of no trouble.
remarks:
  pullout: |
    \bpull(?:ed|ing|s)[- ]?out\b|\bpull-? ?out(?: failure)? (?:at|on|in|occurred|observed|during)\b
    |^pull-? ?out(?: failure)?$|\b(?:nail|bond|grout) (?:has )?(?:fail(?:ed|ure)|slipped|gave way)
    |(?:could|would|did|can|does) ?n[o']t (?:be )?(?:hold|held|maintain|reach|take more)|unable to (?:hold|maintain|reach)
    |(?:her)?ausgezogen|versagt|nicht (?:gehalten|erreicht)
    |بیرون (?:کشیده شد|آمد|زد)|گسیخته شد
  other_trouble: |
    \b(?:broke|broken|snapped|ruptured|yielded|knocked|bumped|stuck|misread|aborted)\b
    |\b(?:wrong|bad|false) reading|reading error|\b(?:jack|pump|hose) (?:leak|fail)
    |gerissen|gebrochen|abgebrochen|angestoßen|klemmt|ablesefehler|fehlablesung|falsch abgelesen
    |اشتباه|شکست(?:ه شد|$)|پاره شد|ضربه خورد
  not_so: |
    \b(?:no|not|never|without|if|unless|whether|when|until|kein\w*|nicht|ohne|wenn|falls|ob)\b|n't\b
    |بدون|اگر|عدم
  answered_no: |
    \W*(?:no|none|nein|خیر)\W*$|\s*[:?]\W*$

# How the unit of a dial says that it counts divisions, by their number of decimals.
dial_divisions:
  2: |
    (?<![\d.,])0?[.,٫]01(?!\d)|(?:\b1 ?)?/ ?100(?!\d)(?:ths?|stel)?|hundredths?(?: of(?: an?)?)?
    |hundertstel|صدم
  3: |
    (?<![\d.,])0?[.,٫]001(?!\d)|(?:\b1 ?)?/ ?1,?000(?!\d)(?:ths?|stel)?
    |thou(?:sandths?)?(?: of(?: an?)?)?|tausendstel|هزارم

# What a title or a note suggests for a field: the value after `=`, or else the pattern's group.
hints:
  project.name: |
    ^(?:bauvorhaben|projekt|project|job|scheme|پروژه) ?: ?([^|]{3,80})
  project.date: |
    (?:datum|date|stand|تاریخ) ?: ?(\d+[-./]\d+[-./]\d+)
  wall.use=temporary: temporär|temporary|kurzzeitn[aä]gel|موقت
  wall.use=permanent: permanent|dauern[aä]gel|دائم
  sections.height: |
    (?:\bH|wall height|wandhöhe) ?[=:] ?(\d+(?:[.,٫]\d+)? ?(?:m|ft))\b
  grout.water_cement_ratio: |
    \bw/[cz](?:-wert| ratio)? ?[=:]? ?(0[.,]\d+)
  nails.steel_grade: \b(B500B|BSt 500 S|Grade \d\d|AIII)\b
  nails.protection=epoxy: epoxy
  facing.kind=shotcrete: spritzbeton|shotcrete|sprayed concrete|شاتکریت
  facing.thickness: |
    (?:spritzbeton|shotcrete)\D{0,16}(\d+(?:[.,٫]\d+)? ?(?:cm|mm|in))\b
  facing.steel_at_midspan: \b(Q ?\d{3} ?A?)\b
  facing.head_mesh: \b(Q ?\d{3} ?A?)\b

# Labels of figures that only date or number something, as in a title block. Each is one word.
references:
  # The last word of a label.
  number: |
    no|nos|nr|number|\#|id|ref|reference|serial|s/?n|.*nummer|شماره
  bare_number: |
    (nos?|nr|number|\#)\.?:?
  # A label has only these.
  word: |
    job|project|contract|order|drawing|dwg|doc|document|report|file|sheet|page|of|scale|wall
    |section|rev|revision|version|issue|issued|index|date|dated|year|tel|phone|fax|zip|item|pos
    |projekt|auftrag|zeichnung|anlage|blatt|seite|von|maßstab|stand|datum|jahr|telefon|plz|lfd|los
    |شماره|کد|پروژه|قرارداد|نقشه|برگ|صفحه|از|مقیاس|ویرایش|بازنگری|نسخه|تاریخ|سال|تلفن|ردیف
  revision: rev|version|issue|ویرایش|بازنگری|نسخه
