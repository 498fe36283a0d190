import type { Refusal } from "../../../core/rules/refusal.ts";
import { elementsAt, type XmlElement } from "../../files/xml.ts";

const LISTS = ["EntryList", "StartList"];
const ONLY_IN_VERSION_2 = [
  ["EventId"],
  ["ClubEntry"],
  ["ClassStart", "ClassShortName"],
  ["ClassStart", "ClassId"],
];
const EXPORT = "Export the entry list or the start list as IOF XML 3.0, or as CSV.";
const AS_COURSE = "It can be imported on the Course page.";

/** By the name of the outermost element. */
const OTHERS: ReadonlyMap<string, readonly [kind: string, advice: string]> = new Map([
  ["ResultList", ["an IOF result list", EXPORT]],
  ["CompetitorList", ["an IOF list of competitors, who need not have entered", EXPORT]],
  ["OrganisationList", ["an IOF list of clubs", EXPORT]],
  ["ClassList", ["an IOF list of classes", EXPORT]],
  ["EventList", ["an IOF list of events", EXPORT]],
  ["CourseData", ["IOF course data", AS_COURSE]],
  ["gpx", ["a GPX file", AS_COURSE]],
  ["kml", ["a KML or KMZ map", AS_COURSE]],
]);

/** Nothing for an IOF 3.0 entry or start list. Any other XML is refused by its name. */
export function whyNoList(root: XmlElement): Refusal | undefined {
  const [kind, advice] = kindOf(root) ?? [];
  return kind && advice ? { reason: "file_unsupported", values: { kind, advice } } : undefined;
}

function kindOf(root: XmlElement): readonly [kind: string, advice: string] | undefined {
  if (!LISTS.includes(root.name))
    return OTHERS.get(root.name) ?? [`XML of another kind (“${root.name.slice(0, 40)}”)`, EXPORT];
  // Version 2 has the same outermost names. It gives its number in an element, if at all.
  const [stated] = elementsAt(root, "IOFVersion");
  const isOld = stated || ONLY_IN_VERSION_2.some((path) => elementsAt(root, ...path).length > 0);
  const version = root.attributes.iofVersion ?? (isOld ? (stated?.attributes.version ?? "2") : "3.0");
  return version.startsWith("3")
    ? undefined
    : [`a list in version ${version.slice(0, 10)} of IOF XML`, EXPORT];
}
