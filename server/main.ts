#!/usr/bin/env node
// Each host is loaded only when it is asked for: starting up is most of the time that a short run takes.
const [command, ...rest] = process.argv.slice(2);
if (command === 'lsp' && !rest.includes('--help')) (await import('./lsp/server.ts')).serve(rest);
else process.exitCode = await (await import('./cli/cli.ts')).run(process.argv.slice(2));

export {};
