// Reads the camera's pictures away from the page, so that typing and tapping never wait for it.
import { prepareZXingModule, readBarcodes } from "./zxing/reader/index.js";

prepareZXingModule({ overrides: { locateFile: () => new URL("zxing/reader.wasm", import.meta.url).href } });

/** Answers each picture with the texts of its QR codes, or with null if it cannot read at all. */
addEventListener("message", async ({ data }: MessageEvent<ImageData>) => {
  const codes = await readBarcodes(data, { formats: ["QRCode"], maxNumberOfSymbols: 4 }).catch(() => null);
  postMessage(codes?.map(({ text }) => text) ?? null);
});
