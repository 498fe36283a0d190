import { formatPhone } from "../../core/rules/phones.ts";
import { withNumber } from "../../messaging/codes/lifecycle.ts";
import type { Services } from "../../platform/services.ts";
import { findOne } from "../../platform/store/store.ts";
import type { PhoneMessage, Simulator } from "../../simulator/simulator.ts";

/**
 * Prints the simulated texts that staff need before they can sign in and see the phones. Players' codes are
 * left out, and none of this goes to the log.
 */
export function printStaffTexts(
  services: Services,
  simulator: Simulator,
  print: (line: string) => void,
): void {
  simulator.subscribe(async (phone) => {
    const message = simulator.thread(phone).at(-1);
    try {
      const line = message && (await describe(services, phone, message));
      if (line) print(line);
    } catch (err) {
      services.log.error({ err }, "A practice text could not be printed");
    }
  });
}

async function describe(
  { store }: Services,
  phone: string,
  message: PhoneMessage,
): Promise<string | undefined> {
  const { kind, body, code } = message;
  if (kind === "text") {
    const forStaff = await findOne(store, "texts", { phone, kind: "staff", body });
    return forStaff && `Practice text to ${formatPhone(phone)}: ${body}`;
  }
  const signIn = { phone, purpose: "signin" } as const;
  if (code === undefined || (await store.count("verifications", signIn)) === 0) return undefined;
  // Once the send is on record, the number's one open request shows whose code this is.
  const open = await withNumber(store, phone, () =>
    findOne(store, "verifications", { ...signIn, state: "open" }),
  );
  return open && `Practice sign-in code for ${formatPhone(phone)}: ${code}`;
}
