export { LP, showProgram } from "./lp.tsx";
