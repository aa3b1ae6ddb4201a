import { copyFileSync } from "node:fs";
import { runInNewContext } from "node:vm";
import { gzipSync } from "node:zlib";
import { expect } from "chai";
import { makeFrame, notesOf, readFrame, sampleFile } from "climate-lab";
import fc from "fast-check";
import { sourceOf } from "../../dist/common/source";
import { valueNotesOf } from "../../dist/formats/notes-of";
import { newFile, syntheticFile } from "../support/files";

const read = (content, options?) => readFrame(newFile(content), options);
const _ = NaN;

describe("numbers that stand for a gap", () => {
  const column = (values, notes = "", options?) =>
    read(
      `${notes}\nyear,v\n${values.map((value, i) => `${1990 + i},${value}\n`).join("")}`,
      options,
    ).column("v").values;

  for (const [why, values, gap, notes] of [
    ["far below positive values", [0.4, -9.99, 0.6], -9.99],
    ["far below negative values", [-0.4, -9.99, 0.6], -9.99],
    ["far below cold readings", [-38.5, -99.9, 31.2], -99.9],
    ["the only negative value, again and again", [0, 412.5, -9.99, 80, -9.99], -9.99],
    ["the only negative value, with many nines", [5, 2e6, -9999], -9999],
    ["far above the rest, again and again", [12.5, 999.9, 999.9, 14], 999.9],
    ["all that there is", [-999, -999], -999],
    ["named in the notes", [-900, -999, -1200], -999, "# Missing values are\n# denoted by -999.0"],
    ["named in the notes, without nines", [1.5, -88, -3], -88, "Missing: -88"],
    ["named in a clause", [-80, -88], -88, "# Missing days are shown as -88."],
    ["named in a list", [-80, -88], -88, "# Missing values: -77, -88"],
    ["named first", [-80, -88], -88, "# A value of -88 indicates that data are missing"],
  ]) {
    it(`are missing if ${why}`, () =>
      expect(column(values, notes)).to.eql(values.map((value) => (value === gap ? _ : value))));
  }

  for (const [why, values, notes] of [
    ["among other negative values", [-8.2, -9.99, -12.4, 3]],
    ["the lowest of them", [-8.5, -7.9, -9.99]],
    ["the lowest of a wide spread", [-4.2, -1.5, 3, -9.99]],
    ["close to the rest, for their spread", [1500.2, 30.1, -9.99, 800]],
    ["one frost", [3.1, 15.2, -9.9, 22]],
    ["a share, a price or a count", [1.5, 99.9, 999, 2]],
    ["a target", [-50, -45, -55], "# Emissions gap, target -50 percent by 2030"],
    ["the end of a range", [-1, 0, 1], "# Missing values are blank. Index runs -1 to 1"],
    ["in another clause", [-30, -20], "# Missing months are interpolated, latitude is -30"],
    ["on another line", [-30, -20], "# Missing values are blank\n# Latitude: -30"],
    ["-1 or -0.99", [0.1, -1, 0.2, -0.99]],
    [
      "-1 among negative values, whatever the notes say",
      [-0.5, -1, 0.3],
      "# -1 means no data for the count",
    ],
  ]) {
    it(`stay if ${why}`, () => expect(column(values, notes)).to.eql(values));
  }

  it("are judged column by column, and small ones go with the large", () => {
    const frame = read("t,days,sdev\n-9.99,-1,-9.99\n-7.5,-1,-9.99\n-3,28,0.4\n");
    expect(frame.values).to.eql([
      [-9.99, _, _],
      [-7.5, _, _],
      [-3, 28, 0.4],
    ]);
    expect(notesOf(frame)).to.eql([
      "1 value of −9.99 in t was kept as measured. If that stands for a missing value, pass { missing: [-9.99] }.",
      "2 values of −9.99 in sdev were read as missing.",
      "2 values of −1 in days were read as missing.",
    ]);
  });

  it("are what { missing } says", () => {
    expect(column([0.4, -9.99], "Missing: -9.99", { missing: [] })).to.eql([0.4, -9.99]);
    expect(column([0.4, -9.99, "0.0", "x"], "", { missing: [0, "x"] })).to.eql([0.4, -9.99, _, _]);
    expect(read("a,b,c\n0,0,-999\n1,1,1\n", { missing: { b: 0 } }).values[0]).to.eql([0, _, _]);
    expect(read("a,b\nx,1\ny,2\n", { missing: "x" }).column("a").values).to.eql([null, "y"]);
  });

  it("are no names where { missing } gives a word, unless they head the table", () => {
    for (const missing of ["x", { x: "x", y: "x" }]) {
      const frame = read("country,x,y\nFiji,x,x\nPeru,1,2\n\nMali,x,x\nChad,1.5,2\n", { missing });
      expect([frame.columns, frame.column("x").values, notesOf(frame)]).to.eql([
        ["country", "x", "y"],
        [_, 1, _, 1.5],
        ['4 values of "x" in x and y were read as missing.'],
      ]);
    }
  });

  it("are told of if they are kept, though far above the rest", () => {
    expect(notesOf(read("hPa\n1012.5\n9999.0\n1013\n")).join()).to.include("{ missing: [9999] }");
  });
});

describe("readFrame's options", () => {
  const tableOf = (content, options) => {
    const frame = read(content, options);
    return [frame.columns, ...frame.values];
  };

  it("say where the header is", () => {
    expect(tableOf("1,2\n3,4\n", { header: true })).to.eql([
      ["1", "2"],
      [3, 4],
    ]);
    expect(tableOf("0,1\n3,4\n", { header: false })).to.eql([
      ["column 1", "column 2"],
      [0, 1],
      [3, 4],
    ]);
    expect(tableOf("x,y\n1,2\n\na,b\n3,4\n", { header: 4 })).to.eql([
      ["a", "b"],
      [3, 4],
    ]);
    expect(tableOf("a,b\nx,y\nP,4\n", { header: [1, 2] })).to.eql([
      ["a x", "b y"],
      ["P", 4],
    ]);
    expect(tableOf("a,b\nm,km\n1,4\n2,5\n", { header: 1 })).to.eql([
      ["a", "b"],
      ["m", "km"],
      ["1", "4"],
      ["2", "5"],
    ]);
    expect(tableOf("# a b\n# A note.\n1 2\n", { header: 1 })).to.eql([
      ["a", "b"],
      [1, 2],
    ]);
  });

  it("give the names, with or without a header", () => {
    expect(tableOf("1901 0.5\n1902 0.6\n", { names: ["y", "v"] })).to.eql([
      ["y", "v"],
      [1901, 0.5],
      [1902, 0.6],
    ]);
    expect(tableOf("a,a\n1,2\n", { names: ["y", "v"], text: ["v"] })).to.eql([
      ["y", "v"],
      [1, "2"],
    ]);
  });

  it("give the separator and the decimal mark", () => {
    expect(tableOf("a::b\n1::2\n", { separator: "::" })).to.eql([
      ["a", "b"],
      [1, 2],
    ]);
    expect(tableOf("a b\nx  y\n", { separator: " " })).to.eql([
      ["a", "b"],
      ["x", "y"],
    ]);
    expect(tableOf('a,b\n"1,234",2\n', { decimal: "." })[1]).to.eql([1234, 2]);
    expect(tableOf("a;b\n1.234;2,5\n", { decimal: "," })[1]).to.eql([1234, 2.5]);
  });

  for (const [options, message] of [
    [{ heder: 1 }, 'Did you mean "header"'],
    [{ header: 0 }, "the first is 1"],
    [{ header: 9 }, "there are no names there"],
    [{ names: ["a"] }, "names has 1 name, but the table has 2 columns"],
    [{ names: ["a", "A"] }, "names must be all different"],
    [{ missing: [null] }, "Each value in missing"],
    [{ missing: { c: 1 } }, "A column in missing"],
    [{ separator: "" }, "separator must be"],
    [{ sheet: "Data" }, "not a workbook"],
  ]) {
    it(`are checked: ${JSON.stringify(options)}`, () =>
      expect(() => read("a,b\n1,2\n", options)).to.throw(message));
  }
});

describe("files that readFrame must not guess at", () => {
  for (const [fault, content, message] of [
    ["a last row cut short", "a,b,c\n1,2,3\n4,5", "line 3, column 3 (c): the row"],
    ["a last row cut after its label", "a,b\nPeru,2\nUnited Arab Emirates", "is too short"],
    [
      "a short last row with a long label",
      "c,a,b\nPeru,1,2\nSaint Vincent and the Grenadines,5\n",
      "line 3, column 3 (b): the row",
    ],
    [
      "a last label with a bare comma",
      "c,a,b\nPeru,1,2\nKorea, Dem. People's Rep.,5,6\n",
      "line 3, column 4: the row is too long",
    ],
    [
      "the same after a blank line",
      "c,a,b\nPeru,1,2\nChad,3,4\n\nKorea, Dem. People's Rep.,5,6\n",
      "line 5, column 4",
    ],
    [
      "the same after a comment",
      "c,a,b\nPeru,1,2\n# new\nKorea, Dem. People's Rep.,5,6\n",
      "line 4, column 4",
    ],
    [
      "a last remark with a bare comma",
      "c,a,note\nA,1,x\nC,3,fire, then a flood\n",
      "line 3, column 4",
    ],
    [
      "the same with no figures",
      "c,note\nA,x\nC,hot, dry and very windy day\n",
      "line 3, column 3",
    ],
    [
      "a lined-up row cut after its year",
      "year  a    b\n2001  1.6  2.6\n2002  1.7  2.7\n2003\n",
      'the row "2003" is too short',
    ],
    [
      "a first value in brackets",
      "c,growth\nPeru,(1.5)\nChad,2.5\nFiji,3.5\n",
      'line 2, column 2 (growth): "(1.5)" is not a number',
    ],
    [
      "a label with a space beside other words",
      "country code co2\nUnited States USA 5.5\nPeru PER 1.5\nChad TCD 0.1\nFiji FJI 0.2\n",
      "line 2, column 4: the row is too long",
    ],
    [
      "a label with a space and no header",
      "United States 5.5 330\nPeru 1.5 33\nChad 0.1 17\n",
      "line 1, column 4: the row is too long",
    ],
    [
      "a spreadsheet error alone in a row",
      "a,b\n1.5,2\n#REF!,\n",
      '"#REF!" is a spreadsheet error',
    ],
    ["a header that is too short", "a,b\n1,2,3\n4,5,6\n", "pass { header }"],
    ["decimal commas without quotes", "v\n1,5\n2,5\n", "line 2, column 2"],
    [
      "a word in the first row",
      "a,b\nx,oops\ny,1.5\nz,2.5\n",
      'line 2, column 2 (b): "oops" is not a number',
    ],
    ["1,234", 'a,b\n"1,234",2\n', '{ decimal: "." }'],
    [
      "a lined-up row that is too long",
      "a b\n1 2\n3 4 5\n6 7\n",
      "line 3, column 3: the row is too long",
    ],
    [
      "a short row that is not lined up",
      "a b c\n1 20.5 3\n400 5 6\n7 8\n",
      "line 4, column 3 (c): the row",
    ],
    [
      "records of two lines",
      " 1850  0.1  0.2  0.3\n 1850   22   23\n 1851  0.1  0.2  0.3\n 1851   22   23\n",
      "line 2, column 4",
    ],
    ["a totals row above a footer", "a,b\nx,1\nTotal,1\n\nSource: x\n", "keepTotals"],
    [
      "a quote that is never closed",
      'a,b\nx,1\n\nSource: y\n"z,2\nw,3\n',
      "line 5, column 1: a quote is opened",
    ],
    ["a stray quote", 'a,b\nx,1\ny,2"\n', "line 3, column 2 (b): a quote"],
    ["a web page", "<!DOCTYPE html>\n<p>1,2</p>", "this is a web page"],
  ]) {
    it(`are refused: ${fault}`, () => expect(() => read(content)).to.throw(message));
  }
});

describe("notesOf", () => {
  it("tells each decision, and nothing for a plain file", () => {
    expect(notesOf(read("a,b\nx,1\ny,\n"))).to.eql([]);
    expect(
      notesOf(read("A title\nYear,Flux,Id\n,Gt,\n1990,1.5 e,007\n1991,***,8\n\nSource: made up\n")),
    ).to.eql([
      '1 line of titles or notes above the table was skipped, starting with "A title".',
      "Line 3 was read as units, not data: Flux (Gt).",
      '1 footer line below the table was skipped, from line 7: "Source: made up".',
      "1 number in Flux was read without a flag (e).",
      '1 value of "***" in Flux was read as missing.',
      'The column Id was kept as text, because "007" on line 4 would lose digits as a number.',
    ]);
  });

  it("tells of a last row that may be made from the others", () => {
    const notes = (last) => notesOf(read(`site,kind,v\nA,x,1\nB,x,3\n${last}\n`)).join();
    for (const last of [",,4", "Average,,2", "All,Total,4"])
      expect(notes(last)).to.include("The last row, on line 4, was kept");
    for (const last of [",,5", "C,x,4"]) expect(notes(last)).to.equal("");
  });

  it("gives code that turns figures with a unit into numbers", () => {
    for (const [cells, numbers] of [
      [
        ["5 %", "12,5 %"],
        [5, 12.5],
      ],
      [
        ["12.5%", "-3%"],
        [12.5, -3],
      ],
      [
        ["$40", "$1.5"],
        [40, 1.5],
      ],
    ]) {
      const frame = read(`land;share\nA;${cells[0]}\nB;${cells[1]}\n`);
      const [, code] = /kept as text.* use (.*)\.$/.exec(notesOf(frame)[0]);
      expect(runInNewContext(code, { frame }).values).to.eql(numbers);
    }
  });

  it("follows rows picked from the frame, and nothing else", () => {
    const frame = read("A title\na,b\n1,2\n");
    expect(
      [frame.head(1), frame.column("a"), makeFrame([{ a: 1, b: 2 }])].map(
        (one) => notesOf(one).length,
      ),
    ).to.eql([1, 0, 0]);
    expect(() => notesOf([] as never)).to.throw("frame must be a frame");
  });
});

describe("valueNotesOf", () => {
  const content = "A title\nyear,a,b\n1990,-999,1.5 e\n1991,2.5,2.5\n";
  const ofA = "In the file, 1 value of −999 in a was read as missing.";

  it("gives only the notes that changed values, in the columns that are asked for", () => {
    const frame = read(content);
    expect(valueNotesOf(frame)).to.have.length(2).and.include(ofA);
    expect([valueNotesOf(frame, ["a"]), valueNotesOf(frame, ["year"])]).to.eql([[ofA], []]);
    expect(valueNotesOf(makeFrame([{ a: 1 }]))).to.eql([]);
  });

  it("follows what is made from the frame", () => {
    const frame = read(content);
    for (const made of [
      frame.column("a"),
      frame.loc({ columns: ["year", "a"] }),
      frame.query(frame.column("year").gt(1990)).drop({ columns: ["b"] }),
    ])
      expect(valueNotesOf(made)).to.eql([ofA]);
    expect(valueNotesOf(frame.addColumn("c", [1, 2]), ["a", "c"])).to.eql([ofA]);
    expect(valueNotesOf(frame.rename({ a: "z" }), ["z"])).to.eql([ofA]);
  });
});

describe("a frame's source", () => {
  it("is the file's name, or the option", () => {
    expect(sourceOf(read("a\n1\n")).credit).to.equal("table.csv");
    expect(sourceOf(read("a\n1\n", { source: "NOAA" })).credit).to.equal("NOAA");
  });

  it("is synthetic for the made-up files, under any name or credit", () => {
    for (const file of [syntheticFile, sampleFile("countries.csv")]) {
      const copy = newFile("");
      copyFileSync(file, copy);
      expect(sourceOf(readFrame(copy, { source: "NOAA" })).synthetic).to.equal(true);
    }
  });
});

describe("readFrame", () => {
  it("opens a gzipped file", () => expect(read(gzipSync("a,b\n1,2\n")).values).to.eql([[1, 2]]));

  it("reads back what toCSV writes", () => {
    const text = fc.constantFrom(
      "Korea, Rep.",
      "=1+1",
      "-x",
      " a ",
      'say "hi"',
      "a\nb",
      "a;b",
      "Peru",
      "x y z",
      "@me",
    );
    const number = fc.oneof(
      fc.double({ noNaN: true }).map((value) => value + 0),
      fc.integer({ min: -5, max: 2100 }),
    );
    const record = fc.record({
      name: text,
      v: fc.option(number, { nil: NaN }),
      ok: fc.boolean(),
      note: text,
    });
    fc.assert(
      fc.property(fc.array(record, { minLength: 1 }), (records) => {
        const [frame, path] = [makeFrame(records), newFile("")];
        frame.toCSV({ filePath: path });
        const back = readFrame(path);
        expect([back.columns, back.values]).to.eql([frame.columns, frame.values]);
      }),
      { seed: 6, numRuns: 200 },
    );
    expect(read('v\n1\n""\n2\n').values).to.eql([[1], [_], [2]]);
    expect(read('a,b\n"",\n1,2\n,\n').values).to.eql([
      [_, _],
      [1, 2],
    ]);
  });
});

describe("a point before three digits, among semicolons", () => {
  const file = (last) => `land;kt\nA;72.844\nB;${last}\n`;

  it("is told as a guess, which an option overrides", () => {
    expect(notesOf(read(file(980))).join())
      .to.include("72.844")
      .and.include('{ decimal: "," }');
    const told = read(file(980), { decimal: "," });
    expect([told.column("kt").values, notesOf(told)]).to.eql([[72_844, 980], []]);
  });

  it("is no guess where another figure settles it", () => {
    for (const last of ["0.125", "1234.567"]) expect(notesOf(read(file(last)))).to.eql([]);
  });
});

describe("a comma before three digits, among semicolons", () => {
  it("is told as a guess, unless another figure settles it", () => {
    const notes = (last) => notesOf(read(`land;pop\nA;72,844\nB;950\nC;${last}\n`)).join();
    expect(notes("1,200")).to.include("72,844").and.include('{ decimal: "." }');
    expect(notes("1,2")).to.equal("");
  });
});

describe("thousands separators", () => {
  it("are read, with a note, where one figure shows them", () => {
    for (const [content, numbers, example] of [
      ['c,v\nA,"1,234,567"\nB,"12,345"\n', [1_234_567, 12_345], "1,234,567"],
      ['c,v\nA,"12,345"\nB,"1,234.5"\n', [12_345, 1234.5], "1,234.5"],
      [
        "c;v\nA;1.234.567\nB;83.200.000\nC;512.345\n",
        [1_234_567, 83_200_000, 512_345],
        "1.234.567",
      ],
      ["c;v\nA;2.500\nB;1.234,5\n", [2500, 1234.5], "1.234,5"],
    ]) {
      const frame = read(content);
      expect(frame.column("v").values).to.eql(numbers);
      expect(notesOf(frame).join()).to.include(`separating thousands, as in ${example}`);
    }
  });

  it("are not, where another figure speaks against them", () => {
    expect(read("id,v\n1.234.567,1.5\n2.345.678,2.125\n").values).to.eql([
      ["1.234.567", 1.5],
      ["2.345.678", 2.125],
    ]);
    expect(() => read("c;v\nA;1,234,567\nB;12,345\nC;1,5\n")).to.throw("different decimal marks");
  });
});

describe("NA among text", () => {
  const column = (name, cells, options?) => {
    const frame = read(`${name},v\n${cells.map((cell) => `${cell},1\n`).join("")}`, options);
    return [frame.column(name).values, notesOf(frame).length];
  };

  it("is missing, with a note, unless the column is to be kept as written", () => {
    const cells = ["Asia", "NA", "n/a", "Nan"];
    expect(column("place", cells)).to.eql([["Asia", null, null, "Nan"], 2]);
    expect(column("place", cells, { text: ["place"] })).to.eql([cells, 0]);
  });

  it("is kept as a code among codes, with a note", () => {
    expect(column("c", ["PE", "NA", "N/A"])).to.eql([["PE", "NA", null], 2]);
    expect(column("iso2", ["NA", "NA"])).to.eql([["NA", "NA"], 1]);
    expect(column("c", ["PE", "NA"], { missing: "NA" })).to.eql([["PE", null], 1]);
  });
});
