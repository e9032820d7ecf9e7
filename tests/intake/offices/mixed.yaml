# Made-up files with awkward layouts. `read` is all that a careful reader would take.
- name: ansicht.xlsx
  sheets:
    Nägel: |
      Böschungssicherung K 12
      OK Wand = +412,50 m ü. NN

      Nr.|Höhenlage|Länge|<|Nagelneigung|Stahlzugglied|Abstände|Bohrloch|<
      ||im Boden|Lieferlänge|zur Horizontalen||h / v|Ø|Länge
      |m ü. NN|m|m|Grad||m|cm|m
      1|2|3|4|5|6|7|8|9
      1. Lage
      101|411.7|7|7.5|15|Ø25 B500B|1,50 / 1,30|11.4|7.2
      102|411.7|"|7.5|"|"|"|11.4|7.2
      2. Lage
      201|410.4|6|6.5|10|Ø28 BSt 500 S|1,25 / 1,30|11.4|6.2
      ||20|21.5
    Baugrund: |
      Homogenbereich|Bezeichnung|Schicht-UK [m NHN]|γ/γ' [kN/m³]|cal φ' [°]|cal c' [kN/m²]|Grenzmantelreibung [kN/m²]
      B1|Auffüllung|411|18/9|30|0|50
      B2|Ton, halbfest|400|20/10|22.5|15|90
  read:
    nails:
      id: ["101", "102", "201"]
      row: ["1", "1", "2"]
      depth [m]: [0.8, 0.8, 2.1]
      length [m]: [7, 7, 6]
      inclination [deg]: [15, 15, 10]
      bar_diameter [mm]: [25, 25, 28]
      steel_grade: B500B
      horizontal_spacing [m]: [1.5, 1.5, 1.25]
      vertical_spacing [m]: 1.3
      borehole_diameter [mm]: 114
    soils:
      id: [B1, B2]
      top [m]: [0, 1.5]
      bottom [m]: [1.5, 12.5]
      bottom_elevation [m]: [411, 400]
      unit_weight [kN/m3]: [18, 20]
      friction_angle [deg]: [30, 22.5]
      cohesion [kPa]: [0, 15]
      bond_strength [kPa]: [50, 90]
      pullout_characteristic [kN/m]: [17.907078, 32.232741]
- name: plan-and-log.xlsx
  sheets:
    Schedule: |
      Nail Mark|Tier|Design Length|Bar Size|Steel Grade|Inclination from Horiz.|Nail Spacing|<
      ^|^|^|^|^|^|Horiz.|Vert.
      A1|A|20'-0"|8|75|15°|5'|4'
      A2|A|22'-6"|9|75|15°|5'|4'
    Log: |
      Nail No.|Drilled|Grouted|Installed Length (ft)|Hole Depth (ft)|Inspector
      A2|2025-06-02 09:10|2025-06-02 10:00|22.5|23|JB
      A1|2025-06-02 08:30|2025-06-02 09:45|19|20|JB
    Quantities: |
      Bar Size|Length (ft)|Qty|Total Length (ft)
      #8|20|1|20
      #9|22.5|1|22.5
  read:
    nails:
      id: [A1, A2]
      row: A
      length [ft]: [20, 22.5]
      bar_size: ["#8", "#9"]
      steel_grade: Grade 75
      inclination [deg]: 15
      horizontal_spacing [ft]: 5
      vertical_spacing [ft]: 4
      drilled_at: ["2025-06-02 08:30:00", "2025-06-02 09:10:00"]
      grouted_at: ["2025-06-02 09:45:00", "2025-06-02 10:00:00"]
      built_length [ft]: [19, 22.5]
- name: stacked.xlsx
  sheets:
    Design: |
      SECTION 1 (Ch 0 to 40)
      Row No.|Depth below crest (m)|Length (m)|Dip (deg)|Nail dia. (mm)|Hole dia. (mm)|Spacing Sh x Sv (m)|No. off
      1|0.75|8|15|25|100|1.5 x 1.0|27
      2|1.75|7|15|25|100|1.5 x 1.0|26

      SECTION 2 (Ch 40 to 65)
      Row No.|Depth below crest (m)|Length (m)|Dip (deg)|Nail dia. (mm)|Hole dia. (mm)|Spacing Sh x Sv (m)|No. off
      1|0.5|6|20|20|100|2.0 x 1.2|13

      Item|Unit|Quantity
      Mesh|m2|420
      Head plates|nr|66
  read:
    nails:
      section: ["1", "1", "2"]
      row: ["1", "2", "1"]
      depth [m]: [0.75, 1.75, 0.5]
      length [m]: [8, 7, 6]
      inclination [deg]: [15, 15, 20]
      bar_diameter [mm]: [25, 25, 20]
      borehole_diameter [mm]: 100
      horizontal_spacing [m]: [1.5, 1.5, 2]
      vertical_spacing [m]: [1, 1, 1.2]
      count: [27, 26, 13]
- name: soll-ist.csv
  sheets:
    "": |
      Nagel|Soll|||Ist|||Abweichung
      |Länge [m]|Neigung [°]|Station [m]|Länge [m]|Neigung [°]|Station [m]|Länge [cm]
      A1|6,00|15|1,50|5,90|16|1,55|-10
      A2|6,00|15|3,00|6,05|14|2,95|5
  read:
    nails:
      id: [A1, A2]
      length [m]: 6
      inclination [deg]: 15
      chainage [m]: [1.5, 3]
      built_length [m]: [5.9, 6.05]
      built_inclination [deg]: [16, 14]
      built_chainage [m]: [1.55, 2.95]
- name: design-values.xlsx
  sheets:
    Boden: |
      Bemessungswerte der Bodenkenngrößen
      Bodenart|bis Tiefe [m]|Wichte [kN/m³]|Reibungswinkel [°]|Kohäsion [kN/m²]
      Sand|4|19|27|0
      Mergel|15|21|22.6|12
    Schnitte: |
      Schnitt|Wandhöhe [m]|Wandneigung [°]|Geländeneigung [°]|Verkehrslast [kN/m²]
      A|6|80|0|10
      B|8|90|10|33.3
  read:
    soils:
      id: [Sand, Mergel]
      top [m]: [0, 4]
      bottom [m]: [4, 15]
      unit_weight [kN/m3]: [19, 21]
    sections:
      id: [A, B]
      height [m]: [6, 8]
      batter [deg]: [10, 0]
      backslope [deg]: [0, 10]
      surcharge [kPa]: [10, 33.3]
- name: tarh.xlsx
  sheets:
    نیلینگ: |
      مقطع|شماره ردیف|فاصله از بالای دیوار (m)|طول کل نیل (m)|قطر نیل (mm)|قطر سوراخ (mm)|زاویه نیل|فاصله افقی × قائم (m)|تعداد نیل‌ها|نیروی طراحی (ton)
      S1|1|1|12|32|110|15|2×1.5|10|14
      |2|2.5|10|28|110|15|2×1.5|10|12
      S2|1|1|8|28|110|10|2×2|6|9
    خاک: |
      نوع خاک|عمق (متر)|وزن مخصوص مرطوب (gr/cm3)|وزن مخصوص خشک (gr/cm3)|ضریب چسبندگی (کیلوگرم بر سانتی‌متر مربع)|زاویه اصطکاک داخلی (درجه)|عدد SPT
      رس|۰ تا ۳|۱٫۸|۱٫۵|۰٫۳|۲۰|۱۵
      شن|۳ تا ۲۰|۲|۱٫۸|۰٫۱|۳۸|>۵۰
  read:
    nails:
      section: [S1, S1, S2]
      row: ["1", "2", "1"]
      depth [m]: [1, 2.5, 1]
      length [m]: [12, 10, 8]
      bar_diameter [mm]: [32, 28, 28]
      borehole_diameter [mm]: 110
      inclination [deg]: [15, 15, 10]
      horizontal_spacing [m]: 2
      vertical_spacing [m]: [1.5, 1.5, 2]
      count: [10, 10, 6]
    soils:
      id: [رس, شن]
      top [m]: [0, 3]
      bottom [m]: [3, 20]
      unit_weight [t/m3]: [1.8, 2]
      cohesion [kg/cm2]: [0.3, 0.1]
      friction_angle [deg]: [20, 38]
      spt_n: [15, null]
- name: summary.xlsx
  sheets:
    Test Summary: |
      Test No.|Type|Nail Length (ft)|Bonded Length (ft)|Hole Dia. (in)|Bar|Design Load (kips)|Max Test Load (kips)|Result
      VT-1|Verification|20|10|6|#9 Gr 75|20|40|Pass
      PT-1|Proof|18|12|6|#8 Gr 75|24|36|Pass
    Wall: |
      Wall RW-7|||||Rev 3
      Sta.|Row|Top of Wall El.|Nail Head El.|Min. Nail Length (ft)|Nail Inclination (deg below horiz.)|Thread Bar
      101+25|1|655.2|652.7|25|15|#8 (Grade 75)
      101+25|2|655.2|647.7|25|15|#8 (Grade 75)
      101+30|1|655.6|652.7|25|15|#8 (Grade 75)
  read:
    nails:
      row: ["1", "2", "1"]
      chainage [ft]: [10125, 10125, 10130]
      depth [ft]: [2.5, 7.5, 2.9]
      length [ft]: 25
      inclination [deg]: 15
      bar_size: "#8"
      steel_grade: Grade 75
    tests:
      id: [VT-1, PT-1]
      kind: [verification, proof]
      length [ft]: [20, 18]
      bond_length [ft]: [10, 12]
      borehole_diameter [in]: 6
      bar_size: ["#9", "#8"]
      steel_grade: Grade 75

- name: neighbour.xlsx
  sheets:
    Wall: |
      Wall displacements
      Point|Depth (m)|Horizontal displacement (mm)
      W1|0|11
      W2|4|9
    House: |
      Column|Distance from wall (m)|Horizontal displacement (mm)|Settlement (mm)
      C1|1.5|9.6|7
      C2|5.5|8.6|5.2
  read:
    sections: {}
    displacements:
      section: wall
      location: wall
      depth [m]: [0, 4]
      horizontal [mm]: [11, 9]
    columns:
      position [m]: [1.5, 5.5]
      horizontal [mm]: [9.6, 8.6]
      vertical [mm]: [7, 5.2]
