// Asking the server. A refusal is thrown as a Failure, with a message for the user and perhaps a line of the text.
export class Failure extends Error {
  constructor({ message, line = null }) {
    super(message);
    this.line = line;
  }
}

const UNREACHABLE =
  "No hay conexión con el programa. Comprueba que «pasoapaso web» sigue abierto; tu trabajo está guardado.";
const TOO_BIG = "El fichero es demasiado grande.";

// `body` is a file, or data to send as JSON. The answer is JSON, or a Blob for a download.
export async function ask(route, body, signal) {
  const isFile = body instanceof Blob;
  let response, answer;
  try {
    response = await fetch(`api/${route}`, {
      method: "POST",
      headers: { "Content-Type": isFile ? "application/octet-stream" : "application/json" },
      body: isFile ? body : JSON.stringify(body),
      signal,
    });
    answer = await (response.headers.get("Content-Type") === "application/json" ? response.json() : response.blob());
  } catch {
    throw new Failure({ message: UNREACHABLE });
  }
  if (response.ok) return answer;
  throw new Failure(answer.message ? answer : { message: response.status === 413 ? TOO_BIG : UNREACHABLE });
}

const PATIENCE = 1200; // ms

// A question that is asked again on every change, of which only the last answer matters. One goes at a time; a slow
// one is dropped for the next, and the server then stops working on it. Asking `null` drops it with no successor.
export function latest(route, receive) {
  let flight = null;
  let next;

  async function send(body) {
    const controller = new AbortController();
    flight = { controller, since: performance.now() };
    const answer = await ask(route, body, controller.signal).catch((failure) => ({ failure }));
    const following = next;
    flight = null;
    next = undefined;
    if (following === undefined) receive(answer, body);
    else if (following) send(following);
  }

  return (body) => {
    if (!flight) return void (body && send(body));
    const { controller, since } = flight;
    next = body;
    setTimeout(() => controller.abort(), since + PATIENCE - performance.now());
  };
}
