// Compiles the kernels into a module of the engine. `npm run build:kernels` writes it, and a test keeps it current.
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import asc from 'assemblyscript/asc';

export const MODULE = new URL('../model/kernel-code.ts', import.meta.url);

const OPTIONS = [
  '--optimizeLevel 3 --noAssert --runtime stub --use abort= --enable simd,threads',
  // The most pages are those of ../model/kernel-memory.ts.
  '--importMemory --noExportMemory --sharedMemory --maximumMemory 4096',
];

export async function compileKernels() {
  const folder = fileURLToPath(new URL('.', import.meta.url));
  const args = ['index.ts', '--baseDir', folder, '--outFile', 'kernels.wasm', ...OPTIONS.join(' ').split(' ')];
  let code;
  const { error, stderr } = await asc.main(args, { writeFile: (_name, bytes) => (code = bytes) });
  if (error) throw new Error(`The kernels do not compile:\n${stderr}`);
  const rows = [];
  for (let at = 0; at < code.length; at += 30) rows.push(`  ${code.subarray(at, at + 30).join()},\n`);
  return `// Written from ../kernels by \`npm run build:kernels\`.\nexport const KERNEL_CODE = new Uint8Array([\n${rows.join('')}]);\n`;
}

if (process.argv[1] === fileURLToPath(import.meta.url)) writeFileSync(MODULE, await compileKernels());
