// A link carries the exercise after its `#`: `#v1=`, then the text in UTF-8, deflated, in base64url.
import { Failure } from "./server.js";

const MOST_BYTES = 1e6; // as in a file

export async function linkTo(text) {
  const packed = new Blob([text]).stream().pipeThrough(new CompressionStream("deflate"));
  const bytes = new Uint8Array(await new Response(packed).arrayBuffer());
  const code = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  return `${location.origin}${location.pathname}#v1=${code.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "")}`;
}

// The text in a link's hash, or null if it carries none.
export async function textIn(hash) {
  const [, version, code] = hash.match(/^#v(\d+)=(.*)$/) ?? [];
  if (!version) return null;
  if (version !== "1")
    throw new Failure({ message: "El enlace es de una versión más nueva de pasoapaso. Actualízalo para abrirlo." });
  try {
    const bytes = Uint8Array.from(atob(code.replaceAll("-", "+").replaceAll("_", "/")), (letter) =>
      letter.charCodeAt(0),
    );
    const unpacked = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate"));
    return await new Response(unpacked.pipeThrough(limited())).text();
  } catch {
    throw new Failure({ message: "El enlace está incompleto o dañado. Cópialo entero otra vez." });
  }
}

function limited() {
  let size = 0;
  return new TransformStream({
    transform(chunk, controller) {
      size += chunk.length;
      if (size > MOST_BYTES) throw new RangeError();
      controller.enqueue(chunk);
    },
  });
}
