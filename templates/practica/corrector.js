// The marker, as pasoapaso/teaching/marking/reckoning.py and judge.py explain it. A test holds the two together.

const NONE = new Map();
const TIE = 1e-9;

class Reckoning {
  constructor(program, point, answers = new Map(), assumed = NONE) {
    Object.assign(this, { program, point, answers, assumed, values: new Map() });
  }

  assuming(assumed) {
    return new Reckoning(this.program, this.point, this.answers, new Map([...this.assumed, ...assumed]));
  }

  withAnswer(question, value) {
    return new Reckoning(this.program, this.point, new Map(this.answers).set(question, value), this.assumed);
  }

  workOut(blanks) {
    for (const question of blanks) this.result(question);
  }

  answer(question, value) {
    this.answers.set(question, value);
    this.values.set(this.program.questions[question].node, value);
  }

  result(question) {
    return this.value(this.program.questions[question].node, NONE, this.values);
  }

  redo(question, swaps) {
    return this.value(this.program.questions[question].formula, swaps, swaps.size ? new Map() : this.values);
  }

  value(node, swaps, values) {
    if (swaps.has(node)) return this.value(swaps.get(node), NONE, this.values);
    if (!values.has(node)) values.set(node, this.operate(node, swaps, values));
    return values.get(node);
  }

  operate(node, swaps, values) {
    const [operation, ...operands] = this.program.nodes[node];
    const [first, second] = operands;
    const of = (part) => this.value(part, swaps, values);
    switch (operation) {
      case "number":
        return operands[this.point];
      case "answer":
        if (this.answers.has(first)) return this.answers.get(first);
        return swaps.size ? this.result(first) : this.redo(first, this.assumed.get(first) ?? NONE);
      case "system": {
        const rows = second.map((right) => [...second.map(() => 0), of(right)]);
        for (const [i, j, entry] of first) rows[i][j] = of(entry);
        return eliminate(rows);
      }
      case "unknown":
        return of(first)[second];
      case "+":
        return operands.reduce((total, part) => total + of(part), 0);
      case "*":
        return operands.reduce((total, part) => total * of(part), 1);
      case "/":
        return of(second) ? of(first) / of(second) : NaN;
      case "-":
        return -of(first);
      case "^":
        return of(first) ** second;
      case "root":
        return Math.sqrt(of(first));
    }
  }
}

function eliminate(rows) {
  for (let k = 0; k < rows.length; k++) {
    const pivot = rows.reduce((best, row, i) => (i > k && Math.abs(row[k]) > Math.abs(rows[best][k]) ? i : best), k);
    [rows[k], rows[pivot]] = [rows[pivot], rows[k]];
    if (!rows[k][k]) return rows.map(() => NaN);
    for (const row of rows) {
      const factor = row === rows[k] ? 0 : row[k] / rows[k][k];
      for (let j = k; factor && j < row.length; j++) row[j] -= factor * rows[k][j];
    }
  }
  return rows.map((row, i) => row.at(-1) / row[i]);
}

// `answers` maps each question that has one to its values. So does the result, to its verdict.
function judge(program, answers) {
  const marker = new Marker(program);
  for (const question of program.order) marker.mark(question, answers.get(question));
  return marker.verdicts;
}

class Marker {
  constructor(program) {
    const way = () => program.points.map((_, point) => new Reckoning(program, point));
    Object.assign(this, { program, verdicts: new Map(), blame: new Map(), ways: [way(), way()] });
    const exact = (point) => new Map(program.questions.map((asked, question) => [question, asked.exact[point]]));
    this.solution = program.points.map((_, point) => new Reckoning(program, point, exact(point)));
  }

  mark(question, answer) {
    const asked = this.program.questions[question];
    const culprits = asked.needs.filter((need) => this.blame.has(need)).map((need) => this.blame.get(need));
    const blamed = culprits.length ? Math.min(...culprits) : null;
    if (!answer) {
      for (const reckoning of this.ways.flat()) reckoning.workOut([question]);
      if (blamed !== null) this.blame.set(question, blamed);
      return;
    }
    const [verdict, unrounded] = this.verdict(question, answer, blamed);
    this.verdicts.set(question, { cause: null, power: 0, origin: null, ...verdict });
    if (verdict.status === "mal") this.blame.set(question, question);
    else if (blamed !== null && unrounded !== asked.exact) this.blame.set(question, blamed);
    [unrounded, answer].forEach((values, way) =>
      values.forEach((value, point) => this.ways[way][point].answer(question, value)));
  }

  verdict(question, answer, blamed) {
    const { tolerance, causeTolerance, drift } = DATA.limits;
    const asked = this.program.questions[question];
    const candidates = [asked.exact, ...redone(this.ways, question, NONE)];
    const margin = asked.leeway.map((leeway, point) => leeway + asked.slack[point]);
    const fitting = candidates.filter((values) => fits(answer, values, tolerance, margin));
    const isIdle = blamed !== null && !answer[0] && !this.ways[1][0].answers.get(blamed);
    if (isIdle && !fits(answer, asked.exact, tolerance, margin)) return [{ status: "mal" }, answer];
    if (fitting.length) {
      const distance = (values) => Math.abs(values[0] - answer[0]);
      const least = Math.min(...fitting.map(distance)) + TIE * Math.abs(answer[0]);
      const nearest = fitting.find((values) => distance(values) <= least);
      if (fitting[0] === asked.exact || (blamed === null && fits(answer, asked.exact, drift, margin))) {
        return [{ status: "bien" }, nearest];
      }
      return [{ status: blamed === null ? "redondeo" : "arrastre", origin: blamed }, nearest];
    }
    for (const [cause, swaps] of asked.slips) {
      const slipped = redone([...this.ways, this.solution], question, new Map(swaps));
      const values = slipped.find((v) => fits(answer, v, causeTolerance, asked.leeway));
      if (values) return [{ status: "mal", cause }, values];
    }
    for (const values of candidates) {
      const power = powerOfTen(answer, values);
      if (power) return [{ status: "mal", power }, values.map((value) => value * 10 ** power)];
      if (hasTwoDigitsOf(answer, values)) {
        const isOff = blamed !== null && values !== asked.exact;
        return [isOff ? { status: "arrastre", origin: blamed } : { status: "redondeo" }, values];
      }
    }
    if (blamed !== null &&
        this.ways.some((way, k) => fits(answer, candidates[k + 1], tolerance, this.spread(way, question)))) {
      return [{ status: "arrastre", origin: blamed }, answer];
    }
    return this.fromBlanks(question, answer) ?? [{ status: "mal" }, answer];
  }

  spread(way, question) {
    const blanks = this.blanksBehind(question);
    const needs = new Set([...blanks, question].flatMap((at) => this.program.questions[at].needs));
    const operands = [...needs].filter((need) => this.blame.has(need) && this.verdicts.has(need));
    return way.map((reckoning) =>
      operands.reduce((shifts, operand) => {
        const nudged = reckoning.withAnswer(operand, reckoning.answers.get(operand) * (1 + DATA.limits.unwritten));
        nudged.workOut(blanks);
        return shifts + Math.abs(nudged.redo(question, NONE) - reckoning.redo(question, NONE));
      }, 0),
    );
  }

  fromBlanks(question, answer) {
    const { questions, telling } = this.program;
    const blanks = this.blanksBehind(question);
    const slipOf = (at, cause) => questions[at].slips.findLast(([found]) => found === cause)?.[1];
    for (const cause of telling) {
      const assumed = new Map(blanks.filter((at) => slipOf(at, cause)).map((at) => [at, new Map(slipOf(at, cause))]));
      if (!assumed.size) continue;
      const ways = this.ways.map((way) => way.map((reckoning) => reckoning.assuming(assumed)));
      for (const reckoning of ways.flat()) reckoning.workOut(blanks);
      const values = [new Map(slipOf(question, cause)), NONE]
        .flatMap((swaps) => redone(ways, question, swaps))
        .find((v) => fits(answer, v, DATA.limits.causeTolerance, questions[question].leeway));
      if (values) {
        this.ways = ways;
        for (const blank of blanks) {
          const isOff = assumed.has(blank) || questions[blank].needs.some((need) => this.blame.has(need));
          if (isOff && !this.blame.has(blank)) this.blame.set(blank, question);
        }
        return [{ status: "mal", cause, origin: Math.min(...assumed.keys()) }, values];
      }
    }
    return null;
  }

  blanksBehind(question) {
    const found = new Set([question]);
    for (const at of found) {
      for (const need of this.program.questions[at].needs) if (!this.verdicts.has(need)) found.add(need);
    }
    return this.program.order.filter((blank) => blank !== question && found.has(blank));
  }
}

function redone(ways, question, swaps) {
  return ways.map((way) => way.map((reckoning) => reckoning.redo(question, swaps)));
}

function fits(answer, values, tolerance, margin) {
  return values.every(
    (value, point) =>
      Number.isFinite(value) && Math.abs(answer[point] - value) <= tolerance * Math.abs(value) + (margin[point] ?? 0),
  );
}

function powerOfTen(answer, values) {
  const power = Math.round(Math.log10(answer[0] / values[0]));
  if (!(Math.abs(power) <= DATA.limits.largestPower)) return 0;
  return fits(answer, values.map((value) => value * 10 ** power), DATA.limits.causeTolerance, []) ? power : 0;
}

function hasTwoDigitsOf(answer, values) {
  const rounded = Number((values[0] * (1 + TIE)).toPrecision(2));
  return answer.length === 1 && Math.abs(answer[0]) < 100 && Math.abs(answer[0] - rounded) <= TIE * Math.abs(rounded);
}
