// The page: fields, hints, worked steps, the score, and keeping it all between visits.

const EARNS = ["bien", "redondeo", "arrastre"];
const storageKey = (id) => `pasoapaso-practica-1-${id}`;

// A field's `checked` is its text when it was last checked. Its `earned` stays as it is once its step is shown worked.
const parts = [...document.querySelectorAll(".metodo")].map((element, index) => {
  const part = { program: DATA.programs[index] };
  part.steps = [...element.querySelectorAll(".tarea")].map((section, position) => {
    const step = { section, part, number: position + 1, help: 0 };
    step.fields = [...section.querySelectorAll(".campo")].map((row) => {
      return { row, step, input: row.querySelector("input"), checked: "", status: "", earned: false, followed: "" };
    });
    return step;
  });
  part.fields = part.steps.flatMap((step) => step.fields);
  return part;
});
const steps = parts.flatMap((part) => part.steps);
const fields = parts.flatMap((part) => part.fields);

function check(step) {
  for (const field of step.fields) field.checked = field.input.value.trim();
  refresh();
  if (!step.fields.some((field) => field.checked))
    step.section.querySelector(".balance").textContent = "Escribe algún resultado.";
}

function help(step) {
  check(step);
  step.help++;
  refresh();
  step.section.querySelector(step.help === 1 ? ".pista" : ".resuelto").focus({ preventScroll: true });
}

function refresh() {
  parts.forEach(mark);
  steps.forEach(showStep);
  showScore();
  save();
}

function mark(part) {
  const { program } = part;
  const answers = new Map();
  part.fields.forEach((field, question) => {
    tell(field, "", "");
    try {
      const units = program.units[program.questions[question].unit];
      const word = program.words[question];
      if (field.checked && word) answers.set(question, program.points.map(() => +(bareWord(field.checked) === word)));
      else if (field.checked) answers.set(question, readAnswer(field.checked, program.points, units));
    } catch (error) {
      if (!(error instanceof Unreadable)) throw error;
      tell(field, "ilegible", "");
      field.row.querySelector(".veredicto").textContent = `No se entiende: ${error.message}.`;
    }
  });
  for (const [question, verdict] of judge(program, answers)) {
    const field = part.fields[question];
    tell(field, verdict.status,
      wording(field, verdict, lacksLetters(answers.get(question), program.questions[question].exact)));
    if (verdict.status === "arrastre") field.followed = field.checked;
  }
  for (const field of part.fields) if (field.step.help < 2) field.earned = EARNS.includes(field.status);
}

function bareWord(text) {
  return text.toLowerCase().normalize("NFKD").replace(/[^\p{L}\p{N}]/gu, "");
}

function tell(field, status, html) {
  const isCurrent = field.input.value.trim() === field.checked;
  field.status = status;
  field.row.className = `campo ${isCurrent ? status : ""}`;
  field.input.setAttribute("aria-invalid", isCurrent && ["mal", "ilegible"].includes(status));
  field.row.querySelector(".veredicto").innerHTML = isCurrent ? html : "";
}

function lacksLetters(answer, exact) {
  return answer.length > 1 && answer[0] === answer[1] && exact[0] !== exact[1];
}

// Only what the page itself holds goes into it, never what was typed.
function wording(field, { status, cause, power, origin }, isBare) {
  const { fields: others, program } = field.step.part;
  const source = others[origin];
  const where = source && `${source.row.querySelector(".nombre").innerHTML} (paso ${source.step.number})`;
  if (status === "bien") return "Bien.";
  if (status === "redondeo") return "Vale, pero pierdes precisión al redondear: lleva más cifras.";
  if (status === "arrastre") return `Bien con tus números, pero arrastra el error de ${where}.`;
  if (field.followed === field.checked) return "Has cambiado un resultado anterior: rehaz este con él.";
  if (power) return DATA.ten.replace("{power}", power === 1 ? "10" : `10<sup>${String(power).replace("-", "−")}</sup>`);
  if (cause === null) return isBare ? "No es ese valor: este resultado lleva letras." : "No es ese valor.";
  return (source ? `El error viene de ${where}, que has dejado en blanco. ` : "") + program.causes[cause];
}

function showStep({ section, fields: own, help: level }) {
  const button = section.querySelector(".ayuda");
  button.textContent = level ? "Ver el paso resuelto" : "Pista";
  button.hidden = level > 1;
  section.querySelector(".pista").hidden = level < 1;
  section.querySelector(".resuelto").hidden = level < 2;
  const right = own.filter((field) => EARNS.includes(field.status)).length;
  const tally = own.some((field) => field.checked) ? `${right} de ${own.length} bien. ` : "";
  const isClosed = level > 1 && own.some((field) => !field.earned);
  section.querySelector(".balance").textContent = tally + (isClosed ? "Este paso ya no da más puntos." : "");
}

// Where the exercise has questions, those count, unless a step has given them; and so do the steps that were tried.
function counting({ fields: own, program: { finals } }) {
  if (!Object.keys(finals).length) return own;
  return own.filter((field, at) => field.checked || field.earned || (at in finals && !own[finals[at]]?.checked));
}

function showScore() {
  const counted = parts.flatMap(counting);
  const points = counted.filter((field) => field.earned).length;
  document.getElementById("puntos").textContent = `${points} de ${counted.length} puntos`;
  Object.assign(document.getElementById("avance"), { max: counted.length, value: points });
  const having = (...statuses) => counted.filter((field) => statuses.includes(field.status)).length;
  const tallies = [
    ["Mal", having("mal", "ilegible")],
    ["Con un error arrastrado", having("arrastre")],
    ["En blanco", having("")],
    ["Pistas vistas", steps.filter((step) => step.help).length],
    ["Pasos resueltos vistos", steps.filter((step) => step.help > 1).length],
  ];
  const grade = (Math.floor((100 * points) / counted.length) / 10).toLocaleString("es");
  document.getElementById("resumen").textContent = [
    `${having("bien", "redondeo") === counted.length
      ? "Todo está bien. Tienes"
      : "Llevas"} ${points} de ${counted.length} puntos: un ${grade} sobre 10.`,
    ...tallies.filter(([, count]) => count).map(([label, count]) => `${label}: ${count}.`),
  ].join(" ");
}

// Storage is missing in a sandboxed frame and in some private windows; the page then lasts as long as its tab.
function save() {
  const saved = {
    help: steps.map((step) => step.help),
    fields: fields.map((field) => [field.input.value, field.checked, field.earned]),
  };
  try {
    localStorage.setItem(storageKey(DATA.id), JSON.stringify(saved));
  } catch {}
}

function load() {
  try {
    return JSON.parse(localStorage.getItem(storageKey(DATA.id))) ?? DATA.earlier.map(carriedOver).find(Boolean);
  } catch {
    return null;
  }
}

// What was saved by an earlier page of this exercise, in the places that today's has for it.
function carriedOver(earlier) {
  const saved = JSON.parse(localStorage.getItem(storageKey(earlier.id)));
  if (!saved) return null;
  const moved = (kind) => earlier[kind].map((position) => saved[kind]?.[position]);
  return { help: moved("help"), fields: moved("fields") };
}

function start(saved) {
  steps.forEach((step, index) => (step.help = saved?.help?.[index] ?? 0));
  fields.forEach((field, index) => {
    [field.input.value, field.checked, field.earned] = saved?.fields?.[index] ?? ["", "", false];
    field.followed = "";
  });
  refresh();
}

for (const step of steps) {
  step.section.querySelector(".comprobar").addEventListener("click", () => check(step));
  step.section.querySelector(".ayuda").addEventListener("click", () => help(step));
  step.fields.forEach((field) => {
    field.input.addEventListener("input", () => {
      tell(field, field.status, "");
      field.row.className = "campo";
      save();
    });
    field.input.addEventListener("keydown", (event) => {
      if (event.key !== "Enter") return;
      check(step);
      if (!field.checked || EARNS.includes(field.status)) fields[fields.indexOf(field) + 1]?.input.focus();
    });
  });
}

// A second press confirms: a sandboxed frame allows no dialogue.
const reset = document.getElementById("borrar");
const RESET_LABEL = reset.textContent;
reset.addEventListener("click", () => {
  const isConfirmed = reset.textContent !== RESET_LABEL;
  reset.textContent = isConfirmed ? RESET_LABEL : "Pulsa otra vez para borrarlo todo";
  if (!isConfirmed) return;
  start(null);
  fields[0].input.focus();
});
reset.addEventListener("blur", () => (reset.textContent = RESET_LABEL));

// In a frame written with srcdoc, the link itself would load the outer page.
document.querySelector(".volver").addEventListener("click", (event) => {
  event.preventDefault();
  document.getElementById("enunciado").scrollIntoView();
});

start(load());
