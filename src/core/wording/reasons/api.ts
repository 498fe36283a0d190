export const apiReasons = {
  json_needed: [415, "Send the body as JSON, with the header Content-Type: application/json."],
  body_not_object: [422, "The body must be a JSON object."],
  field_missing: [422, "“{field}” is missing."],
  field_invalid: [422, "“{field}” must be {expected}."],
  field_unknown: [422, "“{field}” is not a field here. The fields are: {known}."],
  player_or_bib: [422, "Give either “player” or “bib”."],
  cursor_stale: [410, "The list has changed too much since that page. Start again without “after”."],
  not_purged: [
    500,
    "The game is erased, but the store's files could not be rewritten and may still hold traces of it.",
  ],
} as const;
