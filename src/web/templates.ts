import nunjucks from "nunjucks";
import { countryOf, digitsOf, formatPhone } from "../core/rules/phones.ts";
import { formatPosition } from "../core/rules/positions.ts";
import { deliveriesOffered, numberIn } from "../core/rules/senders.ts";
import { clockOrDay, clockTime, dayAndTime, roughly, stopwatch } from "../core/rules/time.ts";
import { attachmentNote, channelName } from "../core/wording/channels.ts";
import { counted } from "../core/wording/counted.ts";
import { countryName, languageChoices, localeName } from "../core/wording/locale-names.ts";
import { explain } from "../core/wording/reasons.ts";
import { amountOf, ordinal, statusWord, WHOLE_COURSE } from "../core/wording/results.ts";
import { packagePath } from "../platform/package-files.ts";
import type { Site } from "../platform/services.ts";
import type { Assets } from "./assets.ts";
import type { Address } from "./paging.ts";
import { withQuery } from "./request.ts";

/** One environment for the whole app, so that each template is compiled once. */
export function createTemplates(site: Site, assets: Assets): nunjucks.Environment {
  const loader = new nunjucks.FileSystemLoader(packagePath("views"));
  return new nunjucks.Environment(loader, { autoescape: true, trimBlocks: true, lstripBlocks: true })
    .addGlobal("practice", site.practice)
    .addGlobal("ourNumber", numberToText(site))
    .addGlobal("deliveries", deliveriesOffered(site))
    .addFilter("channelName", channelName)
    .addFilter("attachmentNote", attachmentNote)
    .addGlobal("assets", assets.prefix)
    .addGlobal("playerStyles", assets.playerStyles)
    .addGlobal("playerScript", assets.playerScript)
    .addGlobal("languageChoices", languageChoices)
    .addFilter("localeName", localeName)
    .addFilter("countryName", countryName)
    .addGlobal("WHOLE_COURSE", WHOLE_COURSE)
    .addGlobal("url", (path: string, ...queries: Address["query"][]) =>
      withQuery(path, Object.assign({}, ...queries)),
    )
    .addFilter("clock", clockTime)
    .addFilter("dayAndTime", dayAndTime)
    .addFilter("clockOrDay", clockOrDay)
    .addFilter("stopwatch", stopwatch)
    .addFilter("choices", (rows: readonly { id: string; name: string }[] = []) =>
      rows.map(({ id, name }) => [id, name]),
    )
    .addFilter("ordinal", ordinal)
    .addFilter("amount", amountOf)
    .addFilter("statusWord", statusWord)
    .addFilter("roughly", roughly)
    .addFilter("position", formatPosition)
    .addFilter("kilometres", (metres: number) => `${(metres / 1000).toFixed(1)} km`)
    .addFilter("phone", formatPhone)
    .addFilter("digits", digitsOf)
    .addFilter("explain", (reason: string) => explain({ reason }))
    .addFilter("count", counted);
}

/** Gives the number that a phone should text, or with no phone, one in that country. */
function numberToText(site: Site): (phone?: string | null, country?: string) => string {
  // Formatting parses the number, and every player's page shows one.
  const shown = new Map(
    [site.number, ...(site.byCountry?.values() ?? [])].map((each) => [
      each,
      formatPhone(each).replaceAll(" ", "\u00a0"),
    ]),
  );
  return (phone, country = site.defaultCountry) =>
    shown.get(numberIn(site, phone && site.byCountry?.size ? countryOf(phone) : country)) ?? site.number;
}
