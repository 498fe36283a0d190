import { expect, test } from "vitest";
import { searchTextOf } from "../../src/core/rules/players.ts";
import { looksLikeBib, searchTerms } from "../../src/core/rules/search.ts";

function finds(typed, details) {
  const text = searchTextOf({ name: "", team: null, bib: null, phone: null, ...details });
  return searchTerms(typed).every((term) => text.includes(term));
}

test.each([
  [
    "Siobhán O’Brien",
    ["obrien", "o'brien", "O’Brien", "o brien", "o`brien", "o´brien", "o'b", "O'Brien, Siobhan"],
  ],
  ["Sean OBrien", ["o'brien", "o brien"]],
  ["Anne-Marie Smith–Jones", ["annemarie", "anne marie", "smith-jones", "jones anne", "a.jones"]],
  ["Jan van der Berg", ["vanderberg", "van-der-berg", "berg, jan"]],
  ["Ian McDonald Jr.", ["mc donald", "mcdonald jr"]],
  ["Kaʻiulani", ["kaiulani", "ka'iulani"]],
  ["Jürgen Müller", ["muller", "mueller", "MÜLLER", "juergen muller", "mu\u0308ller"]],
  ["Joerg Mueller", ["müller", "muller", "jörg"]],
  ["Søren Åberg", ["soren", "soeren", "sören", "aberg", "aaberg"]],
  ["Groß", ["gross", "grosz", "GROẞ"]],
  ["Đorđe Šešić", ["dorde", "djordje", "sesic", "sheshich"]],
  ["Þórður Sæmundsson", ["thordur", "thorthur", "saemundsson"]],
  ["İpek Işık", ["ipek isik", "ishik", "IŞIK"]],
  ["Məmmədov", ["mammadov", "memmedov"]],
  ["Ħili Ŋoma", ["hili", "ngoma"]],
  ["Nguyễn Đức", ["nguyen duc"]],
  ["Muñoz", ["munoz", "munyoz"]],
  ["Νίκος Παπαδόπουλος", ["νικος", "ΝΙΚΟΣ", "νικοσ", "ΠΑΠΑΔΟΠΟΥΛΟΣ", "nikos papadopoulos"]],
  ["Κώστας", ["ΚΩΣ", "kostas"]],
  ["Пётр Чайковский", ["петр", "ЧАЙКОВСКИЙ", "petr", "pyotr", "chaykovsky", "chaikovskii"]],
  ["Юлия", ["yulia", "yuliya", "iuliia", "julia"]],
  ["Ґалина Григорів", ["галина", "григорив", "hryhoriv"]],
  ["أَحْمَد فاطمة", ["احمد", "أحمد", "فاطمه"]],
  ["علی کریمی", ["علي كريمي"]],
  ["שָׁלוֹם כהן", ["שלום", "כהנ"]],
  ["ज़ोया", ["जोया"]],
  ["サトウ・ケン", ["さとう", "ｻﾄｳ", "サトウケン", "satou"]],
  ["王 小明", ["王小明", "小明", "wang"]],
  ["김민준", ["민준", "minjun", "kim"]],
  ["Ｂｏ 🦉", ["bo", "🦉"]],
])("%s is found as people type it", (name, searches) => {
  expect(searches.filter((typed) => !finds(typed, { name }))).toEqual([]);
  expect(searches.filter((typed) => !finds(typed, { team: name }))).toEqual([]);
});

test.each([
  ["John Miller", ["joe", "muller", "mueller", "'", "-"]],
  ["Susan Zoltan", ["sue", "zoe"]],
  ["Tom Brien", ["o'brien"]],
  ["Bo 🦉", ["owl"]],
  ["かとう", ["さとう"]],
])("%s is not found by what is another name", (name, searches) => {
  expect(searches.filter((typed) => finds(typed, { name }))).toEqual([]);
});

test("a bib with letters is found with or without its hyphen", () => {
  const player = { name: "Ada", bib: "B-012", phone: "+447700900123" };
  expect(["b-1", "b12", "#b-12", "#B12 ada"].filter((typed) => !finds(typed, player))).toEqual([]);
  expect(finds("b-3", player)).toBe(false);
});

test("tells what may be a bib from a name", () => {
  expect(["7", "#042", "A-12", "12b", "１２", "3/1"].filter((typed) => !looksLikeBib(typed))).toEqual([]);
  expect(["", "ada", "team 5", "runner1", "07700 900123", "+447700900123"].filter(looksLikeBib)).toEqual([]);
});
