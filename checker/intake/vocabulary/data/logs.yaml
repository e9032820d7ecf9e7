# What a load test's sheet means by its words. `terms` adds to those of words.yaml, and goes before
# them on such a sheet. `columns` and `labels` are written like the entries of meanings.yaml.
# The first that fits holds, if its field can have the unit. A whole name in names.yaml goes first.

terms:
  "": from, into, after, since, by, used, this, bei, vom, seit, fur, den, dem, از, برای, شده
  dial: dial, dial gauge, dial gage, dial indicator, indicator, dg, dti, lvdt, transducer, messuhr,
    messuhren, mu, wegaufnehmer, weggeber, ساعت اندازه گیری, ساعت اندیکاتور, اندیکاتور
  gauge: gauge, gage, گیج
  gauge pressure: manometer, مانومتر, فشارسنج
  displacement: elongation, extension, travel, mvmt, movt, mvt, move, defl, elong, weg, dehnung,
    ازدیاد طول, تغییر طول
  reading: reading, read, rdg, readout, ablesung, anzeige, messwert, messung, قرائت
  first: 1, 1st, a, i, one, left, lh, links, linke, چپ, اول, یک
  second: 2, 2nd, b, ii, two, right, rh, rechts, rechte, راست, دوم, دو
  third: 3, 3rd, c, iii, three, سوم, سه
  fourth: 4, 4th, iv, four, چهارم
  middle: middle, mid, center, centre, mitte, وسط
  load cell: load cell, lc, kraftmessdose, messdose, kmd, kraftaufnehmer, نیروسنج, لودسل
  cell: cell
  jack: jack, ram, pump, hydraulic, cylinder, piston, presse, spannpresse, hohlkolbenpresse, kolben,
    pumpe, zylinder, hydraulik, جک, پیستون, پمپ
  pressure: press, pres
  jack load: pressenkraft
  load: zugkraft, بارگذاری, loading, belastung
  built: applied, aufgebracht, اعمالی, اعمال شده
  planned: هدف, مورد نیاز
  phase: increment, incr, inc, stufe, schritt, پله
  share: fraction, percent, pct, multiple, ratio, factor, anteil, faktor, درصد
  dtl: dtl, dl, tl, design test load, bemessungspruflast, بار طراحی آزمایش
  pp: pp
  ed: ed, beanspruchung, einwirkung
  max test load: mtl, vtl, ptl
  max: maximal
  alignment: alignment, al, seating, vorlast, vorbelastung
  hold: hold, held, holding, duration, halte, dauer, standzeit, beobachtung, observation,
    مدت, نگهداری, ماند
  elapsed: elapsed, stopwatch, timer, et, verstrichen, laufzeit, stoppuhr, سپری شده
  clock: clock, time of day, timestamp, uhrzeit, zeitstempel
  start: initial, arrival, beginning, before, اولیه, ابتدا, ابتدای
  end: final, انتها, انتهای
  total: cum, cumul, accumulated, net, corrected, kumuliert, تجمعی
  creep: creep, kriech, kriechen, kriechmass, خزش
  worked_out: incremental, change, delta, rate, residual, permanent, elastic, plastic, theoretical,
    theo, zuwachs, bleibend, elastisch, ماندگار, الاستیک
  modulus: modulus of elasticity, elastic modulus, elastizitatsmodul, e modul, مدول الاستیسیته
  calibration: calibration, calibrated, cal, calib, kalibrierung, kalibriert, kalibrier, کالیبراسیون
  line: equation, formula, curve, constant, slope, conversion, gleichung, formel, konstante, رابطه
  area: area, cross sectional area, cross section, flache, querschnittsflache,
    stahlquerschnitt, سطح, مساحت
  resolution: resolution, division, graduation, precision, teilung, auflosung, دقت, درجه بندی
  early: 3 day, 3 days, 3 d, three day, 2 day, 1 day, 72 h, 72 hr, 72 hour, 3 tage, 3 tagen, 3 روزه,
    سه روزه
  cured: cure, cured, curing, erhartung, عمل آوری
  placed: placed, placement, shot, sprayed, poured
  free: non bonded, unbond, un bonded, ungrouted, free stressing
  free length: lu, lf, lfr, lub
  pullout design: dlt
  bond length: lv, bl, verbundstrecke, verpresslange, verpressstrecke
  length: strecke
  bond: bond zone, haft
  date: tag
  longest: longest, langste, langster, langsten, بلندترین
  wall: bauwerk, production
  project: project, job, site, contract, bauvorhaben, projekt, baustelle, baumassnahme, auftrag,
    پروژه, کارگاه, قرارداد
  person: inspector, inspected, operator, technician, engineer, foreman, crew, contractor, client,
    owner, witness, witnessed, checked, approved, signature, signed, initials, company, prufer,
    bearbeiter, auftraggeber, auftragnehmer, bauherr, bauleiter, unterschrift, firma, بازرس, ناظر,
    پیمانکار, کارفرما, مشاور, اپراتور, امضا
  weather: weather, temperature, temp, air, luft, humidity, wind,
    ambient, wetter, witterung, temperatur, هوا,
    آب و هوا, دما, دمای
  paper: form, report, page, sheet, drawing, certificate, cert, file, phone, firmware, software,
    battery, protokoll, blatt, seite, bericht, فرم, گزارش, برگ
  serial: s n, seriennummer, serien, model, make, manufacturer, hersteller, سریال, مدل
  logger: logger, device, instrument, equipment, gerat, دستگاه
  remark: remark, note, comment, observations, bemerkung, anmerkung, ملاحظات, توضیحات

# Fields of a reading. One of rank 30 only stands in: beside a better column it is passed over.
# Any of them may say `start` or `end`, of its load step.
columns:
  - {field: ignore, needs: worked_out|deviation|creep,
     may: displacement total time hold elapsed first second third fourth mean dial reading s k
       min to phase nail head}
  - {field: ignore, needs: displacement phase, may: load}
  - {field: ignore, needs: remark|weather|person|verdict, may: f third}
  - {field: step, needs: dtl|pp, may: share load test phase level planned x p f}
  - {field: step, needs: phase|level|share, may: load test no id planned phase level}
  - {field: step, needs: load, may: test planned, unit: "%"}
  - {field: cell_load, needs: cell, may: load reading built f p}
  - {field: target_load, needs: load|f|p planned, may: test jack nail f p}
  - {field: load, needs: load, may: test jack nail built reading result total tensile gauge f p}
  - {field: pressure, needs: pressure|gauge planned, may: jack gauge reading p, rank: 30}
  - {field: pressure, needs: pressure|gauge|jack, may: reading built p}
  - {field: movement, needs: mean,
     may: displacement dial gauge reading total nail head built first second s m, rank: 30}
  - {field: movement, needs: displacement|dial|gauge|reading|s first|top|middle,
     may: &dial displacement dial gauge reading nail head built total no s}
  - {field: movement_2, needs: displacement|dial|gauge|reading|s second|bottom, may: *dial}
  - {field: movement_3, needs: displacement|dial|gauge|reading|s third, may: *dial}
  - {field: movement_4, needs: displacement|dial|gauge|reading|s fourth|d, may: *dial}
  - {field: movement, needs: displacement|dial|gauge|reading|s, may: nail head built total bar}
  - {field: time, needs: time|hold planned, may: elapsed reading load t, rank: 30}
  - {field: clock, needs: clock, may: time date reading built}
  - {field: clock, needs: date time, may: reading}
  - {field: time, needs: time|elapsed|t, may: hold load reading built total test creep phase}
  - {field: time, needs: hold, may: load built, rank: 30}

# Fields of a test. `bar` is a bar as the trade names it, and `project` the project's name.
# `bar_area` and `modulus` only restate the bar. Of two labels for a field, the lower rank is read.
labels:
  - {field: id, needs: test id|no|nail, may: id no nail}
  - {field: project, needs: project, may: id}
  - {field: kind, needs: type test, may: load nail}
  - {field: grouted_at, needs: grout, may: date time nail test installation built placed drill end}
  - {field: grouted_at, needs: installation|built date|nail, may: date time nail test, rank: 3}
  - {field: tested_at, needs: date test, may: time load end}
  - {field: tested_at, needs: date, may: time, rank: 3}
  - {field: tested_at, needs: test|start, may: date time, rank: 4}
  - {field: bar, needs: bar, may: nail test steel size type grade id no}
  - {field: bar, needs: nail|steel size, may: grade type}
  - {field: bar_diameter, needs: bar|steel diameter, may: nail test planned}
  - {field: steel_grade, needs: grade, may: bar steel nail}
  - {field: yield_strength, needs: yield, may: strength bar steel nail}
  - {field: bar_area, needs: area bar|steel|nail, may: section planned first s}
  - {field: bar_area, needs: area, rank: 4}
  - {field: modulus, needs: modulus|e, may: bar steel s}
  - {field: borehole_diameter, needs: hole|drill diameter, may: nail test d}
  - {field: depth, needs: below|u ground|top, may: depth head nail test wall t z}
  - {field: bond_length, needs: bond, may: length nail test built grout l second v}
  - {field: unbonded_length, needs: free, may: length nail test built steel bar l u f}
  - {field: length, needs: length nail|total, may: test built l}
  - {field: design_test_load, needs: dtl, may: design test load nail}
  - {field: design_action, needs: ed, may: factored design load nail}
  - {field: planned_load, needs: pp, may: test load max planned}
  - {field: pullout_allowable, needs: pullout|bond allowable|design,
     may: strength load bond pullout}
  - {field: jack, needs: jack, may: id no gauge serial}
  - {field: jack_factor, needs: jack area, may: effective}
  - {field: jack_factor, needs: calibration, may: jack gauge pressure share line load}
  - {field: jack_factor, needs: jack|gauge share|line}
  - {field: gauge_increment, needs: gauge resolution|phase, may: pressure jack}
  - {field: gauge_range, needs: gauge range, may: pressure jack}
  - {field: dial_resolution, needs: dial|gauge resolution}
  - {field: dial_count, needs: dial|gauge count|of, may: no}
  - {field: curing_time, needs: cured|age, may: grout time hold test}
  - {field: grout_strength, needs: grout strength|early,
     may: strength early compressive cube test built result}
  - {field: remarks, needs: remark, may: person test}
  # No rule takes these from a test's sheet. They may have unknown words, but then no unit.
  # Nor has one whose unit is "-".
  - {field: ignore, needs: project|person|paper|serial,
     may: id no date time test jack gauge pressure dial load cell logger list first second third
       prime s, unit: "-"}
  - {field: ignore, needs: weather, may: case f third}
  - {field: ignore, needs: jack|gauge|dial|cell|logger id|no|type,
     may: pressure load first second third fourth, unit: "-"}
  - {field: ignore, needs: calibration date|id|no, may: jack gauge pressure dial load cell}
  - {field: ignore, needs: chainage|elevation|location|row|lift|wall|section,
     may: id no nail test head}
  - {field: ignore, needs: angle, may: nail hole drill horizontal}
  - {field: ignore, needs: time|clock, may: start end test}
  - {field: ignore, needs: jack|dial|cell strength|range|displacement, may: load max}
  # The rules take these from the log, or from the wall's own tables.
  - {field: ignore, needs: alignment, may: load dtl first x}
  - {field: ignore, needs: max test load, may: dtl first second x}
  - {field: ignore, needs: longest nail, may: length wall}
  # The standards set no figure for it, and ask whether the specified strength was reached.
  - {field: ignore, needs: shotcrete strength, may: early compressive test wall}
