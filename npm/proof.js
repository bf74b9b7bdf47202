// Makes and checks certificates. index.d.ts documents them.

import { checkInput } from "./arguments.js";
import { loadWasm } from "./load.js";

/** After this long at work, the event loop gets a turn, in which the caller can abort. */
const TURN_MS = 50;
const STATUSES = ["optimal", "restricted", "stopped"];

/**
 * @param {import("./index.d.ts").Solution} solution
 * @returns {Uint32Array} a, b, a, b, …
 */
function flattenEdges(solution) {
  const isEdge = (/** @type {unknown} */ edge) =>
    Array.isArray(edge) && edge.length === 2 && edge.every((end) => end === end >>> 0);
  if (!STATUSES.includes(solution?.status) || !solution.edges?.every?.(isEdge)) {
    throw new TypeError("the solution must be what solve gave, with its status and edges");
  }
  return Uint32Array.from(solution.edges.flat());
}

/** @type {typeof import("./index.d.ts").certify} */
export async function certify(input, solution, { onProgress, signal } = {}) {
  const [drawing, edges] = [checkInput(input), flattenEdges(solution)];
  const { status, map } = solution;
  const wasm = await loadWasm();
  const { points, shapes, attributes } = wasm.withCoordinates(drawing, map ? "lonlat" : "plane");
  const prover = new wasm.Prover(points, edges, status, shapes, attributes?.map);
  try {
    for (let turn = performance.now(); ; ) {
      signal?.throwIfAborted();
      const outcome = prover.advance();
      if (typeof outcome === "string") return outcome;
      onProgress?.(outcome);
      if (performance.now() - turn < TURN_MS) continue;
      await new Promise((resolve) => setTimeout(resolve));
      turn = performance.now();
    }
  } finally {
    prover.free();
  }
}

/**
 * @param {import("./index.d.ts").Subject | undefined} subject
 * @returns {ReturnType<typeof checkInput> | undefined}
 */
function checkSubject(subject) {
  // Points that were passed by themselves must not go unchecked.
  if (Array.isArray(subject) || ArrayBuffer.isView(subject)) {
    throw new TypeError("give the points by name, as in verify(certificate, { points })");
  }
  const { points, ...shapes } = Object(subject);
  if (Object.keys(shapes).length > 0) return checkInput({ points, ...shapes });
  return points === undefined ? undefined : checkInput(points);
}

/**
 * @param {string | Uint8Array} certificate
 * @param {import("./index.d.ts").Subject} [subject]
 * @returns {Promise<import("./index.d.ts").Verified>}
 */
export async function verify(certificate, subject) {
  const bytes =
    typeof certificate === "string" ? new TextEncoder().encode(certificate) : certificate;
  if (!(bytes instanceof Uint8Array)) {
    throw new TypeError("the certificate must be its JSON text, as a string or a Uint8Array");
  }
  const given = checkSubject(subject);
  const wasm = await loadWasm();
  wasm.checkCertificateSize(bytes.length);
  return wasm.verify(bytes, given?.points, given?.shapes);
}
