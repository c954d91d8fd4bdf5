// An answer as it is typed, by the rules of the answer sheet. Nothing is ever evaluated as code.

class Unreadable extends Error {}

const DEGREE = Math.PI / 180;
const FUNCTIONS = new Map([
  ...["sqrt", "raiz", "raíz"].map((name) => [name, Math.sqrt]),
  ...["sin", "sen"].map((name) => [name, (angle) => Math.sin(angle * DEGREE)]),
  ...["tan", "tg"].map((name) => [name, (angle) => Math.tan(angle * DEGREE)]),
  ["cos", (angle) => Math.cos(angle * DEGREE)],
]);
const CONSTANTS = ["pi", "π"];
const RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺";
const DIGITS = /(?:[1-9]\d{0,2}(?: \d{3})+(?!\d)|\d+|(?=[.,]\d))(?:[.,']\d+)*(?:\.(?!\d))?/.source;
const TOKEN = new RegExp(String.raw`\s*(?:(${DIGITS})(?:[eE]([-+]?\d+))?|(\p{L}[\p{L}\d_]*)|(\S))`, "gu");

// Its value at each of the program's points. `units` gives the worth of each unit that may follow it.
function readAnswer(typed, points, units) {
  const { tokens, factor } = spell(normalise(typed.split(/[=≈]/).pop()), points[0], units);
  const values = points.map((letters) => new Parser(tokens, letters).whole() * factor);
  if (!values.every(Number.isFinite)) throw new Unreadable("hay una división por cero o una raíz de un negativo");
  return values;
}

function normalise(text) {
  return text
    .replace(/[−–—‐‑‒]/g, "-")
    .replace(/[·×⋅∙•∗]/g, "*")
    .replace(/[’´‘′`]/g, "'")
    .replace(/[÷⁄]/g, "/")
    .replace(/[½¼¾]/g, (part) => `(${part.normalize("NFKD").replace("⁄", "/")})`)
    .replace(/\*\*/g, "^")
    .replace(/[⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺]+/g, (raised) =>
      "^" + [...raised].map((sign) => "0123456789-+"[RAISED.indexOf(sign)]).join(""))
    .replace(/\s+/g, " ")
    .replace(/(\d) ?[xX] ?(?=10 ?\^)/g, "$1*")
    .trim();
}

function spell(text, letters, units) {
  const tokens = [];
  for (const found of text.matchAll(TOKEN)) {
    const [whole, numeral, power, word, sign] = found;
    const unit = text.slice(found.index).replace(/[ *.^]/g, "");
    const isLetter = Object.hasOwn(letters, word) && !whole.startsWith(" ");
    if (word && tokens.length && Object.hasOwn(units, unit) && !isLetter) return { tokens, factor: units[unit] };
    if (numeral) tokens.push({ text: numeral, value: numeralValue(numeral, power) });
    else if (word) tokens.push(...(namesIn(word, letters) ?? [word]).map((name) => ({ text: name, isName: true })));
    else if (!"°º".includes(sign)) tokens.push({ text: sign });
  }
  return { tokens, factor: 1 };
}

function numeralValue(numeral, power) {
  let digits = numeral.replace(/ /g, "").replace(/\.$/, "");
  if (digits.split(/[.,']/).length > 2) {
    const grouped = digits.match(/^([1-9]\d{0,2}([.,'])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,'](\d+))?$/);
    if (!grouped) throw new Unreadable(`«${numeral}» tiene más de una marca decimal`);
    digits = `${grouped[1].split(grouped[2]).join("")}.${grouped[3] ?? 0}`;
  }
  return Number(`${digits.replace(/[,']/, ".")}e${power ?? 0}`);
}

// qL is q·L.
function namesIn(word, letters) {
  if (FUNCTIONS.has(word) || CONSTANTS.includes(word) || Object.hasOwn(letters, word)) return [word];
  const joined = word.match(/^(sin|sen|cos|tan|tg)([α-ω])$/);
  if (joined && Object.hasOwn(letters, joined[2])) return joined.slice(1);
  for (let cut = word.length <= 8 ? word.length - 1 : 0; cut > 0; cut--) {
    const rest = Object.hasOwn(letters, word.slice(0, cut)) && namesIn(word.slice(cut), letters);
    if (rest) return [word.slice(0, cut), ...rest];
  }
  return null;
}

class Parser {
  constructor(tokens, letters) {
    Object.assign(this, { tokens, letters, position: 0, hasLetters: false });
  }

  get next() {
    return this.tokens[this.position] ?? { text: "" };
  }

  get atLetter() {
    return Boolean(this.next.isName) && !FUNCTIONS.has(this.next.text) && !CONSTANTS.includes(this.next.text);
  }

  take(...texts) {
    if (!texts.includes(this.next.text)) return null;
    if (texts.includes("+")) this.hasLetters = false;
    return this.tokens[this.position++].text;
  }

  whole() {
    const value = this.sum();
    if (this.next.text) throw new Unreadable(`sobra «${this.next.text}»`);
    return value;
  }

  sum() {
    let value = this.product();
    for (let sign; (sign = this.take("+", "-")); ) value += (sign === "+" ? 1 : -1) * this.product();
    return value;
  }

  product() {
    let value = this.signed();
    for (let divided = false; ; ) {
      const sign = this.take("*", "/");
      if (sign) {
        divided = sign === "/";
        value = divided ? value / this.divisor() : value * this.signed();
      } else if (this.next.isName || ["(", "√"].includes(this.next.text)) {
        const following = this.next.isName ? this.next.text : "(…)";
        value *= this.power();
        if (divided) throw new Unreadable(`no se sabe si «${following}» multiplica o divide; pon paréntesis o un *`);
      } else {
        return value;
      }
    }
  }

  // After letters, all that is written together below the bar divides, as in PL/2EA. 3/8qL stays doubtful.
  divisor() {
    const isWhole = this.atLetter || (this.hasLetters && this.next.value !== undefined);
    let value = this.signed();
    while (isWhole && this.atLetter) value *= this.power();
    return value;
  }

  signed() {
    const sign = this.take("+", "-");
    return sign ? (sign === "-" ? -1 : 1) * this.signed() : this.power();
  }

  power() {
    const base = this.atom();
    return this.take("^") ? base ** this.signed() : base;
  }

  atom() {
    const { text, value, isName } = this.next;
    if (!text) throw new Unreadable("falta un número al final");
    this.position++;
    if (value !== undefined) return value;
    if (text === "(") {
      const inner = this.sum();
      if (!this.take(")")) throw new Unreadable("falta cerrar un paréntesis");
      return inner;
    }
    if (text === "√") return Math.sqrt(this.atom());
    if (FUNCTIONS.has(text)) return this.call(text);
    if (CONSTANTS.includes(text)) return Math.PI;
    if (!isName) throw new Unreadable(`no se esperaba «${text}»`);
    if (!Object.hasOwn(this.letters, text)) {
      throw new Unreadable(`«${text}» no es una letra del ejercicio ni una unidad de este resultado`);
    }
    this.hasLetters = true;
    return this.letters[text];
  }

  // cos(30); and, as a page prints them, cos θ and cos³θ.
  call(name) {
    const unclear = new Unreadable(`«${name}» necesita paréntesis, como en ${name}(30)`);
    const ofAnAngle = FUNCTIONS.get(name) !== Math.sqrt;
    const exponent = ofAnAngle && this.take("^") ? this.tokens[this.position++]?.value : 1;
    const isBare = ofAnAngle && this.next.isName && !FUNCTIONS.has(this.next.text);
    if (exponent === undefined || (this.next.text !== "(" && !isBare)) throw unclear;
    const value = FUNCTIONS.get(name)(this.atom());
    if (isBare && ["/", "^"].includes(this.next.text)) throw unclear;
    return value ** exponent;
  }
}
