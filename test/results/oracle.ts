// The rules once more, written plainly and sharing nothing with the product.
// A model is {order, teamRule, startsAt, course, players}; a player has `visits`, by place in the course.

const real = (visit) => visit?.confirmed && visit.ruling !== "rejected";

export function counts(model, player, place) {
  const visit = player.visits[place];
  if (!real(visit)) return false;
  const { opensAt, closesAt } = model.course[place];
  const early = opensAt !== null && visit.time < opensAt;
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
  return {
    name,
    points: model.course.reduce((sum, { points }, place) => sum + (times[place] === null ? 0 : points), 0),
    finished: reached.length > 0 && missed.length === 0,
    seconds: reached.length === 0 ? null : Math.max(0, Math.floor((Math.max(...reached) - start) / 1000)),
    missed,
  };
}

function beats(a, b) {
  if (a.finished !== b.finished) return a.finished;
  if (a.points !== b.points) return a.points > b.points;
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
