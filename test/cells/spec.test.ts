import { checks, DUTY, NUT, SPEC } from "../selection/axis";
import { failure } from "../support/functions";

test.each([
  ["colons and line breaks", "Length: 1,2 m\nMounting: BK/BF\nLife: 20 000 h"],
  [
    "units in words",
    [
      ["length", 120, "centymetrów"],
      ["mounting", "2-1", null],
      ["life", 20, "тыс. ч"],
    ],
  ],
  [
    "a unit with a remark, and a remark that starts like one",
    [
      ["length", 1.2, "m (between bearings)"],
      ["mounting", "2-1", null],
      ["life", 20_000, "min. required"],
      ["hardness", 58, "in the raceway"],
    ],
  ],
  [
    "the unit after the remark",
    [
      ["length", 1.2, "measured", "m"],
      ["mounting", "2-1", null, null],
      ["life", 20_000, null, null],
    ],
  ],
  [
    "numbers, symbols and heads",
    [
      ["Lp.", "Parametr", "Symbol", "Jednostka", "Wartość"],
      [1, "Rozstaw podpór", "l", "m", 1.2],
      [2, "Sposób mocowania", null, "-", "2-1"],
      [3, "Wymagana trwałość Lh:", "Lh", "h", 20_000],
    ],
  ],
  [
    "units first, and a word without one",
    [
      ["length", "mm", 1200],
      ["mounting", null, "2-1"],
      ["Термін служби", "год", 20_000],
    ],
  ],
  ["an entry in each cell", [["Axis: X"], ["length: 1200"], ["mounting=2-1"], ["life = 20000"]]],
  ["units after commas", "длина, м: 1,2; закрепление: 2-1; требуемый ресурс, ч: 20000"],
  [
    "short remarks",
    [
      ["length", 1200, "given"],
      ["mounting", "2-1", "BK"],
      ["life", 20_000, "2 shifts"],
      ["hardness", 58, "ok"],
    ],
  ],
  ["commas", "length=1200, mounting=2-1, life=20000,"],
  [
    "units in the keys",
    [
      ["length [m]", 1.2],
      ["mounting", "2-1"],
      ["Life, h:", "20000"],
    ],
  ],
  [
    "a unit and a remark beside the value",
    [
      ["length", 120, "cm", "measured"],
      ["mounting", 46_054, null, "a date"],
      ["life", 20_000, "two shifts for five years", null],
    ],
  ],
  [
    "the unit before the value",
    [
      ["length", "m", 1.2],
      ["mounting", "2-1", null],
      ["life", "h", 20_000],
    ],
  ],
  [
    "headings, blanks and a head row",
    [
      ["Key", "Value"],
      ["The screw", null],
      ["length", 1200],
      [null, null],
      ["mounting", "2-1"],
      ["life", 20_000],
      ["hardness", ""],
    ],
  ],
  [
    "Polish keys",
    [
      ["Długość:", 1200],
      ["Łożyskowanie:", "utwierdzony-podparty"],
      ["Trwałość [godz]", 20_000],
    ],
  ],
  [
    "Russian keys",
    [
      ["Длина, мм", 1200],
      ["Закрепление", "2-1"],
      ["Ресурс, ч", 20_000],
    ],
  ],
  ["Ukrainian keys", "довжина=1,2 м; закріплення=2–1; довговічність=20000 год"],
  [
    "keys along a row",
    [
      ["length", "mounting", "life"],
      [1200, "2-1", 20_000],
    ],
  ],
  [
    "the defaults typed out",
    `${SPEC}; load factor=smooth; static factor=variable; reliability=90%; stroke=long; speed safety=80%; class=P5; backlash=allowed`,
  ],
  ["keys that only other functions need", `${SPEC}; mass=200; sort=life`],
])("a spec with %s gives the clean one's result", (_, spec) => {
  expect(checks(NUT, DUTY, spec)).toEqual(checks(NUT, DUTY, SPEC));
});

test.each([
  [`${SPEC}; lenght=5`, /key "lenght" is not known; the nearest is "length"/],
  [`${SPEC}; constructor=5`, /key "constructor" is not known/],
  [`${SPEC}; Length=900`, /"length" is given twice/],
  ["length=1200; mounting=2-1", /needs the key "life"/],
  ["length=1.2; mounting=2-1; life=20000", /length 1.2 mm .* metres/],
  [`${SPEC}; buckling safety=2`, /buckling safety .* write 0.5/],
  [`${SPEC}; load factor=46054`, /load factor must be at most 100/],
  [`${SPEC}; backlash=little`, /backlash must be "allowed" or "none"/],
  [`${SPEC}; шаг винтов ШВП=5`, /the nearest is "lead"/],
  [`${SPEC}; stroke=0.8`, /stroke 0.8 could be in mm or in metres/],
  [
    [
      ["length", 1200, null],
      ["mounting", "2-1", null],
      ["life", 500, "working days"],
    ],
    /"working days"/,
  ],
  [
    [
      ["length", 1200, null],
      ["load factor", null, 3],
    ],
    /row 2 has 3 outside the column of values/,
  ],
  [[["length=1200"], ["lod factor=3"]], /the nearest is "load factor"/],
  [[["length", 1200, null, "load factor", 3]], /row 1 has a second key/],
  [`${SPEC}; class=C3`, /JIS/],
  [
    [
      ["length", 1200, null],
      ["mounting", "2-1", null],
      ["life", 5, "years"],
    ],
    /life must be in h, km or cycles; got "years". Reckon/,
  ],
  [[["length [m]", 1200, "mm"]], /length has two units/],
  [
    [
      ["length", 1200],
      [null, 5],
    ],
    /spec row 2 has the value 5 but no key/,
  ],
])("the spec %j is refused", (spec, message) => expect(failure("CHECK", NUT, DUTY, spec)).toMatch(message));

test.each([
  [3, "% of C", 0.03],
  [0.05, "%", 0.05],
  [0.5, "%", 0.005],
])("a preload of %d beside %j is %d of C", (cell, unit, share) => {
  const spec = [
    ["length", 1200, null],
    ["mounting", "2-1", null],
    ["life", 1, null],
    ["preload", cell, unit],
  ];
  expect(checks("4VNBK3 40x10", DUTY, spec).preload.value).toBeCloseTo(share * 39_700);
});
