// code-server's entry point gives its child ten seconds to load, which a busy machine exceeds. This does without it.
import { createRequire } from 'node:module';

const [entry, ...flags] = process.argv.slice(2);
const load = createRequire(entry);
const { parse, setDefaults } = load('./cli');
await load('./main').runCodeServer(await setDefaults(parse(flags)));
