# Made-up files in the manner of US offices. `read` is all that a careful reader would take.
- name: shop-drawing.xlsx
  sheets:
    SN-3: |
      SOIL NAIL SCHEDULE - WALL 12
      NAIL ROW|NO. OF NAILS|NAIL LENGTH, L (FT)|BAR CUT LENGTH (FT)|BAR|DRILL HOLE DIA. (IN)|DECLINATION (DEG)|SPACING (H x V)|DESIGN LOAD (KIPS)|TEST LOAD (KIPS)|TOTAL DRILLING (LF)
      1|22|30|31.5|#9 GR. 75|6|15|5'-0" x 4'-6"|32|48|660
      2|22|25|26.5|#8 GR. 75|6|15|5'-0" x 5'-0"|28|42|550
      3|18|20|21.5|#8 GR. 75|6|20|5'-0" x 5'-0"|24|36|360
      TOTALS|62|||||||||1570
      NOTES:
      1. ALL BARS EPOXY COATED.
    Soil: |
      Soil Unit|Moist Unit Wt. (pcf)|Friction Angle (deg)|Cohesion (psf)|Ultimate Bond Stress (psi)|Allowable Bond Stress (psi)|Allowable Pullout Resistance, Qd (kips/ft)
      Fill|120|30|50|10|5|1.1
      Residual silt|115|28|200|14|7|1.6
  read:
    nails:
      section: "12"
      row: ["1", "2", "3"]
      count: [22, 22, 18]
      length [ft]: [30, 25, 20]
      bar_size: ["#9", "#8", "#8"]
      steel_grade: Grade 75
      borehole_diameter [in]: 6
      inclination [deg]: [15, 15, 20]
      horizontal_spacing [ft]: 5
      vertical_spacing [ft]: [4.5, 5, 5]
    soils:
      id: [Fill, Residual silt]
      unit_weight [pcf]: [120, 115]
      friction_angle [deg]: [30, 28]
      cohesion [psf]: [50, 200]
      bond_strength [psi]: [10, 14]
      pullout_allowable [kip/ft]: [1.1, 1.6]
- name: inspector.csv
  sheets:
    "": |
      Nail ID|Wall Sta|Install Date|Drill Start|Drill Finish|Grout Time|Depth (ft)|Bar Length (ft)|Embedment (ft)|Hole Diam (in)|Incl.|Bar #|Bags
      R1-01|10+05|6/17/2025|7:10 AM|7:35 AM|8:50 AM|26|26.5|25|8|15|8|9
      R1-02|10+10|6/17/2025|7:40 AM|8:05 AM|1:15 PM|26.5|26.5|25|8|16|8|11
  read:
    nails:
      id: [R1-01, R1-02]
      chainage [ft]: [1005, 1010]
      drilled_at: ["2025-06-17 07:35:00", "2025-06-17 08:05:00"]
      grouted_at: ["2025-06-17 08:50:00", "2025-06-17 13:15:00"]
      built_length [ft]: 25
      borehole_diameter [in]: 8
      built_inclination [deg]: [15, 16]
      bar_size: "#8"
- name: two-walls.xlsx
  sheets:
    Wall A: |
      Nail|T.O.W. Elev. (ft)|Nail Elev. (ft)|Length (ft)|<|Angle (deg)|<|Rebar
      ^|^|^|Design|As-Built|Design|As-Built|^
      1|820|817.5|20|20|15|15|No. 8
      2|820.5|817.5|20|19*|15|18|No. 8
      * obstruction
    Wall B: |
      Nail|T.O.W. Elev. (ft)|Nail Elev. (ft)|Length (ft)|<|Angle (deg)|<|Rebar
      ^|^|^|Design|As-Built|Design|As-Built|^
      1|811|809|15|15.5|15|14|No. 7
      2|811|804|15|refusal|15|15|No. 7
    Tiebacks: |
      Tieback No.|Length (ft)|Angle (deg)|Hole Dia. (in)|Lock-off Load (kips)
      T1|55|20|6|90
      T2|55|20|6|90
  read:
    nails:
      section: [A, A, B, B]
      depth [ft]: [2.5, 3, 2, 7]
      length [ft]: [20, 20, 15, 15]
      built_length [ft]: [20, 19, 15.5, null]
      inclination [deg]: 15
      built_inclination [deg]: [15, 18, 14, 15]
      bar_size: ["#8", "#8", "#7", "#7"]
    anchors:
      length [ft]: 55
      inclination [deg]: 20
      borehole_diameter [in]: 6
      lock_off_load [kip]: 90
