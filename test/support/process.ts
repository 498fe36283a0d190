import { spawn } from "node:child_process";
import { generateKeyPairSync } from "node:crypto";
import { once } from "node:events";
import { tmpdir } from "node:os";
import { fileURLToPath } from "node:url";
import { startSimulator } from "../../src/simulator/simulator.ts";

export const CLI = fileURLToPath(new URL("../../dist/cli.js", import.meta.url));

/** The compiled command in a process of its own. It gets no setting but those given, so it cannot find a real account. */
export function launch(args: string[], env = {}, { cwd = tmpdir(), nodeFlags = [], script = CLI } = {}) {
  const child = spawn(process.execPath, [...nodeFlags, script, ...args], {
    cwd,
    env: { PATH: process.env.PATH, ...env },
  });
  const output = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"]) {
    child[name].on("data", (text) => {
      output[name] = (output[name] + text).slice(-100_000);
    });
  }
  const abandon = () => child.kill("SIGKILL");
  process.once("exit", abandon);
  const exited = once(child, "close").then(([code]) => {
    process.off("exit", abandon);
    return { code, ...output };
  });
  return {
    child,
    output,
    exited,
    /** Resolves with the address that it prints. */
    listening: () =>
      new Promise<string>((resolve, reject) => {
        const look = () => {
          const url = /listening on (\S+)\n/.exec(output.stdout)?.[1];
          if (url) resolve(url);
        };
        child.stdout.on("data", look);
        look();
        exited.then(() => reject(new Error(`It stopped instead of listening:\n${output.stderr}`)));
      }),
    kill(signal: NodeJS.Signals = "SIGKILL") {
      child.kill(signal);
      return exited;
    },
  };
}

let keys: { publicKey: string; privateKey: string } | undefined;

export function keyPair() {
  keys ??= generateKeyPairSync("rsa", {
    modulusLength: 2048,
    publicKeyEncoding: { type: "spki", format: "pem" },
    privateKeyEncoding: { type: "pkcs8", format: "pem" },
  });
  return keys;
}

/** A simulator that outlives the app's processes, and the settings that put them in live mode against it. */
export async function simulatedAccount(appUrl: () => string) {
  const { publicKey, privateKey } = keyPair();
  const account = {
    applicationId: "an-application",
    signatureSecret: "a-signature-secret-of-some-length-1234",
    number: "+447700900000",
  };
  const simulator = await startSimulator({ ...account, publicKey, clock: Date.now, appUrl });
  const env = {
    VONAGE_APPLICATION_ID: account.applicationId,
    VONAGE_PRIVATE_KEY: privateKey,
    VONAGE_NUMBER: account.number,
    VONAGE_SIGNATURE_SECRET: account.signatureSecret,
    VONAGE_API_HOST: simulator.url,
    PUBLIC_URL: "http://127.0.0.1",
    DEFAULT_COUNTRY: "GB",
  };
  return { simulator, env };
}
