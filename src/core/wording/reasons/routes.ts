export const routeReasons = {
  route_unknown: [404, "That route does not exist. It may have been removed."],
  route_empty: [422, "A route needs at least one checkpoint."],
  route_too_long: [422, "A route can list at most {most} checkpoints."],
  route_checkpoint_unknown: [404, "“{typed}” is not a checkpoint of this game."],
  route_checkpoint_ambiguous: [
    422,
    "Several checkpoints are called “{typed}”. Give its number instead, such as #3.",
  ],
  duplicate_route: [409, "There is already a route called {name}."],
  too_many_routes: [409, "A game can have at most {most} routes."],
  too_many_classes: [422, "A route can name at most {most} classes."],
  track_unknown: [404, "That track does not exist. It may have been removed."],
  route_in_use: [409, "{name} still has players on it: {count}. Move them to another route first."],
  checkpoint_in_use: [409, "{name} is on a route: {routes}. Take it off there first."],
  nobody_to_start: [422, "No player is in that route and class."],
  first_start_missing: [422, "Enter the date and time of the first start."],

  adjustment_unknown: [404, "There is no such adjustment. It may already have been undone."],
  bib_missing: [422, "Enter a bib, or begin from the player's result."],
  adjustment_empty: [422, "Give points, seconds or both."],
  only_judged_scores: [403, "A marshal can give only points, at their own checkpoint. Ask an organiser."],
} as const;
