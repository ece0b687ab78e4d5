// A variable's number as a person reads and types it.

const largestNumber = 2 ** 31 - 1;
const twoDigits = (number) => String(number).padStart(2, "0");

function digitsOf(size, { format, decimals }, decimalMark) {
  const sixties = Math.floor(size / 60);
  if (format === "hex") return size.toString(16).toUpperCase();
  if (format === "m:ss" || format === "h:mm") return `${sixties}:${twoDigits(size % 60)}`;
  if (format === "mm:ss" || format === "hh:mm") return `${twoDigits(sixties)}:${twoDigits(size % 60)}`;
  if (format === "h:mm:ss") return `${Math.floor(sixties / 60)}:${twoDigits(sixties % 60)}:${twoDigits(size % 60)}`;
  const digits = String(size).padStart(decimals + 1, "0");
  return decimals > 0 ? digits.slice(0, -decimals) + decimalMark + digits.slice(-decimals) : digits;
}

function spellNumber(number, variable, decimalMark) {
  return (number < 0 ? "-" : "") + digitsOf(Math.abs(number), variable, decimalMark);
}

function sizeOf(digits, { format, decimals }, decimalMark) {
  if (format === "hex") return /^(0x)?[\da-f]+$/i.test(digits) ? parseInt(digits, 16) : NaN;
  if (format !== "decimal")
    return /^\d+(:\d+)*$/.test(digits) ? digits.split(":").reduce((sum, part) => sum * 60 + Number(part), 0) : NaN;
  const plain = digits.replace(decimalMark, ".").replace(",", ".");
  return /^(\d+\.?\d*|\.\d+)$/.test(plain) ? Math.round(Number(`${plain}e${decimals}`)) : NaN;
}

/** Undefined if it is no number. One outside the variable's range is taken, as firmware may set it. */
function parseNumber(text, variable, decimalMark) {
  const [, minus, digits] = text.trim().match(/^([-−]?)(.*)$/);
  const size = sizeOf(digits, variable, decimalMark);
  if (Number.isNaN(size) || size > largestNumber) return undefined;
  return minus ? -size : size;
}
