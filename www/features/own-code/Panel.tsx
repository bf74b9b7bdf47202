import { Flag, Play, Square } from "lucide-preact";
import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { count, edgeName, list } from "../../base/format.ts";
import { CLIQUES_OF_THREE } from "../../base/separators.ts";
import { asSentence } from "../../explain/hints.ts";
import { useLab } from "../../lab/context.ts";
import { StepStory } from "../../panels/StepPanel.tsx";
import { Button } from "../../ui/Button.tsx";
import { fetchPart } from "../../ui/fetch-part.ts";
import { useNaming } from "../../ui/naming.ts";
import { RaceTool } from "../race/index.ts";
import { OwnCode } from "./state.ts";
import { MOST_MOVES, type Trial } from "./trial.ts";
import "./own-code.css";

/** It starts afresh from the source whenever its key changes. */
function Editor(): JSX.Element {
  const code = useLab().part(OwnCode);
  const box = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const made = fetchPart("The editor", import("./editor.ts")).then(
      (part) =>
        box.current && part?.createEditor(box.current, code.source.peek(), (it) => code.edit(it)),
    );
    return () => void made.then((editor) => editor?.destroy());
  }, [code]);
  return <div class="code-editor" ref={box} />;
}

function ownCuts({ moves }: Trial): number {
  const cuts = moves.flatMap(({ action }) => ("cuts" in action ? action.cuts : []));
  return cuts.filter(({ kind }) => kind !== "crossing").length;
}

function account(trial: Trial): string {
  const { moves, fault } = trial;
  // A program reads the counter-example as pairs of indices, and a person as the picture names it.
  if (fault)
    return asSentence(
      fault.message.replace(/\[\[.*\]\]$/, (pairs) =>
        fault.witness ? list(fault.witness.map(edgeName)) : pairs,
      ),
    );
  if (moves.length === 0)
    return "Your code made no move. It is asked only where the LP needs a cut or a branch.";
  const found = ownCuts(trial) > 0 ? count(ownCuts(trial), "cut") : "no cut";
  const branches = moves.filter(({ action }) => "branch" in action).length;
  const branched = branches > 0 ? `branched ${count(branches, "time")}` : "did not branch";
  const rest = moves.length < MOST_MOVES ? "" : " From there the solver goes on alone.";
  return `Your code found ${found}, and ${branched}.${rest}`;
}

export function Panel(): JSX.Element {
  const lab = useLab();
  const code = lab.part(OwnCode);
  const [trial, failure, isRunning] = [code.trial.value, code.failure.value, code.isRunning.value];
  const named = useNaming();
  const resets = useRef(0);
  const { settings } = lab.doc.problem.value;
  function reset(): void {
    resets.current += 1;
    code.edit(CLIQUES_OF_THREE);
  }
  return (
    <>
      <div class="actions">
        <Button
          label={isRunning ? "Stop" : "Run"}
          icon={isRunning ? Square : Play}
          look="primary"
          onClick={() => (isRunning ? code.stop() : void code.run())}
        />
        {trial && !trial.fault && trial.moves.length > 0 && (
          <Button
            label="Race the built-in rule"
            icon={Flag}
            look="outline"
            onClick={() => lab.part(RaceTool).open({ sides: [settings, settings] })}
          />
        )}
        {!code.source.value.trim() && <Button label="Bring back the example" onClick={reset} />}
      </div>
      <p class="code-outcome" aria-live="polite" data-failed={!!(failure || trial?.fault)}>
        {failure ? asSentence(failure) : trial && named(account(trial))}
        {!code.isKept.value && " This browser does not let the page keep your code, so copy it."}
      </p>
      {trial && !trial.fault && ownCuts(trial) === 0 && !lab.tools.guide.value && (
        <Button
          label="Run it on points that have a clique"
          class="link"
          onClick={() => void code.runOnClique()}
        />
      )}
      {/* Below the outcome, as on a phone it fills the panel. */}
      <Editor key={resets.current} />
      {trial && !trial.fault && <StepStory />}
      <details class="more" open={!trial}>
        <summary>What your code is given, and returns</summary>
        <p class="note">
          Each round has <code>x</code>, a row <code>[i, j, value]</code> for each edge above 0;{" "}
          <code>crosses(e, f)</code>; the <code>points</code>; and the built-in <code>cuts</code>.
        </p>
        <p class="note">
          <code>separate</code> returns cuts, whose <code>edges</code> sum to at most{" "}
          <code>rhs</code>. A function <code>branch</code> may return the edge to branch on. Return
          nothing to leave the choice to the solver. Every cut is checked, so none can spoil the
          answer. Empty the editor to get the example back.
        </p>
      </details>
    </>
  );
}
