import { describe, expect, test } from "vitest";
import { kindCalled } from "../../../src/organise/course-files/readers/places.ts";
import { xlsx } from "../roster/support.ts";
import {
  at,
  control,
  course,
  gpx,
  iof,
  LONG,
  names,
  read,
  reasons,
  reasonsFor,
  runs,
  stop,
  trk,
  WAYPOINTS,
  wpt,
} from "./support.ts";

const rte = (name, ...points) =>
  `<rte><name>${name}</name>${points.map(([called, position]) => wpt(called, position, "", "rtept")).join("")}</rte>`;
const routesIn = ({ routes }) => routes.map(({ name, stops }) => `${name}: ${names(stops).join(" ")}`);

describe("GPX", () => {
  test("waypoints are checkpoints, and one marked twice is one", async () => {
    const file = await read(
      gpx(
        wpt("Water", at(0, 0), "<desc>Key under the mat</desc>"),
        wpt("water", at(5, 5)),
        wpt("Water", at(900, 0)),
        wpt("", at(1, 900), "<type>Finish line</type>"),
        `<wpt lat="" lon="x"><cmt>Gate</cmt></wpt>`,
      ),
    );
    expect(file.places).toEqual([
      { name: "Water", position: at(0, 0), settings: {} },
      { name: "Water", position: at(900, 0), settings: {} },
      { name: "Checkpoint 3", position: at(1, 900), settings: { kind: "finish" } },
      { name: "Gate", settings: {} },
    ]);
  });

  test("a rte of places is a route, with or without waypoints", async () => {
    const loop = rte("Eight", ["Start", at(0, 0)], ["Abbey", at(1000, 1000)], ["Start", at(0, 0)]);
    for (const file of [await read(gpx(loop)), await read(gpx(WAYPOINTS, loop))]) {
      expect(routesIn(file)).toEqual(["Eight: Start Abbey Start"]);
      expect(file.tracks).toEqual([]);
    }
  });

  test.each(["", "RPT001", "WPT12", "Waypoint 3", "Route Point 4", "017", "Turn left onto Church Street"])(
    "a rte with a point called %j is a track",
    async (name) => {
      const file = await read(gpx(rte("Walk", ["Start", at(0, 0)], [name, at(50, 0)])));
      expect(file).toMatchObject({
        places: [],
        routes: [],
        tracks: [{ name: "Walk", lines: [[at(0, 0), at(50, 0)]] }],
      });
    },
  );

  test("waypoints that are directions are left out, with a warning", async () => {
    const called = ["Left", "Slight Right", "Turn left onto Mill Lane", "Straight", "Left bank", "Mill"];
    const file = await read(
      gpx(
        called.map((name, n) => wpt(name, at(100 * n, 0), "<type>Dot</type>")),
        wpt("Right", at(0, 900), "<type>control</type>"),
      ),
    );
    expect(names(file.places)).toEqual(["Left bank", "Mill", "Right"]);
    expect(file.warnings).toEqual([{ reason: "course_cues", values: { count: 4 } }]);
  });

  test("a line that is saved as a rte and as a track is one track", async () => {
    const line = rte("Walk", ["RPT1", at(0, 0)], ["RPT2", at(0, 90)]);
    const file = await read(gpx(line, trk("Walk", LONG.slice(0, 10))));
    expect(file.tracks).toMatchObject([{ name: "Walk", lines: [LONG.slice(0, 10)] }]);
  });

  test.each(["Mill", ""])("a Garmin rte from %j is drawn along its roads", async (name) => {
    const { latitude, longitude } = at(0, 500);
    const road = `<extensions><x:RoutePointExtension><x:rpt lat="${latitude}" lon="${longitude}"/></x:RoutePointExtension></extensions>`;
    const points = wpt(name, at(0, 0), road, "rtept") + wpt("Ford", at(500, 500), "", "rtept");
    const file = await read(gpx(`<rte><name>Ride</name>${points}</rte>`));
    expect(file.tracks).toMatchObject([{ name: "Ride", lines: [[at(0, 0), at(0, 500), at(500, 500)]] }]);
    expect(routesIn(file)).toEqual(name ? ["Ride: Mill Ford"] : []);
  });

  test("a track keeps its breaks, and one with no length is none", async () => {
    const lines = [LONG.slice(0, 3), LONG.slice(50, 52)];
    expect((await read(gpx(trk("", ...lines), trk("Dot", [at(0, 0)])))).tracks).toMatchObject([
      { name: "Track 1", lines },
    ]);
  });
});

test("KML gives its pins and lines from any folder, longitude first", async () => {
  const pin = (name, where) =>
    `<Placemark><name>${name}</name><Point><coordinates>${where}</coordinates></Point></Placemark>`;
  const file = await read(`<kml xmlns="http://www.opengis.net/kml/2.2" xmlns:gx="x"><Document>
    <Folder><Folder>${pin("<![CDATA[Fox & Hounds]]>", "\n -0.62, 54.48, 0\n")}</Folder></Folder>
    <Placemark><name>Car park</name><Polygon><LinearRing><coordinates>1,2 3,4 1,2</coordinates></LinearRing></Polygon></Placemark>
    <Folder><name>Recorded</name><Folder><name>Points</name>${pin("Recorded-0", "-0.6,54.4")}</Folder>
      <Placemark><MultiGeometry><LineString><coordinates>-0.6,54.4,9
      -0.7,54.5,9</coordinates></LineString></MultiGeometry></Placemark></Folder>
    <Placemark><name>Run</name><gx:Track><gx:coord>-0.1 54.1 3</gx:coord><gx:coord>-0.2 54.2 3</gx:coord></gx:Track></Placemark>
  </Document></kml>`);
  const p = (latitude, longitude) => ({ latitude, longitude });
  expect(file.places).toMatchObject([{ name: "Fox & Hounds", position: p(54.48, -0.62) }]);
  expect(file.tracks).toMatchObject([
    { name: "Recorded", lines: [[p(54.4, -0.6), p(54.5, -0.7)]] },
    { name: "Run", lines: [[p(54.1, -0.1), p(54.2, -0.2)]] },
  ]);
});

describe("IOF course data", () => {
  test("gives controls their kinds, and courses their stops and classes", async () => {
    const file = await read(
      iof(
        [
          control("S1", at(0, 0)),
          control(31, at(100, 0)),
          control("X1", at(9, 9), "CrossingPoint"),
          control("F1", at(5, 5)),
        ],
        course("A", [31, "X1", 32, 31], "<CourseFamily>Long</CourseFamily>"),
        course("A", [32], "<CourseFamily>Short</CourseFamily>"),
        course("C", [31]),
        [runs("M21", "Long", "CourseFamily"), runs("W10", "C"), runs("M10", "C")],
      ),
    );
    expect(file.places.map(({ name, settings }) => `${name} ${settings.kind}`)).toEqual([
      "S1 start",
      "31 control",
      "F1 finish",
      "32 control",
    ]);
    expect(routesIn(file)).toEqual(["Long A: S1 31 32 31 F1", "Short A: S1 32 F1", "C: S1 31 F1"]);
    expect(file.routes.map(({ settings }) => settings.classes)).toEqual([["M21"], undefined, ["W10", "M10"]]);
    expect(file.warnings).toEqual([]);
  });

  test("a score course is in any order, and its controls are optional unless a line course needs them", async () => {
    const scored = (code, points) => stop(code, 'randomOrder="true"', `<Score>${points}</Score>`);
    const file = await read(iof(course("Score", [scored(31, 10), scored(32, "20.0")]), course("Line", [32])));
    expect(file.routes.map(({ settings }) => settings.order)).toEqual(["any", undefined]);
    expect(file.places.map(({ settings }) => [settings.points, settings.required])).toEqual([
      [0, undefined],
      [10, false],
      [20, undefined],
      [0, undefined],
    ]);
  });

  test("scores of 0 throughout leave a line course as it is", async () => {
    const file = await read(
      iof(
        course(
          "A",
          [31, 32].map((code) => stop(code, "", "<Score>0</Score>")),
        ),
      ),
    );
    expect(file.routes[0].settings.order).toBeUndefined();
    expect(file.places[1].settings).toEqual({ kind: "control" });
  });

  test("says what a route cannot do", async () => {
    const one = iof(course("A", [stop(31, "", "<Control>41</Control>"), stop(32, 'randomOrder="true"')]));
    const file = await read(one.replace("</CourseData>", "<RaceCourseData/></CourseData>"));
    expect(reasons(file)).toEqual(["course_first_race", "course_first_choice", "course_partly_free"]);
    expect(routesIn(file)).toEqual(["A: S1 31 32 F1"]);
  });
});

describe("positions that are not degrees", () => {
  const grid = (...pairs) =>
    iof(
      pairs.map(([latitude, longitude], n) => control(31 + n, { latitude, longitude })),
      course("A", [31, 32, 33]),
    );

  test.each([
    [
      "a national grid",
      [
        [6_627_000, 651_000],
        [6_627_300, 651_200],
        [6_627_100, 651_900],
      ],
    ],
    [
      "a map's own grid, mostly small numbers",
      [
        [12, -40],
        [85, 160],
        [-60, 3],
        [310, 75],
      ],
    ],
    [
      "a map's own grid, all small numbers",
      [
        [12, -40],
        [85, 160],
        [-60, 3],
      ],
    ],
  ])("on %s all go, and the courses stay", async (_, pairs) => {
    const file = await read(grid(...pairs));
    expect(file.places.filter(({ position }) => position)).toEqual([]);
    expect(routesIn(file)).toEqual(["A: S1 31 32 33 F1"]);
    expect(reasons(file)).toEqual(["course_on_grid"]);
  });

  test("one slip goes alone", async () => {
    const file = await read(grid([54.48, -0.62], [544.9, -0.62], [54.49, -0.63]));
    expect(file.places.slice(0, 3).map(({ position }) => position?.latitude)).toEqual([
      54.48,
      undefined,
      54.49,
    ]);
    expect(file.warnings).toMatchObject([{ reason: "course_position_impossible", values: { name: "32" } }]);
  });

  test.each([
    gpx(wpt("Mill", { latitude: 510_900, longitude: 489_500 })),
    "Name,Easting,Northing\nMill,489500,510900",
    "Mill, 489500, 510900",
  ])("%j keeps its checkpoint", async (content) => {
    expect(await read(content)).toMatchObject({
      places: [{ name: "Mill", position: undefined }],
      warnings: [{ reason: "course_on_grid" }],
    });
  });
});

describe("a list", () => {
  const brief = ({ name, position, settings }) =>
    [name, position && `${position.latitude.toFixed(3)} ${position.longitude.toFixed(3)}`, settings.points]
      .filter((part) => part !== undefined)
      .join("|");

  test.each([
    ["Start\n\n  Church, north door \nStation\n31", ["Start", "Church, north door", "Station", "31"]],
    ["1. Mill\n2) Ford\n- Gate\n3. 4th bridge", ["Mill", "Ford", "Gate", "4th bridge"]],
    ["Start, Mill, Ford, Finish", ["Start", "Mill", "Ford", "Finish"]],
    ["Checkpoints\nMill\nFord", ["Mill", "Ford"]],
    ["Checkpoint 1\nCheckpoint 2", ["Checkpoint 1", "Checkpoint 2"]],
    [
      "Mill, 54.4791, -0.6215\nCP 2 54.48 -0.62\nFord - 54.5N 0.6W",
      ["Mill|54.479 -0.622", "CP 2|54.480 -0.620", "Ford|54.500 -0.600"],
    ],
    ["Mill (54.4791, -0.6215)\n54.4800, -0.6200 Ford", ["Mill|54.479 -0.622", "Ford|54.480 -0.620"]],
    [
      "1\tMill\t54.4791\t-0.6215\t10\n2\t31\t54.48\t-0.62\t20",
      ["Mill|54.479 -0.622|10", "31|54.480 -0.620|20"],
    ],
    ["Mühle;48,1372;11,5756\n31;48,14;11,58", ["Mühle|48.137 11.576", "31|48.140 11.580"]],
    [
      `Mill 54°28'45"N 0°37'17"W\nFord https://maps.example/?q=54.48,-0.62`,
      ["Mill|54.479 -0.621", "Ford|54.480 -0.620"],
    ],
    ["Mill, 10\nFord - 20 pts\nGate (30 points)\nPier 39", ["Mill|10", "Ford|20", "Gate|30", "Pier 39"]],
    ['Night hike\nNo,Checkpoint name,Lng,Lat\n1,"Mill, old",-0.6215,54.4791', ["Mill, old|54.479 -0.622"]],
    ["Posten;Breite;Länge;Punkte\n31;48,1372;11,5756;10,0", ["31|48.137 11.576|10"]],
    ["Balise\tNom\tCoordonnées\n1\tMoulin\t45.2128, 5.7938", ["Moulin|45.213 5.794"]],
    ["Name;Points\nMill;1.500\nFord;2 000 pts\nGate;7,00\nTotal;3507", ["Mill|1500", "Ford|2000", "Gate|7"]],
    ["Location,Points\nMill,5", ["Mill|5"]],
    ["| Name | Points |\n|---|---|\n| Mill | 5 |", ["Mill|5"]],
  ])("%j", async (text, expected) => {
    const file = await read(text);
    expect(file.places.map(brief)).toEqual(expected);
    expect(reasons(file).filter((reason) => reason !== "course_columns_unread")).toEqual([]);
  });

  test("a number in brackets gives no position, rather than one on the wrong side of the world", async () => {
    const file = await read("Name,Lat,Lon\nMill,54.4791,(0.6215)");
    expect([file.places[0].position, ...reasons(file)]).toEqual([undefined, "course_position_unread"]);
  });

  test("in a workbook has settings and routes, and says what it leaves out", async () => {
    const rows = [
      ["Name", "Type", "Grid ref", "Clue", "Question", "Answers", "Required", "Routes", "Marshal"],
      ["Hall", "Start", "NZ 899 112", "", "", "", "", "All"],
      ["Mill", "", "", "Follow the stream", "How many sails?", "4; four", "no", "Long"],
      ["", "", "", "Lost"],
      ["Ford", "", "", "", "", "", "", "Long, Short"],
      ["Pub", "Finish"],
      ["ford"],
    ];
    const file = await read(xlsx({ Notes: [["Bring a torch"]], Course: rows }));
    expect(file.places.map(({ settings }) => settings)).toEqual([
      { kind: "start" },
      {
        clue: "Follow the stream",
        question: "How many sails?",
        answers: ["4", " four"],
        required: false,
        unstaffed: true,
      },
      {},
      { kind: "finish" },
    ]);
    expect(routesIn(file)).toEqual(["Long: Hall Mill Ford Pub", "Short: Hall Ford Pub"]);
    expect(reasons(file)).toEqual([
      "course_columns_unread",
      "course_position_unread",
      "course_row_nameless",
      "course_row_repeated",
    ]);
  });
});

test.each([
  ["start", ["Start", "START line", "Départ", "Salida", "Start (village hall)"]],
  ["finish", ["Finish", "Ziel", "Arrivée", "Meta", "End", "Start/Finish", "Start und Ziel", "S/F"]],
  [undefined, ["Startforth", "Start of the climb", "Land's End", "End of the pier", "Metal bridge", "Ford"]],
])("a name says that it is the %s", (kind, called) => {
  expect(called.filter((name) => kindCalled(name) !== kind)).toEqual([]);
});

const many = (count, make) => Array.from({ length: count }, (_, n) => make(n));

test.each([
  ["nothing", "", "file_empty"],
  ["an empty GPX", gpx(), "course_file_empty"],
  [
    "a track on a grid",
    gpx(
      trk("A", [
        { latitude: 500, longitude: 500 },
        { latitude: 600, longitude: 600 },
      ]),
    ),
    "course_only_grid",
  ],
  ["a file cut short", gpx(WAYPOINTS).slice(0, 200), "xml_malformed"],
  ["an entry list", '<EntryList iofVersion="3.0"/>', "course_is_roster"],
  ["IOF 2", '<CourseData><IOFVersion version="2.0.3"/></CourseData>', "course_iof_old"],
  ["other XML", '<?xml version="1.0"?><rss/>', "course_unsupported"],
  ["a PDF", "%PDF-1.7", "course_unsupported"],
  ["an unclosed quote", 'Name,Clue\nMill,"Up\nFord,Down', "quote_unclosed"],
  ["501 checkpoints", gpx(many(501, (n) => wpt(`P${n}`, at(n, 0)))), "course_full"],
  ["101 courses", iof(many(101, (n) => course(n, [31]))), "too_many_routes"],
  ["101 tracks", gpx(many(101, (n) => trk(n, LONG.slice(0, 2)))), "too_many_tracks"],
])("%s is refused", async (_, content, reason) => {
  expect(await reasonsFor(content)).toEqual([reason]);
});
