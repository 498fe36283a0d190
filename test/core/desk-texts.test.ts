import { expect, test } from "vitest";
import { possibleBibKeys, readBibList } from "../../src/core/rules/bib-lists.ts";
import { placesCalled, readDeskText } from "../../src/core/rules/desk-texts.ts";
import { bibKey } from "../../src/core/rules/search.ts";

test.each([
  ["42", { verb: "tap", list: "42" }],
  [" #042\n", { verb: "tap", list: "#042" }],
  ["４２ ١٧", { verb: "tap", list: "42 17" }],
  ["", { verb: "tap", list: "" }],
  ["SEEN 42", { verb: "seen", list: "42" }],
  ["seen: 42, 17", { verb: "seen", list: "42, 17" }],
  ["Seen42", { verb: "seen", list: "42" }],
  ["seen#42", { verb: "seen", list: "#42" }],
  ["Seen\n42\n17", { verb: "seen", list: "42\n17" }],
  ["SEEN", { verb: "seen", list: "" }],
  ["Undo 42.", { verb: "undo", list: "42." }],
  ["undone 42", { verb: "tap", list: "undone 42" }],
  ["AT Old  Bridge", { verb: "at", place: "Old Bridge" }],
  ["at 2", { verb: "at", place: "2" }],
  ["At", { verb: "at", place: "" }],
  ["AT12", { verb: "tap", list: "AT12" }],
  ["AT-12", { verb: "tap", list: "AT-12" }],
  ["Attic", { verb: "tap", list: "Attic" }],
  ["WHO", { verb: "who" }],
  ["who?", { verb: "who" }],
  ["#who", { verb: "tap", list: "#who" }],
  ["who is 42", { verb: "tap", list: "who is 42" }],
  ["Help!", { verb: "help" }],
  ["?", { verb: "help" }],
  ["help 42 is hurt", { verb: "tap", list: "help 42 is hurt" }],
])("%j is read as %j", (body, command) => {
  expect(readDeskText(body)).toEqual(command);
});

const BIBS = ["1", "2", "12", "17", "042", "108", "A12", "B-07", "RED", "7b", "5 10", "5", "10", "30 31"];

function read(list) {
  const keys = possibleBibKeys(list);
  const roster = BIBS.filter((bib) => keys.includes(bibKey(bib))).map((bib) => ({ bib }));
  return readBibList(list, roster).match(
    ({ found, unknown }) => [...found.map(({ bib }) => bib), ...unknown.map((bib) => `?${bib}`)].join("|"),
    ({ doubt }) => doubt,
  );
}

test.each([
  ["42", "042"],
  ["#042", "042"],
  ["# 42", "042"],
  ["0042.", "042"],
  ["42 17 108", "042|17|108"],
  ["42,17;108", "042|17|108"],
  ["42\r\n17\n", "042|17"],
  ["#42#17", "042|17"],
  ["42 and 17 & 108", "042|17|108"],
  ["42 42 042", "042"],
  ["(42)", "042"],
  ["1 2", "1|2"],
  ["12", "12"],
  ["42 999 17", "042|17|?999"],
  ["a12", "A12"],
  ["A 12", "A12"],
  ["a 012 17", "A12|17"],
  ["b-7", "B-07"],
  ["7B", "7b"],
  ["red 42", "RED|042"],
  ["C9", "?C9"],
  ["#blue", "?blue"],
  ["1-2", "?1-2"],
  ["10:17", "?10:17"],
  ["1.2", "?1.2"],
  ["30 31", "30 31"],
  ["510", "5 10"],
  ["5, 10", "5|10"],
  ["#5 #10", "5|10"],
  ["5 10", "one_or_two"],
  ["17 5 10", "one_or_two"],
  ["", "not_a_list"],
  ["#", "not_a_list"],
  ["blue", "not_a_list"],
  ["42?", "?42?"],
  ["back in 10", "not_a_list"],
  ["not 42", "not_a_list"],
  ["42 is hurt", "not_a_list"],
  ["#42 is hurt", "not_a_list"],
  ["UNDI 42", "not_a_list"],
  ["42 or 17", "not_a_list"],
  ["1 - 12", "not_a_list"],
  ["👍", "not_a_list"],
])("the list %j means %s", (list, meaning) => {
  expect(read(list)).toBe(meaning);
});

const PLACES = [
  ...["Start", "Bridge", "Old Bridge", "Café Noël", "CP 1", "CP 10", "Mill", "Millpond"].map((name) => ({
    name,
    gameName: "Hike",
  })),
  { name: "Start", gameName: "Night Run" },
];

test.each([
  ["bridge", ["Bridge"]],
  ["old", ["Old Bridge"]],
  ["OLDBRIDGE.", ["Old Bridge"]],
  ["bri", ["Bridge", "Old Bridge"]],
  ["cafe noel", ["Café Noël"]],
  ["1", ["CP 1"]],
  ["cp01", ["CP 1"]],
  ["cp", ["CP 1", "CP 10"]],
  ["mill", ["Mill"]],
  ["mil", ["Mill", "Millpond"]],
  ["start", ["Start", "Start"]],
  ["Start (Night Run)", ["Start"]],
  ["start night", ["Start"]],
  ["night", []],
  ["summit", []],
  ["bridge 42", []],
  ["", []],
])("AT %j could be %j", (typed, names) => {
  expect(placesCalled(typed, PLACES).map(({ name }) => name)).toEqual(names);
});
