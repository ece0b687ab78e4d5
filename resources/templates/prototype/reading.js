// What the panel reads, by the rules of `dotcell render --format text`.

const isLetter = (character) => /\p{L}/u.test(character);
const isOfNoScript = (character) => /\p{Script=Common}/u.test(character);
const isKatakana = (character) => /\p{Script=Katakana}/u.test(character);
const isLatin1 = (character) => character.codePointAt(0) < 0x100;
const alphabets = [/\p{Script=Latin}/u, /\p{Script=Cyrillic}/u, /\p{Script=Greek}/u];

/** A block character for the pieces of bars and big digits, and a shade for any other picture. */
function blockFor(pattern) {
  const top = pattern[0];
  const touchesLeft = (top & 0x10) !== 0;
  if (touchesLeft && pattern.every((row) => row === top)) return top === allDots ? "█" : "▌";
  if (pattern.some((row) => row !== 0 && row !== allDots)) return "▒";
  if (top === 0) return "▄";
  return pattern[cellHeight - 1] === 0 ? "▀" : "═";
}

/** The characters that a cell may be read as, best first. */
function readingsOf({ pattern, readings }) {
  if (pattern.every((row) => row === 0)) return [" "];
  return readings ? [...readings] : [blockFor(pattern)];
}

/** Undefined if the cell is a letter of another alphabet. */
function readIn(alphabet, readings) {
  const letter = readings.find((character) => alphabet.test(character));
  if (letter && isLetter(readings[0])) return letter;
  return !readings.every(isLetter) || isOfNoScript(readings[0]) ? readings[0] : undefined;
}

/** One glyph serves look-alike letters, so a word is read in the first alphabet that has them all. */
function readWord(word) {
  const latin1First = (readings) => [...readings.filter(isLatin1), ...readings.filter((each) => !isLatin1(each))];
  const cells = word.some((readings) => isKatakana(readings[0])) ? word : word.map(latin1First);
  for (const alphabet of alphabets) {
    const letters = cells.map((readings) => readIn(alphabet, readings));
    if (!letters.includes(undefined)) return letters.join("");
  }
  return cells.map((readings) => readings[0]).join("");
}

function textOf(frame) {
  let text = "";
  for (const { cells } of frame.rows) {
    let word = [];
    for (const readings of cells.map(readingsOf)) {
      word.push(readings);
      if (readings[0] !== " ") continue;
      text += readWord(word);
      word = [];
    }
    text += readWord(word) + "\n";
  }
  return text;
}
