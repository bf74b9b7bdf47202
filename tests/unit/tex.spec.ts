import { expect, test } from "@playwright/test";
import { texOf } from "../../www/features/slides/tex.ts";

test("TeX prints any text as text", () => {
  expect(texOf("\\input{a_b} 5% & $x^2 #1 ~<\n\nβ 2\u00a01/2, 3\u2060–\u20607")).toBe(
    "\\textbackslash{}input\\{a\\_b\\} 5\\% \\& \\$x\\textasciicircum{}2 \\#1 \\textasciitilde{}$<$  $\\beta$ $2\\frac{1}{2}$, \\mbox{3--7}",
  );
});
