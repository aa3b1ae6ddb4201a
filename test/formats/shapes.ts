/** Made-up files in the shapes that publishers use: [content, names, rows, options]. */
const _ = NaN;
const numbered = (n) => Array.from({ length: n }, (x, i) => `column ${i + 1}`);
const lines = (...all) => `${all.join("\n")}\n`;

export const SHAPES = {
  "a printed table, with its header again, stars, a repeated name and a footer": [
    lines(
      "   SEA Index in 0.01 degrees   base period: 1951-1980",
      "",
      "        sources:  buoys 1880-11/2015 + ships",
      "        Notes: 1950 DJF = Dec 1949 - Feb 1950 ;  ***** = missing",
      "",
      "                 AnnMean",
      "Year   Jan  Feb    J-D D-N  Year",
      "1880   -29  -20    -19 ***  1880",
      "1881    -9  -13    -11 -11  1881",
      "",
      "                 AnnMean",
      "Year   Jan  Feb    J-D D-N  Year",
      "1882    10    9     -9  -8  1882",
      "1883    12*****   **** ***  1883",
      "Year   Jan  Feb    J-D D-N  Year",
      "",
      "Divide by 100 to get changes in degrees.",
      "Multiply by 1.8(=9/5) for Fahrenheit",
      "",
      "Example      --      Table Value :      40",
      "                        change :    0.40 deg-C  or  0.72 deg-F",
    ),
    ["Year", "Jan", "Feb", "J-D", "D-N", "Year 2"],
    [
      [1880, -29, -20, -19, _, 1880],
      [1881, -9, -13, -11, -11, 1881],
      [1882, 10, 9, -9, -8, 1882],
      [1883, 12, _, _, _, 1883],
    ],
  ],
  "lined-up names in two rows, printed again": [
    lines(
      "Zonal means",
      "-----------",
      "",
      "              24N   24S",
      "Year  Glob   -90N  -24N",
      "1880   -17    -37   -13",
      "1881    -9    -35    10",
      "",
      "              24N   24S",
      "Year  Glob   -90N  -24N",
      "1882   -11    -30    -5",
    ),
    ["Year", "Glob", "24N -90N", "24S -24N"],
    [
      [1880, -17, -37, -13],
      [1881, -9, -35, 10],
      [1882, -11, -30, -5],
    ],
  ],
  "a ruled line above and below": [
    lines(
      "Index (C)",
      "---------",
      " Year  Annual_Mean 5-year_Mean",
      "----------------------------",
      " 1880     -0.20          *",
      " 1881     -0.12      -0.21",
      "----------------------------",
    ),
    ["Year", "Annual_Mean", "5-year_Mean"],
    [
      [1880, -0.2, _],
      [1881, -0.12, -0.21],
    ],
  ],
  "groups over repeated names in comments": [
    lines(
      "% Monthly means (C):",
      "%   Jan   Feb",
      "%  2.62  3.22",
      "%",
      "%                  Monthly          Annual",
      "% Year, Month,  Anomaly, Unc.,   Anomaly, Unc.",
      " ",
      "  1750     1    -0.121  4.187    -0.687  2.557",
      "  1750     2    -1.278  3.177       NaN    NaN",
    ),
    ["Year", "Month", "Monthly Anomaly", "Monthly Unc.", "Annual Anomaly", "Annual Unc."],
    [
      [1750, 1, -0.121, 4.187, -0.687, 2.557],
      [1750, 2, -1.278, 3.177, _, _],
    ],
  ],
  "comments that name only some columns": [
    lines(
      "#  (-99.99 missing data;  -1 no data for #daily means in month)",
      "#",
      "#            decimal     average     trend    #days",
      "#             date               (season corr)",
      "1958   3    1958.208      315.71    314.62     -1",
      "1958   6    1958.458      -99.99    314.85     21",
    ),
    ["column 1", "column 2", "decimal date", "average", "trend (season corr)", "#days"],
    [
      [1958, 3, 1958.208, 315.71, 314.62, _],
      [1958, 6, 1958.458, _, 314.85, 21],
    ],
  ],
  "a name with a space in it, in a comment": [
    lines("# year  ann inc  unc", "  1959     0.94  0.11", "  1960     0.50  0.11"),
    ["year", "ann inc", "unc"],
    [
      [1959, 0.94, 0.11],
      [1960, 0.5, 0.11],
    ],
  ],
  "a last comment that is a sentence": [
    lines("# Means of readings", "1959 0.94 0.11", "1960 0.50 0.12"),
    numbered(3),
    [
      [1959, 0.94, 0.11],
      [1960, 0.5, 0.12],
    ],
  ],
  "a last comment with too few names": [
    lines("# year value", "1959 0.94 0.11", "1960 0.50 0.12"),
    numbered(3),
    [
      [1959, 0.94, 0.11],
      [1960, 0.5, 0.12],
    ],
  ],
  "names in a comment, with commas": [
    lines("# Made up", "# year,ppm", "1959,315.9", "1960,316.9"),
    ["year", "ppm"],
    [
      [1959, 315.9],
      [1960, 316.9],
    ],
  ],
  "names in a comment, with tabs": [
    lines("# Made up", "# year\tppm", "1959\t315.9", "1960\t316.9"),
    ["year", "ppm"],
    [
      [1959, 315.9],
      [1960, 316.9],
    ],
  ],
  "names in a comment with spaces, over commas": [
    lines("# year ppm", "1959,315.9", "1960,316.9"),
    ["year", "ppm"],
    [
      [1959, 315.9],
      [1960, 316.9],
    ],
  ],
  "names that begin like comments": [
    lines("% change,year", "1.5,1990", "2.5,1991"),
    ["% change", "year"],
    [
      [1.5, 1990],
      [2.5, 1991],
    ],
  ],
  "no header, with commas": [
    lines("1901,-0.2,3", "1902,-0.3,4"),
    numbered(3),
    [
      [1901, -0.2, 3],
      [1902, -0.3, 4],
    ],
  ],
  "no header, under comments with commas": [
    lines("# Made up, for a test, today, here", "1901,-0.2", "1902,-0.3"),
    numbered(2),
    [
      [1901, -0.2],
      [1902, -0.3],
    ],
  ],
  "no header, and months first": [
    lines(" 1850/01  -0.700  -0.801", " 1850/02  -0.286  -0.392"),
    numbered(3),
    [
      ["1850/01", -0.7, -0.801],
      ["1850/02", -0.286, -0.392],
    ],
  ],
  "no header, and dates first": [
    lines("2020-01-01,1.5", "2020-01-02,2.5"),
    numbered(2),
    [
      ["2020-01-01", 1.5],
      ["2020-01-02", 2.5],
    ],
  ],
  "no header, and countries first": [
    lines("Peru,1990,1.5", "Chile,1990,2.5"),
    numbered(3),
    [
      ["Peru", 1990, 1.5],
      ["Chile", 1990, 2.5],
    ],
  ],
  "no header, under lines with a prefix": [
    lines(
      "HDR Sea level, version 5",
      "HDR column 1 is the type",
      "HDR missing data flag: 99900.000",
      "HDR Header_End------",
      "  0  11  1993.01  -37.24",
      "  0  12  1993.03  99900.000",
      "  0  13  1993.06  -40.17",
    ),
    numbered(4),
    [
      [0, 11, 1993.01, -37.24],
      [0, 12, 1993.03, _],
      [0, 13, 1993.06, -40.17],
    ],
  ],
  "a range of years above, and the gap's value below": [
    lines(
      "  1948  1949",
      " 1948  -0.5  0.2  0.3  0.4",
      " 1949   0.1 -9.90 -9.90 -9.90",
      "  -9.90",
      "  An index from a centre",
      " https://example.org/",
    ),
    numbered(5),
    [
      [1948, -0.5, 0.2, 0.3, 0.4],
      [1949, 0.1, _, _, _],
    ],
  ],
  "months over all columns but the first": [
    lines(
      "Monthly mean temperature (degrees C)",
      "1659-1973 by one author",
      "",
      "           JAN   FEB   MAR    YEAR",
      "",
      " 1659      3.0   4.0   6.0    8.87",
      " 1660      0.0   4.0 -99.9  -99.99",
    ),
    ["unnamed", "JAN", "FEB", "MAR", "YEAR"],
    [
      [1659, 3, 4, 6, 8.87],
      [1660, 0, 4, _, _],
    ],
  ],
  "a station's record, with units, marks and remarks": [
    lines(
      "Hilltop",
      "Location: 450900E 207200N, Lat 51.761 Lon -1.262, 63 metres amsl",
      "Missing data is marked by  ---.",
      "   yyyy  mm   tmax    rain     sun",
      "              degC      mm   hours",
      "   1853   1    8.4    62.8     ---",
      "   1853   2    3.2*   29.3    60.1#",
      "   1853   3    7.7    25.9    80.5#  Provisional",
    ),
    ["yyyy", "mm", "tmax", "rain", "sun"],
    [
      [1853, 1, 8.4, 62.8, _],
      [1853, 2, 3.2, 29.3, 60.1],
      [1853, 3, 7.7, 25.9, 80.5],
    ],
  ],
  "blanks among lined-up figures": [
    lines(
      "year    jan    feb     win     ann",
      "1884    5.2    4.1     ---    8.45",
      "1885    2.0    4.6    3.31    7.33",
      "1886    1.1           2.20",
    ),
    ["year", "jan", "feb", "win", "ann"],
    [
      [1884, 5.2, 4.1, _, 8.45],
      [1885, 2, 4.6, 3.31, 7.33],
      [1886, 1.1, _, 2.2, _],
    ],
  ],
  "a word first in each lined-up row": [
    lines(" SEAS  YR   TOTAL   ANOM", "  DJF 1950  24.72  -1.53", "  JFM 1950  25.17  -1.34"),
    ["SEAS", "YR", "TOTAL", "ANOM"],
    [
      ["DJF", 1950, 24.72, -1.53],
      ["JFM", 1950, 25.17, -1.34],
    ],
  ],
  "lined-up names with spaces in them": [
    lines(
      "Country          Total CO2   Share",
      "United States        5.1     14.0",
      "Peru                 0.1      0.2",
      "New Zealand          0.2      0.1",
    ),
    ["Country", "Total CO2", "Share"],
    [
      ["United States", 5.1, 14],
      ["Peru", 0.1, 0.2],
      ["New Zealand", 0.2, 0.1],
    ],
  ],
  "lined-up years as names": [
    lines(
      "Made-up output",
      "Site     1990   1991   1992",
      "North     1.5    2.5    3.5",
      "South     4.5    5.5    6.5",
    ),
    ["Site", "1990", "1991", "1992"],
    [
      ["North", 1.5, 2.5, 3.5],
      ["South", 4.5, 5.5, 6.5],
    ],
  ],
  "lined-up rows that are mostly words": [
    lines(
      "site kind flag year value",
      "MLO flask ... 1990 354.2",
      "MLO flask ..P 1991 355.6",
      "SPO tower ... 1990 351.8",
    ),
    ["site", "kind", "flag", "year", "value"],
    [
      ["MLO", "flask", "...", 1990, 354.2],
      ["MLO", "flask", "..P", 1991, 355.6],
      ["SPO", "tower", "...", 1990, 351.8],
    ],
  ],
  "tabs and spaces mixed": [
    lines("year\t\tvalue  unc", "1990\t1.5\t\t0.1", "1991 \t2.5 0.2"),
    ["year", "value", "unc"],
    [
      [1990, 1.5, 0.1],
      [1991, 2.5, 0.2],
    ],
  ],
  "lined-up decimal commas": [
    lines("Jahr   Wert", "1990    1,5", "1991    2,5"),
    ["Jahr", "Wert"],
    [
      [1990, 1.5],
      [1991, 2.5],
    ],
  ],
  "a title with as many commas as the table": [
    lines("Coast Temperatures, March-May", "Year,Value", "1961,-0.2", "1962,0.1"),
    ["Year", "Value"],
    [
      [1961, -0.2],
      [1962, 0.1],
    ],
  ],
  "a title with a comma over countries": [
    lines("Emissions, by country", "Country,Value", "Peru,1.5", "Chile,2.5"),
    ["Country", "Value"],
    [
      ["Peru", 1.5],
      ["Chile", 2.5],
    ],
  ],
  "a title with a comma and a year": [
    lines("Emissions, 2020", "Country,Value", "Peru,1.5", "Chile,2.5"),
    ["Country", "Value"],
    [
      ["Peru", 1.5],
      ["Chile", 2.5],
    ],
  ],
  "a title with more commas than the table": [
    lines(
      "Ohio, Average Temperature, January-December",
      "Units: Degrees Fahrenheit",
      "Missing: -99",
      "Date,Value",
      "189512,50.3",
      "189612,-99",
    ),
    ["Date", "Value"],
    [
      [189512, 50.3],
      [189612, _],
    ],
  ],
  "settings above the table": [
    lines(
      "Station,Hilltop",
      "Latitude,19.5",
      "Longitude,-155.6",
      "",
      "year,a,b,c,d",
      "1990,1,2,3,4",
    ),
    ["year", "a", "b", "c", "d"],
    [[1990, 1, 2, 3, 4]],
  ],
  "settings with colons": [
    lines(
      "Content:,Emissions by country,,",
      "Start year:,1970,,",
      "End year:,1971,,",
      "Unit:,Gg,,",
      ",,,",
      "Code,Name,Y_1970,Y_1971",
      "PER,Peru,1.5,2.5",
    ),
    ["Code", "Name", "Y_1970", "Y_1971"],
    [["PER", "Peru", 1.5, 2.5]],
  ],
  "quoted notes with stray quotes": [
    lines(
      'The "best" estimate',
      '"Notes, with commas, in quotes"',
      "a,b",
      "1,2.5",
      "",
      'Source: the "lab"',
    ),
    ["a", "b"],
    [[1, 2.5]],
  ],
  "three hundred lines of notes": [
    `${"# A note, one of many.\n".repeat(300)}a;b\n1;2,5\n`,
    ["a", "b"],
    [[1, 2.5]],
  ],
  "a row of units": [
    lines("Year,Flux,Share", ",GtC/yr,%", "1990,1.5,20"),
    ["Year", "Flux", "Share"],
    [[1990, 1.5, 20]],
  ],
  "a row of units over countries": [
    lines("Country,CO2,People", ",Mt,million", "Peru,1.5,20"),
    ["Country", "CO2", "People"],
    [["Peru", 1.5, 20]],
  ],
  "a row of units under a label": [
    lines("time,depth,temp", "UTC,m,degree_C", "2020-01-01T00:00Z,5,1.5"),
    ["time", "depth", "temp"],
    [["2020-01-01T00:00Z", 5, 1.5]],
  ],
  "units, and padded months": [
    lines(
      "Year, Month, Extent",
      "YYYY,    MM, 10^6 sq km",
      "1985,    03, 14.5",
      "1985,    11, -9999",
    ),
    ["Year", "Month", "Extent"],
    [
      [1985, 3, 14.5],
      [1985, 11, _],
    ],
  ],
  "names in three rows": [
    lines(
      "Yr,Date,Date,CO2,seasonally",
      ",,,,adjusted",
      ",Excel,,[ppm],[ppm]",
      "1970,25583,1970.04,321.4,320.8",
    ),
    ["Yr", "Date Excel", "Date", "CO2", "seasonally adjusted"],
    [[1970, 25583, 1970.04, 321.4, 320.8]],
  ],
  "groups over repeated names": [
    lines(",Land,,Sea,", "Year,mean,unc,mean,unc", "1990,1.5,0.1,0.5,0.2"),
    ["Year", "Land mean", "Land unc", "Sea mean", "Sea unc"],
    [[1990, 1.5, 0.1, 0.5, 0.2]],
  ],
  "groups beside the first name": [
    lines("Country,Land,,Sea,", ",mean,unc,mean,unc", "Peru,1.5,0.1,0.5,0.2"),
    ["Country", "Land mean", "Land unc", "Sea mean", "Sea unc"],
    [["Peru", 1.5, 0.1, 0.5, 0.2]],
  ],
  "groups over repeated years": [
    lines(
      ",CO2,,CH4,",
      "Country,1990,2020,1990,2020",
      "Peru,1.5,2.5,3.5,4.5",
      "Chad,1.1,2.1,3.1,4.1",
    ),
    ["Country", "CO2 1990", "CO2 2020", "CH4 1990", "CH4 2020"],
    [
      ["Peru", 1.5, 2.5, 3.5, 4.5],
      ["Chad", 1.1, 2.1, 3.1, 4.1],
    ],
  ],
  "units under years": [
    lines("Country,1990,1991,1992", ",Mt,Mt,Mt", "Peru,1.5,2.5,3.5"),
    ["Country", "1990", "1991", "1992"],
    [["Peru", 1.5, 2.5, 3.5]],
  ],
  "each name twice, and none for the years": [
    lines(
      "All values in million tonnes,,,",
      ",PERU,CHAD,USA",
      ",Peru,Chad,United States",
      "1850,,,5.5",
      "1851,1.5,2.5,6.5",
    ),
    ["unnamed", "Peru", "Chad", "United States"],
    [
      [1850, _, _, 5.5],
      [1851, 1.5, 2.5, 6.5],
    ],
  ],
  "a column with no name between two others": [
    lines("T24,Estimates,,,", "Area,,Year,Value,Footnotes", "604,Peru,1990,1.5,"),
    ["Area", "column 2", "Year", "Value", "Footnotes"],
    [[604, "Peru", 1990, 1.5, _]],
  ],
  "first rows with no figures": [
    lines("Title", "Name,Code,a,b", "Aruba,ABW,,", "Chad,TCD,..,..", "Peru,PER,1.5,2"),
    ["Name", "Code", "a", "b"],
    [
      ["Aruba", "ABW", _, _],
      ["Chad", "TCD", _, _],
      ["Peru", "PER", 1.5, 2],
    ],
  ],
  "first and last rows with a label alone": [
    lines("Name,a,b", "Aruba,,", "Peru,1.5,2", "Saint Vincent and the Grenadines,,"),
    ["Name", "a", "b"],
    [
      ["Aruba", _, _],
      ["Peru", 1.5, 2],
      ["Saint Vincent and the Grenadines", _, _],
    ],
  ],
  "words in the first rows of a column of labels": [
    lines("room,name", "12b,Al", "12,Bo", "13,Cy"),
    ["room", "name"],
    [
      ["12b", "Al"],
      ["12", "Bo"],
      ["13", "Cy"],
    ],
  ],
  "words among whole numbers": [
    lines("name,a,b", "Al,absent,absent", "Bo,3,4", "", "Cy,absent,5", "Di,6,7"),
    ["name", "a", "b"],
    [
      ["Al", "absent", "absent"],
      ["Bo", "3", "4"],
      ["Cy", "absent", "5"],
      ["Di", "6", "7"],
    ],
  ],
  "figures as names": [
    lines("scenario,1.5,2.0", "Low,0.4,0.1", "High,0.9,0.8"),
    ["scenario", "1.5", "2.0"],
    [
      ["Low", 0.4, 0.1],
      ["High", 0.9, 0.8],
    ],
  ],
  "positions as names": [lines("0,1", "5,6"), ["0", "1"], [[5, 6]]],
  "one year as a name": [lines("Country,2020", "Peru,1.5"), ["Country", "2020"], [["Peru", 1.5]]],
  "a first value that looks like a year": [
    lines("Country,Value", "Peru,1995", "Chad,3"),
    ["Country", "Value"],
    [
      ["Peru", 1995],
      ["Chad", 3],
    ],
  ],
  "one column of names with figures in them": [
    lines("site", "Pier 1", "Pier 2", "Pier 3"),
    ["site"],
    [["Pier 1"], ["Pier 2"], ["Pier 3"]],
  ],
  "one column of grouped thousands": [
    lines("people", "1 234", "2 345"),
    ["people"],
    [[1234], [2345]],
  ],
  "text alone": [
    lines("a,b", "Pier 1 north,x", "Source: a book,y"),
    ["a", "b"],
    [
      ["Pier 1 north", "x"],
      ["Source: a book", "y"],
    ],
  ],
  "more commas than tabs": [
    lines("freq,unit,gas,geo\\TIME\t2021 \t2022 ", "A,T,X,AT\t1.5 bep\t2 p", "A,T,X,BE\t: c\t3 p"),
    ["freq,unit,gas,geo\\TIME", "2021", "2022"],
    [
      ["A,T,X,AT", 1.5, 2],
      ["A,T,X,BE", _, 3],
    ],
  ],
  "a year with nothing but marks": [
    lines("Name,2019 [YR2019],2020 [YR2020]", "Peru,1,..", "Chad,2,.."),
    ["Name", "2019 [YR2019]", "2020 [YR2020]"],
    [
      ["Peru", 1, _],
      ["Chad", 2, _],
    ],
  ],
  "units after the figures, which are no flags": [
    lines("a,b,c", "5 m,5 s,2 bn", "6 m,6 s,3 bn"),
    ["a", "b", "c"],
    [
      ["5 m", "5 s", "2 bn"],
      ["6 m", "6 s", "3 bn"],
    ],
  ],
  "no data, and a credit below": [
    lines(
      "Growth (percent),1980,1981",
      ",,",
      "Peru,no data,1.5",
      "Chad,2.5,no data",
      ",,",
      '"©Fund, 2024",,',
    ),
    ["Growth (percent)", "1980", "1981"],
    [
      ["Peru", _, 1.5],
      ["Chad", 2.5, _],
    ],
  ],
  "a footer right under the rows": [
    lines("Country,Value", "Peru,1.5", "Source: an invented database"),
    ["Country", "Value"],
    [["Peru", 1.5]],
  ],
  "a footer with a comma": [
    lines(
      "Year,Value",
      "1990,1.5",
      "1991,2.5",
      "",
      "Compiled by the lab, all rights reserved",
      "Updated,2024",
    ),
    ["Year", "Value"],
    [
      [1990, 1.5],
      [1991, 2.5],
    ],
  ],
  "a legend below": [
    lines("Geo,2010,2011", "Peru,1.5,:", ",,", "Special value,,", ":,not available,"),
    ["Geo", "2010", "2011"],
    [["Peru", 1.5, _]],
  ],
  "comments among the rows": [
    lines("year,v", "1990,1.5", "# the mast moved", "1991,2.5"),
    ["year", "v"],
    [
      [1990, 1.5],
      [1991, 2.5],
    ],
  ],
  "a comment under the header": [
    lines("year,v", "# in ppm", "1990,1.5"),
    ["year", "v"],
    [[1990, 1.5]],
  ],
  "a row of dashes for units": [
    lines("name,a,b", ",-,-", "Peru,1.5,2"),
    ["name", "a", "b"],
    [["Peru", 1.5, 2]],
  ],
  "notes in two columns, right above the header": [
    lines(
      "All values in billion tonnes,,",
      "Fuel,From the made-up budget of 2020.,",
      "Year,fuel,sea",
      "1981,4.1,1.2",
      "1982,4.3,",
    ),
    ["Year", "fuel", "sea"],
    [
      [1981, 4.1, 1.2],
      [1982, 4.3, _],
    ],
  ],
  "a title with a bare comma": [
    lines("Global Land and Ocean,January-December", "Year,Value", "1880,-0.1"),
    ["Year", "Value"],
    [[1880, -0.1]],
  ],
  "a credit below nothing but marks": [
    lines("Name,2019", "Chile,..", ",", "Data from database: made up,"),
    ["Name", "2019"],
    [["Chile", _]],
  ],
  "units beside a remark that the rows have too": [
    lines("Year,Flux,Remark", "YYYY,Gt,checked", "1990,1.5,checked"),
    ["Year", "Flux", "Remark"],
    [[1990, 1.5, "checked"]],
  ],
  "first values that look like years in even steps": [
    lines("plant,coal,gas,oil", "A,1500,1600,1700", "B,300,20,10"),
    ["plant", "coal", "gas", "oil"],
    [
      ["A", 1500, 1600, 1700],
      ["B", 300, 20, 10],
    ],
  ],
  "the same, split by spaces": [
    lines("Plant Coal Gas Oil", "A 1500 1600 1700", "B 300 20 10"),
    ["Plant", "Coal", "Gas", "Oil"],
    [
      ["A", 1500, 1600, 1700],
      ["B", 300, 20, 10],
    ],
  ],
  "a title with a word for each column, over years": [
    lines("Annual Fuel Use", "Fuel 1990 2020", "coal 1.5 2"),
    ["Fuel", "1990", "2020"],
    [["coal", 1.5, 2]],
  ],
  "years as values, after a row with none": [
    lines("country,signed,ratified", "Peru,,", "Chad,2018,2019", "Mali,,"),
    ["country", "signed", "ratified"],
    [
      ["Peru", _, _],
      ["Chad", 2018, 2019],
      ["Mali", _, _],
    ],
  ],
  "years over values that look like years": [
    lines("country,2019,2020", "Peru,2010,1990"),
    ["country", "2019", "2020"],
    [["Peru", 2010, 1990]],
  ],
  "first values with a unit's sign": [
    lines("country,a,b", "Peru,5%,6%", "Chad,1,2"),
    ["country", "a", "b"],
    [
      ["Peru", "5%", "6%"],
      ["Chad", "1", "2"],
    ],
  ],
  "a first value with a unit's slash": [
    lines("gas,gwp", "CO2,n/k", "CH4,28"),
    ["gas", "gwp"],
    [
      ["CO2", "n/k"],
      ["CH4", "28"],
    ],
  ],
  "units that are labelled as such": [
    lines("Country,CO2", "Unit,Mt", "Peru,1.5"),
    ["Country", "CO2"],
    [["Peru", 1.5]],
  ],
  "#N/A alone in a row": [
    lines("co2,t", "#N/A,", "1.5,1", "#N/A,", "2.5,3", "#N/A,"),
    ["co2", "t"],
    [
      [_, _],
      [1.5, 1],
      [_, _],
      [2.5, 3],
      [_, _],
    ],
  ],
  "#N/A in the only column": [lines("co2", "1.5", "#N/A", "2.5"), ["co2"], [[1.5], [_], [2.5]]],
  "#N/A first in a lined-up row": [
    lines("t u", "1.5 1", "#N/A 2"),
    ["t", "u"],
    [
      [1.5, 1],
      [_, 2],
    ],
  ],
  "a first label with a space, and one space between columns": [
    lines("country co2 pop", "United States 5.5 330", "Peru 1.5 33", "Chad 0.1 17", "Fiji 0.2 1"),
    ["country", "co2", "pop"],
    [
      ["United States", 5.5, 330],
      ["Peru", 1.5, 33],
      ["Chad", 0.1, 17],
      ["Fiji", 0.2, 1],
    ],
  ],
  "such labels in the second column": [
    lines("rank country co2", "1 United States 5.5", "2 Peru 1.5"),
    ["rank", "country", "co2"],
    [
      [1, "United States", 5.5],
      [2, "Peru", 1.5],
    ],
  ],
  "a lined-up row of gaps above a footer": [
    lines("country a b", "Peru 1 2", "Chad 3 4", "Mali NA NA", "", "Source: made up"),
    ["country", "a", "b"],
    [
      ["Peru", 1, 2],
      ["Chad", 3, 4],
      ["Mali", _, _],
    ],
  ],
  "a last row of gaps under a comment": [
    lines("c,a,b", "Peru,1,2", "# to do", "Mali,,"),
    ["c", "a", "b"],
    [
      ["Peru", 1, 2],
      ["Mali", _, _],
    ],
  ],
  "a target set apart from the years": [
    lines("year,a,b", "2022,2.5,2", "", "2030 target,3,"),
    ["year", "a", "b"],
    [
      ["2022", 2.5, 2],
      ["2030 target", 3, _],
    ],
  ],
  "a dash for a minus sign": [
    lines("year,a", "1990,–0.5", "1991,0.2"),
    ["year", "a"],
    [
      [1990, -0.5],
      [1991, 0.2],
    ],
  ],
  "a longitude of −99": [
    lines("city,lon", "Puebla,-99", "Paris,2", "Toluca,-99"),
    ["city", "lon"],
    [
      ["Puebla", -99],
      ["Paris", 2],
      ["Toluca", -99],
    ],
  ],
  "a unit made of flags' letters": [
    lines("gas,c", "CO2,410", "CH4,1866 ppb"),
    ["gas", "c"],
    [
      ["CO2", "410"],
      ["CH4", "1866 ppb"],
    ],
  ],
  "a second lined-up row with no figures": [
    lines("country a b", "Peru 1 2", "Mali NA NA", "Chad 3.5 4"),
    ["country", "a", "b"],
    [
      ["Peru", 1, 2],
      ["Mali", _, _],
      ["Chad", 3.5, 4],
    ],
  ],
  "two files end to end": [
    lines("year,v", "1990,1.5", "year,v", "1991,2.5"),
    ["year", "v"],
    [
      [1990, 1.5],
      [1991, 2.5],
    ],
  ],
};

/** Files with several tables: [content, the second's names, its rows]. */
export const SEVERAL = {
  "under titles": [
    lines(
      "Sounder v6",
      "Year,Jan",
      "2002,*******",
      "2003,.2",
      "Sounder v7",
      "Year,Jan",
      "2002,.3",
      "2003,.4",
    ),
    ["Year", "Jan"],
    [
      [2002, 0.3],
      [2003, 0.4],
    ],
  ],
  "under padded titles": [
    lines("Land,,", "Name,a,b", "Peru,1,2", "Sea,,", "Name,a,b", "Chad,3,4"),
    ["Name", "a", "b"],
    [["Chad", 3, 4]],
  ],
  "under comments": [
    lines(
      "% From air",
      "% Year, Anomaly",
      " 1850  -0.5",
      " 1851  -0.1",
      "% From water",
      "% Year, Anomaly",
      " 1850  -0.4",
      " 1851  -0.2",
    ),
    ["Year", "Anomaly"],
    [
      [1850, -0.4],
      [1851, -0.2],
    ],
  ],
  "with the names only once": [
    lines("# year v", "1850 0.5", "1851 0.1", "# second site", "1850 0.4", "1851 0.2"),
    ["year", "v"],
    [
      [1850, 0.4],
      [1851, 0.2],
    ],
  ],
  "with other names": [
    lines("Year,Land", "1990,1.5", "", "Year,Sea", "1990,2.5"),
    ["Year", "Sea"],
    [[1990, 2.5]],
  ],
  "with other years": [
    lines("Name,1990,1991", "Peru,1.5,2", "", "Name,2000,2001", "Peru,2.5,3"),
    ["Name", "2000", "2001"],
    [["Peru", 2.5, 3]],
  ],
  "the second narrower": [
    lines("low,high,mean", "52.5,13.4,38", "", "time,temp", "2020-01-01,1.5", "2020-01-02,2.5"),
    ["time", "temp"],
    [
      ["2020-01-01", 1.5],
      ["2020-01-02", 2.5],
    ],
  ],
  "the second wider": [
    lines("Year,a", "1990,1.5", "1991,2", "", "Year,a,b,c,d,e", "1990,1,2,3,4,5"),
    ["Year", "a", "b", "c", "d", "e"],
    [[1990, 1, 2, 3, 4, 5]],
  ],
  "lined up, the second narrower": [
    lines(
      "Year   a    b",
      "1990  1.5  2.5",
      "1991  1.6  2.6",
      "",
      "Table 2 of 2",
      "Year   c",
      "1990  3.5",
      "1991  3.6",
    ),
    ["Year", "c"],
    [
      [1990, 3.5],
      [1991, 3.6],
    ],
  ],
  "lined up, under titles": [
    lines(
      "  SEA LEVEL PRESSURE",
      "  ANOMALY",
      "YEAR   JAN   FEB",
      "1951   2.5   1.5",
      "1952-999.9-999.9",
      "  SEA LEVEL PRESSURE",
      "  STANDARDIZED DATA",
      "YEAR   JAN   FEB",
      "1951   1.5   0.9",
      "1952-999.9-999.9",
    ),
    ["YEAR", "JAN", "FEB"],
    [
      [1951, 1.5, 0.9],
      [1952, _, _],
    ],
  ],
};
