import type { Checkpoint, Game } from "../../core/records/games.ts";
import type { Text } from "../../core/records/messages.ts";
import type { Invitation, Session, Staff } from "../../core/records/staff.ts";
import { deviceName } from "../../core/rules/devices.ts";
import { courseOf } from "../../platform/look-ups/course.ts";
import type { Services } from "../../platform/services.ts";
import { isReached } from "../../platform/store/limits.ts";
import { findOne, type Reader } from "../../platform/store/store.ts";
import { limitOn } from "../sign-in/sign-in-codes.ts";

export type Device = Session & { name: string };

export interface Course {
  game: Game;
  checkpoints: Checkpoint[];
}

interface Standing {
  /** The names of their checkpoints. */
  places: string[];
  /** Their number has had all of its codes for this hour. */
  limited: boolean;
}

export interface Overview {
  courses: Course[];
  people: (Standing & { staff: Staff; devices: number })[];
  invitations: (Standing & { invitation: Invitation; account?: Staff; text?: Text })[];
}

/** Newest first. */
export async function devicesOf({ store, clock }: Services, staffId: string): Promise<Device[]> {
  return (await store.find("sessions", { staffId }))
    .filter(({ expiresAt }) => expiresAt > clock())
    .sort((a, b) => b.createdAt - a.createdAt)
    .map((session) => ({ ...session, name: deviceName(session.userAgent) }));
}

/** The games that have checkpoints, newest first. */
export async function allCourses(reader: Reader): Promise<Course[]> {
  const games = await reader.find("games", {}, { descending: true });
  const courses = await Promise.all(
    games.map(async (game) => ({ game, checkpoints: await courseOf(reader, game.id) })),
  );
  return courses.filter(({ checkpoints }) => checkpoints.length > 0);
}

export function placesAmong(courses: readonly Course[], ids: readonly (string | null)[]): string[] {
  return courses.flatMap(({ game, checkpoints }) =>
    checkpoints
      .filter(({ id }) => ids.includes(id))
      .map(({ name }) => (courses.length > 1 ? `${name} (${game.name})` : name)),
  );
}

export async function staffOverview(services: Services): Promise<Overview> {
  const { store, clock } = services;
  const courses = await allCourses(store);
  const everyone = await store.find("staff", {}, { orderBy: "username" });
  const open = (await store.find("invitations", {})).filter(({ expiresAt }) => expiresAt > clock());
  const standing = async (phone: string | null, ids: readonly (string | null)[]): Promise<Standing> => ({
    places: placesAmong(courses, ids),
    limited: phone !== null && (await isReached(store, limitOn(services.site, phone), clock())),
  });
  const people = everyone.map(async (staff) => ({
    ...(await standing(staff.phone, staff.checkpointIds)),
    staff,
    devices: (await devicesOf(services, staff.id)).length,
  }));
  const invitations = open.map(async (invitation) => ({
    ...(await standing(invitation.phone, [invitation.checkpointId])),
    invitation,
    account: everyone.find(({ id }) => id === invitation.staffId),
    text: await findOne(store, "texts", { phone: invitation.phone, subjectId: invitation.id }),
  }));
  const [listed, invited] = await Promise.all([Promise.all(people), Promise.all(invitations)]);
  return { courses, people: listed, invitations: invited };
}
