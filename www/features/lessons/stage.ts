// Turns a lesson into what the page shows, by running its examples on the solver.

import type { Layer } from "../../base/scene.ts";
import type { Edge } from "../../base/types.ts";
import { valuesOf } from "../../base/values.ts";
import type { NamedTree } from "../../panels/drawn-tree.ts";
import type { Doc } from "../../state/document.ts";
import type { Mode } from "../../state/tools.ts";
import { fillIn, type Subject } from "./facts.ts";
import type { Backdrop, Example, Lesson, LessonView, Page, Practice } from "./lesson.ts";
import { markedEdges, markLayers, pictureLayers } from "./marks.ts";
import { type PriceTable, priceTableOf } from "./price-table.ts";
import { Study } from "./study.ts";
import { drawTree } from "./trees.ts";

export type StagedView = Pick<LessonView, "code" | "diagram" | "limit"> & {
  doc: Doc;
  text: string;
  picture: Backdrop;
  /** Whether it builds on the run's picture, which the page draws from its own live run. */
  showsRun: boolean;
  layers: Layer[];
  prices: PriceTable | undefined;
  trees: NamedTree[] | undefined;
  /** The nodes of the crossing diagram. */
  graph: NonNullable<Mode["graph"]>;
};

export type StagedOption = { text: string; edge?: Edge | undefined; wrong?: string | undefined };

export type StagedPractice = Omit<Practice, "example" | "at"> & { doc: Doc };

export type StagedPage = {
  title: string;
  view: StagedView;
  practice?: StagedPractice | undefined;
  question?: {
    ask: string;
    options: StagedOption[];
    reveal: StagedView;
    /** Whether the reveal only adds to the question's picture, so that it can come with the answer. */
    keepsPicture: boolean;
  };
};

function graphOf({ marks = [], picture }: LessonView, subject: Subject): StagedView["graph"] {
  const { study, moment } = subject;
  const named = picture === "cut" ? moment : marks.find((mark) => "cut" in mark)?.cut;
  if (named) {
    const { edges, kind } = study.cut(named);
    return { edges, values: edges.map(valuesOf(study.frame(moment).round)), kind };
  }
  const valued = marks.flatMap((mark) => {
    const value = "look" in mark && mark.look === "chosen" ? 1 : 0;
    return markedEdges(mark, subject).map((edge) => ({ edge, value }));
  });
  return { edges: valued.map(({ edge }) => edge), values: valued.map(({ value }) => value) };
}

function stageView(view: LessonView, subject: Subject): StagedView {
  const { picture = "run", marks = [], code, diagram, limit, trees } = view;
  const { study, moment } = subject;
  const replacing = marks.filter((mark) => "look" in mark && mark.look !== "halo");
  const marked = replacing.flatMap((mark) => markedEdges(mark, subject));
  return {
    doc: study.document(moment),
    text: fillIn(view.text, subject),
    picture,
    showsRun: limit === undefined && !trees && ["run", "unlabelled", "cut"].includes(picture),
    layers: [
      ...pictureLayers(picture, marked, subject),
      ...marks.flatMap((mark) => markLayers(mark, subject)),
    ],
    graph: graphOf(view, subject),
    trees: trees?.under.map((strategy) => drawTree(study, strategy, trees.turns)),
    prices: diagram?.startsWith("price") ? priceTableOf(study.prices(moment)) : undefined,
    code,
    diagram,
    limit,
  };
}

type SubjectOf = (view: Pick<LessonView, "example" | "at">) => Subject;

function stagePractice(practice: Practice, ofPage: Example, subjectOf: SubjectOf): StagedPractice {
  const { example = ofPage, at = "first-round", ...rest } = practice;
  const subject = subjectOf({ example, at });
  const doc = subject.study.document(at);
  const moves = doc.moves.filter(({ step }) => step < Number(doc.step));
  const [text, done] = [fillIn(rest.text, subject), fillIn(rest.done, subject)];
  return { ...rest, text, done, doc: { ...doc, moves } };
}

function keepsPicture(before: LessonView, after: LessonView): boolean {
  const basis = ({ example, at, picture, limit, trees }: LessonView): string =>
    JSON.stringify([example, at, picture, limit, trees]);
  const marksOf = ({ marks = [] }: LessonView): string[] =>
    marks.map((mark) => JSON.stringify(mark));
  return (
    basis(before) === basis(after) &&
    (!before.diagram || before.diagram === after.diagram) &&
    marksOf(before).every((mark) => marksOf(after).includes(mark))
  );
}

function stagePage(page: Page, subjectOf: SubjectOf): StagedPage {
  const subject = subjectOf(page);
  const practice = page.practice && stagePractice(page.practice, page.example, subjectOf);
  const staged = { title: fillIn(page.title, subject), view: stageView(page, subject), practice };
  if (!page.question) return staged;
  const { ask, options } = page.question;
  if (options.filter((option) => "right" in option).length !== 1) {
    throw new Error("its question needs exactly one right option");
  }
  const reveal = { example: page.example, ...page.question.reveal };
  return {
    ...staged,
    question: {
      ask: fillIn(ask, subject),
      options: options.map((option) => ({
        text: fillIn(option.text, subject),
        edge: option.edge,
        wrong: "wrong" in option ? fillIn(option.wrong, subject) : undefined,
      })),
      reveal: stageView(reveal, subjectOf(reveal)),
      keepsPicture: keepsPicture(page, reveal),
    },
  };
}

/** Throws a message that names the page, if a page asks for what its run does not have. */
export function stageLesson({ pages }: Lesson): StagedPage[] {
  const studies = new Map<Example, Study>();
  function subjectOf({
    example,
    at: moment = "start",
  }: Pick<LessonView, "example" | "at">): Subject {
    const study = studies.get(example) ?? new Study(example);
    studies.set(example, study);
    return { study, moment };
  }
  return pages.map((page, index) => {
    try {
      return stagePage(page, subjectOf);
    } catch (cause) {
      if (cause instanceof WebAssembly.RuntimeError) throw cause;
      throw new Error(`page ${index + 1} cannot be shown: ${(cause as Error).message}`, { cause });
    }
  });
}
