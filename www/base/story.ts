/** A step in plain words. `phase` says what kind of step it is, and `title` what came of it. `more` is one click away. */
export type Story = { phase: string; title: string; text: string; more?: string };
