import { type Context, type Extractor, extractor, type Page } from "@shedu/engine";
import type { Answers } from "./describe/answers.js";
import type { Answer } from "./entry.js";
import type { Settings } from "./options.js";

type Name = keyof Answers;
type ArgumentOf<Asked extends Name> = Parameters<Answers[Asked]>[0];
type ValueOf<Asked extends Name> = Awaited<ReturnType<Answers[Asked]>>["value"];

/** A plugin's settings, and its one way to ask about Python code. The code that answers is loaded on first use. */
export class Questions {
  readonly settings: Settings;
  readonly extractor: Extractor<[Name, unknown], Answer<unknown>>;

  constructor(settings: Settings) {
    this.settings = settings;
    const loadAnswers = (): Promise<typeof import("./describe/answers.js")> =>
      import("./describe/answers.js");
    this.extractor = extractor("shedu/autodoc", async ([name, argument], context) => {
      const { Answers } = await context.load([], loadAnswers);
      return new Answers(settings, context)[name](argument as never);
    });
  }

  /** Gives the answer, and reports what was wrong in finding it. */
  async ask<Asked extends Name>(
    name: Asked,
    argument: ArgumentOf<Asked>,
    context: Context | Page,
  ): Promise<ValueOf<Asked>> {
    const { value, problems } = await this.askQuietly(name, argument, context);
    for (const { message, ...report } of problems) context.warn(message, report);
    return value;
  }

  async askQuietly<Asked extends Name>(
    name: Asked,
    argument: ArgumentOf<Asked>,
    context: Context | Page,
  ): Promise<Answer<NonNullable<ValueOf<Asked>>>> {
    const question: [Name, unknown] = [name, argument];
    const answer =
      "extract" in context
        ? context.extract(this.extractor, question)
        : this.extractor.compute(question, context);
    return (await answer) as Answer<NonNullable<ValueOf<Asked>>>;
  }
}
