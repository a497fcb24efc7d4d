// A bundle of its own beside the program's: see runtime.ts.
module.exports = (path) => import(require('node:url').pathToFileURL(path).href);
