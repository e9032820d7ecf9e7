# Whole names of sheets, columns and labels, separated by commas. Case, spaces, punctuation and
# umlauts do not matter. A name stands here only if it can mean nothing else in its table:
# "Durchmesser" and "spacing" alone are left to meanings.yaml, or to the user.

# By part.
sheets:
  project: Projekt, Bauvorhaben, پروژه
  wall: Wand, Nagelwand, دیوار
  factors: partial factors, Teilsicherheitsbeiwerte, Beiwerte, ضرایب جزئی
  analysis: Berechnung, Analyse, تحلیل
  grout: Verpressmörtel, Zementmörtel, Mörtel, دوغاب
  cubes: grout cubes, Würfel, Mörtelproben, نمونه‌های دوغاب
  facing: Außenhaut, Spritzbeton, Spritzbetonschale, shotcrete, رویه
  soils: layers, layer, soil layers, Boden, Böden, Bodenschichten, Schichten, Schicht, خاک
  sections: cross sections, Schnitte, Schnitt, Querschnitte, Querschnitt, مقاطع, مقطع
  nails: soil nails, nail schedule, Nägel, Bodennägel, Nagelliste, میخ‌ها, میخ, نیل‌ها, نیل
  anchors: Anker, انکرها
  points: Punkte, Geländepunkte, نقاط هندسه
  surfaces: slip surfaces, Gleitflächen, سطوح لغزش
  loads: strip loads, Streifenlasten, بارهای نواری
  lifts: excavation lifts, Aushubabschnitte, Aushublagen, گام‌های خاک‌برداری
  admixtures: Zusatzmittel, افزودنی‌ها
  tests: load tests, load test, Probebelastungen, Probebelastung, Prüfungen, Prüfung, Versuche,
    Versuch, آزمایش, آزمایش‌ها
  readings: test readings, Ablesungen, Ablesung, قرائت‌ها
  calibrations: jack calibration, Kalibrierung, Kalibrierungen, کالیبراسیون
  batches: Chargen, Charge, محموله‌ها
  measurements: Messungen, Messung, اندازه‌گیری‌ها
  safety_factors: factors of safety, Sicherheiten, Sicherheitsfaktoren, ضرایب اطمینان
  verifications: Nachweise, Nachweis, کنترل‌های حالت حدی
  displacements: Verschiebungen, Verschiebung, Verformungen, تغییرمکان‌ها
  buildings: Gebäude, ساختمان‌ها, ساختمان
  columns: Stützen, Stütze, ستون‌ها, ستون
  utilities: Leitungen, Leitung, تأسیسات
  evidence: Belege, Beleg, مستندات
  approvals: Zustimmungen, Zustimmung, تأییدیه‌ها
  waivers: Ausnahmen, Ausnahme, معافیت‌ها
  comments: Prüfbemerkungen, نظرهای کنترل‌کننده
  settled: Geklärt, موارد حل‌شده
  out_of_scope: Nicht geprüft, خارج از دامنه
  carried_points: Übernommene Punkte, موارد باز منتقل‌شده
  dismissed: ausgenommen, کنارگذاشته‌ها
  fe_exports: FE-Exporte, خروجی اجزای محدود

# By field, in whichever part has it; `part.field` holds for that part alone.
columns:
  project.name: project, project name, Projekt, Projektname, Bauvorhaben
  project.date: Datum, تاریخ
  standards: standard, Normen, Norm, Regelwerke
  stage: Stadium, Projektphase
  use: Nutzung, Einsatz
  service_life: design life, Nutzungsdauer, Standzeit
  row: nail row, row no, Reihe, Nagelreihe, Lage, Nagellage
  count: quantity, qty, number of nails, Anzahl, Stück, Stückzahl, تعداد
  chainage: station, Stationierung
  depth: Tiefe, عمق
  length: Länge, طول
  nails.length: nail length, Nagellänge
  inclination: angle, nail inclination, Neigung, Nagelneigung, Neigungswinkel, زاویه, شیب
  horizontal_spacing: spacing horizontal, horiz spacing, h spacing, Sh, Horizontalabstand,
    horizontaler Abstand, Abstand horizontal, horizontaler Nagelabstand, فاصله افقی
  vertical_spacing: spacing vertical, vert spacing, v spacing, Sv, Vertikalabstand, vertikaler
    Abstand, Abstand vertikal, vertikaler Nagelabstand, فاصله قائم
  borehole_diameter: hole diameter, hole dia, drill hole diameter, borehole dia,
    Bohrlochdurchmesser, Bohrdurchmesser, قطر حفاری
  bar_diameter: bar dia, Stabdurchmesser, Tragglieddurchmesser, Stahldurchmesser, قطر میلگرد
  bar_size: rebar size
  steel_grade: grade, bar grade, steel, Stahl, Stahlsorte, Stahlgüte
  yield_strength: Streckgrenze
  tensile_strength: Zugfestigkeit
  protection: corrosion protection, Korrosionsschutz
  centralizer_spacing: centraliser spacing, spacer spacing, Abstand der Abstandhalter
  cased: verrohrt
  spliced: gestoßen
  anchorage: Verankerung
  plate_thickness: Plattendicke
  built_chainage: as built chainage, chainage as built, as built station, station as built, Station
    ist, Ist Station
  built_depth: as built depth, depth as built, actual depth, Tiefe ist, Ist Tiefe
  built_inclination: as built inclination, inclination as built, actual inclination, Neigung ist,
    Ist Neigung
  built_length: as built length, length as built, actual length, Länge ist, Ist Länge
  drilled_at: drilled, drilled on, gebohrt, gebohrt am
  grouted_at: grouted, grouted on, verpresst, verpresst am, verfüllt am
  method: Verfahren
  kind: type, Art, Typ
  bond_length: bonded length, Verbundlänge, Krafteintragungslänge
  unbonded_length: free length, freie Länge
  load: force, test load, Last, Kraft, Prüflast, Prüfkraft, بار, نیرو
  time: elapsed time, hold time, Zeit, زمان
  movement: movement 1, dial, dial 1, displacement, Verschiebung, Weg, Messuhr, Messuhr 1, جابجایی,
    تغییرمکان
  movement_2: dial 2, Messuhr 2
  movement_3: dial 3, Messuhr 3
  movement_4: dial 4, Messuhr 4
  height: wall height, Höhe, Wandhöhe, ارتفاع
  backslope: Geländeneigung
  surcharge: Verkehrslast, سربار
  soils.top: from, von
  soils.bottom: to, bis
  centre_x: center x
  centre_y: center y
  unit_weight: gamma, γ, Wichte, وزن مخصوص
  friction_angle: phi, φ, Reibungswinkel, زاویه اصطکاک
  cohesion: Kohäsion, چسبندگی
  exposure_class: Expositionsklasse
  strength_class: Festigkeitsklasse
  water_cement_ratio: w/c, w/c ratio, w/z, w/z Wert, Wasserzementwert
  distance: Abstand, Entfernung, فاصله
  horizontal: horizontal displacement, ux, Horizontalverschiebung, افقی
  vertical: vertical displacement, uy, Vertikalverschiebung, قائم
  location: Ort
  safety_factors.value: FS, FoS, factor of safety, Sicherheit, ضریب اطمینان
  value: Wert
  utilisation: utilization, Ausnutzung, Ausnutzungsgrad
  rule: rule id, Regel
  met: erfüllt
  document: Dokument
  who: wer
  when: date, wann, Datum
  why: reason, Begründung

# Further names of the columns of readings. Where a log has several, the earlier one is read.
reading_columns:
  test: test nail, test nail no, Prüfnagel, Prüfnagel Nr
  step: load step, load increment, increment, load stage, stage, Laststufe, Stufe, گام بارگذاری,
    مرحله بارگذاری, پله بار, مرحله, گام
  load: applied load, actual load, measured load, jack load, Zugkraft, Ist Kraft, Ist Last,
    بار اعمالی, بار اعمال‌شده, نیروی اعمالی, نیروی کششی, بار آزمایش
  cell_load: load cell, load cell reading, load cell load, Kraftmessdose, Messdose, نیروسنج, لودسل
  target_load: required load, scheduled load, nominal load, Soll Kraft, Soll Last, بار هدف
  pressure: gauge pressure, gage pressure, jack pressure, pressure gauge, gauge reading, pump
    pressure, gauge, gage, Manometer, Manometerdruck, Pressendruck, Druck, فشار, فشار جک,
    فشار مانومتر, target pressure
  time: elapsed, time elapsed, minutes, stopwatch, load hold time, duration, Haltezeit,
    Beobachtungszeit, Dauer, زمان سپری‌شده, مدت, t
  clock: clock time, time of day, timestamp, date time, date and time, Uhrzeit, Zeitstempel,
    ساعت قرائت
  movement: dial reading, dial gauge, dial gage, dial gauge reading, dial gauge 1, dial gage 1, dial
    reading 1, dial 1 reading, dial A, gauge 1, gage 1, dial readings, گیج 1, قرائت گیج 1,
    قرائت گیج, گیج, total movement, head movement, nail movement, elongation, deflection,
    Messuhrablesung, Kopfverschiebung, تغییرمکان سر نیل, average movement, avg movement,
    mean movement, ave movement, avg dial, average dial, average, avg, Mittelwert, میانگین
  movement_2: dial gauge 2, dial gage 2, dial reading 2, dial 2 reading, dial B, gauge 2, gage 2,
    displacement 2, Verschiebung 2, Weg 2, گیج 2, قرائت گیج 2
  movement_3: dial gauge 3, dial gage 3, dial reading 3, dial 3 reading, dial C, gauge 3, gage 3,
    displacement 3, Verschiebung 3, Weg 3, گیج 3, قرائت گیج 3
  movement_4: dial gauge 4, dial gage 4, dial reading 4, dial 4 reading, dial D, gauge 4, gage 4,
    displacement 4, Verschiebung 4, Weg 4, گیج 4, قرائت گیج 4

# Labels above a test's readings that logs.yaml does not know by their terms, by field.
test_labels:
  bar: bar size, قطر و رده میلگرد
  borehole_diameter: Bohrloch
  depth: depth below ground
  bond_length: Lb, طول تزریق‌شده
  planned_load: Prüfkraft, max Prüfkraft, Prüflast, max Prüflast, maximale Prüflast, maximale
    Prüfkraft
  jack_factor: ضریب جک
  jack_offset: calibration offset, calibration intercept, load at zero pressure, Last bei Druck
    null, بار در فشار صفر
  gauge_range: Messbereich des Manometers, دامنه مانومتر
  jack_pressure: greatest pressure expected, größter erwarteter Druck, بیشترین فشار مورد انتظار
  pulled_out: pullout, pull out, pullout failure, herausgezogen, بیرون کشیده شد
  dial_resolution: دقت گیج
  dial_count: تعداد گیج‌ها
  shotcrete_cured: Spritzbeton erhärtet, شاتکریت عمل‌آوری شده
  load_cell: load cell used, Kraftmessdose verwendet, نیروسنج به کار رفت
  against_soil: jack bears on soil, Presse auf Boden abgestützt, تکیه جک بر خاک

# The titles above a list of fields and their values.
list_titles:
  field: field, parameter, item, key, property, Feld, Angabe
  value: value, Wert, مقدار
  unit: unit, units, Einheit, واحد

other:
  # What follows a row's name to mean its id, as in "Nail No.". Alone they are the weakest names.
  id: id, no, nr, number, Nummer, name, mark, label, Bezeichnung, شماره, شناسه, نام
  # Columns and sheets that are for people, and raise no notice.
  columns_for_people: note, notes, remark, remarks, comment, comments, clause, statement, help,
    Bemerkung, Bemerkungen, Anmerkung, Kommentar, توضیحات, ملاحظات
  sheets_for_people: help, readme, Anleitung, راهنمای الگو
  # Beside one of these, a column such as "Test load" holds the targets.
  measured_loads: applied load, actual load, measured load, Ist Kraft, Ist Last, بار اعمالی,
    بار اعمال‌شده, نیروی اعمالی
  # As in the sheet "all nails".
  all: all, alle, همه
