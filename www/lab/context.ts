import { createContext } from "preact";
import { useContext } from "preact/hooks";
import type { Lab } from "./lab.ts";

/** Gives a lab to the components inside it. */
export const LabContext = createContext<Lab | undefined>(undefined);

export function useLab(): Lab {
  const lab = useContext(LabContext);
  if (!lab) throw new Error("This component must be inside a LabContext.");
  return lab;
}
