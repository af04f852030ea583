/** A PDF with one page for each content stream. Font F1 is Helvetica, and F2 a Japanese one that needs a character map. */
export function pdf(pages, { catalog = "", page = "", trailer = "" } = {}) {
  const japanese =
    "/Subtype/Type0/BaseFont/Mincho/Encoding/90ms-RKSJ-H/DescendantFonts[<</Type/Font/Subtype/CIDFontType0/BaseFont/Mincho" +
    "/CIDSystemInfo<</Registry(Adobe)/Ordering(Japan1)/Supplement 2>>/FontDescriptor<</FontName/Mincho/Flags 4>>>>]";
  const objects = [
    `<</Type/Catalog/Pages 2 0 R${catalog}>>`,
    `<</Type/Pages/Count ${pages.length}/Kids[${pages.map((_, i) => `${5 + i * 2} 0 R`).join(" ")}]>>`,
    "<</Type/Font/Subtype/Type1/BaseFont/Helvetica>>",
    `<</Type/Font${japanese}>>`,
    ...pages.flatMap((content, i) => [
      `<</Type/Page/Parent 2 0 R/MediaBox[0 0 300 400]/Resources<</Font<</F1 3 0 R/F2 4 0 R>>>>/Contents ${6 + i * 2} 0 R${page}>>`,
      `<</Length ${content.length}>>\nstream\n${content}\nendstream`,
    ]),
  ];
  let text = "%PDF-1.4\n";
  let table = `xref\n0 ${objects.length + 1}\n0000000000 65535 f \n`;
  for (const [index, object] of objects.entries()) {
    table += `${String(text.length).padStart(10, "0")} 00000 n \n`;
    text += `${index + 1} 0 obj\n${object}\nendobj\n`;
  }
  const end = `trailer\n<</Size ${objects.length + 1}/Root 1 0 R${trailer}>>\nstartxref\n${text.length}\n%%EOF\n`;
  return Buffer.from(text + table + end, "latin1");
}

/** A PDF that the empty password does not open. */
export function lockedPdf() {
  const hash = `<${"ab".repeat(32)}>`;
  return pdf([""], { trailer: `/ID[<01><01>]/Encrypt<</Filter/Standard/V 1/R 2/P -4/O${hash}/U${hash}>>` });
}

/** Silence. Format 1 is plain samples. */
export function wav(seconds, format = 1) {
  const RATE = 8000;
  const header = Buffer.from("RIFF....WAVEfmt \x10\0\0\0..\x01\0........\x01\0\x08\0data....", "latin1");
  header.writeUInt32LE(36 + seconds * RATE, 4);
  header.writeUInt16LE(format, 20);
  header.writeUInt32LE(RATE, 24);
  header.writeUInt32LE(RATE, 28);
  header.writeUInt32LE(seconds * RATE, 40);
  return Buffer.concat([header, Buffer.alloc(seconds * RATE, 128)]);
}

/** A short WebM, recorded by the page. */
export async function webm(page, width, height) {
  const record = async (size) => {
    const canvas = Object.assign(document.createElement("canvas"), size);
    const recorder = new MediaRecorder(canvas.captureStream(), { mimeType: "video/webm;codecs=vp8" });
    const parts = [];
    recorder.ondataavailable = ({ data }) => data.size && parts.push(data);
    recorder.start(20);
    while (parts.length < 3) {
      canvas.getContext("2d").fillRect(0, 0, size.width, size.height);
      await new Promise(requestAnimationFrame);
    }
    await new Promise((resolve) => Object.assign(recorder, { onstop: resolve }).stop());
    return [...new Uint8Array(await new Blob(parts).arrayBuffer())];
  };
  return Buffer.from(await page.evaluate(record, { width, height }));
}
