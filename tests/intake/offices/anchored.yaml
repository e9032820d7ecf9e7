# Made-up schedules of walls with prestressed anchors.
- name: mixed-by-type.xlsx
  sheets:
    Support schedule: |
      Section|Row|Element|Depth (m)|Length (m)|Unbonded length (m)|Bonded length (m)|Prestress (kN)|Angle (deg)|Tendon|Sh (m)
      A|1|Tieback|1.2|16|10|6|400|20|4 x 0.6" strands|2.5
      |2|Soil nail|3.2|9|0|-|0|12|T28|1.5
      |3|Soil nail|4.7|8|0|-|0|12|T28|1.5
  read:
    sections: {}
    nails: {section: A, row: ["2", "3"], "depth [m]": [3.2, 4.7], "length [m]": [9, 8],
      "inclination [deg]": 12, "bar_diameter [mm]": 28, "horizontal_spacing [m]": 1.5}
    anchors: {section: A, row: "1", "depth [m]": 1.2, "length [m]": 16, "free_length [m]": 10,
      "bond_length [m]": 6, "lock_off_load [kN]": 400, "inclination [deg]": 20, strands: 4,
      "strand_diameter [in]": 0.6, "horizontal_spacing [m]": 2.5}
- name: mixed-by-figures.xlsx
  sheets:
    Sheet1: |
      Row|Depth (ft)|Nail/Anchor length (ft)|Free length (ft)|Inclination (deg)
      1|4|50|25|20
      2|9|30||15
      3|14|30||15
  read:
    nails: {row: ["2", "3"], "depth [ft]": [9, 14], "length [ft]": 30, "inclination [deg]": 15}
    anchors: {row: "1", "depth [ft]": 4, "length [ft]": 50, "free_length [ft]": 25, "inclination [deg]": 20}
- name: ankerliste.xlsx
  sheets:
    Ankerliste: |
      Anker Nr.|Tiefe unter GOK [m]|Neigung [°]|Ankerlänge [m]|freie Ankerlänge [m]|Verpresslänge [m]|Anzahl Litzen|Stahlgüte|Festlegekraft [kN]|Abstand horizontal [m]
      A1|1.5|25|17|11|6|4|St 1570/1770|420|2.4
      A2|3.5|25|15|9|6|3|St 1570/1770|330|2.4
  read:
    anchors: {"depth [m]": [1.5, 3.5], "inclination [deg]": 25, "length [m]": [17, 15],
      "free_length [m]": [11, 9], "bond_length [m]": 6, strands: [4, 3], steel_grade: St 1570/1770,
      "lock_off_load [kN]": [420, 330], "horizontal_spacing [m]": 2.4}
- name: verbau.xlsx
  sheets:
    Verbau: |
      Lage|Art|Tiefe [m]|Länge [m]|Krafteintragungslänge [m]|Vorspannkraft [kN]|Neigung [°]|Zugglied
      1|Litzenanker|1|15|5|300|20|3 Litzen 0,6" St 1570/1770
      2|Bodennagel|2.5|7|||10|GEWI 25
      3|Bodennagel|4|7|||10|GEWI 25
  read:
    nails: {row: ["2", "3"], "depth [m]": [2.5, 4], "length [m]": 7, "inclination [deg]": 10,
      "bar_diameter [mm]": 25, steel_grade: B500B}
    anchors: {row: "1", "depth [m]": 1, "length [m]": 15, "bond_length [m]": 5, "lock_off_load [kN]": 300,
      "inclination [deg]": 20, strands: 3, "strand_diameter [in]": 0.6, steel_grade: St 1570/1770}
- name: anchors-in-persian.xlsx
  sheets:
    جدول: |
      شماره ردیف|نوع|عمق (متر)|طول (متر)|طول آزاد (متر)|طول باند (متر)|تعداد استرند|نیروی پیش‌تنیدگی (kN)|زاویه (درجه)
      ۱|انکر|۲|۲۰|۱۲|۸|۵|۶۰۰|۱۵
      ۲|نیل|۴|۱۲|-|-|-|-|۱۰
      ۳|نیل|۶|۱۰|-|-|-|-|۱۰
  read:
    nails: {row: ["۲", "۳"], "depth [m]": [4, 6], "length [m]": [12, 10], "inclination [deg]": 10}
    anchors: {row: "۱", "depth [m]": 2, "length [m]": 20, "free_length [m]": 12, "bond_length [m]": 8,
      strands: 5, "lock_off_load [kN]": 600, "inclination [deg]": 15}
- name: anchors-in-bands.xlsx
  sheets:
    Wall: |
      Mark|Depth (m)|Length (m)|Inclination (deg)|Hole dia. (mm)
      Anchors
      A1|1|18|20|150
      A2|3|18|20|150
      Soil nails
      N1|5|9|15|110
      N2|6.5|9|15|110
  read:
    nails: {"depth [m]": [5, 6.5], "length [m]": 9, "inclination [deg]": 15, "borehole_diameter [mm]": 110}
    anchors: {"depth [m]": [1, 3], "length [m]": 18, "inclination [deg]": 20, "borehole_diameter [mm]": 150}
- name: two-tables-alike.xlsx
  sheets:
    Wall: |
      Ground anchors
      Mark|Depth (m)|Length (m)|Inclination (deg)
      A1|1|18|20
      A2|3|18|20

      Soil nails
      Mark|Depth (m)|Length (m)|Inclination (deg)
      N1|5|9|15
      N2|6.5|9|15
  read:
    nails: {"depth [m]": [5, 6.5], "length [m]": 9, "inclination [deg]": 15}
    anchors: {"depth [m]": [1, 3], "length [m]": 18, "inclination [deg]": 20}
