/** A lazily filled case-folding table: each UTF-16 code unit's lower case, or 0 if it is not a letter or digit. */
const unseen = 1;
const folded = new Uint16Array(0x10000).fill(unseen);

function fold(code: number): number {
  const character = String.fromCharCode(code);
  return (folded[code] = /[\p{L}\p{N}]/u.test(character) ? character.toLowerCase().charCodeAt(0) : 0);
}

const [space, hash, ampersand, plus, dot] = [..." #&+."].map((character) => character.charCodeAt(0));

/** What may stand between the words of one phrase. A dot may too, unless a space follows. */
const joiners = new Set([..." \u00a0-‐‑/_'’"].map((character) => character.charCodeAt(0)));

/** Thai, Chinese, Japanese and Korean put no space before or after a Latin word. */
const isUnspaced = (code: number): boolean => code >= 0xe00 && (code < 0xe80 || (code >= 0x2e80 && code < 0xd7b0));

const tableSize = 1 << 16;

/**
 * Splits text into words and looks up their vocabulary IDs, in one pass and without allocating strings. "C++", "C#",
 * ".NET" and a lone "+" are words; "&" is "and". In a script without spaces, each character is a word.
 */
export class Tokenizer {
  /** For each word of the last text read: its ID (0 if not in the vocabulary), and its start and end offsets. */
  ids = new Int32Array(0);
  starts = new Int32Array(0);
  ends = new Int32Array(0);
  /** 1 where punctuation or a new line parts the word from the one before. */
  breaks = new Uint8Array(0);
  /** The vocabulary as case-folded character codes, in a hash table with separate chaining. */
  private words: number[][] = [[]];
  private nextInChain = [0];
  private chains = new Int32Array(tableSize);

  /** Returns the number of words. With `learn`, new words join the vocabulary. */
  read(text: string, learn = false): number {
    if (this.ids.length < text.length) this.grow(text.length * 2);
    const {ids, starts, ends, breaks, chains} = this;
    const length = text.length;
    let count = 0;
    let broken = 0;
    for (let at = 0; at < length;) {
      const code = text.charCodeAt(at);
      if (code === space) {
        at++;
        continue;
      }
      const start = at;
      let digest = 0;
      if (code === dot && /^\.net\b/i.test(text.slice(at, at + 5))) at++;
      for (; at < length; at++) {
        let letter = folded[text.charCodeAt(at)]!;
        if (letter === unseen) letter = fold(text.charCodeAt(at));
        if (letter === 0 || (at > start && (isUnspaced(letter) || isUnspaced(code)))) break;
        digest = (Math.imul(digest, 31) + letter) | 0;
      }
      if (at === start) {
        at++;
        if (code !== ampersand && code !== plus) {
          if (code === dot ? text.charCodeAt(at) <= space! : !joiners.has(code)) broken = 1;
          continue;
        }
      } else if (at - start === 1) {
        if (text.charCodeAt(at) === hash) at++;
        else if (text.charCodeAt(at) === plus && text.charCodeAt(at + 1) === plus) at += 2;
      }
      const slot = code === ampersand ? andSlot : digest & (tableSize - 1);
      ids[count] =
        chains[slot] === 0 && !learn
          ? 0
          : code === ampersand
            ? this.idOf("and", 0, 3, slot, learn)
            : this.idOf(text, start, at, slot, learn);
      starts[count] = start;
      ends[count] = at;
      breaks[count++] = broken;
      broken = 0;
    }
    return count;
  }

  private idOf(text: string, start: number, end: number, slot: number, learn: boolean): number {
    for (let id = this.chains[slot]!; id !== 0; id = this.nextInChain[id]!) {
      const word = this.words[id]!;
      if (word.length !== end - start) continue;
      let same = 0;
      while (same < word.length && word[same] === foldedAt(text, start + same)) same++;
      if (same === word.length) return id;
    }
    if (!learn) return 0;
    this.nextInChain.push(this.chains[slot]!);
    this.words.push(Array.from({length: end - start}, (_, index) => foldedAt(text, start + index)));
    return (this.chains[slot] = this.words.length - 1);
  }

  private grow(size: number): void {
    [this.ids, this.starts, this.ends] = [new Int32Array(size), new Int32Array(size), new Int32Array(size)];
    this.breaks = new Uint8Array(size);
  }
}

const andSlot = [..."and"].reduce((digest, letter) => digest * 31 + letter.charCodeAt(0), 0) & (tableSize - 1);

function foldedAt(text: string, at: number): number {
  const code = text.charCodeAt(at);
  return (folded[code] === unseen ? fold(code) : folded[code]!) || code;
}
