import { bookOf } from "../support/books";

const column = (name, ...values) => [name, ...values].join("\n");
const rows = (name, ...values) => [name, ...values].join(" / ");
const merged = (table, ...merges) => bookOf({ Data: { rows: table, merges } });
const sheet = (...table) => bookOf({ Data: table });
const _ = null;

/**
 * For each shape, made-up files where its rule must act, and files where it must not. Each is
 * [content, the table as `tableIn` writes it or the error, part of a note]. "" stands for no notes.
 */
export const UNTIDY = {
  "99.99 or 99.0 for a missing value": {
    acts: [
      [column("index", 0.4, -1.2, 99.99, 0.8), rows("index", 0.4, -1.2, "_", 0.8), "99.99"],
      [column("wind", 4.5, "99.0", 12.1, "99.0"), rows("wind", 4.5, "_", 12.1, "_"), "missing"],
      ["year,a,b\n1990,1.5,2.5\n1991,99.9,99.9", "year|a|b / 1990|1.5|2.5 / 1991|_|_", "missing"],
    ],
    leaves: [
      [column("rh", 71.5, "99.0", 88.2, "99.0"), rows("rh", 71.5, 99, 88.2, 99), ""],
      [column("hydro", 0.5, 3.25, 99.99), rows("hydro", 0.5, 3.25, 99.99), "kept as measured"],
      [column("share", 0.5, 99.9, 2, 99.9), rows("share", 0.5, 99.9, 2, 99.9), "kept"],
    ],
  },
  "a code with little to compare it with": {
    acts: [["k,v\n1,-999", "k|v / 1|_"]],
    leaves: [
      ["v\n-9.9\n-9.9", "v / -9.9 / -9.9"],
      ["v\n5\n-888\n7", "v / 5 / -888 / 7"],
      ["v\n500\n999\n999", "v / 500 / 999 / 999"],
    ],
  },
  "two codes in one column": {
    acts: [
      [column("t", -3.5, -8888, 2, -9999), rows("t", -3.5, "_", 2, "_"), "−8888"],
      [column("mm", 0, -777, 12, -777, -999), rows("mm", 0, "_", 12, "_", "_"), "−777"],
    ],
    leaves: [
      [column("m", -7200, -8888, -9400, -9999), rows("m", -7200, -8888, -9400, -9999)],
      [column("net", 150, -888, 420), rows("net", 150, -888, 420), ""],
    ],
  },
  "a repeated value far from the rest, whatever its digits": {
    acts: [
      [column("t", 4, -500, 7, -500, 9), rows("t", 4, -500, 7, -500, 9), "2 values of −500"],
      [column("p", 1012, 0, 1008, 0, 1021), rows("p", 1012, 0, 1008, 0, 1021), "2 values of 0"],
      [column("t", 4, 300, 7, 300, 255, 255, 9), /^t /, "2 values of 255"],
      [column("t", 4, -1, 4.5, -1, 5), rows("t", 4, -1, 4.5, -1, 5), "2 values of −1"],
    ],
    leaves: [
      [column("mm", 0, 0, 3, 12, 40), rows("mm", 0, 0, 3, 12, 40), ""],
      [column("year", 1990, 1990, 2019, 2020, 2021), /^year /, ""],
    ],
  },
  "a true −9.9 among frosts": {
    acts: [
      [column("low", -9.9, -2.5, -9.9, 1), rows("low", -9.9, -2.5, -9.9, 1), "kept"],
      [column("tmin", -9.9, -0.5, -9.9, -9.9), rows("tmin", -9.9, -0.5, -9.9, -9.9), "kept"],
    ],
    leaves: [[column("anomaly", -9.9, -0.3, -9.9, 0.2), rows("anomaly", "_", -0.3, "_", 0.2)]],
  },
  "a fall of 99% among other falls": {
    acts: [
      [column("change", -12, -99, -8, -99, 4), rows("change", -12, -99, -8, -99, 4), "kept"],
      [column("coal", -20, -99, -18, -25), rows("coal", -20, -99, -18, -25), "kept"],
    ],
    leaves: [
      [column("change", -0.4, -99, 0.7), rows("change", -0.4, "_", 0.7)],
      [column("temp", -15, -99, 60, -99), rows("temp", -15, "_", 60, "_")],
    ],
  },
  "a code that is stated for one column": {
    acts: [
      [
        "# Missing humidity is coded 999\nhumidity (%),hPa\n999,1001\n80,999",
        "humidity (%)|hPa / _|1001 / 80|999",
      ],
      ["# Missing humidity is coded 999\nrh,hPa\n999,1001\n80,999", "rh|hPa / _|1001 / 80|999"],
      [
        "# Rain: -88 means no data; snow: -77 means no data\nrain,snow,flux\n-88,-77,-88\n1,2,-70",
        "rain|snow|flux / _|_|-88 / 1|2|-70",
      ],
    ],
    leaves: [
      ["# Missing values are coded 999\nvalue,hPa\n999,1001\n80,999", "value|hPa / _|1001 / 80|_"],
      ["# Missing rain is -999\nrain,t\n-999,5.5\n1,-999", "rain|t / _|5.5 / 1|_"],
    ],
  },
  "a group over the last or the middle of its columns": {
    acts: [
      [
        ",,Land,,Sea\nYear,low,high,low,high\n1990,1,2,3,4",
        /^Year\|Land low\|Land high\|Sea low\|/,
      ],
      [
        ",,2017,,,2018,\nCountry,oil,gas,coal,oil,gas,coal\nPeru,1,2,3,4,5,6",
        /^Country\|2017 oil\|2017 gas\|2017 coal\|2018 oil\|2018 gas\|2018 coal \/ Peru/,
      ],
      [
        "Mt,,2017,,2018\n,oil,gas,oil,gas\nPeru,1.5,2,3,4",
        "Mt|2017 oil|2017 gas|2018 oil|2018 gas / Peru|1.5|2|3|4",
      ],
    ],
    leaves: [
      [
        ",Land,,Sea,\nYear,low,high,low,high\n1990,1,2,3,4",
        /^Year\|Land low\|Land high\|Sea low\|/,
      ],
      [
        ",2017,,2018,\nCountry,oil,gas,oil,gas\nPeru,1,2,3,4",
        "Country|2017 oil|2017 gas|2018 oil|2018 gas / Peru|1|2|3|4",
      ],
    ],
  },
  "a group merged across its columns": {
    acts: [
      [
        merged(
          [
            [_, 2017, _, 2018, _, _],
            ["Country", "oil", "gas", "coal", "oil", "gas"],
            ["Peru", 1.5, 2, 3, 4, 5],
          ],
          "B1:C1",
          "D1:F1",
        ),
        "Country|2017 oil|2017 gas|2018 coal|2018 oil|2018 gas / Peru|1.5|2|3|4|5",
      ],
      [
        merged(
          [
            [_, 2017, _, 2018, _],
            ["Country", "oil", "gas", "wind", "sun"],
            ["Peru", 1.5, 2, 3, 4],
          ],
          "B1:C1",
          "D1:E1",
        ),
        "Country|2017 oil|2017 gas|2018 wind|2018 sun / Peru|1.5|2|3|4",
      ],
    ],
    leaves: [
      [
        merged([["Fuel"], ["Country", "oil", "gas"], ["Peru", 1.5, 2]], "A1:C1"),
        "Country|oil|gas / Peru|1.5|2",
      ],
    ],
  },
  "settings above a table with no header": {
    acts: [
      [
        "Title,Bees\nUnit,hives\nImportant notes,\n2019 Q1,40\n2019 Q2,41",
        "#2 / 2019 Q1|40 / 2019 Q2|41",
        "No header was found",
      ],
      ["Name,Hilltop\nLatitude,51.5\nElevation,30\n2019,4\n2020,5", "#2 / 2019|4 / 2020|5"],
    ],
    leaves: [
      [
        "Title,Bees\nSource,a count\nYear,Hives\n2019,40\n2020,41",
        "Year|Hives / 2019|40 / 2020|41",
      ],
      ["Year,Rain\nUnit,mm\n2019,40\n2020,41", "Year|Rain / 2019|40 / 2020|41"],
    ],
  },
  "a header of whole numbers": {
    acts: [
      ["Depth,50,10\nBay,4.5,2.25\nCape,3.5,1.5", "Depth|50|10 / Bay|4.5|2.25 / Cape|3.5|1.5"],
      ["Quantile 90 10\nBay 4.5 2.5\nCape 3.5 1.5", "Quantile|90|10 / Bay|4.5|2.5 / Cape|3.5|1.5"],
    ],
    leaves: [
      ["Peru,50,10\nChad,45,2.5\nFiji,35,1.5", "#3 / Peru|50|10 / Chad|45|2.5 / Fiji|35|1.5"],
      ["Peru,0,0\nChad,4.5,2.5\nFiji,3.5,1.5", "#3 / Peru|0|0 / Chad|4.5|2.5 / Fiji|3.5|1.5"],
    ],
  },
  "names that do not line up with their columns": {
    acts: [["Day Min  Max\n101      1.25     2.50\n102      1.50     2.75", /^Day\|Min\|Max \//]],
    leaves: [
      [
        "Year  Sea level\n1961       1.25     7\n1962       1.50     8",
        /^Year\|Sea level\|column 3/,
      ],
    ],
  },
  "a footer under reordered columns": {
    acts: [
      [sheet(["t", "c"], [1.5, "Peru"], [2.5, "Chad"], [], ["Made by hand"]), /Chad$/, "footer"],
      [sheet(["t", "c"], [1.5, "Peru"], [2.5, "Chad"], [], [_, "Made up by hand."]), /Chad$/],
      [sheet(["t", "c"], [1.5, "Peru"], [2.5, "Chad"], [_, "Source: a lab"]), /Chad$/],
    ],
    leaves: [[sheet(["t", "c"], [1.5, "Peru"], [_, "Saint Kitts and Nevis"]), /Nevis$/, ""]],
  },
  "a repeated name": {
    acts: [["a,b,a\n1,2,3", "a|b|a 2 / 1|2|3", "Repeated names were numbered: a 2"]],
    leaves: [["a,b,a 2\n1,2,3", "a|b|a 2 / 1|2|3", ""]],
  },
  "a name that is empty or absent": {
    acts: [
      ["c,v,\nPeru,1,\nChad,2,est", "c|v|column 3 / Peru|1|_ / Chad|2|est", "no name"],
      ["year,t\n1990,1.5,0.2\n1991,2.5,0.3", "year|t|column 3 / 1990|1.5|0.2 / 1991|2.5|0.3"],
      ['"a","b"\n"Bay",21,6\n"Cape",22,4', "unnamed|a|b / Bay|21|6 / Cape|22|4", "no name"],
      ['"a" "b"\n"1" 21.5 6\n"2" 22.5 4', "unnamed|a|b / 1|21.5|6 / 2|22.5|4", "no name"],
      ["a\tb\n1\t21.5\t6\n2\t22.5\t4", "unnamed|a|b / 1|21.5|6 / 2|22.5|4", "no name"],
    ],
    leaves: [
      ["a\tb\nBay\t21.5\t6\nCape\t22.5\t4", /line 2, column 3.*pass \{ names \}/],
      ["year,t\n1990,1,5\n1991,2,25", /line 2, column 3: "5" is in a column that has no name/],
      ["c,t\nPeru,1,234.5\nChad,2,345.5", /line 2, column 3/],
      ["name,v\nLee, Ann,1.5\nKim, Bo,2.5", /line 2, column 3/],
      ["c,v,\nPeru,1\nChad,2\nFiji,3,5", /line 4, column 3/],
    ],
  },
  "nd and Inf among numbers": {
    acts: [
      ["k,v\nA,ND\nB,0.5\nC,ND\nD,nd", "k|v / A|_ / B|0.5 / C|_ / D|_", '"ND" in v'],
      ["k,v\nA,-Inf\nB,0.5\nC,inf", "k|v / A|-Infinity / B|0.5 / C|Infinity", "infinite"],
    ],
    leaves: [
      ["state,v\nND,1\nSD,2\nND,3", "state|v / ND|1 / SD|2 / ND|3", ""],
      ["state,v\nND,1\nND,3", "state|v / ND|1 / ND|3", ""],
      ["site,nd,inf\nA,1,2.5", "site|nd|inf / A|1|2.5", ""],
      ["k,v\nA,0.5\nB,nil\nC,1.5", /"nil" is not a number/],
    ],
  },
  "a credit under the last column": {
    acts: [
      ["c,a,b\nPeru,1.5,2\n,,Source: a lab", "c|a|b / Peru|1.5|2", "footer"],
      ["year,a,b\n1990,1.5,2\n\n,,Compiled by the lab", "year|a|b / 1990|1.5|2", "footer"],
    ],
    leaves: [
      [
        "c,a,note\nPeru,1.5,ok\n,,see the next page",
        "c|a|note / Peru|1.5|ok / _|_|see the next page",
      ],
      ["c,a,b\nPeru,1.5,2.5\nChad,1.5,2.5\n,,oops", /"oops" is not a number/],
    ],
  },
  "one row about the place, above the table": {
    acts: [
      [
        "Station,Height\nHilltop,30\n\nyear,t\n1990,1.5\n1991,2",
        "year|t / 1990|1.5 / 1991|2",
        "place",
      ],
      [
        "Lat,Lon,Zone\n39.7,-105.2,-7\nYear,Hour,Sun\n2020,0,1.5\n2020,1,2.5",
        /^Year\|Hour\|Sun \//,
      ],
      [
        "7246,HILLTOP,CO,39.7\nDate,Hour,Sun,Wind,Rain\n01/02,1,1.5,2,0\n01/02,2,2.5,3,0",
        /^Date\|Hour\|Sun\|Wind\|Rain \//,
      ],
    ],
    leaves: [
      ["Year,Land\n1990,1.5\n\nYear,Sea\n1990,2.5\n1991,3", /holds 2 tables/],
      ["lat,lon\n1.5,2\n3.5,4\n\nyear,t\n1990,1.5\n1991,2\n1992,3", /holds 2 tables/],
    ],
  },
  "numbers that touch": {
    acts: [
      [
        "year    a    b\n1990 23.4-10.4\n1991 22.1  0.3",
        "year|a|b / 1990|23.4|-10.4 / 1991|22.1|0.3",
      ],
      ["year   a   b\n1990 2.4-0.4\n1991 2.1-0.3", "year|a|b / 1990|2.4|-0.4 / 1991|2.1|-0.3"],
      ["1990  12.5  3.25\n1991  14.5100.75", "#3 / 1990|12.5|3.25 / 1991|14.5|100.75"],
    ],
    leaves: [
      ["year range\n1990 1.5-2.0\n1991 2.5-3.0", "year|range / 1990|1.5-2.0 / 1991|2.5-3.0"],
      ["day v\n2020-01-01 1.5\n2020-01-02 2", "day|v / 2020-01-01|1.5 / 2020-01-02|2"],
    ],
  },
};
