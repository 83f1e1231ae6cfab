import { availableParallelism } from "node:os";
import type { Message } from "@shedu/engine/host";
import { Command, InvalidArgumentError, Option } from "commander";
import { Reporter } from "./report/reporter.js";
import { Session } from "./session.js";
import { onStrayFailure } from "./stray-failure.js";

const integer =
  (least: number, most: number) =>
  (text: string): number => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`Expected an integer from ${least} to ${most}.`);
  };

function folderOptions(command: Command): Command {
  return command
    .argument("[source]", "the folder of the site's pages", ".")
    .option("-o, --output <dir>", "the output folder (default: SOURCE/_build/BUILDER)")
    .option("--cache-dir <dir>", "the cache folder (default: SOURCE/_build/.cache)")
    .option("-q, --quiet", "print only warnings and errors");
}

function buildOptions(command: Command): Command {
  const jobs = new Option("-j, --jobs <n>", "the most threads to use (default: auto, one for each core)");
  return folderOptions(command)
    .addOption(jobs.argParser((text) => (text === "auto" ? availableParallelism() : integer(1, 1024)(text))))
    .option("--language <tag>", "build the site in this language alone")
    .option("-E, --fresh", "ignore the cache")
    .option("--no-exec", "show examples and queries without running them")
    .option("--explain", "say why each page was redone");
}

/** The command line. Each action leaves its exit code in `process.exitCode`. */
export function program(): Command {
  const shedu = new Command("shedu")
    .description("Builds documentation from a folder of pages.")
    .version(SHEDU_VERSION)
    .exitOverride()
    .showHelpAfterError("Try --help.");

  buildOptions(shedu.command("build").description("build a site"))
    .option("-b, --builder <name>", "what to make of it", "html")
    .option("--profile", "show the time of each phase and plugin, and the slowest pages")
    .option("-W, --fail-on-warning", "exit with 1 if there is a warning")
    .action(async (source, options) => {
      const reporter = new Reporter(options);
      const session = new Session({ ...options, source, onProgress: reporter.onProgress });
      const strays: Message[] = [];
      onStrayFailure((error) => strays.push(session.strayFailure(error)));
      const result = await session.build();
      // Node tells of a rejection that nothing handles only once the tasks at hand are done.
      await new Promise(setImmediate);
      reporter.onBuild({ ...result, messages: [...result.messages, ...strays] });
      process.exitCode = Math.max(result.exitCode, Math.sign(strays.length));
    });

  buildOptions(shedu.command("dev").description("preview a site, and rebuild it as you edit"))
    .option("--port <n>", "the port (default: 8000, or the next that is free)", integer(0, 65535))
    .option("--host <host>", "the address to listen on", "127.0.0.1")
    .option(
      "--allowed-host <name>",
      "another name to answer to, such as a tunnel's; may be repeated",
      (name, earlier: string[] = []) => [...earlier, name],
    )
    .action(async (source, options) =>
      (await import("./commands/dev.js")).dev({ ...options, source }, new Reporter(options)),
    );

  shedu
    .command("init")
    .description("start a site, or write a config for another tool's project")
    .argument("[dir]", "the folder of the pages", ".")
    .option("--run", "run conf.py, for the settings that it computes")
    .action(async (folder, options) =>
      console.log(await (await import("./commands/init.js")).init(folder, options)),
    );

  shedu
    .command("convert")
    .description("write a site again as Shedu's Markdown")
    .argument("[source]", "the folder of the site's pages", ".")
    .requiredOption("-o, --output <dir>", "a new or empty folder")
    .action(async (source, { output }) => {
      process.exitCode = await (await import("./commands/convert.js")).convert(source, output);
    });

  folderOptions(shedu.command("clean").description("delete the cache and what Shedu has written")).action(
    async (source, options) => {
      const done = await (await import("./commands/clean.js")).clean({ ...options, source });
      if (!options.quiet) console.log(done);
    },
  );
  return shedu;
}
