import { readCourse } from "../../../src/organise/course-files/read-course.ts";

/** So many metres north and east of a spot on the Yorkshire coast. */
export const at = (north: number, east: number) => ({
  latitude: Number((54.48 + north / 111_195).toFixed(6)),
  longitude: Number((-0.62 + east / 64_600).toFixed(6)),
});

/** A point every ten metres along straight lines between these corners. */
export function walk(...corners: [number, number][]) {
  return corners.flatMap(([north, east], n) => {
    const [toNorth, toEast] = corners[n + 1] ?? [north, east];
    const steps = Math.ceil(Math.hypot(toNorth - north, toEast - east) / 10) || 1;
    return Array.from({ length: steps }, (_, step) =>
      at(north + ((toNorth - north) * step) / steps, east + ((toEast - east) * step) / steps),
    );
  });
}

const point = (tag, { latitude, longitude }, inner = "") =>
  `<${tag} lat="${latitude}" lon="${longitude}">${inner}</${tag}>`;
export const wpt = (name, position, more = "", tag = "wpt") =>
  point(tag, position, `<name>${name}</name>${more}`);
export const trk = (name, ...lines) =>
  `<trk><name>${name}</name>${lines.map((line) => `<trkseg>${line.map((each) => point("trkpt", each)).join("\n")}</trkseg>`).join("")}</trk>`;
export const gpx = (...parts) =>
  `<?xml version="1.0"?>\n<gpx version="1.1" xmlns="http://www.topografix.com/GPX/1/1">${parts.flat().join("\n")}</gpx>`;

/** In alphabetical order, as mapping programs save them. */
export const WAYPOINTS = [
  wpt("Abbey", at(1000, 1000)),
  wpt("Bridge", at(0, 1000)),
  wpt("Cairn", at(2000, 0)),
  wpt("Finish", at(20, 0)),
  wpt("Start", at(0, 0)),
];
export const LONG = walk([0, 0], [0, 1000], [1000, 1000], [2000, 1000], [2000, 0], [20, 0]);
export const SHORT = walk([0, 0], [0, 1000], [1000, 1000], [20, 0]);
export const TWO_ROUTES = gpx(WAYPOINTS, trk("Long", LONG), trk("Short", SHORT));

export const control = (code, { latitude, longitude } = {}, type = "") =>
  `<Control${type && ` type="${type}"`}><Id>${code}</Id>${latitude === undefined ? "" : `<Position lat="${latitude}" lng="${longitude}"/>`}</Control>`;
export const stop = (code, attributes = "", more = "") =>
  `<CourseControl ${attributes}><Control>${code}</Control>${more}</CourseControl>`;
export const course = (name, codes, more = "") =>
  `<Course><Name>${name}</Name>${more}${stop("S1", 'type="Start"')}${codes.map((code) => (String(code).startsWith("<") ? code : stop(code))).join("")}${stop("F1", 'type="Finish"')}</Course>`;
export const runs = (className, name, tag = "CourseName") =>
  `<ClassCourseAssignment><ClassName>${className}</ClassName><${tag}>${name}</${tag}></ClassCourseAssignment>`;
export const iof = (...parts) =>
  `<CourseData xmlns="http://www.orienteering.org/datastandard/3.0" iofVersion="3.0"><Event><Name>Woods</Name></Event><RaceCourseData>${parts.flat().join("\n")}</RaceCourseData></CourseData>`;

export const open = (content, options = {}) =>
  readCourse(Buffer.from(content), { country: "GB", takesText: true, ...options });
export const read = async (content) => (await open(content))._unsafeUnwrap();
export const reasonsFor = async (content, options) =>
  (await open(content, options))._unsafeUnwrapErr().map(({ reason }) => reason);
export const names = (rows) => rows.map(({ name }) => name);
export const reasons = ({ warnings }) => warnings.map(({ reason }) => reason);
