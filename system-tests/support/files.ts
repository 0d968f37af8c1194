import { deflateRawSync } from "node:zlib";
import { Answer, type Api } from "./api";
export async function upload(
  api: Api,
  path: string,
  file: string | Buffer,
  type = "application/octet-stream",
): Promise<Answer> {
  const response = await fetch(`${api.url}/api/v1${path}`, {
    method: "POST",
    headers: { Authorization: `Bearer ${api.token}`, "Content-Type": type },
    body: new Uint8Array(Buffer.from(file)),
  });
  return new Answer(response.status, response.headers.get("Content-Type") ?? "", await response.text());
}

/** A CSV file of so many objects, up to 100,000. */
export function manyObjects(count: number, name = "Look"): string {
  const rows = Array.from(
    { length: count },
    (_, i) => `${i % 2 ? "scene" : "group"},${1 + (i >> 1)},${name} ${i},blue`,
  );
  return ["type,number,name,color", ...rows].join("\n");
}

/** Checksums are left at zero, which readers of single parts do not look at. `claimedSize` makes the index lie. */
function zip(parts: Record<string, string>, claimedSize?: number): Buffer {
  const entries: Buffer[] = [];
  const index: Buffer[] = [];
  let offset = 0;
  for (const [name, text] of Object.entries(parts)) {
    const packed = deflateRawSync(text, { level: 1 });
    const shared = Buffer.alloc(26);
    shared.writeUInt16LE(20, 0);
    shared.writeUInt16LE(8, 4);
    shared.writeUInt32LE(packed.length, 14);
    shared.writeUInt32LE(claimedSize ?? Buffer.byteLength(text), 18);
    shared.writeUInt16LE(name.length, 22);
    const place = Buffer.alloc(14);
    place.writeUInt32LE(offset, 10);
    index.push(Buffer.from("PK\x01\x02\x14\0"), shared, place, Buffer.from(name));
    entries.push(Buffer.from("PK\x03\x04"), shared, Buffer.from(name), packed);
    offset += 30 + name.length + packed.length;
  }
  const end = Buffer.alloc(22);
  end.write("PK\x05\x06");
  end.writeUInt16LE(Object.keys(parts).length, 8);
  end.writeUInt16LE(Object.keys(parts).length, 10);
  end.writeUInt32LE(Buffer.concat(index).length, 12);
  end.writeUInt32LE(offset, 16);
  return Buffer.concat([...entries, ...index, end]);
}

/** An .xlsx file whose first row is type, number, name. Shared string 3 is "scene", and style 1 is a date. */
export function workbook(rows: string, claimedSize?: number, thirdHeader = "Name"): Buffer {
  const strings = ["Type", "Number", thirdHeader, "scene"].map((text) => `<si><t>${text}</t></si>`).join("");
  const header = [0, 1, 2].map((string) => `<c t="s"><v>${string}</v></c>`).join("");
  return zip(
    {
      "xl/workbook.xml": `<workbook xmlns:r="r"><sheets><sheet name="Act 1" r:id="a"/></sheets></workbook>`,
      "xl/_rels/workbook.xml.rels": `<Relationships><Relationship Id="a" Target="worksheets/one.xml"/></Relationships>`,
      "xl/sharedStrings.xml": `<sst>${strings}</sst>`,
      "xl/styles.xml": `<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="16"/></cellXfs></styleSheet>`,
      "xl/worksheets/one.xml": `<worksheet><sheetData><row>${header}</row>${rows}</sheetData></worksheet>`,
    },
    claimedSize,
  );
}

/** What one of the macros below counts for against the limit on the size of objects. */
export const HEAVY_MACRO_BYTES = 340 + 20 * (110 + "/heavy".length + 16 * 48);

const HEAVY_MESSAGES = JSON.stringify(Array(20).fill({ address: "/heavy", args: Array(16).fill({ type: "T" }) }));

/** A workbook of macros that each have 20 messages of 16 arguments. */
export function heavyMacros(count: number): Buffer {
  const text = (value: string) => `<c t="str"><v>${value}</v></c>`;
  const rows = Array.from(
    { length: count },
    (_, i) => `<row>${text("macro")}${text(`${i + 1}`)}${text(HEAVY_MESSAGES)}</row>`,
  );
  return workbook(rows.join(""), undefined, "Messages");
}
