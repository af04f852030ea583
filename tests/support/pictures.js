/** Photos and films for tests, encoded by the page. */

/** A picture whose top left quarter is red and the rest blue. `noise` makes it as hard to compress as a photo. */
export async function drawnPicture(page, width, height, { type = "image/jpeg", noise = false } = {}) {
  const draw = ({ width, height, type, noise }) => {
    const canvas = Object.assign(document.createElement("canvas"), { width, height });
    const context = canvas.getContext("2d");
    context.fillStyle = "blue";
    context.fillRect(0, 0, width, height);
    context.fillStyle = "red";
    context.fillRect(0, 0, width / 2, height / 2);
    // Coarse blotches survive shrinking, as a photo's subject does, and fine grain fills the file.
    for (const [index, grain] of (noise ? [200, 24, 4, 1] : []).entries()) {
      const speckles = new ImageData(Math.ceil(width / grain), Math.ceil(height / grain));
      for (let at = 0; at < speckles.data.length; at++) speckles.data[at] = at % 4 === 3 ? 255 : Math.random() * 256;
      const layer = new OffscreenCanvas(speckles.width, speckles.height);
      layer.getContext("2d").putImageData(speckles, 0, 0);
      context.globalAlpha = [0.7, 0.3, 0.2, 0.1][index];
      context.drawImage(layer, 0, 0, width, height);
    }
    return canvas.toDataURL(type, 0.92);
  };
  return Buffer.from((await page.evaluate(draw, { width, height, type, noise })).split(",")[1], "base64");
}

/** Adds to a JPEG what a camera would: how to turn it, and perhaps a small JPEG of it. */
export function withExif(jpeg, orientation, preview = Buffer.alloc(0)) {
  const words = (...values) => Buffer.from(values.flatMap((value) => [value & 0xff, value >> 8]));
  const tiff = Buffer.concat([
    words(0x4949, 42, 8, 0),
    words(1, ...[0x112, 3, 1, 0, orientation, 0], preview.length ? 26 : 0, 0),
    words(2, ...[0x201, 4, 1, 0, 56, 0], ...[0x202, 4, 1, 0, preview.length, 0], 0, 0),
    preview,
  ]);
  const head = Buffer.concat([Buffer.of(0xff, 0xe1), words(tiff.length + 8).reverse(), Buffer.from("Exif\0\0")]);
  return Buffer.concat([jpeg.subarray(0, 2), head, tiff, jpeg.subarray(2)]);
}

/** A very short, red WebM film. */
export async function recordedFilm(page, width, height) {
  const record = async (size) => {
    const canvas = Object.assign(document.createElement("canvas"), size);
    const context = canvas.getContext("2d");
    const recorder = new MediaRecorder(canvas.captureStream(), { mimeType: "video/webm;codecs=vp8" });
    const pieces = [];
    recorder.ondataavailable = ({ data }) => data.size && pieces.push(data);
    recorder.start(20);
    while (pieces.length < 4) {
      context.fillStyle = "red";
      context.fillRect(0, 0, size.width, size.height);
      await new Promise(requestAnimationFrame);
    }
    await new Promise((resolve) => ((recorder.onstop = resolve), recorder.stop()));
    return [...new Uint8Array(await new Blob(pieces).arrayBuffer())];
  };
  return Buffer.from(await page.evaluate(record, { width, height }));
}
