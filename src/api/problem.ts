import { z } from "zod";

/** As `sendRefusals` writes it. */
export const problem = z
  .object({
    type: z.literal("about:blank"),
    title: z.string(),
    status: z.int(),
    code: z.string().describe("Stable. The code of the first of `errors`."),
    detail: z.string().describe("For people. Its wording may change."),
    errors: z.array(z.object({ code: z.string(), field: z.string().optional(), detail: z.string() })),
  })
  .meta({ title: "Problem", description: "An RFC 9457 problem document." });
