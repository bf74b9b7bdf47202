import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { certify, solve, verify } from "../../npm/index.js";
import { caseNamed, readPoints, sameWeight } from "../support/cases.js";

const { path, weight } = caseNamed("wheel-25");
const points = readPoints(path);
const solution = await solve(points);

test("verify accepts what certify made, and the stored certificate of version 1", async () => {
  const shares = [];
  const certificate = await certify(points, solution, { onProgress: (done) => shares.push(done) });
  const verified = await verify(certificate);
  assert.ok(sameWeight(verified.weight, weight) && verified.bounds.length > 1);
  assert.deepEqual(JSON.parse(certificate).points, points);
  assert.ok(shares[0] < 0.1 && shares.at(-1) > 0.9);
  await assert.rejects(verify(certificate.slice(0, -9)), /cut off/);
  assert.equal((await verify(readFileSync("tests/fixtures/certificate-v1.json"))).points, 14);
});

test("verify ties a certificate to the caller's points", async () => {
  const certificate = await certify(points, solution);
  assert.equal((await verify(certificate, { points: points.toReversed() })).points, 26);
  await assert.rejects(verify(certificate, { points: points.slice(1) }), /about other points/);
  await assert.rejects(verify(certificate, points), TypeError);
  assert.equal((await Promise.all([certificate].map(verify)))[0].points, 26);
});

test("longitudes and latitudes are solved and proven on their map", async () => {
  const kite = [
    [179, 70],
    [180, 69.5],
    [-179, 70],
    [180, 70.5],
  ];
  const found = await solve(kite, { coordinates: "lonlat" });
  assert.deepEqual(found.map, { projection: "equirectangular", true_latitude: 70, seam: 0.5 });
  assert.equal(Math.round(found.weight / 1000), 347);
  const certificate = await certify(kite, found);
  assert.deepEqual((await verify(certificate, { points: kite })).map, found.map);
  await assert.rejects(solve([...kite, [0, 91]], { coordinates: "lonlat" }), /is no longitude/);
});

test("a drawing's certificate holds for that drawing alone", async () => {
  const stored = readFileSync("tests/fixtures/certificate-v2.json", "utf8");
  const { points, polygons, segments } = JSON.parse(stored);
  const drawing = { points, polygons, segments };
  const best = await solve(drawing);
  for (const certificate of [stored, await certify(drawing, best)]) {
    assert.ok(sameWeight((await verify(certificate, drawing)).weight, best.weight));
    assert.equal((await verify(certificate, { points: drawing })).left_out, 1);
    await assert.rejects(verify(certificate, { points }), /about shapes/);
    await assert.rejects(verify(certificate, { points, polygons }), /also requires/);
    await assert.rejects(verify(certificate, { polygons }), TypeError);
  }
  const free = await certify(points, await solve(points));
  await assert.rejects(verify(free, drawing), /about free points/);
});

test("certify can be aborted", async () => {
  const stop = new AbortController();
  const proving = certify(points, solution, {
    signal: stop.signal,
    onProgress: () => stop.abort(),
  });
  await assert.rejects(proving, { name: "AbortError" });
});

test("certify and verify say what is wrong with their arguments", async () => {
  await assert.rejects(certify(points, await solve(points, { length_limit: 1e9 })), /length limit/);
  await assert.rejects(certify(points.slice(1), solution), /there is no point 25/);
  await assert.rejects(certify(points, { ...solution, edges: [[0, -1]] }), TypeError);
  await assert.rejects(certify(points), TypeError);
  await assert.rejects(verify({ format: "mwt-proof" }), TypeError);
});
