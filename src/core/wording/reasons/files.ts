/** Why an organiser's file cannot be read at all. */
export const fileReasons = {
  roster_missing: [422, "Choose a file, or paste your list."],
  roster_twice: [422, "Choose a file or paste a list, not both at once."],
  file_unopened: [422, "{file} cannot be opened: {cause}."],
  country_unknown: [422, "“{typed}” is not a country code. Use two letters, such as GB or US."],
  file_empty: [422, "There is nothing in this file."],
  file_too_large: [413, "This is larger than 10 MB. Leave out what you do not need, or split it."],
  too_many_rows: [413, "This has more than 50,000 rows or players. Split it, and import each part."],
  too_many_columns: [413, "This has more than 500 columns. Delete those that you do not need."],
  workbook_too_large: [
    413,
    "This workbook unpacks to more than 100 MB, or has cells very far from the rest. Save the one sheet as CSV.",
  ],
  map_too_large: [413, "This KMZ unpacks to more than 10 MB of KML, or 100 MB in all. Export fewer layers."],
  file_too_complex: [
    413,
    "This takes too long or too much memory to read. Save only what you need, a list as CSV.",
  ],
  file_unsupported: [415, "This is {kind}, which cannot be read as a roster. {advice}"],
  file_damaged: [422, "This file is damaged or incomplete. Download it again, or save it as CSV."],
  quote_unclosed: [
    422,
    'A quotation mark (") on line {line} is never closed, so the rows after it run together. Remove or close it.',
  ],
  xml_malformed: [422, "This XML is damaged or incomplete, at line {line} ({fault}). Export it again."],
  xml_entities: [
    422,
    "This XML declares entities of its own, which are never expanded. Export it without them.",
  ],
  xml_too_deep: [413, "This XML is nested more than {most} deep, which no real course or list is."],
  xml_too_long: [413, "This XML has more than 600,000 elements. Export less at a time."],
} as const;
