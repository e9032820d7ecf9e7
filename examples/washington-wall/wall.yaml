# A made-up wall of 12 nails to the WSDOT specifications, as built. Its one defect: the nut of B4 is too loose.
format: 1
project: {name: Ramp wall 2 (made up), date: 2026-06-01, stage: as-built}
standards: [wsdot]
wall:
  use: permanent
  permanent_facing: true
  prequalified: true
  conference_lead: 7
  verification_tests_required: 1
  proof_tests_required: 1
grout:
  mix: neat
  cement_type: I/II
  water_cement_ratio: 0.44
  fly_ash: 0 %
  strength_7_day: 4600 psi
  production_days: 3
  days_with_cubes: 3
  intended_pressure: 60 psi
  gauge_range: 150 psi
facing:
  thickness: 6 in
  passing_half_inch: 100 %
  passing_three_eighths: 96 %
  passing_no_4: 78 %
  passing_no_8: 61 %
  passing_no_16: 44 %
  passing_no_30: 27 %
  passing_no_50: 13 %
  passing_no_100: 5 %
  passing_no_200: 1.5 %
  core_diameter: 4 in
  mix_strength: 5400 psi
  mix_density: 142 pcf
  mix_spacing_factor: 0.008 in
  mix_air_content: 5.1 %
  preproduction_strength: 5100 psi
  preproduction_density: 140 pcf
  preproduction_spacing_factor: 0.009 in
  preproduction_air_content: 4.8 %
  mean_core_grade: 1.7
  worst_core_grade: 2
  shotcrete_days: 2
  days_with_panel: 2
  least_wire_cover: 1.1 in
  most_wire_cover: 1.4 in
  wire_lap: 2
soils:
  - {id: till, top: 0 ft, bottom: 40 ft, pullout_allowable: 1200 lb/ft}
sections:
  - {id: S1, height: 10 ft, length: 30 ft}
nails:
  file: nails.csv
  defaults:
    section: S1
    soil: till
    method: rotary
    flushing: air
    length: 15 ft
    inclination: 15 deg
    horizontal_spacing: 5 ft
    vertical_spacing: 5 ft
    steel_grade: Grade 60
    bar_size: "#8"
    protection: epoxy
    borehole_diameter: 6 in
    centralizer_spacing: 7 ft
lifts:
  defaults: {section: S1, same_shift: true, berm: false, face_deviation: 1 in, least_thickness: 6.5 in}
  rows:
    - {id: L1, row: A, depth: 5 ft, air_temperature: 72 °F, substrate_temperature: 58 °F,
       fresh_air_content: 6 %, core_strength: 5200 psi, core_density: 141 pcf}
    - {id: L2, row: B, depth: 10 ft, air_temperature: 79 °F, substrate_temperature: 60 °F,
       fresh_air_content: 5.5 %, core_strength: 4900 psi, core_density: 139 pcf}
tests:
  defaults:
    section: S1
    soil: till
    method: rotary
    specified: true
    steel_grade: Grade 60
    bar_size: "#8"
    borehole_diameter: 6 in
    built_inclination: 15 deg
    length: 15 ft
    bond_length: 10 ft
    unbonded_length: 5 ft
    planned_unbonded_length: 3 ft
    calibrated_on: 2026-05-11
    dial_resolution: 0.001 in
    dial_travel: 2 in
    dial_misalignment: 2 deg
    ram_travel: 6 in
    gauge_increment: 25 psi
    pad_clearance: 15 in
    pulled_out: false
    reused: false
    cut_back: 2 ft
    regrouted: true
  rows:
    - {id: V1, kind: verification, tested_at: 2026-05-26 14:30, jack_pressure: 3000 psi, gauge_range: 4000 psi,
       load_cell: true, load_cell_range: 50 kip}
    - {id: P1, kind: proof, nail: A3, tested_at: 2026-06-05 10:00, jack_pressure: 2250 psi, gauge_range: 3000 psi,
       load_cell: false}
readings: readings.csv
evidence: evidence.csv
