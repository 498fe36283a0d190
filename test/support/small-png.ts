import { crc32, deflateSync } from "node:zlib";
import type { Browser } from "playwright-core";

const SIGNATURE = Buffer.from("89504e470d0a1a0a", "hex");
const MOST_COLOURS = 256;

/** Keeps a screenshot's commonest colours, which makes it a third of the size. Only the edges of letters change. */
export async function smallPng(browser: Browser, png: Buffer) {
  const { width, height, pixels } = await decode(browser, png);
  const counts = new Map<number, number>();
  for (const colour of pixels) counts.set(colour, (counts.get(colour) ?? 0) + 1);
  const colours = [...counts].sort((a, b) => b[1] - a[1]).map(([colour]) => colour);
  const palette = colours.slice(0, MOST_COLOURS).map(channelsOf);
  const places = new Map(colours.map((colour) => [colour, nearest(palette, channelsOf(colour))]));

  // Each line begins with a zero, for "no filter".
  const lines = Buffer.alloc((width + 1) * height);
  pixels.forEach((colour, n) => {
    lines[n + Math.floor(n / width) + 1] = places.get(colour);
  });
  const eightBitPalette = Buffer.from([8, 3, 0, 0, 0]);
  return Buffer.concat([
    SIGNATURE,
    chunk("IHDR", Buffer.concat([fourBytes(width), fourBytes(height), eightBitPalette])),
    chunk("PLTE", Buffer.from(palette.flat())),
    chunk("IDAT", deflateSync(lines, { level: 9 })),
    chunk("IEND", Buffer.alloc(0)),
  ]);
}

async function decode(browser: Browser, png: Buffer) {
  const page = await browser.newPage();
  const { width, height, text } = await page.evaluate(async (base64) => {
    const image = await createImageBitmap(await (await fetch(`data:image/png;base64,${base64}`)).blob());
    const { width, height } = image;
    const canvas = new OffscreenCanvas(width, height).getContext("2d");
    canvas.drawImage(image, 0, 0);
    // One string crosses from the page far sooner than a million numbers.
    return {
      width,
      height,
      text: new Uint32Array(canvas.getImageData(0, 0, width, height).data.buffer).join(),
    };
  }, png.toString("base64"));
  await page.close();
  return { width, height, pixels: text.split(",").map(Number) };
}

function channelsOf(colour: number) {
  return [colour & 255, (colour >> 8) & 255, (colour >> 16) & 255];
}

function nearest(palette: number[][], [red, green, blue]: number[]) {
  const distances = palette.map(([r, g, b]) => Math.hypot(r - red, g - green, b - blue));
  return distances.indexOf(Math.min(...distances));
}

function chunk(type: string, data: Buffer) {
  const body = Buffer.concat([Buffer.from(type), data]);
  return Buffer.concat([fourBytes(data.length), body, fourBytes(crc32(body))]);
}

function fourBytes(value: number) {
  const bytes = Buffer.alloc(4);
  bytes.writeUInt32BE(value);
  return bytes;
}
