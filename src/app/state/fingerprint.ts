const { imul } = Math;

/** 64 bits that tell texts apart. It is quick, and notices accidents; it would not stop a forger. */
export function fingerprint(text: string): string {
  let low = 0x811c9dc5;
  let high = text.length;
  for (let i = 0; i < text.length; i += 1) {
    low = imul(low ^ text.charCodeAt(i), 0x01000193);
    high = imul((high << 13) | (high >>> 19), 0x9e3779b1) ^ low;
  }
  return hex(high) + hex(low);
}

export function fingerprintOf(value: unknown): string {
  return fingerprint(JSON.stringify(value));
}

function hex(word: number): string {
  return (word >>> 0).toString(16).padStart(8, '0');
}
