// The rules once more, written plainly and sharing nothing with the product.
// A model is {order, teamRule, startsAt, course, players}; a player has `visits`, by place in the course.

const real = (visit) => visit?.confirmed && visit.ruling !== "rejected";

function isEarly({ startsAt, course }, { time }, place) {
  return time < (course[place].opensAt ?? 0) || (place > 0 && time < (startsAt ?? 0));
}

export function counts(model, player, place) {
  const visit = player.visits[place];
  if (!real(visit)) return false;
  const { closesAt } = model.course[place];
  const early = isEarly(model, visit, place);
  const late = closesAt !== null && visit.time > closesAt;
  const before = player.visits.slice(0, place).filter(real);
  const outOfOrder = model.order === "fixed" && before.some(({ time }) => time > visit.time);
  return visit.ruling === "accepted" || !(early || late || outOfOrder);
}

function timeAt(model, members, place) {
  const timesOf = (players) =>
    players.filter((each) => counts(model, each, place)).map(({ visits }) => visits[place].time);
  if (timesOf(members).length === 0) return null;
  if (model.teamRule === "any") return Math.min(...timesOf(members));
  const active = members.filter(({ withdrawn }) => !withdrawn);
  if (active.length === 0) return Math.max(...timesOf(members));
  return timesOf(active).length === active.length ? Math.max(...timesOf(active)) : null;
}

function resultOf(model, name, members) {
  const times = model.course.map((_, place) => timeAt(model, members, place));
  const reached = times.filter((time) => time !== null);
  const start =
    model.startsAt ??
    Math.min(...members.flatMap(({ visits }) => visits.filter(real).map(({ time }) => time)));
  const missed = model.course.filter(({ required }, place) => required && times[place] === null);
  const finished = reached.length > 0 && missed.length === 0;
  const seen = members.some(({ visits }) => visits.some(Boolean));
  const setOut = members.some((player) =>
    player.visits.some(
      (visit, place) => counts(model, player, place) || (real(visit) && !isEarly(model, visit, place)),
    ),
  );
  const unfinished = members.every(({ withdrawn }) => withdrawn)
    ? seen
      ? "dnf"
      : "dns"
    : setOut
      ? "out"
      : "not_started";
  return {
    name,
    points: model.course.reduce((sum, { points }, place) => sum + (times[place] === null ? 0 : points), 0),
    finished,
    status: finished ? "finished" : unfinished,
    furthest: finished || model.order === "any" ? 0 : times.findLastIndex((time) => time !== null),
    seconds: reached.length === 0 ? null : Math.max(0, Math.floor((Math.max(...reached) - start) / 1000)),
    missed,
  };
}

function beats(a, b) {
  const statuses = ["finished", "out", "dnf", "not_started", "dns"];
  if (a.status !== b.status) return statuses.indexOf(a.status) < statuses.indexOf(b.status);
  if (a.points !== b.points) return a.points > b.points;
  if (a.furthest !== b.furthest) return a.furthest > b.furthest;
  return (a.seconds ?? Infinity) < (b.seconds ?? Infinity);
}

export function expectedStandings(model, by: "player" | "team") {
  const nameOf = (player) => (by === "team" && player.team) || player.name;
  const results = [...new Set(model.players.map(nameOf))].map((name) =>
    resultOf(
      model,
      name,
      model.players.filter((player) => nameOf(player) === name),
    ),
  );
  return results.map((result) => ({
    ...result,
    rank: 1 + results.filter((other) => beats(other, result)).length,
  }));
}
