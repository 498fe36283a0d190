import { readFileSync } from "node:fs";
import { CFB, utils, write } from "@e965/xlsx";
import iconv from "iconv-lite";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { explain } from "../../../src/core/wording/reasons.ts";
import { openFile } from "../../../src/organise/files/open-file.ts";
import { summary, xlsx, zip } from "../roster/support.ts";

const SAVED = ["xls", "xlsx", "ods", "fods"];
const sample = (kind) => readFileSync(new URL(`../../samples/workbooks/entries.${kind}`, import.meta.url));
const opened = (content) => openFile(Buffer.from(content), "GB");
const refusalOf = async (content) => explain((await opened(content))._unsafeUnwrapErr()[0]);

/** Each sheet's rows, with the row's number in front. */
async function sheetsIn(content) {
  const { sheets } = (await opened(content))._unsafeUnwrap();
  return Object.fromEntries(
    sheets.map(({ name, rows }) => [name, rows.map(({ number, cells }) => [number, ...cells].join("|"))]),
  );
}

function excel(bookType, rows, settings = {}) {
  const book = { ...utils.book_new(utils.aoa_to_sheet(rows), "A"), Workbook: { WBProps: settings } };
  return write(book, { bookType, type: "buffer" });
}

describe.each(SAVED)("a real .%s", (kind) => {
  // The clocks of the first skip an hour of the sample, and the others lie a day apart.
  test.each(["Europe/London", "Pacific/Kiritimati", "Pacific/Pago_Pago"])(
    "reads alike in %s",
    async (zone) => {
      vi.stubEnv("TZ", zone);
      onTestFinished(() => vi.unstubAllEnvs());
      expect(await sheetsIn(sample(kind))).toEqual({
        Entries: [
          "1|Night Hunt",
          "4|Name|Phone|Team|Bib|Paid",
          "5|Ada Quill|07700 900101|Fox & Hare|7|14:05:09",
          "6|Zoë Łąka|+12025550102||8|2026-03-29",
          "7|Ben Okafor|447700900103|||2026-03-29 01:30:00",
          "8|李明 🦊|07700 900104|9|9|2026-06-13 00:00:00",
          "9|Cy Adler|#DIV/0!|Night\nOwls||26:30:00",
        ],
        Notes: ["1|Bring a torch"],
      });
    },
  );

  test("is a roster, in which a merged team holds for each of its rows", async () => {
    expect(await summary(sample(kind))).toEqual([
      "Ada Quill|+447700900101|7|Fox & Hare",
      "Zoë Łąka|+12025550102|8|Fox & Hare",
      "Ben Okafor|+447700900103",
      "李明 🦊|+447700900104|9|9",
      "9:phone_invalid",
    ]);
  });

  test("that is cut short is refused", async () => {
    const whole = sample(kind);
    expect(await refusalOf(whole.subarray(0, whole.length * 0.6))).toMatch(/damaged or incomplete/);
  });
});

describe.each(["xls", "xlsx"])("a number in an .%s", (kind) => {
  test.each([
    [123456789012345, "General", "123456789012345"],
    [7700900101, "#,##0.00", "7700900101"],
    [7700900101, '"+44 "0', "+44 7700900101"],
    [2025550103, "[<=9999999]###\\-####;\\(###\\)\\ ###\\-####", "(202) 555-0103"],
    [7, "000", "007"],
    [12, "Standard", "12"],
    [100, "0.00", "100"],
    [12, '[Red]0" days"', "12"],
    [-1.2345678, "0.0", "-1.2345678"],
    [0.1 + 0.2, "General", "0.3"],
    [0, "h:mm", "00:00:00"],
    [9.5 / 24 - 1e-9, "h:mm", "09:30:00"],
    [1 + 1 / 48, "hh:mm", "00:30:00"],
    [5 / 1440, "mm:ss", "00:05:00"],
    [46186, "[$-F800]dddd\\,\\ mmmm\\ dd\\,\\ yyyy", "2026-06-13"],
    [46186.75, "dd/mm/yyyy", "2026-06-13 18:00:00"],
    [46186.75, "hh:mm", "2026-06-13 18:00:00"],
    [7700900101, "dd/mm/yyyy", "7700900101"],
  ])("%d in the format %s is %s", async (v, z, text) => {
    expect(await sheetsIn(excel(kind, [[{ t: "n", v, z }]]))).toEqual({ A: [`1|${text}`] });
  });
});

describe("Excel", () => {
  test("an old Mac counts its days from 1904", async () => {
    const cells = [
      { t: "n", v: 44724.5, z: "yyyy-mm-dd hh:mm" },
      { t: "n", v: 0.5, z: "hh:mm" },
    ];
    expect(await sheetsIn(excel("xlsx", [cells], { date1904: true }))).toEqual({
      A: ["1|2026-06-13 12:00:00|12:00:00"],
    });
  });

  test("Excel 95 is read", async () => {
    expect(await sheetsIn(excel("biff5", [["Ada Quill", 7700900101]]))).toEqual({
      A: ["1|Ada Quill|7700900101"],
    });
  });

  /** One column of text with no container round it, as old sites write it. */
  function bare(texts, codePage = undefined) {
    const words = (...numbers) => Buffer.from(Uint16Array.from(numbers).buffer);
    const record = (type, ...parts) => [words(type, Buffer.concat(parts).length), ...parts];
    return Buffer.concat([
      ...record(0x809, words(0, 0x10, 0, 0)),
      ...(codePage ? record(0x42, words(codePage)) : []),
      ...texts.flatMap((text, row) => record(0x204, words(row, 0, 0, text.length), text)),
      ...record(0x0a),
    ]);
  }

  test.each([
    ["Zoë O’Neill", 1252, undefined],
    ["Анна Петрова", 1251, 1251],
  ])("bare records give %s in code page %d", async (name, written, stated) => {
    const file = bare([iconv.encode(name, `cp${written}`)], stated);
    expect(Object.values(await sheetsIn(file))).toEqual([[`1|${name}`]]);
  });

  test("an .xlsx keeps its texts in place after an empty one, and a link adds no cells", async () => {
    const cells = '<c r="A1" t="s"><v>1</v></c><c r="B1" t="e"><v>#NAME?</v></c>';
    const links = '<hyperlinks><hyperlink ref="A1:XFD1048576" location="A1"/></hyperlinks>';
    const extraParts = {
      "xl/sharedStrings.xml": "<sst><si/><si><t>Ada &#x1F98A;</t></si></sst>",
      "xl/worksheets/sheet1.xml": `<worksheet><sheetData><row r="1">${cells}</row></sheetData>${links}</worksheet>`,
    };
    expect(await sheetsIn(xlsx({ A: [] }, { extraParts }))).toEqual({ A: ["1|Ada 🦊|#NAME?"] });
  });

  test("an .xlsx may spell any letter by its number, in any kind of cell", async () => {
    const name = "Zo&#235; &#x141;&#261;ka &#26446;";
    const cells = `<c r="A1" t="str"><v>${name}</v></c><c r="B1" t="inlineStr"><is><t>${name}</t></is></c>`;
    const extraParts = {
      "xl/worksheets/sheet1.xml": `<worksheet><sheetData><row r="1">${cells}</row></sheetData></worksheet>`,
    };
    expect(await sheetsIn(xlsx({ A: [] }, { extraParts }))).toEqual({ A: ["1|Zoë Łąka 李|Zoë Łąka 李"] });
  });

  test("the XML of 2003 is read, less its comments and hidden sheets", async () => {
    const text = (words) => `<Data ss:Type="String">${words}</Data>`;
    const book = `<Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet" xmlns:ss="urn:schemas-microsoft-com:office:spreadsheet">
      <Styles><Style ss:ID="t"><NumberFormat ss:Format="Short Time"/></Style></Styles>
      <Worksheet ss:Name="A"><Table><Row ss:Index="2">
        <Cell>${text("Zoë &amp; 李")}<Comment><ss:Data>Paid</ss:Data></Comment></Cell>
        <Cell ss:Index="3"><Data ss:Type="Number">447700900101</Data></Cell>
        <Cell ss:StyleID="t"><Data ss:Type="DateTime">1899-12-31T09:30:00.000</Data></Cell>
        <Cell>${text("<![CDATA[Fox & Hare]]>")}</Cell>
      </Row></Table></Worksheet>
      <Worksheet ss:Name="B"><Table><Row><Cell>${text("Old")}</Cell></Row></Table>
        <WorksheetOptions><Visible>SheetHidden</Visible></WorksheetOptions></Worksheet></Workbook>`;
    expect(await sheetsIn(book)).toEqual({ A: ["2|Zoë & 李||447700900101|09:30:00|Fox & Hare"] });
  });

  function container(name, content = Buffer.alloc(64)) {
    const file = CFB.utils.cfb_new();
    CFB.utils.cfb_add(file, name, content);
    return CFB.write(file, { type: "buffer" });
  }
  /** The record that opens a workbook, then the one that says how the rest is enciphered. */
  const enciphered = Buffer.from(`0908100000060500${"0".repeat(24)}2f000600000011112222`, "hex");
  const broken = { "xl/worksheets/sheet1.xml": '<worksheet><sheetData><row r="1">' };

  test.each([
    ["a Word file", () => container("WordDocument"), /word processor's document/],
    ["a PowerPoint file", () => container("PowerPoint Document"), /presentation/],
    ["an .xls with a password", () => container("Workbook", enciphered), /password/],
    ["an .xlsx with a password", () => container("EncryptedPackage"), /password/],
    ["an .xlsx with a broken sheet", () => xlsx({ A: [] }, { extraParts: broken }), /damaged/],
    ["an .xls of too many rows", () => bare(Array(50_100).fill(Buffer.from("x"))), /50,000 rows/],
  ])("%s is refused", async (_, content, words) => {
    expect(await refusalOf(content())).toMatch(words);
  });
});

describe("a damaged .xls", () => {
  /** The sample's records, with the first of one type changed to another. */
  function retyped(type, other) {
    const records = Buffer.from(CFB.find(CFB.parse(sample("xls")), "Workbook").content);
    let at = 0;
    while (records.readUInt16LE(at) !== type) at += 4 + records.readUInt16LE(at + 2);
    records.writeUInt16LE(other, at);
    return records;
  }

  test.each([
    ["a style that has become a formula", () => retyped(0xe0, 0x06)],
    ["a style that has become an older formula", () => retyped(0xe0, 0x206)],
    ["a sheet that has lost its name", () => retyped(0x85, 0x86)],
    ["a part that never ends", () => retyped(0x0a, 0x0b)],
  ])("with %s is refused", async (_, content) => {
    expect(await refusalOf(content())).toMatch(/damaged/);
  });

  test("is read in silence if its cells are sound", async () => {
    const notices = vi.spyOn(console, "error");
    onTestFinished(() => notices.mockRestore());
    expect(await sheetsIn(retyped(0x31, 0x7777))).toEqual(await sheetsIn(sample("xls")));
    expect(notices).not.toHaveBeenCalled();
  });
});

describe("OpenDocument", () => {
  const content = (body) =>
    `<office:document-content><office:body>${body}</office:body></office:document-content>`;
  const table = (rows) => `<table:table table:name="A">${rows}</table:table>`;
  const book = (tables) =>
    zip({ "content.xml": content(`<office:spreadsheet>${tables}</office:spreadsheet>`) });
  const row = (cells, times = 1) =>
    `<table:table-row table:number-rows-repeated="${times}">${cells}</table:table-row>`;
  const cell = (text, times = 1, more = "") =>
    `<table:table-cell table:number-columns-repeated="${times}" ${more}><text:p>${text}</text:p></table:table-cell>`;

  test("repeats are counted when empty, and written out when filled", async () => {
    const rows = row(cell("", 16_384), 1_000_000) + row(cell("", 2) + cell("x", 2) + cell("", 16_000), 2);
    expect(await sheetsIn(book(table(rows)))).toEqual({ A: ["1000001|||x|x", "1000002|||x|x"] });
  });

  test("only what a cell shows is its text", async () => {
    const cells = [
      cell('<text:a>Ada</text:a><text:s text:c="999999999"/>Quill<text:line-break/>Jr'),
      "<table:covered-table-cell><text:p>Under</text:p></table:covered-table-cell>",
      "<table:table-cell><draw:frame><text:p>Caption</text:p></draw:frame></table:table-cell>",
      cell("#NAME?", 1, 'office:value-type="float" office:value="0" calcext:value-type="error"'),
      cell("WAHR", 1, 'office:value-type="boolean" office:boolean-value="true"'),
    ];
    const rows = `<table:table-header-rows>${row(cells.join(""))}</table:table-header-rows>`;
    expect(await sheetsIn(book(table(rows)))).toEqual({ A: ["1|Ada Quill\nJr|||#NAME?|true"] });
  });

  const manifest = "<manifest:manifest><manifest:encryption-data/></manifest:manifest>";
  test.each([
    ["a million filled rows", () => book(table(row(cell("x"), 1_000_000))), /50,000 rows/],
    ["a billion filled columns", () => book(table(row(cell("x", 1e9)))), /far from/],
    [
      "a cell far down and across",
      () => book(table(row("", 1e6) + row(cell("", 99) + cell("x")))),
      /far from/,
    ],
    ["long text repeated", () => book(table(row(cell("x".repeat(900), 400), 40_000))), /100 MB/],
    ["many full sheets", () => book(table(row(cell("x".repeat(900)), 50_000)).repeat(500)), /100 MB/],
    ["a password", () => zip({ "content.xml": "?", "META-INF/manifest.xml": manifest }), /password/],
    ["a newer password", () => zip({ mimetype: "", "encrypted-package": "?" }), /password/],
    ["entities", () => zip({ "content.xml": `<!DOCTYPE a [<!ENTITY b "c">]>${content("")}` }), /entities/],
    ["no content", () => zip({ mimetype: "", "content.xml": "" }), /damaged/],
    ["text", () => zip({ "content.xml": content("<office:text/>") }), /word processor/],
    ["slides", () => zip({ "content.xml": content("<office:presentation/>") }), /presentation/],
  ])("one with %s is refused", async (_, file, words) => {
    expect(await refusalOf(file())).toMatch(words);
  });

  test("one with too many columns is no roster", async () => {
    expect(await summary(book(table(row(cell("x", 16_384)))))).toEqual(["null:too_many_columns"]);
  });
});

describe("a web page saved as .xls", () => {
  test("has a sheet for each table, however loosely it is written", async () => {
    const page = `<!-- Export --><meta charset=utf-8><style>td { color: red }</style>
      <TABLE><TR><TH COLSPAN=2>Name<TH>Phone
      <TR><TD ROWSPAN=2>Fox &amp; Hare<TD><b>Zo&euml;</b>
        O&#39;Neill<script>track()</script><TD>07700&nbsp;900101
      <TR><TD>Ben<br>Okafor<TD>007</TABLE><table><td>Total</table>`;
    expect(await sheetsIn(page)).toEqual({
      "Table 1": ["1|Name||Phone", "2|Fox & Hare|Zoë O'Neill|07700 900101", "3||Ben\nOkafor|007"],
      "Table 2": ["1|Total"],
    });
  });

  test("does not give a merged name or phone to a second player", async () => {
    const page = `<table><tr><td>Name<td>Phone<td>Team
      <tr><td>Ada Quill<td rowspan=2>07700 900101<td rowspan=3>Foxes
      <tr><td rowspan=2>Ben Okafor<tr><td>07700 900103<tr><td>Cy Adler</table>`;
    expect(await summary(page)).toEqual([
      "Ada Quill|+447700900101||Foxes",
      "Ben Okafor|||Foxes",
      "Cy Adler",
      "4:name_missing",
    ]);
  });

  test.each([
    ["too many rows", `<table>${"<tr><td>x".repeat(60_000)}`, /50,000 rows/],
    ["endless nesting", `<table><td>${"<b>".repeat(1_000_000)}`, /too long/],
  ])("is refused with %s", async (_, page, words) => {
    expect(await refusalOf(page)).toMatch(words);
  });
});

describe("a KMZ", () => {
  const kml = (name) => `<?xml version="1.0"?><kml name="${name}"/>`;

  test.each([
    [{ "files/a.kml": kml("other"), "doc.kml": kml("Zoë"), "images/a.png": "" }],
    [{ "__MACOSX/._a.kml": "?", "A.KML": kml("Zoë"), "b.kml": kml("other") }],
  ])("gives its main document", async (parts) => {
    expect((await opened(zip(parts)))._unsafeUnwrap()).toMatchObject({
      kind: "xml",
      root: { name: "kml", attributes: { name: "Zoë" } },
    });
  });

  test("is refused past 10 MB unpacked", async () => {
    expect(await refusalOf(zip({ "doc.kml": kml("x".repeat(10 * 1024 * 1024)) }))).toMatch(/KMZ.*10 MB/);
  });
});
