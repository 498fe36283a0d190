import iconv from "iconv-lite";
import { describe, expect, test } from "vitest";
import { read, report, summary, xlsx, zip } from "./support.ts";

const ADA = "Ada Quill|+447700900101";
const HEADER = ["Name", "Phone"];

describe("encodings", () => {
  const file = (names, encoding) =>
    iconv.encode(
      ["Name;Phone", ...names.map((name, n) => `${name};+44 7700 90010${n}`)].join("\r\n"),
      encoding,
    );
  const namesIn = async (...args) => (await report(...args)).players.map(({ name }) => name);

  test.each([
    ["windows-1252", "GB", "Zoë O’Neill"],
    ["windows-1252", "FR", "Éloïse Lœuillet,François Hélène,Michèle Côté"],
    ["windows-1252", "ES", "Íñigo Muñoz,Mª José Ibáñez"],
    ["windows-1252", "US", "Søren Ærø,Þóra Guðrún,João Conceição,Niccolò Forlì,Šárka Žák"],
    ["windows-1252", "PL", "Jürgen Weiß,Käthe Möller"],
    ["windows-1250", "PL", "Łucja Wrona,Michał Żółć"],
    ["windows-1250", "GB", "Łucja Wrona,Paweł Dąbrowski"],
    ["windows-1250", "CZ", "Jiří Dvořák"],
    ["windows-1250", "GB", "Jiří Dvořák,Zdeněk Růžička"],
    ["windows-1251", "GB", "Анна Петрова,Иван Смирнов"],
    ["windows-1251", "UA", "Олена Коваль"],
    ["windows-1253", "GR", "Ελένη Παππά"],
    ["windows-1253", "GB", "Ελένη Παππά,Γιώργος Νικολάου"],
    ["windows-1254", "TR", "Ayşe Yılmaz"],
    ["windows-1254", "DE", "Ayşe Yılmaz,Çağrı Şahin"],
    ["windows-1255", "IL", "דנה לוי"],
    ["windows-1256", "EG", "ليلى حسن"],
    ["windows-1257", "LT", "Rūta Žukauskaitė"],
    ["macintosh", "DE", "Jürgen Weiß,René Groß,Käthe Möller"],
    ["cp850", "DE", "Jürgen Weiß,René Groß,Käthe Möller"],
    ["shift_jis", "JP", "山田 花子,さとう けん"],
    ["gb18030", "CN", "李明,王芳"],
    ["euc-kr", "KR", "김민준,이서연"],
    ["utf-16le", "GB", "李明,Zoë"],
    ["utf-16be", "GB", "李明,Zoë"],
    ["utf-32", "GB", "李明,Zoë"],
  ])("%s in %s: %s", async (encoding, country, names) => {
    expect(await namesIn(file(names.split(","), encoding), country)).toEqual(names.split(","));
  });

  test("a stray Windows byte in UTF-8 costs no letter", async () => {
    const bytes = Buffer.concat([file(["Jürgen Weiß", "李明"], "utf-8"), Buffer.from("\nZo\xeb;", "latin1")]);
    expect(await namesIn(bytes)).toEqual(["Jürgen Weiß", "李明", "Zoë"]);
  });

  test("a guess is reported, and can be overruled", async () => {
    const bytes = file(["Győző"], "windows-1250");
    expect((await read(bytes)).codePage).toBe("windows-1252");
    expect(await namesIn(bytes, "GB", { codePage: "windows-1250" })).toEqual(["Győző"]);
  });
});

describe("workbooks", () => {
  test("numeric cells keep their digits, unless those were already lost", async () => {
    const rows = [
      ["Night Hunt"],
      [],
      ["Name", "Phone", "Bib"],
      ["Ada Quill", 7700900101, 7],
      ["Ben Okafor", { raw: "4.47700900102E+11" }, { raw: "8.0" }],
      [],
      ["Cy Adler", { raw: "4.47701E+11" }, 9],
    ];
    expect(await summary(xlsx({ Sheet1: rows }))).toEqual([
      `${ADA}|7`,
      "Ben Okafor|+447700900102|8",
      "7:phone_digits_lost",
    ]);
  });

  test("the roster is found among other sheets, and another can be chosen", async () => {
    const others = [HEADER, ["Pat Reed", "07700 900901"], ["Lee Park", "07700 900902"]];
    const sheets = {
      Notes: [["Read me first"], ["Bring a torch"]],
      Empty: [],
      Marshals: others,
      "Cancelled entries": others,
      Draft: others,
      Sheet5: [HEADER, ["Ada Quill", "07700 900101"]],
    };
    const book = xlsx(sheets, { hidden: ["Draft"] });
    expect(await summary(book)).toEqual([ADA]);
    expect(await read(book, "GB", { sheet: "Marshals" })).toMatchObject({
      rowCount: 2,
      sheets: ["Notes", "Marshals", "Cancelled entries", "Sheet5"],
    });
  });

  test("lines pasted into one column are read as a list, or as the CSV that they are", async () => {
    expect(await summary(xlsx({ A: [["Ada Quill 07700 900101"]] }))).toEqual([ADA]);
    expect(await summary(xlsx({ A: [["Name,Phone,Bib"], ["Ada Quill,07700 900101,7"]] }))).toEqual([
      `${ADA}|7`,
    ]);
  });
});

describe("what cannot be read", () => {
  const hex = (text) => Buffer.from(text.padEnd(64, "0"), "hex");
  const farCell =
    '<worksheet><sheetData><row r="1048576"><c r="XFD1048576"><v>1</v></c></row></sheetData></worksheet>';
  const rows = (count) => `Name,Bib\n${"Ada,\n".repeat(count)}`;

  test.each([
    ["the start of an .xls", () => hex("d0cf11e0a1b11ae1"), "file_damaged", /damaged/],
    [
      "a locked workbook",
      () => Buffer.concat([hex("d0cf11e0a1b11ae1"), Buffer.from("EncryptedPackage", "utf16le")]),
      "file_unsupported",
      /password/,
    ],
    ["a web page", () => "<html><p>Please sign in", "file_unsupported", /web page with no table/],
    ["a .pptx", () => zip({ "ppt/presentation.xml": "" }), "file_unsupported", /presentation/],
    ["a .numbers", () => zip({ "Index/Document.iwa": "" }), "file_unsupported", /Numbers.*Export To/],
    ["a .docx", () => zip({ "word/document.xml": "" }), "file_unsupported", /document.*paste/],
    ["a zipped CSV", () => zip({ "roster.csv": "" }), "file_unsupported", /Unpack/],
    ["a PNG", () => hex("89504e470d0a1a0a"), "file_unsupported", /picture.*CSV/],
    ["a JPEG", () => hex("ffd8ffe0"), "file_unsupported", /picture/],
    ["a HEIC", () => hex("000000186674797068656963"), "file_unsupported", /picture/],
    ["a PDF", () => "%PDF-1.7", "file_unsupported", /PDF/],
    ["a program", () => hex("7f454c46020101"), "file_unsupported", /neither text/],
    ["nothing", () => "", "file_empty", /nothing/],
    ["only separators", () => "\ufeff;;;\r\n \r\n", "file_empty", /nothing/],
    ["half a workbook", () => xlsx({ A: [HEADER] }).subarray(0, 300), "file_damaged", /damaged/],
    ["an open quote", () => 'Name,Phone\n\n"Ada,07700 900101\nBen,07700 900102', "quote_unclosed", /line 3/],
    [
      "an open quote before another",
      () => 'Name,Phone\n"Ada,07700 900101\n"Okafor, Ben",07700 900102',
      "quote_unclosed",
      /line 2/,
    ],
    ["over 10 MB", () => Buffer.alloc(10 * 1024 * 1024 + 1, "a"), "file_too_large", /10 MB/],
    ["one row too many", () => rows(50_001), "too_many_rows", /50,000/],
    ["far too many rows", () => rows(2_000_000), "too_many_rows", /50,000/],
    ["too many lines", () => "Ada 07700 900101\n".repeat(60_000), "too_many_rows", /50,000/],
    ["too many sheet rows", () => xlsx({ A: Array(60_000).fill([1]) }), "too_many_rows", /50,000/],
    ["too many columns", () => `Name,Phone${",x".repeat(600)}`, "too_many_columns", /500/],
    [
      "a workbook that swells",
      () => xlsx({ A: [HEADER] }, { extraParts: { "xl/a.xml": new Uint8Array(101 * 1024 * 1024) } }),
      "workbook_too_large",
      /100 MB/,
    ],
    [
      "a cell in the far corner",
      () => xlsx({ A: [] }, { extraParts: { "xl/worksheets/sheet1.xml": farCell } }),
      "workbook_too_large",
      /far from/,
    ],
  ])("%s", async (_, content, code, message) => {
    expect(await report(content())).toEqual({
      players: [],
      problems: [{ row: null, code, message: expect.stringMatching(message) }],
    });
  });

  test("empty rows do not count towards the limit", async () => {
    expect(await summary(`Name,Phone\n${'"",""\n'.repeat(120_000)}Ada Quill,07700 900101`)).toEqual([ADA]);
  });

  test("50,000 rows are taken", async () => {
    expect((await read(rows(50_000))).entries).toHaveLength(50_000);
  });
});
