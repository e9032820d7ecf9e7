# The words of the trade, in English, German and Persian, under the terms that they stand for.
# A key names one term or several. Case, punctuation and umlauts do not matter, nor do spaces unless
# two entries differ by them alone. German compounds are taken apart, so "Bohrlochdurchmesser"
# needs no entry. A single letter stands for itself.
# meanings.yaml says which terms together make a field.

terms:
  # Words that add nothing.
  "": of, the, and, in, at, on, with, for, each, per, as, der, des, die, und, im, am, zur, zum, mit,
    je, pro, gegen, nach, gem, wert, werte, value, values, data, daten, details, geometry,
    geometrie, dimensions, abmessungen, layout, parameter, parameters, properties, kennwerte,
    kennwert, scherparameter, mohr coulomb, angaben, approx, ca, einzel, single, ضریب, با, و, به, در, هر, نسبت,
    بین, مشخصات, مقدار, پارامتر, پارامترهای, هندسی
  # Things.
  nail: nail, soil nail, nailing, sn, nagel, bodennagel, erdnagel, vernagelung, نیل, میخ, نیلینگ,
    میخکوبی
  bar: bar, bars, rebar, tendon, threadbar, thread bar, reinforcement, reinforcing, reinf, stab,
    tragglied, zugglied, stahlzugglied, stabstahl, gewi, میلگرد, آرماتور
  steel: steel, stahl, فولاد
  hole: hole, borehole, bore, drillhole, bit, bohrloch, bohrung, bohrkrone, krone, گمانه, سوراخ,
    چال, حفره, مته, سرمته
  drill: drill, drilling, drilled, bohr, bohren, gebohrt, حفاری, حفر
  grout: grout, grouting, grouted, verpress, verpressung, verpresst, verpressen, verfullt,
    verfullung, verfull, mortel, injektion, تزریق, دوغاب
  head: head, collar, kopf, ansatz, ansatzpunkt, bohransatz, bohransatzpunkt, سر, محل
  plate: plate, bearing plate, platte, ankerplatte, صفحه, ورق
  centralizer: centralizer, centraliser, spacer, abstandhalter, abstandshalter, federkorb, اسپیسر,
    فاصله نگهدار, مرکزکننده
  sheath: sheath, sheathing, duct, ripprohr, hullrohr, غلاف
  casing: casing, cased, verrohrung, verrohrt, کیسینگ
  protection: corrosion protection, protection, corrosion, korrosionsschutz, حفاظت, خوردگی
  coating: coating, epoxy, beschichtung
  wall: wall, face, facing, cut face, wand, boschung, verbau, baugrube, دیوار, دیواره, گود
  section: section, sect, cross section, design section, schnitt, querschnitt, regelschnitt, profil,
    querprofil, abschnitt, bereich, zone, مقطع, ضلع, جبهه, تیپ مقطع
  row: row, rows, tier, reihe, lage, ردیف نیل, ردیف میخ, شماره ردیف
  serial: ردیف, lfd, laufende, item, seq, serial
  lift: lift
  layer: layer, stratum, strata, unit, horizon, schicht, homogenbereich, لایه
  soil: soil, ground, material, geology, geological, geotechnical, boden, baugrund, خاک
  ground: gok, ground level, ground surface, existing ground, egl, gl, gelande, gelandeoberkante,
    سطح زمین
  below ground: bgl, bgs, begl, ugok
  water: water, water table, groundwater, gw, gwl, gwt, grundwasser, grundwasserstand, آب, آب
    زیرزمینی
  test: test, tests, tested, testing, proof, verification, sacrificial, pruf, prufung, probe,
    probebelastung, versuch, آزمایش, تست, آزمایشی
  anchor: anchor, tieback, tie back, ground anchor, anker, verpressanker, injektionsanker, انکر,
    انکراژ
  strand: strand, litze, استرند, رشته, کابل
  lock_off: lock off, lockoff, locking, locked off, prestress, prestressed, prestressing, preload,
    pretension, pretensioned, post tensioned, post tensioning, festlege, festlegung, vorspann,
    vorspannung, vorgespannt, پیش تنیدگی, پیش تنیده, پس تنیدگی, پس کشیدگی, پیش کشیدگی, قفل, قفل
    شدگی, قفل کردن
  other_work: pile, micropile, drain, weep, pfahl, pfahle, drainage, شمع, زهکش
  takeoff: quantities, takeoff, take off, boq, massen, mengen, aufmass, stuckliste, stahlliste,
    bestell, bestellung, متره, لیستوفر, برآورد
  superseded: old, superseded, obsolete, void, alt, ungultig, uberholt, قدیمی, باطل
  installation: installation, install, einbau, herstellung, herstell, نصب, اجرا
  # What is said of them.
  id: id, ref, reference, mark, label, tag, name, designation, pos, position no, bez, bezeichnung,
    kennung, کد, شناسه, نام
  no: "no, nos, nr, num, number, #, nummer, شماره"
  count: count, qty, quantity, no off, number off, anzahl, anz, stuckzahl, menge, تعداد
  pieces: stk, stck, stuck, st, ea, pcs, عدد
  no of: no of, number of, nr of
  type: type, kind, typ, art, نوع, تیپ
  description: description, beschreibung, benennung, ansprache, شرح, توصیف, جنس,
    classification, طبقه بندی
  size: size, grosse, سایز, نمره, ابعاد
  grade: grade, gr, gute, sorte, رده
  length: length, lgth, len, lange, طول
  depth: depth, tiefe, teufe, tiefenlage, عمق
  height: height, ht, hohe, ارتفاع
  elevation: elevation, elev, el, reduced level, rl, kote, hohenkote, hohenlage, تراز, رقوم
  level: level
  datum: nhn, nn, aod, od, msl, amsl, asl, navd, navd88, ngvd
  chainage: chainage, ch, chg, station, sta, stn, stationierung, کیلومتراژ, کیلومتر
  angle: angle, inclination, incl, inclin, declination, decl, dip, rake, neigung, winkel, زاویه, شیب
  batter: batter
  backslope: backslope, back slope, crest slope, gelandeneigung, شیب زمین, شیب خاکریز
  diameter: diameter, dia, diam, ø, durchmesser, durchm, dm, قطر
  bar diameter: ds
  hole diameter: ddh, dh
  thickness: thickness, thk, dicke, starke, machtigkeit, ضخامت
  spacing: spacing, distance, dist, spac, spcg, centres, centers, ctrs, crs, c c, o c, oc, pitch,
    abstand, abst, abstande, achsabstand, فاصله, فواصل
  grid: grid, pattern, raster, شبکه, آرایش
  horizontal: horizontal, horiz, horz, hor, waagerecht, افقی, افق
  vertical: vertical, vert, vertikal, senkrecht, lotrecht, قائم, عمودی
  spacing horizontal: sh, ah, sx
  spacing vertical: sv, av, sy
  top: top, crest, ok, oberkante, بالا, بالای, لبه, تاج
  top wall: tow
  bottom: bottom, base, bot, toe, uk, unterkante, sohle, fuss, basis, پایین, کف, زیر
  bottom wall: bow
  from: from, von, ab, از
  to: to, bis, تا
  below: below, down, downward, unter
  above: above, uber
  range: range, interval, محدوده, بازه
  date: date, day, datum, تاریخ
  time: time, zeit, uhrzeit, uhr, ساعت, زمان
  start: start, started, begin, beginn, anfang, شروع
  end: end, finish, finished, complete, completed, completion, ende, پایان, اتمام
  method: method, verfahren, روش
  pressure: pressure, druck, فشار
  volume: volume, vol, take, volumen, حجم
  load: load, force, tension, last, kraft, بار, نیرو, نیروی
  load service: tmax, swl
  surcharge: surcharge, auflast, سربار
  surcharge variable: verkehrslast, live load, traffic load, nutzlast
  weight: weight, wt, gewicht, وزن
  unit_weight: unit weight, unit wt, weight density, density, γ, gamma, wichte, raumgewicht, dichte,
    وزن مخصوص, وزن واحد حجم, دانسیته, چگالی
  friction: friction, internal friction, shearing resistance, reibung, innere reibung, اصطکاک,
    اصطکاک داخلی
  phi: φ, phi
  cohesion: cohesion, kohasion, چسبندگی
  undrained: undrained, undraniert, undrainiert, زهکشی نشده
  undrained cohesion: cu, su
  undrained cohesion characteristic: cuk
  modulus: modulus, stiffness, youngs, young's, elastic, elasticity, es, modul, steifemodul,
    steifezahl, مدول, الاستیسیته, ارتجاعی
  spt: spt, nspt, blow count, blows, نفوذ استاندارد
  bond: bond, bonded, adhesion, grout to ground, grout ground, soil grout, verbund, krafteintragung,
    پیوستگی, باند, گیرداری, خاک و دوغاب
  qu: qu
  pullout allowable: qd
  skin: skin friction, shaft friction, mantelreibung, qs, اصطکاک جداره, اصطکاک جانبی
  skin characteristic: qsk
  pullout: pullout, pull out, load transfer, load transfer rate, herauszieh, auszieh, tpm, بیرون
    کشیدگی, بیرون کشش
  pullout characteristic: tpmk
  strength: strength, stress, resistance, capacity, shear, festigkeit, scherfestigkeit, widerstand,
    spannung, مقاومت, تنش, ظرفیت, برشی
  yield: yield, fy, fyk, streckgrenze, تسلیم
  # Which of several values it is.
  planned: plan, planned, plans, specified, spec, required, req, reqd, req'd, scheduled, nominal, nom,
    proposed, theoretical, theo, target, soll, geplant, planung, planmassig, nenn, erf, erforderlich, gewahlt,
    طرح, نقشه, اسمی
  design: design, designed, طراحی
  factored: factored, design value, design values, bemessung, bemessungswert, ضریبدار
  built: as built, built, actual, act, installed, as installed, measured, achieved, recorded, as
    constructed, surveyed, ist, gemessen, ausgefuhrt, eingebaut, tatsachlich, اجرا شده, نصب شده,
    واقعی, ازبیلت, چون ساخت, اندازه گیری شده
  embedded: embedment, embedded, in ground, im boden, einbinde
  free: free, unbonded, debonded, frei, آزاد
  fixed: fixed, verpresskorper, گیردار, مهاری
  free length: lfree, ltf
  bond length: lbond, ltb
  stickout: stickup, stick up, stickout, stick out, protrusion, projection, tail, uberstand, zugabe,
    بیرون زدگی
  cut: cut, cutting, order, ordered, stock, supplied, delivered, zuschnitt, liefer, برش, خرید
  total: total, totals, subtotal, sum, overall, cumulative, gesamt, ges, summe, σ, insgesamt, کل,
    جمع, مجموع
  total length: footage, meterage, metreage, lfm, متراژ
  total drill length: bohrmeter
  deviation: deviation, difference, diff, tolerance, offset, δ, abweichung, differenz, toleranz,
    اختلاف, انحراف
  min: min, minimum, mindest, حداقل
  max: max, maximum, حداکثر
  characteristic: characteristic, char, charakteristisch, cal, مشخصه
  characteristic c: cal c  # the cohesion, and not calc
  ultimate: ultimate, ult, grenz, bruch, نهایی
  allowable: allowable, allow, permissible, zul, zulassig, مجاز
  service: service, working, unfactored, sls, gebrauch, سرویس, بهره برداری
  effective: effective, eff, drained, effektiv, wirksam, draniert, موثر
  prime: "'"
  peak: peak
  bulk: bulk, moist, wet, natural, feucht, erdfeucht, مرطوب, طبیعی
  other_state: saturated, sat, dry, buoyant, submerged, residual, res, cv, crit, dilation, auftrieb,
    gesattigt, trocken, rest, اشباع, خشک, اتساع
  permanent: permanent, dead, standig, دائمی, مرده
  variable: variable, live, traffic, veranderlich, زنده
  inner: inner, inside, innen
  outer: outer, outside, aussen
  retained: retained, exposed
  list: list, liste, schedule, table, tabelle, rev, revision, index, version, جدول
  # Results, and the cases for which they hold.
  result: result, results, calculated, calc, calc'd, computed, provided, obtained, available, critical,
    governing, predicted, summary, ergebnis, vorh, vorhanden, berechnet, massgebend, محاسبه شده,
    محاسباتی, حاصل, موجود, نتیجه, نتایج, بدست آمده
  safety: factor of safety, factors of safety, safety factor, safety factors, fs, fos, sf, msf,
    sicherheit, sicherheitsfaktor, ضریب اطمینان, ضرایب اطمینان, ضریب ایمنی
  utilisation: utilisation, utilization, util, utilisation factor, utilization factor, utilisation
    ratio, utilization ratio, degree of utilisation, dcr, ed rd, ausnutzung, ausnutzungsgrad,
    auslastung, auslastungsgrad, نسبت تنش
  limit: limit, code, criterion, criteria, acceptance, requirement, grenzwert, معیار, الزامی, مورد نیاز,
    لازم, آیین نامه
  verdict: status, verdict, met, pass, pass fail, passed, acceptable, adequate, satisfied, complies,
    erfullt, eingehalten, bewertung, وضعیت, کنترل
  mode: mode, failure, mechanism, check, analysis, limit state, nachweis, versagen, مود, گسیختگی,
    تحلیل
  case: case, condition, situation, loading, scenario, lastfall, zustand, حالت, شرایط, بارگذاری
  phase: phase, stage, step, bauphase, مرحله, فاز, گام
  global: global, stability, slope stability, deep seated, compound, internal,
    gelandebruch, boschungsbruch, standsicherheit, gleitkreis, پایداری, کلی
  program: slide, slide2, slope w, geostudio, plaxis, snail, snailz, snap, goldnail, ggu, flac
  sliding: sliding, gleiten, gleitsicherheit, لغزش
  bearing: bearing, grundbruch, باربری
  eccentricity: eccentricity, ausmitte, exzentrizitat, klaffende fuge, kernweite, خروج از مرکزیت
  other_mode: overturning, toppling, heave, uplift, local, surficial, other, kippen, aufschwimmen,
    hydraulisch, hydraulischer, واژگونی, بالازدگی
  rare_case: drawdown, flood, accidental, impact, scour, hochwasser, aussergewohnlich, anprall, سیلاب
  tensile: tensile, rupture, کششی, کشش
  flexure: flexure, flexural, bending, biegung, خمش, خمشی
  punching: punching, durchstanzen, پانچ, منگنه
  stud: stud, headed stud, kopfbolzen, گل میخ
  static: static, statisch, استاتیکی, استاتیک
  seismic: seismic, pseudo static, earthquake, eq, dynamic, erdbeben, لرزه ای, زلزله, شبه استاتیکی,
    شبه استاتیک, دینامیکی
  construction: construction, during construction, excavation, staged, bauzustand, bauzustande,
    aushub, حین اجرا, حین ساخت, حین گودبرداری, حین خاکبرداری
  final: final, full height, full depth, long term, post construction, after construction,
    endzustand, endaushub, بلندمدت, درازمدت
  temporary: temporary, temp, short term, موقت, کوتاه مدت
  strength_reduction: strength reduction, srm, ssr, phi c reduction, c phi reduction, کاهش مقاومت
  limit_equilibrium: limit equilibrium, lem, bishop, spencer, janbu, morgenstern price, تعادل حدی
  displacement: displacement, disp, displ, movement, deflection, deformation, verschiebung,
    verformung, تغییرمکان, جابجایی, جابه جایی, تغییرشکل
  displacement horizontal: ux, δx, δh
  displacement vertical: uy, δy, δv
  horizontal sideways: lateral, جانبی
  settlement: settlement, setzung, نشست
  surface: surface, behind, oberflache, hinter, پشت
  location: location, position, point, ort, punkt, نقطه, موقعیت
  node: node, knoten, گره
  # Specimens of grout.
  cube: cube, specimen, sample, prism, wurfel, prisma, prismen, probekorper, prufkorper, نمونه,
    آزمونه, مکعبی
  set: set, series, batch, serie, satz, charge, سری
  age: age, alter, سن
  days: days, tage, tagen, روزه
  cast: cast, casting, sampled, made, molded, moulded, hergestellt, entnahme, نمونه گیری, ساخت
  compressive: compressive, compression, fc, ucs, فشاری
  mean: average, avg, mean, mittel, mittelwert, میانگین, متوسط
  concrete: concrete, beton, بتن
  shotcrete: shotcrete, sprayed concrete, core, cores, panel, spritzbeton, aussenhaut, شاتکریت
  # What lies behind the wall.
  adjacent: adjacent, adjoining, neighbour, neighbor, neighbouring, neighboring, land use, nachbar,
    angrenzend, مجاور, مجاورت, همسایه, همسایگی, همجواری, همجوار, مجاورتها
  building: building, house, storey, story, structure, gebaude, bebauung, haus, ساختمان, طبقه
  column: column, columns, stutze, stutzen, ستون
  street: street, road, highway, roadway, alley, strasse, fahrbahn, خیابان, کوچه, معبر, گذر
  yard: yard, garden, courtyard, hof, garten, حیاط
  open_ground: open, vacant, unbebaut, freiflache, بایر
  negation: not, none, without, kein, keine, ohne, nicht, بدون, فاقد

# Terms that fill the cells of results. They do not show that a row is a heading.
not_headings:
  terms: global, sliding, bearing, eccentricity, other_mode, rare_case, tensile, flexure, punching,
    stud, static, seismic, construction, final, temporary, strength_reduction, limit_equilibrium,
    street, yard, open_ground, negation, list, concrete, shotcrete
  unless: safety, utilisation, displacement, settlement, strength, load, surcharge

compounds:
  endings: s, n, e, en, er, es, em, ها, های, ی
  # Other words of under four letters turn up inside longer ones by chance.
  short_parts: ist, typ, art, nr, نیل, میخ

units:
  # These are taken for units only in brackets.
  also_words: min, bar, ساعت, tag, day

# Units as a title spells them.
spelt_units:
  "%": percent, per cent, prozent, درصد
  gon: gon, gons, neugrad, grads, gradians
  rad: radians, bogenmass
  deg: degree, degrees, grad
  m: metre, metres, meter, meters, metern
  cm: centimetres, centimeters, zentimeter, zentimetern
  mm: millimetres, millimeters, millimeter, millimetern
  ft: feet, foot
  in: inch, inches
