import { renderSVG } from "uqr";

/** The address of an image of a link's QR code. */
export function qrCodeOf(link: string): string {
  const svg = renderSVG(link, { ecc: "M", border: 4, pixelSize: 1 });
  return `data:image/svg+xml;base64,${Buffer.from(svg).toString("base64")}`;
}
