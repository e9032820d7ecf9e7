# Which terms of words.yaml together make a field of a received table. The first that fits holds.
#
#   needs  every term must be in the heading; `a|b` is either
#   may    the other terms that the heading may have. It may have no unknown word
#   rank   where two columns claim a field, the lower rank has it; 2 unless given
#   why    the column is not read: with a `field` the user is asked, and without one it is no field
#
#   unit   the unit, where the heading has none
#
# A part that is `like` another has that one's meanings after its own, for the fields that it has.
#
# A table is of a part if it has at least `least` of the part's `key_fields`.
#
# Results may stand in several columns, each for its own case. Such a part also has:
#
#   figures   meanings as above, which may also have the terms of `cases`. One of rank 3 is read
#             only if there is no better one
#   subject   with this, the title's terms count for `needs`, and so do these in other headings
#   named_by  the field that keeps a column's heading, to tell its rows from those of the others
#   limit     the field for what the designer requires of a result
#   cases     by field, the value that words give, in a heading or a cell. The first that fits holds
#   changes   then each of these applies in turn, if the value so far is in `from` (- is none)
#   usual     what holds where nothing is said. It is written into the mapping

nails:
  least: 2
  key_fields: length built_length inclination built_inclination horizontal_spacing vertical_spacing
    spacing spacing_vh borehole_diameter bar bar_diameter bar_size depth elevation drilled_at
    grouted_at drilled_time grouted_time
  meanings:
    - {field: id, needs: nail id|no, may: id no, rank: 1}
    - {field: id, needs: nail}
    - {field: id, needs: id, may: no}
    - {field: id, needs: hole|drill id|no, may: id no, rank: 3}
    - {field: id, needs: no|serial, may: no, rank: 4}
    - {field: section, needs: section, may: id no wall design type, rank: 1}
    - {field: section, needs: section|wall, may: id no wall design type}
    - {field: soil, needs: soil|layer, may: layer type bond id}
    - {field: row, needs: row, may: nail id no level lift}
    - {field: count, needs: count|pieces|of, may: nail row no count pieces}
    - {field: chainage, needs: chainage, may: nail head wall planned design}
    - {field: built_chainage, needs: chainage built, may: nail head wall}
    - {field: wall_top, needs: top wall elevation|level|datum, may: datum height level u above}
    - {field: depth, needs: depth|z,
       may: nail head row below from top wall ground u z t installation planned design to}
    - {field: depth, needs: head|spacing|height below|u|from top|ground,
       may: nail head row below from top wall ground u z t installation planned design vertical}
    - {field: built_depth, needs: depth built head|top|below,
       may: nail head row below from top wall ground u z t installation}
    - {field: elevation, needs: elevation|datum,
       may: nail head row datum height above u z level planned design}
    - {field: built_elevation, needs: elevation|datum built,
       may: nail head row datum height above u z level}
    - {field: length, needs: length|l|embedded planned|design,
       may: nail l n embedded installation planned design min, rank: 1}
    - {field: length, needs: length|l|embedded, may: nail l n embedded installation min}
    - {field: built_length, needs: length|l|embedded built, may: nail l n embedded installation}
    - {field: inclination, needs: angle|α planned|design,
       may: nail hole drill installation horizontal below from to u h α β θ i ε ω ψ planned design,
       rank: 1}
    - {field: inclination, needs: angle|α,
       may: nail hole drill installation horizontal below from to u h α β θ i ε ω ψ}
    - {field: built_inclination, needs: angle|α built,
       may: nail hole drill installation horizontal below from to u h α β θ i ε ω ψ}
    - {field: spacing, needs: spacing|grid horizontal|h vertical|v,
       may: nail s a e x planned design max spacing grid h v}
    - {field: horizontal_spacing, needs: spacing|grid|s|a|e horizontal|h,
       may: nail s a e x planned design max grid h}
    - {field: vertical_spacing, needs: spacing|grid|s|a|e vertical|v,
       may: nail s a e x planned design max grid v row}
    - {field: horizontal_spacing, needs: spacing horizontal|h built, may: nail s a h, rank: 1}
    - {field: vertical_spacing, needs: spacing vertical|v built, may: nail s a v, rank: 1}
    - {field: vertical_spacing, needs: spacing row, may: planned design, rank: 3}
    - {field: spacing, needs: spacing|grid, may: nail s a e x planned design max grid, rank: 3}
    - &bars
      - {field: bar_diameter, needs: bar|steel diameter|phi|d,
         may: nail steel d s phi planned design min size bar}
      - {field: bar_diameter, needs: bar|steel diameter|phi|d built,
         may: nail steel d s phi planned design min size bar, rank: 1}
      - {field: steel_grade, needs: grade, may: bar nail steel type planned design}
      - {field: steel_grade, needs: steel, may: type}
      - {field: bar, needs: bar, may: nail steel d s phi planned design min size grade type diameter}
      - {field: bar, needs: bar built,
         may: nail steel d s phi planned design min size grade type diameter, rank: 1}
      - {field: bar, needs: nail type|size, rank: 3}
      - {field: bar, needs: bar no, may: size}
      - {field: yield_strength, needs: yield, may: bar steel strength characteristic grade}
      - {field: borehole_diameter, needs: hole|drill diameter|phi|size|d,
         may: nail steel d s phi planned design min hole drill b}
      - {field: borehole_diameter, needs: hole|drill diameter|phi|size|d built,
         may: nail hole drill d, rank: 1}
      - {field: bar_diameter, needs: nail diameter,
         why: "It could be the diameter of the bar or of the hole."}
    - {field: centralizer_spacing, needs: centralizer spacing, may: planned design max built}
    - {field: protection, needs: protection, may: type nail bar}
    - {field: coating_thickness, needs: coating thickness, may: min}
    - {field: sheath_thickness, needs: sheath thickness, may: wall}
    - {field: sheath_outer_diameter, needs: sheath outer diameter}
    - {field: sheath_inner_diameter, needs: sheath inner diameter}
    - {field: plate_thickness, needs: plate thickness|t, may: head nail t}
    - {field: plate, needs: plate, may: head nail size}
    - {field: method, needs: method, may: drill installation}
    - {field: grout_pressure, needs: grout pressure, may: built}
    - {field: service_load, needs: load service|characteristic, may: nail max design service t}
    - {field: drilled_at, needs: drill|hole date|time|end, may: date time end hole}
    - {field: grouted_at, needs: grout date|time|end, may: date time end}
    - {field: drilled_at, needs: drill, rank: 3}
    - {field: grouted_at, needs: grout, rank: 3}
    - {field: day, needs: date, may: built installation}
    - {needs: deviation, why: "It is a deviation; the check works that out from plan and record."}
    - {needs: stickout|cut length|l, why: "It includes the bar that stands out, or is cut off."}
    - {needs: stickout, why: "It is the part of the bar that stands out of the face."}
    - {needs: total hole|drill, why: "It is a quantity of drilling, not the length of one nail."}
    - {needs: hole|drill length|depth, why: "The hole is drilled deeper than the nail is long."}
    - {needs: test load, why: "A test load is not the load that the nail carries in the wall."}
    - {needs: load factored|d, why: "It is a factored load; the check needs the unfactored one."}
    - {needs: free|casing length, why: "It is only a part of the nail's length."}
    - {needs: drill start, why: "The clauses count from the end of drilling."}
    - {needs: angle vertical, why: "It is measured from the vertical, not from the horizontal."}
    - {needs: volume|weight, why: "It is a quantity of material."}
    - {needs: total count|of|no, why: "It is a total, not the nails that one row stands for."}
    - {field: grouted_at, needs: grout start, why: "It is the start of grouting, not its end."}
    - {field: length, needs: total length,
       why: "It could be one nail's length, or that of all in the row."}
    - {field: built_length, needs: bar|steel length built,
       why: "It may include the bar that stands out."}
    - {field: length, needs: bar|steel length,
       why: "It may include the bar that stands out of the face."}
    - {field: length, needs: bond|grout length, why: "It may be only a part of the nail's length."}
    - {field: built_depth, needs: depth built,
       why: "It could be the depth of the head or of the hole."}
    - {field: service_load, needs: load,
       why: "It could be factored or not; the check needs it unfactored."}
    - {field: elevation, needs: height|level, why: "It could be an elevation, a depth or a row."}
    - {field: row, needs: lift, why: "A lift may hold more than one row of nails."}
    - {field: bar_diameter, needs: diameter,
       why: "It could be the diameter of the bar or of the hole."}

# In a heading of anchors, or of both, the term `anchor` counts as `nail`.
anchors:
  like: nails
  least: 2
  key_fields: length free_length bond_length lock_off_load strands inclination horizontal_spacing
    depth elevation
  meanings:
    - {field: free_length, needs: free, may: nail length l f bar steel planned design min}
    - {field: bond_length, needs: bond|fixed|grout length|l,
       may: nail length l b bond fixed grout bar steel planned design min}
    - {field: length, needs: total length|l, may: nail l planned design}
    - {field: lock_off_load, needs: lock_off, may: nail load p f planned design tensile}
    - {field: strands, needs: strand count|no|of|pieces, may: nail bar count no of pieces}
    - {field: strand_diameter, needs: strand diameter|size, may: nail planned}
    - {field: bar, needs: strand, may: nail bar type}
    - {needs: test load, why: "A test load is not the load at which the anchor is locked off."}
    - {field: lock_off_load, needs: load,
       why: "It could be the lock-off load, or the load for which the anchor is designed."}

soils:
  least: 1
  key_fields: unit_weight unit_weights friction_angle cohesion undrained_strength modulus spt_n
    skin_friction bond_strength pullout_characteristic pullout_allowable
  meanings:
    - {field: id, needs: layer, may: id no soil description type, rank: 1}
    - {field: id, needs: soil, may: id no description type}
    - {field: id, needs: id|description, may: id description, rank: 3}
    - {field: id, needs: no|serial, may: no, rank: 4}
    - {field: section, needs: section|wall, may: id no wall design type}
    - {field: bottom_elevation, needs: bottom|to elevation|level|datum,
       may: layer soil elevation level datum height u above}
    - {field: top_elevation, needs: top|from elevation|level|datum,
       may: layer soil elevation level datum height u above}
    - {field: depths, needs: from to, may: depth layer below ground u}
    - {field: bottom, needs: bottom, may: depth layer soil below from top wall ground u z to}
    - {field: bottom, needs: to, may: depth layer soil below from wall ground u z}
    - {field: bottom, needs: to top wall, may: depth layer soil below from top wall ground u z}
    - {field: depths, needs: depth, may: layer range below ground u}
    - {field: depths, needs: depth top wall, may: layer range below u from}
    - {field: top, needs: top|from, may: depth layer soil below from top wall ground u z to}
    - {field: thickness, needs: thickness, may: layer soil h d}
    - {field: unit_weight, needs: unit_weight, may: soil layer characteristic k bulk total b t m}
    - {field: friction_angle, needs: phi|diameter,
       may: soil layer characteristic k friction angle effective prime peak strength}
    - {field: friction_angle, needs: friction angle,
       may: soil layer characteristic k effective prime peak strength}
    - {field: undrained_strength, needs: undrained cohesion|strength,
       may: soil layer characteristic k strength c u}
    - {field: undrained_strength, needs: c u, may: soil layer characteristic k}
    - {field: cohesion, needs: cohesion|c,
       may: soil layer characteristic k c effective prime peak strength}
    - {field: modulus, needs: modulus|e,
       may: soil layer characteristic k e s prime effective displacement}
    - {field: spt_n, needs: spt, may: soil layer characteristic k n no pieces}
    - {field: skin_friction, needs: skin, may: soil layer characteristic k ultimate strength q s τ}
    - {field: skin_friction, needs: q s k}
    - {field: skin_friction, needs: bond|pullout characteristic,
       may: soil layer characteristic k strength ultimate}
    - {field: bond_strength, needs: bond|pullout ultimate,
       may: soil grout nail strength bond qu q u τ}
    - {field: bond_strength, needs: bond qu, may: soil grout nail strength}
    - {field: pullout_allowable, needs: pullout|bond allowable, may: nail strength bond design q d}
    - {field: pullout_characteristic, needs: pullout|bond|skin characteristic|k|ultimate,
       may: soil layer characteristic k nail strength ultimate pullout qu q u t}
    - {needs: factored|d, why: "It is a design value; the check needs the characteristic one."}
    - {needs: unit_weight prime|effective, why: "It is the weight under water."}
    - {needs: other_state, why: "It holds for another state of the ground."}
    - {needs: allowable, why: "It is an allowable stress; the check needs the ultimate one."}
    - {needs: undrained|u phi|friction, why: "It is the undrained angle."}
    - {field: bond_strength, needs: qu,
       why: "It could be the bond strength, or the unconfined strength."}
    - {field: bond_strength, needs: bond,
       why: "It could be the ultimate value, or an allowable one."}
    - {field: pullout_characteristic, needs: pullout|bond,
       why: "It could be ultimate or allowable."}

sections:
  least: 1
  key_fields: height top_elevation batter face_angle adjacent
  meanings:
    - {field: id, needs: section|wall, may: id no wall design type}
    - {field: id, needs: id|no, may: id no, rank: 3}
    - {field: top_elevation, needs: top elevation|level|datum, may: wall datum height level u above}
    - {field: toe_elevation, needs: bottom elevation|level|datum,
       may: wall datum height level u above}
    - {field: height, needs: height|h, may: wall h retained max total cut planned design}
    - {field: height, needs: depth wall|cut, may: max}
    - {field: face_angle, needs: angle|batter horizontal, may: wall angle from to α β}
    - {field: batter, needs: angle|batter vertical, may: wall angle from to α β}
    - {field: batter, needs: batter, may: wall angle α β}
    - {field: batter, needs: wall angle, may: α β}
    - {field: backslope, needs: backslope, may: angle β}
    - {field: permanent_surcharge, needs: surcharge permanent, may: load g k characteristic}
    - {field: surcharge, needs: surcharge, may: load variable q p k characteristic}
    - {field: water_depth, needs: water depth|below|u, may: depth below u top wall ground to}
    - {field: length, needs: wall|section length, may: l}
    - {field: adjacent, needs: adjacent|surface, may: type case wall description to}
    - {field: surcharge, needs: load|surcharge variable|street,
       may: load surcharge variable street q p k characteristic}
    - {field: permanent_surcharge, needs: load|surcharge building,
       may: load surcharge permanent adjacent g q k characteristic}
    - {field: surcharge, needs: load|surcharge adjacent,
       why: "It could be a permanent load, or a variable one."}
  cases:
    adjacent:
      - {is: "?", needs: negation|no}
      - {is: "?", needs: building street|yard}
      - {is: building, needs: building}
      - {is: street, needs: street}
      - {is: yard, needs: yard}
      - {is: open, needs: open_ground}

tests:
  least: 1
  key_fields: bond_length unbonded_length kind
  meanings:
    - {field: id, needs: test id|no|nail, may: id no nail, rank: 1}
    - {field: id, needs: test|id, may: no}
    - {field: id, needs: nail, may: id no, rank: 3}
    - {field: kind, needs: type, may: test}
    - {field: section, needs: section|wall, may: id no wall design type}
    - {field: soil, needs: soil|layer, may: layer type bond id}
    - {field: row, needs: row, may: nail id no}
    - {field: depth, needs: depth below|u|head,
       may: nail head row below from top wall ground u z t installation}
    - {field: bond_length, needs: bond length, may: nail test built l b}
    - {field: unbonded_length, needs: free length, may: nail test built l}
    - {field: length, needs: length, may: nail test total built l}
    - {field: tested_at, needs: date, may: test time}
    - *bars
    - {needs: load, why: "The loads of a test are read from its log."}

safety_factors:
  least: 1
  key_fields: value
  subject: safety
  limit: required
  named_by: description
  meanings:
    - &section {field: section, needs: section|wall, may: id no wall design type}
    - &station {field: section, needs: chainage, may: section design wall, rank: 3}
    - &verdict {field: met, needs: verdict|result|top|mode, may: verdict result mode}
  figures:
    - {field: required, needs: safety planned|limit|allowable, may: planned limit allowable min design}
    - {field: value, needs: safety, may: result built min design mode case σ total program}
  cases:
    mode:
      - {is: headed-stud, needs: stud}
      - {is: facing-punching, needs: punching}
      - {is: facing-flexure, needs: flexure}
      - {is: other, needs: other_mode|eccentricity}
      - {is: pullout, needs: pullout|bond, may: nail soil strength}
      - {is: sliding, needs: sliding, may: bottom}
      - {is: bearing, needs: bearing, may: strength}
      - {is: bar-tension, needs: tensile|yield|bar|steel, may: load strength}
      - {is: bar-tension, needs: nail load}
      - {is: excavation, needs: construction global}
      - {is: global, needs: global, may: wall}
    loading:
      - {is: seismic, needs: seismic}
      - {is: static, needs: static}
    method:
      - {is: strength-reduction, needs: strength_reduction}
      - {is: limit-equilibrium, needs: limit_equilibrium}
  changes:
    mode:
      - {from: "-", is: global,
         needs: total|construction|phase|lift|final|permanent|service|temporary|static|seismic}
      - {from: global, is: excavation, needs: construction|phase|lift}
      - {from: excavation, is: global, needs: final|end|ultimate}
      - {from: global, is: "?", needs: temporary}
      - {from: sliding bearing, is: other, needs: construction}
      - {from: "- global excavation sliding bearing pullout", is: other, needs: rare_case}
  usual: {mode: global, loading: static}

verifications:
  least: 1
  key_fields: utilisation
  subject: utilisation mode
  limit: limit
  named_by: description
  meanings: [*section, *station, *verdict]
  figures:
    - {field: limit, needs: utilisation|μ planned|limit|allowable,
       may: utilisation μ η planned limit allowable max}
    - {field: utilisation, needs: utilisation, may: result μ η α max mode case design}
    - {field: utilisation, needs: μ mode|global|sliding|bearing, may: result max case built}
  cases:
    mode:
      - {is: other, needs: other_mode|pullout|bond|tensile|bar|steel|punching|flexure|concrete|shotcrete|stud,
         may: nail wall}
      - {is: sliding, needs: sliding}
      - {is: bearing, needs: bearing, may: strength}
      - {is: eccentricity, needs: eccentricity}
      - {is: overall, needs: global, may: total}
    state:
      - {is: final, needs: final|end}
      - {is: construction, needs: construction|phase|lift}
  changes:
    mode:
      - {from: "-", is: overall, needs: total}
      - {from: "-", is: other, needs: nail|wall|plate|head}
  usual: {state: final}

displacements:
  least: 1
  key_fields: horizontal vertical
  subject: displacement settlement
  named_by: description
  meanings:
    - *section
    - *station
    - {field: id, needs: id|no, may: id no location, rank: 3}
    - {field: phase, needs: phase|case, may: construction id no description}
    - {field: depth, needs: depth, may: below from top wall z location}
    - {field: distance, needs: spacing wall|surface, may: from top x}
  figures:
    - {needs: planned|limit|allowable, why: "It is a limit, and not a result."}
    - {field: horizontal, needs: displacement horizontal|x,
       may: result built max total u x h δ sideways phase construction final end}
    - {field: vertical, needs: settlement,
       may: result built max total displacement vertical u y v s δ phase construction final end}
    - {field: vertical, needs: displacement vertical|y,
       may: result built max total u y v δ phase construction final end}
    - {field: horizontal, needs: displacement, may: result built max total u δ, rank: 3,
       why: "It does not say in which direction."}
  cases:
    location:
      - {is: surface, needs: surface|ground|soil|street|yard}
      - {is: wall, needs: wall|top|head}
    depth:
      - {is: 0 m, needs: top|head}
  changes:
    location:
      - {from: "-", is: surface, needs: settlement}

cubes:
  least: 1
  key_fields: strength
  subject: cube grout compressive
  named_by: specimen
  meanings:
    - {field: set, needs: set, may: id no cube test, rank: 1}
    - {field: specimen, needs: cube, may: id no}
    - {field: age, needs: age, may: test date days d cube, unit: days}
    - {field: cast_on, needs: cast|grout|installation, may: date cube}
    - {field: tested_on, needs: test date, may: cube}
  figures:
    - {needs: planned|limit|design|min, why: "It is a limit, and not a result."}
    - {field: strength, needs: mean strength|compressive|cube cube|grout,
       may: &strength strength compressive pressure cube grout result built test days date d f c no,
       rank: 3}
    - {field: strength, needs: strength|compressive|cube cube|grout, may: *strength}

# Those of a neighbouring building.
columns:
  least: 2
  key_fields: position horizontal vertical
  meanings:
    - {field: id, needs: column, may: id no building}
    - {field: building, needs: building, may: id no adjacent}
    - {field: position, needs: spacing wall|top, may: from to top wall x surface column}
    - {field: horizontal, needs: displacement horizontal|x, may: result max total u x h δ}
    - {field: vertical, needs: settlement, may: result max total displacement vertical u y v s δ}
    - {field: vertical, needs: displacement vertical|y, may: result max total u y v δ}

# These two are read from a table of sections.
buildings:
  least: 1
  key_fields: distance
  named_by: id
  meanings: [*section]
  figures:
    - {field: distance, needs: spacing building, may: adjacent to from wall min top}
  usual: {id: building}

loads:
  least: 2
  key_fields: pressure start
  named_by: id
  meanings:
    - *section
    - {field: start, needs: spacing building, may: adjacent to from wall min top}
  figures:
    - {field: pressure, needs: load|surcharge building,
       may: load surcharge permanent adjacent g q k characteristic}
  usual: {id: building, action: permanent}
