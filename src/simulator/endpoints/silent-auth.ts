import { newCode } from "../verifications.ts";
import type { World } from "../world.ts";
import { type Endpoint, problem, type Reply } from "./endpoint.ts";

/** The two hops of a silent check, which the phone's browser makes: to Vonage, then to its mobile network. */
export function silentAuthEndpoints(world: World): Endpoint[] {
  const phoneOf: Endpoint["phoneOf"] = ({ id }) => world.verifications.find(id)?.phone;
  return [
    {
      call: "silent",
      method: "GET",
      path: /^\/v2\/verify\/([\w-]+)\/silent-auth\/redirect$/,
      phoneOf,
      handle: ({ id }) => ({ status: 302, location: `${world.url}/mobile-network/${id}` }),
    },
    {
      call: "silent",
      method: "GET",
      path: /^\/mobile-network\/([\w-]+)$/,
      phoneOf,
      handle: ({ id }) => identifySim(world, id),
    },
  ];
}

function identifySim({ verifications, faults }: World, id: string): Reply {
  const request = verifications.find(id);
  if (request?.steps[0].channel !== "silent_auth")
    return problem(404, "The request was not found, or has ended.");
  const [step] = request.steps;

  // The result goes in the fragment, which never reaches the app's server by itself.
  const answer = (result: { code: string } | { error_description: string }): Reply => {
    const fields = { request_id: id, ...result };
    if (!step.redirectUrl)
      return "code" in result ? { status: 200, body: fields } : problem(409, result.error_description);
    const location = new URL(step.redirectUrl);
    location.hash = new URLSearchParams(fields).toString();
    return { status: 302, location: location.href };
  };

  if (request.step !== step || request.code !== undefined)
    return answer({ error_description: "The silent check has expired or was already used." });

  const fault = faults.take("silent", request.phone, ["wifi", "mismatch"]);
  if (fault) {
    verifications.endStep(request, fault === "wifi" ? "failed" : "user_rejected");
    const why =
      fault === "wifi" ? "The device is not on a mobile network." : "The number does not match the SIM.";
    return answer({ error_description: why });
  }
  request.code = newCode(request.codeLength);
  return answer({ code: request.code });
}
