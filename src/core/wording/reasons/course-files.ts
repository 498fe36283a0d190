export const courseFileReasons = {
  // The file cannot be imported.
  course_unsupported: [
    415,
    "This is {kind}, which cannot be read as a course. Export it as GPX, KML or IOF XML 3.0.",
  ],
  course_list_undeclared: [
    415,
    "This is not GPX, KML or IOF XML. To import a list of checkpoints, send it as text/csv.",
  ],
  course_is_roster: [422, "This is a list of players, not a course. Import it on Players."],
  course_iof_old: [415, "This is IOF XML 2. Export the courses again, and choose version 3.0."],
  course_file_empty: [
    422,
    "There is no checkpoint or track in this file. If it only links to a map, export the map's own data.",
  ],
  course_only_grid: [
    422,
    "This holds only a track, and its positions, such as {typed}, look like metres on a map's grid. Export it in latitude and longitude (WGS 84).",
  ],
  too_many_tracks: [413, "This has more than {most} tracks. Export only those that are the course."],
  course_entry_invalid: [422, "{name}: {problem}"],
  course_day_unknown: [
    422,
    "“{typed}” has no date. Add one, or set the game's start in Game settings first.",
  ],
  course_route_twice: [422, "The file has two routes of this name."],
  // It is imported, with a warning.
  course_on_grid: [
    422,
    "The positions are left out, because they (such as {typed}) look like metres on a map's grid, not degrees, and the file does not say which grid. Everything else is kept. For a map, export again in latitude and longitude (WGS 84).",
  ],
  course_position_impossible: [
    422,
    "{name} is given no position: {typed} is not a latitude and a longitude.",
  ],
  course_position_unread: [
    422,
    "Row {row} is given no position: “{typed}” is not a latitude and a longitude.",
  ],
  course_columns_unread: [422, "These columns are not imported: {headings}."],
  course_row_nameless: [422, "Row {row} has no name, and is left out."],
  course_row_repeated: [
    422,
    "Row {row} repeats {name}, and is left out. To ask for two visits, list it twice on a route.",
  ],
  course_first_race: [422, "The file has several races, and only the first is imported."],
  course_first_choice: [
    422,
    "{name} offers a choice of controls. Only the first of each choice is on the route.",
  ],
  course_partly_free: [
    422,
    "Part of {name} may be run in any order, but the route asks for the order listed.",
  ],
  course_forked: [
    422,
    "These classes are on several routes, so give their players a route yourself: {classes}.",
  ],
  course_cues: [422, "Waypoints that only give a direction, such as “Left”, are left out: {count} of them."],
  course_both_ends: [
    422,
    "{name} is only the finish, so anyone checked in there counts as home. To check players in as they set out too, add a route that lists it first and last.",
  ],
  course_off_track: [
    422,
    "These are more than {metres} m from the track, but everyone will be asked to visit them: {names}. Remove any that is not a checkpoint.",
  ],
  course_more_warnings: [422, "There are {count} more warnings."],
} as const;
