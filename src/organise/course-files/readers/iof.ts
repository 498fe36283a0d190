import { ok } from "neverthrow";
import type { Checkpoint } from "../../../core/records/games.ts";
import { groupBy } from "../../../core/rules/groups.ts";
import { type Outcome, type Refusal, refuse } from "../../../core/rules/refusal.ts";
import { elementsAt, textAt, type XmlElement } from "../../files/xml.ts";
import type { CourseFile, ListedRoute, Place } from "../course-file.ts";
import { nameFrom, Places, positionFrom } from "./places.ts";

/** The other types, such as a crossing point, are drawn on a map but never punched. */
const KINDS = new Map<string, Checkpoint["kind"]>([
  ["Control", "control"],
  ["Start", "start"],
  ["Finish", "finish"],
]);

/** IOF 3.0 course data. A control is named by its code, as splits are. */
export function readIofCourses(root: XmlElement): Outcome<CourseFile> {
  const [race, ...laterRaces] = elementsAt(root, "RaceCourseData");
  if (!race && elementsAt(root, "IOFVersion").length > 0) return refuse("course_iof_old");
  const warnings: Refusal[] = laterRaces.length > 0 ? [{ reason: "course_first_race" }] : [];
  const courses = elementsAt(race, "Course");
  const controls = elementsAt(race, "Control");
  const types = new Map(controls.map((control) => [codeOf(control), control.attributes.type]));
  // What a course says a control is overrides what the control says.
  for (const stop of courses.flatMap((course) => elementsAt(course, "CourseControl")))
    if (stop.attributes.type && types.get(textAt(stop, "Control")) !== "Finish")
      types.set(textAt(stop, "Control"), stop.attributes.type);

  const places = new Places();
  const placeOf = (code: string, { lat, lng }: XmlElement["attributes"] = {}): Place | undefined => {
    const type = types.get(code);
    const kind = type === undefined ? kindOfCode(code) : KINDS.get(type);
    return kind && code
      ? (places.find(code) ?? places.add(code, positionFrom(lat, lng), { kind }))
      : undefined;
  };
  for (const control of controls) placeOf(codeOf(control), elementsAt(control, "Position")[0]?.attributes);

  const namesakes = groupBy(courses, (course) => textAt(course, "Name"));
  const classesOf = classFinder(elementsAt(race, "ClassCourseAssignment"));
  const routes = courses.map((course): ListedRoute => {
    const [own, family] = [textAt(course, "Name"), textAt(course, "CourseFamily")];
    const name = nameFrom(namesakes.get(own)?.length === 1 ? own : `${family} ${own}`);
    const stops = elementsAt(course, "CourseControl").flatMap((element) => {
      const place = placeOf(textAt(element, "Control"));
      return place ? { element, place } : [];
    });
    const order = orderOf(stops);
    warnings.push(...lossesIn(stops, order).map((reason) => ({ reason, values: { name } })));
    score(stops);
    const classes = classesOf(own, family);
    const settings = { order, classes: classes.length > 0 ? classes : undefined };
    return { name, stops: stops.map(({ place }) => place), settings };
  });
  // Where a score course shares a control with a line course, the line course needs it.
  for (const { stops, settings } of routes)
    for (const stop of settings.order === "any" ? [] : stops) delete stop.settings.required;
  return ok({ kind: "iof", places: places.all, routes, tracks: [], warnings });
}

function codeOf(control: XmlElement): string {
  return textAt(control, "Id") || textAt(control, "Name");
}

/** For a file that gives no types: the codes that course-setting programs give a start and a finish. */
function kindOfCode(code: string): Checkpoint["kind"] {
  if (/^(S|STA|START)\d*$/i.test(code)) return "start";
  return /^(F|FIN|FINISH|Z|ZIEL)\d*$/i.test(code) ? "finish" : "control";
}

interface Stop {
  element: XmlElement;
  place: Place;
}

function isInAnyOrder({ element }: Stop): boolean {
  return /^(true|1)$/.test(element.attributes.randomOrder ?? "");
}

function scoreOf({ element }: Stop): number {
  return Math.round(Number(textAt(element, "Score"))) || 0;
}

/** A score of 0 on every control is only a program's default. */
function isScored(stops: readonly Stop[]): boolean {
  return stops.some((stop) => scoreOf(stop) !== 0);
}

function orderOf(stops: readonly Stop[]): "any" | undefined {
  const controls = stops.filter(({ place }) => place.settings.kind === "control");
  const hasScores = isScored(controls);
  const isFree = (stop: Stop): boolean =>
    isInAnyOrder(stop) || (hasScores && textAt(stop.element, "Score") !== "");
  return controls.length > 0 && controls.every(isFree) ? "any" : undefined;
}

/** What a course asks for that a route cannot. */
function lossesIn(stops: readonly Stop[], order: "any" | undefined): Refusal["reason"][] {
  const hasChoice = stops.some(({ element }) => elementsAt(element, "Control").length > 1);
  const isPartlyFree = !order && stops.some(isInAnyOrder);
  return [
    ...(hasChoice ? (["course_first_choice"] as const) : []),
    ...(isPartlyFree ? (["course_partly_free"] as const) : []),
  ];
}

/** On a score course nobody has to visit them all, and the start and the finish are worth nothing. */
function score(stops: readonly Stop[]): void {
  if (!isScored(stops)) return;
  for (const stop of stops) {
    const { settings } = stop.place;
    settings.points = scoreOf(stop) || (settings.points ?? 0);
    if (settings.kind === "control") settings.required = false;
  }
}

/** A class is given a course by its name, by its family, or by both. */
function classFinder(assignments: readonly XmlElement[]): (course: string, family: string) => string[] {
  const byCourse = groupBy(
    assignments,
    (each) => `${textAt(each, "CourseName")}\n${textAt(each, "CourseFamily")}`,
  );
  return (course, family) =>
    [`${course}\n${family}`, ...(family ? [`${course}\n`, `\n${family}`] : [])].flatMap((key) =>
      (byCourse.get(key) ?? []).map((each) => nameFrom(textAt(each, "ClassName"))),
    );
}
