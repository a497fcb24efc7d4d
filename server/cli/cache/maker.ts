import { BUILD } from '../../workspace/build.ts';
import { homeFolder } from '../../workspace/files/home.ts';

/** They say where the user's words and dictionaries are. */
const VARIABLES = /^(?:XDG_(?:CONFIG_HOME|DATA_HOME|DATA_DIRS)|DICPATH|(?:LOCAL)?APPDATA|Program(?:Data|Files))$/i;

/** All that goes into every result of a run: the program, its model and its surroundings. */
export function makerOf(modelFiles: readonly Uint8Array[]): string {
  const variables = Object.entries(process.env).filter(([name]) => VARIABLES.test(name));
  return JSON.stringify([
    BUILD,
    modelFiles.map(({ length }) => length),
    process.version,
    process.cwd(),
    homeFolder(),
    variables.sort(),
  ]);
}
