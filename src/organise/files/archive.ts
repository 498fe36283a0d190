import { unzipSync } from "fflate";
import { err, Result } from "neverthrow";
import { type Outcome, type Refusal, refuse } from "../../core/rules/refusal.ts";
import { MOST_BYTES, MOST_UNPACKED_BYTES } from "./limits.ts";
import { kindOfArchive, unsupported } from "./unsupported.ts";
import { repacked } from "./xlsx-parts.ts";

/** What is worth reading in a zip file. */
export interface Unpacked {
  kind: "xlsx" | "ods" | "kml";
  bytes: Buffer;
}

/** Sizes are checked first, and no part comes out longer than it was declared to be. */
export function unpack(zip: Buffer): Outcome<Unpacked> {
  const sizes = new Map<string, number>();
  let total = 0;
  const listed = unzip(zip, (path, size) => {
    sizes.set(path, Math.max(size, sizes.get(path) ?? 0));
    total += size;
    return false;
  });
  if (listed.isErr()) return err(listed.error);
  const paths = [...sizes.keys()];
  const only = (kind: Unpacked["kind"], wanted: string): Outcome<Unpacked> =>
    unzip(zip, (path) => path === wanted).map((parts) => ({ kind, bytes: Buffer.from(parts[wanted] ?? []) }));

  const isExcel = sizes.has("xl/workbook.xml");
  if (isExcel || sizes.has("content.xml")) {
    if (total > MOST_UNPACKED_BYTES) return refuse("workbook_too_large");
    if (isExcel)
      return unzip(zip, (path) => /^xl\/.*\.(xml|rels)$/.test(path))
        .andThen(repacked)
        .map((bytes) => ({ kind: "xlsx", bytes }));
    return unzip(zip, (path) => path === "META-INF/manifest.xml").andThen((parts) =>
      Object.values(parts).some((part) => Buffer.from(part).includes("encryption-data"))
        ? err([unsupported("locked")])
        : only("ods", "content.xml"),
    );
  }
  const maps = paths.filter((path) => /\.kml$/i.test(path) && !path.startsWith("__MACOSX/"));
  const map = maps.find((path) => path.toLowerCase() === "doc.kml") ?? maps[0];
  if (map === undefined) return err([unsupported(kindOfArchive(paths))]);
  return (sizes.get(map) ?? 0) > MOST_BYTES || total > MOST_UNPACKED_BYTES
    ? refuse("map_too_large")
    : only("kml", map);
}

function unzip(
  zip: Buffer,
  wants: (path: string, size: number) => boolean,
): Outcome<Record<string, Uint8Array>> {
  return Result.fromThrowable(
    () =>
      unzipSync(zip, { filter: ({ name, size, originalSize }) => wants(name, Math.max(size, originalSize)) }),
    (): Refusal[] => [{ reason: "file_damaged" }],
  )();
}
