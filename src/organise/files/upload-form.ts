import { createHash } from "node:crypto";
import { promisify } from "node:util";
import { constants, deflate, inflate } from "node:zlib";
import multer from "@koa/multer";
import { ok } from "neverthrow";
import { type Outcome, type Refusal, refuse } from "../../core/rules/refusal.ts";
import { tidy } from "../../core/rules/text.ts";
import { errorCode } from "../../platform/errors.ts";
import type { Context } from "../../web/context.ts";
import { field } from "../../web/request.ts";
import { type BodyReader, formOrJson } from "../../web/router.ts";
import { MEGABYTE, MOST_BYTES } from "./limits.ts";

export interface Upload {
  /** The file's name, or nothing for pasted text. */
  name: string;
  bytes: Buffer;
  /**
   * The same bytes, for a hidden field. The preview page carries the file from one request to the next,
   * so no server has to keep it and there is no copy to erase.
   */
  packed: string;
}

const LONGEST_FIELD = 15 * MEGABYTE;
const TOO_LARGE: readonly unknown[] = ["LIMIT_FILE_SIZE", "LIMIT_FIELD_VALUE"];
const TOO_MANY: readonly unknown[] = ["LIMIT_FILE_COUNT", "LIMIT_FIELD_COUNT", "LIMIT_PART_COUNT"];

/** Apart from the call, whose types lack the last two limits. */
const LIMITS = {
  files: 1,
  fileSize: MOST_BYTES + 1,
  fields: 5,
  fieldSize: LONGEST_FIELD,
  // Also counts the parts that are neither a field nor a file.
  parts: 6,
  fieldNameSize: 100,
  fieldNestingDepth: 0,
  fieldArrayIndexLimit: 0,
};

const multipart = multer({ limits: LIMITS }).single("file");
const plainForm = formOrJson(LONGEST_FIELD);

export const uploadBody: BodyReader = {
  // Far above what is taken. The excess is read and dropped, since a browser shows no answer until it has sent all.
  limit: 200 * MEGABYTE,
  async parse(ctx, next) {
    if (!ctx.is("multipart")) return plainForm.parse(ctx, next);
    try {
      await multipart(ctx, next);
    } catch (error) {
      const code = errorCode(error);
      if (!TOO_LARGE.includes(code)) ctx.throw(TOO_MANY.includes(code) ? 413 : 400);
      // The fields before it are kept, the CSRF token among them, so that the form can say what is wrong.
      ctx.request.body = { ...Reflect.get(ctx.req, "body"), tooLarge: "yes" };
    }
  },
};

export async function readUpload(ctx: Context): Promise<Outcome<Upload>> {
  if (field(ctx, "tooLarge")) return refuse("file_too_large");
  const packed = field(ctx, "packed");
  if (packed !== "") return unpack(field(ctx, "fileName"), packed);
  const file: multer.File | undefined = ctx.file;
  const pasted = field(ctx, "text");
  if (!file && pasted.trim() === "") return refuse("roster_missing", { field: "file" });
  if (file && pasted.trim() !== "") return refuse("roster_twice", { field: "text" });
  const bytes = file?.buffer ?? Buffer.from(pasted);
  if (bytes.length > MOST_BYTES) return refuse("file_too_large");
  // Browsers send the name as UTF-8, and the parser takes it for Latin-1.
  const name = tidy(Buffer.from(file?.originalname ?? "", "latin1").toString()).slice(0, 200);
  const deflated = await promisify(deflate)(bytes, { level: constants.Z_BEST_SPEED });
  return ok({ name, bytes, packed: deflated.toString("base64url") });
}

/** Beside the box that was used, so that the page can link to it. */
export function atUploadField(ctx: Context, refusals: readonly Refusal[]): Refusal[] {
  const used = field(ctx, "text").trim() ? "text" : "file";
  return refusals.map((refusal) => ({ field: used, ...refusal }));
}

/** Changes with any choice, so that an import can tell whether it is the one that was previewed. */
export function markOf(choices: readonly unknown[]): string {
  return createHash("sha256").update(JSON.stringify(choices)).digest("base64url");
}

async function unpack(name: string, packed: string): Promise<Outcome<Upload>> {
  const deflated = Buffer.from(packed, "base64url");
  return promisify(inflate)(deflated, { maxOutputLength: MOST_BYTES }).then(
    (bytes) => ok({ name, bytes, packed }),
    () => refuse("file_damaged"),
  );
}
