import type { Player } from "../../core/records/games.ts";
import type { PlayerDetails } from "../../core/rules/players.ts";
import { bibKey } from "../../core/rules/search.ts";
import { fold } from "../../core/rules/text.ts";
import { inTurns } from "../../platform/in-turns.ts";

/** Keeps the search for a name quick even when a whole file shares it. */
const MOST_NAMESAKES = 50;

/** What no two players may have alike. Where phones are shared, a number tells a player only with their name. */
export function phoneKey({ name, phone }: PlayerDetails, sharedPhones: boolean): string {
  return sharedPhones ? `${phone} ${fold(name)}` : `${phone}`;
}

/** A game's players as an import finds them, each of whom one row may claim. */
export class KnownPlayers {
  readonly #byPhone = new Map<string, Player>();
  readonly #byBib = new Map<string, Player>();
  readonly #byName = new Map<string, Player[]>();
  readonly #claimed = new Set<Player>();
  readonly #sharers = new Map<string, Player>();
  readonly #sharedPhones: boolean;

  private constructor(sharedPhones: boolean) {
    this.#sharedPhones = sharedPhones;
  }

  static async of(players: readonly Player[], sharedPhones: boolean): Promise<KnownPlayers> {
    const known = new KnownPlayers(sharedPhones);
    await inTurns(players.toReversed(), (player) => known.#add(player));
    return known;
  }

  withPhone(row: PlayerDetails): Player | undefined {
    return row.phone === null ? undefined : this.#byPhone.get(phoneKey(row, this.#sharedPhones));
  }

  /** Anyone who has the row's number, whatever their name. */
  onPhone({ phone }: PlayerDetails): Player | undefined {
    return phone === null ? undefined : this.#sharers.get(phone);
  }

  withBib({ bib }: PlayerDetails): Player | undefined {
    return bib === null ? undefined : this.#byBib.get(bibKey(bib));
  }

  /** Those not yet claimed, oldest first. */
  withName({ name }: PlayerDetails): Player[] {
    const players = this.#byName.get(fold(name)) ?? [];
    players.length = players.findLastIndex((player) => this.isFree(player)) + 1;
    return players
      .slice(-MOST_NAMESAKES)
      .filter((player) => this.isFree(player))
      .reverse();
  }

  isFree(player: Player): boolean {
    return !this.#claimed.has(player);
  }

  /** Takes the first of these that is free. */
  claim(candidates: readonly (Player | undefined)[]): Player | undefined {
    const player = candidates.find((candidate) => candidate && this.isFree(candidate));
    if (player) this.#claimed.add(player);
    return player;
  }

  #add(player: Player): void {
    if (player.phone !== null) {
      this.#byPhone.set(phoneKey(player, this.#sharedPhones), player);
      this.#sharers.set(player.phone, player);
    }
    if (player.bibKey !== null) this.#byBib.set(player.bibKey, player);
    const name = fold(player.name);
    const namesakes = this.#byName.get(name) ?? [];
    namesakes.push(player);
    this.#byName.set(name, namesakes);
  }
}
