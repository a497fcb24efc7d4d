// A bundle of its own beside the program's, since only a file in an unknown encoding needs it.
module.exports = require('jschardet');
