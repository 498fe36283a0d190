export const generalReasons = {
  bad_request: [400, "The request could not be read. Check that its body is valid JSON or a valid form."],
  sign_in_needed: [401, "Sign in first."],
  forbidden: [403, "Only an organiser can do that."],
  not_your_checkpoint: [403, "You have not been given this checkpoint. Ask an organiser."],
  not_your_game: [403, "You have no checkpoint in this game. Ask an organiser."],
  stale_form: [
    403,
    "That form came from an earlier sign-in or from another site. Reload the page and try again.",
  ],
  not_found: [404, "There is nothing at this address. It may have been removed."],
  method_not_allowed: [405, "This address does not take that kind of request."],
  too_large: [413, "That is too much to send at once, so none of it was saved."],
  invalid: [422, "{message}"],
  too_long: [422, "{label} can have at most {most} characters."],
  too_many_failures: [429, "Too many failed tries. Wait a few minutes, then try again."],
  server_fault: [
    500,
    "Something went wrong on our side. Try again; if it keeps happening, tell an organiser.",
  ],
  store_unavailable: [
    503,
    "Checkpoint cannot save anything just now, so this was not saved. Try again in a moment.",
  ],
  webhook_unsigned: [503, "The webhook carries no signature."],
  webhook_forged: [401, "The webhook's signature is wrong."],
} as const;
