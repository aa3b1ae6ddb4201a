import { bookOf, zipOf } from "../support/books";

/**
 * An example for each rule of `src/formats`, under the rule's name: a file, and the table or the
 * error that it must give. `tableIn` says how a table is written.
 */
export const EXAMPLES: Record<string, [content: string | Uint8Array, expected: string | RegExp]> = {
  // dialect/separator.ts
  "yes: rows that are mostly numbers": ["1901 0.5\n1902 0.6", "#2 / 1901|0.5 / 1902|0.6"],
  "yes: a name for each word of the rows": [
    "site co2\nMLO 354.2\nSPO 351.8",
    "site|co2 / MLO|354.2 / SPO|351.8",
  ],
  "yes: three names or more that fit most rows": [
    "country code co2\nPeru PER 1.5\nChad TCD 0.1\nFiji FJI 0.2\nNew Zealand NZL 5.5",
    /line 5, column 4: the row is too long/,
  ],

  "no: a separator before a number in every row": [
    "A title\n2019 Q1,40\n2019 Q2,41",
    "#2 / 2019 Q1|40 / 2019 Q2|41",
  ],

  // dialect/touching.ts
  "before each minus sign between decimals, unless they rise as ranges do": [
    "1990 2.4-0.4\n1991 2.1-0.3",
    "#3 / 1990|2.4|-0.4 / 1991|2.1|-0.3",
  ],
  "where numbers end in the rows that have a space there": [
    "1990  12.5  3.25\n1991  14.5100.75",
    "#3 / 1990|12.5|3.25 / 1991|14.5|100.75",
  ],

  // dialect/archive.ts
  "yes: a file of notes or metadata": [
    zipOf({ "Metadata.csv": "k,v\nA,1", "t.csv": "a,b\n1,2" }),
    "a|b / 1|2",
  ],
  "yes: a document or a picture": [
    zipOf({ "guide.md": "k|v\nA|1", "t.csv": "a,b\n1,2" }),
    "a|b / 1|2",
  ],

  // dialect/json.ts
  "an array of records": ['[{"a":1},{"b":2}]', "a|b / 1|_ / _|2"],
  "names beside an array of rows, as pandas splits them": [
    '{"columns":["a","b"],"index":[0],"data":[[1,2]]}',
    "a|b / 1|2",
  ],
  "an object of equal columns": ['{"a":[1,2],"b":[3,4]}', "a|b / 1|3 / 2|4"],
  "records under their years or dates": [
    '{"1991":{"t":1},"1990":{"t":2}}',
    "unnamed|t / 1991|1 / 1990|2",
  ],
  "columns that each label their cells, as pandas writes them": [
    '{"a":{"0":1,"1":2},"b":{"0":3,"1":4}}',
    "a|b / 1|3 / 2|4",
  ],

  // rows/spans.ts
  "a phrase for each column": [
    "Year  Sea level\n1961 1.5\n90 2.5",
    "Year|Sea level / 1961|1.5 / 90|2.5",
  ],
  "names in quotes for all but the row labels, as R writes them": [
    '"a" "b"\n"Bay" 1.5 6\n"Cape" 2.5 4',
    "unnamed|a|b / Bay|1.5|6 / Cape|2.5|4",
  ],
  "a word for each column, bunched at the left": [
    "Day Min  Max\n101      1.25     2.50",
    "Day|Min|Max / 101|1.25|2.5",
  ],
  "phrases that stand over their columns": [
    "Year  Sea level\n1961       1.25     7",
    "Year|Sea level|column 3 / 1961|1.25|7",
  ],
  "a word for each column": ["Year a b\n1961 1.25 7", "Year|a|b / 1961|1.25|7"],
  "words that stand over their columns": [
    "      Jan Feb\n1961  1.2 1.7",
    "unnamed|Jan|Feb / 1961|1.2|1.7",
  ],

  // layout/groups.ts
  "a group merged across its columns": [
    bookOf({
      Data: {
        rows: [
          ["", "Land", "Sea", ""],
          ["Year", "low", "low", "top"],
          [1990, 1, 2, 3],
        ],
        merges: ["C1:D1"],
      },
    }),
    "Year|Land low|Sea low|Sea top / 1990|1|2|3",
  ],
  "a group over the middle or the last of its columns": [
    ",,Land,,Sea\nYear,a,b,a,b\n1990,1,2,3,4",
    "Year|Land a|Land b|Sea a|Sea b / 1990|1|2|3|4",
  ],
  "a group over the first of its columns": [
    ",Land,,Sea,\nYear,a,b,a,b\n1990,1,2,3,4",
    "Year|Land a|Land b|Sea a|Sea b / 1990|1|2|3|4",
  ],

  // layout/unnamed.ts
  "row labels in quotes, as R writes them": ['"a","b"\n"Bay",1.5,2', "unnamed|a|b / Bay|1.5|2"],
  "a number that may be cut at its comma": ["year,t\n1990,1,5", /has no name/],
  "text that may be cut at its comma": ["name,v\nLee, Ann,1.5", /has no name/],
  "row numbers under a name that is not theirs": [
    "a,b\n1,2.5,6\n2,3.5,4",
    "unnamed|a|b / 1|2.5|6 / 2|3.5|4",
  ],
  "a first name that suits the first column, or a remark in the last": [
    "year,t\n1990,1.5,2",
    "year|t|column 3 / 1990|1.5|2",
  ],

  // layout/settings.ts
  "yes: a setting above names that start with a time": [
    "Title,Bees\nYear,Hives\n2019,40",
    "Year|Hives / 2019|40",
  ],

  // layout/find-head.ts
  "settings above years or dates with no header": [
    "Title,Bees\nNotes,none\n2019,40\n2020,41",
    "#2 / 2019|40 / 2020|41",
  ],
  "names above the numbers": ["Year,CO2\n,ppm\n1990,354.2", "Year|CO2 / 1990|354.2"],
  "groups above a header of numbers": [
    ",CO2,,CH4,\nCountry,1990,2020,1990,2020\nPeru,1.5,2.5,3.5,4.5",
    "Country|CO2 1990|CO2 2020|CH4 1990|CH4 2020 / Peru|1.5|2.5|3.5|4.5",
  ],
  "units below a header of numbers": [
    "Country,1990,1991\n,Mt,Mt\nPeru,1.5,2.5",
    "Country|1990|1991 / Peru|1.5|2.5",
  ],
  "names for all fields but one, over the only row": ["year,t\n1990,1,5", /has no name/],
  "a header of numbers": ["Country,2020\nPeru,1.5", "Country|2020 / Peru|1.5"],
  "names in the last comment": ["# year,ppm\n1959,315.9", "year|ppm / 1959|315.9"],
  "no header, and at most titles": ["A title\n1901,0.5\n1902,0.6", "#2 / 1901|0.5 / 1902|0.6"],

  // layout/titles.ts
  "yes: a wordy row with fewer cells than the next": [
    "Fuel,From the made-up budget of 2020,\nYear,fuel,sea\n1981,4.1,1.2",
    "Year|fuel|sea / 1981|4.1|1.2",
  ],
  "no: a row over units": ["Year, Flux\nYYYY,Gt\n1990,1.5", "Year|Flux / 1990|1.5"],
  "yes: a row that starts with a remark": [
    "Source: a lab,draft\nCountry,Value\nPeru,1.5",
    "Country|Value / Peru|1.5",
  ],
  "yes: a long phrase over two names": [
    "Global Land and Ocean,January-December\nYear,Value\n1880,-0.1",
    "Year|Value / 1880|-0.1",
  ],
  "yes: a space after each comma, unlike the table": [
    "Emissions, by country\nCountry,Value\nPeru,1.5",
    "Country|Value / Peru|1.5",
  ],

  // layout/numbers-as-names.ts
  "yes: a lone row with a word or only whole numbers": ["Low,1.5,2", "Low|1.5|2"],
  "no: any other lone row": [",1.5,2.5", "#2 / 1.5|2.5"],
  "yes: a word over a column of numbers": ["Year 2.5 97.5\n1990 3 4", "Year|2.5|97.5 / 1990|3|4"],
  "yes: an empty corner over labels": [",5,95\nPeru,1,2", "unnamed|5|95 / Peru|1|2"],
  "yes: years over other numbers": ["Fuel,1990,2020\nCoal,1.5,2", "Fuel|1990|2020 / Coal|1.5|2"],
  "no: a year over years, among other numbers": [
    "Peru,1990,1.5\nchad,1990,2.5",
    "#3 / Peru|1990|1.5 / chad|1990|2.5",
  ],
  "yes: different whole numbers over decimals": [
    "Depth,50,10\nBay,4.5,2.5\nCape,3.5,1.5",
    "Depth|50|10 / Bay|4.5|2.5 / Cape|3.5|1.5",
  ],
  "yes: 0, 1, 2, as pandas numbers columns": ["0,1\n5,6", "0|1 / 5|6"],
  "no: no label, or one with a digit": ["Site1,4\nSite2,3", "#2 / Site1|4 / Site2|3"],
  "no: a label of a kind with those below": ["Site A,4\nSite B,3", "#2 / Site A|4 / Site B|3"],
  "yes: a label such as Country": ["Country,1.5\nPeru,0.4", "Country|1.5 / Peru|0.4"],
  "yes: three numbers or more that rise": ["Age,5,10,15\nPeru,4,1,3", "Age|5|10|15 / Peru|4|1|3"],
  "yes: a label that starts unlike those below": ["limit,1.5\nLow,0.4", "limit|1.5 / Low|0.4"],

  // layout/separated.ts
  "yes: a lone number above names": ["2024\nA title\nyear,v\n1990,1.5", "year|v / 1990|1.5"],
  "yes: one row with no names, right above a wider header": [
    "7246,CO\nyear,a,b\n1990,1,2",
    "year|a|b / 1990|1|2",
  ],
  "yes: settings with numbers, above years or dates": [
    "Name,Hilltop\nElevation,30\n2019,4\n2020,5",
    "#2 / 2019|4 / 2020|5",
  ],
  "yes: settings, such as Latitude, 19.5, above a header": [
    "Latitude,19.5\nLongitude,3\nyear,a,b\n1990,1,2",
    "year|a|b / 1990|1|2",
  ],

  // layout/separated-header.ts
  "yes: dashes for units": ["name,a,b\n,-,-\nPeru,1.5,2", "name|a|b / Peru|1.5|2"],
  "no: a number, or no word, over the numbers": [
    "name,kind,a\n,old,\nPeru,new,1.5",
    "name|kind|a / _|old|_ / Peru|new|1.5",
  ],
  "yes: several units": [
    "Year,Flux,Remark\nYYYY,Gt,checked\n1990,1.5,checked",
    "Year|Flux|Remark / 1990|1.5|checked",
  ],
  "no: a label such as the rows have": ["gas,c\nCO2,ppm\nCH4,28", "gas|c / CO2|ppm / CH4|'28'"],
  "no: a word that is written as its column's cells are": [
    "day,v\n2020-01-01,m\n2020-01-02,2",
    "day|v / 2020-01-01|m / 2020-01-02|'2'",
  ],
  "yes: words with no label": ["Yr,CO2\n,adjusted\n1970,321.4", "Yr|CO2 adjusted / 1970|321.4"],
  "yes: a name such as date, over dates": [
    "Local,Lowest\ndate,air\n2021-02-01,1.5",
    "Local date|Lowest air / 2021-02-01|1.5",
  ],
  "yes: one unit": ["Country,CO2\nUnit,Mt\nPeru,1.5", "Country|CO2 / Peru|1.5"],
  "yes: several words, where the rows start with a number": [
    "Start,Land\nday,mean\n1,1.5",
    "Start day|Land mean / 1|1.5",
  ],

  // layout/lined-up.ts
  "no: a number alone on its line": ["12\n1901 0.5\n1902 0.6", "#2 / 1901|0.5 / 1902|0.6"],
  "no: a range of years, or the table's size, above it": [
    "1948 1949\n1948 0.1 0.2 0.3 0.4\n1949 0.5 0.6 0.7 0.8",
    "#5 / 1948|0.1|0.2|0.3|0.4 / 1949|0.5|0.6|0.7|0.8",
  ],
  "no: a label and numbers, above a line with none": [
    "Position 19.5 155.6\nyear v\n1990 1.5",
    "year|v / 1990|1.5",
  ],
  "yes: a line that is mostly numbers": ["1901 0.5", "#2 / 1901|0.5"],
  "yes: words and numbers as in the next lines": [
    "site kind co2\nMLO flask 354.2\nSPO tower 351.8",
    "site|kind|co2 / MLO|flask|354.2 / SPO|tower|351.8",
  ],
  "yes: the only row under its names": [
    "Readings from the north\nsite kind co2\nMLO flask 354.2",
    "site|kind|co2 / MLO|flask|354.2",
  ],

  // scan/row-style.ts
  "a blank line, or a divider": ["year,v\n1990,1.5\n------\n1991,2", "year|v / 1990|1.5 / 1991|2"],
  "the header again": ["year,v\n1990,1.5\nyear,v\n1991,2", "year|v / 1990|1.5 / 1991|2"],
  "a comment": ["year,v\n1990,1.5\n# the mast moved\n1991,2", "year|v / 1990|1.5 / 1991|2"],

  // scan/separated.ts
  "dashes for a label and for missing values": [
    "name,v\nPeru,1.5\n---,---\nChad,2",
    "name|v / Peru|1.5 / ---|_ / Chad|2",
  ],
  "a label that starts as a comment does": [
    "tag,v\n#rain,1.5\n#snow,\n#hail,2",
    "tag|v / #rain|1.5 / #snow|_ / #hail|2",
  ],
  "no: a faulty last row": ["c,a,b\nPeru,1,2\nSaint Vincent and the Grenadines Islands,5", /short/],
  "yes: a credit alone under a later column": ["c,v\nPeru,1.5\n,Source: a lab", "c|v / Peru|1.5"],
  "no: a row with no label, or the only column's cell": [
    "room\n12\n13\n\nattic",
    "room / '12' / '13' / attic",
  ],
  "yes: a credit, such as Source: NOAA": ["c,v\nPeru,1.5\nSource: a lab,", "c|v / Peru|1.5"],
  "no: labels with no numbers": [
    "c,note,v\nPeru,ok,1.5\n\nChad,To do: ask again,",
    "c|note|v / Peru|ok|1.5 / Chad|To do: ask again|_",
  ],
  "yes: words that cannot be a row": ["c,v\nPeru,1.5\nBase: all plants", "c|v / Peru|1.5"],
  "no: a row that starts with a number or a year's target": [
    "year,a,b,c,d\n2021,1,2,,\n2022,1,2,,\n\n2030 target,3,,,",
    "year|a|b|c|d / '2021'|1|2|_|_ / '2022'|1|2|_|_ / 2030 target|3|_|_|_",
  ],
  "yes: words set apart from the years": ["year,v\n1990,1.5\n\nProvisional", "year|v / 1990|1.5"],
  "yes: a phrase right under the years": ["year,v\n1990,1.5\nEnd of table,", "year|v / 1990|1.5"],
  "yes: a sentence that does not fit the columns": [
    "c,v\nPeru,1.5\n\nCompiled by the lab",
    "c|v / Peru|1.5",
  ],
  "no: what may be a row with only a label": [
    "c,v\nPeru,1.5\nSaint Kitts and Nevis,\nSource: a lab",
    "c|v / Peru|1.5 / Saint Kitts and Nevis|_",
  ],
  "yes: a remark set apart": ["c,v\nPeru,1.5\n\nBase: all,", "c|v / Peru|1.5"],
  "yes: a phrase or a heading set apart": ["c,v\nPeru,1.5\n\nMade by hand,", "c|v / Peru|1.5"],

  // scan/lined-up.ts
  "words among rows that start with a number": [
    "year v\n1990 1.5\n1991 2\nthe mast moved\n1992 3",
    "year|v / 1990|1.5 / 1991|2 / 1992|3",
  ],
  "no: a lined-up row cut short": ["c a b\nPeru 1 2\nChad 3 4\nMali", /"Mali" is too short/],
  "no: a lined-up row of missing values": [
    "c a b\nPeru 1 2\nChad 3 4\nMali NA NA\n\nSource: made up",
    "c|a|b / Peru|1|2 / Chad|3|4 / Mali|_|_",
  ],
  "yes: a credit, or no numbers": [
    "c a\nPeru 1.5\nChad 2.5\n\nMade up by hand",
    "c|a / Peru|1.5 / Chad|2.5",
  ],
  "yes: a sentence with numbers, under the years": [
    "year v\n1990 15\n1991 20\nDivide by 100 for degrees",
    "year|v / 1990|15 / 1991|20",
  ],

  // scan/next-table.ts
  "no: rows with only labels": [
    "c,room,v\nPeru,hall,1\nChad,loft,2\n\nTogo,,\nMali,shed,\nFiji,12,3",
    "c|room|v / Peru|hall|1 / Chad|loft|2 / Togo|_|_ / Mali|shed|_ / Fiji|'12'|3",
  ],
  "yes: the same header, under a new title or over the first year": [
    "year,v\n1990,1.5\nyear,v\n1990,2",
    /holds 2 tables/,
  ],
  "no: the same header otherwise": [
    "year,v\n1990,1.5\n\nyear,v\n1991,2",
    "year|v / 1990|1.5 / 1991|2",
  ],
  "yes: the first year again, after a comment": [
    "year,v\n1990,1\n1991,2\n# second site\n1990,3",
    /holds 2 tables/,
  ],
  "yes: another header": ["Year,Land\n1990,1.5\n\nYear,Sea\n1991,2.5", /holds 2 tables/],
  "no: one name, or no numbers under the names": [
    "c,a,b\nPeru,1,2\n# to do\nMali,,",
    "c|a|b / Peru|1|2 / Mali|_|_",
  ],
  "no: names under a faulty row": [
    "c,a\nPeru,1.5\nChad,2\n7\nsite,b\nMLO,2",
    /line 4, column 2 \(a\): the row "7"/,
  ],
  "no: a sentence over one row": [
    "Year,Value\n1990,1.5\n\nCompiled by the lab, all rights reserved\nUpdated,2024",
    "Year|Value / 1990|1.5",
  ],
  "yes: names in a comment, of another width": [
    "year,a,b\n1990,1.5,1\n1991,2.5,1\n# year,c\n1995,1\n1996,2",
    /holds 2 tables/,
  ],
  "no: any other comment": [
    "year,v\n1990,1.5\n# mast moved\n1991,2.5",
    "year|v / 1990|1.5 / 1991|2.5",
  ],
  "yes: a word over every number, right under the years": [
    "year,land\n1990,1.5\nday,sea\n1,2.5",
    /holds 2 tables/,
  ],
  "no: other words with no break before them": [
    "name,a,b\nBo,3,4\nCy,absent,absent\nDi,6,7",
    "name|a|b / Bo|'3'|'4' / Cy|absent|absent / Di|'6'|'7'",
  ],
  "no: sentences of another width": [
    "year v\n1990 1.5\n1991 2.5\n\nsign meaning since\nA moved 1990\nB closed 1991",
    "year|v / 1990|1.5 / 1991|2.5",
  ],
  "yes: another width, or a title": [
    "c,a\nPeru,1.5\nChad,2.5\n\nsite,kind,b\nMLO,flask,2",
    /holds 2 tables/,
  ],
  "yes: names after one row about the place": [
    "station,m\nHilltop,30\n\nyear,t\n1990,1.5",
    /holds 2 tables/,
  ],
  "yes: names that are unlike a row": ["c,land\nPeru,1.5\n\nc,sea\nChad,2.5", /holds 2 tables/],

  // scan/scan-table.ts
  "yes: one row about the place, above a longer table": [
    "lat,lon,m\n48.5,11.5,520\n\nyear,t\n1990,1.5\n1991,2",
    "year|t / 1990|1.5 / 1991|2",
  ],

  // columns/numbers-or-text.ts
  "NA among codes": ["iso2,v\nNA,1", "iso2|v / NA|1"],
  "a code such as 007": ["zip,v\n007,1\n120,2", "zip|v / '007'|1 / '120'|2"],
  "more words than numbers": ["k,v\n1,low\n2,high\n3,1.5", "k|v / 1|low / 2|high / 3|'1.5'"],
  "the same letter after every number, as in 5 s": ["k,v\n1,5 s\n2,6 s", "k|v / 1|5 s / 2|6 s"],
  "only dashes or stars, which may be ratings": ["k,v\n1,**\n2,***", "k|v / 1|** / 2|***"],
  "a word among whole numbers, as in 12 and 12b": [
    "k,room\n1,12\n2,12b\n3,13",
    "k|room / 1|'12' / 2|12b / 3|'13'",
  ],

  // columns/stated-missing.ts
  "columns that the phrase names": [
    "# Missing rain is -88, missing snow is -77\nrain,snow\n-88,-77\n-77,-88\n-90,-90",
    "rain|snow / _|_ / -77|-88 / -90|-90",
  ],
  "columns that its clause names": [
    "# In rain, -1 means no data\nrain,t\n-1,-1\n2,3",
    "rain|t / _|-1 / 2|3",
  ],
  "a quantity that no column is named after": [
    "# Missing humidity is coded 999\nrh,hPa\n999,1001\n80,999",
    "rh|hPa / _|1001 / 80|999",
  ],

  // columns/suspects.ts
  "yes: 999 as an id or a code": ["code\n1\n999\n999", "code / 1 / 999 / 999"],
  "yes: a longitude": ["lon\n-99\n2\n-99", "lon / -99 / 2 / -99"],
  "yes: 99 as a share or a price": ["price\n99\n2\n99", "price / 99 / 2 / 99"],
  "yes: a fall of 99% among other falls": ["pct\n-99\n-8\n3", "pct / -99 / -8 / 3"],
  "yes: −9.9 among frosts": ["v\n-9.9\n-3\n-9.9", "v / -9.9 / -3 / -9.9"],
  "yes: ten times the rest, and repeated": ["v\n12\n999\n999", "v / 12 / _ / _"],
  "yes: ten times the rest, among decimals": ["v\n12.5\n14\n9999", "v / 12.5 / 14 / _"],
  "yes: three times the rest, and repeated among decimals": ["v\n14.5\n99\n99", "v / 14.5 / _ / _"],
  "yes: the only negative value, repeated or with many nines": [
    "v\n5\n2000000\n-9999",
    "v / 5 / 2000000 / _",
  ],
  "yes: the only negative value, far from the rest": ["v\n0.4\n-9.99\n0.6", "v / 0.4 / _ / 0.6"],
  "yes: twice as far below zero as any other, and repeated or −99.9": [
    "v\n-38.5\n-99.9\n31.2",
    "v / -38.5 / _ / 31.2",
  ],
  "yes: six times as far below zero as any other": ["v\n-4\n-99\n35", "v / -4 / _ / 35"],
  "yes: far below other negative values, for their spread": [
    "v\n-0.4\n-9.99\n0.6",
    "v / -0.4 / _ / 0.6",
  ],

  // columns/sentinels.ts
  "no: a value that suits its column": ["t,lon\n-99,-99\n2,2\n-99,3", "t|lon / _|-99 / 2|2 / _|3"],
  "no: a positive value that is stated for another column": [
    "# Missing rain is 999\nrain,birds\n999,999\n2,30",
    "rain|birds / _|999 / 2|30",
  ],
  "yes: a value that stands apart": ["v\n-999\n-999", "v / _ / _"],
  "yes: another column's sentinel, well outside this one": [
    "a,b\n999,999\n999,360\n5,10",
    "a|b / _|_ / _|360 / 5|10",
  ],
};
