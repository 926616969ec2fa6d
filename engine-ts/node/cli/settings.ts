import { type Command, parseOptions, UsageError, withEngine, write } from "./command";
import { formatTable } from "./table";

export const settings: Command = {
  usage: "settings [NAME VALUE]",
  summary: "Shows the stored settings, or changes one.",

  async run(args) {
    const [name, value, ...more] = parseOptions(args, {}).positionals;
    if ((name !== undefined && value === undefined) || more.length > 0)
      throw new UsageError(`Use "linnet ${settings.usage}"`);
    await withEngine((engine) => {
      const current =
        name && value !== undefined ? engine.updateSettings({ [name]: parseValue(value) }) : engine.settings();
      return write(
        process.stdout,
        formatTable(Object.entries(current).map(([key, item]) => [key, JSON.stringify(item)])),
      );
    });
  },
};

/** JSON, or else a bare word such as `some`. */
function parseValue(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}
