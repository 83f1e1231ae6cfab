/** Lets the other pages that this thread is writing catch up, which finds the code of their stage still warm. */
export const nextStage = (): Promise<void> => new Promise((resume) => setImmediate(resume));
