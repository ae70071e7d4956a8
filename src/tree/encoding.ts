import { isUtf8 } from 'node:buffer';
import { ExpectedError } from '../errors.js';

/** `mixed` is UTF-8 with stray bytes; `latin1` stands for any single-byte code page. */
export type Encoding = 'utf8' | 'utf8-bom' | 'utf16le' | 'utf16be' | 'utf16le-unmarked' | 'latin1' | 'mixed';

export interface Decoded {
  /** The text, without its byte order mark. */
  text: string;
  encoding: Encoding;
}

const UTF8_SEQUENCE = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}/;
const SEQUENCE_OR_STRAY = new RegExp(`${UTF8_SEQUENCE.source}|[\\x80-\\xff]`, 'g');
/** A stray byte is held as a lone surrogate, which no valid UTF-8 decodes to. */
const STRAY_BASE = 0xdc00;

/** Decodes any bytes so that `encode` gives the same bytes back. */
export function decode(bytes: Buffer): Decoded {
  if (bytes.length % 2 === 0) {
    if (bytes[0] === 0xff && bytes[1] === 0xfe) return { text: bytes.toString('utf16le', 2), encoding: 'utf16le' };
    if (bytes[0] && bytes[2] && bytes[1] === 0 && bytes[3] === 0) {
      return { text: bytes.toString('utf16le'), encoding: 'utf16le-unmarked' };
    }
    if (bytes[0] === 0xfe && bytes[1] === 0xff) {
      return { text: Buffer.from(bytes).swap16().toString('utf16le', 2), encoding: 'utf16be' };
    }
  }
  if (isUtf8(bytes)) {
    const marked = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
    return { text: bytes.toString('utf8', marked ? 3 : 0), encoding: marked ? 'utf8-bom' : 'utf8' };
  }
  const raw = bytes.toString('latin1');
  if (!UTF8_SEQUENCE.test(raw)) return { text: raw, encoding: 'latin1' };
  return { text: raw.replace(SEQUENCE_OR_STRAY, decodeSequence), encoding: 'mixed' };
}

function decodeSequence(sequence: string): string {
  const bytes = Buffer.from(sequence, 'latin1');
  return isUtf8(bytes) ? bytes.toString() : String.fromCharCode(...[...bytes].map((byte) => STRAY_BASE + byte));
}

/** The bytes of a text in the encoding that its file had. */
export function encode({ text, encoding }: Decoded, path: string): Buffer {
  switch (encoding) {
    case 'utf8':
      return Buffer.from(text);
    case 'utf8-bom':
      return Buffer.from(`\ufeff${text}`);
    case 'utf16le':
      return Buffer.from(`\ufeff${text}`, 'utf16le');
    case 'utf16le-unmarked':
      return Buffer.from(text, 'utf16le');
    case 'utf16be':
      return Buffer.from(`\ufeff${text}`, 'utf16le').swap16();
    case 'mixed':
      return Buffer.concat(
        text
          .split(/([\udc80-\udcff])/u)
          .map((part, index) => (index % 2 ? Buffer.of(part.charCodeAt(0) - STRAY_BASE) : Buffer.from(part))),
      );
    case 'latin1': {
      const beyond = /[\u{100}-\u{10ffff}]/u.exec(text);
      if (!beyond) return Buffer.from(text, 'latin1');
      throw new ExpectedError(
        `${path} is saved in a legacy code page, which cannot hold the character "${beyond[0]}".`,
        'Save the file as UTF-8 and run again.',
      );
    }
  }
}

/** Whether a text looks like Shift-JIS or a like code page, in which a character's second byte can be that of a backslash. */
export function hasFalseBackslash(text: string): boolean {
  return /[\x80-\x9f\udc80-\udcff]/u.test(text) && /[\x80-\u{10ffff}]\\/u.test(text);
}

export const FALSE_BACKSLASH = 'It may be in a code page such as Shift-JIS: save it as UTF-8.';
