const BETWEEN_PICTURES_MS = 100;
const WIDEST_PICTURE = 960;
/** A card has left the view only once it has been missed for this long and this often, since glare and shaking lose it for a moment. */
const GONE = { ms: 4000, pictures: 10 };

/** Browsers offer the camera only over HTTPS and on localhost. */
export const hasCamera = "mediaDevices" in navigator;

/** Reports each QR code once for as long as it stays in view. It ends when `signal` says so, and fails if the camera or the reader does. */
export async function watchForCodes(
  video: HTMLVideoElement,
  signal: AbortSignal,
  onCode: (text: string) => void,
): Promise<void> {
  const stream = await navigator.mediaDevices.getUserMedia({
    video: { facingMode: "environment", width: 1280 },
  });
  const reader = new Worker(new URL("qr-worker.js", import.meta.url), { type: "module" });
  const broken = new Promise<null>((resolve) => reader.addEventListener("error", () => resolve(null)));
  const canvas = document.createElement("canvas").getContext("2d", { willReadFrequently: true });
  const inView = new Map<string, { at: number; picture: number }>();
  try {
    video.srcObject = stream;
    await video.play();
    for (let picture = 0; !signal.aborted; picture++) {
      const texts =
        canvas && stream.active ? await Promise.race([read(reader, video, canvas), broken]) : null;
      if (!texts) throw new Error("The camera or its reader has stopped");
      const at = performance.now();
      for (const text of texts) {
        const last = inView.get(text);
        const isNew = !last || (at - last.at > GONE.ms && picture - last.picture > GONE.pictures);
        inView.set(text, { at, picture });
        if (isNew && !signal.aborted) onCode(text);
      }
      await new Promise((resolve) => setTimeout(resolve, BETWEEN_PICTURES_MS));
    }
  } finally {
    reader.terminate();
    for (const track of stream.getTracks()) track.stop();
  }
}

function read(
  reader: Worker,
  video: HTMLVideoElement,
  canvas: CanvasRenderingContext2D,
): Promise<string[] | null> {
  const width = Math.min(video.videoWidth, WIDEST_PICTURE);
  if (width === 0) return Promise.resolve([]);
  const height = Math.round((video.videoHeight * width) / video.videoWidth);
  Object.assign(canvas.canvas, { width, height });
  canvas.drawImage(video, 0, 0, width, height);
  const picture = canvas.getImageData(0, 0, width, height);
  return new Promise((resolve) => {
    reader.onmessage = ({ data }: MessageEvent<string[] | null>) => resolve(data);
    reader.postMessage(picture, [picture.data.buffer]);
  });
}
